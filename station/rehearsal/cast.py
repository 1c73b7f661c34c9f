"""Plays every part in a session, each through its own desk. Rehearsals and the demo share it."""

from collections.abc import Callable, Iterable
from datetime import date, datetime, timedelta

from station.exchange.box.board import BoxBoard
from station.exchange.box.forms import CloseBranch
from station.exchange.box.notice import DeclareBox
from station.exchange.desk import Desk
from station.exchange.fixings import Decisions, RunFixing
from station.exchange.overview import Overview, RecordPrinting, Standing
from station.exchange.powers.procedure import Consent, Requests
from station.exchange.powers.records import RequestStatus
from station.exchange.records import Member, Role, SlipStatus, User
from station.exchange.requests import Command, Receipt
from station.exchange.sessions import CloseSession, NextPhase, OpenSession
from station.exchange.sheets import ApproveSheet, IssueSheet, sheet_paper
from station.exchange.slips import Slips, ValidateSlip
from station.market.terms import Activity
from station.rehearsal.clock import SimulatedClock

OFFICIAL = User("officiel", "Officiel de parquet", Role.OFFICIAL)
SECOND_OFFICIAL = User("officiel-2", "Second officiel", Role.OFFICIAL)
SUPERVISOR = User("superviseur", "Superviseur", Role.SUPERVISOR)


def users_for(members: Iterable[Member]) -> tuple[User, ...]:
    """One account per role, named after it."""
    members = list(members)
    negotiators = [
        User(f"negociateur-{n}", f"Négociateur {m.code}", Role.NEGOTIATOR, m.code)
        for n, m in enumerate(members, 1)
    ]
    branches = dict.fromkeys(member.branch for member in members if member.branch)
    staff = [
        User(f"antenne-{n}", f"Agent d’antenne {b}", Role.BRANCH, branch=b) for n, b in enumerate(branches, 1)
    ]
    return (OFFICIAL, *negotiators, *staff, SUPERVISOR, SECOND_OFFICIAL)


class Cast:
    def __init__(self, new_desk: Callable[[], Desk], users: Iterable[User], clock: SimulatedClock):
        self.clock = clock
        self._new_desk = new_desk
        self._logins = {user.member: user.login for user in users if user.role is Role.NEGOTIATOR}
        self._desks: dict[str, Desk] = {}

    def desk(self, login: str) -> Desk:
        if login not in self._desks:
            self._desks[login] = self._new_desk()
            self._desks[login].sign_in(login)
        return self._desks[login]

    @property
    def official(self) -> Desk:
        return self.desk(OFFICIAL.login)

    def negotiator(self, member: str) -> Desk:
        """For an unknown member, the official's desk: the exchange then says what is wrong."""
        return self.desk(self._logins.get(member, OFFICIAL.login))

    def standing(self) -> Standing:
        return self.official.ask(Overview())

    def decide(self, command: Command) -> Receipt:
        """An official's decision, with every consent that it needs."""
        receipt = self.official.submit(command)
        for request in self.official.ask(Requests()):
            if request.entry == receipt.entry and request.status is RequestStatus.PENDING:
                for role in request.awaits:
                    second = SUPERVISOR if role is Role.SUPERVISOR else SECOND_OFFICIAL
                    receipt = self.desk(second.login).submit(Consent(request.number))
        return receipt

    def open(self, day: date, box: bool = False) -> None:
        rules, before = self.standing().rules, self.clock()
        self.clock.set(datetime.combine(day, rules.calendar.opening, rules.venue.time_zone))
        try:
            quotation = self.clock() + timedelta(minutes=rules.box.notice_minutes)
            self.official.submit(DeclareBox(day, quotation, "répétition") if box else OpenSession(day))
        except BaseException:
            self.clock.set(before)
            raise
        self.go_to(Activity.FORMS if box else Activity.ENTER)

    def go_to(self, activity: Activity) -> None:
        while not (standing := self.standing()).allows(activity):
            self._leave_phase(standing)

    def next_phase(self) -> None:
        self._leave_phase(self.standing())

    def fix(self, decisions: Decisions | None = None) -> Receipt:
        """Run the next fixing, and go on into the trading that follows it, if any."""
        while not (standing := self.standing()).fixing_due:
            self._leave_phase(standing)
        self.approve_sheets()
        receipt = self.official.submit(RunFixing(decisions or Decisions()))
        assert standing.session
        following = standing.phases[standing.session.phase + 1 :]
        if following and Activity.ENTER in following[0].allows:
            self.next_phase()
        return receipt

    def close(self) -> Receipt:
        while (
            (standing := self.standing()).session
            and standing.phase
            and standing.session.phase + 1 < len(standing.phases)
        ):
            self._leave_phase(standing)
        if standing.fixing_due:
            self.fix()
        if standing.phase:
            self.validate_slips()
        return self.official.submit(CloseSession())

    def approve_sheets(self) -> None:
        standing = self.standing()
        for member in standing.sheets_missing if standing.allows(Activity.SHEETS) else ():
            if member in self._logins:
                desk = self.negotiator(member)
                number = desk.submit(IssueSheet(member)).subject
                desk.submit(RecordPrinting((sheet_paper(number),)))
                desk.submit(ApproveSheet(number))

    def validate_slips(self) -> None:
        for slip in self.official.ask(Slips(self.standing().day)):
            if slip.status is SlipStatus.ISSUED and slip.member in self._logins:
                self.negotiator(slip.member).submit(ValidateSlip(slip.number))

    def _leave_phase(self, standing: Standing) -> None:
        session = standing.session
        assert session
        if standing.fixing_due:
            self.approve_sheets()
            self.official.submit(RunFixing())
        elif any(Activity.FIXING in phase.allows for phase in standing.phases[session.phase + 1 :][:1]):
            self.approve_sheets()
        if standing.allows(Activity.FORMS):
            self._close_branches(standing)
        self.clock.set(max(self.clock(), session.phase_ends))
        self.official.submit(NextPhase(session.phase))

    def _close_branches(self, standing: Standing) -> None:
        for branch, returned in self.official.ask(BoxBoard(standing.day)).branches.items():
            if returned is None:
                self.official.submit(CloseBranch(branch, 0, "répétition"))
