import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from station.exchange.audit import audit_book
from station.exchange.backups import save_copy
from station.exchange.exchange import Exchange
from station.exchange.restoration import restore_book
from tests.faults.books import copy_as_after_a_crash, in_second_session
from tests.faults.children import give_up_root, in_child
from tests.support import refused


@pytest.fixture(params=["closed", "crashed"])
def locked(request, tmp_path):
    """A book in a read-only folder that any user can reach, and its journal's head."""
    floor = in_second_session(tmp_path / "book.db")
    head = floor.head
    assert floor.audit().fault == ""  # loads the modules that the child may have no right to read
    with TemporaryDirectory() as top:
        folder = Path(top) / "market"
        if request.param == "crashed":
            copy_as_after_a_crash(floor, folder)
        else:
            floor.exchange.close()
            shutil.copytree(tmp_path, folder)
        Path(top).chmod(0o777)
        for path in [*folder.rglob("*"), folder]:
            path.chmod(0o555 if path.is_dir() else 0o444)
        yield folder / "book.db", head


def test_writing_in_a_read_only_folder_is_refused_with_its_remedy(locked):
    book, _ = locked

    def write():
        give_up_root()
        for action in (Exchange.open, save_copy, restore_book):
            with refused("book_unwritable") as caught:
                action(book)
            assert "les droits du dossier" in caught.value.message

    in_child(write)


def test_a_book_in_a_read_only_folder_is_verified_and_copied_elsewhere(locked):
    book, head = locked

    def read():
        give_up_root()
        return audit_book(book), audit_book(save_copy(book, book.parent.parent / "copy.db"))

    assert [(audit.fault, audit.head) for audit in in_child(read)] == [("", head)] * 2
