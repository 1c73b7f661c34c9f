import pytest

from station.market.box import drawn, ticket
from station.market.outcome import Rule, Status
from station.market.terms import Condition
from tests.market.examples import ALL_OR_NONE, HOUSE, VENUES, book_of, buy, exact, fix, rulebook, sell

MILLION = 10**6


@pytest.mark.parametrize("venue", ["brvm-1998", "brvm-2013", "dsx", "bvmac"])
def test_a_buy_limit_a_million_times_too_high_trades_at_an_ordinary_price(venue):
    fixing = fix(rulebook(venue), buy(100, 1000 * MILLION), sell(100, 1000))
    assert (fixing.outcome.price, fixing.fills) == (exact(1000), {1: 100, 2: 100})


def test_algiers_leaves_out_a_limit_a_million_times_too_high():
    outcome = fix(rulebook("sgbv"), buy(100, 1000 * MILLION), sell(100, 1000)).outcome
    assert outcome.status is Status.NOT_QUOTED
    assert (outcome.steps[0].rule, outcome.steps[0].quantity) == (Rule.STALE_LIMITS, 100)


@pytest.mark.parametrize("venue", VENUES)
def test_a_sell_limit_a_million_times_too_high_changes_nothing(venue):
    fixing = fix(rulebook(venue), buy(40, 1010), sell(40, 1010), sell(500, 1000 * MILLION))
    assert (fixing.outcome.price, fixing.fills) == (exact(1010), {1: 40, 2: 40})


@pytest.mark.parametrize(("venue", "high"), [("brvm-1998", 1075), ("brvm-2013", 1075), ("bvmac", 1100)])
def test_two_mistyped_limits_that_meet_reserve_at_the_threshold(venue, high):
    outcome = fix(rulebook(venue), buy(10, 1000 * MILLION), sell(10, 1000 * MILLION)).outcome
    assert (outcome.status, outcome.price) == (Status.RESERVED, None)
    assert outcome.indicative == outcome.next_reference == exact(high)


def test_a_better_limit_left_partly_served_is_counted():
    fixing = fix(rulebook("brvm-1998"), buy(200, 1010), sell(100, 990))
    assert (fixing.outcome.price, fixing.short_served) == (exact(1000), 1)
    assert fix(rulebook("brvm-1998"), buy(200, 1000), sell(100, 990)).short_served == 0


@pytest.mark.parametrize(("venue", "bid"), [("sgbv", 980), ("brvm-1998", 990)])
def test_without_a_trade_the_best_bid_is_shown_and_algiers_prefers_a_clients(venue, bid):
    outcome = fix(rulebook(venue), buy(10, 980), buy(10, 990, **HOUSE), sell(10, 1020, **HOUSE)).outcome
    assert (outcome.status, outcome.bid, outcome.offer) == (Status.NOT_QUOTED, exact(bid), exact(1020))


@pytest.mark.parametrize(
    ("demand", "status", "needs_confirmation", "unconfirmed"),
    [
        (200, Status.QUOTED, False, Status.QUOTED),
        (201, Status.REDUCED, False, Status.REDUCED),
        (230, Status.REDUCED, False, Status.REDUCED),
        (231, Status.REDUCED, True, Status.NO_COUNTERPARTY),
        (800, Status.REDUCED, True, Status.NO_COUNTERPARTY),
        (801, Status.NO_COUNTERPARTY, False, Status.NO_COUNTERPARTY),
    ],
)
def test_douala_at_the_edges_of_15_per_cent_and_four_times(demand, status, needs_confirmation, unconfirmed):
    orders = buy(demand), sell(200, 1000)
    outcome = fix(rulebook("dsx"), *orders).outcome
    assert (outcome.status, outcome.needs_confirmation) == (status, needs_confirmation)
    assert fix(rulebook("dsx"), *orders, confirmed=False).outcome.status is unconfirmed


@pytest.mark.parametrize(
    ("demand", "rate"), [(120, exact(25)), (121, None), (45, exact("66.67")), (30, None)]
)
def test_a_reduction_needs_a_surplus_and_a_quarter_of_the_larger_side(demand, rate):
    outcome = fix(rulebook("brvm-1998"), buy(demand, 1000), sell(30, 1000), reduce=True).outcome
    assert (outcome.status, outcome.rate) == (Status.REDUCED if rate else Status.QUOTED, rate)


def test_pro_rata_keeps_to_whole_lots():
    orders = buy(30, 1000), buy(40, 1000), sell(50, 1000)
    assert fix(rulebook("bvmac"), *orders, lot=10, simultaneous=True).fills == {1: 20, 2: 30, 3: 50}


