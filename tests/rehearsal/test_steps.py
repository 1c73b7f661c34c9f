"""What `station rehearse` answers."""

from contextlib import closing

import pytest

from station.exchange.audit import audit_book
from station.exchange.desk import LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.records import Purpose
from tests.rehearsal.scenarios import CLOSE, FIX, SHOW, block, buy, opening, sell
from tests.support import RULEBOOKS


def test_an_algiers_day_is_answered_line_by_line(rehearse):
    orders = [buy("a", 150, "1010", validity="revocation"), sell("b", 80, "1010"), sell("c")]
    corrections = [{"do": "amend", "id": "b", "quantity": 100}, {"do": "cancel", "id": "c"}]
    done = rehearse([*opening(), *orders, *corrections, FIX, block(price="1020"), CLOSE, SHOW])
    assert (done.returncode, [answer["ok"] for answer in done.answers]) == (0, [True] * 11)
    assert [answer["number"] for answer in done.answers[2:6]] == [1, 2, 3, 4]
    fixed, recorded, _, shown = done.answers[7:]
    trade = {
        "number": 1,
        "symbol": "AAA",
        "buy": "a",
        "sell": "b",
        "buyer": "A",
        "seller": "B",
        "quantity": 100,
        "price": "1010",
        "accrued": "0",
        "amount": "101000",
        "settles": "2026-06-07",
    }
    assert fixed["trades"] == [trade]
    assert (
        fixed["results"]["AAA"].items()
        >= {"status": "quoted", "price": "1010", "fills": {"a": 100, "b": 100}}.items()
    )
    assert recorded["trades"] == [
        trade
        | {"number": 2, "buy": None, "sell": None, "quantity": 5000, "price": "1020", "amount": "5100000"}
    ]
    assert {name: (order["quantity"], order["limit"]) for name, order in shown["orders"].items()} == {
        "a": (50, "1010")
    }
    assert shown["securities"] == {"AAA": {"reference": "1010", "low": "960", "high": "1060"}}


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_a_close_runs_the_fixing_still_due_and_the_book_verifies(rehearse, book, rules):
    done = rehearse([*opening(rules), buy("a", limit="1010"), sell("b", limit="1010"), CLOSE, SHOW])
    assert done.answers[-1]["securities"]["AAA"]["reference"] == "1010"
    audit = audit_book(book)
    assert (audit.fault, audit.orders, audit.trades) == ("", 2, 1)


def test_the_first_fixing_opens_continuous_trading_and_the_second_closes_it(rehearse):
    steps = [FIX, sell("a", 30), buy("b", limit=None, type="best-limit"), FIX, sell("c", 70, "990"), FIX]
    answers = rehearse([*opening("brvm-2013"), *steps]).answers[2:]
    assert [
        [(t["buy"], t["sell"], t["quantity"], t["price"]) for t in answer["trades"]] for answer in answers[:5]
    ] == [
        [],
        [],
        [("b", "a", 30, "1000")],
        [],
        [("b", "c", 70, "1000")],
    ]
    assert answers[5]["code"] == "already_fixed"


def test_an_amendment_changes_only_the_keys_that_it_gives(rehearse):
    steps = [
        buy("a", validity="dated", until="2026-06-09"),
        {"do": "amend", "id": "a", "limit": None},
        CLOSE,
        SHOW,
    ]
    order = rehearse([*opening(), *steps]).answers[-1]["orders"]["a"]
    assert (order["quantity"], order["limit"]) == (100, None)


def test_a_bond_and_the_scenarios_own_holidays_reach_the_trade(rehearse):
    bond = {
        "symbol": "AAA",
        "kind": "bond",
        "reference": "100",
        "nominal": "10000",
        "rate": "6",
        "frequency": 1,
        "maturity": "2030-03-15",
    }
    steps = [
        *opening(securities=[bond], holidays=["2026-06-03"]),
        buy("a", 10, "100"),
        sell("b", 10, "100"),
        FIX,
    ]
    (trade,) = rehearse(steps).answers[-1]["trades"]
    # 600 × 85 / 365, from 15 March to 8 June.
    assert (trade["settles"], trade["accrued"], trade["amount"]) == ("2026-06-08", "139.73", "101397.3")


def test_a_suspension_bars_entry_until_the_resumption(rehearse):
    steps = [{"do": "suspend", "symbol": "AAA"}, buy("a"), {"do": "resume", "symbol": "AAA"}, buy("a")]
    assert [answer.get("code") for answer in rehearse([*opening(), *steps]).answers[2:]] == [
        None,
        "suspended",
        None,
        None,
    ]


@pytest.mark.parametrize(
    ("step", "code"),
    [
        (buy("b", limit="1051"), "beyond_thresholds"),
        (buy("b", -5), "not_a_quantity"),
        (buy("b", 1.5), "bad_value"),
        (buy("b", True), "bad_value"),
        (buy("b", side="hold"), "bad_value"),
        (buy("b", member="Z"), "unknown_member"),
        (buy("a"), "id_taken"),
        ({"do": "cancel", "id": "absent"}, "not_found"),
        ({"do": "amend", "id": "a", "side": "sell"}, "side_fixed"),
        ({"do": "open", "date": "2026-06-04"}, "session_open"),
        ({"do": "fix", "reduce": ["AAA"]}, "no_reduction"),
        (block(), "wrong_phase"),
        (opening()[0], "already_set_up"),
    ],
)
def test_a_refused_step_changes_nothing_and_the_run_goes_on(rehearse, book, step, code):
    done = rehearse([*opening(), buy("a"), step, buy("next")])
    refusal, following = done.answers[3:]
    assert (done.returncode, refusal["ok"], refusal["code"], following["number"]) == (0, False, code, 2)
    assert refusal.keys() >= {"article", "message"}
    assert audit_book(book).head.number == 4


def test_a_refused_block_leaves_no_declaration(rehearse, book):
    answers = rehearse([*opening(), FIX, block(4999)]).answers
    assert (answers[-1]["code"], answers[-1]["article"]) == ("block_too_small", "30 bis 3")
    assert b"DeclareBlock" not in book.read_bytes()


def test_the_book_is_marked_as_a_rehearsal(rehearse, book):
    rehearse(opening())
    with closing(LocalDesk(Exchange.open(book))) as desk:
        assert desk.welcome().purpose is Purpose.REHEARSAL


def test_out_receives_the_papers_of_closed_sessions_only(rehearse, tmp_path):
    second = [{"do": "open", "date": "2026-06-04"}, buy("c"), sell("d"), FIX]
    assert (
        rehearse([*opening(), buy("a"), sell("b"), CLOSE, *second], "--out", tmp_path / "out").returncode == 0
    )
    papers = list((tmp_path / "out").iterdir())
    assert {(paper.name[:10], paper.read_bytes()[:5]) for paper in papers} == {("2026-06-02", b"%PDF-")}
    assert [
        sum(kind in paper.name for paper in papers) for kind in ("bordereau", "validation", "marche")
    ] == [2, 2, 1]
