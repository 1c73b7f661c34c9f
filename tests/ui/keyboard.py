"""Key combinations, which `Screen.keys` does not type."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.ui.screen import plain

Key = Qt.Key


def control(screen, key):
    screen.keys()
    QTest.keyClick(QApplication.focusWidget() or screen.top, key, Qt.KeyboardModifier.ControlModifier)
    screen.settle()


def focused(screen):
    """The name of the field or table, or the words on the button, that has the keyboard."""
    screen.keys()
    widget = QApplication.focusWidget()
    return widget.accessibleName() or plain(widget.text())


def tab_round(screen):
    """Every widget that the Tab key visits, until it comes back to one."""
    screen.keys()
    visited = []
    while (widget := QApplication.focusWidget()) not in visited:
        visited.append(widget)
        QTest.keyClick(widget, Key.Key_Tab)
    return visited
