import os
import shutil
import signal
import subprocess
import sys
from itertools import count

import pytest

from station.exchange import exchange
from station.exchange.audit import audit_book
from station.exchange.backups import backup_folder, backups_of, save_copy
from station.exchange.restoration import restore_book
from station.exchange.sessions import CloseSession
from tests.faults.aftermath import check, journal
from tests.faults.books import reopened
from tests.faults.children import fork
from tests.faults.moments import MOMENTS, prepare
from tests.support import ROOT


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def was_killed(work):
    child, pipe = fork(lambda _: work())
    with pipe:
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    assert status in (0, -signal.SIGKILL)
    return status != 0


def die_at_file_operation(number):
    """A random kill rarely falls between two renamings, so each gap is tried in turn."""
    numbers = count(1)
    sys.addaudithook(
        lambda event, _: event in ("os.rename", "os.remove") and next(numbers) == number and die()
    )


def test_kills_at_random_moments_lose_nothing():
    command = [sys.executable, "-m", "tests.faults.kills", "--kills", "28", "--seed", "1"]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    assert all(f"{moment}: 4 kills" in run.stdout for moment in MOMENTS)


def test_a_lost_command_would_be_noticed(tmp_path):
    book = prepare("backup", tmp_path).folder / "book.db"
    whole = journal(book)
    book.with_name("book.db-wal").unlink()
    with pytest.raises(AssertionError, match="was acknowledged"):
        check("entry", book, [f"acknowledged {len(whole)}"], [], whole)


def test_a_restoration_killed_between_any_two_steps_leaves_the_old_book_or_the_backup(tmp_path):
    start = prepare("restoration", tmp_path).folder
    before, restored = journal(start / "book.db"), journal(backups_of(start / "book.db")[0])
    for step in count(1):
        book = shutil.copytree(start, tmp_path / f"step-{step}") / "book.db"
        killed = was_killed(lambda step=step, book=book: (die_at_file_operation(step), restore_book(book)))
        check("restoration", book, [] if killed else ["end"], before, restored)
        if not killed:
            break
    assert step > 3


def test_a_close_killed_before_its_backup_stands_and_can_be_backed_up(tmp_path, station):
    book = prepare("close", tmp_path).folder / "book.db"
    earlier = backups_of(book)

    def close():
        exchange.back_up = lambda state: die()
        with reopened(book) as floor:
            floor.official.submit(CloseSession(), "the close")

    assert was_killed(close)
    assert backups_of(book) == earlier
    with reopened(book) as floor:
        head = floor.head
        assert floor.standing.session.closed
        assert floor.official.submit(CloseSession(), "the close").entry == floor.head.number == head.number
    assert station("backup", book).returncode == 0
    assert audit_book(backups_of(book)[0]).head == head


def test_the_draft_of_a_killed_backup_is_cleared_by_the_next(tmp_path):
    book = prepare("backup", tmp_path).folder / "book.db"
    assert was_killed(
        lambda: (sys.addaudithook(lambda event, _: event == "os.rename" and die()), save_copy(book))
    )
    assert list(backup_folder(book).glob("*.part"))
    with reopened(book) as floor:
        floor.close()
    assert not list(backup_folder(book).glob("*.part"))
