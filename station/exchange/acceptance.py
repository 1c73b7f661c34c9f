"""An order's way into the book: its acknowledgement, and what it trades at once."""

from dataclasses import replace

from station.compact import altered
from station.exchange.checks import allows
from station.exchange.messages import tell
from station.exchange.records import Topic, TradeKind
from station.exchange.requests import Actor, Receipt
from station.exchange.sheets import void_approval
from station.exchange.state import State
from station.exchange.trades import execute
from station.market.continuous import trade_at_last_price, trade_continuously
from station.market.numbers import count, day
from station.market.orders import Order
from station.market.outcome import Status
from station.market.securities import Grid, Security
from station.market.terms import Activity, Condition


def describe(order: Order, grid: Grid) -> str:
    """`ACHAT de 100 SAI à 452, tout ou rien`."""
    unpriced = "à la meilleure limite" if order.best_limit else "au mieux"
    price = unpriced if order.limit is None else f"à {grid.show(order.limit)}"
    text = f"{order.side.label.upper()} de {count(order.quantity)} {order.symbol} {price}"
    if order.condition is not Condition.NONE:
        text += f", {order.condition.label.lower()}" + f" {count(order.minimum)}" * bool(order.minimum)
    return text


def accept(state: State, by: Actor, order: Order, heading: str, arrives: bool) -> Receipt:
    text = f"{heading} : {describe(order, state.grid(state.security(order.symbol)))}, valable jusqu’au {day(order.expires)}."
    tell(state, by, Topic.ORDER, order.member, text, state.rules.articles.acceptance, order=order.id)
    traded = place(state, by, order, arrives)
    return Receipt(text + f" Exécuté aussitôt pour {count(traded)} titres." * bool(traded), order.id)


def place(state: State, by: Actor, order: Order, arrives: bool) -> int:
    """Put a new or amended order in the book. Returns the titles that it trades at once."""
    void_approval(state, by, order.member)
    order = altered(order, changed=by.entry, aside=False)
    state.put(order)
    return trade_on_arrival(state, by, order) if arrives else 0


def reserve_if_crossed(state: State, security: Security) -> bool:
    """Orders that missed a fixing may cross when trading goes on at once; only another fixing can price them."""
    trades_at_once = allows(state, Activity.CONTINUOUS, security) or allows(
        state, Activity.LAST_PRICE, security
    )
    crossed = trades_at_once and state.theoretical(security).status is not Status.NOT_QUOTED
    if crossed:
        state.put(replace(state.quote(security), reserved=True))
    return crossed


def trade_on_arrival(state: State, by: Actor, order: Order) -> int:
    security = state.security(order.symbol)
    continuous = allows(state, Activity.CONTINUOUS, security)
    if not continuous and not allows(state, Activity.LAST_PRICE, security):
        return 0
    quote, book = state.quote(security), state.order_book(security.symbol)
    if quote.reserved or order.unconfirmed or state.is_halted(security):
        return 0
    if continuous:
        execution = trade_continuously(order, book, quote.grid, quote.last, state.rules)
    elif quote.last is not None:
        execution = trade_at_last_price(order, book, quote.last)
    else:
        return 0
    execute(state, by, security, TradeKind.CONTINUOUS, execution.matches, book.orders)
    if execution.threshold is not None and state.rules.continuous.threshold_reserves:
        state.put(replace(state.quote(security), reserved=True))
        text = f"{security.symbol} est réservée au seuil de {quote.grid.show(execution.threshold)} jusqu’à un fixing."
        tell(state, by, Topic.SESSION, "", text, state.rules.article("continuous.threshold_reserves"))
    return sum(match.quantity for match in execution.matches)
