"""Builds the demo: a few weeks of sessions that end at real prices, then a session with orders waiting."""

import tomllib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path
from random import Random

from station.exchange.desk import LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.orders import EnterOrder, Terms
from station.exchange.public_holidays import public_holidays
from station.exchange.records import Purpose
from station.market.calendar import ONE_DAY, Calendar
from station.market.numbers import ONE, Price
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.securities import Security, grid_of
from station.market.terms import Origin, Side, Validity
from station.paths import RESOURCES
from station.rehearsal.cast import OFFICIAL, Cast
from station.rehearsal.clock import SimulatedClock
from station.rehearsal.scenario import Step
from station.rehearsal.setup import founding

PAST = timedelta(weeks=3)

Ladder = Sequence[tuple[int, int]]  # one side's orders: steps beyond the likely price, and weight
# The same volume trades over a range of prices, so the tie-breaks decide and the rulebooks part.
_DEBATABLE: dict[Side, Ladder] = {
    Side.BUY: ((3, 14), (-5, 3), (-7, 5)),
    Side.SELL: ((3, 4), (2, 4), (-5, 4), (-7, 5)),
}


@dataclass(frozen=True)
class Demo:
    exchange: Exchange
    cast: Cast
    first_login: str


def build_demo(folder: Path, rules: Rulebook, today: date) -> Demo:
    found = founding(Step(_listing(rules)), rules, Purpose.DEMO)
    days = _session_days(rules, today)
    random = Random(1)
    paths = {
        security.symbol: _price_path(security, rules, len(days), random) for security in found.securities
    }
    securities = tuple(
        replace(security, reference=paths[security.symbol][0]) for security in found.securities
    )
    clock = SimulatedClock()
    exchange = Exchange.create(
        folder / "demo.db", replace(found, securities=securities), OFFICIAL, rules, clock
    )
    cast = Cast(lambda: LocalDesk(exchange, "démonstration"), found.users, clock)
    members = [member.code for member in found.members]
    for position, day in enumerate(days, 1):
        cast.open(day)
        for rank, security in enumerate(securities):
            path, last = paths[security.symbol], day == days[-1]
            # On the last day one security finds no match, so that the demo shows that too.
            crossing = rank != 1 if last else path[position] != path[position - 1]
            ladders = _DEBATABLE if last and rank == 2 else _ladders(crossing, last)
            _enter_orders(cast, rules, security, path[position], members, random, ladders, last)
        if day != days[-1]:
            cast.close()
    clock.run()
    return Demo(exchange, cast, found.users[1].login)


def _listing(rules: Rulebook) -> dict[str, object]:
    """A venue without a demo of its own borrows the first one's securities."""
    files = sorted((RESOURCES / "demo").glob("*.toml"))
    own = next((file for file in files if file.stem == rules.venue.short_name.lower()), files[0])
    listing = tomllib.loads(own.read_text(encoding="utf-8"))
    for security in listing["securities"]:
        if security.get("compartment") not in rules.venue.compartments:
            security.pop("compartment", None)
    return listing


def _session_days(rules: Rulebook, today: date) -> list[date]:
    calendar = Calendar(rules.calendar, lambda day: day in public_holidays(rules.calendar.country, day.year))
    days = [calendar.session_after(today - PAST - ONE_DAY)]
    while days[-1] < today:
        days.append(calendar.session_after(days[-1]))
    return days


def _price_path(security: Security, rules: Rulebook, sessions: int, random: Random) -> list[Price]:
    """The reference before each session, walked back from the real price, then today's likely price."""
    step = _step(security, rules)
    path = [grid_of(security, rules).floor(security.reference)]
    while len(path) < sessions:
        path.insert(0, max(step, path[0] + step * random.choice((-2, -1, -1, 0, 0, 1, 2))))
    return [*path, path[-1] + step * random.choice((-1, 1))]


def _step(security: Security, rules: Rulebook) -> Price:
    grid = grid_of(security, rules)
    return max(
        grid.tick, grid.floor(((grid.high or security.reference * 11 // 10) - security.reference) // 12)
    )


def _ladders(crossing: bool, deep: bool) -> dict[Side, Ladder]:
    """A large order on each side holds the fixing at the likely price; the others give the curves their steps."""
    ladder = [(0, 8), (1, 2), *[(3, 1)] * deep] * crossing + [(-2, 3), (-4, 4), (-7, 5)] * deep
    return dict.fromkeys(Side, ladder)


def _enter_orders(
    cast: Cast,
    rules: Rulebook,
    security: Security,
    price: Price,
    members: Sequence[str],
    random: Random,
    ladders: Mapping[Side, Ladder],
    deep: bool,
) -> None:
    step = _step(security, rules)
    size = rules.orders.lot * (5 if security.bond or security.reference > 5000 * ONE else 50)
    lasting = [
        validity for validity in rules.validities.offered() if validity not in (Validity.DAY, Validity.DATED)
    ]
    for side, sign in ((Side.BUY, 1), (Side.SELL, -1)):
        for steps, weight in ladders[side]:
            validity = random.choice(lasting) if lasting and steps < -2 else None
            house = random.random() < 0.2
            client = "" if house else f"C-{random.randrange(1000, 9999)}"
            quantity = size * (weight + random.randrange(3)) if deep or steps else size * (weight + 2)
            terms = Terms(quantity, price + sign * steps * step, validity=validity, client=client)
            member = random.choice(members)
            cast.clock.advance(random.randrange(2, 9))
            # A venue's own rules may turn down a made-up order.
            with suppress(Refusal):
                order = EnterOrder(
                    member, security.symbol, side, terms, Origin.HOUSE if house else Origin.CLIENT
                )
                cast.negotiator(member).submit(order)
