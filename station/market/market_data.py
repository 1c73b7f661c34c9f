"""The book as the market sees it, with no member's name (bvmac 5), and the market sheet."""

from dataclasses import dataclass
from itertools import islice

from station.market.numbers import Price
from station.market.order_book import OrderBook
from station.market.orders import Order
from station.market.price_search import Curves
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
    return tuple(
        Level(_shown(order, theoretical), order.quantity, 1, order.condition is not Condition.NONE)
        for order in islice(_best_first(book, side), most)
    )


def by_limit(book: OrderBook, side: Side, theoretical: Price | None, most: int) -> tuple[Level, ...]:
    """The unpriced orders, then the `most` best limits as `by_order` shows them (bvmac 5.3)."""
    levels: dict[Price | None, list[int]] = {}
    for order in _best_first(book, side):
        price = _shown(order, theoretical)
        if price not in levels and len(levels) - (None in levels) == most:
            break
        levels.setdefault(price, []).append(order.quantity)
    return tuple(Level(price, sum(quantities), len(quantities)) for price, quantities in levels.items())


def market_sheet(curves: Curves, also: Price | None = None) -> tuple[SheetRow, ...]:
    """The unpriced orders, then each limit from the highest; `also` adds a price that no order names."""
    buys, sells = curves.totals[Side.BUY], curves.totals[Side.SELL]
    unpriced = [SheetRow(None, buys[None], buys[None], sells[None], sells[None])] * bool(
        buys[None] or sells[None]
    )
    prices = sorted({*curves.limits, *filter(None, [also])}, reverse=True)
    return (*unpriced, *(SheetRow(p, buys[p], curves.demand(p), sells[p], curves.supply(p)) for p in prices))


def _best_first(book: OrderBook, side: Side) -> list[Order]:
    sign = -1 if side is Side.BUY else 1
    return sorted(book.queue(side), key=lambda order: (order.limit is not None, sign * (order.limit or 0)))


def _shown(order: Order, theoretical: Price | None) -> Price | None:
    hidden = order.limit is not None and theoretical is not None and order.accepts(theoretical)
    return theoretical if hidden else order.limit
