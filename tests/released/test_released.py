"""What was stored with a released version, or written against it, still works. Its folder is never edited."""

import gzip
import os
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from station.exchange.audit import audit_book
from station.exchange.box.outpost import open_outpost
from station.exchange.desk import LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.orders import Register
from station.exchange.records import Session, User
from station.exchange.schema import TABLES
from station.printing.archive import session_papers
from station.rehearsal.cast import OFFICIAL, Cast
from station.rehearsal.clock import SimulatedClock
from station.storage import book_file
from station.storage.book import Book
from tests.support import ROOT, START

HERE = Path(__file__).parent
# By format: the journal's head, the orders and the trades of its book.
RELEASED = {1: ("403:77924c9219c32f11", 218, 86)}


def unpacked(version, folder):
    path = folder / "book.db"
    path.write_bytes(gzip.decompress((HERE / f"format-{version}" / "book.db.gz").read_bytes()))
    return path


def schema(path):
    with closing(book_file.connect(path.as_uri())) as connection:
        return sorted(connection.execute("SELECT name, sql FROM sqlite_master"))


def test_the_tables_change_only_with_the_format(tmp_path):
    with closing(Book.scratch(TABLES)) as new:
        new.copy_to(tmp_path / "new.db")
    assert schema(tmp_path / "new.db") == schema(unpacked(book_file.FORMAT_VERSION, tmp_path))


@pytest.mark.parametrize("version", RELEASED)
def test_a_book_opens_whole_and_goes_on(version, tmp_path):
    path, (head, orders, trades) = unpacked(version, tmp_path), RELEASED[version]
    clock = SimulatedClock(START)
    with closing(Exchange.open(path, clock)) as exchange:
        records = {table.record: exchange.book.find(table.record) for table in TABLES}
        cast = Cast(lambda: LocalDesk(exchange), records[User], clock)
        papers = [
            p.make() for session in records[Session] for p in session_papers(cast.official, session.day)
        ]
        assert {"slip", "validation-sheet", "bulletin"} <= {paper.report for paper in papers}
        cast.open(cast.standing().next_day)
        cast.close()
    audit = audit_book(path, head)
    assert (audit.fault, audit.orders) == ("", orders) and audit.trades >= trades


@pytest.mark.parametrize("version", RELEASED)
def test_a_kit_starts_a_spare_site(version, tmp_path):
    kit = (HERE / f"format-{version}" / "central.kit").read_text(encoding="utf-8")
    with closing(LocalDesk(open_outpost(kit, tmp_path))) as desk:
        desk.sign_in(OFFICIAL.login)
        assert len(desk.ask(Register())) == 6


@pytest.mark.parametrize("version", RELEASED)
def test_a_program_keeps_working(version, tmp_path):
    command = [sys.executable, HERE / f"format-{version}" / "script.py", tmp_path]
    done = subprocess.run(
        command, env=os.environ | {"PYTHONPATH": str(ROOT)}, capture_output=True, text=True, check=False
    )
    assert done.stdout == "kept\n", done.stderr
