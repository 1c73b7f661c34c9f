from datetime import date, timedelta

import pytest

from station.exchange.fixings import RunFixing
from station.exchange.sessions import CloseSession, ExtendPhase, NextPhase, OpenSession
from station.market.terms import Activity
from tests.support import RULEBOOKS, refused


def ends(floor):
    return f"{floor.standing.session.phase_ends:%H:%M}"


@pytest.mark.parametrize(
    ("rules", "timetable"),
    [
        ("sgbv", ["10:15", "10:30", "10:40", "10:50", "11:05"]),  # 2d, from 09:30
        ("bvmac", ["11:00", "11:30", "12:30"]),  # 6.2 to 6.4
        ("brvm-1998", ["11:00", "11:15", "11:30"]),
        ("brvm-2013", ["09:45", "09:46", "14:00", "14:30", "14:31", "15:00"]),
    ],
)
def test_the_phases_keep_the_regulations_timetable(new_floor, rules, timetable):
    floor = new_floor(rules).open()
    seen = [ends(floor)]
    for _ in timetable[1:]:
        floor.next_phase()
        seen.append(ends(floor))
    assert seen == timetable


def test_an_extension_adds_to_the_time_left_or_starts_now_if_none_is(floor):
    floor.official.submit(ExtendPhase(10))
    assert ends(floor) == "10:25"
    floor.clock.set(floor.standing.session.phase_ends + timedelta(minutes=30))
    floor.official.submit(ExtendPhase(5))
    assert ends(floor) == "11:00"


@pytest.mark.parametrize("minutes", [0, -5, 10**12])
def test_an_absurd_extension_is_refused(floor, minutes):
    with refused("bad_extension"):
        floor.official.submit(ExtendPhase(minutes))


def test_two_clicks_leave_one_phase(floor):
    floor.official.submit(NextPhase(0))
    with refused("phase_changed"):
        floor.official.submit(NextPhase(0))
    assert floor.standing.phase.name == "Validation des ordres"


def test_validation_allows_corrections_but_no_new_order(floor):
    kept, dropped = floor.cross()
    floor.next_phase()
    with refused("wrong_phase", "2d"):
        floor.buy(10, 1000)
    floor.amend(kept, quantity=60)
    floor.cancel(dropped)
    assert floor.resting() == {kept: 60}


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_the_book_is_shut_during_the_fixing(new_floor, rules):
    floor = new_floor(rules).open()
    order = floor.buy(10, 1000)
    floor.go_to(Activity.FIXING)
    for instruct in (
        lambda: floor.buy(10, 1000),
        lambda: floor.amend(order, quantity=5),
        lambda: floor.cancel(order),
    ):
        with refused("wrong_phase"):
            instruct()


def test_nothing_happens_outside_a_session(new_floor):
    floor = new_floor()
    for _ in ("before the first", "after a close"):
        with refused("no_session"):
            floor.buy(10, 1000)
        for command in (NextPhase(0), ExtendPhase(5), RunFixing(), CloseSession()):
            with refused("no_session"):
                floor.official.submit(command)
        floor.open().close()


def test_no_phase_is_skipped(floor):
    with refused("session_open"):
        floor.official.submit(OpenSession(date(2026, 6, 4)))
    with refused("wrong_phase", "2d"):
        floor.official.submit(RunFixing())
    with refused("phases_left"):
        floor.official.submit(CloseSession())
    floor.go_to(Activity.FIXING)
    with refused("fixing_due"):
        floor.official.submit(NextPhase(2))
    floor.go_to(Activity.SLIPS)
    with refused("last_phase"):
        floor.official.submit(NextPhase(4))
