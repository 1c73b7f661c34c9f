"""The figures behind the bulletin, the statements and a security's history."""

from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby

from station.exchange.messages import closing_entry
from station.exchange.powers.deductions import carried
from station.exchange.powers.records import ClosingOrders, Event
from station.exchange.records import FixingRecord, Message, Quote, Residual, Session, Topic, Trade, TradeKind
from station.exchange.requests import Actor, Query, members_of
from station.exchange.state import State
from station.exchange.trades import as_seen_by
from station.market.calendar import ONE_DAY
from station.market.numbers import Money
from station.market.orders import Order, OrderStatus
from station.market.outcome import Outcome
from station.market.securities import Security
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
        day = state.session.day
        kept = state.open_orders() + state.find(Order, ended__from=day, session=day)
        by_member = groupby(
            sorted(kept, key=lambda order: (order.member, order.sequence)), lambda order: order.member
        )
        state.put(*(ClosingOrders(day, member, tuple(orders)) for member, orders in by_member))


@dataclass(frozen=True)
class DayTotals:
    day: date
    volume: int
    amount: Money


@dataclass(frozen=True)
class BulletinView:
    """It holds only what is public. A quote's next reference allows for what goes ex at the next session."""

    number: int
    quotes: tuple[Quote, ...]
    outcomes: dict[str, Outcome]
    off_market: tuple[Trade, ...]
    recent: tuple[DayTotals, ...]
    events: tuple[Event, ...]
    notices: tuple[Message, ...]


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
            self._quotes(state),
            {record.symbol: record.outcome for record in state.find(FixingRecord, day=self.day)},
            tuple(as_seen_by(trade, ()) for trade in state.find(Trade, day=self.day, kind=apart, annulled=0)),
            tuple(recent),
            self._events(state),
            self._notices(state),
        )

    def _quotes(self, state: State) -> tuple[Quote, ...]:
        following, securities = state.calendar.session_after(self.day), state.all(Security)
        return tuple(
            replace(
                q, next_reference=carried(state, securities[q.symbol], q.next_reference, q.day, following)
            )
            for q in state.find(Quote, day=self.day)
        )

    def _events(self, state: State) -> tuple[Event, ...]:
        """Those declared by that day and still to come."""
        coming = state.find(Event, applied=None) + state.find(Event, applied__from=self.day + ONE_DAY)
        known = (event for event in coming if event.declared.date() <= self.day)
        return tuple(sorted(known, key=lambda event: (event.ex_date, event.number)))

    def _notices(self, state: State) -> tuple[Message, ...]:
        """A notice given between two sessions is filed with the first, whose bulletin was out already."""
        before = state.one(Session, day__to=self.day - ONE_DAY)
        since = closing_entry(state, before)
        found = state.find(
            Message, day=[before.day if before else date.min, self.day], topic=Topic.NOTICE, member=""
        )
        fresh = (notice for notice in found if notice.day == self.day or notice.entry > since)
        return tuple(replace(notice, author="") for notice in fresh)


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
        orders = kept.orders if kept else ()
        return StatementView(
            tuple(order for order in orders if order.session == self.day),
            tuple(order for order in orders if order.status is OrderStatus.OPEN),
        )


def orders_of(state: State, day: date, members: list[str]) -> list[Order]:
    """The orders that took their rank in this session."""
    entered = state.open_orders(session=day, member=members) + state.find(
        Order, ended__from=day, session=day, member=members
    )
    return sorted(entered, key=lambda order: order.sequence)
