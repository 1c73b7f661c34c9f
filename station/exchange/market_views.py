"""Market data. Nothing here names a member."""

from dataclasses import dataclass
from datetime import date

from station.exchange.checks import allows
from station.exchange.records import FixingRecord, Quote, Trade
from station.exchange.requests import OVERSEERS, Actor, Query
from station.exchange.state import State
from station.exchange.trades import as_seen_by
from station.market.comparison import Verdict, compare
from station.market.fixing import taking_part
from station.market.market_data import Level, SheetRow, by_limit, by_order, market_sheet, masked
from station.market.numbers import Price
from station.market.outcome import Outcome
from station.market.rulebook_text import parse_rulebook
from station.market.securities import Grid, Security, Valuation, valuation_of
from station.market.terms import Activity, Side

BEST_LIMITS = 5  # bvmac 5.3
MOST_LINES = 100


@dataclass(frozen=True)
class WatchLine:
    """`outcome` is theoretical while a fixing is being prepared, and else the last one published."""

    security: Security
    grid: Grid
    valuation: Valuation
    quote: Quote | None
    outcome: Outcome | None
    theoretical: bool
    halted: bool
    bid: Level | None
    offer: Level | None


@dataclass(frozen=True)
class MarketWatch(Query[tuple[WatchLine, ...]]):
    def read(self, state: State, by: Actor) -> tuple[WatchLine, ...]:
        return watch_lines(state, state.securities(), by.user.role in OVERSEERS, by.now.date())


def watch_lines(
    state: State, securities: list[Security], oversees: bool, today: date
) -> tuple[WatchLine, ...]:
    session = state.open_session
    quotes = {quote.symbol: quote for quote in state.find(Quote, day=session.day)} if session else {}
    fixings = state.find(FixingRecord, day=session.day) if session and session.round else []
    published = {fixing.symbol: fixing.outcome for fixing in fixings}
    lines = []
    for security in securities:
        quote = quotes.get(security.symbol)
        forming = _price_is_forming(state, security, quote)
        outcome = state.theoretical(security) if forming else published.get(security.symbol)
        book, shown = state.order_book(security.symbol), _masking_price(state, security, quote, oversees)
        bid, offer = (next(iter(by_limit(book, side, shown, 1)[::-1]), None) for side in Side)
        value = state.valuation(security) if session else valuation_of(security, state.rules, today, today)
        halted = state.is_halted(security)
        lines.append(
            WatchLine(security, state.grid(security), value, quote, outcome, forming, halted, bid, offer)
        )
    return tuple(lines)


@dataclass(frozen=True)
class DepthView:
    symbol: str
    limits: dict[Side, tuple[Level, ...]]
    orders: dict[Side, tuple[Level, ...]]
    sheet: tuple[SheetRow, ...]
    trades: tuple[Trade, ...]


@dataclass(frozen=True)
class Depth(Query[DepthView]):
    symbol: str

    def read(self, state: State, by: Actor) -> DepthView:
        security, session = state.security(self.symbol), state.latest_session
        book = state.order_book(self.symbol)
        shown = _masking_price(
            state, security, state.quote(security) if state.open_session else None, by.user.role in OVERSEERS
        )
        curves = taking_part(book, state.grid(security), state.rules)
        trades = state.find(Trade, newest=MOST_LINES, day=session.day, symbol=self.symbol) if session else []
        return DepthView(
            self.symbol,
            {side: by_limit(book, side, shown, BEST_LIMITS) for side in Side},
            {side: by_order(book, side, shown, MOST_LINES) for side in Side},
            market_sheet(masked(curves, shown) if shown else curves),
            tuple(as_seen_by(trade, ()) for trade in trades),
        )


@dataclass(frozen=True)
class Quotes(Query[tuple[Quote, ...]]):
    day: date

    def read(self, state: State, by: Actor) -> tuple[Quote, ...]:
        return tuple(state.find(Quote, day=self.day))


@dataclass(frozen=True)
class CompareRulebooks(Query[tuple[Verdict, ...]]):
    """A security's book under the market's own rulebook, then under each of the others."""

    roles = OVERSEERS
    symbol: str
    rulebooks: tuple[str, ...]

    def read(self, state: State, by: Actor) -> tuple[Verdict, ...]:
        security = state.security(self.symbol)
        others = [
            rules
            for rules in map(parse_rulebook, self.rulebooks)
            if rules.venue.name != state.rules.venue.name
        ]
        orders = list(state.order_book(self.symbol))
        names = {order.id: f"n° {order.number}" for order in orders}
        return compare(orders, names, security, [state.rules, *others], state.grid(security).tick)


def _price_is_forming(state: State, security: Security, quote: Quote | None) -> bool:
    """True while the book waits for a fixing of this session."""
    session = state.open_session
    if session is None or session.fixed:
        return False
    if allows(state, Activity.CONTINUOUS, security):
        return bool(quote and quote.reserved)
    coming = state.phases[session.phase :]
    return any(Activity.FIXING in phase.allows and phase.covers(security.group) for phase in coming)


def _masking_price(state: State, security: Security, quote: Quote | None, oversees: bool) -> Price | None:
    """Members see better limits at the theoretical price (bvmac 5.2); those who oversee see them as entered."""
    if oversees or not _price_is_forming(state, security, quote):
        return None
    return state.theoretical(security).price
