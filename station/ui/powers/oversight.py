"""Surveillance: alerts with the orders behind them, the liquidity providers, and the journal."""

from collections.abc import Sequence
from datetime import date

from PySide6.QtWidgets import QWidget

from station.exchange.overview import Standing
from station.exchange.powers.oversight import (
    MOST_ENTRIES,
    Alerts,
    Episode,
    FindOrders,
    JournalLine,
    OrderStory,
    SearchJournal,
)
from station.exchange.powers.providers import Presences
from station.exchange.powers.records import Presence
from station.exchange.records import Session
from station.exchange.sessions import Sessions
from station.market.numbers import day, figure, moment, percent, share
from station.market.orders import Order
from station.market.refusal import Refusal, cited
from station.market.surveillance import Alert, Pattern
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import Dialog
from station.ui.panels.columns import titles
from station.ui.panels.page import Loader, Page
from station.ui.panels.register import order_columns
from station.ui.widgets import fields
from station.ui.widgets.basics import STRETCH, button, column, label, row, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


def show_story(parent: QWidget, client: Client, order: Order | None) -> None:
    if order is None:
        return
    columns: list[Column[Episode]] = [
        Column(tr("Écriture"), lambda episode: str(episode.entry or ""), 60, True),
        Column(tr("Date et heure"), lambda episode: moment(episode.at) if episode.entry else "", 140),
        Column(tr("Auteur"), lambda episode: episode.author, 100),
        Column(tr("Fait"), lambda episode: episode.text, 760),
    ]
    dialog = Dialog(parent, tr("Suivre un ordre"))
    title = tr(
        "Ordre n° {number} de {member} sur {symbol}",
        number=order.number,
        member=order.member,
        symbol=order.symbol,
    )
    table = Table(client, "parcours", columns, title=title)
    dialog.setLayout(column(table, margin=12))
    dialog.resize(1150, 380)
    dialog.open()
    client.run(dialog, lambda desk: desk.ask(OrderStory(order.id)), table.show_rows)


class AlertsPage(Page[tuple[Sequence[Session], Sequence[Alert]]]):
    name = "alerts"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        articles = standing.rules.articles
        self.day = fields.Choice[date | None]("day", tr("Séance"), {None: ""})
        self.day.on_edit(self.stale.emit)
        columns: list[Column[Alert]] = [
            Column(tr("Valeur"), lambda alert: alert.orders[0].symbol, 70, bold=True),
            Column(
                tr("Motif d’attention"),
                lambda a: (
                    tr(a.pattern.label)
                    + cited(
                        articles.client_first if a.pattern is Pattern.FRONT_RUNNING else articles.manipulation
                    )
                ),
                400,
            ),
            Column(
                standing.rules.venue.member,
                lambda alert: ", ".join(dict.fromkeys(order.member for order in alert.orders)),
                110,
            ),
            Column(tr("Ordres"), lambda alert: ", ".join(str(order.number) for order in alert.orders), 220),
        ]
        self.alerts = Table(
            client,
            "alertes",
            columns,
            tr("Rien n’appelle l’attention dans cette séance."),
            tr("Alertes"),
            lambda a: (a.pattern, a.orders[-1].id),
            [self.day.widget],
        )
        self.follow = button(
            tr("Suivre cet ordre"),
            lambda: show_story(self, client, self.orders.current),
        )
        self.orders = Table(
            client,
            "ordres-en-cause",
            order_columns(standing),
            title=tr("Ordres en cause"),
            key=lambda order: order.id,
            actions=[self.follow],
        )
        self.alerts.selection_changed.connect(
            lambda: self.orders.show_rows(self.alerts.current.orders if self.alerts.current else (), True)
        )
        self.orders.opened.connect(self.follow.click)
        parts = split((self.alerts, 6), (self.orders, 4), stacked=True)
        self.setLayout(
            column(
                label(tr("Une alerte signale une ressemblance. Elle ne prouve aucune faute."), "quiet"),
                parts,
                grow=parts,
                margin=8,
            )
        )

    def caption(self) -> str:
        return tr("Alertes")

    def loader(self) -> Loader[tuple[Sequence[Session], Sequence[Alert]]]:
        wanted = self.day.value()
        return lambda desk, standing: (desk.ask(Sessions()), desk.ask(Alerts(wanted or standing.day)))

    def display(self, data: tuple[Sequence[Session], Sequence[Alert]]) -> None:
        self.day.offer({session.day: day(session.day) for session in data[0]} or {None: ""})
        self.alerts.show_rows(data[1], select_first=True)


class ProvidersPage(Page[Sequence[Presence]]):
    name = "providers"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        summary: list[Column[list[Presence]]] = [
            Column(tr("Valeur"), lambda group: group[0].symbol, 80, bold=True),
            Column(tr("Animateur"), lambda group: group[0].member, 90),
            Column(tr("Séances"), lambda group: str(len(group)), 70, True),
            Column(
                tr("Présent des deux côtés"),
                lambda group: percent(share(sum(bool(p.buys and p.sells) for p in group), len(group))),
                150,
                True,
            ),
        ]
        empty = tr(
            "Aucun relevé. Un officiel désigne l’animateur d’une valeur dans « Décisions », puis chaque fixing note sa présence."
        )
        self.summary = Table(
            client,
            "animation",
            summary,
            empty,
            tr("Présence des animateurs"),
            lambda group: (group[0].symbol, group[0].member),
        )
        columns: list[Column[Presence]] = [
            Column(tr("Séance"), lambda found: day(found.day), 90),
            Column(tr("Qté achat"), lambda found: titles(found.buys), 80, True, lambda _: theme.BUY),
            Column(
                tr("Achat"),
                lambda found: figure(found.bid) if found.bid else "",
                80,
                True,
                lambda _: theme.BUY,
            ),
            Column(
                tr("Vente"),
                lambda found: figure(found.offer) if found.offer else "",
                80,
                True,
                lambda _: theme.SELL,
            ),
            Column(tr("Qté vente"), lambda found: titles(found.sells), 80, True, lambda _: theme.SELL),
            Column(
                tr("Fourchette"),
                lambda p: percent(share(p.offer - p.bid, p.bid), 2) if p.bid and p.offer else "",
                80,
                True,
            ),
        ]
        self.sessions = Table(client, "presence", columns, title=tr("Par séance"))
        self.summary.selection_changed.connect(lambda: self.sessions.show_rows(self.summary.current or ()))
        self.setLayout(column(split((self.summary, 1), (self.sessions, 1)), margin=8))

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.rules.floor.liquidity_providers

    def caption(self) -> str:
        return tr("Animation")

    def loader(self) -> Loader[Sequence[Presence]]:
        return lambda desk, standing: desk.ask(Presences())

    def display(self, data: Sequence[Presence]) -> None:
        groups: dict[tuple[str, str], list[Presence]] = {}
        for presence in data:
            groups.setdefault((presence.symbol, presence.member), []).append(presence)
        self.summary.show_rows([group for _, group in sorted(groups.items())], select_first=True)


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
