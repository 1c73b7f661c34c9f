"""One security's book as the market sees it: best limits, curves, every order, and the trades."""

from collections.abc import Callable
from itertools import zip_longest

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QWidget

from station.exchange.market_views import DepthView, WatchLine
from station.exchange.records import Trade
from station.market.explanation import headline
from station.market.market_data import Level
from station.market.numbers import count, figure
from station.market.rulebook import Rulebook
from station.market.terms import Side
from station.printing.plot import Plot, curves_plot
from station.ui import theme
from station.ui.client import Client
from station.ui.panels.columns import trade_columns
from station.ui.widgets.basics import STRETCH, column, holding, label, row
from station.ui.widgets.chart import Chart
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Facing = tuple[Level | None, Level | None]  # a bid and an offer of the same rank


class DepthPanel(QWidget):
    def __init__(self, client: Client, rules: Rulebook):
        super().__init__()
        self._rules = rules
        self._show: Callable[[int], str] = figure
        self.heading = label(kind="title", wrap=True)
        self.price_caption, self.price = label(kind="caption"), label(kind="huge")
        self.volume, self.surplus = label(kind="strong"), label(kind="quiet")
        for line in (self.volume, self.surplus):
            line.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        figures = row(
            column(self.price_caption, self.price, spacing=0),
            STRETCH,
            column(self.volume, self.surplus, spacing=0),
        )
        empty = tr("Aucun ordre en carnet.")
        self.limits = Table(client, "meilleures-limites", self._facing_columns(True), empty)
        self.limits.view.setFixedHeight(34 + 6 * 23)
        self.chart = Chart(empty)
        self.orders = Table(client, "marche-par-ordres", self._facing_columns(False), empty)
        shown = {tr("N°"), tr("Heure"), tr("Quantité"), tr("Cours")}
        columns = [c for c in trade_columns(rules) if c.title in shown]
        self.trades: Table[Trade] = Table(
            client, "transactions-valeur", columns, tr("Aucune transaction dans cette séance.")
        )
        tabs = QTabWidget()
        tabs.addTab(self.chart, tr("Courbes"))
        tabs.addTab(self.orders, tr("Par ordres"))
        tabs.addTab(self.trades, tr("Transactions"))
        summary = holding(column(self.heading, figures, margin=8, spacing=0), "card")
        self.setLayout(column(summary, self.limits, tabs, grow=tabs))

    def display(self, line: WatchLine | None, depth: DepthView | None) -> None:
        if line is None or depth is None:
            self.heading.setText(tr("Choisissez une valeur"))
            self.chart.show_plot(Plot())
            return
        self._show = line.grid.show
        self.heading.setText(f"{line.security.symbol} — {line.security.name}")
        price = self._summarise(line)
        self.limits.show_rows(list(zip_longest(depth.limits[Side.BUY], depth.limits[Side.SELL])))
        self.orders.show_rows(list(zip_longest(depth.orders[Side.BUY], depth.orders[Side.SELL])))
        self.trades.show_rows(depth.trades)
        self.chart.show_plot(curves_plot(depth.sheet, line.grid, price, tr))

    def _summarise(self, line: WatchLine) -> int | None:
        outcome, quote = line.outcome, line.quote
        if line.theoretical and outcome and (outcome.price or not (quote and quote.last)):
            price, volume, caption = outcome.price, outcome.volume, tr("Cours théorique")
        elif quote:
            price, volume, caption = quote.last, quote.volume, tr("Dernier cours")
        else:
            price, volume, caption = line.grid.reference, 0, tr("Cours de référence")
        self.price_caption.setText(caption)
        self.price.setText(line.grid.show(price) + " %" * line.security.in_per_cent if price else "—")
        state = headline(outcome, line.grid, self._rules, tr) if outcome else ""
        self.volume.setText(tr("Volume : {titles}", titles=count(volume)) if volume else state)
        heavy = outcome.heavy_side if outcome and outcome.price and line.theoretical else None
        surplus = (
            tr("Solde : {titles} ({side})", titles=count(outcome.surplus), side=tr(heavy.label).lower())
            if heavy and outcome
            else ""
        )
        self.surplus.setText(surplus)
        return price

    def _facing_columns(self, counted: bool) -> list[Column[Facing]]:
        def price(level: Level) -> str:
            return self._show(level.price) if level.price else tr("Au mieux")

        def quantity(level: Level) -> str:
            return count(level.quantity) + " *" * level.conditional

        def of(side: Side, title: str, text: Callable[[Level], str], width: int) -> Column[Facing]:
            position = int(side is Side.SELL)
            return Column(
                title,
                lambda pair: text(level) if (level := pair[position]) else "",
                width,
                True,
                lambda _: theme.SIDE[side],
                text is price,
            )

        def half(side: Side, title: str) -> list[Column[Facing]]:
            number = [of(side, tr("Nb"), lambda level: count(level.orders), 28)] * counted
            return [*number, of(side, tr("Quantité"), quantity, 62), of(side, title, price, 62)]

        return [*half(Side.BUY, tr("Achat")), *reversed(half(Side.SELL, tr("Vente")))]
