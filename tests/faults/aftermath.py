"""What must hold of a folder once its station has been killed."""

from contextlib import closing
from hashlib import sha256

from station.exchange.audit import audit_book
from station.exchange.backups import backups_of, save_copy
from station.exchange.box.recording import NumberForms
from station.exchange.restoration import restore_book
from station.exchange.schema import TABLES
from station.storage.book import Book
from station.storage.journal import Entry
from tests.faults.books import reopened
from tests.simulation.auditor.audit import audit
from tests.support import Floor

_sound_backups = set()  # by content: most are the same from one kill to the next


def journal(path):
    """Without the ids and hashes, which differ from one run to the next."""
    with closing(Book.read_only(path, TABLES)) as book:
        return [(entry.command, entry.arguments, entry.receipt) for entry in book.find(Entry)]


def check(moment, book, reports, before, whole):
    """`before` and `whole` are the journals before the work and after all of it. Gives the book's journal."""
    if moment == "creation" and not book.exists():
        assert "end" not in reports, "the new book is gone"
        Floor(book).exchange.close()
        return []
    found = journal(book)
    if moment == "restoration":
        _check_restoration(book, reports, found, before, whole)
    else:
        acknowledged = [int(report.split()[1]) for report in reports if report.startswith("acknowledged")]
        last = max([len(before), *acknowledged])
        assert len(found) >= last, f"entry {last} was acknowledged, and the book ends at {len(found)}"
        assert len(found) <= last + 1, "more than one command went unacknowledged"
        assert found == whole[: len(found)], "the journal differs from that of an undisturbed run"
    with reopened(book) as floor:
        floor.official.submit(NumberForms(1))
        assert floor.exchange.book.structure_fault() == ""
    audit(book)
    if moment == "backup" and "end" in reports:
        assert journal(backups_of(book)[0]) == whole, "the reported backup is missing"
    for backup in backups_of(book):
        if (content := sha256(backup.read_bytes()).digest()) not in _sound_backups:
            _check_sound(backup)
            _sound_backups.add(content)
    assert journal(save_copy(book)) == journal(book), "the next backup is not whole"
    return found


def _check_restoration(book, reports, found, before, restored):
    assert found == restored or (found == before and "end" not in reports), (
        "neither the old book nor the backup"
    )
    if found == before:
        restore_book(book)
    kept = [journal(path) for path in book.parent.glob(f"{book.name}.remplace-?")]
    assert kept and all(copy == before for copy in kept), "the replaced book is not kept whole"


def _check_sound(path):
    fault = audit_book(path).fault
    assert not fault, f"{path.name}: {fault}"
