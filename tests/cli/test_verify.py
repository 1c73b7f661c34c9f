import json
from contextlib import closing
from dataclasses import astuple, replace

import pysqlite3 as sqlite3
import pytest

from station.storage.journal import GENESIS, Entry
from tests.support import price, run_station


@pytest.fixture
def book(floor):
    """Entry 3 is the first order. Three orders, one of them cancelled, and one trade at 1 010."""
    floor.cross(100, 1010, client="K-17")
    floor.cancel(floor.buy(10, 990))
    floor.close()
    floor.exchange.close()
    return floor.path


@pytest.fixture
def verify(station):
    def run(*arguments):
        done = station("verify", "--json", *arguments)
        answer = json.loads(done.stdout)
        assert done.returncode == (0 if answer["ok"] else 1)
        return answer

    return run


def tamper(book, script):
    with closing(sqlite3.connect(book)) as connection:
        connection.executescript(
            f"DROP TRIGGER IF EXISTS journal_no_update; DROP TRIGGER IF EXISTS journal_no_delete; {script}"
        )


def chain_again(book):
    with closing(sqlite3.connect(book)) as connection, connection:
        previous = GENESIS
        for row in connection.execute("SELECT * FROM journal ORDER BY number").fetchall():
            entry = replace(Entry(*row), previous=previous).sealed()
            connection.execute(f"REPLACE INTO journal VALUES ({', '.join('?' * len(row))})", astuple(entry))
            previous = entry.hash


def test_a_sound_book_counts_every_order_ever_accepted_and_is_left_as_it_was(book):
    before = book.read_bytes()
    done = run_station("verify", book, "--json")
    assert done.returncode == 0
    assert json.loads(done.stdout).items() >= {"ok": True, "orders": 3, "trades": 1}.items()
    assert book.read_bytes() == before


def test_a_book_is_verified_while_its_station_writes(floor):
    floor.cross()
    done = run_station("verify", floor.path)
    assert (done.returncode, "2 ordre(s)" in done.stdout) == (0, True)
    assert floor.fix().volume == 100


@pytest.mark.parametrize(
    ("script", "named"),
    [
        ("UPDATE trades SET quantity = 99", "Table trades, ligne 1 : quantity"),
        ("UPDATE orders SET member = 'C' WHERE id = 2", "Table orders, ligne 2 : member"),
        ("UPDATE securities SET reference = 1", "Table securities, ligne AAA"),
        ("UPDATE users SET role = 'official' WHERE member = 'A'", "Table users, ligne negociateur-1"),
        ("DELETE FROM orders WHERE id = 2", "Table orders, ligne 2 : elle manque"),
        ("DELETE FROM trades", "Table trades, ligne 1 : elle manque"),
        (
            "INSERT INTO members (code, name, branch, active) VALUES ('AB', 'Intrus', '', 1)",
            "Table members, ligne AB",
        ),
        ("DROP TABLE slips", "slips"),
        ("UPDATE journal SET author = 'officiel' WHERE number = 3", "écriture 3"),
        ("UPDATE journal SET changes = replace(changes, 'K-17', 'K-18')", "écriture 3"),
        ("UPDATE journal SET arguments = NULL WHERE number = 3", "écriture 3"),
        ("DELETE FROM journal WHERE number = 4", "écriture 4"),
        ("DELETE FROM journal WHERE command = 'CloseSession'", "Table"),
        ("DELETE FROM journal", "écriture 1"),
    ],
)
def test_a_changed_record_is_named(book, verify, script, named):
    tamper(book, script)
    assert named in verify(book)["message"]


def test_a_false_price_is_found_even_when_the_chain_and_the_tables_agree_with_it(book, verify):
    true, false = price(1010), price(1020)
    tamper(
        book,
        f"UPDATE journal SET changes = replace(changes, '{true},', '{false},') WHERE command = 'RunFixing'; UPDATE trades SET price = {false}",
    )
    chain_again(book)
    assert "le fixing recalculé diffère" in verify(book)["message"]


def test_a_fixing_under_another_commands_name_is_found(book, verify):
    tamper(book, "UPDATE journal SET command = 'NextPhase' WHERE command = 'RunFixing'")
    chain_again(book)
    assert "inscrit un fixing sans en lancer un" in verify(book)["message"]


def test_the_mark_printed_on_a_paper_exposes_a_rewritten_journal(floor, verify):
    floor.cross()
    printed = str(floor.head)
    floor.close()
    floor.exchange.close()
    assert verify(floor.path, "--head", printed)["ok"]
    tamper(floor.path, "UPDATE journal SET station = 'ailleurs' WHERE number = 3")
    chain_again(floor.path)
    assert verify(floor.path)["ok"]
    assert printed in verify(floor.path, "--head", printed)["message"]


def test_a_book_cut_short_is_at_fault(book, verify):
    book.write_bytes(book.read_bytes()[:20_000])
    assert "endommagé" in verify(book)["message"]


@pytest.mark.parametrize("name", ["notes.txt", "absent.db", "."])
def test_what_is_no_book_is_bad_input(station, tmp_path, name):
    (tmp_path / "notes.txt").write_text("rien")
    done = station("verify", tmp_path / name)
    assert (done.returncode, done.stdout) == (2, "")
    assert (tmp_path / name).name in done.stderr
