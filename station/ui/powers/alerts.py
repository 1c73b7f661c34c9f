"""A session's alerts, with the orders behind them."""

from collections.abc import Sequence

from station.exchange.overview import Standing
from station.exchange.powers.oversight import (
    Alerts,
)
from station.exchange.records import Session
from station.exchange.sessions import Sessions
from station.market.refusal import cited
from station.market.surveillance import Alert, Pattern
from station.ui.client import Client
from station.ui.panels.page import Loader, Page
from station.ui.panels.register import order_columns
from station.ui.powers.asking import SessionChoice
from station.ui.powers.story import show_story
from station.ui.widgets.basics import button, column, label, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class AlertsPage(Page[tuple[Sequence[Session], Sequence[Alert]]]):
    name = "alerts"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        articles = standing.rules.articles
        self.day = SessionChoice()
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
        self.day.list_sessions(data[0])
        self.alerts.show_rows(data[1], select_first=True)
