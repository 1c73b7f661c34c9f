"""The figures behind the bulletin, the statements and a security's history."""

from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby

from station.exchange.powers.records import ClosingOrders
from station.exchange.records import FixingRecord, Quote, Residual, Session, Trade, TradeKind
from station.exchange.requests import Actor, Query, members_of
from station.exchange.state import State
from station.exchange.trades import as_seen_by
from station.market.numbers import Money
from station.market.orders import Order
from station.market.outcome import Outcome
from station.market.terms import Side

RECENT_SESSIONS = 10


def keep_closing_book(state: State) -> None:
    """Orders change afterwards, so what the close left is kept for the day's papers."""
    for security in state.securities():
        book = (
            state.make_book(state.open_orders(symbol=security.symbol))
            if state.in_box
            else state.order_book(security.symbol)
        )
        sides = []
        for side, best in ((Side.BUY, max), (Side.SELL, min)):
            orders = list(book.queue(side))
            sides.append(
                Residual(
                    best((o.limit for o in orders if o.limit), default=None), sum(o.quantity for o in orders)
                )
            )
        state.put(replace(state.quote(security), bids=sides[0], offers=sides[1]))
    if state.rules.papers.statements:
        by_member = groupby(
            sorted(state.open_orders(), key=lambda order: order.member), lambda order: order.member
        )
        state.put(*(ClosingOrders(state.session.day, member, tuple(orders)) for member, orders in by_member))


@dataclass(frozen=True)
class DayTotals:
    day: date
    volume: int
    amount: Money


@dataclass(frozen=True)
class BulletinView:
    """Nothing in it names a member."""

    number: int
    quotes: tuple[Quote, ...]
    outcomes: dict[str, Outcome]
    off_market: tuple[Trade, ...]
    recent: tuple[DayTotals, ...]


@dataclass(frozen=True)
class Bulletin(Query[BulletinView]):
    day: date

    def read(self, state: State, by: Actor) -> BulletinView:
        recent = []
        for session in reversed(state.find(Session, newest=RECENT_SESSIONS, day__to=self.day)):
            quotes = state.find(Quote, day=session.day)
            volume, amount = (
                sum(q.volume + q.block_volume for q in quotes),
                sum(q.amount + q.block_amount for q in quotes),
            )
            recent.append(DayTotals(session.day, volume, amount))
        apart = [kind for kind in TradeKind if kind not in (TradeKind.FIXING, TradeKind.CONTINUOUS)]
        return BulletinView(
            len(state.book.count_by(Session, "day", day__from=date(self.day.year, 1, 1), day__to=self.day)),
            tuple(state.find(Quote, day=self.day)),
            {record.symbol: record.outcome for record in state.find(FixingRecord, day=self.day)},
            tuple(as_seen_by(trade, ()) for trade in state.find(Trade, day=self.day, kind=apart, annulled=0)),
            tuple(recent),
        )


@dataclass(frozen=True)
class History(Query[tuple[Quote, ...]]):
    """A security's latest sessions, oldest first."""

    symbol: str
    most: int = 260

    def read(self, state: State, by: Actor) -> tuple[Quote, ...]:
        return tuple(reversed(state.find(Quote, newest=self.most, symbol=self.symbol)))


@dataclass(frozen=True)
class StatementView:
    entered: tuple[Order, ...]
    remaining: tuple[Order, ...]


@dataclass(frozen=True)
class Statement(Query[StatementView]):
    day: date
    member: str

    def read(self, state: State, by: Actor) -> StatementView:
        members = [self.member] if self.member in members_of(state, by.user) else []
        kept = state.one(ClosingOrders, day=self.day, member=members)
        return StatementView(tuple(orders_of(state, self.day, members)), kept.orders if kept else ())


def orders_of(state: State, day: date, members: list[str]) -> list[Order]:
    """The orders that took their rank in this session."""
    entered = state.open_orders(session=day, member=members) + state.find(
        Order, ended__from=day, session=day, member=members
    )
    return sorted(entered, key=lambda order: order.sequence)
