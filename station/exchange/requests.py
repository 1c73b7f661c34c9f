"""What a desk can be asked: commands, which the journal records, and queries, which change nothing."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, ClassVar, Generic, TypeVar

from station.exchange.records import Member, Role, Site, User
from station.exchange.state import State
from station.market.refusal import Refusal

View = TypeVar("View")

EVERYONE = frozenset(Role)
OFFICIALS = frozenset({Role.OFFICIAL})
OVERSEERS = frozenset({Role.OFFICIAL, Role.SUPERVISOR})
FOR_MEMBERS = frozenset({Role.NEGOTIATOR, Role.BRANCH})
FLOOR = FOR_MEMBERS | OFFICIALS
STAFF = frozenset({Role.OFFICIAL, Role.BRANCH})
EVERY_SITE = frozenset(Site)
CENTRAL_SITES = frozenset({Site.MAIN, Site.SPARE})
CLOCK = User("(horloge)", "Horloge", Role.OFFICIAL)  # no account can take this login


@dataclass(frozen=True)
class Actor:
    """Who asks and when. `entry` is the number that the journal's next entry takes."""

    user: User
    now: datetime
    entry: int


@dataclass(frozen=True)
class Receipt:
    """Given once the command is on disk. `subject` is the id or number of what it made."""

    text: str
    subject: int = 0
    entry: int = 0
    warning: str = ""


class Command:
    """The class's name is written in the journal, so it never changes."""

    roles: ClassVar[frozenset[Role]]
    by_name: ClassVar[dict[str, type["Command"]]] = {}
    sites: ClassVar[frozenset[Site]] = frozenset({Site.MAIN})
    recomputed: ClassVar[bool] = False  # an audit runs it again and compares its prices and trades
    backed_up: ClassVar[bool] = False  # a backup and fresh outage kits follow it

    def __init_subclass__(cls) -> None:
        Command.by_name[cls.__name__] = cls

    def apply(self, state: State, by: Actor) -> Receipt:
        raise NotImplementedError

    def journalled(self) -> object:
        """What the journal keeps as its arguments."""
        return self


class Query(Generic[View]):
    roles: ClassVar[frozenset[Role]] = EVERYONE
    by_name: ClassVar[dict[str, type["Query[Any]"]]] = {}

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        Query.by_name[cls.__name__] = cls

    def read(self, state: State, by: Actor) -> View:
        raise NotImplementedError


def members_of(state: State, user: User) -> list[str]:
    """The members whose business this user may see."""
    members = state.all(Member).values()
    if user.role is Role.NEGOTIATOR:
        return [user.member]
    if user.role is Role.BRANCH:
        return sorted(member.code for member in members if member.branch == user.branch)
    return sorted(member.code for member in members)


def check_serves(state: State, by: Actor, member: str) -> None:
    if by.user.role not in OVERSEERS and member not in members_of(state, by.user):
        raise Refusal(
            "not_your_member",
            "Vous ne pouvez pas agir pour ce membre.",
            article=state.rules.articles.own_orders,
            field="member",
        )


Owned = TypeVar("Owned")


def own(state: State, by: Actor, record: type[Owned], **key: object) -> Owned:
    """A member's record. Another member's reads as absent, so that its existence tells nothing."""
    found = state.one(record, member=members_of(state, by.user), **key)
    if found is None:
        raise Refusal(
            "not_found",
            "Ce numéro ne correspond à rien dans vos registres.",
            article=state.rules.articles.own_orders,
        )
    return found
