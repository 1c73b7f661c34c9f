"""A listed security, the prices that it may take, and what a title is worth."""

from dataclasses import dataclass, replace
from datetime import date, datetime

from station.market.bonds import Bond
from station.market.numbers import (
    DECIMALS,
    WHOLE,
    Money,
    Percent,
    Price,
    divide_up,
    figure,
    plain,
    round_half_up,
)
from station.market.refusal import Refusal
from station.market.rulebook import AccrueTo, Rounding, Rulebook
from station.market.terms import Feature, Kind, MeasureKind, Quotation


@dataclass(frozen=True)
class Measure:
    """Without `until`, it lasts until an official lifts it."""

    kind: MeasureKind
    until: datetime | None = None


@dataclass(frozen=True)
class Security:
    """`tick`, `band` and `lot` are None where the rulebook's own apply."""

    symbol: str
    name: str
    reference: Price
    isin: str = ""
    compartment: str = ""
    group: str = ""
    tick: Price | None = None
    band: Percent | None = None
    lot: int | None = None
    bond: Bond | None = None
    listed: bool = True
    parent: str = ""  # the ordinary share of which this is a secondary line
    provider: str = ""  # the member named to provide liquidity
    measures: tuple[Measure, ...] = ()
    barred: tuple[Feature, ...] = ()
    purge_on: date | None = None
    idle_sessions: int = 0
    widenings: int = 0

    def under(self, *kinds: MeasureKind) -> MeasureKind | None:
        for measure in self.measures:
            if measure.kind in kinds:
                return measure.kind
        return None

    @property
    def suspended(self) -> bool:
        """Nothing trades, whatever the measure is called."""
        return self.under(MeasureKind.SUSPENSION, MeasureKind.DEFERRAL, MeasureKind.FREEZE) is not None

    @property
    def kind(self) -> Kind:
        return Kind.BOND if self.bond else Kind.EQUITY

    @property
    def in_per_cent(self) -> bool:
        return self.bond is not None and self.bond.quotation is Quotation.PER_CENT


@dataclass(frozen=True)
class Grid:
    """The prices open to one security in one session. Without a band there are no thresholds."""

    reference: Price
    tick: Price
    low: Price | None
    high: Price | None
    lot: int = 1

    def within(self, price: Price) -> bool:
        return self.low is None or self.high is None or self.low <= price <= self.high

    def floor(self, price: Price) -> Price:
        return price // self.tick * self.tick

    def ceiling(self, price: Price) -> Price:
        return divide_up(price, self.tick) * self.tick

    def clamp(self, price: Price) -> Price:
        return price if self.low is None or self.high is None else max(self.low, min(self.high, price))

    def show(self, price: Price) -> str:
        """A price with as many decimals as the tick has."""
        return figure(price, len(plain(self.tick).partition(".")[2]))

    def check_room(self) -> None:
        if self.low is not None and self.high is not None and self.low > self.high:
            raise Refusal(
                "no_price_in_band",
                "Aucun multiple du pas de {tick} ne tient entre les seuils. Donnez un pas plus fin.",
                field="tick",
                tick=figure(self.tick),
            )

    def check_tick(self, price: Price, article: str, field: str) -> None:
        if price <= 0:
            raise Refusal("bad_price", "Le cours doit être supérieur à zéro.", article=article, field=field)
        if price % self.tick:
            raise Refusal(
                "off_tick",
                "{price} ne respecte pas le pas de cotation de {tick}. Essayez {near}.",
                article=article,
                field=field,
                price=figure(price),
                tick=figure(self.tick),
                near=" / ".join(self.show(p) for p in (self.floor(price), self.ceiling(price)) if p),
            )


def make_grid(reference: Price, tick: Price, band: Percent | None, rounding: Rounding, lot: int = 1) -> Grid:
    if band is None:
        return Grid(reference, tick, None, None, lot)
    lowest, highest = reference * (WHOLE - band), reference * (WHOLE + band)
    if rounding is Rounding.INWARD:
        low, high = divide_up(lowest, WHOLE * tick) * tick, highest // (WHOLE * tick) * tick
    else:
        low, high = round_half_up(lowest, WHOLE, tick), round_half_up(highest, WHOLE, tick)
    return Grid(reference, tick, max(low, tick), high, lot)


def tick_key(security: Security) -> str:
    return "prices.bond_tick" if security.in_per_cent else "prices.equity_tick"


def band_of(security: Security, rules: Rulebook) -> Percent | None:
    """The band in force, widening included."""
    ordinary = security.band or (rules.prices.bond_band if security.bond else rules.prices.equity_band)
    step = rules.widening.bond_step if security.bond else rules.widening.equity_step
    return None if ordinary is None else ordinary + security.widenings * step


def grid_of(security: Security, rules: Rulebook) -> Grid:
    tick = security.tick or (rules.prices.bond_tick if security.in_per_cent else rules.prices.equity_tick)
    lot = security.lot or rules.orders.lot
    return make_grid(security.reference, tick, band_of(security, rules), rules.prices.rounding, lot)


def after_close(security: Security, rules: Rulebook, traded: bool, limits: list[Price]) -> Security:
    """Count a session without a trade, and widen the band when the rulebook says so (sgbv 38)."""
    if traded or not rules.widening.after_sessions:
        return replace(security, idle_sessions=0, widenings=0)
    ordinary = grid_of(replace(security, widenings=0), rules)
    idle = security.idle_sessions + 1
    widens = idle >= rules.widening.after_sessions and not any(map(ordinary.within, limits))
    return replace(security, idle_sessions=idle, widenings=security.widenings + widens)


@dataclass(frozen=True)
class Valuation:
    """Turns a quoted price into money for one session. `nominal` is what a bond's title still owes."""

    decimals: int
    accrued: Money = 0
    nominal: Money = 0
    per_cent: bool = False

    def clean(self, quantity: int, price: Price) -> Money:
        return self._rounded(quantity * self.exact_title(price))

    def full(self, quantity: int, price: Price) -> Money:
        return self._rounded(quantity * (self.exact_title(price) + self.accrued * WHOLE))

    def titles_for(self, amount: Money, price: Price) -> int:
        return amount * WHOLE // (self.exact_title(price) + self.accrued * WHOLE)

    def exact_title(self, price: Price) -> int:
        """One title's clean price times WHOLE, so that nothing is rounded before the end."""
        return price * (self.nominal if self.per_cent else WHOLE)

    def _rounded(self, exact: int) -> Money:
        return round_half_up(exact, WHOLE, 10 ** (DECIMALS - self.decimals))


def valuation_of(security: Security, rules: Rulebook, session: date, settlement: date) -> Valuation:
    if security.bond is None:
        return Valuation(rules.venue.decimals)
    day = session if rules.bonds.accrue_to is AccrueTo.SESSION else settlement
    accrued, nominal = security.bond.accrued(day, rules.bonds), security.bond.nominal_on(day)
    return Valuation(rules.venue.decimals, accrued, nominal, security.in_per_cent)


def isin_is_valid(isin: str) -> bool:
    """ISO 6166: two letters, nine characters and a Luhn check digit."""
    if len(isin) != 12 or not (
        isin.isascii() and isin.isalnum() and isin[:2].isalpha() and isin[-1].isdigit()
    ):
        return False
    digits = "".join(str(int(character, 36)) for character in isin)
    return sum(sum(divmod(int(d) * (1 + i % 2), 10)) for i, d in enumerate(reversed(digits))) % 10 == 0
