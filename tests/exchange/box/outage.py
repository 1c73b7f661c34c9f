"""Short words to hold a box session, on the main book or on one started from its kit."""

from datetime import datetime, time, timedelta

from station.exchange.box.board import BoxBoard
from station.exchange.box.confirmation import ConfirmForms
from station.exchange.box.handover import HandoverFile
from station.exchange.box.merge import MergeHandover, PreviewMerge
from station.exchange.box.notice import DeclareBox
from station.exchange.box.outpost import open_outpost
from station.exchange.box.recording import RecordForm
from station.exchange.box.records import FormStatus
from station.exchange.box.transfer import BatchFile, ReceiveBatch
from station.exchange.overview import Overview
from station.exchange.records import Site
from station.market.box import FormLine
from station.market.terms import Side, Validity
from tests.support import Floor, price

STAFF = {"Nord": "antenne-1", "Sud": "antenne-2"}


class Outpost(Floor):
    """A spare site or a branch. It shares the main book's clock."""

    def __init__(self, main, kit, folder):
        self.clock, self.users = main.clock, main.users
        self._attach(open_outpost(kit, folder, main.clock))
        self.path = self.exchange.book.path


def staff(floor):
    with floor.exchange.reading() as state:
        market = state.market
    return floor.cast.desk(STAFF[market.branch]) if market.site is Site.BRANCH else floor.official


def standing(floor):
    return staff(floor).ask(Overview())


def buy(quantity, limit=1000, symbol="AAA", **fields):
    return FormLine(symbol, Side.BUY, quantity, price(limit), **fields)


def sell(quantity, limit=1000, symbol="AAA", **fields):
    return FormLine(symbol, Side.SELL, quantity, price(limit), **fields)


def lasting(floor):
    """A validity that outlives the next few sessions."""
    offered = standing(floor).rules.validities.offered()
    return Validity.REVOCATION if Validity.REVOCATION in offered else Validity.MONTH


def at(floor, hour, day=None):
    now = standing(floor)
    return datetime.combine(day or now.day, time.fromisoformat(hour), now.rules.venue.time_zone)


def declare(*floors, day=None):
    """At 08:00, for a quotation at 11:00, so forms are due by 10:00. It is then 10:30."""
    first = floors[0]
    day = day or standing(first).next_day or standing(first).day
    first.clock.set(at(first, "08:00", day))
    for floor in floors:
        staff(floor).submit(DeclareBox(day, first.clock() + timedelta(hours=3), "panne"))
    first.clock.set(at(first, "10:30"))
    return day


def record(floor, member, reference, *lines, received="09:30", **options):
    totals = {"stated_lines": len(lines), "stated_total": sum(line.quantity for line in lines)}
    form = RecordForm(member, reference, at(floor, received), "Agent", lines, **totals | options)
    return staff(floor).submit(form).subject


def board(floor):
    return staff(floor).ask(BoxBoard(standing(floor).day))


def forms(floor):
    return {form.reference: form for form in board(floor).forms}


def confirm(floor, reason=""):
    waiting = tuple(form.id for form in board(floor).forms if form.status is FormStatus.RECEIVED)
    return floor.official.submit(ConfirmForms(waiting, reason))


def send(branch, central):
    return central.official.submit(ReceiveBatch(staff(branch).ask(BatchFile())))


def hold(floor, bought, sold, day=None):
    """A whole box session, in which A hands in one line and B another."""
    day = declare(floor, day=day)
    record(floor, "A", "F-1", bought)
    record(floor, "B", "F-2", sold)
    confirm(floor)
    floor.close()
    return day


def merge(spare, main):
    """Gives the discrepancies, once the preview has changed nothing and both books pass their audit."""
    file, head = spare.official.ask(HandoverFile()), main.head
    preview = main.official.ask(PreviewMerge(file))
    assert main.head == head
    main.official.submit(MergeHandover(file))
    assert (main.audit().fault, spare.audit().fault) == ("", "")
    return " ".join(" ".join(found.text.split()) for found in preview.discrepancies)
