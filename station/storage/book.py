"""The book: typed records in, one journal entry and its rows committed together."""

import json
import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, Self, TypeVar

from filelock import BaseFileLock

from station.codec import dumps
from station.market.refusal import Refusal
from station.storage import book_file
from station.storage.book_file import Connection, SqliteError
from station.storage.journal import JOURNAL, Entry, Head
from station.storage.tables import Cell, Row, Table, cell

R = TypeVar("R")
Changes = dict[str, dict[str, list[Any]]]  # by table: its "columns" and the "rows" written
_OPERATORS = {"": "IS", "not": "IS NOT", "from": ">=", "to": "<="}


class Book:
    def __init__(
        self,
        connection: Connection,
        tables: Sequence[Table],
        path: Path | None = None,
        lock: BaseFileLock | None = None,
    ):
        self.path = path
        self.tables = {table.record: table for table in (JOURNAL, *tables)}
        self._connection = connection
        self._lock = lock
        self._changes: dict[Table, dict[Any, Row]] = {}
        self._unwritten: dict[Table, dict[Any, object]] = {}  # the latest record under each key

    @classmethod
    def scratch(cls, tables: Sequence[Table], on_disk: bool = False) -> Self:
        """An empty book that vanishes when closed."""
        book = cls(book_file.connect("" if on_disk else ":memory:"), tables)
        book._create_schema()
        return book

    @classmethod
    def open(cls, path: Path, tables: Sequence[Table]) -> Self:
        path = path.resolve()
        cls.read_only(path, tables).close()
        lock = book_file.take_lock(path)
        try:
            if not os.access(path, os.W_OK):
                raise book_file.unwritable(path, PermissionError(0, "lecture seule"))
            book_file.hold_open(path)
            return cls(book_file.connect_for_writing(path), tables, path, lock)
        except BaseException as error:
            book_file.OPEN_HERE.pop(path, None)
            lock.release()
            if isinstance(error, SqliteError):
                raise book_file.explain(path, error) from None
            raise

    @classmethod
    def read_only(cls, path: Path, tables: Sequence[Table]) -> Self:
        """One steady picture of the book, even while a station writes to it."""
        try:
            book = cls(book_file.connect_for_reading(path.resolve()), tables, path)
        except SqliteError as error:
            raise book_file.damaged(path, error) from None
        try:
            book._connection.execute("BEGIN")
            book.head()
        except SqliteError as error:
            book.close()
            raise book_file.damaged(path, error) from None
        return book

    def close(self) -> None:
        self._connection.close()
        if self._lock and self.path:
            book_file.OPEN_HERE.pop(self.path, None)
            self._lock.release()
            self._lock = None

    def copy_to(self, path: Path) -> None:
        """Write a whole copy. The name appears only once the copy is on disk."""
        draft = path.with_name(path.name + ".part")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.unlink(missing_ok=True)
            target = book_file.connect(draft.resolve().as_uri())
            try:
                self._connection.backup(target)
                target.execute("PRAGMA journal_mode = DELETE")
            finally:
                target.close()
            draft.replace(path)
            _sync_folder(path.parent)
        except (OSError, SqliteError) as error:
            with suppress(OSError):
                draft.unlink()
            raise book_file.unwritable(path, error) from None

    def find(self, record: type[R], /, *, newest: int = 0, **where: object) -> list[R]:
        """Records by key, or the `newest` last ones, latest first.

        `name=value` asks for equality, and a list for any of its values. A name may end in `__not`,
        `__from` or `__to`.
        """
        table = self.tables[record]
        condition, values = _condition(where)
        query = _selection(table, condition, bool(newest))
        rows = self._select(table, query, [*values, newest or -1])
        try:
            return list(map(table.read, rows))
        except (ValueError, TypeError):
            raise book_file.damaged(self.path, f"table {table.name} illisible") from None

    def count_by(self, record: type[Any], column: str, **where: object) -> dict[Any, int]:
        condition, values = _condition(where)
        table = self.tables[record]
        query = f'SELECT "{column}", count(*) FROM {table.name} {condition} GROUP BY 1'
        return dict(self._select(table, query, values))

    def rows(self, table: Table) -> Iterator[Sequence[Cell]]:
        return iter(self._select(table, _selection(table, "", False), [-1]))

    def head(self) -> Head:
        row = self._connection.execute(
            "SELECT number, hash FROM journal ORDER BY number DESC LIMIT 1"
        ).fetchone()
        return Head(*row) if row else Head()

    def search_journal(self, words: Sequence[str], day: str, most: int) -> list[Any]:
        """The latest entries of an ISO day, or of any, whose heading or receipt holds every word."""
        text = "author || ' ' || station || ' ' || command || ' ' || receipt"
        terms = "".join(f" AND instr(lower({text}), lower(?))" for _ in words)
        query = f"SELECT number, at, author, station, command, receipt, hash FROM journal WHERE at LIKE ?{terms} ORDER BY number DESC LIMIT ?"
        return list(self._select(JOURNAL, query, [f"{day}%", *words, most]))

    def structure_fault(self) -> str:
        """What SQLite finds wrong with the file's pages and indexes, if anything."""
        (verdict,) = self._connection.execute("PRAGMA integrity_check(1)").fetchone()
        return "" if verdict == "ok" else str(verdict)

    def put(self, record: object) -> None:
        table = self.tables[type(record)]
        if table not in self._unwritten:
            self._unwritten[table] = {}
            self._changes.setdefault(table, {})
        self._unwritten[table][table.key_of(record)] = record

    def changes_text(self) -> str:
        """`changes` as JSON, made in pieces: one long call would stall every other thread."""
        tables = []
        for name, change in self.changes().items():
            rows, columns = change["rows"], dumps(change["columns"])
            pieces = (dumps(rows[start : start + 1000])[1:-1] for start in range(0, len(rows), 1000))
            tables.append(f'"{name}":{{"columns":{columns},"rows":[{",".join(pieces)}]}}')
        return f"{{{','.join(tables)}}}"

    def changes(self) -> Changes:
        self._flush(*self._unwritten)
        return {
            table.name: {"columns": list(table.columns), "rows": list(rows.values())}
            for table, rows in self._changes.items()
        }

    @contextmanager
    def transaction(self, keep: bool = True) -> Iterator[None]:
        """Nothing put inside survives an error, nor the end of the block unless `keep`."""
        try:
            self._connection.execute("BEGIN IMMEDIATE")
            yield
            if keep:
                self._flush(*self._unwritten)
                self._connection.execute("COMMIT")
        finally:
            self._changes, self._unwritten = {}, {}
            if self._connection.in_transaction:
                self._connection.execute("ROLLBACK")

    def append(self, entry: Entry) -> None:
        marks = ", ".join("?" * len(JOURNAL.columns))
        self._connection.execute(f"INSERT INTO journal VALUES ({marks})", JOURNAL.row(entry))

    def replay(self, entry: Entry) -> None:
        """Write the rows that an entry of another book recorded."""
        by_name = {table.name: table for table in self.tables.values() if table is not JOURNAL}
        for name, change in json.loads(entry.changes).items():
            if name not in by_name or not set(change["columns"]) <= by_name[name].columns.keys():
                raise Refusal("unknown_table", "La table {name} est inconnue.", name=name)
            self._write(name, tuple(change["columns"]), change["rows"])

    def _select(self, table: Table, query: str, values: list[Cell]) -> Iterable[Any]:
        self._flush(table)
        rows: Iterable[Any] = self._connection.execute(query, values)
        return rows

    def _flush(self, *tables: Table) -> None:
        for table in tables:
            if records := self._unwritten.pop(table, None):
                rows = {key: table.row(record) for key, record in records.items()}
                self._changes[table] |= rows
                self._write(table.name, tuple(table.columns), rows.values())

    def _write(self, table: str, columns: tuple[str, ...], rows: Iterable[Row]) -> None:
        self._connection.executemany(_insertion(table, columns), rows)

    def _create_schema(self) -> None:
        from sqlite_utils import Database

        database = Database(self._connection, execute_plugins=False, strict=True)
        with database.atomic():
            for table in self.tables.values():
                created = database.table(table.name).create(table.columns, pk=table.key)
                for index in table.indexes:
                    created.create_index(index)
            database.table("journal").create_index(["command_id"], unique=True)
            for change in ("UPDATE", "DELETE"):
                database.execute(
                    f"CREATE TRIGGER journal_no_{change.lower()} BEFORE {change} ON journal "
                    "BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END"
                )
        self._connection.execute(f"PRAGMA application_id = {book_file.APPLICATION_ID}")
        self._connection.execute(f"PRAGMA user_version = {book_file.FORMAT_VERSION}")


