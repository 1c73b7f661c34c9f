"""What only the BVMAC does. The reference is 1 000, the thresholds 900 and 1 100."""

from datetime import date

import pytest

from station.exchange.messages import Messages
from station.exchange.orders import AmendOrder, CancelOrder, EnterOrder, Terms
from station.exchange.sessions import OpenSession
from station.market.outcome import Status
from station.market.terms import Side
from tests.support import bond, equity, price, refused

ENTRY = EnterOrder("A", "AAA", Side.BUY, Terms(10, price(1000)))


@pytest.fixture
def floor(new_floor):
    return new_floor("bvmac", [equity(), equity("LOT", lot=20), bond()]).open()


def test_an_order_that_would_take_the_price_beyond_a_threshold_is_refused(floor):
    sell, buy = floor.sell(100, 1101), floor.buy(100, 1100)
    with refused("would_cross_threshold", "4"):
        floor.buy(100, 1101)
    with refused("would_cross_threshold", "4"):
        floor.amend(buy, limit=1101)
    assert (floor.resting(), floor.watch().bid.price) == ({sell: 100, buy: 100}, price(1100))
    assert floor.order(floor.buy(10, 1000)).number == 3


def test_a_cancellation_may_leave_the_price_beyond_and_the_fixing_then_reserves(floor):
    anchor = floor.sell(100, 1000)
    floor.cross(100, 1200)
    floor.cancel(anchor)
    outcome = floor.fix()
    assert (outcome.status, outcome.indicative) == (Status.RESERVED, price(1100))
    floor.close()
    assert floor.thresholds() == (990, 1100, 1210)  # 4.1.1


@pytest.mark.parametrize(
    ("symbol", "limit", "amount", "titles"),
    [
        ("AAA", 950, 95_000, 100),
        ("AAA", 950, 94_999, 99),
        ("AAA", None, 110_000, 100),  # counted at the upper threshold
        ("LOT", 1000, 59_000, 40),
        ("OBL", 100, 100_000, 9),  # a title costs 10 134.79 with its coupon
    ],
)
def test_an_amount_buys_the_whole_lots_that_it_covers(floor, symbol, limit, amount, titles):
    assert floor.order(floor.buy(0, limit, symbol=symbol, amount=price(amount))).quantity == titles  # 2.3


def test_an_amount_too_small_or_given_with_a_quantity_is_refused(floor):
    with refused("amount_too_small", "2.3"):
        floor.buy(0, 1000, amount=price(999))
    with refused("amount_not_offered"):
        floor.buy(10, 1000, amount=price(10_000))


def test_nobody_enters_an_order_during_the_consultation(new_floor):
    floor = new_floor("bvmac")
    floor.official.submit(OpenSession(date(2026, 6, 2)))
    for desk in (floor.member("A"), floor.official):
        with refused("wrong_phase", "6.1"):
            desk.submit(ENTRY)


def test_the_surveillance_enters_orders_in_the_pre_opening(floor):
    assert floor.order(floor.official.submit(ENTRY).subject).member == "A"  # 6.2


def test_after_the_fixing_only_the_surveillance_touches_orders_and_then_nobody(floor):
    amended, cancelled = floor.buy(100, 990), floor.buy(100, 980)
    floor.fix()
    floor.next_phase()
    commands = [AmendOrder(amended, Terms(60, price(990))), CancelOrder(cancelled)]
    for command in (ENTRY, *commands):
        with refused("wrong_phase", "6.4"):
            floor.member("A").submit(command)
    for command in commands:
        floor.official.submit(command)
    assert floor.resting() == {amended: 60}
    assert "Ordre n° 2 annulé" in floor.member("A").ask(Messages(floor.day))[0].text  # 3
    floor.next_phase()
    with refused("wrong_phase", "6.5"):
        floor.official.submit(CancelOrder(amended))
