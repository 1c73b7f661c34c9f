"""The members' reports, by branch: on paper, as a file, or to read over the telephone."""

from collections.abc import Callable, Sequence

from station.exchange.box.board import BoxBoard, Draw
from station.exchange.box.kit import file_word
from station.exchange.box.records import Report
from station.exchange.box.transfer import ReceiveReport, ReportFile, Reports
from station.exchange.desk import Desk
from station.exchange.overview import Letterhead, Standing, Stationery
from station.exchange.records import Role, Site, Trade
from station.printing import box_papers
from station.printing.paper import Paper
from station.ui.client import Client
from station.ui.dialogs.files import save_text, submit_text
from station.ui.panels.columns import trade_columns
from station.ui.panels.page import Loader, Page
from station.ui.widgets.basics import button, column, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class ReportsPage(Page[Sequence[Report]]):
    name = "box-reports"
    sites = frozenset(Site)

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        at_branch = standing.site is Site.BRANCH
        self.print_reports = button(
            tr("Imprimer les rapports"), lambda: self._print(box_papers.member_reports), "primary"
        )
        self.script = button(
            tr("Script téléphonique"), lambda: self._print(lambda *given: [box_papers.report_script(*given)])
        )
        self.save = button(tr("Fichier pour l’antenne…"), self._save)
        self.draw = button(tr("Tirage et allocation"), lambda: self.preview(self._draw_sheet))
        self.receive = button(
            tr("Recevoir un retour…"),
            lambda: submit_text(self, client, tr("Retour du site central"), ".retour", ReceiveReport),
            "primary",
        )
        actions = [
            *[self.receive] * at_branch,
            self.print_reports,
            self.script,
            *[self.save] * self.is_official,
            *[self.draw] * self.oversees,
        ]
        columns: list[Column[Report]] = [
            Column(tr("Antenne"), lambda report: report.branch or tr("Site central"), 160, bold=True),
            Column(tr("Formulaires"), lambda report: str(len(report.forms)), 90, True),
            Column(
                tr("Transactions"), lambda report: str(len(report.trades)) if report.fixings else "", 90, True
            ),
            Column(
                tr("État"),
                lambda report: (
                    tr("Résultats disponibles")
                    if report.fixings
                    else tr("Avant le fixing : le fichier vaut accusé de réception")
                ),
                500,
            ),
        ]
        empty = (
            tr("Aucun retour du site central n’est reçu.")
            if at_branch
            else tr("Aucune cotation par boîte n’est déclarée.")
        )
        self.table = Table(
            client, "rapports", columns, empty, tr("Rapports"), lambda report: report.branch, actions
        )
        self.trades: Table[Trade] = Table(
            client,
            "transactions-boite",
            trade_columns(standing.rules),
            tr("Aucune transaction."),
            tr("Transactions"),
        )
        self.table.selection_changed.connect(self._on_selection)
        self.setLayout(column(split((self.table, 4), (self.trades, 6), stacked=True), margin=8))

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.user.role is not Role.NEGOTIATOR

    def caption(self) -> str:
        return tr("3. Rapports")

    def loader(self) -> Loader[Sequence[Report]]:
        return lambda desk, standing: (
            desk.ask(Reports(standing.day)) if desk.ask(BoxBoard(standing.day)).notice else ()
        )

    def display(self, data: Sequence[Report]) -> None:
        self.table.show_rows(data, select_first=True)

    def _on_selection(self) -> None:
        report = self.table.current
        self.trades.show_rows(report.trades if report else ())
        for action in (self.print_reports, self.script, self.draw):
            action.setEnabled(bool(report and report.fixings))
        self.save.setEnabled(bool(report and report.branch))

    def _print(self, make: Callable[[Letterhead, Report], Sequence[Paper]]) -> None:
        if report := self.table.current:
            self.preview(lambda desk: make(desk.ask(Stationery(report.day)), report))

    def _draw_sheet(self, desk: Desk) -> list[Paper]:
        day = self.standing.day
        return [
            box_papers.draw_sheet(desk.ask(Stationery(day)), desk.ask(BoxBoard(day)), desk.ask(Draw(day)))
        ]

    def _save(self) -> None:
        if report := self.table.current:
            name = f"retour-{file_word(report.branch)}-{report.day}.retour"
            save_text(self, self.client, name, lambda desk: desk.ask(ReportFile(report.day, report.branch)))
