import pytest

from station.exchange.audit import audit_book
from station.exchange.backups import backups_of, save_copy
from station.market.refusal import Refusal
from tests.faults.books import reopened
from tests.support import refused

PAGE = 4096
DAMAGES = {
    "emptied": lambda data: b"",
    "cut in the header": lambda data: data[:80],
    "cut in half": lambda data: data[: len(data) // 2],
    "last page missing": lambda data: data[:-PAGE],
    "header zeroed": lambda data: bytes(100) + data[100:],
    "bad page size": lambda data: data[:16] + b"\x12\x34" + data[18:],
    "schema zeroed": lambda data: data[:100] + bytes(PAGE - 100) + data[PAGE:],
    "schema garbled": lambda data: data.replace(b"CREATE TABLE", b"CREATE\xff\xfeABLE"),
    "pages zeroed": lambda data: data[: 12 * PAGE] + bytes(20 * PAGE) + data[32 * PAGE :],
    "a figure altered": lambda data: data.replace(b'"quantity":25', b'"quantity":26'),
    "text garbled": lambda data: data.replace(b"[venue]", b"[v\xff\xfeue]"),
}


@pytest.fixture(params=DAMAGES)
def damaged(request, book):
    sound = book.read_bytes()
    book.write_bytes(DAMAGES[request.param](sound))
    assert book.read_bytes() != sound
    return book


def test_a_damaged_book_is_reported_never_backed_up_and_restored(damaged, station):
    content, (backup,) = damaged.read_bytes(), backups_of(damaged)
    for command in ("verify", "backup"):
        run = station(command, damaged)
        assert run.returncode in (1, 2), command
        assert any(words in run.stdout + run.stderr for words in ("endommagé", "pas un livre", "empreinte"))
    assert backups_of(damaged) == [backup]

    run = station("restore", damaged)
    assert (run.returncode, backup.name in run.stdout, "book.db.remplace-1" in run.stdout) == (0, True, True)
    assert damaged.with_name("book.db.remplace-1").read_bytes() == content
    assert audit_book(damaged) == audit_book(backup)
    with reopened(damaged) as floor:
        assert floor.open().buy(10, 1000)


@pytest.mark.parametrize("damaged", sorted(DAMAGES.keys() - {"a figure altered"}), indirect=True)
def test_a_station_refuses_a_damaged_book_on_opening_or_at_the_first_page_it_needs(damaged):
    with pytest.raises(Refusal) as caught, reopened(damaged) as floor:
        floor.close()
    assert caught.value.code in ("book_damaged", "not_a_book")


def test_restore_passes_over_a_backup_that_fails_its_audit(book, station):
    (older,), newer = backups_of(book), save_copy(book)
    newer.write_bytes(DAMAGES["a figure altered"](newer.read_bytes()))
    book.write_bytes(b"")
    assert "n’est pas conforme" in station("restore", book, newer).stderr
    assert older.name in station("restore", book).stdout
    assert audit_book(book) == audit_book(older)


def test_with_no_sound_backup_the_damaged_book_stays_where_it_is(book, station):
    backups_of(book)[0].write_bytes(b"")
    book.write_bytes(b"damaged")
    run = station("restore", book)
    assert (run.returncode, "aucune sauvegarde conforme" in run.stderr) == (2, True)
    assert book.read_bytes() == b"damaged"


def test_a_garbled_cell_is_called_damage(book):
    book.write_bytes(book.read_bytes().replace(b'{"reference":', b'\0"reference":'))
    with refused("book_damaged"), reopened(book) as floor:
        floor.close()
