"""One order's life, from its entry to its slips."""

from PySide6.QtWidgets import QWidget

from station.exchange.powers.oversight import (
    Episode,
    OrderStory,
)
from station.market.numbers import moment
from station.market.orders import Order
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.widgets.basics import column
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
