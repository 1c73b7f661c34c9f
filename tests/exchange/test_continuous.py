"""The BRVM's day since 2013. The reference is 1 000, the thresholds 925 and 1 075."""

import pytest

from station.exchange.fixings import RunFixing
from station.exchange.messages import Messages
from station.exchange.records import Topic
from station.exchange.sheets import SetOrdersAside
from station.market.terms import Activity, Condition
from tests.support import price, refused


@pytest.fixture
def live(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.go_to(Activity.CONTINUOUS)
    return floor


def test_an_order_trades_on_arrival_at_the_resting_limits(live):
    dear, cheap = live.sell(50, 1010), live.sell(30, 1005, member="C")
    buy = live.buy(100, 1020)
    assert live.deals() == [(buy, cheap, 30, 1005), (buy, dear, 50, 1010)]
    assert live.resting() == {buy: 20}


def test_each_party_is_told_of_its_execution_and_of_what_is_left(live):
    live.sell(30, 995)
    live.buy(100, 995)
    told = {
        code: [m.text for m in live.member(code).ask(Messages(live.day)) if m.topic is Topic.EXECUTION]
        for code in "ABC"
    }
    assert told == {
        "A": ["Transaction n° 1 : ACHAT de 30 AAA à 995, ordre n° 2, reste 70."],
        "B": ["Transaction n° 1 : VENTE de 30 AAA à 995, ordre n° 1, reste 0."],
        "C": [],
    }


def test_an_amended_price_trades_at_once(live):
    buy, sell = live.buy(100, 990), live.sell(100, 1005)
    live.amend(buy, limit=1010)
    assert live.deals() == [(buy, sell, 100, 1005)]


def test_unpriced_orders_meet_at_the_reference_or_beside_limits_at_the_last_price(live):
    live.cross(10, 1020)
    live.cross(10, None)  # 4.1
    live.cross(10, 1030)
    live.sell(10)
    live.sell(10, 1040)
    live.buy(20)  # 4.3
    assert [deal[3] for deal in live.deals()] == [1020, 1000, 1030, 1030, 1040]


def test_a_best_limit_order_stops_at_the_best_limit_and_rests_there(live):
    best = live.sell(30, 1005)
    live.sell(50, 1010)
    buy = live.buy(100, best_limit=True)
    assert live.deals() == [(buy, best, 30, 1005)]
    assert (live.order(buy).quantity, live.order(buy).limit) == (70, price(1005))


def test_an_all_or_none_order_rests_and_is_passed_until_it_trades_whole(live):
    whole = live.buy(100, 1010, condition=Condition.ALL_OR_NONE)
    plain, small, large = live.buy(40, 1000, member="C"), live.sell(40, 1000), live.sell(100, 1000)
    assert live.deals() == [(plain, small, 40, 1000), (whole, large, 100, 1010)]


def test_a_minimum_binds_the_first_execution_only(live):
    buy = live.buy(100, 1000, condition=Condition.MINIMUM, minimum=50)
    live.cancel(live.sell(49, 1000))
    enough, rest = live.sell(50, 1000), live.sell(1, 1000)
    assert live.deals() == [(buy, enough, 50, 1000), (buy, rest, 1, 1000)]


def test_orders_with_a_condition_take_no_part_in_a_fixing(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.buy(100, 1000, condition=Condition.ALL_OR_NONE)
    floor.buy(100, 1000, condition=Condition.MINIMUM, minimum=10)
    floor.sell(100, 1000)
    assert floor.fix().price is None


def test_an_order_is_served_up_to_the_threshold_then_trading_resumes_by_a_fixing(live):
    within = live.sell(30, 1075)
    live.sell(50, 1080)
    buy = live.buy(80, 1080)
    late = live.sell(50, 1070, member="C")
    assert (live.deals(), live.watch().quote.reserved) == ([(buy, within, 30, 1075)], True)
    live.official.submit(RunFixing(early="AAA"))
    again = live.cross(10, 1060)
    assert live.deals()[1:] == [(buy, late, 50, 1070), (*again, 10, 1060)]
    assert live.audit().fault == ""


def test_the_pre_close_gathers_orders_for_the_closing_fixing(live):
    live.cross(10, 1050)
    live.next_phase()
    orders = live.cross(100, 1020)
    assert len(live.trades()) == 1
    live.fix()
    assert live.deals()[1:] == [(*orders, 100, 1020)]


def test_the_last_phase_trades_at_the_closing_price_only(live):
    live.cross(10, 1020)
    live.go_to(Activity.LAST_PRICE)
    dear, cheap = live.sell(50, 1025), live.sell(50, 1000)
    low, high = live.buy(10, 1015), live.buy(80, 1030)
    assert live.deals()[1:] == [(high, cheap, 50, 1020)]
    assert live.resting() == {dear: 50, low: 10, high: 30}
    live.next_phase()
    with refused("wrong_phase"):
        live.buy(10, 1020)


def test_the_thresholds_hold_all_day_and_the_last_trade_is_the_next_reference(live):
    for limit in (1050, 1075, 980, 1020):
        live.cross(10, limit)
    quote = live.watch().quote
    assert (quote.first, quote.highest, quote.lowest, quote.last) == tuple(
        map(price, (1050, 1075, 980, 1020))
    )
    assert (quote.volume, quote.amount, live.thresholds()) == (40, price(41_250), (925, 1000, 1075))
    live.close()
    assert live.thresholds() == (945, 1020, 1095)


def test_a_lowered_minimum_that_can_now_be_met_trades(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.go_to(Activity.CONTINUOUS)
    buy, sell = floor.buy(100, 1000, condition=Condition.MINIMUM, minimum=80), floor.sell(50, 1000)
    floor.amend(buy, minimum=50)
    assert floor.deals() == [(buy, sell, 50, 1000)]


def test_orders_set_aside_do_not_come_back_into_a_crossed_continuous_book(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.buy(100, 1010)
    floor.sell(100, 990)
    floor.official.submit(SetOrdersAside("A", "Absent"))
    floor.fix()
    line = floor.watch()
    assert line.quote.reserved or floor.trades() or line.bid is None
