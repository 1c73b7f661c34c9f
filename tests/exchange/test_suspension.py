import pytest

from station.exchange.fixings import RunFixing
from station.exchange.overview import Overview
from station.market.terms import Validity
from tests.support import RULEBOOKS, equity, refused


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_a_suspended_security_keeps_its_orders_and_misses_the_fixing(new_floor, rules):
    floor = new_floor(rules, [equity("AAA"), equity("BBB")]).open()
    buy, sell = floor.cross()
    floor.cross(symbol="BBB")
    floor.set_suspended(True)
    floor.fix()
    assert [trade.symbol for trade in floor.trades()] == ["BBB"]
    assert floor.resting() == {buy: 100, sell: 100}


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "sgbv", "dsx"])
def test_during_a_suspension_an_order_may_be_cancelled_but_not_entered(new_floor, rules):
    floor = new_floor(rules).open()
    order = floor.buy(10, 1000)
    floor.set_suspended(True)
    with refused("suspended"):
        floor.buy(10, 1000)
    with refused("suspended"):
        floor.amend(order, quantity=20)
    floor.cancel(order)
    assert floor.resting() == {}


def test_the_bvmac_takes_orders_during_a_suspension(new_floor):
    floor = new_floor("bvmac").open()
    floor.set_suspended(True)
    buy, sell = floor.cross()  # 3.2.1
    assert (floor.fix().price, floor.resting()) == (None, {buy: 100, sell: 100})


def test_a_suspension_lasts_across_sessions_until_the_resumption(floor):
    buy, sell = floor.cross(validity=Validity.REVOCATION)
    floor.set_suspended(True, reason="Offre publique")
    assert "Offre publique" in floor.member("C").ask(Overview()).last_notice.text
    assert floor.next_session().watch().halted
    floor.set_suspended(False)
    floor.fix()
    assert floor.deals() == [(buy, sell, 100, 1000)]


def test_a_suspension_needs_a_reason_and_changes_the_state(floor):
    with refused("not_suspended"):
        floor.set_suspended(False)
    with refused("missing_reason"):
        floor.set_suspended(True, reason="")
    assert not floor.watch().halted
    floor.set_suspended(True)
    with refused("already_suspended"):
        floor.set_suspended(True)


def test_orders_that_crossed_during_a_suspension_resume_by_a_fixing(new_floor):
    floor = new_floor("brvm-2013").open()
    buy, sell = floor.buy(100, 1010), floor.sell(100, 1010)
    floor.set_suspended(True)
    floor.fix()
    floor.set_suspended(False)
    floor.sell(10, 1010, member="C")
    assert floor.trades() == ()
    floor.official.submit(RunFixing(early="AAA"))
    assert floor.deals() == [(buy, sell, 100, 1010)]
