"""A page that is one list, which officials keep up."""

from collections.abc import Callable, Hashable, Sequence

from station.exchange.overview import Standing
from station.importing.kinds import KINDS
from station.ui.client import Client
from station.ui.importing.entry_points import import_button
from station.ui.panels.page import Page
from station.ui.widgets.basics import Item, button, column
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column, R
from station.wording import tr


class ListPage(Page[Sequence[R]]):
    def __init__(
        self,
        client: Client,
        standing: Standing,
        columns: Sequence[Column[R]],
        key: Callable[[R], Hashable],
        empty: str = "",
        adds: bool = True,
        more: Sequence[Item] = (),
    ):
        super().__init__(client, standing)
        self.add = button(tr("Ajouter…"), lambda: self.edit(None), "primary")
        self.change = button(tr("Modifier…"), lambda: self.edit(self.table.current))
        actions = [*[self.add] * adds, self.change] * self.is_official
        if self.is_official and self.name in KINDS:
            actions.append(import_button(self, client, KINDS[self.name]))
        self.table = Table(client, self.name, columns, empty, self.caption(), key, [*actions, *more])
        self.table.selection_changed.connect(lambda: self.change.setEnabled(self.table.current is not None))
        if self.is_official:
            self.table.opened.connect(self.change.click)
        self.setLayout(column(self.table, margin=8))

    def display(self, data: Sequence[R]) -> None:
        self.table.show_rows(data, select_first=True)

    def edit(self, row: R | None) -> None:
        """Open the form for this row, or for a new one."""
        raise NotImplementedError
