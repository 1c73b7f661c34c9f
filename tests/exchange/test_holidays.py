from datetime import date

import pytest

from station.exchange.records import Holiday
from station.exchange.settings import Holidays, SetHoliday
from tests.support import refused


def session_days(floor, how_many):
    days = []
    for _ in range(how_many):
        days.append(floor.open().day.day)
        floor.close()
    return days


@pytest.mark.parametrize(
    ("rules", "holiday", "days"),
    [
        ("sgbv", 3, [2, 4, 7]),
        ("sgbv", 2, [3, 4, 7]),  # 2b
        ("sgbv", 4, [2, 7, 9]),
        ("brvm-1998", 3, [1, 5, 8]),
        ("brvm-2013", 3, [1, 2, 4]),
        ("dsx", 3, [1, 5, 8]),
        ("bvmac", 9, [2, 16, 23]),
    ],
)
def test_a_holiday_moves_an_algiers_session_and_cancels_any_other(new_floor, rules, holiday, days):
    assert session_days(new_floor(rules, holidays=(date(2026, 6, holiday),)), 3) == days


def test_a_session_opens_on_a_later_session_day_only(floor):
    floor.close()
    for day, code in {1: "day_past", 2: "day_past", 3: "not_a_session_day", 5: "not_a_session_day"}.items():
        with refused(code, "2a"):
            floor.open(date(2026, 6, day))


def test_the_countrys_holidays_apply_until_an_official_corrects_them(new_floor):
    floor, independence = new_floor("sgbv", holidays=None), date(2026, 7, 5)
    with refused("not_a_session_day"):
        floor.open(independence)
    floor.official.submit(SetHoliday(Holiday(independence, "Séance maintenue", closed=False)))
    assert [line.holiday.day for line in floor.official.ask(Holidays(2026)) if line.corrected] == [
        independence
    ]
    assert floor.open(independence).day == independence


def test_a_holiday_announced_before_any_trade_moves_the_settlement(floor):
    floor.official.submit(SetHoliday(Holiday(date(2026, 6, 3), "Aïd")))
    floor.cross()
    floor.fix()
    floor.official.submit(SetHoliday(Holiday(date(2026, 6, 4), "Aïd")))
    assert floor.trades()[0].settles == floor.standing.session.settles == date(2026, 6, 8)
    assert floor.audit().fault == ""


def test_the_past_is_not_corrected(floor):
    with refused("day_past"):
        floor.official.submit(SetHoliday(Holiday(floor.day, "Aïd")))
