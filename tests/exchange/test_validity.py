from datetime import date

import pytest

from station.market.orders import OrderStatus
from station.market.terms import Validity
from tests.support import refused


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "sgbv", "bvmac"])
def test_an_order_is_for_the_day_unless_told_otherwise(new_floor, rules):
    floor = new_floor(rules).open()
    order = floor.buy(10, 1000)
    floor.close()
    assert (floor.order(order).validity, floor.order(order).status) == (Validity.DAY, OrderStatus.LAPSED)


# Entered on Tuesday 2 June 2026 in Algiers and at the BVMAC, on Monday 1 June elsewhere.
@pytest.mark.parametrize(
    ("rules", "validity", "until", "last_but_one", "last"),
    [
        ("sgbv", Validity.REVOCATION, None, date(2026, 6, 28), date(2026, 6, 30)),
        ("sgbv", Validity.EXECUTION, None, date(2026, 6, 18), date(2026, 6, 21)),
        ("sgbv", Validity.DATED, date(2026, 7, 2), date(2026, 6, 30), date(2026, 7, 2)),
        ("sgbv", Validity.DATED, date(2026, 6, 10), date(2026, 6, 7), date(2026, 6, 9)),
        ("brvm-1998", Validity.MONTH, None, date(2026, 6, 26), date(2026, 6, 29)),
        ("brvm-1998", Validity.REVOCATION, None, date(2026, 8, 26), date(2026, 8, 28)),
        ("brvm-2013", Validity.MONTH, None, date(2026, 6, 29), date(2026, 6, 30)),
        ("brvm-2013", Validity.REVOCATION, None, date(2026, 8, 27), date(2026, 8, 28)),
        ("dsx", None, None, date(2026, 6, 26), date(2026, 6, 29)),
        ("dsx", Validity.DATED, date(2029, 6, 1), date(2029, 5, 30), date(2029, 6, 1)),
        ("bvmac", Validity.REVOCATION, None, date(2027, 5, 25), date(2027, 6, 1)),
        ("bvmac", Validity.DATED, date(2026, 6, 16), date(2026, 6, 9), date(2026, 6, 16)),
    ],
)
def test_an_order_lapses_at_the_close_of_its_last_session(
    new_floor, rules, validity, until, last_but_one, last
):
    floor = new_floor(rules).open()
    order = floor.buy(10, 1000, validity=validity, until=until)
    floor.next_session(last_but_one).next_session()
    assert (floor.day, floor.resting()) == (last, {order: 10})
    floor.close()
    assert (floor.order(order).status, floor.order(order).ended) == (OrderStatus.LAPSED, last)


def test_ninety_days_at_the_brvm_include_the_first_session(new_floor):
    floor = new_floor("brvm-2013").open()
    assert floor.order(floor.buy(10, 1000, validity=Validity.REVOCATION)).expires == date(2026, 8, 29)


@pytest.mark.parametrize(
    ("rules", "until"),
    [
        ("sgbv", date(2026, 7, 3)),
        ("sgbv", date(2026, 6, 1)),
        ("bvmac", date(2027, 6, 3)),
        ("dsx", date(2026, 5, 31)),
    ],
)
def test_a_date_in_the_past_or_over_the_ceiling_is_refused(new_floor, rules, until):
    with refused("bad_until"):
        new_floor(rules).open().buy(10, 1000, validity=Validity.DATED, until=until)


@pytest.mark.parametrize(
    ("rules", "lacking"),
    [
        ("brvm-1998", "dated execution"),
        ("brvm-2013", "dated execution"),
        ("sgbv", "month"),
        ("dsx", "day revocation execution"),
        ("bvmac", "month execution"),
    ],
)
def test_a_validity_that_the_venue_lacks_is_refused(new_floor, rules, lacking):
    floor = new_floor(rules).open()
    for validity in map(Validity, lacking.split()):
        with refused("validity_not_offered"):
            floor.buy(10, 1000, validity=validity)


def test_an_order_that_expired_in_skipped_sessions_is_gone_at_the_opening(floor):
    expired = floor.buy(10, 1000, validity=Validity.EXECUTION)
    valid = floor.buy(20, 1000, validity=Validity.REVOCATION)
    floor.next_session(date(2026, 6, 23))
    assert (floor.resting(), floor.order(expired).status) == ({valid: 20}, OrderStatus.LAPSED)


def test_a_new_date_counts_from_entry_so_that_a_rank_is_not_kept_for_ever(floor):
    order = floor.buy(10, 1000, validity=Validity.DATED, until=date(2026, 6, 30))
    floor.next_session(date(2026, 6, 28))
    with refused("bad_until", "27"):
        floor.amend(order, until=date(2026, 7, 3))
    floor.amend(order, until=date(2026, 7, 2))
    assert (floor.order(order).expires, floor.order(order).number) == (date(2026, 7, 2), 1)
