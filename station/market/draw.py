"""A box session knows no time priority: a published draw stands in for it (brvm II-D 8)."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from hashlib import sha256

from station.market.orders import Order
from station.market.terms import Condition


def ticket(lot_name: str) -> str:
    """Anyone can redo the draw: it is the SHA-256 of the line's name, and the smallest comes first."""
    return sha256(lot_name.encode()).hexdigest()


def drawn(orders: Iterable[Order], lot_names: Mapping[int, str]) -> list[Order]:
    """The orders made regular (II-D 5) and ranked by the draw, whatever order they were typed in."""
    ranked = sorted(orders, key=lambda order: ticket(lot_names[order.id]))
    return [
        replace(order, sequence=rank, condition=Condition.NONE, minimum=0)
        for rank, order in enumerate(ranked, 1)
    ]
