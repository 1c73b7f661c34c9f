"""The auditor against spoiled books. A forgery keeps the chain and the tables in step, so only a rule can expose it."""

import ast
import json
import shutil
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import pytest

from station.market.terms import Origin
from tests.exchange.box.outage import buy, confirm, declare, record, sell
from tests.simulation.auditor.audit import audit
from tests.simulation.auditor.journal import Finding, digest
from tests.support import Floor, bond, equity, price


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    floor = Floor(tmp_path_factory.mktemp("sound") / "book.db", "brvm-2013", [equity(), bond()]).open()
    with closing(floor.exchange):
        floor.buy(100, 1000)  # order 1, served by trade 1
        floor.buy(100, 1000)  # 2, served in continuous trading by trade 3
        floor.buy(100, 1000, origin=Origin.HOUSE)  # 3, never served
        floor.sell(100, 1000)  # 4
        floor.cross(10, 100, symbol="OBL")  # 5 and 6, trade 2
        floor.buy(10, 990)  # 7
        floor.fix()
        floor.sell(100, 995)  # 8
        floor.amend(7, quantity=20)
        floor.close()
        declare(floor)
        record(floor, "A", "F-1", buy(100), buy(300))  # 9 and 10, trades 4 and 5
        record(floor, "B", "F-2", sell(200))  # 11
        confirm(floor)
        floor.close()
    return floor.path


@pytest.fixture
def database(sound, tmp_path):
    with closing(sqlite3.connect(shutil.copy(sound, tmp_path / "book.db"), isolation_level=None)) as opened:
        opened.row_factory = sqlite3.Row
        opened.executescript(
            "PRAGMA synchronous = OFF; DROP TRIGGER journal_no_update; DROP TRIGGER journal_no_delete"
        )
        yield opened


def forge(database, table, where, values):
    """Change the matching rows, and the order that a member typed, in the journal and in the tables alike."""
    previous, forged = "0" * 64, 0
    for entry in map(dict, database.execute("SELECT * FROM journal ORDER BY number").fetchall()):
        changes, arguments = json.loads(entry["changes"]), json.loads(entry["arguments"])
        change = changes.get(table, {"rows": []})
        for cells in change["rows"]:
            row = dict(zip(change["columns"], cells, strict=True))
            if where.items() <= row.items():
                forged, cells[:] = forged + 1, (row | values).values()
                if (
                    entry["command"] == "EnterOrder"
                    and table == "orders"
                    and row["changed"] == entry["number"]
                ):
                    for typed in (arguments, arguments["terms"]):
                        typed.update({name: values[name] for name in values.keys() & typed.keys()})
            database.execute(f"REPLACE INTO {table} VALUES ({', '.join('?' * len(cells))})", cells)
        entry |= {"changes": json.dumps(changes), "arguments": json.dumps(arguments), "previous": previous}
        previous = entry["hash"] = digest(entry)
        database.execute(f"REPLACE INTO journal VALUES ({', '.join('?' * len(entry))})", list(entry.values()))
    assert forged


def test_a_forgery_that_breaks_no_rule_passes(database, tmp_path):
    forge(database, "orders", {"id": 1}, {"comment": "autre"})
    checked = audit(tmp_path / "book.db")
    assert (checked["orders"], checked["fixing trades"], checked["continuous trades"]) == (11, 4, 1)


@pytest.mark.parametrize(
    ("table", "where", "values", "finding"),
    [
        ("orders", {"id": 4, "filled": 100}, {"filled": 90}, "titles: order 4 gave 90 titles and traded 100"),
        ("trades", {"number": 1}, {"buyer": "C"}, "titles: trade 1: buyer"),
        ("quotes", {"symbol": "OBL", "volume": 10}, {"volume": 11}, "titles: .* the volume"),
        ("quotes", {"symbol": "OBL", "volume": 10}, {"amount": price(1)}, "money: .* the amount"),
        ("trades", {"number": 1}, {"amount": price(100_001)}, "amount: trade 1"),
        ("trades", {"number": 2}, {"accrued": price("128.23")}, "amount: trade 2"),
        ("orders", {"id": 3, "status": "lapsed"}, {"quantity": 50}, "orders: order 3 changed by -50"),
        ("orders", {"id": 3}, {"status": "open", "ended": None}, r"orders: \[3\] outlive"),
        ("orders", {"id": 3, "status": "lapsed"}, {"status": "filled"}, "orders: order 3 is filled with 100"),
        ("orders", {"id": 3}, {"id": 30}, r"orders: ids \[30\] after 2"),
        ("orders", {"id": 1}, {"limit": price(995)}, "limit: trade 1 .* order 1"),
        ("orders", {"id": 8}, {"limit": price(1005)}, "limit: trade 3 .* order 8"),
        ("securities", {"symbol": "AAA"}, {"reference": price(900)}, "threshold: trade 1"),
        ("orders", {"id": 1}, {"origin": "non-client"}, "turn: AAA .* order 2 was due 100"),
        ("orders", {"id": 3}, {"limit": price(1005)}, "turn: AAA .* order 3 was due 100"),
        ("orders", {"id": 1}, {"sequence": 3}, "turn: AAA .* order 2 was due 100"),
        ("orders", {"id": 2}, {"sequence": 1}, "turn: order 2 is backdated"),
        ("orders", {"id": 7, "quantity": 20}, {"sequence": 7}, "turn: order 7 kept its rank"),
        (
            "orders",
            {"id": 2},
            {"origin": "non-client", "sequence": 5},
            "turn: trade 3 serves order 2 before 3",
        ),
        ("orders", {"id": 10}, {"origin": "non-client"}, "turn: AAA .* order 9 was due a share of 100"),
    ],
)
def test_a_broken_rule_is_found(database, tmp_path, table, where, values, finding):
    forge(database, table, where, values)
    with pytest.raises(Finding, match=finding):
        audit(tmp_path / "book.db")


@pytest.mark.parametrize(
    ("statement", "finding"),
    [
        ("UPDATE journal SET author = 'autre' WHERE number = 3", "chain: entry 3 is altered"),
        ("DELETE FROM journal WHERE number = 3", "chain: entry 3 is missing"),
        ("DELETE FROM journal WHERE number = (SELECT max(number) FROM journal)", "rebuild"),
        ("UPDATE trades SET quantity = 1", "rebuild: .* trades"),
        ("DELETE FROM orders WHERE id = 3", "rebuild: .* orders"),
    ],
)
def test_a_change_outside_the_journals_chain_is_found(database, tmp_path, statement, finding):
    database.execute(statement)
    with pytest.raises(Finding, match=finding):
        audit(tmp_path / "book.db")


def test_the_auditor_imports_only_the_standard_library_and_itself():
    modules = {
        name
        for path in (Path(__file__).parent / "auditor").glob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Import | ast.ImportFrom)
        for name in ([node.module] if isinstance(node, ast.ImportFrom) else [a.name for a in node.names])
    }
    foreign = {name for name in modules if not name.startswith("tests.simulation.auditor.")}
    assert "sqlite3" in foreign and foreign <= sys.stdlib_module_names
