"""One security's past prices."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from station.exchange.records import Quote
from station.exchange.statistics import History
from station.market.numbers import day
from station.printing import bulletin
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.preview import PaperPreview
from station.ui.panels.columns import quote_columns
from station.ui.widgets.basics import button, column, split
from station.ui.widgets.chart import Chart
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


def show_history(parent: QWidget, client: Client, symbol: str, decimals: int) -> None:
    dialog, chart = (
        Dialog(parent, tr("Historique des cours")),
        Chart(tr("Aucune séance n’a encore été tenue.")),
    )
    print_it = button(
        tr("Imprimer"), lambda: PaperPreview(dialog, client, lambda desk: [bulletin.history(desk, symbol)])
    )
    columns = [
        Column[Quote](tr("Séance"), lambda quote: day(quote.day), 84, bold=True),
        *quote_columns(decimals),
    ]
    table = Table(client, "historique", columns, title=symbol, actions=[print_it])

    def show(quotes: Sequence[Quote]) -> None:
        table.show_rows(quotes[::-1])
        chart.show_plot(bulletin.history_plot(quotes, tr("Clôture, ou à défaut référence")))

    dialog.setLayout(column(split((chart, 4), (table, 5), stacked=True), margin=12))
    dialog.take_most_of_screen(1000)
    dialog.open()
    client.run(dialog, lambda desk: desk.ask(History(symbol)), show)
