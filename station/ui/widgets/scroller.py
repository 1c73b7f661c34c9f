"""What a small screen cannot hold scrolls, and the control that has the keyboard stays in sight."""

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QFrame, QScrollArea, QWidget


class Scroller(QScrollArea):
    """Content that `shrinks` goes down to its minimum before any bar appears.

    With `widgetResizable`, one wrapped label would make Qt hold the content at its preferred height.
    """

    def __init__(self, shrinks: bool = True):
        super().__init__()
        self._shrinks = shrinks
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setWidget(QWidget())
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    @property
    def content(self) -> QWidget:
        content = self.widget()
        assert content
        return content

    def sizeHint(self) -> QSize:
        layout = self.content.layout()
        return layout.totalSizeHint() if layout else self.content.sizeHint()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.LayoutRequest and watched is self.widget():
            self._fit()
            self.updateGeometry()
        return super().eventFilter(watched, event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()
        super().resizeEvent(event)

    def _fit(self) -> None:
        room = self.maximumViewportSize()
        least = self.content.minimumSizeHint() if self._shrinks else self.sizeHint()
        bar = self.verticalScrollBar().sizeHint().width()
        too_wide = least.width() > room.width()
        too_tall = least.height() > room.height() - bar * too_wide
        too_wide = least.width() > room.width() - bar * too_tall
        self.content.resize((room - QSize(bar * too_tall, bar * too_wide)).expandedTo(least))

    def _can_show(self, part: QWidget) -> bool:
        return self.content.isAncestorOf(part) and part.height() <= self.viewport().height()

    def _follow_focus(self, _: QWidget | None, focused: QWidget | None) -> None:
        # A button that slid from under the pointer would lose its click.
        if not focused or not self.content.isAncestorOf(focused) or QApplication.mouseButtons():
            return
        # With as much of its surroundings as fits: a ticket's field is no use without its read-back.
        group = focused
        while (parent := group.parentWidget()) and self._can_show(parent):
            group = parent
        for part in (group, focused):
            centre = part.mapTo(self.content, part.rect().center())
            self.ensureVisible(centre.x(), centre.y(), part.width() // 2 + 1, part.height() // 2 + 1)
