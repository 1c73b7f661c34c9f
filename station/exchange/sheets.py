"""The order-validation sheet (sgbv 44): a member approves exactly the version that was printed."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import check_phase, reason_given
from station.exchange.messages import tell
from station.exchange.records import Printed, SetAside, Sheet, SheetLines, SheetStatus, Topic
from station.exchange.requests import (
    FLOOR,
    FOR_MEMBERS,
    OFFICIALS,
    Actor,
    Command,
    Query,
    Receipt,
    check_serves,
    members_of,
    own,
)
from station.exchange.state import State
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.terms import Activity

_STANDING = [SheetStatus.ISSUED, SheetStatus.APPROVED]


@dataclass(frozen=True)
class IssueSheet(Command):
    """Gives the standing sheet if there is one, so that a member never holds two."""

    roles = FLOOR
    member: str

    def apply(self, state: State, by: Actor) -> Receipt:
        _check_open(state)
        check_serves(state, by, self.member)
        sheet = standing_sheet(state, self.member)
        if sheet is None:
            orders = sorted(
                state.open_orders(member=self.member), key=lambda o: (o.symbol, o.side, o.sequence)
            )
            if not orders:
                raise Refusal(
                    "no_orders",
                    "{member} n’a aucun ordre à valider.",
                    article=_article(state),
                    member=self.member,
                )
            session = state.session
            sheet = Sheet(
                state.next_number("sheet"), session.day, session.round, self.member, by.entry, by.now
            )
            state.put(sheet, SheetLines(sheet.number, tuple(orders)))
        return Receipt(f"Feuille de validation n° {sheet.number} éditée pour {self.member}.", sheet.number)


@dataclass(frozen=True)
class ApproveSheet(Command):
    roles = FOR_MEMBERS
    number: int

    def apply(self, state: State, by: Actor) -> Receipt:
        _check_open(state)
        sheet = own(state, by, Sheet, number=self.number)
        if sheet != standing_sheet(state, sheet.member):
            raise Refusal(
                "sheet_void",
                "La feuille n° {number} ne reflète plus vos ordres. Éditez-en une nouvelle.",
                article=_article(state),
                number=sheet.number,
            )
        if sheet.status is SheetStatus.APPROVED:
            raise Refusal("sheet_approved", "La feuille n° {number} est déjà approuvée.", number=sheet.number)
        if not state.one(Printed, paper=sheet_paper(sheet.number)):
            raise Refusal(
                "sheet_not_printed",
                "Imprimez ou enregistrez la feuille n° {number} avant de l’approuver.",
                article=_article(state),
                number=sheet.number,
            )
        state.put(replace(sheet, status=SheetStatus.APPROVED, approved_by=by.user.login, approved=by.now))
        _lift_set_aside(state, sheet.member)
        return Receipt(f"Feuille n° {sheet.number} approuvée.", sheet.number)


@dataclass(frozen=True)
class SetOrdersAside(Command):
    """The orders miss the next fixing but stay in the register. Those approved earlier still take part."""

    roles = OFFICIALS
    member: str
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        _check_open(state)
        reason = reason_given(self.reason)
        if self.member not in missing_members(state):
            raise Refusal(
                "nothing_to_set_aside",
                "{member} n’a aucun ordre en attente d’approbation.",
                member=self.member,
            )
        approved = state.one(Sheet, member=self.member, status=SheetStatus.APPROVED)
        orders = state.open_orders(member=self.member, changed__from=approved.entry if approved else 0)
        session = state.session
        state.put(*(replace(order, aside=True) for order in orders))
        state.put(SetAside(session.day, session.round, self.member, reason, by.user.login))
        text = (
            f"{len(orders)} ordre(s) non approuvé(s) de {self.member} écarté(s) du fixing. Motif : {reason}"
        )
        tell(state, by, Topic.PAPER, self.member, text, _article(state))
        return Receipt(text)


@dataclass(frozen=True)
class SheetProgress:
    """Where one member stands before the coming fixing."""

    member: str
    orders: int
    sheet: Sheet | None
    printed: bool
    set_aside: str  # the official's reason

    @property
    def missing(self) -> bool:
        approved = self.sheet is not None and self.sheet.status is SheetStatus.APPROVED
        return bool(self.orders) and not approved and not self.set_aside


@dataclass(frozen=True)
class SheetBoard(Query[tuple[SheetProgress, ...]]):
    def read(self, state: State, by: Actor) -> tuple[SheetProgress, ...]:
        return tuple(progress(state, members_of(state, by.user))) if state.open_session else ()


@dataclass(frozen=True)
class SheetView:
    sheet: Sheet
    orders: tuple[Order, ...]


@dataclass(frozen=True)
class OneSheet(Query[SheetView]):
    number: int

    def read(self, state: State, by: Actor) -> SheetView:
        return SheetView(
            own(state, by, Sheet, number=self.number), state.find(SheetLines, number=self.number)[0].orders
        )


@dataclass(frozen=True)
class Sheets(Query[tuple[Sheet, ...]]):
    day: date

    def read(self, state: State, by: Actor) -> tuple[Sheet, ...]:
        return tuple(state.find(Sheet, day=self.day, member=members_of(state, by.user)))


def sheet_paper(number: int) -> str:
    return f"sheet/{number}"


def standing_sheet(state: State, member: str) -> Sheet | None:
    return state.one(Sheet, day=state.session.day, round=state.session.round, member=member, status=_STANDING)


def progress(state: State, members: list[str]) -> list[SheetProgress]:
    session = state.session
    orders = state.book.count_by(Order, "member", ended=None, member=members)
    sheets = {sheet.member: sheet for sheet in state.find(Sheet, day=session.day, round=session.round)}
    asides = {
        a.member: a.reason for a in state.find(SetAside, day=session.day, round=session.round, standing=True)
    }
    printed = {
        p.paper for p in state.find(Printed, paper=[sheet_paper(sheet.number) for sheet in sheets.values()])
    }
    return [
        SheetProgress(
            member,
            orders.get(member, 0),
            sheets.get(member),
            member in sheets and sheet_paper(sheets[member].number) in printed,
            asides.get(member, ""),
        )
        for member in members
        if member in orders or member in sheets
    ]


def missing_members(state: State) -> list[str]:
    members = sorted(state.book.count_by(Order, "member", ended=None))
    return [line.member for line in progress(state, members) if line.missing]


def check_all_approved(state: State) -> None:
    if state.rules.papers.sheets_required and not state.in_box and (missing := missing_members(state)):
        raise Refusal(
            "sheets_missing",
            "Le fixing attend la feuille de {members}. Faites-la approuver, ou écartez ces ordres avec un motif.",
            article=_article(state),
            members=", ".join(missing),
        )


def void_approval(state: State, by: Actor, member: str) -> None:
    """Any change to a member's orders voids its sheet, and puts it back among those awaited."""
    if sheet := standing_sheet(state, member):
        state.put(replace(sheet, status=SheetStatus.VOID))
        text = f"La feuille de validation n° {sheet.number} est annulée par une correction. Éditez-en une nouvelle."
        tell(state, by, Topic.PAPER, member, text, _article(state))
    _lift_set_aside(state, member)


def _lift_set_aside(state: State, member: str) -> None:
    session = state.session
    if aside := state.one(SetAside, day=session.day, round=session.round, member=member, standing=True):
        state.put(replace(aside, standing=False))
        state.put(*(replace(order, aside=False) for order in state.open_orders(member=member, aside=True)))


def _check_open(state: State) -> None:
    check_phase(state, Activity.SHEETS)
    if state.session.fixed:
        raise Refusal(
            "already_fixed",
            "Le fixing est publié : il n’y a plus d’ordres à valider.",
            article=_article(state),
        )


def _article(state: State) -> str:
    return state.rules.article("papers.sheets_required")
