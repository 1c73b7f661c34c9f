"""One security's open orders, with the totals by limit kept current."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from sortedcontainers import SortedKeyList

from station.market.numbers import Price
from station.market.orders import Order, service_key
from station.market.rulebook import Priority
from station.market.terms import Condition, Side

Totals = dict[Side, Counter[Price | None]]  # titles by limit; None holds the unpriced orders


class OrderBook:
    def __init__(self, service: tuple[Priority, ...], orders: Iterable[Order] = ()):
        self.orders = {order.id: order for order in orders}
        key = service_key(service)
        self._queues = {
            side: SortedKeyList((o for o in self.orders.values() if o.side is side), key) for side in Side
        }
        self.regular: Totals = {side: Counter() for side in Side}
        self.conditional: dict[int, Order] = {}
        for order in self.orders.values():
            self._count(order)

    def __iter__(self) -> Iterator[Order]:
        return iter(self.orders.values())

    def __len__(self) -> int:
        return len(self.orders)

    def queue(self, side: Side) -> Iterable[Order]:
        """One side in its order of service."""
        return self._queues[side]

    def add(self, order: Order) -> None:
        self.discard(order.id)
        self.orders[order.id] = order
        self._queues[order.side].add(order)
        self._count(order)

    def discard(self, order_id: int) -> Order | None:
        order = self.orders.pop(order_id, None)
        if order is not None:
            self._queues[order.side].remove(order)
            if self.conditional.pop(order_id, None) is None:
                levels = self.regular[order.side]
                levels[order.limit] -= order.quantity
                if not levels[order.limit]:
                    del levels[order.limit]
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

    def _count(self, order: Order) -> None:
        if order.condition is Condition.NONE:
            self.regular[order.side][order.limit] += order.quantity
        else:
            self.conditional[order.id] = order
