"""What every dialog has in common: it opens centred on its window, and never outgrows the screen."""

from PySide6.QtCore import QEvent, QMargins, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QLayout, QWidget

from station.ui.widgets.basics import column
from station.ui.widgets.scroller import Scroller
from station.ui.widgets.tab_order import tab_through_bars

_FRAME = QMargins(8, 32, 8, 8)  # the desktop tells the real one only once the dialog shows


class Dialog(QDialog):
    """It never blocks, and frees itself when closed. A `snug` one keeps to the size of its content."""

    def __init__(self, parent: QWidget | None, title: str, snug: bool = False):
        super().__init__(parent)
        self._snug = snug
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def setLayout(self, layout: QLayout) -> None:
        self._scroller = Scroller(shrinks=not self._snug)
        super().setLayout(column(self._scroller))
        self._scroller.content.setLayout(layout)

    def take_most_of_screen(self, widest: int = 1150) -> None:
        self.resize(widest, 860)

    def showEvent(self, event: QShowEvent) -> None:
        tab_through_bars(self)
        if not event.spontaneous():
            parent = self.parentWidget()
            self._place(parent.window().geometry().center() if parent else self._room().center())
        super().showEvent(event)

    def event(self, event: QEvent) -> bool:
        handled = super().event(event)
        if event.type() is QEvent.Type.LayoutRequest and self._snug and self._wanted() != self.size():
            self._place(self.geometry().center())
        return handled

    def _room(self) -> QRect:
        return (self.parentWidget() or self).screen().availableGeometry().marginsRemoved(_FRAME)

    def _wanted(self) -> QSize:
        room = self._room().size()
        if not self._snug:
            return self.size().expandedTo(self._scroller.content.minimumSizeHint()).boundedTo(room)
        size, bar = self._scroller.sizeHint(), self._scroller.verticalScrollBar().sizeHint().width()
        bars = QSize(bar * (size.height() > room.height()), bar * (size.width() > room.width()))
        return (size + bars).boundedTo(room)

    def _place(self, centre: QPoint) -> None:
        room, place = self._room(), QRect(QPoint(), self._wanted())
        place.moveCenter(centre)
        place.moveLeft(max(room.left(), min(place.left(), room.right() + 1 - place.width())))
        place.moveTop(max(room.top(), min(place.top(), room.bottom() + 1 - place.height())))
        if self._snug:
            self.setFixedSize(place.size())
        self.setGeometry(place)
