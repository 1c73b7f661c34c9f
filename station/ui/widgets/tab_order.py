"""Where the Tab key goes."""

from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget


def tab_stops(owner: QWidget) -> Iterator[QWidget]:
    """What can take the focus inside `owner`, in the order of the Tab key."""
    widget = owner.nextInFocusChain()
    while widget is not None and widget is not owner:
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and owner.isAncestorOf(widget):
            yield widget
        widget = widget.nextInFocusChain()


def tab_through_bars(owner: QWidget) -> None:
    """Tab enters a table at its rows, its focus proxy, and would never reach the buttons that precede them."""
    for part in owner.findChildren(QWidget):
        rows = part.focusProxy()
        if rows is not None and rows.parent() is part:
            bar = [stop for stop in tab_stops(part) if stop.parent() is part and stop is not rows]
            for first, second in pairwise([rows, *bar]):
                QWidget.setTabOrder(first, second)
