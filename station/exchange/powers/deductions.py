"""What a corporate event does to a price: a reference, or a resting order's limit."""

from dataclasses import replace
from datetime import date

from station.exchange.powers.records import Event
from station.exchange.state import State
from station.market.calendar import ONE_DAY
from station.market.numbers import ONE, Money, Price, round_half_up
from station.market.orders import Order
from station.market.rulebook import RestingLimits
from station.market.securities import Grid, Security
from station.market.terms import EventKind, Side

# A bond is quoted clean, so its coupon is in neither its reference nor its limits.
DETACHMENTS = (EventKind.DIVIDEND, EventKind.RIGHTS, EventKind.DISTRIBUTION)


def adjusted(price: Price, event: Event, tick: Price) -> Price:
    if event.kind in DETACHMENTS:
        return max(tick, round_half_up(price - event.amount, 1, tick))
    if event.kind is EventKind.SPLIT:
        return max(tick, round_half_up(price * ONE, event.ratio, tick))
    if event.kind is EventKind.CONSOLIDATION:
        return max(tick, round_half_up(price * event.ratio, ONE, tick))
    return price


def carried(state: State, security: Security, price: Price, quoted: date, to: date = date.max) -> Price:
    """A price of the session `quoted`, after the events that took effect from then to the session `to`."""
    events = state.find(Event, applied__from=quoted + ONE_DAY, applied__to=to, symbol=security.symbol)
    for event in sorted(events, key=lambda event: (event.ex_date, event.number)):
        price = adjusted(price, event, state.grid(security).tick)
    return price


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
