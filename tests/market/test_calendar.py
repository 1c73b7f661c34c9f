from datetime import date

import pytest

from station.market.calendar import Calendar, end_of_month
from tests.market.examples import rulebook


def march(day):
    """The first of March 2026 is a Sunday."""
    return date(2026, 3, day)


def calendar(rules, *holidays):
    return Calendar(rules.calendar, {march(day) for day in holidays}.__contains__)


def sessions(rules, *holidays):
    return [day for day in range(1, 11) if calendar(rules, *holidays).is_session_day(march(day))]


@pytest.mark.parametrize(
    ("venue", "days"),
    [
        ("brvm-1998", [2, 4, 6, 9]),
        ("brvm-2013", [2, 3, 4, 5, 6, 9, 10]),
        ("sgbv", [1, 3, 5, 8, 10]),
        ("dsx", [2, 4, 6, 9]),
        ("bvmac", [3, 10]),
    ],
)
def test_session_days(venue, days):
    assert sessions(rulebook(venue)) == days


@pytest.mark.parametrize(
    ("holidays", "days"),
    [
        ([3], [1, 4, 5, 8, 10]),
        ([2], [1, 3, 5, 8, 10]),
        ([3, 4], [1, 5, 8, 10]),
        ([5], [1, 3, 8, 10]),
        ([5, 8], [1, 3, 9, 10]),
    ],
)
def test_in_algiers_a_holiday_moves_the_session_to_the_next_business_day(holidays, days):
    assert sessions(rulebook("sgbv"), *holidays) == days


def test_elsewhere_a_holiday_drops_the_session_unless_set_otherwise():
    assert sessions(rulebook("bvmac"), 3) == [10]
    assert sessions(rulebook("bvmac", "calendar.holiday_moves_session = true"), 3) == [4, 10]


def test_the_next_session_skips_week_ends_and_holidays():
    assert calendar(rulebook("dsx"), 9).session_after(march(6)) == march(11)
    assert calendar(rulebook("sgbv"), 8).session_after(march(5)) == march(9)


@pytest.mark.parametrize(
    ("venue", "session", "settles", "after_a_holiday"),
    [
        ("brvm-1998", 4, 11, 12),
        ("brvm-2013", 4, 9, 10),
        ("sgbv", 3, 8, 9),
        ("dsx", 4, 10, 11),
        ("bvmac", 3, 6, 9),
    ],
)
def test_settlement_counts_business_days(venue, session, settles, after_a_holiday):
    assert calendar(rulebook(venue)).settlement(march(session)) == march(settles)
    assert calendar(rulebook(venue), 5).settlement(march(session)) == march(after_a_holiday)


@pytest.mark.parametrize(("days", "settles"), [(2, 9), (0, 5)])
def test_the_settlement_delay_is_a_setting(days, settles):
    rules = rulebook("brvm-2013", f"calendar.settlement_days = {days}")
    assert calendar(rules).settlement(march(5)) == march(settles)


@pytest.mark.parametrize(
    "last", [date(2026, 2, 28), date(2028, 2, 29), date(2026, 4, 30), date(2026, 12, 31)]
)
def test_the_end_of_a_month(last):
    assert end_of_month(last.replace(day=1)) == end_of_month(last) == last
