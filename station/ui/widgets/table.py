"""The one table: it sorts, filters, exports, remembers its columns, and says what to do when empty."""

from collections.abc import Callable, Hashable, Sequence
from pathlib import Path
from typing import Generic

from PySide6.QtCore import QItemSelectionModel, QPoint, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QApplication, QLineEdit, QMenu, QTableView, QWidget

from station.files.cells import folded
from station.files.export import Export, export_table
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.files import choose_destination
from station.ui.preferences import remember, remembered
from station.ui.widgets.basics import STRETCH, Item, button, column, label, row, shortcut
from station.ui.widgets.table_model import Column, R, RowsModel
from station.wording import tr


class _View(QTableView):
    resized = Signal()
    empty_text = ""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.model().rowCount():
            painter = QPainter(self.viewport())
            painter.setPen(QColor(theme.QUIET))
            room = self.viewport().rect().adjusted(16, 0, -16, 0)
            painter.drawText(room, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.empty_text)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.resized.emit()


class Table(QWidget, Generic[R]):
    """With a `title` it has a bar for its filter and its `actions`. `key` keeps the selection across refreshes."""

    picked = Signal()  # by the user
    selection_changed = Signal()  # by the user or by a refresh
    opened = Signal()  # Enter or a double click

    def __init__(
        self,
        client: Client,
        name: str,
        columns: Sequence[Column[R]],
        empty: str = "",
        title: str = "",
        key: Callable[[R], Hashable] | None = None,
        actions: Sequence[Item] = (),
        tint: Callable[[R], str | None] | None = None,
    ):
        super().__init__()
        self.setObjectName(name)
        self._client, self._key, self.empty = client, key, empty
        self._adjusting = False
        self.model = RowsModel(columns, tint)
        self.view = self._make_view(title or name)
        self.title = label(title, "title")
        self.filter = QLineEdit()
        self.filter.setPlaceholderText(tr("Filtrer"))
        self.filter.setClearButtonEnabled(True)
        self.filter.setFixedWidth(120)
        self.filter.textChanged.connect(self._on_filter)
        bar = (
            [row(self.title, STRETCH, *actions, self.filter, button(tr("Exporter"), self.export))]
            if title
            else []
        )
        self.setLayout(column(*bar, self.view, grow=self.view, spacing=4))
        self.setFocusProxy(self.view)
        shortcut(self, "Ctrl+F", self.filter.setFocus)
        shortcut(self, "Ctrl+E", self.export)
        for keys in ("Return", "Enter"):
            shortcut(self.view, keys, self.opened.emit)

    @property
    def rows(self) -> Sequence[R]:
        return self.model.rows

    @property
    def current(self) -> R | None:
        selected = self.view.selectionModel().selectedRows()
        return self.rows[selected[0].row()] if selected else None

    def show_rows(self, rows: Sequence[R], select_first: bool = False) -> None:
        self.model.all_rows = rows
        self._arrange(select_first)

    def set_columns(self, columns: Sequence[Column[R]]) -> None:
        same = [c.title for c in columns] == [c.title for c in self.model.columns]
        if not same:
            self.model.beginResetModel()
        self.model.columns = list(columns)
        if not same:
            self.model.order, self.model.rows, self.model.all_rows = None, (), ()
            self.model.endResetModel()
            self._fit_columns()

    def select(self, key: Hashable) -> None:
        """Select a row on the program's behalf."""
        self._select_position(self._position_of(key))
        self.view.scrollTo(self.view.currentIndex())
        self.selection_changed.emit()

    def export(self) -> None:
        choose_destination(self, f"{self.objectName()}.xlsx", self.export_to, (".xlsx", ".csv"))

    def export_to(self, path: Path) -> None:
        columns, rows = list(self.model.columns), self.rows

        def write() -> None:
            cells = [[column.text(row) for column in columns] for row in rows]
            export_table(path, Export([c.title for c in columns], [c.numeric for c in columns], cells))

        done = tr("{rows} ligne(s) exportée(s) dans {path}.", rows=len(rows), path=path)
        self._client.start(
            self, write, lambda _: self._client.said.emit(done, "good"), self._client.report, slow=True
        )

    def _make_view(self, name: str) -> _View:
        view = _View()
        view.setAccessibleName(name)
        view.setModel(self.model)
        view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        view.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        view.setAlternatingRowColors(True)
        view.setShowGrid(False)
        view.setWordWrap(False)
        view.setTabKeyNavigation(False)
        view.setMinimumHeight(60)
        view.verticalHeader().hide()
        view.verticalHeader().setDefaultSectionSize(23)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(self._show_menu)
        view.doubleClicked.connect(self.opened)
        view.resized.connect(self._fit_columns)
        view.selectionModel().selectionChanged.connect(self._on_selection)
        header = view.horizontalHeader()
        header.setHighlightSections(False)
        header.setMinimumSectionSize(24)
        header.sectionClicked.connect(self._sort_by)
        header.sectionResized.connect(self._remember_widths)
        return view

    def _arrange(self, select_first: bool = False) -> None:
        current = self.current
        key = self._key(current) if self._key and current is not None else None
        self._adjusting = True
        self.model.arrange()
        self._adjusting = False
        position = self._position_of(key)
        self._select_position(0 if position is None and select_first and self.rows else position)
        self.view.empty_text = (
            tr("Aucune ligne ne correspond au filtre.") if self.model.all_rows else self.empty
        )
        self.view.viewport().update()
        self.selection_changed.emit()

    def _position_of(self, key: Hashable) -> int | None:
        if key is None or self._key is None:
            return None
        return next((position for position, found in enumerate(self.rows) if self._key(found) == key), None)

    def _select_position(self, position: int | None) -> None:
        self._adjusting = True
        self.view.setAutoScroll(False)
        if position is None:
            self.view.clearSelection()
        else:
            flags = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
            self.view.selectionModel().setCurrentIndex(self.model.index(position, 0), flags)
        self.view.setAutoScroll(True)
        self._adjusting = False

    def _on_selection(self) -> None:
        if not self._adjusting:
            self.selection_changed.emit()
            self.picked.emit()

    def _on_filter(self, text: str) -> None:
        self.model.words = folded(text).split()
        self._arrange()

    def _sort_by(self, section: int) -> None:
        """Ascending, then descending, then back to the table's own order."""
        order = self.model.order
        order = (
            (section, False) if not order or order[0] != section else None if order[1] else (section, True)
        )
        self.model.order = order
        header = self.view.horizontalHeader()
        header.setSortIndicatorShown(order is not None)
        header.setSortIndicator(
            section, Qt.SortOrder.DescendingOrder if order and order[1] else Qt.SortOrder.AscendingOrder
        )
        self._arrange()

    @property
    def _preference(self) -> str:
        return f"columns/{self.objectName()}-{len(self.model.columns)}"

    def _fit_columns(self) -> None:
        widths = [int(width) for width in remembered(self._preference).split() if width.isdigit()]
        if len(widths) != len(self.model.columns):
            least = [column.width for column in self.model.columns]
            widths = [width * max(self.view.viewport().width(), sum(least)) // sum(least) for width in least]
        self._adjusting, before = True, self._adjusting
        for section, width in enumerate(widths):
            self.view.setColumnHidden(section, not self.model.columns[section].width)
            self.view.setColumnWidth(section, width)
        self._adjusting = before

    def _remember_widths(self) -> None:
        if not self._adjusting:
            remember(
                self._preference,
                " ".join(str(self.view.columnWidth(n)) for n in range(len(self.model.columns))),
            )

    def _reset_widths(self) -> None:
        remember(self._preference, "")
        self._fit_columns()

    def _copy_row(self) -> None:
        if (current := self.current) is not None:
            QApplication.clipboard().setText("\t".join(column.text(current) for column in self.model.columns))

    def _show_menu(self, position: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Copier la ligne"), self._copy_row)
        menu.addAction(tr("Exporter le tableau…"), self.export)
        menu.addAction(tr("Rétablir les colonnes"), self._reset_widths)
        menu.popup(self.view.viewport().mapToGlobal(position))
