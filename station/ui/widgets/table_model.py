"""The one table model: rows of any type, described by their columns."""

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont

from station.files.cells import folded
from station.files.export import shown_number

R = TypeVar("R")
Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_ALIGN = {
    False: Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter,
    True: Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter,
}


@dataclass(frozen=True)
class Column(Generic[R]):
    """`width` is in pixels at the narrowest; spare room is shared in proportion. With 0 it is only exported."""

    title: str
    text: Callable[[R], str]
    width: int = 80
    numeric: bool = False
    colour: Callable[[R], str | None] | None = None
    bold: bool = False


def by_value(text: str) -> tuple[int, Decimal, str]:
    """Figures sort as numbers and dates as dates."""
    if (number := shown_number(text)) is not None:
        return 0, number, ""
    dated = re.sub(r"^([0-9]{2})/([0-9]{2})/([0-9]{4})", r"\3\2\1", text)
    return 1, Decimal(0), re.sub("[0-9]+", lambda digits: digits[0].zfill(12), folded(dated))


class RowsModel(QAbstractTableModel, Generic[R]):
    def __init__(self, columns: Sequence[Column[R]], tint: Callable[[R], str | None] | None):
        super().__init__()
        self.columns = list(columns)
        self.all_rows: Sequence[R] = ()
        self.rows: Sequence[R] = ()
        self.words: list[str] = []
        self.order: tuple[int, bool] | None = None  # the column, and whether it descends
        self._tint = tint
        self._bold = QFont()
        self._bold.setWeight(QFont.Weight.DemiBold)

    def arrange(self) -> None:
        """Filter and sort. Rows come and go at the end, so that the view keeps its scroll."""
        rows = self.all_rows
        if self.words:
            rows = [row for row in rows if self._matches(row)]
        if self.order:
            text = self.columns[self.order[0]].text
            rows = sorted(rows, key=lambda row: by_value(text(row)), reverse=self.order[1])
        before, after = len(self.rows), len(rows)
        if after > before:
            self.beginInsertRows(_ROOT, before, after - 1)
            self.rows = rows
            self.endInsertRows()
        elif after < before:
            self.beginRemoveRows(_ROOT, after, before - 1)
            self.rows = rows
            self.endRemoveRows()
        self.rows = rows

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation is Qt.Orientation.Horizontal and section < len(self.columns):
            if role in (_Role.DisplayRole, _Role.ToolTipRole):
                return self._gap(section) + self.columns[section].title
            if role == _Role.TextAlignmentRole:
                return _ALIGN[self.columns[section].numeric]
        return None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.DisplayRole:
            return self._gap(index.column()) + self.columns[index.column()].text(self.rows[index.row()])
        answer = _ANSWERS.get(role)
        return answer(self, self.columns[index.column()], self.rows[index.row()]) if answer else None

    def _gap(self, section: int) -> str:
        """Text that follows a right-aligned figure would otherwise touch it."""
        before = next((column for column in reversed(self.columns[:section]) if column.width), None)
        return "   " * (before is not None and before.numeric and not self.columns[section].numeric)

    def _matches(self, row: R) -> bool:
        line = folded(" ".join(column.text(row).replace("\u00a0", "") for column in self.columns))
        return all(word in line for word in self.words)


def _colour(name: str | None) -> QColor | None:
    return QColor(name) if name else None


_ANSWERS: dict[int, Callable[[RowsModel[Any], Column[Any], Any], object]] = {
    _Role.TextAlignmentRole: lambda model, column, row: _ALIGN[column.numeric],
    _Role.ForegroundRole: lambda model, column, row: _colour(column.colour(row) if column.colour else None),
    _Role.BackgroundRole: lambda model, column, row: _colour(model._tint(row) if model._tint else None),
    _Role.FontRole: lambda model, column, row: model._bold if column.bold else None,
    _Role.ToolTipRole: lambda model, column, row: (
        f"<p>{html.escape(text)}</p>" if len(text := column.text(row)) > 14 else None
    ),
}
