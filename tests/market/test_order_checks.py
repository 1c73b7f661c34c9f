from dataclasses import replace
from datetime import date

import pytest

from station.market.order_checks import check_quantity, check_thresholds, check_type, expiry, loses_rank
from station.market.refusal import Refusal
from station.market.securities import grid_of
from station.market.terms import Validity
from tests.market.examples import ALL_OR_NONE, VENUES, at_least, buy, equity, exact, rulebook

TODAY = date(2026, 3, 3)


def refusal_code(check, *arguments):
    try:
        check(*arguments)
    except Refusal as refusal:
        return refusal.code
    return None


BRVM_VALIDITIES = {"day": TODAY, "month": date(2026, 3, 31), "revocation": date(2026, 5, 31)}
LAST_DAYS = {
    "brvm-1998": BRVM_VALIDITIES,
    "brvm-2013": BRVM_VALIDITIES,
    "sgbv": {"day": TODAY, "revocation": date(2026, 3, 31), "execution": date(2026, 3, 23)},
    "dsx": {"month": date(2026, 3, 31)},
    "bvmac": {"day": TODAY, "revocation": date(2027, 3, 3)},
}


@pytest.mark.parametrize("venue", VENUES)
@pytest.mark.parametrize("validity", ["day", "month", "revocation", "execution"])
def test_each_validity_runs_to_its_last_day_or_is_not_offered(venue, validity):
    arguments = Validity(validity), None, TODAY, TODAY, rulebook(venue)
    if validity in LAST_DAYS[venue]:
        assert expiry(*arguments) == LAST_DAYS[venue][validity]
    else:
        assert refusal_code(expiry, *arguments) == "validity_not_offered"


def test_an_order_is_for_the_day_by_default_except_in_douala():
    assert [rulebook(venue).orders.default_validity for venue in VENUES] == [
        "day",
        "day",
        "day",
        "month",
        "day",
    ]


@pytest.mark.parametrize(
    ("venue", "until"),
    [("sgbv", TODAY), ("sgbv", date(2026, 4, 2)), ("bvmac", date(2027, 3, 3)), ("dsx", date(2099, 1, 1))],
)
def test_a_dated_order_runs_to_its_date(venue, until):
    assert expiry(Validity.DATED, until, TODAY, TODAY, rulebook(venue)) == until


@pytest.mark.parametrize(
    ("venue", "validity", "until", "code"),
    [
        ("sgbv", "dated", date(2026, 4, 3), "bad_until"),
        ("bvmac", "dated", date(2027, 3, 4), "bad_until"),
        ("dsx", "dated", date(2026, 3, 2), "bad_until"),
        ("sgbv", "dated", None, "bad_until"),
        ("sgbv", "day", TODAY, "bad_until"),
        ("brvm-1998", "dated", TODAY, "validity_not_offered"),
    ],
)
def test_a_wrong_last_date_is_refused(venue, validity, until, code):
    assert refusal_code(expiry, Validity(validity), until, TODAY, TODAY, rulebook(venue)) == code


def test_an_amended_validity_still_counts_from_entry():
    rules = rulebook("sgbv")
    assert expiry(Validity.EXECUTION, None, TODAY, date(2026, 3, 22), rules) == date(2026, 3, 23)
    assert refusal_code(expiry, Validity.EXECUTION, None, TODAY, date(2026, 3, 24), rules) == "validity_over"


@pytest.mark.parametrize("venue", VENUES)
@pytest.mark.parametrize("change", [{"limit": exact(1005)}, {"limit": None}, {"quantity": 101}, ALL_OR_NONE])
def test_a_new_price_type_or_condition_or_a_larger_quantity_loses_rank(venue, change):
    order = buy(100, 1000)
    assert loses_rank(order, replace(order, **change), rulebook(venue))


@pytest.mark.parametrize("venue", VENUES)
def test_a_new_validity_keeps_rank(venue):
    order = buy(100, 1000)
    assert not loses_rank(order, replace(order, validity=Validity.MONTH, expires=TODAY), rulebook(venue))


def test_lowering_a_quantity_loses_rank_at_the_brvm_only():
    losing = [venue for venue in VENUES if loses_rank(buy(100, 1000), buy(99, 1000), rulebook(venue))]
    assert losing == ["brvm-1998", "brvm-2013"]


@pytest.mark.parametrize(
    ("quantity", "code"),
    [(20, None), (25, "off_lot"), (0, "bad_quantity"), (-10, "bad_quantity"), (10**13, "bad_quantity")],
)
def test_a_quantity_is_a_positive_number_of_lots(quantity, code):
    rules = rulebook("dsx", "orders.lot = 10")
    assert refusal_code(check_quantity, quantity, grid_of(equity(), rules), rules) == code


@pytest.mark.parametrize(
    ("order", "venues"),
    [
        (buy(10), list(VENUES)),
        (buy(10, **ALL_OR_NONE), ["brvm-1998", "brvm-2013", "sgbv"]),
        (buy(10, **at_least(10)), ["brvm-2013"]),
        (buy(10, best_limit=True), ["brvm-2013"]),
    ],
)
def test_each_venue_takes_its_own_types_and_conditions(order, venues):
    assert [venue for venue in VENUES if not refusal_code(check_type, order, rulebook(venue))] == venues


@pytest.mark.parametrize(
    ("order", "code"),
    [
        (buy(10, **at_least(11)), "bad_minimum"),
        (buy(10, **at_least(0)), "bad_minimum"),
        (buy(10, minimum=5), "bad_minimum"),
        (buy(10, 1000, best_limit=True), "limit_not_expected"),
    ],
)
def test_an_order_that_contradicts_itself_is_refused(order, code):
    assert refusal_code(check_type, order, rulebook("brvm-2013")) == code


@pytest.mark.parametrize(
    ("limit", "refusing"), [(None, []), (950, []), (1050, []), (949, ["sgbv"]), (10**9, ["sgbv"])]
)
def test_only_algiers_refuses_a_limit_beyond_the_thresholds(limit, refusing):
    def refuses(rules):
        return refusal_code(check_thresholds, buy(10, limit), grid_of(equity(), rules), rules)

    assert [venue for venue in VENUES if refuses(rulebook(venue)) == "beyond_thresholds"] == refusing
