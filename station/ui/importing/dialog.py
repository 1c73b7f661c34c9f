"""The preview of an import. Nothing is stored until the user has seen every row and every fault."""

from bisect import bisect_left
from dataclasses import dataclass
from pathlib import Path
from threading import Event

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from station.exchange.desk import Desk
from station.exchange.requests import Receipt
from station.files.reading import Fault, Source, column_titles, open_source
from station.importing.kind import Kind
from station.importing.mappings import remember_mapping, remembered_mapping
from station.importing.preview import Answers, Preview, preview
from station.market.numbers import count, moment
from station.market.refusal import Refusal
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.files import choose_destination
from station.ui.dialogs.form import FormDialog
from station.ui.importing.mapping import MappingPanel
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, label, row, say, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Understood = tuple[int, object]


@dataclass(frozen=True)
class _Seen:
    preview: Preview
    used: list[int]  # the columns that some row fills


def _cause(fault: Fault) -> str:
    return fault.cause[:1].upper() + fault.cause[1:]


class ImportDialog(Dialog):
    _progressed = Signal(int)

    def __init__(self, parent: QWidget, client: Client, kind: Kind, origin: Path | str):
        title = tr("Importer : {kind}", kind=tr(kind.title))
        super().__init__(parent, f"{title} — {origin.name}" if isinstance(origin, Path) else title)
        self._client, self._kind = client, kind
        self._source: Source | None = None
        self._preview: Preview | None = None
        self._corrections: dict[int, dict[str, str]] = {}
        self._outdated = Event()  # set to stop the reading under way
        self._storing = False
        self.mapping: MappingPanel | None = None
        self.rows: Table[Understood] = Table(
            client, "lignes-comprises", [], tr("Aucune ligne n’est comprise."), tr("Lignes comprises")
        )
        columns: list[Column[Fault]] = [
            Column(tr("Ligne"), lambda fault: str(fault.line), 46, True),
            Column(tr("Colonne"), lambda fault: fault.column, 110, bold=True),
            Column(tr("Cause"), _cause, 600, colour=lambda _: theme.SELL),
        ]
        self.mend = button(tr("Corriger la ligne…"), self._mend)
        self.faults = Table(
            client, "fautes", columns, tr("Aucune faute."), tr("Fautes"), lambda fault: fault, [self.mend]
        )
        self.faults.opened.connect(self.mend.click)
        self.faults.selection_changed.connect(self._enable)
        self.summary, self.progress = label(tr("Lecture…"), "quiet", wrap=True), QProgressBar()
        self.progress.setFixedWidth(160)
        self.progress.setRange(0, 0)
        self.again = fields.Tick("again", tr("Importer une seconde fois"))
        self.again.on_edit(self._enable)
        self.take_good = button(tr("Prendre les bonnes lignes…"), self._take_good)
        self.take_all = button(tr("Tout importer"), lambda: self._store(None), "primary")
        self.cancel = button(tr("Abandonner"), self.reject)
        self._tables = split((self.rows, 6), (self.faults, 4), stacked=True)
        self._body = row(self._tables)
        foot = row(
            self.summary,
            self.progress,
            self.again.widget,
            self.cancel,
            self.take_good,
            self.take_all,
            grow=self.summary,
        )
        self.setLayout(column(self._body, foot, grow=self._body, margin=12))
        self._progressed.connect(self._show_progress)
        self._enable()
        self.take_most_of_screen(1400)
        self.open()
        client.start(
            self,
            lambda: open_source(origin, kind.columns, headless=True),
            self._opened,
            self._refused,
            slow=True,
        )

    def done(self, result: int) -> None:
        if not self._storing:
            self._outdated.set()
            super().done(result)

    def _opened(self, source: Source) -> None:
        self._source = source
        self.mapping = MappingPanel(self._kind.columns, source, remembered_mapping(self._kind.name, source))
        self.mapping.changed.connect(self._read)
        self._body.insertWidget(0, self.mapping)
        self._read()

    def _read(self) -> None:
        source, kind = self._source, self._kind
        if source is None or self.mapping is None:
            return
        self._outdated.set()
        outdated = self._outdated = Event()
        self._preview = None
        self._enable()
        answers = Answers(self.mapping.matched, self.mapping.given, dict(self._corrections))

        def report(done: int, total: int) -> None:
            if outdated.is_set():
                raise Refusal("cancelled", "Abandonné.")
            self._progressed.emit(100 * done // max(1, total))

        def read(desk: Desk) -> _Seen:
            report(0, 1)  # each key typed starts a reading, and only the last need run
            found = preview(desk, kind, source, answers, report)
            step = 1 + len(found.good) // 1000
            used = {p for _, item in found.good[::step] for p, cell in enumerate(kind.shown(item)) if cell}
            used |= {
                p for p, c in enumerate(kind.columns) if c.required or (step > 1 and c.key in answers.matched)
            }
            return _Seen(found, sorted(used))

        self.progress.show()
        self._client.run(
            self, read, lambda seen: None if outdated.is_set() else self._show(seen), self._refused, slow=True
        )

    def _show_progress(self, per_cent: int) -> None:
        self.progress.setRange(0, 100)
        self.progress.setValue(per_cent)

    def _show(self, seen: _Seen) -> None:
        found, kind = seen.preview, self._kind
        self._preview = found
        self.progress.hide()

        def cell(position: int) -> Column[Understood]:
            known = kind.columns[position]
            return Column(
                tr(known.title),
                lambda row: kind.shown(row[1])[position],
                170 if known.key == "name" else max(84, 8 * len(known.title)),
                known.numeric,
            )

        self.rows.set_columns([Column(tr("Ligne"), lambda row: str(row[0]), 46, True), *map(cell, seen.used)])
        self.rows.show_rows(found.good)
        self._tables.setSizes(
            [6000, 4000] if found.good and found.faults else [8000, 2000] if found.good else [2000, 8000]
        )
        self.faults.show_rows(found.faults, select_first=True)
        parts = [
            tr(
                "{rows} ligne(s) comprise(s), {faults} faute(s).",
                rows=count(len(found.good)),
                faults=count(len(found.faults)),
            )
        ]
        parts += [
            tr(
                "{rows} ligne(s) de total, d’indice ou d’historique ignorée(s).",
                rows=count(found.passed_over),
            )
        ] * bool(found.passed_over)
        if self.mapping and (ignored := found.source.unrecognised(self.mapping.matched)):
            parts.append(tr("Colonnes ignorées : {columns}.", columns=", ".join(ignored)[:120]))
        if found.earlier:
            parts.append(tr("Déjà importées le {time}, en tout ou en partie.", time=moment(found.earlier.at)))
        say(self.summary, " ".join(parts), "warning" if found.faults or found.earlier else "good")
        self._enable()

    def _enable(self) -> None:
        found = None if self._storing else self._preview
        ready = found is not None and bool(found.good) and (found.earlier is None or self.again.value())
        self.again.widget.setVisible(found is not None and found.earlier is not None)
        self.take_all.setEnabled(ready and found is not None and not found.faults)
        self.take_good.setEnabled(ready and found is not None and bool(found.faults))
        self.mend.setEnabled(found is not None and self._faulty_cells() is not None)
        self.cancel.setEnabled(not self._storing)
        if self.mapping:
            self.mapping.setEnabled(not self._storing)

    def _faulty_cells(self) -> list[str] | None:
        """The row of the selected fault. A fault of the header has none."""
        fault, rows = self.faults.current, self._source.rows if self._source else []
        position = bisect_left(rows, fault.line, key=lambda row: row[0]) if fault else len(rows)
        return next(
            (cells for line, cells in rows[position : position + 1] if fault and line == fault.line), None
        )

    def _mend(self) -> None:
        fault, cells, mapping = self.faults.current, self._faulty_cells(), self.mapping
        if fault is None or cells is None or mapping is None or self._source is None:
            return
        matched, mended = mapping.matched, self._corrections.get(fault.line, {})
        faults = [other for other in self.faults.model.all_rows if other.line == fault.line]
        titles, named = column_titles(self._source, self._kind.columns, matched), {f.column for f in faults}
        wrong = [c for c in self._kind.columns if titles[c.key] in named] or [
            c for c in self._kind.columns if c.key in matched
        ]
        written = {key: cells[p] for key, p in matched.items() if p < len(cells)} | mended
        typed = [fields.text_field(c.key, tr(c.title), written.get(c.key, "")) for c in wrong]
        lacking = [field.key for field in typed if not written.get(field.key)]
        everywhere = fields.Tick("everywhere", tr("De même pour toutes les lignes où cela manque"))

        def correct() -> None:
            changed = {f.key: f.value() for f in typed if f.value() != written.get(f.key, "")}
            self._corrections[fault.line] = mended | changed
            for key in changed.keys() & lacking if everywhere.value() else ():
                mapping.give(key, changed[key])
            self._read()

        causes = [f"{other.column} — " * bool(other.column) + _cause(other) for other in faults]
        FormDialog(
            self,
            self._client,
            tr("Ligne {line}", line=fault.line),
            [*typed, everywhere] if lacking else typed,
            correct,
            tr("Corriger"),
            "\n".join([" · ".join(filter(None, cells))[:300], "", *causes]),
        )

    def _take_good(self) -> None:
        choose_destination(self, "lignes-refusees.csv", self._store, (".csv", ".xlsx"))

    def _store(self, rejects: Path | None) -> None:
        found, again = self._preview, self.again.value()
        if found is None or self.mapping is None:
            return
        matched = self.mapping.matched

        def store(desk: Desk) -> Receipt:
            if rejects:
                found.save_rejects(rejects)
            remember_mapping(found.kind.name, found.source, matched)
            return desk.submit(found.command(again))

        def stored(receipt: Receipt) -> None:
            self._storing = False
            self._client.announce(receipt)
            self.accept()

        self._storing = True
        self._enable()
        self.progress.setRange(0, 0)
        self.progress.show()
        say(self.summary, tr("Enregistrement, en une seule écriture…"), "quiet")
        self._client.run(self, store, stored, self._refused, slow=True)

    def _refused(self, refusal: Refusal) -> None:
        if refusal.code != "cancelled":
            self._storing = False
            self.progress.hide()
            say(self.summary, refusal.shown(), "error")
            self._enable()
