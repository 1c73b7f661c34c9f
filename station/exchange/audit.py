"""The audit: follow the chain, rebuild the tables from the journal, and run every fixing again."""

import json
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from datetime import datetime
from itertools import zip_longest
from pathlib import Path
from typing import Any

from station.codec import decode
from station.exchange.catalogue import COMMANDS
from station.exchange.records import Trade, User
from station.exchange.requests import CLOCK, Actor, Command
from station.exchange.schema import TABLES
from station.exchange.state import State
from station.market.numbers import count
from station.market.orders import Order
from station.market.refusal import Refusal
from station.storage.book import Book, Changes
from station.storage.book_file import SqliteError
from station.storage.journal import JOURNAL, Entry, Head
from station.storage.tables import Cell, Table
from station.wording import tr

_RECOMPUTED = ("fixings", "trades", "orders", "quotes")


@dataclass(frozen=True)
class Audit:
    """`fault` names the first record at fault, and is empty for a sound book."""

    fault: str = ""
    orders: int = 0
    trades: int = 0
    fixings: int = 0
    head: Head = Head()

    def summary(self) -> str:
        return tr(
            "Le livre est conforme à son journal : {orders} ordre(s), {trades} transaction(s), {fixings} fixing(s) recalculé(s). Empreinte {head}.",
            orders=count(self.orders),
            trades=count(self.trades),
            fixings=count(self.fixings),
            head=self.head,
        )


class _Fault(Exception):
    pass


def audit_book(path: Path, printed_head: str = "") -> Audit:
    """`printed_head` is the mark at the foot of a paper; the journal must still pass through it."""
    try:
        book = Book.read_only(path, TABLES)
    except Refusal as refusal:
        if refusal.code != "book_damaged":
            raise
        return Audit(refusal.message)
    with closing(book), closing(Book.scratch(TABLES, on_disk=True)) as rebuilt:
        try:
            recomputed = _replay(book, rebuilt, printed_head)
            for table in TABLES:
                _compare(table, book, rebuilt)
            if fault := book.structure_fault():
                raise _Fault(f"Le fichier est endommagé : {fault}")
        except _Fault as fault:
            return Audit(str(fault))
        except (SqliteError, UnicodeDecodeError) as error:
            return Audit(f"Le fichier est endommagé : {error}")
        orders, trades = (sum(book.count_by(record, "symbol").values()) for record in (Order, Trade))
        return Audit("", orders, trades, recomputed, book.head())


def _replay(book: Book, rebuilt: Book, printed_head: str) -> int:
    head, recomputed, met = Head(), 0, not printed_head
    for row in book.rows(JOURNAL):
        entry: Entry = JOURNAL.read(row)
        place = f"Journal, écriture {head.number + 1}"
        if entry.number != head.number + 1:
            raise _Fault(f"{place} : elle manque.")
        try:
            if entry.previous != head.hash or entry.digest() != entry.hash:
                raise _Fault(f"{place} ({entry.command}) : son empreinte ne correspond plus à son contenu.")
            recomputed += _recompute(entry, rebuilt, place)
            with rebuilt.transaction():
                rebuilt.replay(entry)
        except (Refusal, ValueError, LookupError, TypeError, AttributeError) as error:
            raise _Fault(f"{place} ({entry.command}) : elle ne se rejoue pas. {error}") from None
        head = Head(entry.number, entry.hash)
        met = met or str(head) == printed_head.strip().lower()
    if not head.number:
        raise _Fault("Journal, écriture 1 : elle manque.")
    if not met:
        raise _Fault(f"Journal : aucune écriture ne porte l’empreinte {printed_head} du document.")
    return recomputed


def _recompute(entry: Entry, rebuilt: Book, place: str) -> int:
    """Run a command that set prices again, on the book as it stood, and compare. Returns its fixings."""
    recorded: Changes = json.loads(entry.changes)
    kind = COMMANDS.get(entry.command, Command)
    if not kind.recomputed and "fixings" not in recorded:
        return 0
    if not kind.recomputed:
        raise _Fault(f"{place} ({entry.command}) : elle inscrit un fixing sans en lancer un.")
    state = State(rebuilt)
    with rebuilt.transaction(keep=False):
        by = Actor(state.all(User).get(entry.author, CLOCK), datetime.fromisoformat(entry.at), entry.number)
        decode(kind, json.loads(entry.arguments)).apply(state, by)
        computed = rebuilt.changes()
    for name in _RECOMPUTED:
        stored: dict[str, Any]
        again: dict[str, Any]
        for stored, again in zip_longest(_records(recorded, name), _records(computed, name), fillvalue={}):
            if not stored or not stored.items() <= again.items():
                key = " ".join(
                    str(value) for value in list((stored or again).values())[: 3 if name == "fixings" else 1]
                )
                raise _Fault(f"{place} : le fixing recalculé diffère dans la table {name}, ligne {key}.")
    return len(_records(recorded, "fixings"))


def _records(changes: Changes, table: str) -> list[dict[str, Any]]:
    change = changes.get(table, {"columns": [], "rows": []})
    return [dict(zip(change["columns"], row, strict=True)) for row in change["rows"]]


def _compare(table: Table, book: Book, rebuilt: Book) -> None:
    columns = list(table.columns)

    def key(row: Sequence[Cell]) -> str:
        return " ".join(str(row[columns.index(column)]) for column in table.key)

    for stored, expected in zip_longest(book.rows(table), rebuilt.rows(table)):
        if stored == expected:
            continue
        if stored and expected and key(stored) == key(expected):
            column, found, wanted = next(
                c for c in zip(columns, stored, expected, strict=True) if c[1] != c[2]
            )
            detail = f"{column} vaut {str(found)[:60]}, le journal dit {str(wanted)[:60]}"
            raise _Fault(f"Table {table.name}, ligne {key(stored)} : {detail}.")
        if expected and key(expected) not in map(key, book.rows(table)):
            raise _Fault(
                f"Table {table.name}, ligne {key(expected)} : elle manque, alors que le journal l’inscrit."
            )
        raise _Fault(f"Table {table.name}, ligne {key(stored)} : le journal ne l’inscrit pas.")
