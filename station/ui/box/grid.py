"""The grid in which a form's lines are typed. Enter moves on, to the next row once the limit is typed; there is always one more row."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QHeaderView,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from station.files.form_lines import FORM_COLUMNS
from station.files.order_file import LIMIT
from station.files.reading import Source
from station.market.box import FormLine
from station.market.numbers import count, figure
from station.wording import later, tr

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_HINTS = {"side": later("A / V"), "origin": later("C / NC")}


class _EnterMovesOn(QStyledItemDelegate):
    entered = Signal()

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() is QEvent.Type.KeyPress
            and event.key() in _ENTER
            and isinstance(editor, QWidget)
        ):
            self.commitData.emit(editor)
            self.closeEditor.emit(editor, QAbstractItemDelegate.EndEditHint.NoHint)
            self.entered.emit()
            return True
        return super().eventFilter(editor, event)


class LineGrid(QTableWidget):
    def __init__(self) -> None:
        super().__init__(8, len(FORM_COLUMNS))
        self.setHorizontalHeaderLabels(
            [tr(c.title) + (f" ({tr(_HINTS[c.key])})" if c.key in _HINTS else "") for c in FORM_COLUMNS]
        )
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setDefaultSectionSize(27)
        delegate = _EnterMovesOn(self)
        delegate.entered.connect(self._move_on)
        self.setItemDelegate(delegate)
        self.setEditTriggers(
            QAbstractItemView.EditTrigger.AnyKeyPressed
            | QAbstractItemView.EditTrigger.DoubleClicked
            | QAbstractItemView.EditTrigger.EditKeyPressed
        )
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.currentCellChanged.connect(self._keep_a_spare_row)
        self.setCurrentCell(0, 0)

    @staticmethod
    def cells_of(line: FormLine) -> list[str]:
        limit = figure(line.limit) if line.limit else tr("au mieux")
        return [
            line.symbol,
            tr(line.side.label),
            count(line.quantity),
            limit,
            tr(line.origin.label),
            str(line.presents or ""),
            line.client,
        ]

    def source(self) -> Source:
        """The typed rows, as a file's would be, so that one reader serves both."""
        self.commit()
        rows = [
            (row + 1, [self._text(row, column) for column in range(self.columnCount())])
            for row in range(self.rowCount())
        ]
        titles = [column.title for column in FORM_COLUMNS]
        return Source(
            0, titles, [row for row in rows if any(row[1])], {c.key: p for p, c in enumerate(FORM_COLUMNS)}
        )

    def commit(self) -> None:
        """Take in a cell that is still being typed."""
        current = self.currentIndex()
        self.setCurrentIndex(QModelIndex())
        self.setCurrentIndex(current)

    def add_lines(self, lines: Sequence[FormLine]) -> None:
        start = max((row for row, _ in self.source().rows), default=0)
        self.setRowCount(max(self.rowCount(), start + len(lines) + 2))
        for row, line in enumerate(lines, start):
            for column, text in enumerate(self.cells_of(line)):
                self.setItem(row, column, QTableWidgetItem(text))
        self.setCurrentCell(start + len(lines), 0)

    def blank(self) -> None:
        self.commit()
        self.clearContents()
        self.setCurrentCell(0, 0)

    def highlight(self, cells: Sequence[tuple[int, int]]) -> None:
        """Mark these cells, by row from 1 and column from 0, and go to the first."""
        for row in range(self.rowCount()):
            for column in range(self.columnCount()):
                item = self.item(row, column) or QTableWidgetItem()
                item.setBackground(QColor("#ffd9d5" if (row + 1, column) in cells else "white"))
                if item.tableWidget() is None:
                    self.setItem(row, column, item)
        if cells:
            self.setCurrentCell(cells[0][0] - 1, cells[0][1])
            self.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _ENTER and event.modifiers() in (
            Qt.KeyboardModifier.NoModifier,
            Qt.KeyboardModifier.KeypadModifier,
        ):
            self._move_on()
        elif event.key() == Qt.Key.Key_Delete:
            whole_row = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            self.removeRow(self.currentRow()) if whole_row else self.takeItem(
                self.currentRow(), self.currentColumn()
            )
        else:
            super().keyPressEvent(event)

    def _move_on(self) -> None:
        row, column = self.currentRow(), self.currentColumn()
        self.setCurrentCell(*((row, column + 1) if column < FORM_COLUMNS.index(LIMIT) else (row + 1, 0)))

    def _text(self, row: int, column: int) -> str:
        item = self.item(row, column)
        return item.text().strip() if item else ""

    def _keep_a_spare_row(self, row: int) -> None:
        if row + 2 > self.rowCount():
            self.setRowCount(row + 2)
