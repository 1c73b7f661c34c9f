"""A file that is refused stays byte for byte as it was."""

import json
import os
import subprocess
from contextlib import closing

import pysqlite3 as sqlite3
import pytest

from station.exchange.exchange import Exchange
from station.exchange.schema import TABLES
from station.storage import book_file
from station.storage.book import Book
from tests.support import ROOT, STATION, Floor, refused


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return connection.execute(statement).fetchall()


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file()}


@pytest.fixture
def book(floor):
    floor.cross()
    floor.exchange.close()
    return floor.path


@pytest.mark.parametrize(
    "content",
    [b"", b"sens;quantite\nachat;10\n", b"SQLite format 3\0", bytes(range(256)) * 64],
    ids=["empty", "text", "bare header", "binary"],
)
def test_a_file_that_is_no_book_is_refused(tmp_path, content):
    (tmp_path / "other.db").write_bytes(content)
    with refused("not_a_book") as caught:
        Exchange.open(tmp_path / "other.db")
    assert "other.db" in caught.value.message
    assert contents(tmp_path) == {"other.db": content}


def test_another_programs_database_is_refused(tmp_path):
    execute(tmp_path / "other.db", "CREATE TABLE journal (number, hash)")
    before = contents(tmp_path)
    with refused("not_a_book"):
        Exchange.open(tmp_path / "other.db")
    assert contents(tmp_path) == before


def test_a_missing_book_is_not_created_by_opening_it(tmp_path):
    with refused("no_file"):
        Exchange.open(tmp_path / "absent.db")
    assert contents(tmp_path) == {}


def test_a_book_of_a_later_version_is_refused(book):
    assert execute(book, "PRAGMA user_version") == [(book_file.FORMAT_VERSION,)]
    execute(book, f"PRAGMA user_version = {book_file.FORMAT_VERSION + 1}")
    before = contents(book.parent)
    with refused("book_too_new"):
        Exchange.open(book)
    assert contents(book.parent) == before


def test_a_book_cut_short_is_refused(book):
    half = book.read_bytes()[: book.stat().st_size // 2]
    book.write_bytes(half)
    with refused("book_damaged"):
        Exchange.open(book)
    assert book.read_bytes() == half


def test_a_new_book_never_replaces_a_file(book):
    before = contents(book.parent)
    with refused("book_exists"):
        Floor(book)
    assert contents(book.parent) == before


def test_one_process_does_not_open_a_book_twice(floor):
    with refused("book_in_use"):
        Exchange.open(floor.path)
    floor.buy(10, 1000)
    assert floor.audit().orders == 1


@pytest.mark.skipif(os.name != "posix", reason="reads its scenario from /dev/stdin")
def test_a_book_that_another_process_writes_is_refused_until_it_ends(tmp_path):
    book, setup = (
        tmp_path / "held.db",
        {"do": "setup", "rules": "sgbv", "members": [], "securities": [], "holidays": []},
    )
    command = [*STATION, "rehearse", "/dev/stdin", "--book", book]
    with subprocess.Popen(
        command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as other:
        print(json.dumps(setup), file=other.stdin, flush=True)
        assert json.loads(other.stdout.readline()) == {"ok": True}
        before = book.read_bytes(), book.with_name("held.db-wal").read_bytes()
        with refused("book_in_use"):
            Exchange.open(book)
        assert (book.read_bytes(), book.with_name("held.db-wal").read_bytes()) == before
    with closing(Exchange.open(book)) as exchange:
        assert exchange.book.head().number == 1


def test_a_commit_waits_for_the_disk(book):
    with closing(book_file.connect_for_writing(book)) as connection:
        assert connection.execute("PRAGMA synchronous").fetchone() == (2,)  # FULL


@pytest.mark.parametrize("statement", ["UPDATE journal SET author = 'autre'", "DELETE FROM journal"])
def test_the_journal_is_append_only(book, statement):
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        execute(book, statement)


def test_no_column_can_hold_a_float(book):
    tables = "pragma_table_list AS t, pragma_table_info(t.name) AS c"
    found = execute(book, f"SELECT DISTINCT t.strict, c.type FROM {tables} WHERE t.name NOT LIKE 'sqlite%'")
    assert sorted(found) == [(1, "INTEGER"), (1, "TEXT")]


def test_a_reader_keeps_one_picture_while_the_station_writes(floor):
    with closing(Book.read_only(floor.path, TABLES)) as reader:
        before = floor.head
        floor.buy(10, 1000)
        assert reader.head() == before != floor.head
