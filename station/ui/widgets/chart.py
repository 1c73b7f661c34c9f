"""A plot on the screen."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from station.printing.plot import Plot, Point
from station.ui import theme

_CENTRED = Qt.AlignmentFlag.AlignCenter


class Chart(QWidget):
    def __init__(self, empty: str):
        super().__init__()
        self.plot = Plot()
        self._empty = empty
        self.setMinimumSize(220, 130)

    def show_plot(self, plot: Plot) -> None:
        if plot != self.plot:
            self.plot = plot
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor("white"))
        painter.setPen(QColor(theme.LINE))
        painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
        painter.setPen(QColor(theme.QUIET))
        if not self.plot.traces:
            painter.drawText(self.rect(), _CENTRED | Qt.TextFlag.TextWordWrap, self._empty)
            return
        font = QFont(self.font())
        font.setPixelSize(12)
        painter.setFont(font)
        gutter = 14 + max(painter.fontMetrics().horizontalAdvance(text) for _, text in self.plot.y_ticks)
        self._area = QRectF(self.rect()).adjusted(gutter, 36, -16, -38)
        self._draw_axes(painter)
        self._draw_marks(painter)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        legend, level = self._area.left(), self.height() - 10
        for trace in self.plot.traces:
            painter.setPen(QPen(QColor(theme.SIDE[trace.side]), 2.2))
            painter.drawPolyline([self._place(point) for point in trace.points])
            painter.drawLine(QPointF(legend, level), QPointF(legend + 16, level))
            painter.drawText(QPointF(legend + 21, level + 4), trace.label)
            legend += 40 + painter.fontMetrics().horizontalAdvance(trace.label)

    def _place(self, point: Point) -> QPointF:
        return QPointF(
            self._area.left() + point[0] * self._area.width(),
            self._area.bottom() - point[1] * self._area.height(),
        )

    def _draw_axes(self, painter: QPainter) -> None:
        for height, text in self.plot.y_ticks:
            start = self._place((0, height))
            painter.setPen(QColor("#e7ebf1"))
            painter.drawLine(start, self._place((1, height)))
            painter.setPen(QColor(theme.QUIET))
            painter.drawText(QRectF(0, start.y() - 8, start.x() - 5, 16), Qt.AlignmentFlag.AlignRight, text)
        free_from = 0.0
        for position, text in self.plot.x_ticks:
            at, half = self._place((position, 0)), painter.fontMetrics().horizontalAdvance(text) / 2 + 4
            if at.x() - half >= free_from:
                self._caption(painter, at.x(), at.y() + 3, text)
                free_from = at.x() + half

    def _draw_marks(self, painter: QPainter) -> None:
        for mark in self.plot.marks:
            foot, top = self._place((mark.x, 0)), self._area.top() - (16 if mark.main else 2)
            style = Qt.PenStyle.SolidLine if mark.main else Qt.PenStyle.DashLine
            painter.setPen(QPen(QColor(theme.INK if mark.main else theme.AMBER), 1, style))
            painter.drawLine(foot, QPointF(foot.x(), top))
            self._caption(painter, foot.x(), top - 16, mark.label, self._area.left() - 3)

    def _caption(self, painter: QPainter, centre: float, top: float, text: str, leftmost: float = 3) -> None:
        across = painter.fontMetrics().horizontalAdvance(text) + 2
        left = max(leftmost, min(self.width() - across - 3, centre - across / 2))
        painter.drawText(QRectF(left, top, across, 16), _CENTRED, text)
