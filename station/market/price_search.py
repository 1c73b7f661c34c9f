"""The search for the fixing price. It looks only around the peak of the volume, and never walks tick by tick."""

from bisect import bisect_left
from collections.abc import Callable
from itertools import pairwise

from station.market.curves import Curves, Stretch
from station.market.numbers import Price
from station.market.outcome import Rule, Step
from station.market.rulebook import Candidates, LastResort, Rulebook
from station.market.securities import Grid
from station.market.terms import Side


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
    """Volume rises with the price, then falls. So once both ends of a window give less, the peak is inside it."""
    limits, centre = curves.limits, curves.crossing()
    near = [curves.at(limit).volume for limit in limits[max(0, centre - 1) : centre + 1]]
    if limits and not any(near):
        return []
    bounded = policy is Candidates.TICKS_WITHIN_THRESHOLDS
    if bounded and limits and not grid.within(peak := limits[min(centre, len(limits) - 1)]):
        centre = bisect_left(limits, grid.clamp(peak))
    reach = 2
    while True:
        window = limits[max(0, centre - reach) : centre + reach]
        from_bottom, to_top = centre <= reach, centre + reach >= len(limits)
        found = (
            list(map(curves.at, window))
            if policy is Candidates.LIMITS
            else _ticks(curves, grid, window, from_bottom, to_top)
        )
        if bounded:
            from_bottom = from_bottom or window[0] < grid.clamp(window[0])
            to_top = to_top or window[-1] > grid.clamp(window[-1])
            found = [stretch for stretch in found if grid.within(stretch.low)]
        best = max((stretch.volume for stretch in found), default=0)
        if (from_bottom or (found and found[0].volume < best)) and (
            to_top or (found and found[-1].volume < best)
        ):
            break
        reach *= 4
    if policy is Candidates.LIMITS and not any(s.volume == best and grid.within(s.low) for s in found):
        return sorted({*found, curves.at(grid.reference)})
    return found


def _ticks(curves: Curves, grid: Grid, window: list[Price], from_bottom: bool, to_top: bool) -> list[Stretch]:
    """Every tick from the window's first limit to its last, or on to the ends of the scale."""
    tick = grid.tick
    start = tick if from_bottom else grid.ceiling(window[0])
    # Nothing changes past the last limit, threshold and reference, so one tick more stands for the rest.
    end = (
        grid.ceiling(max(grid.reference, grid.high or 0, *window)) + 2 * tick
        if to_top
        else grid.floor(window[-1]) + tick
    )
    cuts = {start, end}
    for mark in (*window, grid.low, grid.high):
        if mark and start - tick < mark < end:
            below = mark - mark % tick
            cuts.update((below + tick, mark if below == mark else below + tick))
    return [curves.at(low, after - tick) for low, after in pairwise(sorted(cuts))]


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
