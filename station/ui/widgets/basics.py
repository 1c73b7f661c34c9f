"""Labels, buttons and rows, made one way."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMenu,
    QPushButton,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

STRETCH = None
Item = QWidget | QLayout | None
PRINT_KEYS, DECIDE_KEYS = "Ctrl+P", "Ctrl+Return Ctrl+Enter"  # the same on every page


def label(text: str = "", kind: str = "", wrap: bool = False) -> QLabel:
    """Always plain text: a client's name may look like markup."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("kind", kind)
    return made


def say(target: QLabel, text: str, kind: str) -> None:
    target.setText(text)
    restyle(target, "kind", kind)


def restyle(widget: QWidget, name: str, value: object) -> None:
    """Qt applies a style sheet's property selectors only when asked to."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


class _Button(QPushButton):
    """Enter presses the button that has the focus. Left to Qt, Enter on "Abandonner" would confirm."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            self.click()


def button(text: str, action: Callable[[], object], kind: str = "", keys: str = "") -> QPushButton:
    """Any of the `keys` presses it from anywhere in its window, while it is in sight."""
    made = _Button(text)
    made.setProperty("kind", kind)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())
    for stroke in keys.split():
        shortcut(made, stroke, made.click, anywhere=True)
    if keys:
        made.setToolTip(QKeySequence(keys.split()[-1]).toString(QKeySequence.SequenceFormat.NativeText))
    return made


def menu_button(text: str, actions: Mapping[str, Callable[[], object]]) -> QPushButton:
    made = _Button(text)
    made.setAutoDefault(False)
    made.setProperty("unfolds", True)
    menu = QMenu(made)
    for title, action in actions.items():
        menu.addAction(title, action)
    made.setMenu(menu)
    return made


def shortcut(owner: QWidget, keys: str, action: Callable[[], object], anywhere: bool = False) -> None:
    """It works while the focus is inside `owner`, or `anywhere` in its window."""
    made = QShortcut(QKeySequence(keys), owner)
    made.setContext(
        Qt.ShortcutContext.WindowShortcut if anywhere else Qt.ShortcutContext.WidgetWithChildrenShortcut
    )
    made.setAutoRepeat(False)
    made.activated.connect(action)


def row(*items: Item, grow: Item = None, margin: int = 0, spacing: int = 8) -> QBoxLayout:
    return _fill(QHBoxLayout(), items, grow, margin, spacing)


def column(*items: Item, grow: Item = None, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _fill(QVBoxLayout(), items, grow, margin, spacing)


def holding(layout: QLayout, name: str = "") -> QFrame:
    frame = QFrame()
    frame.setObjectName(name)
    frame.setLayout(layout)
    return frame


def split(*parts: tuple[QWidget, int], stacked: bool = False) -> QSplitter:
    """Parts with their share of the room."""
    splitter = QSplitter(Qt.Orientation.Vertical if stacked else Qt.Orientation.Horizontal)
    splitter.setChildrenCollapsible(False)
    splitter.setHandleWidth(8)
    for widget, _ in parts:
        splitter.addWidget(widget)
    total = sum(share for _, share in parts)
    splitter.setSizes([10_000 * share // total for _, share in parts])
    return splitter


def _fill(layout: QBoxLayout, items: tuple[Item, ...], grow: Item, margin: int, spacing: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item, int(item is grow))
        else:
            layout.addWidget(item, int(item is grow))
    return layout
