from dataclasses import replace
from datetime import date

import pytest

from station.market.bonds import Bond, Coupon, Repayment
from station.market.securities import valuation_of
from station.market.terms import Quotation
from tests.market.examples import equity, exact, rulebook

HALF_YEARLY = Bond(exact(10_000), exact("6.15"), 2, date(2030, 9, 29))
YEARLY = Bond(exact(6000), exact("6.25"), 1, date(2029, 5, 27))
AMORTISED = Bond(
    exact(10_000), exact(6), 1, date(2028, 6, 1), repayments=(Repayment(date(2027, 6, 1), exact(4000)),)
)
BRVM = rulebook("brvm-2013")
BVMAC = rulebook("bvmac")


def valued(bond, rules, session, settlement):
    return valuation_of(equity(100, bond=bond), rules, session, settlement)


@pytest.mark.parametrize(
    ("rules", "accrued"),
    [
        (BRVM, "237.31"),  # published: 307.50 * 142 / 184
        (rulebook("brvm-1998"), "237.31"),
        (rulebook("brvm-2013", "bonds.accrue_to = settlement"), "242.32"),
        (rulebook("brvm-2013", "bonds.day_count = days/365"), "239.26"),
        (rulebook("brvm-2013", "bonds.accrued_decimals = 0"), "237"),
        (rulebook("brvm-2013", "bonds.accrued_decimals = 4"), "237.3098"),
    ],
)
def test_the_brvm_accrues_over_the_period_to_the_session_unless_set_otherwise(rules, accrued):
    assert valued(HALF_YEARLY, rules, date(2026, 8, 18), date(2026, 8, 21)).accrued == exact(accrued)


@pytest.mark.parametrize("venue", ["bvmac", "dsx", "sgbv"])
def test_the_others_accrue_over_365_days_to_settlement(venue):
    # Published by the BVMAC: 6 000 * 6.25 % * 72 / 365.
    assert valued(YEARLY, rulebook(venue), date(2026, 8, 4), date(2026, 8, 7)).accrued == exact("73.97")


def test_the_coupon_starts_again_from_nothing_on_its_date():
    accrued = [YEARLY.accrued(date(2027, 5, day), BVMAC.bonds) for day in (26, 27, 28)]
    assert accrued == [exact("373.97"), 0, exact("1.03")]


def test_a_leap_year_has_366_days_at_the_brvm_only():
    assert YEARLY.accrued(date(2028, 5, 26), BRVM.bonds) == exact("373.98")
    assert YEARLY.accrued(date(2028, 5, 26), BVMAC.bonds) == exact(375)


def test_half_a_cent_of_coupon_rounds_up():
    bond = Bond(exact(365), exact("2.5"), 1, date(2030, 1, 1))
    assert bond.accrued(date(2026, 1, 2), BVMAC.bonds) == exact("0.03")


def test_coupon_dates_count_back_from_maturity_without_drifting_in_short_months():
    bond = replace(HALF_YEARLY, maturity=date(2030, 8, 31))
    assert bond.period(date(2026, 3, 1)) == (date(2026, 2, 28), date(2026, 8, 31))
    assert bond.period(date(2028, 2, 28)) == (date(2027, 8, 31), date(2028, 2, 29))


def test_a_new_bond_accrues_from_its_issue():
    bond = replace(YEARLY, issued=date(2026, 7, 28))
    assert bond.accrued(date(2026, 8, 7), BVMAC.bonds) == exact("10.27")
    assert bond.accrued(date(2026, 7, 1), BVMAC.bonds) == 0


def test_a_repayment_lowers_the_nominal_and_the_later_coupons():
    assert AMORTISED.accrued(date(2027, 8, 13), BVMAC.bonds) == exact(72)
    assert AMORTISED.schedule(date(2026, 8, 1)) == (
        Coupon(date(2027, 6, 1), exact(10_000), exact(600), exact(4000)),
        Coupon(date(2028, 6, 1), exact(6000), exact(360), exact(6000)),
    )


def test_an_amount_is_rounded_once_to_the_currencys_decimals():
    days = date(2026, 8, 4), date(2026, 8, 7)
    # 7 * (5 999.40 + 73.97) = 42 513.59
    assert valued(YEARLY, BVMAC, *days).full(7, exact("99.99")) == exact(42_514)
    assert valued(YEARLY, BVMAC, *days).clean(7, exact("99.99")) == exact(41_996)
    assert valued(YEARLY, rulebook("sgbv"), *days).full(7, exact("99.99")) == exact("42513.59")


def test_a_bond_quoted_in_currency_is_worth_its_price_and_its_coupon():
    bond = replace(HALF_YEARLY, quotation=Quotation.CURRENCY)
    # 50 * (9 800 + 237.31) = 501 865.50
    assert valued(bond, BRVM, date(2026, 8, 18), date(2026, 8, 21)).full(50, exact(9800)) == exact(501_866)


def test_an_amount_buys_only_whole_titles_coupon_included():
    value = valued(YEARLY, BVMAC, date(2026, 8, 4), date(2026, 8, 7))
    assert [value.titles_for(exact(amount), exact(100)) for amount in (60_739, 60_740)] == [9, 10]
