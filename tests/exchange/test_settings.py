"""Changing the rulebook: a setting, the phases, or a whole new venue."""

from datetime import date

import pytest

from station.exchange.fixings import Fixings
from station.exchange.overview import Stationery
from station.exchange.settings import ChangeSetting, ReplaceRulebook
from station.files.rulebooks import load_rulebook
from station.market.outcome import Status
from station.market.terms import Activity, Origin, Validity
from tests.support import bond, equity, price, refused

SECOND_FIXING = """
[[phases]]
name = "Seconde accumulation"
minutes = 20
allows = ["enter", "correct", "sheets"]
groups = ["Titres de capital"]

[[phases]]
name = "Second fixing"
minutes = 5
allows = ["fixing"]
groups = ["Titres de capital"]

[[phases]]
name = "Derniers bordereaux"
minutes = 5
allows = ["slips"]
"""


def change(floor, key, value):
    return floor.official.submit(ChangeSetting(key, value, "Décision du conseil"))


def test_a_change_applies_to_later_sessions_and_past_ones_still_verify(floor):
    floor.cross(20, 1010)
    floor.close()
    first = floor.day
    change(floor, "reservation.minimum_volume", "50")
    assert "10 → 50" in floor.standing.last_notice.text
    floor.open().cross(20, 1020)
    assert floor.fix().status is Status.RESERVED
    minimums = [
        floor.official.ask(Stationery(day)).rules.reservation.minimum_volume for day in (first, floor.day)
    ]
    assert minimums == [10, 50]
    assert (floor.audit().fault, floor.audit().fixings) == ("", 2)


def test_the_brvm_moves_to_settlement_in_two_days(new_floor):
    floor = new_floor("brvm-2013")
    change(floor, "calendar.settlement_days", "2")
    assert floor.open().standing.session.settles == date(2026, 6, 3)


def test_no_setting_changes_in_session(floor):
    with refused("session_open"):
        change(floor, "prices.equity_band", "10")


@pytest.mark.parametrize(
    ("key", "value", "code"),
    [
        ("prices.equity_band", "beaucoup", "bad_rulebook"),
        ("prices.unknown", "1", "bad_rulebook"),
        ("calendar.country", "ZZ", "bad_rulebook"),
        ("calendar.session_days", '["fri"]', "bad_rulebook"),
        ("venue.currency", "EUR", "currency_fixed"),
        ("venue.groups", '["Unique"]', "security_in_the_way"),
        ("orders.lot", "1", "no_change"),
    ],
)
def test_a_wrong_setting_leaves_the_rulebook_in_force(new_floor, key, value, code):
    floor = new_floor(holidays=None)
    before = floor.standing
    with refused(code):
        change(floor, key, value)
    assert floor.standing == before


def test_no_number_comes_round_twice_when_the_numbering_changes(floor):
    floor.cross()
    floor.close()
    change(floor, "orders.numbering", "per-security")
    assert floor.order(floor.open().buy(10, 1000)).number == 3


def test_one_group_may_have_a_second_fixing(new_floor):
    floor = new_floor("sgbv", [equity(), bond()])
    floor.official.submit(ReplaceRulebook(floor.standing.rulebook + SECOND_FIXING, "Préavis aux IOB"))  # 2c
    morning = floor.open().cross(100, 1010)
    floor.fix()
    floor.go_to(Activity.ENTER)
    with refused("wrong_phase"):
        floor.buy(10, 100, symbol="OBL")
    noon = floor.cross(50, 1020)
    assert floor.standing.sheets_missing == ("A", "B")
    floor.close()
    assert floor.deals() == [(*morning, 100, 1010), (*noon, 50, 1020)]
    assert [(r.round, r.symbol) for r in floor.official.ask(Fixings(floor.day))] == [
        (1, "AAA"),
        (1, "OBL"),
        (2, "AAA"),
    ]
    assert (floor.thresholds()[1], floor.audit().fault) == (1020, "")


def test_a_sixth_venue_runs_from_an_edited_file_that_its_book_then_keeps(new_floor, tmp_path):
    text, file = load_rulebook("dsx").text, tmp_path / "sixth.toml"
    for old, new in {
        'name = "dsx"': 'name = "sixth"',
        "decimals = 0": "decimals = 3",
        'value = ["mon", "wed", "fri"]': 'value = ["thu"]',
        'equity_tick = { value = "1"': 'equity_tick = { value = "0.005"',
        'equity_band = { value = "10"': 'equity_band = { value = "3"',
        'value = ["price"]': 'value = ["client", "price"]',
    }.items():
        assert old in text
        text = text.replace(old, new)
    file.write_text(text, encoding="utf-8")
    floor = new_floor(str(file), [equity(reference=10)])
    file.unlink()
    floor.restart()

    floor.open().buy(7, "10.125", origin=Origin.HOUSE)
    client, _ = floor.cross(7, "10.125")
    assert (floor.day, floor.watch().grid.high) == (date(2026, 6, 4), price("10.3"))
    floor.close()
    assert [(trade.buying.order, trade.amount) for trade in floor.trades()] == [(client, price("70.875"))]
    assert floor.audit().fault == ""


@pytest.mark.parametrize(("key", "value"), [("prices.equity_tick", "10"), ("orders.lot", "100")])
def test_a_setting_that_a_resting_order_would_break_is_refused(new_floor, key, value):
    floor = new_floor("brvm-2013").open()
    floor.buy(7, 1005, validity=Validity.MONTH)
    floor.close()
    with refused("orders_in_the_way"):
        floor.official.submit(ChangeSetting(key, value, "Avis"))


def test_a_tick_that_leaves_a_security_no_price_is_refused(new_floor):
    floor = new_floor("sgbv", [equity(reference=150)])
    with refused("no_price_in_band"):
        floor.official.submit(ChangeSetting("prices.equity_tick", "100", "Avis"))
