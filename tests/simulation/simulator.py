"""Months of sessions from one seed."""

from contextlib import closing, suppress
from datetime import date, datetime, timedelta
from random import Random

from station.exchange.box.confirmation import ConfirmForms
from station.exchange.box.handover import HandoverFile
from station.exchange.box.kit import OutageKit
from station.exchange.box.merge import MergeHandover
from station.exchange.box.notice import DeclareBox
from station.exchange.box.records import Form, FormStatus
from station.exchange.box.transfer import BatchFile, ReceiveBatch, ReceiveReport, ReportFile
from station.exchange.fixings import Decisions, RunFixing
from station.exchange.people import ChangePassword, SaveUser
from station.exchange.powers.on_sessions import ResumeSession
from station.exchange.records import Role, Session, Site, Slip, SlipStatus, User
from station.exchange.sessions import CloseSession
from station.exchange.slips import RuleOnSlip
from station.market.refusal import Refusal
from station.market.terms import Activity
from tests.simulation.desks import CheckedFloor, CheckedOutpost, Tally
from tests.simulation.draws import KINDS, Draws
from tests.simulation.errands import amendment, errands
from tests.support import bond, equity

SECURITIES = (
    equity("AAA", 1000),
    equity("BBB", 4385),
    bond("OBL", 100, rate="6.15", frequency=2, maturity=date(2040, 7, 15), outstanding=10**13),
)
ORDERS_A_PHASE = 40
OTHERS_A_PHASE = 6