def _names(columns: Iterable[str]) -> str:
    return ", ".join(f'"{column}"' for column in columns)


@lru_cache(maxsize=256)
def _insertion(table: str, columns: tuple[str, ...]) -> str:
    return f"INSERT OR REPLACE INTO {table} ({_names(columns)}) VALUES ({', '.join('?' * len(columns))})"


@lru_cache(maxsize=512)
def _selection(table: Table, condition: str, latest_first: bool) -> str:
    order = ", ".join(f'"{column}"' + " DESC" * latest_first for column in table.key)
    return f"SELECT {_names(table.columns)} FROM {table.name} {condition} ORDER BY {order} LIMIT ?"


def _condition(where: dict[str, object]) -> tuple[str, list[Cell]]:
    terms, values = [], []
    for name, value in where.items():
        column, _, suffix = name.partition("__")
        if isinstance(value, list):
            terms.append(f'"{column}" IN (SELECT value FROM json_each(?))')
            values.append(cell(value))
        else:
            terms.append(f'"{column}" {_OPERATORS[suffix]} ?')
            values.append(cell(value))
    return "WHERE " + " AND ".join(terms) if terms else "", values


def _sync_folder(folder: Path) -> None:
    if os.name == "posix":  # Windows cannot open a folder, and journals the renaming itself
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
