"""A form's lines once they are orders: their draw, and the resting orders that they present again."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from station.exchange.box.records import Form
from station.exchange.state import State
from station.market.box import drawn, lot_name
from station.market.orders import Order, OrderStatus


def ranked_by_draw(state: State, orders: Iterable[Order]) -> list[Order]:
    return drawn_with(state.find(Form, day=state.session.day), list(orders))


def drawn_with(forms: Iterable[Form], orders: list[Order]) -> list[Order]:
    by_id = {form.id: form for form in forms}
    names = {o.id: lot_name(o.session, o.symbol, o.member, by_id[o.form].reference, o.line) for o in orders}
    return drawn(orders, names)


def form_places(state: State, orders: Iterable[Order]) -> dict[int, str]:
    """Where each order stands on paper, by its id."""
    references = {form.id: form.reference for form in state.find(Form, day=state.session.day)}
    return {order.id: f"{references[order.form]}, l. {order.line}" for order in orders}


def presented_order(state: State, line: Order) -> Order | None:
    if not line.presents:
        return None
    return state.one(
        Order,
        ended=None,
        symbol=line.symbol,
        number=line.presents,
        member=line.member,
        side=line.side,
        form=0,
    )


def take_off(state: State, resting: Order, traded: int, day: date) -> None:
    """What a line trades leaves the order that it presents, so that it cannot trade twice."""
    taken = min(traded, resting.quantity)
    left = resting.quantity - taken
    resting = replace(
        resting, quantity=left, filled=resting.filled + taken, minimum=min(resting.minimum, left)
    )
    state.put(resting if left else replace(resting, status=OrderStatus.FILLED, ended=resting.ended or day))
