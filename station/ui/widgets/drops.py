"""Taking a file, or cells from a spreadsheet, dropped on a widget."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget


class _Drops(QObject):
    def __init__(self, widget: QWidget, dropped: Callable[[Path | str], object]):
        super().__init__(widget)
        self._dropped = dropped

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        data = event.mimeData()
        files = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
        if not files and (data.hasUrls() or not data.hasText()):
            return False
        event.acceptProposedAction()
        if event.type() is QEvent.Type.Drop:
            self._dropped(files[0] if files else data.text())
        return True


def accept_drops(widget: QWidget, dropped: Callable[[Path | str], object]) -> None:
    widget.setAcceptDrops(True)
    widget.installEventFilter(_Drops(widget, dropped))
