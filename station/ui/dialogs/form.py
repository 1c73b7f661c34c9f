"""The one form dialog. A refusal appears under its field, and what was typed stays."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any
from uuid import uuid4

import shiboken6
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QWidget

from station.exchange.requests import Command, Receipt
from station.market.refusal import Refusal
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.widgets.basics import STRETCH, button, column, label, row
from station.ui.widgets.fields import Field, point_at, reason_field
from station.wording import tr


class Form(QWidget):
    """The fields `beside` make a second column, for a form too tall for a small screen."""

    def __init__(self, fields: Sequence[Field[Any]], beside: Sequence[Field[Any]] = ()):
        super().__init__()
        self.fields = [*fields, *beside]
        self.error = label(kind="error", wrap=True)
        self._columns = [QFormLayout() for _ in range(1 + bool(beside))]
        self.setLayout(row(*self._columns, spacing=24))
        self._places: dict[Field[Any], tuple[QFormLayout, int]] = {}
        for rows, listed in zip(self._columns, (fields, beside), strict=False):
            rows.setSpacing(6)
            rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
            for position, field in enumerate(listed):
                rows.addRow(label(field.title), field.widget)
                self._places[field] = (rows, position)
        self._error_column = self._columns[0]
        self._error_column.addRow(self.error)
        self._error_column.setRowVisible(self.error, False)

    def reveal(self, visible: bool, *fields: Field[Any]) -> None:
        for field in fields:
            self._places[field][0].setRowVisible(field.widget, visible)

    def show_refusal(self, refusal: Refusal | None) -> None:
        faulty = point_at(self.fields, refusal)
        self._error_column.takeRow(self.error)
        first = self._columns[0]
        self._error_column, above = self._places[faulty] if faulty else (first, first.rowCount() - 1)
        self._error_column.insertRow(above + 1, self.error)
        self.error.setText(refusal.shown() if refusal else "")
        self._error_column.setRowVisible(self.error, refusal is not None)


class FormDialog(Dialog):
    """`act` reads the fields. It returns the command to send, or None once it has done its work itself."""

    def __init__(
        self,
        parent: QWidget,
        client: Client,
        title: str,
        fields: Sequence[Field[Any]],
        act: Callable[[], Command | None],
        verb: str = "",
        intro: str = "",
        done: Callable[[Receipt], object] | None = None,
        beside: Sequence[Field[Any]] = (),
    ):
        super().__init__(parent, title, snug=True)
        self._client, self._act, self._done = client, act, done
        self._sent: tuple[Command, str] | None = None
        self.form = Form(fields, beside)
        self.intro = label(intro, wrap=True)
        self.confirm = button(verb or tr("Enregistrer"), self._submit, "primary")
        self.confirm.setDefault(True)
        heading = label(title, "title", wrap=True)
        heading.setMinimumWidth(500)
        buttons = row(STRETCH, button(tr("Abandonner"), self.reject), self.confirm)
        self.setLayout(column(heading, self.intro, self.form, buttons, margin=16, spacing=10))
        self.intro.setVisible(bool(intro))
        self.open()
        first = next((field.widget for field in fields if field.widget.isEnabled()), self.confirm)
        first.setFocus()

    def _submit(self) -> None:
        try:
            command = self._act()
        except Refusal as refusal:
            self.form.show_refusal(refusal)
            return
        if command is None:
            self.accept()
            return
        # The same command keeps its id, so that trying again after a lost answer doubles nothing.
        if self._sent is None or self._sent[0] != command:
            self._sent = (command, uuid4().hex)
        self.confirm.setEnabled(False)
        self._client.submit(self._client, command, self._accepted, self._refused, self._sent[1])

    def _accepted(self, receipt: Receipt) -> None:
        if shiboken6.isValid(self):
            self.accept()
        if self._done:
            self._done(receipt)

    def _refused(self, refusal: Refusal) -> None:
        if not shiboken6.isValid(self):
            self._client.report(refusal)
            return
        self.confirm.setEnabled(True)
        self.confirm.setFocus()  # disabled, it had passed the keyboard to another control
        self.form.show_refusal(refusal)


def confirm(
    parent: QWidget,
    client: Client,
    title: str,
    text: str,
    verb: str,
    command: Command,
    done: Callable[[Receipt], object] | None = None,
) -> None:
    """What cannot be undone asks first."""
    FormDialog(parent, client, title, [], lambda: command, verb, text, done)


def ask_reason(
    parent: QWidget, client: Client, title: str, text: str, verb: str, command: Callable[[str], Command]
) -> None:
    reason = reason_field()
    FormDialog(parent, client, title, [reason], lambda: command(reason.value()), verb, text)


def inform(
    parent: QWidget | None,
    title: str,
    text: str,
    kind: str = "",
    offers: Mapping[str, Callable[[], object]] | None = None,
) -> Dialog:
    dialog = Dialog(parent, title, snug=True)
    message = label(text, kind, wrap=True)
    message.setMinimumWidth(480)
    message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    close = button(tr("Fermer"), dialog.accept, "primary")
    close.setDefault(True)
    others = [button(words, action) for words, action in (offers or {}).items()]
    for other in others:
        other.clicked.connect(dialog.accept)
    dialog.setLayout(
        column(label(title, "title"), message, row(STRETCH, *others, close), margin=16, spacing=10)
    )
    dialog.open()
    return dialog
