"""The search for the fixing price. It visits each limit once and never walks tick by tick."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

from station.market.numbers import Price
from station.market.order_book import Totals
from station.market.outcome import Rule, Step
from station.market.rulebook import Candidates, LastResort, Rulebook
from station.market.securities import Grid
from station.market.terms import Side


class Stretch(NamedTuple):
    """Consecutive candidate prices that share one demand and one supply."""

    low: Price
    high: Price
    demand: int
    supply: int

    @property
    def volume(self) -> int:
        return min(self.demand, self.supply)

    @property
    def surplus(self) -> int:
        return abs(self.demand - self.supply)

    def only(self, price: Price) -> "Stretch":
        return Stretch(price, price, self.demand, self.supply)


class Curves:
    """Demand and supply at any price."""

    def __init__(self, totals: Totals):
        self.totals = totals
        buys, sells = totals[Side.BUY], totals[Side.SELL]
        self.limits = sorted(limit for limit in buys.keys() | sells.keys() if limit is not None)
        self._demand = list(accumulate((buys[p] for p in reversed(self.limits)), initial=buys[None]))[::-1]
        self._supply = list(accumulate((sells[p] for p in self.limits), initial=sells[None]))

    def demand(self, price: Price) -> int:
        return self._demand[bisect_left(self.limits, price)]

    def supply(self, price: Price) -> int:
        return self._supply[bisect_right(self.limits, price)]

    def better(self, side: Side, price: Price) -> int:
        """The unpriced titles and those limited strictly better than `price`."""
        return self.demand(price + 1) if side is Side.BUY else self.supply(price - 1)

    def at(self, low: Price, high: Price | None = None) -> Stretch:
        return Stretch(low, high or low, self.demand(low), self.supply(low))


def find_price(curves: Curves, grid: Grid, rules: Rulebook) -> tuple[Stretch | None, list[Step]]:
    """The price that the rulebook's steps leave, or None when nothing can trade."""
    left = _candidates(curves, grid, rules.fixing.candidates)
    volume = max((stretch.volume for stretch in left), default=0)
    if not volume:
        return None, []
    left = [stretch for stretch in left if stretch.volume == volume]
    if rules.fixing.prefer_within_thresholds:
        left = [stretch for stretch in left if grid.within(stretch.low)] or left
    steps = [Step(Rule.MAX_VOLUME, rules.articles.max_volume, left[0].low, left[-1].high, volume)]
    for rule, key, keep in _tie_breaks(rules):
        if left[0].low == left[-1].high:
            break
        left = keep(left, curves, grid)
        steps.append(Step(rule, rules.article(f"fixing.{key}"), left[0].low, left[-1].high, left[0].surplus))
    return left[0], steps


def _candidates(curves: Curves, grid: Grid, policy: Candidates) -> list[Stretch]:
    if policy is Candidates.LIMITS:
        at_limits = [curves.at(limit) for limit in curves.limits]
        volume = max((stretch.volume for stretch in at_limits), default=0)
        if any(stretch.volume == volume and grid.within(stretch.low) for stretch in at_limits):
            return at_limits
        return sorted({*at_limits, curves.at(grid.reference)})
    # Nothing changes past the last limit, threshold and reference, so one tick more stands for the rest.
    marks = [*curves.limits, *filter(None, (grid.low, grid.high))]
    end = grid.ceiling(max([grid.reference, *marks])) + 2 * grid.tick
    cuts = {grid.tick}
    for mark in marks:
        cuts.update((grid.ceiling(mark), grid.floor(mark) + grid.tick))
    starts = sorted(cuts)
    stretches = [
        curves.at(low, after - grid.tick) for low, after in zip(starts, [*starts[1:], end], strict=True)
    ]
    if policy is Candidates.TICKS_WITHIN_THRESHOLDS:
        return [stretch for stretch in stretches if grid.within(stretch.low)]
    return stretches


TieBreak = Callable[[list[Stretch], Curves, Grid], list[Stretch]]


def _tie_breaks(rules: Rulebook) -> list[tuple[Rule, str, TieBreak]]:
    optional: list[tuple[Rule, TieBreak]] = [
        (Rule.MIN_SURPLUS, _smallest_surplus),
        (Rule.SURPLUS_SIDE, _against_surplus),
        (Rule.BETTER_LIMITS, _serving_better_limits),
        (Rule.NEAREST_REFERENCE, _nearest_reference),
    ]
    chosen = [(rule, rule.value, keep) for rule, keep in optional if getattr(rules.fixing, rule)]
    if rules.fixing.last_resort is LastResort.HIGHEST:
        return [*chosen, (Rule.HIGHEST, "last_resort", lambda left, *_: [left[-1].only(left[-1].high)])]
    return [*chosen, (Rule.LOWEST, "last_resort", lambda left, *_: [left[0].only(left[0].low)])]


def _smallest_surplus(left: list[Stretch], curves: Curves, grid: Grid) -> list[Stretch]:
    smallest = min(stretch.surplus for stretch in left)
    return [stretch for stretch in left if stretch.surplus == smallest]


def _against_surplus(left: list[Stretch], curves: Curves, grid: Grid) -> list[Stretch]:
    """Past every limit only market orders make the surplus, and no price would absorb it."""
    if curves.limits:
        if all(s.demand > s.supply for s in left) and left[-1].high <= curves.limits[-1]:
            return [left[-1].only(left[-1].high)]
        if all(s.demand < s.supply for s in left) and left[0].low >= curves.limits[0]:
            return [left[0].only(left[0].low)]
    return left


def _serving_better_limits(left: list[Stretch], curves: Curves, grid: Grid) -> list[Stretch]:
    return [s for s in left if all(curves.better(side, s.low) <= s.volume for side in Side)] or left


def _nearest_reference(left: list[Stretch], curves: Curves, grid: Grid) -> list[Stretch]:
    around = (grid.floor(grid.reference), grid.ceiling(grid.reference))
    points = sorted({s.only(max(s.low, min(s.high, price))) for s in left for price in around})
    nearest = min(abs(point.low - grid.reference) for point in points)
    return [point for point in points if abs(point.low - grid.reference) == nearest]
