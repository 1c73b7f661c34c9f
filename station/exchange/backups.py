"""Copies of the book, kept in a folder beside it."""

from contextlib import closing
from pathlib import Path

from filelock import FileLock

from station.exchange.schema import TABLES
from station.exchange.state import State
from station.market.refusal import Refusal
from station.storage.book import Book
from station.storage.book_file import SqliteError, damaged, unwritable
from station.storage.journal import JOURNAL

KEPT = 20
LONGEST_WAIT = 60  # seconds, for another backup of the same book to end


def backup_folder(book: Path) -> Path:
    return book.with_name(f"{book.name}.sauvegardes")


def backups_of(book: Path) -> list[Path]:
    """Newest first."""
    return sorted(backup_folder(book).glob("livre-*.db"), reverse=True)


def latest_backed_up(book: Path) -> int:
    """The last journal entry that a backup holds."""
    return max(map(_last_entry, backups_of(book)), default=0)


def _last_entry(backup: Path) -> int:
    number = backup.stem.split("-")[1]
    return int(number) if number.isdecimal() else 0


def back_up(state: State) -> Path:
    """Each copy holds all earlier ones, so only the latest few are kept."""
    path, session = state.book.path, state.latest_session
    if path is None:
        raise Refusal("no_file", "Ce livre n’a pas de fichier.")
    folder = backup_folder(path)
    copy = folder / f"livre-{state.book.head().number:09}-{session.day if session else 'debut'}.db"
    try:
        folder.mkdir(exist_ok=True)
        # With one backup at a time, any draft is that of a backup that was killed.
        with FileLock(folder / "sauvegarde.lock", timeout=LONGEST_WAIT):
            for draft in list(folder.glob("livre-*.db.part*")):
                draft.unlink()
            state.book.copy_to(copy)
            for old in backups_of(path)[KEPT:]:
                old.unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(copy, error) from None
    return copy


def retire_later_backups(book: Path, entry: int, prefix: str) -> None:
    """Once a book goes back to `entry`, copies of what followed would pass for its latest."""
    for backup in backups_of(book):
        if _last_entry(backup) > entry:
            backup.replace(backup.with_name(f"{prefix}-{backup.name}"))


def save_copy(path: Path, copy: Path | None = None) -> Path:
    """A backup on demand. It needs no lock, so the book may be in use."""
    with closing(Book.read_only(path, TABLES)) as book:
        try:
            _check_intact(book)
            if copy is None:
                return back_up(State(book))
            if copy.exists():
                raise Refusal("file_exists", "{path} existe déjà. Choisissez un autre nom.", path=copy)
            book.copy_to(copy)
        except SqliteError as error:
            raise damaged(path, str(error)[:60]) from None
    return copy


def _check_intact(book: Book) -> None:
    """A copy of a damaged book would reassure its owner, and push a sound copy out of the folder."""
    if fault := book.structure_fault():
        raise damaged(book.path, fault.splitlines()[-1])
    for entry in map(JOURNAL.read, book.rows(JOURNAL)):
        if entry.digest() != entry.hash:
            raise damaged(book.path, f"écriture {entry.number} altérée")