def test_the_draw_is_the_sha256_of_a_name_and_makes_every_order_regular():
    assert ticket("abc") == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    book = book_of(rulebook("sgbv"), buy(1, **ALL_OR_NONE), buy(1), buy(1))
    # The hashes of a, b and c begin with ca, 3e and 2e.
    ranked = drawn(book, {1: "a", 2: "b", 3: "c"})
    assert [(order.id, order.sequence) for order in ranked] == [(3, 1), (2, 2), (1, 3)]
    assert {order.condition for order in ranked} == {Condition.NONE}


@pytest.mark.parametrize(
    ("venue", "setting", "orders", "ordinary", "changed"),
    [
        ("brvm-1998", "fixing.better_limits = true", [buy(200, 1010), sell(100, 990)], 1000, 1010),
        ("dsx", "fixing.better_limits = true", [buy(100, 1010), sell(200, 990)], 1000, 990),
        ("brvm-2013", "fixing.last_resort = lowest", [buy(50, 1015), sell(50, 985)], 1015, 985),
        ("brvm-2013", "fixing.candidates = ticks", [buy(50, 1015), sell(50, 985)], 1015, 1000),
        ("brvm-1998", "fixing.candidates = limits", [buy(50, 1015), sell(50, 990)], 1000, 990),
        (
            "bvmac",
            "fixing.candidates = ticks-within-thresholds",
            [buy(9), sell(5, 990), sell(4, 1200)],
            None,
            1100,
        ),
        ("sgbv", "fixing.nearest_reference = false", [buy(50, 1015), sell(50, 985)], 1000, 1015),
        ("sgbv", "fixing.min_surplus = false", [buy(50, 1015), buy(5, 1000), sell(50, 985)], 1001, 1000),
        ("bvmac", "fixing.surplus_side = false", [buy(200, 1010), sell(100, 990)], 1010, 1000),
        ("dsx", "fixing.surplus_side = true", [buy(100, 1010), sell(200, 990)], 1000, 990),
        (
            "bvmac",
            "fixing.prefer_within_thresholds = false",
            [buy(9), buy(1, 1100), sell(9, 1000)],
            1100,
            None,
        ),
        ("sgbv", "fixing.stale_limits_count = true", [buy(50, 1200), sell(50, 1010)], None, 1010),
        (
            "sgbv",
            "fixing.conditions_count = false",
            [buy(50, 1000, **ALL_OR_NONE), sell(50, 1000)],
            1000,
            None,
        ),
        ("sgbv", "reservation.minimum_volume = 5", [buy(5, 1010), sell(5, 1010)], None, 1010),
        ("sgbv", "reservation.market_excess = false", [buy(51), sell(50, 1000)], None, 1000),
        ("dsx", "reduction.push_ratio = 5", [buy(50), sell(10, 1000)], None, 1100),
        ("dsx", "reduction.push_ratio = none", [buy(20), sell(10, 1000)], 1100, 1000),
        ("bvmac", "prices.equity_band = none", [buy(10, 5000), sell(10, 5000)], None, 5000),
    ],
)
def test_a_setting_changes_the_price(venue, setting, orders, ordinary, changed):
    assert fix(rulebook(venue), *orders).outcome.price == exact(ordinary)
    assert fix(rulebook(venue, setting), *orders).outcome.price == exact(changed)


@pytest.mark.parametrize(("service", "served"), [('["price"]', 3), ('["client", "price"]', 2)])
def test_the_order_of_service_is_a_setting(service, served):
    orders = buy(10, 1000, **HOUSE), buy(10, 1000), buy(10, 1005, **HOUSE), sell(10, 1000)
    rules = rulebook("dsx", f"fixing.service = {service}", "fixing.min_surplus = false")
    assert fix(rules, *orders).fills == {served: 10, 4: 10}


@pytest.mark.parametrize(
    ("remainders", "fills"), [("earlier-order", {1: 3, 2: 7, 3: 10}), ("larger-order", {1: 2, 2: 8, 3: 10})]
)
def test_who_gets_an_equal_remainder_is_a_setting(remainders, fills):
    rules = rulebook("dsx", f"fixing.remainders = {remainders}")
    assert fix(rules, buy(5), buy(15), sell(10, 1000)).fills == fills


def test_a_reservation_can_be_set_to_leave_the_reference():
    rules = rulebook("bvmac", "reservation.reference_moves = false")
    outcome = fix(rules, buy(10, 800), sell(10, 800)).outcome
    assert (outcome.indicative, outcome.next_reference) == (exact(900), exact(1000))


def test_the_least_rate_of_a_reduction_is_a_setting():
    rules = rulebook("brvm-1998", "reduction.minimum_rate = 10")
    assert fix(rules, buy(100, 1000), sell(10, 1000), reduce=True).outcome.rate == exact(10)


def test_doualas_confirmation_can_be_set_aside():
    rules = rulebook("dsx", "reduction.confirm_above = none")
    assert fix(rules, buy(40), sell(10, 1000), confirmed=False).outcome.status is Status.REDUCED
