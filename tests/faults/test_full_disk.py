import pytest

from station.exchange.audit import audit_book
from station.exchange.backups import backup_folder, backups_of, save_copy
from station.exchange.restoration import restore_book
from station.market.refusal import Refusal
from station.market.terms import Activity
from tests.faults.books import Reopened, copy_as_after_a_crash, reopened
from tests.faults.children import in_child, no_file_beyond
from tests.support import Floor, refused


def test_orders_are_refused_on_a_full_disk_and_taken_again_once_there_is_room(book):
    def fill_then_free():
        with reopened(book) as floor:
            acknowledged = list(floor.resting())
            with no_file_beyond(200_000), refused("book_unwritable") as caught:
                for _ in range(100):
                    acknowledged.append(floor.buy(10, 1000))
            assert "Rien n’a été enregistré. Vérifiez l’espace libre" in caught.value.message
            assert sorted(floor.resting()) == sorted(acknowledged)
            return [*acknowledged, floor.buy(10, 1000)]

    acknowledged = in_child(fill_then_free)
    assert acknowledged[-1] == acknowledged[-2] + 1
    with reopened(book) as floor:
        assert sorted(floor.resting()) == sorted(acknowledged)
    assert audit_book(book).fault == ""


def test_a_fixing_that_finds_no_room_publishes_nothing_and_runs_later(book):
    def fix_twice():
        with reopened(book) as floor:
            floor.go_to(Activity.FIXING)
            resting = floor.resting()
            with no_file_beyond(book.with_name("book.db-wal").stat().st_size + 10_000):
                with refused("book_unwritable"):
                    floor.fix()
                assert (floor.resting(), floor.trades(), floor.outcome()) == (resting, (), None)
            return floor.fix().volume

    assert in_child(fix_twice) == 33
    assert audit_book(book).fault == ""


def test_a_close_with_no_room_for_its_backup_stands_and_says_so(book):
    with reopened(book) as floor:
        while floor.standing.session.phase + 1 < len(floor.standing.phases):
            floor.next_phase()
        floor.cast.validate_slips()
    earlier = backups_of(book)

    def close():
        with reopened(book) as floor, no_file_beyond(book.stat().st_size // 2):
            return floor.close().warning

    assert "la sauvegarde a échoué" in in_child(close)
    assert (backups_of(book), list(backup_folder(book).glob("*.part*"))) == (earlier, [])
    with reopened(book) as floor:
        assert floor.standing.session.closed


def test_a_backup_a_restoration_and_a_creation_that_find_no_room_leave_no_file(book):
    def files():
        passing = ("-wal", "-shm", ".lock")
        return {
            p: p.read_bytes() for p in book.parent.rglob("*") if p.is_file() and not p.name.endswith(passing)
        }

    def refusal(size, action):
        with no_file_beyond(size):
            try:
                action()
            except Refusal as found:
                return found.code

    before, room_for_the_backup = files(), backups_of(book)[0].stat().st_size
    for action in (
        lambda: save_copy(book),
        lambda: restore_book(book),
        lambda: Floor(book.with_name("new.db")),
    ):
        assert in_child(lambda action=action: refusal(room_for_the_backup // 2, action)) == "book_unwritable"
        assert files() == before


@pytest.mark.parametrize("crashed", [False, True])
def test_a_sound_book_on_a_full_disk_is_not_called_damaged(book, tmp_path, crashed):
    if crashed:
        floor = Reopened(book)
        floor.cross()
        book = copy_as_after_a_crash(floor, tmp_path / "crashed")

    def open_with_no_room():
        with no_file_beyond(0), refused("book_unwritable"), reopened(book) as floor:
            floor.buy(10, 1000)

    in_child(open_with_no_room)
    assert audit_book(book).fault == ""
