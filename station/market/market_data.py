"""The book as the market sees it, with no member's name (bvmac 5), and the market sheet."""

from collections import Counter
from dataclasses import dataclass
from heapq import nsmallest
from itertools import islice

from station.market.curves import Curves
from station.market.numbers import Price
from station.market.order_book import OrderBook
from station.market.terms import Condition, Side


@dataclass(frozen=True)
class Level:
    """`price` is None for unpriced orders."""

    price: Price | None
    quantity: int
    orders: int
    conditional: bool = False


@dataclass(frozen=True)
class SheetRow:
    """A line of the market sheet: the titles limited at a price, and the totals that would trade there."""

    price: Price | None
    buys: int
    demand: int
    sells: int
    supply: int

    @property
    def volume(self) -> int:
        return min(self.demand, self.supply)

    @property
    def surplus(self) -> int:
        return abs(self.demand - self.supply)


def by_order(book: OrderBook, side: Side, theoretical: Price | None, most: int) -> tuple[Level, ...]:
    """Every order, best first. A limit better than the theoretical price shows at that price (bvmac 5.2)."""
    orders = (
        order
        for _, level in book.levels(side)
        for order in nsmallest(most, level.values(), key=lambda o: o.sequence)
    )
    return tuple(
        Level(
            _shown(side, order.limit, theoretical), order.quantity, 1, order.condition is not Condition.NONE
        )
        for order in islice(orders, most)
    )


def by_limit(book: OrderBook, side: Side, theoretical: Price | None, most: int) -> tuple[Level, ...]:
    """The unpriced orders, then the `most` best limits as `by_order` shows them (bvmac 5.3)."""
    conditional = Counter[Price | None]()
    for order in book.conditional.values():
        conditional[order.limit] += order.quantity * (order.side is side)
    titles, orders = Counter[Price | None](), Counter[Price | None]()
    for limit, level in book.levels(side):
        price = _shown(side, limit, theoretical)
        if price not in titles and len(titles) - (None in titles) == most:
            break
        titles[price] += book.curves.titles(side, limit) + conditional[limit]
        orders[price] += len(level)
    return tuple(Level(price, titles[price], orders[price]) for price in titles)


def market_sheet(curves: Curves, also: Price | None = None) -> tuple[SheetRow, ...]:
    """The unpriced orders, then each limit from the highest; `also` adds a price that no order names."""
    buys, sells = curves.unpriced[Side.BUY], curves.unpriced[Side.SELL]
    rows = [SheetRow(None, buys, buys, sells, sells)] * bool(buys or sells)
    for price in sorted({*curves.limits, *filter(None, [also])}, reverse=True):
        point = curves.at(price)
        rows.append(
            SheetRow(
                price,
                curves.titles(Side.BUY, price),
                point.demand,
                curves.titles(Side.SELL, price),
                point.supply,
            )
        )
    return tuple(rows)


def masked(curves: Curves, theoretical: Price) -> Curves:
    """The curves of the limits as `by_order` shows them."""
    shown = Curves()
    for side in Side:
        for limit in (None, *curves.limits):
            if titles := curves.titles(side, limit):
                shown.add(side, _shown(side, limit, theoretical), titles)
    return shown


def _shown(side: Side, limit: Price | None, theoretical: Price | None) -> Price | None:
    if limit is None or theoretical is None:
        return limit
    return min(limit, theoretical) if side is Side.BUY else max(limit, theoretical)
