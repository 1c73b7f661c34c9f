"""A dialog whose fields are named after a command's own."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date, datetime, time
from typing import Any, TypeVar

from PySide6.QtWidgets import QCheckBox, QWidget

from station.exchange.overview import Standing
from station.exchange.records import Session
from station.exchange.requests import Command
from station.market.numbers import day, parse_date
from station.ui.box.common import on_day, parse_time
from station.ui.client import Client
from station.ui.dialogs.form import FormDialog
from station.ui.widgets import fields
from station.ui.widgets.basics import column, holding
from station.wording import tr

T = TypeVar("T")


def ask(
    parent: QWidget,
    client: Client,
    title: str,
    command: Callable[..., Command],
    shown: Sequence[fields.Field[Any]],
    intro: str = "",
    **fixed: object,
) -> FormDialog:
    """A field that is hidden leaves the command's default in place."""

    def build() -> Command:
        return command(
            **{field.key: field.value() for field in shown if not field.widget.isHidden()}, **fixed
        )

    return FormDialog(parent, client, title, shown, build, tr("Confirmer"), intro)


class Ticks(fields.Field[tuple[T, ...]]):
    """Any number of choices among a few."""

    def __init__(self, key: str, title: str, options: Mapping[T, str], chosen: Iterable[T] = ()):
        self.boxes = {option: QCheckBox(text) for option, text in options.items()}
        super().__init__(key, title, holding(column(*self.boxes.values(), spacing=2)))
        for option in chosen:
            self.boxes[option].setChecked(True)

    def value(self) -> tuple[T, ...]:
        return tuple(option for option, box in self.boxes.items() if box.isChecked() and not box.isHidden())


class SessionChoice(fields.Choice[date | None]):
    """None follows the latest session, whichever that comes to be."""

    def __init__(self) -> None:
        super().__init__("session", tr("Séance"), {})
        self.widget.setMinimumWidth(150)
        self.list_sessions(())

    def list_sessions(self, sessions: Sequence[Session]) -> None:
        options: dict[date | None, str] = {None: tr("Dernière séance")}
        self.offer(options | {session.day: day(session.day) for session in sessions[1:]})


def moment_field(key: str, title: str, standing: Standing, hint: str) -> fields.Typed[datetime | None]:
    """`14:30` is today's; a date alone means its end."""

    def parse(text: str) -> datetime:
        first, _, second = text.strip().partition(" ")
        if "/" not in first and "-" not in first:
            return on_day(standing, standing.now.date(), parse_time(text))
        return on_day(standing, parse_date(first), parse_time(second) if second else time(23, 59))

    return fields.Typed(key, title, fields.optional(parse), hint=hint)


def member_field(standing: Standing) -> fields.Choice[str]:
    return fields.Choice(
        "member",
        standing.rules.venue.member,
        fields.plain_options(m.code for m in standing.members if m.active),
    )


def symbol_field(symbols: Iterable[str]) -> fields.Choice[str]:
    return fields.Choice("symbol", tr("Valeur"), fields.plain_options(symbols))
