"""Recording trades, with what they change in the orders and the day's figures."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

from station.compact import compact
from station.exchange.box.lines import form_places
from station.exchange.records import Leg, Quote, Trade, TradeKind
from station.exchange.requests import OVERSEERS, Actor, Query, members_of
from station.exchange.state import State
from station.market.numbers import Price
from station.market.orders import Order, after_trading
from station.market.outcome import Match
from station.market.securities import Security


@compact
class Deal:
    buyer: str
    seller: str
    quantity: int
    price: Price
    buying: Leg
    selling: Leg


def execute(
    state: State,
    by: Actor,
    security: Security,
    kind: TradeKind,
    matches: Sequence[Match],
    orders: Mapping[int, Order],
) -> list[Trade]:
    """Take each match off its two orders, and record the trades."""
    places = form_places(state, orders.values()) if state.in_box else {}
    traded: dict[int, int] = {}
    last_price: dict[int, Price] = {}

    def leg(order: Order, match: Match) -> Leg:
        traded[order.id] = traded.get(order.id, 0) + match.quantity
        last_price[order.id] = match.price
        left = order.quantity - traded[order.id]
        return Leg(
            order.id,
            order.number,
            order.origin,
            order.client,
            order.comment,
            left,
            order.stamped,
            order.received,
            places.get(order.id, ""),
        )

    deals = []
    for match in matches:
        buy, sell = orders[match.buy], orders[match.sell]
        deals.append(
            Deal(buy.member, sell.member, match.quantity, match.price, leg(buy, match), leg(sell, match))
        )
    today, rules = state.session.day, state.rules
    state.put(*[after_trading(orders[key], traded[key], last_price[key], today, rules) for key in traded])
    return record_trades(state, by, security, kind, deals)


def record_trades(
    state: State, by: Actor, security: Security, kind: TradeKind, deals: Sequence[Deal]
) -> list[Trade]:
    if not deals:
        return []
    session, value = state.session, state.valuation(security)
    trades = [
        Trade(
            number=number,
            day=session.day,
            at=by.now,
            entry=by.entry,
            kind=kind,
            symbol=security.symbol,
            buyer=deal.buyer,
            seller=deal.seller,
            quantity=deal.quantity,
            price=deal.price,
            accrued=value.accrued,
            clean=value.clean(deal.quantity, deal.price),
            amount=value.full(deal.quantity, deal.price),
            settles=session.settles,
            buying=deal.buying,
            selling=deal.selling,
        )
        for number, deal in enumerate(deals, state.next_number("trade", len(deals)))
    ]
    state.put(*trades, counting(state.quote(security), trades, state.rules.blocks.moves_reference))
    return trades


def recount(state: State, quote: Quote) -> Quote:
    """A day's figures again from the trades that stand. Without any, the reference is where it began."""
    blank = Quote(
        quote.day,
        quote.symbol,
        quote.grid,
        quote.grid.reference,
        reserved=quote.reserved,
        refused=quote.refused,
        bids=quote.bids,
        offers=quote.offers,
    )
    standing = state.find(Trade, day=quote.day, symbol=quote.symbol, annulled=0)
    return counting(blank, standing, state.rules_of(quote.day).blocks.moves_reference)


def counting(quote: Quote, trades: Sequence[Trade], blocks_move_reference: bool) -> Quote:
    """The day's figures once these trades are added."""
    blocks = [trade for trade in trades if trade.buying.order is None]
    central = [trade for trade in trades if trade.buying.order is not None]
    prices = [trade.price for trade in central]
    moving = trades if blocks_move_reference else central
    return replace(
        quote,
        first=quote.first or next(iter(prices), None),
        highest=max(filter(None, [quote.highest, *prices]), default=None),
        lowest=min(filter(None, [quote.lowest, *prices]), default=None),
        last=prices[-1] if prices else quote.last,
        next_reference=moving[-1].price if moving else quote.next_reference,
        volume=quote.volume + sum(trade.quantity for trade in central),
        amount=quote.amount + sum(trade.amount for trade in central),
        trades=quote.trades + len(trades),
        block_volume=quote.block_volume + sum(trade.quantity for trade in blocks),
        block_amount=quote.block_amount + sum(trade.amount for trade in blocks),
    )


def parties(trades: Iterable[Trade]) -> set[str]:
    return {member for trade in trades for member in (trade.buyer, trade.seller)}


def as_seen_by(trade: Trade, members: Sequence[str]) -> Trade:
    """A member learns its counterparty's code and time stamp (brvm 2440), never its order or its client; others learn neither party."""
    buys, sells = trade.buyer in members, trade.seller in members
    return replace(
        trade,
        buyer=trade.buyer if buys or sells else "",
        seller=trade.seller if buys or sells else "",
        buying=trade.buying if buys else Leg(stamped=trade.buying.stamped if sells else None),
        selling=trade.selling if sells else Leg(stamped=trade.selling.stamped if buys else None),
    )


@dataclass(frozen=True)
class Trades(Query[tuple[Trade, ...]]):
    """A session's trades, or those that one journal entry made."""

    day: date
    entry: int = 0

    def read(self, state: State, by: Actor) -> tuple[Trade, ...]:
        trades = state.find(Trade, day=self.day, **{"entry": self.entry} if self.entry else {})
        if by.user.role in OVERSEERS:
            return tuple(trades)
        members = members_of(state, by.user)
        return tuple(as_seen_by(trade, members) for trade in trades)
