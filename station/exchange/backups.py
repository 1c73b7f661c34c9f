"""Copies of the book, kept in a folder beside it."""

from contextlib import closing
from pathlib import Path

from station.exchange.schema import TABLES
from station.exchange.state import State
from station.market.refusal import Refusal
from station.storage.book import Book
from station.storage.book_file import SqliteError, damaged

KEPT = 20


def backup_folder(book: Path) -> Path:
    return book.with_name(f"{book.name}.sauvegardes")


def backups_of(book: Path) -> list[Path]:
    """Newest first."""
    return sorted(backup_folder(book).glob("livre-*.db"), reverse=True)


def back_up(state: State) -> Path:
    """Each copy holds all earlier ones, so only the latest few are kept."""
    path, session = state.book.path, state.latest_session
    if path is None:
        raise Refusal("no_file", "Ce livre n’a pas de fichier.")
    copy = (
        backup_folder(path) / f"livre-{state.book.head().number:09}-{session.day if session else 'debut'}.db"
    )
    state.book.copy_to(copy)
    for old in backups_of(path)[KEPT:]:
        old.unlink(missing_ok=True)
    return copy


def save_copy(path: Path, copy: Path | None = None) -> Path:
    """A backup on demand. It needs no lock, so the book may be in use."""
    with closing(Book.read_only(path, TABLES)) as book:
        try:
            if copy is None:
                return back_up(State(book))
            if copy.exists():
                raise Refusal("file_exists", "{path} existe déjà. Choisissez un autre nom.", path=copy)
            book.copy_to(copy)
        except SqliteError as error:
            raise damaged(path, error) from None
    return copy
