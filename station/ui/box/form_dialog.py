"""Typing one form, once or twice."""

from dataclasses import astuple
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QApplication, QWidget

from station.exchange.box.recording import RecordForm
from station.exchange.box.records import Channel, Form
from station.exchange.desk import Desk
from station.exchange.orders import Register
from station.exchange.overview import Letterhead, Standing
from station.exchange.records import Role, Site
from station.files.form_lines import FORM_COLUMNS, Listed, read_form_line
from station.files.reading import Reading, Source, open_source, understand
from station.files.workbook import SUFFIXES
from station.market.box import FormLine
from station.market.refusal import Refusal
from station.ui.box.common import just_past, time_field
from station.ui.box.grid import LineGrid
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.files import choose_source
from station.ui.language import quoted, titled
from station.ui.widgets import fields
from station.ui.widgets.basics import STRETCH, button, column, label, row, say, shortcut
from station.ui.widgets.drops import accept_drops
from station.wording import tr

_KEYS = [found.key for found in FORM_COLUMNS]
_TITLES = [found.title for found in FORM_COLUMNS]


class FormEntry(Dialog):
    def __init__(
        self, parent: QWidget, client: Client, standing: Standing, head: Letterhead, old: Form | None
    ):
        super().__init__(parent, tr("Saisir un formulaire"))
        self._client, self._standing, self._old = client, standing, old
        self._read_line = partial(read_form_line, listed=Listed(head.securities), rules=standing.rules)
        self._first_typing: list[FormLine] | None = None
        self._leaving = False
        self._make_fields(standing, old)
        self.grid = LineGrid()
        self.grid.add_lines(old.lines if old else ())
        self.message = label(
            tr(
                "Tab : cellule suivante. Entrée après la limite : ligne suivante. Ctrl+Suppr : ôter la ligne. Ctrl+Entrée : enregistrer."
            ),
            "quiet",
            wrap=True,
        )
        self.resting = button(tr("Reprendre ses ordres en carnet"), self._add_resting)
        self.second = button(tr("Seconde saisie à l’aveugle"), self._start_second_typing)
        self.save = button(tr("Enregistrer"), self._save, "primary")
        paste = button(tr("Coller"), lambda: self._add_from(QApplication.clipboard().text()))
        load = button(tr("Importer…"), lambda: choose_source(self, tr("Tableau"), self._add_from, SUFFIXES))
        heading = row(
            *(column(label(field.title, "caption"), field.widget, spacing=0) for field in self._heading)
        )
        buttons = row(
            self.resting, paste, load, self.second, STRETCH, button(tr("Abandonner"), self.reject), self.save
        )
        self.setLayout(
            column(
                heading,
                self.grid,
                self.distinct.widget,
                self.message,
                buttons,
                grow=self.grid,
                margin=12,
                spacing=8,
            )
        )
        self.distinct.widget.hide()
        shortcut(self, "Ctrl+Return", self.save.click)
        shortcut(self.grid, "Ctrl+V", paste.click)
        accept_drops(self, self._add_from)
        self.take_most_of_screen()
        self.open()
        self.member.focus()

    def _make_fields(self, standing: Standing, old: Form | None) -> None:
        members = fields.plain_options(member.code for member in standing.members if member.active)
        if len(members) > 1:  # a member chosen by default would get another's orders
            members = {"": "—"} | members
        # An official mostly types what a branch relays: its signer and its code are then wanted.
        relayed = standing.user.role is Role.OFFICIAL and any(member.branch for member in standing.members)
        self.member = fields.Choice(
            "member", standing.rules.venue.member, members, old.member if old else None
        )
        self.reference = fields.text_field("reference", tr("N° du formulaire"), old.reference if old else "")
        self.received = time_field("received", tr("Heure de réception"), old.received if old else None)
        self.signer = fields.text_field(
            "signer",
            tr("Signé à la réception par"),
            old.signer if old else "" if relayed else standing.user.name,
        )
        self.signer.widget.setMinimumWidth(170)
        self.stated_lines = fields.count_field("stated_lines", tr("Lignes annoncées"))
        self.stated_total = fields.count_field("stated_total", tr("Total annoncé"))
        self.channel = fields.Choice(
            "channel",
            tr("Venu par"),
            fields.labels([Channel.HAND, Channel.FAX, Channel.TELEPHONE]),
            Channel.FAX if relayed else Channel.HAND,
        )
        self.code = fields.text_field("code", tr("Code de contrôle"), hint=tr("de l’antenne"))
        self.distinct = fields.Tick("distinct", tr("C’est bien un autre formulaire"))
        self._heading: list[fields.Field[Any]] = [self.member, self.reference, self.received, self.signer]
        self._heading += [self.channel, self.code] if standing.site is not Site.BRANCH else []
        self._heading += [self.stated_lines, self.stated_total]

    def reject(self) -> None:
        """A stray Escape must not throw a long form away."""
        if self.isVisible() and self.grid.source().rows and not self._leaving:
            self._leaving = True
            say(
                self.message,
                tr("Ce formulaire n’est pas enregistré. Recommencez pour l’abandonner."),
                "warning",
            )
        else:
            super().reject()

    def _typed(self) -> list[FormLine] | None:
        """The grid's lines, or None once its faults are shown."""
        reading = understand(self.grid.source(), FORM_COLUMNS, self._read_line)
        self.grid.highlight([(f.line, _TITLES.index(f.column) if f.column else 0) for f in reading.faults])
        return self._records(reading)

    def _records(self, reading: Reading[FormLine]) -> list[FormLine] | None:
        if reading.faults:
            say(self.message, "\n".join(str(fault) for fault in reading.faults[:4]), "error")
            return None
        return [line for _, line in reading.records]

    def _member_code(self) -> str:
        if code := self.member.value():
            return code
        raise Refusal("missing_member", "Choisissez le membre qui a signé ce formulaire.", field="member")

    def _add_resting(self) -> None:
        try:
            member = self._member_code()
        except Refusal as refusal:
            self._refused(refusal)
            return

        def resting(desk: Desk) -> list[FormLine]:
            orders = (
                order for order in reversed(desk.ask(Register())) if order.member == member and not order.form
            )
            return [
                FormLine(o.symbol, o.side, o.quantity, o.limit, o.origin, o.number, o.client) for o in orders
            ]

        def show(lines: list[FormLine]) -> None:
            self.grid.add_lines(lines)
            text = tr(
                "{lines} ordre(s) en carnet. Ôtez (Ctrl+Suppr) ceux que le membre a rayés.", lines=len(lines)
            )
            say(self.message, text if lines else tr("Ce membre n’a aucun ordre en carnet."), "strong")

        self._client.run(self, resting, show, self._refused)

    def _add_from(self, source: Path | str) -> None:
        def read() -> Reading[FormLine]:
            found = open_source(source, FORM_COLUMNS)
            if len(found.matched) < 2:  # bare cells, in the grid's own order
                found = Source(
                    0,
                    _TITLES,
                    [(found.header_line, found.header), *found.rows],
                    {key: p for p, key in enumerate(_KEYS)},
                )
            return understand(found, FORM_COLUMNS, self._read_line)

        self._client.start(
            self,
            read,
            lambda reading: self.grid.add_lines(self._records(reading) or ()),
            self._refused,
            slow=True,
        )

    def _start_second_typing(self) -> None:
        if lines := self._typed():
            self._first_typing = lines
            self.grid.blank()
            self.grid.setFocus()
            for action in (self.second, self.resting):
                action.setEnabled(False)
            say(self.message, tr("Retapez les lignes d’après le papier, puis enregistrez."), "strong")

    def _agrees_with_first(self, lines: list[FormLine]) -> bool:
        """A difference is shown once; the typist then settles it from the paper."""
        first = self._first_typing
        cells, notes = [], []
        for number, (before, now) in enumerate(zip_longest(first or lines, lines), 1):
            if before is None or now is None:
                cells.append((number, 0))
                notes.append(tr("ligne {line} : absente d’une des saisies", line=number))
            elif differing := [
                p
                for p, (a, b) in enumerate(zip(astuple(before), astuple(now), strict=True))
                if a != b and _KEYS[p] != "client"
            ]:
                cells += [(number, position) for position in differing]
                was = ", ".join(f"{tr(_TITLES[p])} {quoted(LineGrid.cells_of(before)[p])}" for p in differing)
                notes.append(tr("ligne {line} : la première saisie disait {was}", line=number, was=was))
        if cells:
            self._first_typing = None
            self.grid.highlight(cells)
            say(
                self.message,
                tr("Les deux saisies diffèrent. Vérifiez sur le papier, puis enregistrez.")
                + "\n"
                + " ; ".join(notes[:6]),
                "error",
            )
        return not cells

    def _save(self) -> None:
        self._leaving = False
        lines, twice = self._typed(), self._first_typing is not None
        if lines is None or (twice and not self._agrees_with_first(lines)):
            return
        try:
            command = RecordForm(
                self._member_code(),
                "".join(self.reference.value().upper().split()),
                just_past(self._standing, self.received.value()),
                self.signer.value(),
                tuple(lines),
                self.stated_lines.value(),
                self.stated_total.value(),
                self.channel.value(),
                self.code.value(),
                twice,
                self.distinct.value(),
                self._old.id if self._old else 0,
            )
        except Refusal as refusal:
            self._refused(refusal)
            return
        self.save.setEnabled(False)
        self._client.submit(self, command, lambda _: self.accept(), self._refused)

    def _refused(self, refusal: Refusal) -> None:
        self.save.setEnabled(True)
        if refusal.field == self.distinct.key:
            self.distinct.widget.show()
        faulty = fields.point_at([*self._heading, self.distinct], refusal)
        say(self.message, titled(faulty.title if faulty else "", refusal.shown()), "error")
