from datetime import date
from functools import cache

from station.market.continuous import trade_at_last_price, trade_continuously
from station.market.orders import OrderStatus, after_trading
from station.market.securities import grid_of
from station.market.terms import Condition
from tests.market import continuous_twin, twin
from tests.market.examples import ALL_OR_NONE, HOUSE, at_least, book_of, buy, equity, exact, rulebook, sell
from tests.market.random_books import order_of, random_arrival

RULES = rulebook("brvm-2013")
SESSION = date(2026, 3, 2)


def arrive(seed):
    case, incoming, last_price = random_arrival(seed)
    execution = trade_continuously(order_of(incoming), case.book, case.grid, last_price, case.rules)
    return case, incoming, last_price, execution


@cache
def arrivals():
    return [arrive(seed) for seed in range(4000)]


def resting_id(match, incoming):
    return match.sell if incoming.side == "buy" else match.buy


def as_twin_result(execution, incoming):
    trades = [(resting_id(match, incoming), match.quantity, match.price) for match in execution.matches]
    return trades, execution.threshold is not None


def test_continuous_matching_agrees_with_its_twin():
    for case, incoming, last_price, execution in arrivals():
        expected = continuous_twin.meet(incoming, case.lines, case.market, last_price)
        assert as_twin_result(execution, incoming) == expected, (
            f"{case}\nmet by {incoming}, last {last_price}"
        )


def test_no_limit_threshold_or_condition_is_broken():
    for case, incoming, _, execution in arrivals():
        story = f"{case}\nmet by {incoming}"
        lines = {line.id: line for line in case.lines}
        for match in execution.matches:
            resting = lines[resting_id(match, incoming)]
            assert twin.accepts(incoming, match.price) and twin.accepts(resting, match.price), story
            assert case.market.within(match.price), story
            assert continuous_twin.least(resting) <= match.quantity <= resting.quantity, story
        traded = sum(match.quantity for match in execution.matches)
        assert traded == 0 or continuous_twin.least(incoming) <= traded <= incoming.quantity, story


def test_the_arrivals_trade_or_not_and_reach_a_threshold_or_not():
    reached = {(bool(execution.matches), execution.threshold is not None) for *_, execution in arrivals()}
    assert reached == {(False, False), (False, True), (True, False), (True, True)}


def meet(incoming, *resting, last=None, rules=RULES):
    return trade_continuously(
        incoming, book_of(rules, *resting), grid_of(equity(), rules), exact(last), rules
    )


def bought(execution):
    return [(match.sell, match.quantity, match.price / 10_000) for match in execution.matches]


def test_an_order_trades_at_the_resting_limits_by_price_then_client_then_time():
    resting = sell(10, 1010), sell(10, 1005, **HOUSE), sell(10, 1005), sell(10, 1020)
    assert bought(meet(buy(50, 1015), *resting)) == [(3, 10, 1005), (2, 10, 1005), (1, 10, 1010)]


def test_unpriced_orders_alone_trade_at_the_sessions_reference():
    assert bought(meet(buy(10), sell(10), last=1020)) == [(1, 10, 1000)]


def test_unpriced_orders_beside_limits_trade_at_the_last_price():
    assert bought(meet(buy(15), sell(10), sell(10, 1030), last=1020)) == [(1, 10, 1020), (2, 5, 1030)]


def test_the_dynamic_reference_can_be_set_to_stay_the_sessions():
    rules = rulebook("brvm-2013", "continuous.reference_follows_trades = false")
    assert bought(meet(buy(10), sell(10), sell(10, 1030), last=1020, rules=rules)) == [(1, 10, 1000)]


def test_a_limit_order_meets_unpriced_orders_at_the_best_of_three_prices():
    assert bought(meet(buy(10, 1030), sell(10), sell(10, 1025), last=1020)) == [(1, 10, 1020)]
    assert bought(meet(buy(10, 1015), sell(10), sell(10, 1025), last=1020)) == [(1, 10, 1015)]
    assert bought(meet(buy(10, 1030), sell(10), sell(10, 1010), last=1020)) == [(1, 10, 1010)]


def test_a_best_limit_order_goes_no_further_than_the_best_limit():
    assert bought(meet(buy(30, best_limit=True), sell(10, 1005), sell(10, 1010))) == [(1, 10, 1005)]


def test_a_resting_all_or_none_order_is_passed():
    assert bought(meet(buy(10, 1010), sell(20, 1000, **ALL_OR_NONE), sell(10, 1010))) == [(2, 10, 1010)]


def test_an_incoming_minimum_may_be_reached_over_several_resting_orders():
    resting = sell(10, 1000), sell(10, 1005)
    assert bought(meet(buy(50, 1005, **at_least(20)), *resting)) == [(1, 10, 1000), (2, 10, 1005)]
    assert bought(meet(buy(50, 1005, **at_least(21)), *resting)) == []


def test_an_order_is_served_up_to_the_threshold_and_stops_there():
    execution = meet(buy(20), sell(10, 1075), sell(10, 1080))
    assert (bought(execution), execution.threshold) == ([(1, 10, 1075)], exact(1075))


def test_at_the_last_price_only_orders_that_accept_it_trade():
    book = book_of(RULES, sell(10, 995), sell(10, 1005))
    assert bought(trade_at_last_price(buy(20, 1010), book, exact(1000))) == [(1, 10, 1000)]
    assert bought(trade_at_last_price(buy(20, 995), book, exact(1000))) == []


def test_the_rest_of_a_best_limit_order_becomes_a_limit_unless_set_otherwise():
    order = buy(30, best_limit=True)
    rest = after_trading(order, 10, exact(1005), SESSION, RULES)
    assert (rest.quantity, rest.filled, rest.limit, rest.best_limit) == (20, 10, exact(1005), False)
    rules = rulebook("brvm-2013", "continuous.best_limit_becomes_limit = false")
    rest = after_trading(order, 10, exact(1005), SESSION, rules)
    assert (rest.limit, rest.best_limit) == (None, True)


def test_a_minimum_binds_the_first_execution_only():
    rest = after_trading(buy(50, 1000, **at_least(20)), 20, exact(1000), SESSION, RULES)
    assert (rest.quantity, rest.condition, rest.smallest_fill) == (30, Condition.NONE, 1)


def test_an_order_served_whole_ends_that_session():
    rest = after_trading(buy(50, 1000), 50, exact(1000), SESSION, RULES)
    assert (rest.quantity, rest.filled, rest.status, rest.ended) == (0, 50, OrderStatus.FILLED, SESSION)
