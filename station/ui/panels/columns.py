"""Columns that several tables share."""

from collections.abc import Callable
from typing import TypeVar

from station.exchange.records import Quote, Trade
from station.market.market_data import SheetRow
from station.market.numbers import count, figure, variation
from station.market.orders import Order
from station.market.rulebook import Rulebook
from station.market.securities import Grid
from station.market.terms import Condition, Side
from station.ui import theme
from station.ui.widgets.table_model import Column
from station.wording import tr

R = TypeVar("R")


def titles(quantity: int) -> str:
    return count(quantity) if quantity else ""


def side_column(side: Callable[[R], Side]) -> Column[R]:
    return Column(
        tr("Sens"),
        lambda row: tr(side(row).label).upper(),
        56,
        colour=lambda row: theme.SIDE[side(row)],
        bold=True,
    )


def limit_text(order: Order) -> str:
    return (
        figure(order.limit) if order.limit else tr("Meilleure limite") if order.best_limit else tr("Au mieux")
    )


def condition_text(order: Order) -> str:
    return "" if order.condition is Condition.NONE else tr(order.condition.label)


def sheet_columns(grid: Callable[[], Grid]) -> list[Column[SheetRow]]:
    """Buyers on the left, sellers on the right."""
    return [
        Column(tr("Achats"), lambda row: titles(row.buys), 56, True, lambda _: theme.BUY),
        Column(tr("Demande"), lambda row: count(row.demand), 66, True, lambda _: theme.BUY),
        Column(
            tr("Cours"),
            lambda row: grid().show(row.price) if row.price else tr("Au mieux"),
            66,
            True,
            bold=True,
        ),
        Column(tr("Offre"), lambda row: count(row.supply), 56, True, lambda _: theme.SELL),
        Column(tr("Ventes"), lambda row: titles(row.sells), 56, True, lambda _: theme.SELL),
        Column(tr("Volume"), lambda row: count(row.volume) if row.price else "", 58, True),
        Column(tr("Solde"), lambda row: count(row.surplus) if row.price else "", 56, True),
    ]


def trade_columns(rules: Rulebook) -> list[Column[Trade]]:
    return [
        Column(tr("N°"), lambda trade: str(trade.number), 46, True),
        Column(tr("Heure"), lambda trade: f"{trade.at:%H:%M:%S}", 66),
        Column(
            tr("Nature"),
            lambda trade: tr(trade.kind.label) + f" ({tr('annulée')})" * bool(trade.annulled),
            110,
        ),
        Column(tr("Valeur"), lambda trade: trade.symbol, 70, bold=True),
        Column(tr("Acheteur"), lambda trade: trade.buyer, 66, colour=lambda _: theme.BUY),
        Column(tr("Vendeur"), lambda trade: trade.seller, 66, colour=lambda _: theme.SELL),
        Column(tr("Quantité"), lambda trade: count(trade.quantity), 70, True),
        Column(tr("Cours"), lambda trade: figure(trade.price), 66, True),
        Column(tr("Montant"), lambda trade: figure(trade.amount, rules.venue.decimals), 104, True),
    ]


def quote_columns(decimals: int) -> list[Column[Quote]]:
    return [
        Column(tr("Référence"), lambda quote: quote.grid.show(quote.grid.reference), 76, True),
        Column(
            tr("Cours"),
            lambda quote: quote.grid.show(quote.last) if quote.last else "",
            70,
            True,
            bold=True,
        ),
        Column(
            tr("Variation"),
            lambda quote: variation(quote.last, quote.grid.reference) if quote.last else "",
            70,
            True,
        ),
        Column(tr("Volume"), lambda quote: titles(quote.volume), 70, True),
        Column(
            tr("Montant"), lambda quote: figure(quote.amount, decimals) if quote.amount else "", 110, True
        ),
        Column(tr("Volume hors carnet"), lambda quote: titles(quote.block_volume), 120, True),
        Column(tr("Prochaine référence"), lambda quote: quote.grid.show(quote.next_reference), 126, True),
    ]
