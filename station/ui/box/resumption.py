"""After the outage: the next day's notice, the merge into the main book, and what did not fit."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from station.exchange.box.board import Discrepancies
from station.exchange.box.handover import HandoverFile
from station.exchange.box.merge import (
    MergedPrice,
    MergeHandover,
    MergeOutcome,
    PreviewMerge,
    RuleOnDiscrepancy,
)
from station.exchange.box.notice import AnnounceSequel
from station.exchange.box.records import Discrepancy
from station.exchange.desk import Desk
from station.exchange.overview import Standing
from station.exchange.records import Site
from station.exchange.requests import CENTRAL_SITES, OVERSEERS
from station.files.text import read_text
from station.market.numbers import day, figure
from station.market.refusal import Refusal
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.files import choose_source, save_text
from station.ui.dialogs.form import FormDialog, ask_reason, inform
from station.ui.panels.columns import titles
from station.ui.panels.page import Loader, Page
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, label, row, say, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


def _discrepancy_columns() -> list[Column[Discrepancy]]:
    return [
        Column(tr("Séance"), lambda found: day(found.day), 84),
        Column(
            tr("Écart constaté"),
            lambda found: found.text,
            700,
            colour=lambda found: None if found.ruling else theme.SELL,
        ),
        Column(tr("Décision de l’officiel"), lambda found: found.ruling, 220),
    ]


class ResumptionPage(Page[Sequence[Discrepancy]]):
    name = "box-resumption"
    sites = CENTRAL_SITES

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        spare = standing.site is Site.SPARE
        self.announce = button(tr("Avis du lendemain…"), self._announce)
        self.hand_over = button(tr("Enregistrer le dossier de reprise…"), self._hand_over, "primary")
        self.merge = button(
            tr("Reprendre un dossier…"),
            lambda: choose_source(self, tr("Dossier de reprise"), self._preview, [".reprise"]),
            "primary",
        )
        self.rule = button(tr("Traiter…"), self._rule)
        text = (
            tr("Une fois la séance close, portez le dossier de reprise au poste principal.")
            if spare
            else tr("Reprenez les séances du poste de secours avant d’en ouvrir une nouvelle.")
        )
        guidance = label(text, "quiet", wrap=True)
        actions = [self.announce, self.hand_over if spare else self.merge] * self.is_official
        self.table = Table(
            client,
            "ecarts",
            _discrepancy_columns(),
            tr("Aucun écart."),
            tr("Écarts de reprise"),
            lambda found: found.number,
            [self.rule] * self.is_official,
        )
        self.table.selection_changed.connect(
            lambda: self.rule.setEnabled(bool(self.table.current and not self.table.current.ruling))
        )
        self.setLayout(
            column(
                row(guidance, *actions, grow=guidance),
                None if spare else self.table,
                grow=self.table,
                margin=8,
            )
        )

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.user.role in OVERSEERS

    def caption(self) -> str:
        return tr("4. Reprise")

    def awaiting(self) -> int:
        return self.standing.discrepancies

    def loader(self) -> Loader[Sequence[Discrepancy]]:
        return lambda desk, standing: desk.ask(Discrepancies())

    def display(self, data: Sequence[Discrepancy]) -> None:
        self.table.show_rows(data, select_first=True)

    def _announce(self) -> None:
        resumes = fields.Choice(
            "resumes",
            tr("La prochaine séance"),
            {True: tr("reprend avec les moyens usuels"), False: tr("se tient encore par boîte")},
        )
        FormDialog(
            self,
            self.client,
            tr("Avis du lendemain"),
            [resumes],
            lambda: AnnounceSequel(resumes.value()),
            tr("Publier"),
            done=self.preview_notice,
        )

    def _hand_over(self) -> None:
        save_text(
            self, self.client, f"reprise-{self.standing.day}.reprise", lambda desk: desk.ask(HandoverFile())
        )

    def _preview(self, path: Path) -> None:
        def load(desk: Desk) -> tuple[str, MergeOutcome]:
            file = read_text(path)
            return file, desk.ask(PreviewMerge(file))

        self.client.run(
            self,
            load,
            lambda found: MergeDialog(self, self.client, *found),
            lambda refusal: inform(self, tr("Fichier refusé"), refusal.shown(), "error"),
        )

    def _rule(self) -> None:
        if found := self.table.current:
            ask_reason(
                self,
                self.client,
                tr("Traiter l’écart"),
                found.text,
                tr("Enregistrer la décision"),
                lambda reason: RuleOnDiscrepancy(found.number, reason),
            )


class MergeDialog(Dialog):
    def __init__(self, parent: QWidget, client: Client, file: str, outcome: MergeOutcome):
        super().__init__(parent, tr("Aperçu de la reprise"))
        self._client, self._file = client, file
        columns: list[Column[MergedPrice]] = [
            Column(tr("Séance"), lambda line: day(line.day), 84),
            Column(tr("Valeur"), lambda line: line.symbol, 70, bold=True),
            Column(tr("Cours"), lambda line: figure(line.price) if line.price else "", 70, True),
            Column(tr("Volume"), lambda line: titles(line.volume), 70, True),
            Column(tr("Montant"), lambda line: figure(line.amount) if line.amount else "", 100, True),
            Column(tr("Transactions"), lambda line: titles(line.trades), 90, True),
            Column(tr("Retranché des ordres en carnet"), lambda line: titles(line.taken_off), 190, True),
            Column(tr("Nouvelle référence"), lambda line: figure(line.reference), 120, True),
        ]
        self.prices = Table(
            client,
            "reprise",
            columns,
            tr("Aucun ordre n’a été présenté."),
            tr("Séance(s) du {days}", days=", ".join(map(day, outcome.days))),
        )
        self.prices.show_rows(outcome.prices)
        self.discrepancies = Table(
            client,
            "ecarts-apercu",
            _discrepancy_columns()[:2],
            tr("Aucun écart."),
            tr("Écarts à traiter ensuite"),
        )
        self.discrepancies.show_rows(outcome.discrepancies)
        self.message = label(
            tr("Rien n’est encore enregistré. Une séance ne se reprend qu’une fois."), "quiet", wrap=True
        )
        self.confirm = button(tr("Reprendre dans ce livre"), self._merge, "primary")
        tables = split((self.prices, 6), (self.discrepancies, 4), stacked=True)
        self.setLayout(
            column(
                tables,
                row(self.message, button(tr("Abandonner"), self.reject), self.confirm, grow=self.message),
                grow=tables,
                margin=12,
            )
        )
        self.take_most_of_screen()
        self.open()

    def _merge(self) -> None:
        def refused(refusal: Refusal) -> None:
            self.confirm.setEnabled(True)
            say(self.message, refusal.shown(), "error")

        self.confirm.setEnabled(False)
        self._client.submit(self, MergeHandover(self._file), lambda _: self.accept(), refused)