class Simulator:
    def __init__(self, folder, rules, seed):
        self.folder, self.random, self.tally = folder, Random(f"{rules} {seed}"), Tally()
        self.main = CheckedFloor(self.tally, folder / "main.db", rules, SECURITIES)
        self.books = [self.main.path]
        self._deck, self._ways = [], []

    def play(self, sessions):
        try:
            self._change_a_password()
            while len(self._find(self.main, Session)) < sessions:
                self._next_way()()
                if self.random.random() < 0.2:
                    self.main.restart()
        finally:
            self.main.exchange.close()

    def _next_way(self):
        """Dealt from a deck, so that even a short run holds each kind of session."""
        if not self._ways:
            self._ways = [self._box_with_a_branch, self._box_at_a_spare_site, *[self._usual_session] * 4]
            self.random.shuffle(self._ways)
        return self._ways.pop()

    def _change_a_password(self):
        self.main.official.submit(SaveUser(User("visiteur", "Visiteur", Role.SUPERVISOR)))
        self.main.cast.desk("visiteur").submit(ChangePassword("", "un mot de passe"))

    def _usual_session(self):
        main = self.main
        self._stir(main)
        if not main.standing.phase:
            main.open()
        self._finish(main)

    def _box_with_a_branch(self):
        main = self.main
        branch = self._outpost("Nord")
        with closing(branch.exchange):
            staff, notice = branch.branch, self._notice()
            main.official.submit(notice)
            staff.submit(notice)
            for name in ["RecordForm"] * 8 + ["WithdrawForm", "NoteConfirmation", "RecordTold"]:
                self._send(branch, name, for_member=self.random.choice("AC"))
            with suppress(Refusal):
                main.official.submit(ReceiveBatch(staff.ask(BatchFile())))
            self._finish(main)
            staff.submit(ReceiveReport(main.official.ask(ReportFile(notice.day, "Nord"))))
        self._send(main, "AnnounceSequel")

    def _box_at_a_spare_site(self):
        """Half the time the main site has opened the session and taken orders before it stops."""
        main = self.main
        spare = self._outpost("")
        with closing(spare.exchange):
            notice = self._notice()
            if self.random.random() < 0.5:
                main.open(notice.day)
                self._trade(main)
                self._send(main, self.random.choice(["ChangeReference", "Suspend", "PurgeOrders"]))
            spare.official.submit(notice)
            self._finish(spare)
            merge = MergeHandover(spare.official.ask(HandoverFile()))
        main.official.submit(merge)
        with suppress(Refusal):
            main.official.submit(merge)
            raise AssertionError("a handover was merged twice")

    def _outpost(self, branch):
        kit = self.main.official.ask(OutageKit(branch))
        outpost = CheckedOutpost(self.main, kit, self.folder / f"outpost-{len(self.books)}")
        self.books.append(outpost.path)
        return outpost

    def _notice(self):
        standing, clock = self.main.standing, self.main.clock
        rules = standing.rules
        clock.set(datetime.combine(standing.next_day, rules.calendar.opening, rules.venue.time_zone))
        return DeclareBox(standing.next_day, clock() + timedelta(hours=4), "Panne", "Urgence")

    def _finish(self, floor):
        """A refusal here is a failure: whatever was done, officials can bring a session to its close."""
        while floor.standing.phase:
            self._trade(floor)
            self._stir(floor)
            if (standing := floor.standing).phase:
                self._move_on(floor, standing)

    def _move_on(self, floor, standing):
        official = floor.official
        if standing.session.suspended:
            official.submit(ResumeSession("Reprise"))
            standing = floor.standing
        if standing.allows(Activity.FORMS):
            waiting = self._find(floor, Form, day=standing.day, status=FormStatus.RECEIVED)
            official.submit(ConfirmForms(tuple(form.id for form in waiting), "Admis"))
        if standing.fixing_due:
            floor.cast.approve_sheets()
            official.submit(RunFixing(self._decisions(floor, standing)))
        elif standing.session.phase + 1 < len(standing.phases):
            floor.next_phase()
        else:
            for slip in self._find(
                floor, Slip, day=standing.day, status=[SlipStatus.DISPUTED, SlipStatus.ISSUED]
            ):
                if slip.status is SlipStatus.DISPUTED or self._site(floor) is not Site.MAIN:
                    official.submit(RuleOnSlip(slip.number, "Tranché"))
            floor.cast.validate_slips()
            official.submit(CloseSession())

    def _decisions(self, floor, standing):
        with floor.exchange.reading() as state:
            some = tuple(found.symbol for found in state.securities() if self.random.random() < 0.3)
        return (
            Decisions(unconfirmed=some) if standing.rules.reduction.minimum_rate is None else Decisions(some)
        )

    def _trade(self, floor):
        standing = floor.standing
        if standing.allows(Activity.FORMS):
            for _ in range(ORDERS_A_PHASE // 2):
                self._send(floor, "RecordForm", corrects=0)
            self._send(floor, "RecordTold")
        elif standing.allows(Activity.ENTER):
            names = ["EnterOrder", "AmendOrder", "CancelOrder", "ImportOrders"]
            for name in self.random.choices(names, [20, 4, 1, 1], k=ORDERS_A_PHASE):
                self._send(floor, name, **amendment(self._draws(floor)) if name == "AmendOrder" else {})

    def _stir(self, floor):
        """Commands of every kind in turn, in or out of place, and some that the moment calls for."""
        for _ in range(OTHERS_A_PHASE):
            if not self._deck:
                self._deck = self.random.sample(sorted(KINDS), len(KINDS))
            self._send(floor, self._deck.pop(), spoil=0.3)
            invited = list(errands(self._draws(floor)))
            if invited and self.random.random() < 0.7:
                name, given = self.random.choice(invited)
                self._send(floor, name, **given)

    def _send(self, floor, name, /, spoil=0.05, for_member="", **given):
        kind, draws = KINDS[name], self._draws(floor)
        draws.member = for_member or draws.member
        # No role may send the exchange's own commands, so their fields are never read.
        command = draws.command(kind, **given) if kind.roles else object.__new__(kind)
        if kind.roles and draws.chance(spoil):
            command = draws.spoiled(command)
        floor.clock.advance(-600 if draws.chance(0.005) else self.random.randrange(20))
        with suppress(Refusal):
            floor.cast.desk(self._sender(floor, kind, draws)).submit(command)

    def _sender(self, floor, kind, draws):
        users = [user for user in floor.users if user.login in draws.state.all(User)]
        branch = "Sud" if draws.member == "B" else "Nord"
        fit = [
            user
            for user in users
            if user.role in kind.roles and user.member in ("", draws.member) and user.branch in ("", branch)
        ]
        for_member = [user for user in fit if user.member or user.branch]
        pool = self.random.choices([for_member or fit, fit, users], [70, 27, 3])[0] or users
        return self.random.choice(pool).login

    def _draws(self, floor):
        with floor.exchange.reading() as state:
            return Draws(self.random, state, floor.clock())

    def _find(self, floor, record, **where):
        return floor.exchange.book.find(record, **where)

    def _site(self, floor):
        with floor.exchange.reading() as state:
            return state.market.site
