"""Which of the file's columns is which, and what to take where the file says nothing."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QScrollArea

from station.files.reading import Column, Source
from station.ui.widgets import fields
from station.ui.widgets.basics import holding, label
from station.wording import tr


class MappingPanel(QScrollArea):
    changed = Signal()

    def __init__(self, columns: Sequence[Column], source: Source, matched: Mapping[str, int]):
        super().__init__()
        headers: dict[int | None, str] = {None: "—"} | {
            p: title[:30] for p, title in enumerate(source.header) if title
        }
        self._choices = {
            c.key: fields.Choice(f"column-{c.key}", tr(c.title), headers, matched.get(c.key)) for c in columns
        }
        self._given = {c.key: fields.text_field(f"given-{c.key}", tr(c.title)) for c in columns}
        grid = QGridLayout()
        grid.setVerticalSpacing(3)
        for position, title in enumerate((tr("Donnée"), tr("Colonne du fichier"), tr("À défaut"))):
            grid.addWidget(label(title, "caption"), 0, position)
        for line, column in enumerate(columns, 1):
            choice, given = self._choices[column.key], self._given[column.key]
            choice.widget.setFixedWidth(150)
            given.widget.setFixedWidth(90)
            given.widget.setToolTip(tr("Vaut pour toutes les lignes où le fichier ne dit rien."))
            for position, widget in enumerate(
                (label(tr(column.title), "strong" * column.required, wrap=True), choice.widget, given.widget)
            ):
                grid.addWidget(widget, line, position)
            choice.on_edit(self.changed.emit)
            given.on_edit(self.changed.emit)
        grid.setRowStretch(len(columns) + 1, 1)
        self.setWidget(holding(grid))
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(420)

    def give(self, key: str, text: str) -> None:
        self._given[key].set(text)

    @property
    def matched(self) -> dict[str, int]:
        return {
            key: position for key, choice in self._choices.items() if (position := choice.value()) is not None
        }

    @property
    def given(self) -> dict[str, str]:
        return {key: text for key, typed in self._given.items() if (text := typed.value())}
