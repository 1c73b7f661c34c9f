import pytest

from station.exchange.fixings import PreviewFixing, RunFixing
from station.exchange.slips import Slips
from station.market.outcome import Status
from station.market.terms import Validity
from tests.support import equity, price, refused


@pytest.mark.parametrize(
    ("quantity", "limit", "status", "reference"),
    [(9, 1010, Status.RESERVED, 1000), (10, 1010, Status.QUOTED, 1010), (1, 1000, Status.QUOTED, 1000)],
)
def test_a_new_price_in_algiers_needs_ten_titles(floor, quantity, limit, status, reference):
    floor.cross(quantity, limit)
    assert floor.fix().status is status  # 33a
    floor.close()
    assert floor.thresholds()[1] == reference


@pytest.mark.parametrize(
    ("unpriced", "status", "trades"), [(101, Status.RESERVED, 0), (100, Status.QUOTED, 1)]
)
def test_market_orders_above_the_whole_other_side_reserve_in_algiers(floor, unpriced, status, trades):
    floor.buy(unpriced)
    floor.sell(100, 1000)
    assert (floor.fix().status, len(floor.trades())) == (status, trades)  # 33b


def test_an_algiers_reservation_lasts_until_the_next_session(floor):
    floor.cross(9, 1010)
    floor.fix()
    with refused("no_early_fixing"):
        floor.official.submit(RunFixing(early="AAA"))
    with refused("wrong_phase"):
        floor.buy(10, 1010)


def test_a_resting_limit_that_the_thresholds_have_left_stays_and_takes_no_part(floor):
    stale = floor.buy(100, 950, validity=Validity.REVOCATION)
    floor.cross(100, 1050)
    assert floor.next_session().thresholds() == (998, 1050, 1102)
    floor.sell(50)
    assert (floor.fix().status, floor.order(stale).quantity) == (Status.NOT_QUOTED, 100)


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013"])
@pytest.mark.parametrize(("limit", "thresholds"), [(1100, (995, 1075, 1155)), (900, (860, 925, 990))])
def test_at_the_brvm_the_threshold_crossed_is_the_next_reference(new_floor, rules, limit, thresholds):
    floor = new_floor(rules).open()
    floor.cross(100, limit)
    outcome = floor.fix()
    assert (outcome.status, outcome.price, outcome.indicative) == (
        Status.RESERVED,
        None,
        price(thresholds[1]),
    )
    floor.close()
    assert (floor.trades(), floor.thresholds()) == ((), thresholds)


def test_entry_stays_open_for_a_reserved_security_whose_fixing_may_be_brought_forward(new_floor):
    floor = new_floor("brvm-1998", [equity("AAA"), equity("BBB")]).open()
    buy, _ = floor.cross(100, 1100)
    floor.fix()
    floor.next_phase()
    sell = floor.sell(100, 1050, member="C")  # II-B 4
    assert floor.trades() == ()
    with refused("wrong_phase"):
        floor.buy(10, 1000, symbol="BBB")
    with refused("no_early_fixing"):
        floor.official.submit(RunFixing(early="BBB"))

    preview = floor.official.ask(PreviewFixing(early="AAA"))
    floor.official.submit(RunFixing(early="AAA", fingerprint=preview.fingerprint))  # II-B 3
    assert floor.deals() == [(buy, sell, 100, 1050)]
    assert [slip.member for slip in floor.official.ask(Slips(floor.day))] == ["A", "C"]
    with refused("no_early_fixing"):
        floor.official.submit(RunFixing(early="AAA"))
    floor.close()
    assert (floor.thresholds()[1], floor.audit().fault) == (1050, "")
