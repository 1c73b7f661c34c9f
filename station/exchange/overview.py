"""What is always in sight, and what heads every paper."""

from dataclasses import dataclass
from datetime import date, datetime

from station.exchange.blocks import LIVE
from station.exchange.box.records import Discrepancy
from station.exchange.checks import clean_text
from station.exchange.messages import executions, last_notice
from station.exchange.powers.procedure import may_answer
from station.exchange.powers.records import Request, RequestStatus
from station.exchange.records import (
    BlockStatus,
    Charged,
    Credential,
    Declaration,
    Fees,
    Member,
    Message,
    Printed,
    Purpose,
    Role,
    Session,
    Sheet,
    Site,
    Slip,
    SlipStatus,
    Trade,
    TradeKind,
    User,
)
from station.exchange.requests import (
    EVERY_SITE,
    EVERYONE,
    OVERSEERS,
    Actor,
    Command,
    Query,
    Receipt,
    check_serves,
    members_of,
    own,
)
from station.exchange.sessions import next_session_day
from station.exchange.sheets import progress
from station.exchange.slips import pending_slips
from station.exchange.state import State
from station.market.orders import Order
from station.market.rulebook import Phase, Rulebook
from station.market.rulebook_text import parse_rulebook
from station.market.securities import Security
from station.market.terms import Activity
from station.storage.journal import Head


@dataclass(frozen=True)
class Standing:
    """The market as one user finds it. The awaited papers are those of the members that the user sees."""

    rulebook: str
    purpose: Purpose
    site: Site
    branch: str
    user: User
    provisional_password: bool
    now: datetime
    session: Session | None  # the latest, open or closed
    phase_mark: str
    phases: tuple[Phase, ...]
    next_day: date | None  # set between sessions
    members: tuple[Member, ...]
    counterparties: tuple[str, ...]
    sheets_missing: tuple[str, ...] = ()
    slips_pending: tuple[str, ...] = ()
    disputes: int = 0
    blocks_matched: int = 0
    blocks_live: int = 0
    discrepancies: int = 0
    requests: int = 0  # that wait for this user
    last_notice: Message | None = None
    last_execution: Message | None = None

    @property
    def rules(self) -> Rulebook:
        return parse_rulebook(self.rulebook)

    @property
    def day(self) -> date:
        """The session whose messages and papers are current."""
        return self.session.day if self.session else date.min

    @property
    def phase(self) -> Phase | None:
        return self.phases[self.session.phase] if self.session and not self.session.closed else None

    @property
    def in_box(self) -> bool:
        return self.phase is not None and self.session is not None and self.session.box

    @property
    def fixing_due(self) -> bool:
        return self.allows(Activity.FIXING) and self.session is not None and not self.session.fixed

    def allows(self, activity: Activity) -> bool:
        return (
            self.phase is not None
            and activity in self.phase.allows
            and not (self.session and self.session.suspended)
        )


@dataclass(frozen=True)
class Overview(Query[Standing]):
    def read(self, state: State, by: Actor) -> Standing:
        members, session = members_of(state, by.user), state.open_session
        credential = state.all(Credential).get(by.user.login)
        sheets_due = (
            session
            and not session.fixed
            and not session.box
            and {Activity.SHEETS, Activity.FIXING} & {*state.phase.allows}
        )
        slips = [slip for slip in pending_slips(state) if slip.member in members] if session else []
        blocks = state.find(Declaration, status=LIVE, member=members)
        pairs = {
            min(block.number, block.partner or 0) for block in blocks if block.status is BlockStatus.MATCHED
        }
        return Standing(
            rulebook=state.rules.text,
            purpose=state.market.purpose,
            site=state.market.site,
            branch=state.market.branch,
            user=by.user,
            provisional_password=bool(credential and credential.provisional),
            now=by.now,
            session=state.latest_session,
            phase_mark=state.phase_mark,
            phases=state.phases,
            next_day=None if session else next_session_day(state, by.now.date()),
            members=tuple(state.all(Member)[code] for code in members),
            counterparties=tuple(sorted(code for code, member in state.all(Member).items() if member.active)),
            sheets_missing=tuple(p.member for p in progress(state, members) if p.missing)
            if sheets_due
            else (),
            slips_pending=tuple(slip.member for slip in slips),
            disputes=sum(slip.status is SlipStatus.DISPUTED for slip in slips),
            blocks_matched=len(pairs),
            blocks_live=sum(
                block.kind is not TradeKind.ON_FILE and block.day == session.day for block in blocks
            )
            if session
            else 0,
            discrepancies=len(state.find(Discrepancy, ruling="")) * (by.user.role in OVERSEERS),
            requests=sum(
                may_answer(request, by.user) for request in state.find(Request, status=RequestStatus.PENDING)
            ),
            last_notice=last_notice(state, by),
            last_execution=next(iter(executions(state, by, session.day, 1)), None) if session else None,
        )


