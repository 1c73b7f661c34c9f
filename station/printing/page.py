"""One page's ink. Only the bulletin has colours; every other paper may go by fax."""

from collections.abc import Sequence

from reportlab.pdfgen.canvas import Canvas

from station.printing.fonts import REGULAR, runs, width

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
Colour = tuple[float, float, float]
BLACK, WHITE, NAVY, PALE = (0.0, 0.0, 0.0), (1.0, 1.0, 1.0), (0.08, 0.15, 0.25), (0.9, 0.93, 0.97)
SIGNS = {"+": (0.05, 0.4, 0.2), "−": (0.7, 0.1, 0.1)}  # for a variation, by its sign


class Page:
    """Coordinates are in points from the top left. Drawing waits until the number of pages is known."""

    def __init__(self, size: tuple[float, float]):
        self.size = size
        self._texts: list[tuple[float, float, str, str, float, Colour]] = []
        self._strokes: list[str] = []

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float,
        face: str = REGULAR,
        anchor: float = LEFT,
        colour: Colour = BLACK,
    ) -> None:
        if text:
            self._texts.append(
                (x - anchor * width(text, face, size) if anchor else x, y, text, face, size, colour)
            )

    def line(self, points: Sequence[tuple[float, float]], weight: float = 0.5, dash: str = "") -> None:
        height = self.size[1]
        path = " ".join(f"{x:.1f} {height - y:.1f} {'l' if n else 'm'}" for n, (x, y) in enumerate(points))
        self._strokes.append(f"{weight} w [{dash}] 0 d {path} S")

    def rule(self, left: float, right: float, y: float, weight: float = 0.5, dash: str = "") -> None:
        self.line([(left, y), (right, y)], weight, dash)

    def box(self, x: float, y: float, across: float, down: float, weight: float = 0.6) -> None:
        self._strokes.append(f"{weight} w [] 0 d {self._rectangle(x, y, across, down)} S")

    def fill(self, x: float, y: float, across: float, down: float, colour: Colour) -> None:
        self._strokes.append(f"q {' '.join(map(str, colour))} rg {self._rectangle(x, y, across, down)} f Q")

    def _rectangle(self, x: float, y: float, across: float, down: float) -> str:
        return f"{x:.1f} {self.size[1] - y - down:.1f} {across:.1f} {down:.1f} re"

    def draw(self, canvas: Canvas) -> None:
        canvas.setPageSize(self.size)
        canvas.addLiteral("\n".join(self._strokes))
        pen = canvas.beginText()
        current, ink = ("", 0.0), BLACK
        for x, y, text, face, size, colour in self._texts:
            if colour != ink:
                ink = colour
                pen.setFillColorRGB(*colour)
            pen.setTextOrigin(round(x, 1), round(self.size[1] - y, 1))
            for name, part in runs(text, face):
                if (name, size) != current:
                    current = (name, size)
                    pen.setFont(name, size)
                pen.textOut(part)
        canvas.drawText(pen)
        canvas.showPage()
