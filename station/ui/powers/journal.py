"""Searching the journal, and finding an order to follow."""

from collections.abc import Sequence

from station.exchange.overview import Standing
from station.exchange.powers.oversight import (
    MOST_ENTRIES,
    FindOrders,
    JournalLine,
    SearchJournal,
)
from station.market.numbers import moment
from station.market.orders import Order
from station.market.refusal import Refusal
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.panels.page import Loader, Page
from station.ui.panels.register import order_columns
from station.ui.powers.story import show_story
from station.ui.widgets import fields
from station.ui.widgets.basics import STRETCH, button, column, row
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class JournalPage(Page[Sequence[JournalLine]]):
    name = "journal"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._search = SearchJournal()
        self.words = fields.text_field("words", tr("Mots"), hint=tr("un symbole, un auteur, un numéro…"))
        self.on = fields.optional_date_field("on", tr("Date"))
        self.number = fields.count_field("number", tr("N° d’ordre"), hint=tr("N° d’ordre"))
        search, follow = (
            button(tr("Chercher"), self._start_search, "primary"),
            button(tr("Suivre un ordre"), self._find_order),
        )
        for typed, pressed, width in (
            (self.words, search, 320),
            (self.on, search, 100),
            (self.number, follow, 100),
        ):
            typed.widget.setFixedWidth(width)
            typed.widget.returnPressed.connect(pressed.click)
        columns: list[Column[JournalLine]] = [
            Column(tr("Écriture"), lambda line: str(line.number), 60, True),
            Column(tr("Date et heure"), lambda line: moment(line.at), 140),
            Column(tr("Auteur"), lambda line: line.author, 100),
            Column(tr("Station"), lambda line: line.station, 100),
            Column(tr("Fait"), lambda line: line.text, 720),
            Column(tr("Empreinte"), lambda line: line.hash, 130, colour=lambda _: theme.QUIET),
        ]
        self.table = Table(
            client,
            "journal",
            columns,
            tr("Aucune écriture ne correspond."),
            tr("Journal : les {most} dernières écritures trouvées", most=MOST_ENTRIES),
        )
        self.setLayout(
            column(
                row(self.words.widget, self.on.widget, search, STRETCH, self.number.widget, follow),
                self.table,
                grow=self.table,
                margin=8,
            )
        )

    def caption(self) -> str:
        return tr("Journal")

    def loader(self) -> Loader[Sequence[JournalLine]]:
        search = self._search
        return lambda desk, standing: desk.ask(search)

    def display(self, data: Sequence[JournalLine]) -> None:
        self.table.show_rows(data)

    def _start_search(self) -> None:
        try:
            self._search = SearchJournal(self.words.value(), self.on.value())
            self.stale.emit()
        except Refusal as refusal:
            self.client.report(refusal)

    def _find_order(self) -> None:
        try:
            query = FindOrders(self.number.value())
            self.client.run(self, lambda desk: desk.ask(query), self._choose_order)
        except Refusal as refusal:
            self.client.report(refusal)

    def _choose_order(self, orders: Sequence[Order]) -> None:
        if len(orders) == 1:
            show_story(self, self.client, orders[0])
            return
        dialog = Dialog(self, tr("Suivre un ordre"))
        table = Table(
            self.client,
            "ordres-trouves",
            order_columns(self.standing),
            tr("Aucun ordre ne porte ce numéro."),
            tr("Choisissez l’ordre, puis Entrée"),
            lambda order: order.id,
        )
        table.show_rows(orders, select_first=True)
        table.opened.connect(lambda: show_story(dialog, self.client, table.current))
        dialog.setLayout(column(table, margin=12))
        dialog.resize(1150, 340)
        dialog.open()
