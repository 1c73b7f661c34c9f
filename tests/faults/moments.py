"""The moments at which a station is killed: the book that each starts from, and the work that is cut short."""

from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from station.exchange.backups import save_copy
from station.exchange.box.handover import HandoverFile
from station.exchange.box.kit import OutageKit
from station.exchange.box.merge import MergeHandover
from station.exchange.desk import LocalDesk
from station.exchange.fixings import RunFixing
from station.exchange.restoration import restore_book
from station.exchange.sessions import CloseSession
from station.market.terms import Activity
from tests.exchange.box.outage import Outpost, buy, confirm, declare, record, sell
from tests.faults.books import Reopened, copy_as_after_a_crash, in_second_session, trade
from tests.support import Floor

MOMENTS = ("entry", "fixing", "close", "merge", "backup", "restoration", "creation")
PAIRS = 15


@dataclass(frozen=True)
class Start:
    folder: Path
    handover: str = ""


class ReportingDesk(LocalDesk):
    def __init__(self, exchange, report):
        super().__init__(exchange, "test")
        self.report = report

    def submit(self, command, command_id=""):
        # With the same ids, every run writes the same backups, and each is audited once.
        receipt = super().submit(command, f"after {self.exchange.book.head().number}")
        self.report(f"acknowledged {receipt.entry}")
        return receipt


class ReportingFloor(Reopened):
    def __init__(self, path, report):
        self.report = report
        super().__init__(path)

    def new_desk(self):
        return ReportingDesk(self.exchange, self.report)


def prepare(moment, folder):
    start = folder / "start"
    if moment == "creation":
        start.mkdir(parents=True)
        return Start(start)
    floor = in_second_session(
        folder / "made" / "book.db", "brvm-2013" if moment == "entry" else "sgbv", PAIRS
    )
    handover = ""
    if moment == "entry":
        floor.fix()  # orders then trade on arrival
    elif moment == "fixing":
        floor.go_to(Activity.FIXING)
    elif moment == "close":
        while floor.standing.session.phase + 1 < len(floor.standing.phases):
            floor.next_phase()
        floor.cast.validate_slips()
    elif moment == "merge":
        handover = _hold_a_box_session(floor, folder / "spare")
    copy_as_after_a_crash(floor, start)
    return Start(start, handover)


def work(moment, start, book, report):
    """Reports `begin`, each acknowledgement, and `end`. Gives the floor, if any, still open."""
    if moment in ("creation", "restoration"):
        report("begin")
        made = Floor(book) if moment == "creation" else restore_book(book)
        report("end")
        return made if moment == "creation" else None
    floor = ReportingFloor(book, report)
    official = floor.official
    if moment == "backup":
        trade(floor, 1)
    report("begin")
    {
        "entry": lambda: trade(floor, 10),
        "fixing": lambda: official.submit(RunFixing()),
        "close": lambda: official.submit(CloseSession()),
        "merge": lambda: official.submit(MergeHandover(start.handover)),
        "backup": lambda: save_copy(book),
    }[moment]()
    report("end")
    return floor


def _hold_a_box_session(floor, folder):
    floor.close()
    spare = Outpost(floor, floor.official.ask(OutageKit()), folder)
    with closing(spare.exchange):
        declare(spare)
        record(spare, "A", "F-1", *(buy(10 + line) for line in range(PAIRS)))
        record(spare, "B", "F-2", *(sell(25) for _ in range(PAIRS)))
        confirm(spare)
        spare.close()
        return spare.official.ask(HandoverFile())
