"""An incoming order against the book, between two fixings (brvm-2013, articles 4 and 5)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from station.market.numbers import Price
from station.market.order_book import OrderBook
from station.market.orders import Order
from station.market.outcome import Match
from station.market.rulebook import Rulebook
from station.market.securities import Grid
from station.market.terms import Side


@dataclass(frozen=True)
class Execution:
    """`threshold` is the one that stopped the order, if any."""

    matches: tuple[Match, ...] = ()
    threshold: Price | None = None


def trade_continuously(
    incoming: Order, book: OrderBook, grid: Grid, last_price: Price | None, rules: Rulebook
) -> Execution:
    dynamic = last_price if last_price and rules.continuous.reference_follows_trades else grid.reference
    wanted = _take(incoming, _priced_counterparts(incoming, book, grid.reference, dynamic))
    allowed = tuple(takewhile(lambda match: grid.within(match.price), wanted))
    threshold = grid.clamp(wanted[len(allowed)].price) if len(allowed) < len(wanted) else None
    return Execution(allowed if _satisfies(incoming, allowed) else (), threshold)


def trade_at_last_price(incoming: Order, book: OrderBook, price: Price) -> Execution:
    if not incoming.accepts(price):
        return Execution()
    willing = ((order, price) for order in book.queue(incoming.side.opposite, price))
    return Execution(_take(incoming, willing))


def _priced_counterparts(
    incoming: Order, book: OrderBook, reference: Price, dynamic: Price
) -> Iterator[tuple[Order, Price]]:
    """Each resting order that the incoming one can meet, in order of service, with their price."""
    side = incoming.side.opposite
    # An order too large to be met is passed, so its limit sets no price either.
    best = next(
        (o.limit for o in book.queue(side) if o.limit is not None and o.smallest_fill <= incoming.quantity),
        None,
    )
    if incoming.limit is None:
        unpriced = reference if best is None else dynamic
    else:
        best_for_itself = min if incoming.side is Side.BUY else max
        unpriced = best_for_itself(dynamic, incoming.limit, best or dynamic)
    for resting in book.queue(side, best if incoming.best_limit else incoming.limit):
        if resting.limit is None:
            yield resting, unpriced
        elif not incoming.best_limit or resting.limit == best:
            yield resting, resting.limit


def _take(incoming: Order, counterparts: Iterator[tuple[Order, Price]]) -> tuple[Match, ...]:
    matches = []
    left = incoming.quantity
    for resting, price in counterparts:
        if resting.smallest_fill <= left:
            quantity = min(left, resting.quantity)
            buy, sell = (incoming, resting) if incoming.side is Side.BUY else (resting, incoming)
            matches.append(Match(buy.id, sell.id, quantity, price))
            left -= quantity
            if not left:
                break
    return tuple(matches) if _satisfies(incoming, tuple(matches)) else ()


def _satisfies(incoming: Order, matches: tuple[Match, ...]) -> bool:
    return sum(match.quantity for match in matches) >= incoming.smallest_fill
