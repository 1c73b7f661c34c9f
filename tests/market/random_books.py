"""Seeded books, written for the twins and translated for the product."""

import random
from dataclasses import dataclass
from fractions import Fraction

from station.market.box import drawn
from station.market.fixing import Choices
from station.market.order_book import OrderBook
from station.market.orders import Order
from station.market.securities import Security, grid_of
from station.market.terms import Condition, Origin, Side
from tests.market.examples import rulebook
from tests.market.twin import Line, Market

# Taken from the table of the venues, so that a wrong rulebook file shows as a disagreement.
TICK_AND_BAND = {
    "brvm-1998": (50_000, Fraction(75, 1000)),
    "brvm-2013": (50_000, Fraction(75, 1000)),
    "sgbv": (10_000, Fraction(5, 100)),
    "dsx": (10_000, Fraction(10, 100)),
    "bvmac": (10_000, Fraction(10, 100)),
}


@dataclass(frozen=True)
class Case:
    seed: int
    market: Market
    lines: tuple[Line, ...]
    box: bool = False
    reduce: bool = False
    confirmed: bool = True

    def __str__(self):
        head = f"seed {self.seed}, {self.market}, box {self.box}, {self.choices}"
        return "\n".join([head, *map(str, self.lines)])

    @property
    def rules(self):
        settings = ["prices.equity_band = none"] if self.market.band is None else []
        return rulebook(self.market.venue, *settings)

    @property
    def grid(self):
        return grid_of(Security("ACT", "Action", self.market.reference), self.rules)

    @property
    def choices(self):
        return Choices(reduce=self.reduce, confirmed=self.confirmed, simultaneous=self.box)

    @property
    def book(self):
        orders = [order_of(line) for line in self.lines]
        if self.box:
            orders = drawn(orders, {order.id: str(order.id) for order in orders})
        return OrderBook(self.rules.fixing.service, orders)


def order_of(line):
    condition = Condition.MINIMUM if line.minimum else Condition.NONE
    return Order(
        line.id,
        line.time,
        Side(line.side),
        line.quantity,
        line.limit,
        Origin.CLIENT if line.client else Origin.HOUSE,
        Condition.ALL_OR_NONE if line.all_or_none else condition,
        line.minimum,
        line.best_limit,
    )


def random_market(dice, venue):
    tick, band = TICK_AND_BAND[venue]
    off_tick = dice.choice([0, 0, 0, tick // 2, tick // 5, tick * 4 // 5])
    return Market(venue, dice.randint(40, 70) * tick + off_tick, tick, None if dice.random() < 0.1 else band)


def random_lines(dice, market, size):
    """Few prices and round quantities make the ties that the later steps exist for."""
    middle = market.reference // market.tick + dice.choice([0, 0, 0, 0, -5, 5])
    spread = dice.choice([1, 2, 4, 8])
    quantities = dice.choice([(10,), (10, 20, 30), range(1, 8), range(1, 60)])
    unpriced = dice.choice([0, 0.15, 0.5])
    conditional = dice.choice([0, 0.2, 0.6]) if market.venue not in ("dsx", "bvmac") else 0
    lines = []
    # Identifiers and times are shuffled apart: an amended order keeps one and renews the other.
    for number, time in enumerate(dice.sample(range(1, size + 1), size), 1):
        stray = dice.random() < 0.08
        ticks = dice.choice([1, 2, 20, 90, 120]) if stray else middle + dice.randint(-spread, spread)
        limit = None if dice.random() < unpriced else ticks * market.tick
        quantity = dice.choice(quantities)
        has_condition = dice.random() < conditional
        has_minimum = has_condition and market.venue == "brvm-2013" and dice.random() < 0.5
        lines.append(
            Line(
                number,
                time,
                dice.choice(["buy", "sell"]),
                quantity,
                limit,
                client=dice.random() < 0.65,
                all_or_none=has_condition and not has_minimum,
                minimum=dice.randint(1, quantity) if has_minimum else 0,
                best_limit=limit is None and market.venue == "brvm-2013" and dice.random() < 0.4,
            )
        )
    return tuple(lines)


def random_case(venue, seed):
    dice = random.Random(f"{venue} {seed}")
    market = random_market(dice, venue)
    lines = random_lines(dice, market, dice.randint(0, dice.choice([11, 11, 11, 50])))
    return Case(
        seed,
        market,
        lines,
        box=dice.random() < 0.25,
        reduce=dice.random() < 0.4,
        confirmed=dice.random() < 0.7,
    )


def random_arrival(seed):
    """A brvm-2013 book, an incoming order, and the session's last price if there is one."""
    dice = random.Random(seed)
    market = random_market(dice, "brvm-2013")
    incoming, *resting = random_lines(dice, market, dice.randint(1, 10))
    last_price = dice.choice([None, (market.reference // market.tick + dice.randint(-2, 2)) * market.tick])
    return Case(seed, market, tuple(resting)), incoming, last_price
