"""Who is served at the fixing price, and who trades with whom."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from itertools import groupby
from math import gcd

from station.market.numbers import Price
from station.market.orders import Order
from station.market.outcome import Match
from station.market.rulebook import Remainders

Fills = dict[int, int]  # titles by order id, in order of service


def serve_in_turn(queue: Sequence[Order], volume: int) -> tuple[Fills, list[Order]]:
    """Serve each order in turn. Also returns the all-or-none orders that did not fit."""
    fills, passed = {}, []
    for order in queue:
        quantity = order.quantity
        if quantity <= volume:
            fills[order.id] = quantity
            volume -= quantity
        elif not volume:
            break
        elif order.smallest_fill > volume:
            passed.append(order)
        else:
            fills[order.id], volume = volume, 0
    return fills, passed


def serve_by_rank(
    queue: Sequence[Order], volume: int, rank: Callable[[Order], Hashable], lot: int, remainders: Remainders
) -> Fills:
    """Serve whole ranks while the volume lasts; the rank that it cannot cover shares pro rata."""
    fills: Fills = {}
    for _, equals in groupby(queue, rank):
        orders = list(equals)
        served = min(volume, sum(order.quantity for order in orders))
        fills |= _pro_rata(orders, served, lot, remainders)
        volume -= served
    return {order_id: quantity for order_id, quantity in fills.items() if quantity}


def _pro_rata(orders: list[Order], volume: int, lot: int, remainders: Remainders) -> Fills:
    """Round down, then give what is left, a lot each, to the largest remainders."""
    unit = gcd(lot, volume, *(order.quantity for order in orders))
    total = sum(order.quantity for order in orders)
    shares = {order.id: divmod(order.quantity * (volume // unit), total) for order in orders}
    fills = {order_id: units * unit for order_id, (units, _) in shares.items()}
    by_size = remainders is Remainders.LARGER
    lucky = sorted(orders, key=lambda o: (-shares[o.id][1], -o.quantity * by_size, o.sequence))
    for order in lucky[: (volume - sum(fills.values())) // unit]:
        fills[order.id] += unit
    return fills


def pair(buys: Fills, sells: Fills, price: Price) -> tuple[Match, ...]:
    matches, make = [], partial(tuple.__new__, Match)  # half the cost of calling Match
    sellers = iter(sells.items())
    seller, unsold = 0, 0
    for buyer, wanted in buys.items():
        while wanted:
            if not unsold:
                seller, unsold = next(sellers)
            quantity = wanted if wanted < unsold else unsold
            matches.append(make((buyer, seller, quantity, price)))
            wanted -= quantity
            unsold -= quantity
    return tuple(matches)
