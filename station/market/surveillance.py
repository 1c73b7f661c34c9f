"""Patterns in a session's orders that deserve a look (brvm 2519, sgbv 56, 60, 61). An alert is never a verdict."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta

from station.market.orders import Order
from station.market.terms import Origin, Side
from station.wording import Labelled

CLOSE_IN_TIME = timedelta(minutes=5)
SHORTEST_SERIES = 3
LOOK_BACK = 20  # orders at one limit among which a mirror is sought
SIMILAR_PER_CENT = 2  # two quantities this close are "practically the same"


class Pattern(Labelled):
    BOTH_SIDES = "both-sides", "Même donneur d’ordre des deux côtés"
    MIRRORED = "mirrored", "Ordres en miroir"
    RISING = "rising", "Achats à des limites de plus en plus hautes"
    FALLING = "falling", "Ventes à des limites de plus en plus basses"
    FRONT_RUNNING = "front-running", "Ordre non-client devant celui d’un client"


@dataclass(frozen=True)
class Alert:
    pattern: Pattern
    orders: tuple[Order, ...]


def alerts(orders: Iterable[Order]) -> list[Alert]:
    in_turn = sorted(orders, key=lambda order: order.sequence)
    found: list[Alert] = []
    for owned in _grouped(
        (order for order in in_turn if _owner(order)), lambda order: (order.symbol, _owner(order))
    ):
        found += [*_both_sides(owned), *_series(owned, Side.BUY), *_series(owned, Side.SELL)]
    for alike in _grouped(in_turn, lambda order: (order.symbol, order.limit)):
        found += _mirrored(alike)
    for one_side in _grouped(in_turn, lambda order: (order.symbol, order.member, order.side)):
        found += _front_running(one_side)
    return found


def _owner(order: Order) -> tuple[str, str] | None:
    """A client is known by its member's reference alone; without one, nothing can be said."""
    if order.origin is Origin.HOUSE:
        return order.member, ""
    return (order.member, order.client.casefold()) if order.client else None


def _grouped(orders: Iterable[Order], key: Callable[[Order], Hashable]) -> Iterable[list[Order]]:
    groups = defaultdict(list)
    for order in orders:
        groups[key(order)].append(order)
    return groups.values()


def _keenness(order: Order) -> tuple[bool, int]:
    return order.limit is None, (order.limit or 0) * (1 if order.side is Side.BUY else -1)


def _both_sides(owned: Sequence[Order]) -> Iterator[Alert]:
    """Only limits that could meet: quoting both sides apart is what a liquidity provider does."""
    buy, sell = (max((o for o in owned if o.side is side), key=_keenness, default=None) for side in Side)
    if buy and sell and (sell.limit is None or buy.accepts(sell.limit)):
        yield Alert(Pattern.BOTH_SIDES, (buy, sell))


def _series(owned: Sequence[Order], side: Side) -> Iterator[Alert]:
    run: list[Order] = []
    for order in [*(o for o in owned if o.side is side and o.limit is not None), None]:
        if order is None or (run and _keenness(order) <= _keenness(run[-1])):
            if len(run) >= SHORTEST_SERIES:
                yield Alert(Pattern.RISING if side is Side.BUY else Pattern.FALLING, tuple(run))
            run = []
        run += [order] if order else []


def _mirrored(alike: Sequence[Order]) -> Iterator[Alert]:
    """An order mirrors at most one other, so that a busy limit does not flood the list."""
    recent = {side: deque[Order](maxlen=LOOK_BACK) for side in Side}
    for order in alike:
        facing = recent[order.side.opposite]
        if first := next((other for other in reversed(facing) if _mirrors(other, order)), None):
            facing.remove(first)
            yield Alert(Pattern.MIRRORED, (first, order))
        else:
            recent[order.side].append(order)


def _mirrors(first: Order, second: Order) -> bool:
    sizes = [order.quantity + order.filled for order in (first, second)]
    similar = 100 * abs(sizes[0] - sizes[1]) <= SIMILAR_PER_CENT * max(sizes)
    return similar and second.stamped - first.stamped <= CLOSE_IN_TIME


def _front_running(one_side: Sequence[Order]) -> Iterator[Alert]:
    """The member held the client's order already, by its own stamp, or entered it just after its own."""
    house: Order | None = None
    for order in one_side:
        if order.origin is Origin.HOUSE:
            house = order
        elif (
            house
            and _keenness(house) >= _keenness(order)
            and (order.received or order.stamped) - house.stamped <= CLOSE_IN_TIME
        ):
            yield Alert(Pattern.FRONT_RUNNING, (house, order))
