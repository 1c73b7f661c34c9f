"""Many rows in one journal entry: all are accepted, or none."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, ClassVar

from station.exchange.listing import SaveSecurity
from station.exchange.messages import tell
from station.exchange.orders import EnterOrder
from station.exchange.people import SaveMember
from station.exchange.powers.events import DeclareEvent
from station.exchange.records import Imported, Topic
from station.exchange.requests import FLOOR, OFFICIALS, Actor, Command, Query, Receipt
from station.exchange.settings import SetHoliday
from station.exchange.sheets import void_approval
from station.exchange.state import State
from station.market.numbers import Money, count, day, moment
from station.market.refusal import Refusal
from station.market.rulebook import BeyondThresholds
from station.market.terms import EventKind


class Import(Command):
    """`digest` names the content, so that the same rows imported twice are noticed. `lines` are the file's."""

    roles = OFFICIALS
    noun: ClassVar[str]
    items: Sequence[Any]
    lines: tuple[int, ...]
    digest: str
    again: bool

    def apply(self, state: State, by: Actor) -> Receipt:
        if not self.items or len(self.items) != len(self.lines):
            raise Refusal("empty_file", "Il n’y a aucune ligne à importer.")
        if not self.again and (earlier := EarlierImport(self.digest).read(state, by)):
            raise Refusal(
                "imported_before", "Ces lignes ont déjà été importées le {time}.", time=moment(earlier.at)
            )
        for line, item in zip(self.lines, self.items, strict=True):
            try:
                self.take(state, by, item)
            except Refusal as refusal:
                raise Refusal(
                    refusal.code,
                    "Ligne {number} : {cause}",
                    article=refusal.article,
                    number=line,
                    cause=refusal.message,
                ) from None
        state.put(Imported(self.digest[:64], by.now, by.user.login, len(self.items)))
        return Receipt(f"Import terminé : {count(len(self.items))} {self.noun}.", len(self.items))

    def take(self, state: State, by: Actor, item: Any) -> None:
        item.apply(state, by)

    def journalled(self) -> object:
        """The entry's rows already hold every item."""
        return replace(self, items=(), lines=())  # type: ignore[type-var]


@dataclass(frozen=True)
class ImportOrders(Import):
    roles = FLOOR
    noun = "ordre(s) accepté(s)"
    items: tuple[EnterOrder, ...]
    lines: tuple[int, ...]
    digest: str = ""
    again: bool = False

    def apply(self, state: State, by: Actor) -> Receipt:
        receipt = super().apply(state, by)
        for member, own in sorted(Counter(item.member for item in self.items).items()):
            void_approval(state, by, member)
            tell(
                state,
                by,
                Topic.ORDER,
                member,
                f"{count(own)} ordre(s) importé(s) et accepté(s) le {moment(by.now)}.",
                state.rules.articles.acceptance,
            )
        return receipt

    def take(self, state: State, by: Actor, item: EnterOrder) -> None:
        item.enter_quietly(state, by)


@dataclass(frozen=True)
class ImportSecurities(Import):
    noun = "valeur(s)"
    items: tuple[SaveSecurity, ...]
    lines: tuple[int, ...]
    digest: str = ""
    again: bool = False


@dataclass(frozen=True)
class ImportMembers(Import):
    noun = "membre(s)"
    items: tuple[SaveMember, ...]
    lines: tuple[int, ...]
    digest: str = ""
    again: bool = False


@dataclass(frozen=True)
class ImportHolidays(Import):
    noun = "jour(s)"
    items: tuple[SetHoliday, ...]
    lines: tuple[int, ...]
    digest: str = ""
    again: bool = False


@dataclass(frozen=True)
class Dividend:
    """Files give the record date or the ex date; the calendar gives the other."""

    symbol: str
    amount: Money
    record: date | None
    ex_date: date | None
    short_notice: str


@dataclass(frozen=True)
class ImportDividends(Import):
    noun = "dividende(s)"
    items: tuple[Dividend, ...]
    lines: tuple[int, ...]
    digest: str = ""
    again: bool = False

    def take(self, state: State, by: Actor, item: Dividend) -> None:
        calendar = state.calendar
        record = item.record or (
            item.ex_date and calendar.business_days_after(calendar.settlement(item.ex_date), -1)
        )
        if record is None:
            raise Refusal(
                "empty_cell",
                "Il faut la date de détachement ou celle de la fermeture des registres.",
                field="ex_date",
            )
        if item.ex_date and calendar.ex_date(record) != item.ex_date:
            raise Refusal(
                "dates_disagree",
                "Selon le calendrier du marché, le détachement serait le {day}.",
                field="ex_date",
                day=day(calendar.ex_date(record)),
            )
        DeclareEvent(
            item.symbol, EventKind.DIVIDEND, record, item.amount, short_notice=item.short_notice
        ).apply(state, by)


@dataclass(frozen=True)
class RowFault:
    line: int
    field: str
    message: str
    article: str


@dataclass(frozen=True)
class TryOrders(Query[tuple[RowFault, ...]]):
    """Every row that the import would refuse."""

    roles = FLOOR
    rows: ImportOrders

    def read(self, state: State, by: Actor) -> tuple[RowFault, ...]:
        if state.rules.prices.beyond_thresholds is BeyondThresholds.PRICE_REFUSED:
            return _try(state, by, self.rows)  # there, each order is judged against those before it
        faults = []
        for line, item in zip(self.rows.lines, self.rows.items, strict=True):
            try:
                item.checked(state, by)
            except Refusal as refusal:
                faults.append(RowFault(line, refusal.field, refusal.message, refusal.article))
        return tuple(faults)


@dataclass(frozen=True)
class TryList(Query[tuple[RowFault, ...]]):
    """Every row that the import would refuse. One of the four is given."""

    roles = OFFICIALS
    securities: ImportSecurities | None = None
    members: ImportMembers | None = None
    holidays: ImportHolidays | None = None
    dividends: ImportDividends | None = None

    def read(self, state: State, by: Actor) -> tuple[RowFault, ...]:
        rows = self.securities or self.members or self.holidays or self.dividends
        return _try(state, by, rows) if rows else ()


@dataclass(frozen=True)
class EarlierImport(Query[Imported | None]):
    roles = FLOOR
    digest: str

    def read(self, state: State, by: Actor) -> Imported | None:
        found = state.one(Imported, digest=self.digest)
        return found and replace(found, by="")


@dataclass(frozen=True)
class OwnImports(Query[tuple[Imported, ...]]):
    """What this user imported today."""

    roles = FLOOR

    def read(self, state: State, by: Actor) -> tuple[Imported, ...]:
        return tuple(state.find(Imported, by=by.user.login, at__from=by.now.date()))


def _try(state: State, by: Actor, rows: Import) -> tuple[RowFault, ...]:
    faults = []
    with state.trial():
        for line, item in zip(rows.lines, rows.items, strict=True):
            try:
                rows.take(state, by, item)
            except Refusal as refusal:
                faults.append(RowFault(line, refusal.field, refusal.message, refusal.article))
    return tuple(faults)
