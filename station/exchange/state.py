"""The book as commands and queries see it. Memory holds only what a session needs, and all of it can be dropped."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Any, TypeVar

from station.exchange.powers.records import SessionChange
from station.exchange.public_holidays import public_holidays
from station.exchange.records import (
    Connected,
    Counter,
    Credential,
    Holiday,
    Market,
    Member,
    Message,
    Quote,
    RulebookVersion,
    Session,
    Sheet,
    SheetLines,
    Slip,
    Trade,
)
from station.market.box import box_phases
from station.market.calendar import Calendar
from station.market.fixing import halted, set_aside, theoretical
from station.market.order_book import OrderBook
from station.market.orders import Order, OrderStatus
from station.market.outcome import Outcome
from station.market.refusal import Refusal
from station.market.rulebook import Phase, Rulebook
from station.market.rulebook_text import parse_rulebook
from station.market.securities import Grid, Security, Valuation, grid_of, valuation_of
from station.market.terms import MeasureKind
from station.storage.book import Book

R = TypeVar("R")


@dataclass
class Touched:
    """Whose screens the latest changes concern."""

    everything: bool = False
    symbols: set[str] = field(default_factory=set)
    members: set[str] = field(default_factory=set)

    @property
    def any(self) -> bool:
        return self.everything or bool(self.symbols or self.members)

    def note(self, record: Any) -> None:
        kind = type(record)
        if kind is Order or kind is Quote or kind is Trade:
            self.symbols.add(record.symbol)
        if kind is Trade:
            self.members.update((record.buyer, record.seller))
        elif kind in (Order, Message, Sheet, Slip) and record.member:
            self.members.add(record.member)
        elif kind not in (Quote, Counter, Credential, SheetLines):
            self.everything = True


class State:
    def __init__(self, book: Book):
        self.book = book
        self.find = book.find
        self.touched = Touched(everything=True)
        self.connected: dict[int, Connected] = {}
        self.forget()

    def forget(self) -> None:
        """Go back to what the disk holds."""
        self.dirty = False
        self._small: dict[type, dict[Any, Any]] = {}
        self._books: dict[str, OrderBook] = {}
        self._theoretical: dict[str, Outcome] = {}
        self._forget_session()

    def _forget_session(self) -> None:
        """Drop all that is worked out from the session and the rulebook."""
        self._grids: dict[str, tuple[Security, Grid]] = {}
        self._valuations: dict[str, tuple[Security, Valuation]] = {}
        for name, attribute in vars(State).items():
            if isinstance(attribute, cached_property):
                vars(self).pop(name, None)

    def put(self, *records: object) -> None:
        self.dirty = True
        for record in records:
            self.book.put(record)
            self.touched.note(record)
            self._remember(record)

    @contextmanager
    def trial(self) -> Iterator[None]:
        """Whatever is put inside is undone: a preview is the command itself, not a copy of its logic."""
        touched, self.touched = self.touched, Touched()
        try:
            with self.book.transaction(keep=False):
                yield
        finally:
            self.touched = touched
            self.forget()

    def all(self, record: type[R]) -> dict[Any, R]:
        """A small table, by key."""
        if record not in self._small:
            key_of = self.book.tables[record].key_of
            self._small[record] = {key_of(found): found for found in self.find(record)}
        return self._small[record]

    def one(self, record: type[R], /, **where: object) -> R | None:
        return next(iter(self.find(record, newest=1, **where)), None)

    def last_number(self, name: str) -> int:
        counters: dict[str, Counter] = self.all(Counter)
        return counters[name].value if name in counters else 0

    def next_number(self, name: str, how_many: int = 1) -> int:
        """The first of `how_many` fresh numbers."""
        last, self.dirty = self.last_number(name), True
        counter = self._small[Counter][name] = Counter(name, last + how_many)
        self.book.put(counter)
        return last + 1

    @property
    def market(self) -> Market:
        return next(iter(self.all(Market).values()))

    @property
    def rulebook_version(self) -> int:
        return len(self.all(RulebookVersion))

    @cached_property
    def rules(self) -> Rulebook:
        return parse_rulebook(self.all(RulebookVersion)[self.rulebook_version].text)

    def rules_of(self, day: date | None) -> Rulebook:
        """The rulebook that a session ran under."""
        session = self.one(Session, day=day)
        return parse_rulebook(self.all(RulebookVersion)[session.rulebook].text) if session else self.rules

    def country_holidays(self, year: int) -> dict[date, str]:
        return public_holidays(self.rules.calendar.country if self.market.public_holidays else "", year)

    @property
    def calendar(self) -> Calendar:
        def is_holiday(day: date) -> bool:
            corrected = self.all(Holiday).get(day)
            return corrected.closed if corrected else day in self.country_holidays(day.year)

        return Calendar(
            self.rules.calendar,
            is_holiday,
            {day: change.held for day, change in self.all(SessionChange).items()},
        )

    @cached_property
    def latest_session(self) -> Session | None:
        return self.one(Session)

    @cached_property
    def open_session(self) -> Session | None:
        session = self.latest_session
        return session if session and not session.closed else None

    @cached_property
    def session(self) -> Session:
        if session := self.open_session:
            return session
        raise Refusal(
            "no_session",
            "Aucune séance n’est ouverte. Un officiel doit d’abord l’ouvrir.",
            article=self.rules.phases[0].article,
        )

    @property
    def phases(self) -> tuple[Phase, ...]:
        return box_phases(self.rules) if self.in_box else self.rules.phases

    @property
    def phase_mark(self) -> str:
        return self.latest_session.phase_mark if self.latest_session else "closed"

    @cached_property
    def in_box(self) -> bool:
        return self.open_session is not None and self.session.box

    @cached_property
    def phase(self) -> Phase:
        return self.phases[self.session.phase]

    def member(self, code: str, field: str = "member") -> Member:
        member: Member | None = self.all(Member).get(code)
        if member is None or not member.active:
            raise Refusal(
                "unknown_member",
                "« {code} » n’est pas un membre actif de ce marché. Vérifiez son code.",
                article=self.rules.articles.own_orders,
                field=field,
                code=code,
            )
        return member

    def securities(self) -> list[Security]:
        return [security for _, security in sorted(self.all(Security).items()) if security.listed]

    def security(self, symbol: str) -> Security:
        security: Security | None = self.all(Security).get(symbol)
        if security is None or not security.listed:
            raise Refusal(
                "unknown_security",
                "« {symbol} » n’est pas inscrite à la cote. Vérifiez le symbole.",
                article=self.rules.articles.order_content,
                field="symbol",
                symbol=symbol,
            )
        return security

    def grid(self, security: Security) -> Grid:
        known = self._grids.get(security.symbol)
        if known is None or known[0] is not security:
            known = self._grids[security.symbol] = security, grid_of(security, self.rules)
        return known[1]

    def valuation(self, security: Security) -> Valuation:
        known = self._valuations.get(security.symbol)
        if known is None or known[0] is not security:
            valuation = valuation_of(security, self.rules, self.session.day, self.session.settles)
            known = self._valuations[security.symbol] = security, valuation
        return known[1]

    def matured(self, security: Security) -> bool:
        """A bond stops trading once a trade would settle on or after its maturity."""
        session = self.open_session
        return bool(
            security.bond and security.bond.final and session and security.bond.maturity <= session.settles
        )

    def is_halted(self, security: Security) -> bool:
        return security.suspended or self.matured(security)

    def in_session(self, security: Security) -> bool:
        """An extraordinary session may be for some securities only."""
        return not self.session.only or security.symbol in self.session.only

    def quote(self, security: Security) -> Quote:
        day = self.session.day
        found = self.one(Quote, day=day, symbol=security.symbol)
        return found or Quote(day, security.symbol, self.grid(security), security.reference)

    def open_orders(self, **where: Any) -> list[Order]:
        return self.find(Order, ended=None, **where)

    def order_book(self, symbol: str) -> OrderBook:
        if symbol not in self._books:
            self._books[symbol] = self.make_book(filter(self._takes_part, self.open_orders(symbol=symbol)))
        return self._books[symbol]

    def make_book(self, orders: Iterable[Order]) -> OrderBook:
        return OrderBook(self.rules.fixing.service, orders)

    def theoretical(self, security: Security) -> Outcome:
        if self.is_halted(security):
            return halted(self.grid(security), self.rules)
        if security.under(MeasureKind.PRICE_ASIDE):
            return set_aside(self.order_book(security.symbol), self.grid(security), self.rules)
        if security.symbol not in self._theoretical:
            book = self.order_book(security.symbol)
            self._theoretical[security.symbol] = theoretical(book, self.grid(security), self.rules)
        return self._theoretical[security.symbol]

    def _takes_part(self, order: Order) -> bool:
        """In a box session, only what a form presents takes part (II-D 6)."""
        return (
            order.status is OrderStatus.OPEN
            and not (order.aside or order.unconfirmed)
            and bool(order.form) == self.in_box
        )

    def _remember(self, record: Any) -> None:
        kind = type(record)
        if kind is Order:
            self._theoretical.pop(record.symbol, None)
            if (book := self._books.get(record.symbol)) is not None:
                book.discard(record.id)
                if self._takes_part(record):
                    book.add(record)
        elif kind is Session:
            if record.box or self.in_box:
                self._books, self._theoretical = {}, {}
            self._forget_session()
        elif kind is Security:
            self._theoretical.pop(record.symbol, None)
        elif kind is RulebookVersion:
            self._books, self._theoretical = {}, {}
            self._forget_session()
        if kind in self._small:
            self._small[kind][self.book.tables[kind].key_of(record)] = record
