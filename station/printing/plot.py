"""Charts as geometry in a unit square, origin at the bottom left. The screen and the paper both draw these."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

from station.market.market_data import SheetRow
from station.market.numbers import Price, count, divide_up
from station.market.securities import Grid
from station.market.terms import Side

Point = tuple[float, float]
Tick = tuple[float, str]


@dataclass(frozen=True)
class Trace:
    label: str
    points: tuple[Point, ...]
    side: Side = Side.BUY  # buyers are drawn solid and blue, sellers dashed and red


@dataclass(frozen=True)
class Mark:
    """A vertical line. The `main` one is the price."""

    x: float
    label: str
    main: bool = False


@dataclass(frozen=True)
class Plot:
    x_ticks: tuple[Tick, ...] = ()
    y_ticks: tuple[Tick, ...] = ()
    traces: tuple[Trace, ...] = ()
    marks: tuple[Mark, ...] = ()
    bars: tuple[Point, ...] = ()
    title: str = ""


def round_step(span: int, most: int, unit: int = 1) -> int:
    """The least of 1, 2, 5, 10, 20… units that cuts `span` into `most` parts or fewer."""
    while True:
        for factor in (1, 2, 5):
            if unit * factor * most >= span:
                return unit * factor
        unit *= 10


def curves_plot(
    sheet: Sequence[SheetRow], grid: Grid, price: Price | None, say: Callable[[str], str] = str
) -> Plot:
    """Demand and supply by price, between the thresholds. A stray limit does not stretch the axis."""
    if not sheet:
        return Plot()
    levels = sorted((row.price, row) for row in sheet if row.price is not None)
    shown = [grid.low or grid.reference, grid.high or grid.reference, price or grid.reference]
    shown += [
        limit
        for limit, _ in levels
        if grid.low is None and grid.reference // 2 <= limit <= 2 * grid.reference
    ]
    margin = max(grid.tick, (max(shown) - min(shown)) // 12)
    left, right = max(0, min(shown) - margin), max(shown) + margin
    tallest = max(max(row.demand, row.supply) for row in sheet) or 1
    y_step = round_step(tallest, 4)
    top = divide_up(tallest * 21, y_step * 20) * y_step

    def x(at: Price) -> float:
        return min(1.0, max(0.0, (at - left) / (right - left)))

    bid = max(row.demand for row in sheet)
    offered = sheet[0].sells if sheet[0].price is None else 0
    demand, supply = [(0.0, bid / top)], [(0.0, offered / top)]
    for limit, row in levels:
        demand += [(x(limit), row.demand / top), (x(limit), (row.demand - row.buys) / top)]
        supply += [(x(limit), (row.supply - row.sells) / top), (x(limit), row.supply / top)]
    x_step = round_step(right - left, 6, grid.tick)
    marks = [
        Mark(x(at), f"{say('Seuil')} {grid.show(at)}") for at in (grid.low, grid.high) if at and at != price
    ]
    return Plot(
        tuple((x(at), grid.show(at)) for at in range(divide_up(left, x_step) * x_step, right + 1, x_step)),
        tuple((titles / top, count(titles)) for titles in range(0, top + 1, y_step)),
        (
            Trace(say("Demande"), (*demand, (1.0, demand[-1][1])), Side.BUY),
            Trace(say("Offre"), (*supply, (1.0, supply[-1][1])), Side.SELL),
        ),
        (*marks, *([Mark(x(price), f"{say('Cours')} {grid.show(price)}", True)] if price else [])),
    )


def _by_session(days: Sequence[date]) -> tuple[list[float], tuple[Tick, ...]]:
    places = [(position + 0.5) / len(days) for position in range(len(days))]
    every = divide_up(len(days), 6)
    return places, tuple(
        (place, f"{day:%d/%m}") for place, day in list(zip(places, days, strict=True))[::-every]
    )[::-1]


def bars_plot(title: str, values: Sequence[tuple[date, int]]) -> Plot:
    if not any(value for _, value in values):
        return Plot()
    places, x_ticks = _by_session([day for day, _ in values])
    step = round_step(tallest := max(value for _, value in values), 4)
    top = divide_up(tallest, step) * step
    bars = tuple((place, value / top) for place, (_, value) in zip(places, values, strict=True))
    return Plot(
        x_ticks,
        tuple((level / top, count(level)) for level in range(0, top + 1, step)),
        bars=bars,
        title=title,
    )


def prices_plot(label: str, prices: Sequence[tuple[date, Price]], grid: Grid) -> Plot:
    if not prices:
        return Plot()
    places, x_ticks = _by_session([day for day, _ in prices])
    low, high = min(price for _, price in prices), max(price for _, price in prices)
    step = round_step(max(high - low, grid.tick), 4, grid.tick)
    bottom, top = (low - 1) // step * step, (high // step + 1) * step
    points = tuple(
        (place, (price - bottom) / (top - bottom)) for place, (_, price) in zip(places, prices, strict=True)
    )
    if len(points) == 1:  # a line needs two ends
        points = ((0.4, points[0][1]), (0.6, points[0][1]))
    y_ticks = tuple(
        ((level - bottom) / (top - bottom), grid.show(level)) for level in range(bottom, top + 1, step)
    )
    return Plot(x_ticks, y_ticks, (Trace(label, points),))
