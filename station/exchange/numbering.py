"""Giving an order its rank, its number and its time stamp."""

from dataclasses import replace

from station.exchange.requests import Actor
from station.exchange.state import State
from station.market.orders import Order
from station.market.rulebook import Numbering


def numbered(state: State, order: Order) -> Order:
    sequence = state.next_number("sequence")
    per_security = state.rules.orders.numbering is Numbering.SECURITY
    return replace(
        order,
        sequence=sequence,
        number=state.next_number(f"order {order.symbol}") if per_security else sequence,
    )


def ranked(state: State, by: Actor, order: Order) -> Order:
    return replace(numbered(state, order), stamped=by.now, session=state.session.day)
