"""The band grows after four sessions without a trade (sgbv 38)."""

from datetime import date
from decimal import Decimal

from station.market.terms import Validity
from tests.support import bond, equity


def idle(floor, sessions):
    for _ in range(sessions):
        floor.next_session()


def test_the_band_grows_by_a_step_a_session_from_the_fourth_idle_close(new_floor):
    floor = new_floor("sgbv", [equity(), bond()]).open()
    idle(floor, 3)
    assert (floor.thresholds(), floor.thresholds("OBL")) == ((950, 1000, 1050), (99, 100, 101))
    idle(floor, 1)
    assert (floor.thresholds(), floor.thresholds("OBL")) == ((900, 1000, 1100), (98, 100, 102))
    assert floor.standing.last_notice.article == "38"
    idle(floor, 1)
    assert floor.thresholds() == (850, 1000, 1150)


def test_a_resting_limit_within_the_ordinary_band_prevents_it(floor):
    floor.buy(10, 950, validity=Validity.REVOCATION)
    idle(floor, 5)
    assert floor.thresholds() == (950, 1000, 1050)


def test_a_day_order_of_the_fourth_session_prevents_it_for_that_close_only(floor):
    idle(floor, 3)
    floor.buy(10, 1000)
    assert floor.next_session().thresholds() == (950, 1000, 1050)
    assert floor.next_session().thresholds() == (900, 1000, 1100)


def test_a_market_order_or_a_limit_in_the_widened_part_does_not_prevent_it(floor):
    idle(floor, 4)
    floor.buy(10, 940)
    floor.buy(10)
    assert floor.next_session().thresholds() == (850, 1000, 1150)


def test_a_trade_restores_the_ordinary_band_and_the_count(new_floor):
    floor = new_floor("sgbv", [bond()]).open()
    idle(floor, 4)
    floor.cross(10, 102, symbol="OBL")
    idle(floor, 4)
    assert floor.thresholds("OBL") == (Decimal("101.0"), 102, Decimal("103.0"))


def test_no_other_venue_widens(new_floor):
    floor = new_floor("brvm-1998").open()
    idle(floor, 5)
    assert floor.thresholds() == (925, 1000, 1075)


def test_a_matured_bond_gets_no_widening_notices(new_floor):
    floor = new_floor("sgbv", [bond(maturity=date(2026, 6, 3))])
    for _ in range(5):
        floor.open().close()
    assert floor.standing.last_notice is None
