from dataclasses import replace
from datetime import date

import pytest

from station.market.blocks import block_terms, check_block
from station.market.bonds import Bond, Repayment
from station.market.refusal import Refusal
from station.market.securities import grid_of, valuation_of
from tests.market.examples import equity, exact, rulebook, spaced

ALGIERS = rulebook("sgbv")
BOND = Bond(exact(10_000), exact(5), 1, date(2030, 6, 1), outstanding=exact(2_000_000_000))
SHARE = equity(1200)


def terms_of(security, rules=ALGIERS, base=None):
    value = valuation_of(security, rules, date(2026, 3, 3), date(2026, 3, 8))
    return block_terms(security, exact(base) or security.reference, grid_of(security, rules), value, rules)


def tiers(terms):
    return [(tier.quantity, tier.low / 10_000, tier.high / 10_000) for tier in terms.tiers]


def refusal_of(quantity, price):
    try:
        check_block(SHARE, quantity, exact(price), terms_of(SHARE), grid_of(SHARE, ALGIERS), ALGIERS)
    except Refusal as refusal:
        return refusal
    return None


def test_an_equity_block_starts_at_five_million_dinars_rounded_up():
    assert tiers(terms_of(SHARE)) == [(4167, 1188, 1212), (20_835, 1140, 1260), (41_670, 1080, 1320)]


def test_the_sessions_price_sets_the_size_and_the_margins():
    assert tiers(terms_of(SHARE, base=1250))[0] == (4000, 1238, 1262)


def test_the_normal_size_can_be_set_to_round_down():
    assert terms_of(SHARE, rulebook("sgbv", "blocks.size_rounds_up = false")).normal_size == 4166


def test_a_bond_block_starts_at_a_share_of_the_outstanding_amount():
    assert tiers(terms_of(equity(98, bond=BOND))) == [
        (511, 97.1, 98.9),
        (2555, 95.6, 100.4),
        (5110, 93.1, 102.9),
    ]


def test_a_repayment_shrinks_the_outstanding_amount_with_the_title():
    bond = replace(BOND, repayments=(Repayment(date(2025, 6, 1), exact(5000)),))
    assert terms_of(equity(100, bond=bond)).normal_size == 500


def test_a_bond_without_its_outstanding_amount_has_no_blocks():
    with pytest.raises(Refusal) as refused:
        terms_of(equity(100, bond=replace(BOND, outstanding=0)))
    assert refused.value.code == "no_outstanding"


@pytest.mark.parametrize(
    ("quantity", "price", "code"),
    [
        (4166, 1200, "block_too_small"),
        (4167, 1188, None),
        (4167, 1212, None),
        (4167, 1187, "block_price"),
        (20_834, 1213, "block_price"),
        (20_835, 1260, None),
        (41_669, 1261, "block_price"),
        (41_670, 1320, None),
        (10**6, 1321, "block_price"),
    ],
)
def test_a_block_may_lie_exactly_on_its_size_and_margin(quantity, price, code):
    assert getattr(refusal_of(quantity, price), "code", None) == code


def test_a_refused_block_is_told_the_prices_allowed():
    assert spaced(refusal_of(5000, 1300).shown()) == (
        "Pour cette quantité, le cours va de 1 188 à 1 212, soit 1 % autour de 1 200. (art. 30 bis 2)"
    )
