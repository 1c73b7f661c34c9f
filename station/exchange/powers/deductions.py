"""Taking a detached amount off a resting order's limit."""

from dataclasses import replace

from station.exchange.powers.records import Event
from station.exchange.state import State
from station.market.numbers import Money
from station.market.orders import Order
from station.market.rulebook import RestingLimits
from station.market.securities import Grid, Security
from station.market.terms import EventKind, Side

# A bond is quoted clean, so its coupon is in neither its reference nor its limits.
DETACHMENTS = (EventKind.DIVIDEND, EventKind.RIGHTS, EventKind.DISTRIBUTION)


def lowered(order: Order, amount: Money, grid: Grid) -> Order:
    """Off the tick, the limit moves to the side that costs the client nothing."""
    if order.limit is None:
        return order
    exact = order.limit - amount
    return replace(
        order, limit=max(grid.tick, grid.floor(exact) if order.side is Side.BUY else grid.ceiling(exact))
    )


def pending_deduction(state: State, security: Security, order: Order) -> Order | None:
    """The order with the next amount that its member may still deduct without losing rank (brvm 2224)."""
    if state.rules.events.limits is not RestingLimits.MEMBER_DEDUCTS or order.limit is None:
        return None
    for event in state.find(
        Event,
        applied__from=order.session,
        symbol=order.symbol,
        kind=list(DETACHMENTS),
        number__from=order.deducted + 1,
    ):
        if event.applied != order.session:
            return replace(lowered(order, event.amount, state.grid(security)), deducted=event.number)
    return None
