"""A plot on paper. Lines differ by their dashes, never by colour."""

from station.market.terms import Side
from station.printing.fonts import BOLD, REGULAR, width
from station.printing.page import BLACK, CENTRE, RIGHT, Colour, Page
from station.printing.plot import Plot, Point

_DASH = {Side.BUY: "", Side.SELL: "5 2"}
_GRID, _LATEST = (0.8, 0.84, 0.9), (0.93, 0.65, 0.13)


def draw_plot(page: Page, plot: Plot, x: float, y: float, across: float, down: float, ink: Colour) -> None:
    left = x + 6 + max((width(label, REGULAR, 8) for _, label in plot.y_ticks), default=0)
    right, top, bottom = x + across - 14, y + 22, y + down - 26

    def place(point: Point) -> Point:
        return left + point[0] * (right - left), bottom - point[1] * (bottom - top)

    for height, label in plot.y_ticks:
        level = place((0, height))[1]
        if ink == BLACK:  # a fax loses a tint
            page.rule(left, right, level, 0.2, "1 2")
        else:
            page.fill(left, level - 0.3, right - left, 0.6, _GRID)
        page.text(left - 4, level + 3, label, 8, anchor=RIGHT)
    for position, label in plot.x_ticks:
        at = place((position, 0))[0]
        page.line([(at, bottom), (at, bottom + 3)])
        page.text(at, bottom + 12, label, 8, anchor=CENTRE)
    page.line([(left, top), (left, bottom), (right, bottom)], 0.7)
    for mark in plot.marks:
        at, raised = place((mark.x, 0))[0], 12 if mark.main else 2
        page.line([(at, top - raised + 2), (at, bottom)], 1 if mark.main else 0.5, "" if mark.main else "2 2")
        page.text(at, top - raised, mark.label, 8.5, BOLD if mark.main else REGULAR, CENTRE)
    thickness = min(18.0, 0.5 * (right - left) / max(1, len(plot.bars)))
    for bar in plot.bars:
        at, level = place(bar)
        latest = ink != BLACK and bar == plot.bars[-1]
        page.fill(at - thickness / 2, level, thickness, bottom - level, _LATEST if latest else ink)
    page.text(left, y + 10, plot.title, 9.5, BOLD, colour=ink)
    legend = left
    for trace in plot.traces:
        page.line([place(point) for point in trace.points], 1.5, _DASH[trace.side])
        page.rule(legend, legend + 22, bottom + 22, 1.5, _DASH[trace.side])
        page.text(legend + 26, bottom + 25, trace.label, 8.5)
        legend += 46 + width(trace.label, REGULAR, 8.5)
