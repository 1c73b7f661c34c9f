"""Input fields. Each reads its own text strictly, and can show that a refusal is about it."""

from collections.abc import Callable, Iterable, Mapping
from datetime import date
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QCompleter, QLineEdit, QWidget

from station.market.numbers import count, day, figure, parse_date, parse_figure, parse_quantity
from station.market.refusal import Refusal
from station.ui.widgets.basics import restyle
from station.wording import Labelled, tr

T = TypeVar("T")


class Field(Generic[T]):
    """`key` is the name by which a refusal points at it."""

    widget: QWidget

    def __init__(self, key: str, title: str, widget: QWidget):
        self.key, self.title, self.widget = key, title, widget
        widget.setObjectName(key)
        widget.setAccessibleName(title)

    def value(self) -> T:
        raise NotImplementedError

    def on_edit(self, action: Callable[[], object]) -> None:
        raise NotImplementedError

    def mark(self, faulty: bool) -> None:
        restyle(self.widget, "faulty", faulty)
        if faulty:
            self.focus()

    def focus(self) -> None:
        self.widget.setFocus()
        if isinstance(self.widget, QLineEdit):
            self.widget.selectAll()


class Typed(Field[T]):
    widget: QLineEdit

    def __init__(self, key: str, title: str, parse: Callable[[str], T], text: str = "", hint: str = ""):
        super().__init__(key, title, QLineEdit(text))
        self.widget.setPlaceholderText(hint)
        self._parse = parse

    def value(self) -> T:
        try:
            return self._parse(self.widget.text())
        except Refusal as refusal:
            refusal.field = self.key
            raise

    def set(self, text: str) -> None:
        self.widget.setText(text)

    def on_edit(self, action: Callable[[], object]) -> None:
        self.widget.textChanged.connect(lambda _: action())

    def suggest(self, words: Iterable[str]) -> None:
        completer = QCompleter(sorted(words), self.widget)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        # No pop-up: it would swallow the Enter that reads the order back.
        completer.setCompletionMode(QCompleter.CompletionMode.InlineCompletion)
        if self.widget.completer() is None:
            self.widget.editingFinished.connect(self._spell_as_suggested)
        self.widget.setCompleter(completer)

    def _spell_as_suggested(self) -> None:
        """Completion keeps the case that was typed. The meaning is the same, so this is no edit."""
        completer, typed = self.widget.completer(), self.widget.text()
        completer.setCompletionPrefix(typed)
        word = completer.currentCompletion()
        if word != typed and word.casefold() == typed.casefold():
            with QSignalBlocker(self.widget):
                self.widget.setText(word)


def needed(parse: Callable[[str], T]) -> Callable[[str], T]:
    def read(text: str) -> T:
        if not text.strip():
            raise Refusal("missing_text", "Ce champ est obligatoire.")
        return parse(text)

    return read


def optional(parse: Callable[[str], T]) -> Callable[[str], T | None]:
    return lambda text: parse(text) if text.strip() else None


def text_field(key: str, title: str, value: str = "", hint: str = "") -> Typed[str]:
    return Typed(key, title, str.strip, value, hint)


def reason_field() -> Typed[str]:
    return text_field("reason", tr("Motif"), hint=tr("inscrit au journal"))


def password_field(key: str, title: str, hint: str = "") -> Typed[str]:
    field = Typed(key, title, str, hint=hint)
    field.widget.setEchoMode(QLineEdit.EchoMode.Password)
    return field


def figure_field(key: str, title: str, value: int | None = None, hint: str = "") -> Typed[int]:
    return Typed(key, title, needed(parse_figure), "" if value is None else figure(value), hint)


def optional_figure_field(
    key: str, title: str, value: int | None = None, hint: str = ""
) -> Typed[int | None]:
    return Typed(key, title, optional(parse_figure), figure(value) if value else "", hint)


def count_field(key: str, title: str, value: int | None = None, hint: str = "") -> Typed[int]:
    return Typed(key, title, needed(parse_quantity), "" if value is None else count(value), hint)


def optional_count_field(key: str, title: str, value: int | None = None, hint: str = "") -> Typed[int | None]:
    return Typed(key, title, optional(parse_quantity), count(value) if value else "", hint)


def date_field(key: str, title: str, value: date | None = None) -> Typed[date]:
    return Typed(key, title, needed(parse_date), day(value) if value else "", tr("jj/mm/aaaa"))


def optional_date_field(
    key: str, title: str, value: date | None = None, hint: str = ""
) -> Typed[date | None]:
    return Typed(key, title, optional(parse_date), day(value) if value else "", hint or tr("jj/mm/aaaa"))


class _StillCombo(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Choice(Field[T]):
    widget: QComboBox

    def __init__(self, key: str, title: str, options: Mapping[T, str], value: T | None = None):
        super().__init__(key, title, _StillCombo())
        # Qt would keep the width of the options that it first showed.
        self.widget.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._options: dict[T, str] = {}
        self.offer(options)
        self.set(value)

    def offer(self, options: Mapping[T, str]) -> None:
        """Change the options, keeping the choice where it still exists."""
        if list(options.items()) != list(self._options.items()):
            chosen = self.value() if self._options else None
            self._options = dict(options)
            self.widget.blockSignals(True)
            self.widget.clear()
            self.widget.addItems(list(options.values()))
            self.set(chosen)
            self.widget.blockSignals(False)

    def value(self) -> T:
        if not self._options:
            raise Refusal("no_choice", "La liste « {title} » est vide.", field=self.key, title=self.title)
        return list(self._options)[self.widget.currentIndex()]

    def set(self, value: T | None) -> None:
        if value in self._options:
            self.widget.setCurrentIndex(list(self._options).index(value))

    def on_edit(self, action: Callable[[], object]) -> None:
        self.widget.currentIndexChanged.connect(lambda _: action())


Word = TypeVar("Word", bound=Labelled)


def labels(words: Iterable[Word]) -> dict[Word, str]:
    return {word: tr(word.label) for word in words}


def plain_options(words: Iterable[str]) -> dict[str, str]:
    return {word: word for word in words}


class Tick(Field[bool]):
    widget: QCheckBox

    def __init__(self, key: str, text: str, value: bool = False):
        super().__init__(key, "", QCheckBox(text))
        self.widget.setChecked(value)

    def value(self) -> bool:
        return self.widget.isChecked()

    def on_edit(self, action: Callable[[], object]) -> None:
        self.widget.toggled.connect(lambda _: action())


def point_at(fields: Iterable[Field[Any]], refusal: Refusal | None) -> Field[Any] | None:
    """Mark the field that a refusal is about, and no other."""
    found = None
    for field in fields:
        faulty = refusal is not None and field.key == refusal.field and not field.widget.isHidden()
        field.mark(faulty)
        found = field if faulty else found
    return found
