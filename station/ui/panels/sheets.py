"""The order-validation sheets: who has approved, and who is missing."""

from station.exchange.desk import Desk
from station.exchange.orders import Register
from station.exchange.overview import Standing
from station.exchange.records import SheetStatus
from station.exchange.sheets import ApproveSheet, IssueSheet, SetOrdersAside, SheetBoard, SheetProgress
from station.market.numbers import count
from station.market.orders import Order
from station.market.terms import Activity
from station.printing.order_papers import validation_sheet
from station.printing.paper import Paper
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import ask_reason, confirm
from station.ui.language import quoted
from station.ui.panels.market import MOST_ORDERS
from station.ui.panels.page import Loader, Page
from station.ui.panels.register import order_columns
from station.ui.widgets.basics import DECIDE_KEYS, PRINT_KEYS, button, column, label, say, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Data = tuple[tuple[SheetProgress, ...], tuple[Order, ...]]


class SheetsPage(Page[Data]):
    name = "sheets"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._acts = self.for_members or self.is_official  # the supervisor only looks on
        several = len(standing.members) > 1
        self.guidance = label(wrap=True)
        self.print_one = button(
            tr("1. Imprimer la feuille") if self.for_members else tr("Imprimer la feuille"),
            self._print_one,
            "primary",
            PRINT_KEYS,
        )
        self.approve = button(tr("2. Approuver…"), self._approve, "primary", DECIDE_KEYS)
        self.print_all = button(tr("Tout imprimer"), lambda: self._print(list(self.board.rows)))
        self.set_aside = button(tr("Écarter ses ordres…"), self._set_aside)
        actions = [
            self.print_one,
            *[self.approve] * self.for_members,
            *[self.print_all] * several,
            *[self.set_aside] * self.is_official,
        ]
        columns: list[Column[SheetProgress]] = [
            Column(standing.rules.venue.member, lambda line: line.member, 70, bold=True),
            Column(tr("Ordres"), lambda line: count(line.orders), 60, True),
            Column(tr("Feuille n°"), lambda line: str(line.sheet.number) if line.sheet else "", 70, True),
            Column(
                tr("État"),
                _state,
                420,
                colour=lambda line: theme.AMBER if line.missing else theme.GOOD,
                bold=True,
            ),
            Column(
                tr("Approuvée à"),
                lambda line: f"{line.sheet.approved:%H:%M:%S}" if line.sheet and line.sheet.approved else "",
                90,
            ),
        ]
        self.board = Table(
            client,
            "feuilles",
            columns,
            tr("Aucun ordre à valider."),
            tr("Feuilles de validation"),
            lambda line: line.member,
            actions,
        )
        self.orders = Table(
            client,
            "ordres-a-valider",
            order_columns(standing),
            tr("Aucun ordre en carnet."),
            tr("Ordres en carnet"),
        )
        self._open_orders: tuple[Order, ...] = ()
        self.board.selection_changed.connect(self._on_selection)
        self.board.opened.connect(self.print_one.click)
        parts = split((self.board, 4 if several else 2), (self.orders, 7), stacked=True)
        self.setLayout(column(self.guidance, parts, grow=parts, margin=8))

    def caption(self) -> str:
        return tr("Validation des ordres")

    def awaiting(self) -> int:
        required = self.standing.rules.papers.sheets_required
        return len(self.standing.sheets_missing) * (required and self._open and self._acts)

    def loader(self) -> Loader[Data]:
        return lambda desk, standing: (desk.ask(SheetBoard()), desk.ask(Register(None, MOST_ORDERS)))

    def display(self, data: Data) -> None:
        lines, self._open_orders = data
        self.orders.set_columns(order_columns(self.standing))
        # The board looks to the coming fixing: after the last, it would ask for every sheet again.
        over = self._fixings_over
        self.board.empty = tr("Aucune feuille n’est attendue.") if over else tr("Aucun ordre à valider.")
        self.orders.setVisible(bool(lines) and not over)
        self.board.show_rows(() if over else lines, select_first=True)
        missing = ", ".join(self.standing.sheets_missing)
        if over:
            say(
                self.guidance,
                tr("Le fixing est publié. Ses feuilles sont dans la page « Archives »."),
                "quiet",
            )
        elif not self._open:
            phases = ", ".join(
                quoted(tr(p.name)) for p in self.standing.phases if Activity.SHEETS in p.allows
            )
            say(
                self.guidance,
                tr("Les feuilles s’éditent avant le fixing, en phase {phases}.", phases=phases),
                "quiet",
            )
        elif not missing:
            say(
                self.guidance,
                tr("Plus rien n’est attendu. Toute correction d’un ordre annulerait sa feuille."),
                "good",
            )
        elif not self.standing.rules.papers.sheets_required:
            say(self.guidance, tr("La feuille est facultative : le fixing ne l’attend pas."), "quiet")
        elif self.for_members:
            say(self.guidance, tr("Imprimez la feuille, relisez-la, signez-la, puis approuvez-la."), "strong")
        else:
            say(self.guidance, tr("Feuilles attendues : {members}.", members=missing), "warning")

    @property
    def _open(self) -> bool:
        session = self.standing.session
        return self.standing.allows(Activity.SHEETS) and session is not None and not session.fixed

    @property
    def _fixings_over(self) -> bool:
        session = self.standing.session
        if session is None or self.standing.phase is None or not session.round:
            return False
        to_come = self.standing.phases[session.phase + session.fixed :]
        return not any(Activity.FIXING in phase.allows for phase in to_come)

    def _on_selection(self) -> None:
        line = self.board.current
        self.orders.show_rows([order for order in self._open_orders if line and order.member == line.member])
        printable = [
            found for found in self.board.rows if self._standing_sheet(found) or self._may_issue(found)
        ]
        self.print_one.setEnabled(line in printable)
        self.print_all.setEnabled(bool(printable))
        unapproved = bool(line and line.sheet and line.sheet.status is SheetStatus.ISSUED)
        self.approve.setEnabled(self._open and unapproved and bool(line and line.printed))
        self.set_aside.setEnabled(self._open and bool(line and line.missing))

    def _may_issue(self, line: SheetProgress) -> bool:
        return self._open and bool(line.orders) and self._acts

    @staticmethod
    def _standing_sheet(line: SheetProgress) -> int:
        return line.sheet.number if line.sheet and line.sheet.status is not SheetStatus.VOID else 0

    def _print_one(self) -> None:
        if line := self.board.current:
            self._print([line])

    def _print(self, lines: list[SheetProgress]) -> None:
        wanted = [
            (line.member, self._standing_sheet(line))
            for line in lines
            if self._standing_sheet(line) or self._may_issue(line)
        ]

        def make(desk: Desk) -> list[Paper]:
            return [
                validation_sheet(desk, number or desk.submit(IssueSheet(member)).subject)
                for member, number in wanted
            ]

        self.preview(make)

    def _approve(self) -> None:
        line = self.board.current
        if line and line.sheet:
            title = tr("Approuver la feuille n° {number} ?", number=line.sheet.number)
            text = tr(
                "Vérifiez que ce numéro est celui de la feuille signée. Ordres qui iront au fixing : {orders}.",
                orders=line.orders,
            )
            confirm(self, self.client, title, text, tr("Approuver"), ApproveSheet(line.sheet.number))

    def _set_aside(self) -> None:
        if line := self.board.current:
            title = tr("Écarter les ordres non approuvés de {member} ?", member=line.member)
            text = tr(
                "Ils ne participeront pas à ce fixing, mais restent au registre tant que leur validité court."
            )
            ask_reason(
                self,
                self.client,
                title,
                text,
                tr("Écarter"),
                lambda reason: SetOrdersAside(line.member, reason),
            )


def _state(line: SheetProgress) -> str:
    if line.set_aside:
        return tr("Ordres écartés : {reason}", reason=line.set_aside)
    if line.sheet is None or (line.sheet.status is SheetStatus.ISSUED and not line.printed):
        return tr("À imprimer")
    return tr(line.sheet.status.label)
