"""One security's open orders, by limit, with the curves of the regular ones kept current."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, product
from operator import attrgetter

from sortedcontainers import SortedDict

from station.market.curves import Curves
from station.market.numbers import Price
from station.market.orders import Order
from station.market.rulebook import Priority
from station.market.terms import Condition, Origin, Side

Level = dict[int, Order]
_REGULAR, _CLIENT = Condition.NONE, Origin.CLIENT
_BY_TIME = attrgetter("sequence")
_COMES_SECOND: dict[Priority, Callable[[Order], bool]] = {
    Priority.REGULAR: lambda order: order.condition is not _REGULAR,
    Priority.CLIENT: lambda order: order.origin is not _CLIENT,
}


class OrderBook:
    def __init__(self, service: tuple[Priority, ...], orders: Iterable[Order] = ()):
        price = service.index(Priority.PRICE)
        self._before_price, self._after_price = service[:price], service[price + 1 :]
        self.orders: dict[int, Order] = {}
        self.conditional: dict[int, Order] = {}
        self.curves = Curves()
        self._unpriced: dict[Side, Level] = {side: {} for side in Side}
        self._limited: dict[Side, SortedDict[Price, Level]] = {side: SortedDict() for side in Side}
        self._house = 0  # how many orders are not clients'
        for order in orders:
            self.add(order)

    def __iter__(self) -> Iterator[Order]:
        return iter(self.orders.values())

    def __len__(self) -> int:
        return len(self.orders)

    def add(self, order: Order) -> None:
        key, side, limit = order.id, order.side, order.limit
        if key in self.orders:
            self.discard(key)
        self.orders[key] = order
        level = self._unpriced[side] if limit is None else self._limited[side].get(limit)
        if level is None:
            level = self._limited[side][limit or 0] = {}
        level[key] = order
        self._house += order.origin is not _CLIENT
        if order.condition is _REGULAR:
            self.curves.add(side, limit, order.quantity)
        else:
            self.conditional[key] = order

    def discard(self, order_id: int) -> Order | None:
        order = self.orders.pop(order_id, None)
        if order is None:
            return None
        level = self._unpriced[order.side] if order.limit is None else self._limited[order.side][order.limit]
        del level[order_id]
        if not level and order.limit is not None:
            del self._limited[order.side][order.limit]
        self._house -= order.origin is not _CLIENT
        if self.conditional.pop(order_id, None) is None:
            self.curves.add(order.side, order.limit, -order.quantity)
        return order

    @contextmanager
    def trying(self, order: Order) -> Iterator[None]:
        """The book as it would be with this order, new or amended."""
        replaced = self.discard(order.id)
        self.add(order)
        try:
            yield
        finally:
            self.discard(order.id)
            if replaced:
                self.add(replaced)

    def levels(self, side: Side, price: Price | None = None) -> Iterator[tuple[Price | None, Level]]:
        """The unpriced orders, then each limit from the best, down to the last that accepts `price`."""
        if self._unpriced[side]:
            yield None, self._unpriced[side]
        limited = self._limited[side]
        for limit in (
            limited.irange(price, None, reverse=True) if side is Side.BUY else limited.irange(None, price)
        ):
            yield limit, limited[limit]

    def queue(self, side: Side, price: Price | None = None) -> Iterator[Order]:
        """One side in its order of service, a level at a time. With a `price`, only the orders that accept it."""
        return chain.from_iterable(self.classes(side, price))

    def classes(self, side: Side, price: Price | None = None) -> Iterator[Iterator[Order]]:
        """The queue cut by the priorities that come before price; each part runs from the best limit to the worst."""
        tests = self._telling(self._before_price)
        for answers in product((False, True), repeat=len(tests)):
            levels = (
                self._in_turn(level, list(zip(tests, answers, strict=True)))
                for _, level in self.levels(side, price)
            )
            yield chain.from_iterable(levels)

    def _telling(self, priorities: tuple[Priority, ...]) -> list[Callable[[Order], bool]]:
        """The priorities that tell some of this book's orders apart."""
        used = {Priority.REGULAR: bool(self.conditional), Priority.CLIENT: bool(self._house)}
        return [_COMES_SECOND[priority] for priority in priorities if used[priority]]

    def _in_turn(self, level: Level, wanted: list[tuple[Callable[[Order], bool], bool]]) -> list[Order]:
        orders = list(level.values())
        for test, answer in wanted:
            orders = [order for order in orders if test(order) is answer]
        orders.sort(key=_BY_TIME)
        for test in reversed(self._telling(self._after_price)):
            orders.sort(key=test)
        return orders
