"""The outage kit: all that a branch or a spare machine needs to hold a box session alone."""

import re
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from station.exchange.box.envelope import Contents, key_for, seal, unseal
from station.exchange.powers.records import Event, SessionChange
from station.exchange.records import (
    Counter,
    Credential,
    Holiday,
    Market,
    Member,
    Role,
    RulebookVersion,
    Session,
    Site,
    User,
)
from station.exchange.requests import STAFF, Actor, Command, Query, Receipt
from station.exchange.state import State
from station.files.text import write_whole
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.securities import Security

# A spare site numbers well past the main book, which may have run on a little after the kit.
_LEAP = 1000


@dataclass(frozen=True)
class Kit:
    market: Market
    rulebook: str
    last_session: Session | None
    holidays: tuple[Holiday, ...]
    securities: tuple[Security, ...]
    members: tuple[Member, ...]
    users: tuple[User, ...]
    credentials: tuple[Credential, ...]
    orders: tuple[Order, ...]
    counters: tuple[Counter, ...]
    events: tuple[Event, ...]
    session_changes: tuple[SessionChange, ...]


@dataclass(frozen=True)
class StartFromKit(Command):
    """An outpost book's first entry."""

    roles = frozenset()
    kit: Kit
    outpost: str

    def apply(self, state: State, by: Actor) -> Receipt:
        kit = self.kit
        state.put(replace(kit.market, outpost=self.outpost), RulebookVersion(1, kit.rulebook))
        state.put(*[replace(kit.last_session, rulebook=1)] if kit.last_session else [])
        state.put(
            *kit.holidays,
            *kit.securities,
            *kit.members,
            *kit.users,
            *kit.credentials,
            *kit.orders,
            *kit.counters,
        )
        state.put(*kit.events, *kit.session_changes)
        for name in ("trade", "notice"):
            state.put(Counter(name, (state.last_number(name) // _LEAP + 2) * _LEAP))
        return Receipt("Livre créé depuis le kit de secours.")


@dataclass(frozen=True)
class OutageKit(Query[str]):
    """A branch's kit, or with no branch the spare central site's. Branch staff get their own alone."""

    roles = STAFF
    branch: str = ""

    def read(self, state: State, by: Actor) -> str:
        branch = by.user.branch if by.user.role is Role.BRANCH else self.branch
        if state.market.site is not Site.MAIN:
            raise Refusal(
                "wrong_site", "Cette opération ne se fait pas sur ce poste ({site}).", site=state.market.site
            )
        return kit_text(state, branch)


def branches(state: State) -> list[str]:
    return sorted({member.branch for member in state.all(Member).values() if member.branch and member.active})


def kit_text(state: State, branch: str) -> str:
    members = [member for member in state.find(Member) if not branch or member.branch == branch]
    users = [user for user in state.find(User, active=True) if _may_run_box(user, branch)]
    logins = [user.login for user in users]
    site = Site.BRANCH if branch else Site.SPARE
    market = replace(
        state.market,
        key=key_for(state.market, branch),
        site=site,
        branch=branch,
        kit=state.book.head().number,
    )
    kit = Kit(
        market,
        state.rules.text,
        state.one(Session, closed__not=None),
        tuple(state.find(Holiday)),
        tuple(state.securities()),
        tuple(members),
        tuple(users),
        tuple(Credential(found.login, found.digest) for found in state.find(Credential, login=logins)),
        tuple(state.open_orders(member=[member.code for member in members], form=0)),
        tuple(
            counter
            for counter in state.find(Counter)
            if counter.name.split()[0] in ("order", "sequence", "trade", "notice")
        ),
        tuple(state.find(Event, applied=None)),
        tuple(state.find(SessionChange)),
    )
    return seal(Contents.KIT, kit, market, branch)


def read_kit(text: str) -> Kit:
    kit = unseal(Contents.KIT, Kit, text, None)[0]
    if not kit.users:
        raise Refusal(
            "kit_without_account",
            "Ce kit ne contient aucun compte. Un officiel doit en créer un pour cette antenne, puis refaire le kit.",
        )
    return kit


def kit_name(branch: str, day: date | None = None) -> str:
    place = f"antenne-{file_word(branch)}" if branch else "central"
    return f"kit-{place}" + f"-{day}" * bool(day) + ".kit"


def file_word(text: str) -> str:
    return re.sub(r"[^\w-]+", "-", text)


def kit_folder(book: Path) -> Path:
    return book.with_name(f"{book.name}.secours")


def write_kits(state: State) -> None:
    if state.book.path and state.market.site is Site.MAIN and state.rules.box.offered:
        for branch in ("", *branches(state)):
            write_whole(kit_folder(state.book.path) / kit_name(branch), kit_text(state, branch).encode())


def _may_run_box(user: User, branch: str) -> bool:
    return user.role is Role.BRANCH and user.branch == branch if branch else user.role is not Role.NEGOTIATOR
