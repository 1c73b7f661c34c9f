import json
from itertools import permutations

import pytest

from station.exchange.audit import audit_book
from tests.support import RULEBOOKS


def order(name, side, quantity, member="A", **keys):
    terms = {"symbol": "AAA", "side": side, "quantity": quantity, "limit": "1000"}
    return {"do": "order", "id": name, "member": member} | terms | keys


def opening(rules):
    """Leaves a buy of 300 resting, and opens a box session."""
    first, second = (
        ("2026-06-03", "2026-06-10") if rules in ("brvm-1998", "dsx") else ("2026-06-02", "2026-06-09")
    )
    listing = {"members": ["A", "B"], "securities": [{"symbol": "AAA", "reference": "1000"}], "holidays": []}
    return [
        {"do": "setup", "rules": rules} | listing,
        {"do": "open", "date": first},
        order("old", "buy", 300, validity="month" if rules == "dsx" else "revocation"),
        {"do": "close"},
        {"do": "open", "date": second, "box": True},
    ]


@pytest.fixture
def rehearse(station, tmp_path):
    def run(steps, *options, book="book.db"):
        scenario = tmp_path / "scenario.jsonl"
        scenario.write_text("\n".join(map(json.dumps, steps)), encoding="utf-8")
        done = station("rehearse", scenario, "--book", tmp_path / book, *options)
        assert done.returncode == 0, done.stderr
        return [json.loads(line) for line in done.stdout.splitlines()]

    return run


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_a_rehearsed_box_session(rehearse, tmp_path, rules):
    answers = rehearse(
        [
            *opening(rules),
            order("again", "buy", 300, replaces="old"),
            order("whole", "buy", 50, condition="all-or-none"),
            {"do": "amend", "id": "whole", "quantity": 100},
            order("gone", "buy", 900),
            {"do": "cancel", "id": "gone"},
            order("s", "sell", 200, "B"),
            {"do": "fix"},
            {"do": "close"},
            {"do": "show"},
        ]
    )
    assert [answer for answer in answers if not answer["ok"]] == []
    assert answers[-3]["results"]["AAA"]["fills"] == {"again": 150, "whole": 50, "s": 200}
    assert {name: left["quantity"] for name, left in answers[-1]["orders"].items()} == {"old": 150}
    assert audit_book(tmp_path / "book.db").fault == ""


def test_a_refused_box_step_writes_nothing(rehearse, tmp_path):
    start = [*opening("sgbv"), order("again", "buy", 300, replaces="old")]
    faulty = [
        order("x", "buy", 10, replaces="old"),
        order("x", "sell", 10, replaces="old"),
        order("x", "buy", 10, "B", replaces="old"),
        order("x", "buy", 10, replaces="again"),
        order("x", "buy", 10, limit="2000"),
        order("x", "buy", 10, "Z"),
        {"do": "amend", "id": "again", "limit": "2000"},
        {"do": "amend", "id": "old", "quantity": 5},
    ]
    rehearse(start, book="clean.db")
    assert [answer["ok"] for answer in rehearse(start + faulty)[len(start) :]] == [False] * len(faulty)
    assert audit_book(tmp_path / "book.db").head.number == audit_book(tmp_path / "clean.db").head.number


def test_out_receives_the_box_papers(rehearse, tmp_path):
    steps = [*opening("brvm-1998"), order("b", "buy", 10), order("s", "sell", 10, "B"), {"do": "close"}]
    rehearse(steps, "--out", tmp_path / "out")
    names = {path.stem.removeprefix("2026-06-10-") for path in (tmp_path / "out").glob("*.pdf")}
    assert {"preavis-boite", "tirage-et-allocation", "rapport-boite-A", "rapport-boite-B"} <= names


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_fix_settles_equal_remainders_whatever_the_order_of_the_rows(station, tmp_path, rules):
    for rows in permutations(["a,buy,10,1000", "b,buy,10,1000", "s,sell,11,1000"]):
        (tmp_path / "orders.csv").write_text("\n".join(["id,side,quantity,limit", *rows]), encoding="utf-8")
        done = station(
            "fix", tmp_path / "orders.csv", "--rules", rules, "--reference", 1000, "--box", "--json"
        )
        # The SHA-256 of "b" begins with 3e, and that of "a" with ca.
        assert json.loads(done.stdout)["fills"] == {"a": 5, "b": 6, "s": 11}
