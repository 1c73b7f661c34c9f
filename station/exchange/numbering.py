"""Giving an order its rank, its number and its time stamp."""

from station.compact import altered
from station.exchange.requests import Actor
from station.exchange.state import State
from station.market.orders import Order
from station.market.rulebook import Numbering


def numbered(state: State, order: Order) -> Order:
    sequence, number = _next_rank(state, order.symbol)
    return altered(order, sequence=sequence, number=number)


def ranked(state: State, by: Actor, order: Order) -> Order:
    """A new order gets its id too."""
    key = order.id or state.next_number("order")
    sequence, number = _next_rank(state, order.symbol)
    today = state.session.day
    return altered(
        order, id=key, sequence=sequence, number=number, stamped=by.now, session=today, changed=by.entry
    )


def _next_rank(state: State, symbol: str) -> tuple[int, int]:
    sequence = state.next_number("sequence")
    per_security = state.rules.orders.numbering is Numbering.SECURITY
    return sequence, state.next_number(f"order {symbol}") if per_security else sequence
