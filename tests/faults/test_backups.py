from station.exchange import exchange
from station.exchange.audit import audit_book
from station.exchange.backups import backup_folder, backups_of, save_copy
from station.exchange.restoration import last_sound_backup, restore_book
from tests.faults.books import reopened, trade
from tests.support import run_station


def test_another_process_backs_up_a_book_in_use(book):
    with reopened(book) as floor:
        floor.cross()
        head = floor.head
        assert run_station("backup", book).returncode == 0
        floor.cross()
        assert floor.audit().head == floor.head
    audit = audit_book(backups_of(book)[0])
    assert (audit.fault, audit.head) == ("", head)


def test_a_book_in_use_is_not_restored(book, station):
    with reopened(book) as floor:
        run = station("restore", book)
        assert (run.returncode, "une autre station écrit" in run.stderr) == (2, True)
        assert floor.audit().head == floor.head


def test_backups_of_what_a_restoration_undid_are_kept_but_no_longer_the_latest(book):
    (first,) = backups_of(book)
    with reopened(book) as floor:
        trade(floor, 5)
    undone = save_copy(book).read_bytes()
    restore_book(book, first)
    with reopened(book) as floor:
        floor.open().close()
        assert audit_book(last_sound_backup(book)).head == floor.head
    assert undone in [path.read_bytes() for path in backup_folder(book).glob("*.db")]


def test_a_close_killed_before_its_backup_gets_it_on_reopening(book, monkeypatch):
    with monkeypatch.context() as patch, reopened(book) as floor:
        patch.setattr(exchange, "back_up", lambda state: None)
        floor.close()
    with reopened(book) as floor:
        assert audit_book(backups_of(book)[0]).head == floor.head
