"""Opening the file: is it a book, of this format, and free? A file that is refused stays untouched."""

from pathlib import Path
from typing import Any

import pysqlite3 as sqlite3
from filelock import BaseFileLock, FileLock, Timeout

from station.market.refusal import Refusal

APPLICATION_ID = 0x50515354  # "PQST"
FORMAT_VERSION = 1
_MAGIC = b"SQLite format 3\0"

Connection = Any
SqliteError: type[Exception] = sqlite3.Error


def connect(target: str) -> Connection:
    # The exchange's own lock keeps threads apart.
    return sqlite3.connect(target, uri=True, isolation_level=None, check_same_thread=False)


def connect_for_writing(path: Path) -> Connection:
    connection = connect(path.as_uri())
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA fullfsync = ON")  # macOS does not reach the disk without it
    return connection


def connect_for_reading(path: Path) -> Connection:
    """Check that `path` is a book of a format that we know, and open it read-only."""
    _check_header(path)
    connection = connect(f"{path.as_uri()}?mode=ro")
    try:
        try:
            (version,) = connection.execute("PRAGMA user_version").fetchone()
        except sqlite3.OperationalError as error:
            # A read-only folder or a full disk has no room for the WAL's index; an empty WAL needs none.
            wal = path.with_name(path.name + "-wal")
            if wal.exists() and wal.stat().st_size:
                raise unwritable(path, error) from None
            connection.close()
            connection = connect(f"{path.as_uri()}?immutable=1")
            (version,) = connection.execute("PRAGMA user_version").fetchone()
        _check_version(path, version)
        connection.execute("SELECT count(*) FROM sqlite_master").fetchone()
    except UnicodeDecodeError:  # SQLite's complaint quotes the garbled schema
        connection.close()
        raise damaged(path, "schéma illisible") from None
    except BaseException:
        connection.close()
        raise
    return connection


def fold_wal(path: Path) -> None:
    """Move what the WAL holds into the file itself, so that the WAL can go."""
    connection = connect(path.as_uri())
    try:
        connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    finally:
        connection.close()


def take_lock(path: Path) -> BaseFileLock:
    """The system frees this lock when its process dies, so a kill leaves nothing to clean up."""
    lock = FileLock(path.with_name(path.name + ".lock"), thread_local=False)
    try:
        lock.acquire(timeout=0)
    except Timeout:
        raise Refusal(
            "book_in_use",
            "{path} : une autre station écrit dans ce livre. Fermez-la d’abord.",
            path=path,
        ) from None
    except OSError as error:
        raise unwritable(path, error) from None
    return lock


def unwritable(path: Path | None, error: Exception) -> Refusal:
    return Refusal(
        "book_unwritable",
        "{path} : écriture impossible ({cause}). Rien n’a été enregistré. "
        "Vérifiez l’espace libre et les droits du dossier, puis recommencez.",
        path=path or "",
        cause=getattr(error, "strerror", None) or error,
    )


def damaged(path: Path | None, cause: object) -> Refusal:
    return Refusal(
        "book_damaged",
        "{path} : ce livre est endommagé ({cause}). Restaurez sa dernière sauvegarde.",
        path=path or "",
        cause=cause,
    )


def explain(path: Path | None, error: Exception) -> Refusal:
    """SQLite reports the disk's faults as operational errors, and the file's own as the others."""
    if str(error).startswith("Could not decode"):  # it goes on to quote the whole text
        return damaged(path, "texte illisible")
    if isinstance(error, sqlite3.OperationalError) and not str(error).startswith("no such"):
        return unwritable(path, error)
    return damaged(path, error)


def _check_header(path: Path) -> None:
    try:
        header = _read_header(path)
    except FileNotFoundError:
        raise Refusal("no_file", "{path} : ce fichier n’existe pas.", path=path) from None
    except OSError as error:
        raise Refusal(
            "unreadable", "{path} : lecture impossible ({cause}).", path=path, cause=error.strerror
        ) from None
    if not header.startswith(_MAGIC) or int.from_bytes(header[68:72]) != APPLICATION_ID:
        raise Refusal("not_a_book", "{path} : ce fichier n’est pas un livre de Parquet Station.", path=path)
    _check_version(path, int.from_bytes(header[60:64]))


# Books that this process has open, with their header.
OPEN_HERE: dict[Path, bytes] = {}


def _read_header(path: Path) -> bytes:
    """Closing any descriptor of a file drops the process's POSIX locks on it, SQLite's included."""
    if path in OPEN_HERE:
        return OPEN_HERE[path]
    with path.open("rb") as file:
        return file.read(100)


def hold_open(path: Path) -> None:
    OPEN_HERE[path] = _read_header(path)


def _check_version(path: Path, version: int) -> None:
    if version > FORMAT_VERSION:
        raise Refusal(
            "book_too_new",
            "{path} : ce livre vient d’une version plus récente (format {version}). Mettez la station à jour.",
            path=path,
            version=version,
        )
