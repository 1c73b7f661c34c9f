"""A real book on a simulated clock, and short words to trade in it."""

import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, date, datetime
from decimal import Decimal
from pathlib import Path

import pytest

from station.exchange.audit import audit_book
from station.exchange.desk import LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.fixings import Decisions, Fixings
from station.exchange.market_views import MarketWatch
from station.exchange.orders import AmendOrder, CancelOrder, EnterOrder, OneOrder, Register, Terms
from station.exchange.records import Member, Purpose
from station.exchange.settings import Found
from station.exchange.suspensions import Resume, Suspend
from station.exchange.trades import Trades
from station.files.rulebooks import load_rulebook
from station.market.bonds import Bond
from station.market.numbers import ONE
from station.market.refusal import Refusal
from station.market.securities import Security
from station.market.terms import Origin, Side
from station.rehearsal.cast import OFFICIAL, SUPERVISOR, Cast, users_for
from station.rehearsal.clock import SimulatedClock

ROOT = Path(__file__).parent.parent
STATION = [sys.executable, "-m", "station"]
RULEBOOKS = ["brvm-1998", "brvm-2013", "sgbv", "dsx", "bvmac"]
START = datetime(2026, 6, 1, 6, tzinfo=UTC)  # a Monday
MEMBERS = (Member("A", "Alpha", "Nord"), Member("B", "Bêta", "Sud"), Member("C", "Gamma", "Nord"))


def price(figure):
    """`price(1000)` or `price("99.5")`, in the book's own unit. It serves for amounts and percentages too."""
    return None if figure is None else int(Decimal(str(figure)) * ONE)


def equity(symbol="AAA", reference=1000, **fields):
    return Security(symbol, symbol, price(reference), **fields)


def bond(
    symbol="OBL", reference=100, nominal=10_000, rate=6, frequency=1, maturity=date(2030, 3, 15), **terms
):
    terms = Bond(price(nominal), price(rate), frequency, maturity, **terms)
    return Security(symbol, symbol, price(reference), bond=terms)


@contextmanager
def refused(code, article=None):
    with pytest.raises(Refusal) as caught:
        yield caught
    assert caught.value.code == code, caught.value.message
    assert article in (None, caught.value.article)


def run_station(*arguments, **options):
    """The command line, in a process of its own."""
    command = [*STATION, *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False, **options)


class Floor:
    """Members A, B and C, and the equity AAA at 1 000. A buys and B sells unless told otherwise.

    Prices go in as plain figures and orders are named by their id. `holidays=None` takes the country's.
    """

    def __init__(
        self, path, rules="sgbv", securities=None, members=MEMBERS, holidays=(), purpose=Purpose.REHEARSAL
    ):
        rules = load_rulebook(rules) if isinstance(rules, str) else rules
        securities = (equity(),) if securities is None else tuple(securities)
        self.path, self.clock, self.users = path, SimulatedClock(START), users_for(members)
        found = Found("test", purpose, rules.text, self.users, "", members, securities, holidays)
        self._attach(Exchange.create(path, found, OFFICIAL, rules, self.clock))

    def _attach(self, exchange):
        self.exchange = exchange
        self.cast = Cast(self.new_desk, self.users, self.clock)

    def restart(self):
        """Close the book and open it again, so that only the disk remembers."""
        self.exchange.close()
        self._attach(Exchange.open(self.path, self.clock))

    def new_desk(self):
        return LocalDesk(self.exchange, "test")

    @property
    def official(self):
        return self.cast.official

    @property
    def supervisor(self):
        return self.cast.desk(SUPERVISOR.login)

    @property
    def branch(self):
        """The branch that serves A and C."""
        return self.cast.desk("antenne-1")

    def member(self, code):
        return self.cast.negotiator(code)

    @property
    def standing(self):
        return self.cast.standing()

    @property
    def day(self):
        return self.standing.day

    @property
    def head(self):
        return self.exchange.book.head()

    def open(self, day=None):
        """Open the next session, or that of `day`, and go to order entry."""
        self.cast.open(day or self.standing.next_day)
        return self

    def next_phase(self):
        self.cast.next_phase()

    def go_to(self, activity):
        self.cast.go_to(activity)

    def fix(self, symbol="AAA", **decisions):
        """Approve the sheets, publish the next fixing, and give one security's outcome."""
        self.cast.fix(Decisions(**decisions))
        return self.outcome(symbol)

    def close(self):
        """Run through the phases left, a fixing still due included, and close the session."""
        return self.cast.close()

    def next_session(self, day=None):
        self.close()
        return self.open(day)

    def enter(self, member, side, quantity, limit=None, symbol="AAA", origin=Origin.CLIENT, **terms):
        entry = EnterOrder(member, symbol, side, Terms(quantity, price(limit), **terms), origin)
        return self.member(member).submit(entry).subject

    def buy(self, quantity, limit=None, member="A", **terms):
        return self.enter(member, Side.BUY, quantity, limit, **terms)

    def sell(self, quantity, limit=None, member="B", **terms):
        return self.enter(member, Side.SELL, quantity, limit, **terms)

    def cross(self, quantity=100, limit=1000, **terms):
        return self.buy(quantity, limit, **terms), self.sell(quantity, limit, **terms)

    def amend(self, order_id, **changes):
        order = self.order(order_id)
        if "limit" in changes:
            changes["limit"] = price(changes["limit"])
        terms = Terms(**vars(Terms.of(order)) | changes)
        return self.member(order.member).submit(AmendOrder(order_id, terms))

    def cancel(self, order_id):
        return self.member(self.order(order_id).member).submit(CancelOrder(order_id))

    def set_suspended(self, suspended, symbol="AAA", reason="Information attendue"):
        return self.cast.decide((Suspend if suspended else Resume)(symbol, reason))

    def order(self, order_id):
        return self.official.ask(OneOrder(order_id))

    def resting(self):
        """What remains of each open order."""
        return {order.id: order.quantity for order in self.official.ask(Register())}

    def trades(self, day=None):
        return self.official.ask(Trades(day or self.day))

    def deals(self):
        """The session's trades as (buy order, sell order, quantity, plain price)."""
        return [(t.buying.order, t.selling.order, t.quantity, Decimal(t.price) / ONE) for t in self.trades()]

    def outcome(self, symbol="AAA"):
        """The session's latest fixing of this security, if any."""
        outcomes = {record.symbol: record.outcome for record in self.official.ask(Fixings(self.day))}
        return outcomes.get(symbol)

    def watch(self, symbol="AAA", desk=None):
        lines = (desk or self.official).ask(MarketWatch())
        return next(line for line in lines if line.security.symbol == symbol)

    def thresholds(self, symbol="AAA"):
        """(low, reference, high), as plain figures."""
        grid = self.watch(symbol).grid
        return tuple(Decimal(figure) / ONE for figure in (grid.low, grid.reference, grid.high))

    def audit(self):
        return audit_book(self.path)
