from dataclasses import replace
from datetime import date

import pytest

from station.market.bonds import Bond
from station.market.refusal import Refusal
from station.market.securities import after_close, grid_of, isin_is_valid
from station.market.terms import Quotation
from tests.market.examples import equity, exact, rulebook, spaced

BOND = Bond(exact(10_000), exact(6), 1, date(2030, 6, 1))
ALGIERS = rulebook("sgbv")


def thresholds(security, rules):
    grid = grid_of(security, rules)
    return grid.low, grid.high


@pytest.mark.parametrize(
    ("venue", "bond", "reference", "low", "high"),
    [
        ("brvm-1998", None, 4385, 4060, 4710),
        ("brvm-2013", None, 2000, 1850, 2150),
        ("sgbv", None, 619, 589, 649),
        ("dsx", None, 1234, 1111, 1357),
        ("bvmac", None, 1239, 1116, 1362),
        ("brvm-1998", BOND, 99, "91.6", "106.4"),
        ("brvm-2013", BOND, 100, "92.5", "107.5"),
        ("sgbv", BOND, "91.544", "90.7", "92.4"),
        ("dsx", BOND, "98.55", "95.60", "101.50"),
        ("bvmac", BOND, "94.96", "89.27", "100.65"),
    ],
)
def test_thresholds_round_inward_to_the_tick(venue, bond, reference, low, high):
    assert thresholds(equity(reference, bond=bond), rulebook(venue)) == (exact(low), exact(high))


def test_thresholds_can_be_set_to_round_to_the_nearest_tick():
    rules = rulebook("brvm-1998", "prices.rounding = nearest")
    assert thresholds(equity(4385), rules) == (exact(4055), exact(4715))


def test_a_security_may_have_its_own_tick_band_and_lot():
    grid = grid_of(equity(43, tick=exact(1), band=exact(10), lot=25), rulebook("brvm-2013"))
    assert (grid.tick, grid.low, grid.high, grid.lot) == (exact(1), exact(39), exact(47), 25)


def test_a_bond_quoted_in_currency_moves_by_the_equity_tick_within_the_bond_band():
    grid = grid_of(equity(6000, bond=replace(BOND, quotation=Quotation.CURRENCY)), rulebook("bvmac"))
    assert (grid.tick, grid.low, grid.high) == (exact(1), exact(5640), exact(6360))


def test_the_thresholds_themselves_are_within():
    grid = grid_of(equity(), ALGIERS)
    assert [grid.within(exact(price)) for price in (949, 950, 1050, 1051)] == [False, True, True, False]


def test_a_price_off_the_tick_is_refused_with_its_neighbours():
    with pytest.raises(Refusal) as refused:
        grid_of(equity(), rulebook("brvm-1998")).check_tick(exact(1002), "II-E 1.1", "limit")
    assert spaced(refused.value.shown()) == (
        "1 002 ne respecte pas le pas de cotation de 5. Essayez 1 000 / 1 005. (art. II-E 1.1)"
    )


def test_a_price_of_zero_is_refused():
    with pytest.raises(Refusal) as refused:
        grid_of(equity(), ALGIERS).check_tick(0, "40", "limit")
    assert refused.value.code == "bad_price"


def idle(security, sessions, *limits, rules=ALGIERS):
    for _ in range(sessions):
        security = after_close(security, rules, False, [exact(limit) for limit in limits])
    return security


@pytest.mark.parametrize(("sessions", "low", "high"), [(3, 950, 1050), (4, 900, 1100), (5, 850, 1150)])
def test_the_band_widens_by_a_step_from_the_fourth_idle_session(sessions, low, high):
    assert thresholds(idle(equity(), sessions), ALGIERS) == (exact(low), exact(high))


def test_a_bonds_band_widens_by_one_point():
    assert thresholds(idle(equity(100, bond=BOND), 4), ALGIERS) == (exact(98), exact(102))


def test_a_limit_within_the_ordinary_band_holds_the_band_but_not_the_count():
    held = idle(equity(), 4, 1050)
    assert thresholds(held, ALGIERS) == (exact(950), exact(1050))
    assert thresholds(idle(held, 1), ALGIERS) == (exact(900), exact(1100))


def test_a_limit_within_the_widened_band_only_does_not_hold_it():
    assert thresholds(idle(idle(equity(), 4), 1, 1080), ALGIERS) == (exact(850), exact(1150))


def test_a_trade_resets_the_band_and_the_count():
    assert after_close(idle(equity(), 6), ALGIERS, True, []) == equity()


def test_the_lower_threshold_stays_positive_however_wide_the_band():
    assert thresholds(idle(equity(), 30), ALGIERS) == (exact(1), exact(2400))


@pytest.mark.parametrize("venue", ["brvm-1998", "brvm-2013", "dsx", "bvmac"])
def test_only_algiers_widens(venue):
    assert idle(equity(), 10, rules=rulebook(venue)) == equity()


def test_an_isin_is_checked_by_its_last_digit():
    assert isin_is_valid("CM0000020305")
    assert not any(map(isin_is_valid, ["CM0000020306", "CM000002030", "120000020305", "CM00000203-5", ""]))
