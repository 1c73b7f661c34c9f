import random
from collections import Counter
from dataclasses import replace
from functools import cache

import pytest

from station.market.explanation import explain, headline
from station.market.fixing import run_fixing, theoretical
from station.market.order_book import OrderBook
from station.market.outcome import Rule, Status
from tests.market import twin
from tests.market.examples import VENUES
from tests.market.random_books import random_case

BOOKS = 1200

every_venue = pytest.mark.parametrize("venue", VENUES)


def run(case):
    return run_fixing(case.book, case.grid, case.rules, case.choices)


@cache
def fixings(venue):
    cases = [random_case(venue, seed) for seed in range(BOOKS)]
    return [(case, run(case)) for case in cases]


def as_twin_result(fixing):
    outcome = fixing.outcome
    pairs = [(match.buy, match.sell, match.quantity) for match in fixing.matches]
    return twin.Result(
        outcome.status.value, outcome.next_reference, outcome.price, outcome.indicative, fixing.fills, pairs
    )


@every_venue
def test_the_fixing_agrees_with_its_twin(venue):
    for case, fixing in fixings(venue):
        expected = twin.fix(case.lines, case.market, case.box, case.reduce, case.confirmed)
        assert as_twin_result(fixing) == expected, str(case)
        assert fixing.outcome.volume == expected.volume, str(case)


@every_venue
def test_what_is_bought_is_sold_and_is_the_published_volume(venue):
    for case, fixing in fixings(venue):
        for side in ("buy", "sell"):
            served = sum(fixing.fills.get(line.id, 0) for line in case.lines if line.side == side)
            assert served == fixing.outcome.volume, str(case)


@every_venue
def test_the_trades_add_up_to_the_fills_at_the_one_price(venue):
    for case, fixing in fixings(venue):
        traded = Counter()
        for match in fixing.matches:
            assert match.quantity > 0 and match.price == fixing.outcome.price, str(case)
            traded.update({match.buy: match.quantity, match.sell: match.quantity})
        assert traded == fixing.fills, str(case)


@every_venue
def test_no_limit_quantity_or_threshold_is_broken(venue):
    for case, fixing in fixings(venue):
        price = fixing.outcome.price
        for line in case.lines:
            if line.id in fixing.fills:
                assert 0 < fixing.fills[line.id] <= line.quantity, str(case)
                assert twin.accepts(line, price) and case.market.within(price), str(case)


@pytest.mark.parametrize("venue", ["brvm-1998", "brvm-2013", "sgbv"])
def test_no_all_or_none_order_is_split_outside_a_box(venue):
    for case, fixing in fixings(venue):
        for line in case.lines:
            if line.all_or_none and not case.box:
                assert fixing.fills.get(line.id, 0) in (0, line.quantity), str(case)


@every_venue
def test_the_theoretical_outcome_is_the_real_one(venue):
    for case, fixing in fixings(venue):
        assert theoretical(case.book, case.grid, case.rules, case.choices) == fixing.outcome, str(case)


@every_venue
def test_a_box_does_not_depend_on_the_order_of_typing(venue):
    for case, fixing in fixings(venue):
        if case.box:
            shuffled = random.Random(case.seed).sample(case.lines, len(case.lines))
            retyped = replace(case, lines=tuple(replace(line, time=n) for n, line in enumerate(shuffled)))
            assert as_twin_result(run(retyped)) == as_twin_result(fixing), str(case)


@every_venue
def test_a_book_kept_order_by_order_fixes_like_one_built_at_once(venue):
    for case, fixing in fixings(venue)[:300]:
        book = OrderBook(case.rules.fixing.service)
        for order in case.book:
            book.add(replace(order, id=-order.id, limit=case.market.tick * 77))
            book.add(replace(order, quantity=order.quantity + 1))
            book.add(order)
            book.discard(-order.id)
        kept = run_fixing(book, case.grid, case.rules, case.choices)
        assert (kept.outcome, kept.matches) == (fixing.outcome, fixing.matches), str(case)


@every_venue
def test_every_outcome_is_explained_with_articles(venue):
    for case, fixing in fixings(venue):
        reasons = explain(fixing.outcome, case.grid, case.rules)
        assert reasons and all(reason.text and reason.article for reason in reasons), str(case)
        assert headline(fixing.outcome, case.grid, case.rules), str(case)


COMMON_RULES = {Rule.MAX_VOLUME, Rule.NO_VOLUME, Rule.MIN_SURPLUS, Rule.NEAREST_REFERENCE, Rule.HIGHEST}
OWN_STATUSES_AND_RULES = {
    "brvm-1998": (
        {Status.RESERVED, Status.REDUCED},
        {Rule.SET_ASIDE, Rule.BEYOND_THRESHOLD, Rule.REDUCTION, Rule.NO_REDUCTION},
    ),
    "brvm-2013": ({Status.RESERVED}, {Rule.CONDITIONS_EXCLUDED, Rule.SURPLUS_SIDE, Rule.BEYOND_THRESHOLD}),
    "sgbv": ({Status.RESERVED}, {Rule.STALE_LIMITS, Rule.SET_ASIDE, Rule.MARKET_EXCESS, Rule.MIN_VOLUME}),
    "dsx": (
        {Status.REDUCED, Status.NO_COUNTERPARTY},
        {Rule.PUSHED, Rule.NO_COUNTERPARTY, Rule.UNCONFIRMED, Rule.REDUCTION},
    ),
    "bvmac": ({Status.RESERVED}, {Rule.SURPLUS_SIDE, Rule.BEYOND_THRESHOLD}),
}


@every_venue
def test_the_books_reach_every_status_and_rule_of_the_venue_and_no_other(venue):
    statuses, rules = OWN_STATUSES_AND_RULES[venue]
    outcomes = [fixing.outcome for _, fixing in fixings(venue)]
    assert {outcome.status for outcome in outcomes} == {Status.QUOTED, Status.NOT_QUOTED, *statuses}
    assert {step.rule for outcome in outcomes for step in outcome.steps} == COMMON_RULES | rules


@every_venue
def test_the_books_that_trade_include_the_awkward_ones(venue):
    cases = [case for case, fixing in fixings(venue) if fixing.fills]
    assert {case.market.reference % case.market.tick == 0 for case in cases} == {True, False}
    assert any(case.market.band is None for case in cases)
    assert any(case.box for case in cases)
    assert any(line.limit and not case.market.within(line.limit) for case in cases for line in case.lines)
