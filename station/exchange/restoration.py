"""Putting a verified backup in a book's place. The book that it replaces is kept."""

import os
import shutil
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

from station.exchange.audit import audit_book
from station.exchange.backups import backups_of, retire_later_backups
from station.exchange.records import Market
from station.exchange.schema import TABLES
from station.market.refusal import Refusal
from station.storage import book_file
from station.storage.book import Book
from station.wording import tr


def last_sound_backup(book: Path) -> Path | None:
    for backup in backups_of(book):
        try:
            if not audit_book(backup).fault:
                return backup
        except Refusal:
            continue
    return None


def restore_book(book: Path, backup: Path | None = None) -> str:
    """With no `backup`, the latest one that passes the audit. Returns what was done, in words."""
    book = book.resolve()
    backup = backup or last_sound_backup(book)
    if backup is None:
        raise Refusal(
            "no_backup", "{path} : aucune sauvegarde conforme n’a été trouvée à côté de ce livre.", path=book
        )
    if fault := audit_book(backup).fault:
        raise Refusal(
            "backup_unsound",
            "{path} : cette sauvegarde n’est pas conforme. {fault}",
            path=backup,
            fault=fault,
        )
    if backup.resolve() == book or _identity(book) not in ("", _identity(backup)):
        raise Refusal("other_market", "{path} n’est pas une sauvegarde de ce livre.", path=backup)
    aside = next(name for n in count(1) if not (name := book.with_name(f"{book.name}.remplace-{n}")).exists())
    draft = book.with_name(f"{book.name}.restauration")
    lock = book_file.take_lock(book)
    try:
        with closing(Book.read_only(backup, TABLES)) as source:
            head = source.head()
            source.copy_to(draft)
        # Copied, not moved: at every instant the book's name holds the whole old book or the whole backup.
        _keep(book, aside)
        _drop_wal(book)
        draft.replace(book)
        retire_later_backups(book, head.number, aside.suffix[1:])
    except OSError as error:
        raise book_file.unwritable(book, error) from None
    finally:
        with suppress(OSError):
            draft.unlink()
        lock.release()
    text = tr(
        "Livre restauré depuis {backup}, jusqu’à l’écriture {head}. Ce qui l’a suivie est à ressaisir.",
        backup=backup.name,
        head=head,
    )
    return (
        text + (" " + tr("L’ancien fichier est gardé sous le nom {name}.", name=aside.name)) * aside.exists()
    )


def _keep(book: Path, aside: Path) -> None:
    """The file comes last, so that it never appears without its WAL."""
    draft = Path(f"{aside}.part")
    try:
        Path(f"{aside}-wal").unlink(missing_ok=True)
        for suffix in ("-wal", ""):
            if (part := Path(f"{book}{suffix}")).exists():
                with part.open("rb") as source, draft.open("wb") as target:
                    shutil.copyfileobj(source, target)
                    target.flush()
                    os.fsync(target.fileno())
                draft.replace(f"{aside}{suffix}")
    finally:
        draft.unlink(missing_ok=True)


def _drop_wal(book: Path) -> None:
    """Left behind, it would be played into the restored book."""
    if book.exists():
        with suppress(book_file.SqliteError, UnicodeDecodeError):  # a damaged book may not take it
            book_file.fold_wal(book)
    for suffix in ("-wal", "-shm"):
        Path(f"{book}{suffix}").unlink(missing_ok=True)


def _identity(path: Path) -> str:
    """Empty for a book too damaged to say. One from a later version is not ours to replace."""
    try:
        with closing(Book.read_only(path, TABLES)) as book:
            return "".join(market.identity + market.outpost for market in book.find(Market))
    except book_file.SqliteError:
        return ""
    except Refusal as refusal:
        if refusal.code == "book_too_new":
            raise
        return ""