@dataclass(frozen=True)
class Letterhead:
    """What any paper of one session needs. `rulebook` is the version that the session ran under."""

    rulebook: str
    purpose: Purpose
    session: Session | None
    head: Head
    now: datetime
    printed_by: str
    role: Role
    members: dict[str, Member]
    securities: dict[str, Security]
    names: dict[str, str]  # by login
    charged: dict[str, Fees]  # by paper

    @property
    def rules(self) -> Rulebook:
        return parse_rulebook(self.rulebook)


@dataclass(frozen=True)
class Stationery(Query[Letterhead]):
    day: date | None = None

    def read(self, state: State, by: Actor) -> Letterhead:
        members = members_of(state, by.user)
        return Letterhead(
            state.rules_of(self.day).text,
            state.market.purpose,
            state.one(Session, day=self.day),
            state.book.head(),
            by.now,
            by.user.name,
            by.user.role,
            {code: state.all(Member)[code] for code in members},
            dict(state.all(Security)),
            {
                login: user.name
                for login, user in state.all(User).items()
                if by.user.role in OVERSEERS or user.member in ("", *members)
            },
            {found.paper: found.fees for found in state.find(Charged, day=self.day, member=list(members))},
        )


@dataclass(frozen=True)
class Copies(Query[tuple[int, ...]]):
    """How often each of these papers has been printed."""

    papers: tuple[str, ...]

    def read(self, state: State, by: Actor) -> tuple[int, ...]:
        for paper in filter(None, self.papers):
            _check_paper_is_own(state, by, clean_text(paper, "papers", 120))
        copies = {found.paper: found.copies for found in state.find(Printed, paper=list(self.papers))}
        return tuple(copies.get(paper, 0) for paper in self.papers)


@dataclass(frozen=True)
class RecordPrinting(Command):
    roles = EVERYONE
    sites = EVERY_SITE
    papers: tuple[str, ...]

    def apply(self, state: State, by: Actor) -> Receipt:
        for paper, copies in zip(self.papers, Copies(self.papers).read(state, by), strict=True):
            state.put(Printed(paper, copies + 1))
            if not copies:
                _keep_tariff(state, paper)
        return Receipt(f"{len(self.papers)} document(s) édité(s).")


def _keep_tariff(state: State, paper: str) -> None:
    match paper.split("/"):
        case ["advice", number, "advice", _, member] if trade := state.one(Trade, number=number):
            state.put(Charged(paper, trade.day, member, state.all(Member)[member].fees))


def _check_paper_is_own(state: State, by: Actor, paper: str) -> None:
    """A key is the paper's kind, then its number or its member."""
    kind, number, *_ = *paper.split("/"), ""
    if kind == "order":
        own(state, by, Order, id=number)
    elif record := {"sheet": Sheet, "slip": Slip, "attestation": Declaration}.get(kind):
        own(state, by, record, number=number)
    elif kind in ("box-report", "advice", "statement"):
        check_serves(state, by, paper.rpartition("/")[2])
