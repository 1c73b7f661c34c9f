"""The order-validation sheet (sgbv 44)."""

import pytest

from station.exchange.fixings import RunFixing
from station.exchange.overview import RecordPrinting
from station.exchange.records import SheetStatus
from station.exchange.sessions import NextPhase
from station.exchange.sheets import ApproveSheet, IssueSheet, OneSheet, SetOrdersAside, sheet_paper
from station.market.terms import Activity, Validity
from tests.support import refused


def printed(floor, member):
    number = floor.member(member).submit(IssueSheet(member)).subject
    floor.member(member).submit(RecordPrinting((sheet_paper(number),)))
    return number


def approve(floor, member):
    return floor.member(member).submit(ApproveSheet(printed(floor, member))).subject


@pytest.fixture
def orders(floor):
    """A's buy and B's sale, in the validation phase."""
    orders = floor.cross()
    floor.go_to(Activity.SHEETS)
    return orders


def test_sheets_wait_for_their_phase(floor):
    floor.cross()
    with refused("wrong_phase", "2d"):
        printed(floor, "A")


def test_each_member_with_orders_has_one_numbered_sheet_of_its_own_orders(floor, orders):
    assert [printed(floor, member) for member in "ABA"] == [1, 2, 1]
    assert [order.id for order in floor.official.ask(OneSheet(2)).orders] == [orders[1]]
    with refused("no_orders"):
        printed(floor, "C")


def test_a_sheet_is_printed_before_it_is_approved_and_approved_once(floor, orders):
    desk = floor.member("A")
    number = desk.submit(IssueSheet("A")).subject
    with refused("sheet_not_printed", "44"):
        desk.submit(ApproveSheet(number))
    approve(floor, "A")
    sheet = desk.ask(OneSheet(number)).sheet
    assert (sheet.status, sheet.approved_by) == (SheetStatus.APPROVED, "negociateur-1")
    with refused("sheet_approved"):
        desk.submit(ApproveSheet(number))


def test_the_fixing_waits_for_every_member_and_names_those_missing(floor, orders):
    assert floor.standing.sheets_missing == ("A", "B")
    approve(floor, "A")
    assert floor.standing.sheets_missing == ("B",)
    with refused("sheets_missing", "44"):
        floor.official.submit(NextPhase(1))
    approve(floor, "B")
    floor.official.submit(NextPhase(1))
    assert floor.standing.fixing_due


@pytest.mark.parametrize("first_step", [printed, approve])
def test_a_correction_voids_the_sheet_which_keeps_what_was_printed(floor, orders, first_step):
    number = first_step(floor, "A")
    approve(floor, "B")
    floor.amend(orders[0], quantity=60)
    assert floor.standing.sheets_missing == ("A",)
    with refused("sheet_void", "44"):
        floor.member("A").submit(ApproveSheet(number))
    old, new = (floor.official.ask(OneSheet(n)) for n in (number, approve(floor, "A")))
    assert (old.sheet.status, old.orders[0].quantity) == (SheetStatus.VOID, 100)
    assert (new.sheet.number, new.orders[0].quantity) == (3, 60)


def test_a_member_that_cancels_its_last_order_is_no_longer_awaited(floor, orders):
    number = approve(floor, "A")
    floor.cancel(orders[0])
    assert floor.official.ask(OneSheet(number)).sheet.status is SheetStatus.VOID
    assert floor.standing.sheets_missing == ("B",)


def test_a_refused_or_empty_correction_voids_nothing(floor, orders):
    approve(floor, "A")
    with refused("beyond_thresholds"):
        floor.amend(orders[0], limit=2000)
    floor.amend(orders[0])
    assert floor.standing.sheets_missing == ("B",)


def test_orders_set_aside_miss_the_fixing_and_return_in_the_next_session(floor):
    absent = floor.buy(100, 1000, validity=Validity.REVOCATION)
    present, sell = floor.buy(30, 1000, member="C"), floor.sell(100, 1000, validity=Validity.REVOCATION)
    floor.go_to(Activity.SHEETS)
    with refused("missing_reason"):
        floor.official.submit(SetOrdersAside("A", " "))
    floor.official.submit(SetOrdersAside("A", "Absent du parquet"))
    floor.fix()
    assert floor.deals() == [(present, sell, 30, 1000)]
    floor.next_session().fix()
    assert floor.deals() == [(absent, sell, 70, 1000)]


def test_approved_orders_cannot_be_set_aside(floor, orders):
    approve(floor, "A")
    with refused("nothing_to_set_aside"):
        floor.official.submit(SetOrdersAside("A", "Absent"))


def test_a_late_approval_brings_the_orders_back(floor, orders):
    floor.official.submit(SetOrdersAside("A", "Absent"))
    approve(floor, "A")
    assert floor.fix().volume == 100


def test_a_correction_by_a_member_set_aside_makes_the_fixing_wait_again(floor, orders):
    floor.official.submit(SetOrdersAside("A", "Absent"))
    floor.amend(orders[0], quantity=60)
    assert floor.standing.sheets_missing == ("A", "B")


def test_an_order_approved_in_an_earlier_session_is_not_set_aside(floor):
    approved = floor.buy(40, 1000, validity=Validity.REVOCATION)
    floor.next_session()
    _, sell = floor.cross()
    floor.go_to(Activity.SHEETS)
    floor.official.submit(SetOrdersAside("A", "Absent"))
    floor.fix()
    assert floor.deals() == [(approved, sell, 40, 1000)]


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "dsx", "bvmac"])
def test_elsewhere_sheets_are_offered_but_bar_nothing(new_floor, rules):
    floor = new_floor(rules).open()
    floor.cross()
    approve(floor, "A")
    floor.official.submit(NextPhase(floor.standing.session.phase))
    floor.official.submit(RunFixing())
    assert floor.outcome().volume == 100
