"""Taking orders out of the book on the exchange's own decision."""

from collections.abc import Sequence
from dataclasses import replace

from station.exchange.messages import tell
from station.exchange.records import Topic
from station.exchange.requests import Actor
from station.exchange.sheets import void_approval
from station.exchange.state import State
from station.market.orders import Order, OrderStatus


def purge(state: State, by: Actor, orders: Sequence[Order], article: str) -> None:
    session = state.latest_session
    for order in orders:
        state.put(
            replace(order, status=OrderStatus.CANCELLED, ended=session.day if session else by.now.date())
        )
        tell(
            state,
            by,
            Topic.ORDER,
            order.member,
            f"Ordre n° {order.number} sur {order.symbol} éliminé par la bourse.",
            article,
            order=order.id,
        )
    for member in sorted({order.member for order in orders}) if state.open_session else ():
        void_approval(state, by, member)
