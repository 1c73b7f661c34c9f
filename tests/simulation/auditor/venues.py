"""What the regulations say of each venue, restated so that a slip in a rulebook file shows too."""

from dataclasses import dataclass
from fractions import Fraction

UNIT = 10_000  # the book counts prices, amounts and percentages in ten-thousandths


@dataclass(frozen=True)
class Venue:
    """Ticks and bands are an equity's, then a bond's."""

    service: tuple
    ticks: tuple
    bands: tuple
    decimals: int = 0
    lowering_keeps_rank: bool = True
    accrues_by_period: bool = False
    conditions_in_fixing: bool = True
    stale_limits_in_fixing: bool = True


_BRVM = {
    "ticks": ("5", "0.1"),
    "bands": ("7.5", "7.5"),
    "lowering_keeps_rank": False,
    "accrues_by_period": True,
}
VENUES = {
    "brvm-1998": Venue(("regular", "price", "client"), **_BRVM),
    "brvm-2013": Venue(("price", "client"), conditions_in_fixing=False, **_BRVM),
    "sgbv": Venue(("regular", "client", "price"), ("1", "0.1"), ("5", "1"), 2, stale_limits_in_fixing=False),
    "dsx": Venue(("price",), ("1", "0.01"), ("10", "3")),
    "bvmac": Venue(("price",), ("1", "0.01"), ("10", "6")),
}


def venue_of(entry):
    return VENUES[entry.rulebook["venue"]["name"]]


def units(figure):
    return int(Fraction(figure) * UNIT)
