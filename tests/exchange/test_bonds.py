"""A 6 % bond of 10 000, whose last yearly coupon fell on 15 March."""

from datetime import date

import pytest

from station.market.bonds import Repayment
from station.market.terms import Quotation
from tests.support import bond, price, refused


def amounts(floor, quantity, limit):
    floor.cross(quantity, limit, symbol="OBL")
    floor.fix()
    (trade,) = floor.trades()
    return trade.accrued, trade.clean, trade.amount


@pytest.mark.parametrize(
    ("rules", "accrued", "amount"),
    [
        ("sgbv", "138.08", "101880.80"),  # 84 days, to settlement on 7 June
        ("brvm-1998", "128.22", 101_782),  # 78 days, to the session of 1 June
        ("brvm-2013", "128.22", 101_782),
        ("dsx", "134.79", 101_848),  # 82 days, to settlement on 5 June
        ("bvmac", "134.79", 101_848),
    ],
)
def test_a_trade_adds_the_accrued_coupon_and_is_rounded_once(new_floor, rules, accrued, amount):
    floor = new_floor(rules, [bond()]).open()
    assert amounts(floor, 10, "100.5") == (price(accrued), price(100_500), price(amount))


def test_an_amortised_bond_gives_the_bvmacs_published_coupon(new_floor):
    repayments = tuple(Repayment(date(year, 5, 27), price(2000)) for year in (2025, 2026))
    security = bond(rate="6.25", maturity=date(2029, 5, 27), repayments=repayments)
    floor = new_floor("bvmac", [security]).open(date(2026, 8, 4))
    assert amounts(floor, 10, 100) == (price("73.97"), price(60_000), price(60_740))


def test_a_bond_may_be_quoted_in_currency(new_floor):
    floor = new_floor("brvm-2013", [bond(reference=9500, quotation=Quotation.CURRENCY)]).open()
    assert amounts(floor, 10, 9505) == (price("128.22"), price(95_050), price(96_332))


def test_an_algiers_bond_moves_by_a_tenth_within_one_per_cent(new_floor):
    floor = new_floor("sgbv", [bond()]).open()
    with refused("off_tick", "40"):
        floor.buy(10, "100.05", symbol="OBL")
    with refused("beyond_thresholds", "39c"):
        floor.buy(10, "101.1", symbol="OBL")


def test_a_bond_that_matures_by_settlement_no_longer_trades(new_floor):
    floor = new_floor("sgbv", [bond(maturity=date(2026, 6, 7))]).open()
    with refused("matured"):
        floor.buy(10, 100, symbol="OBL")
