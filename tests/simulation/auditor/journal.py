"""The journal read with nothing but SQLite and JSON: its chain, and the tables as each entry found them."""

import json
import tomllib
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from hashlib import sha256


class Finding(AssertionError):
    def __init__(self, kind, detail):
        super().__init__(f"{kind}: {detail}")
        self.kind = kind


def require(holds, kind, detail):
    if not holds:
        raise Finding(kind, detail)


@dataclass
class Entry:
    """`before` holds each table by key, as the entry found it; `written` holds the rows that it wrote."""

    number: int
    command: str
    arguments: dict
    receipt: dict
    written: dict
    before: dict
    numbers: dict  # every number that each order has borne

    def after(self, table, key):
        return self.written[table].get(key) or self.before[table][key]

    @property
    def rulebook(self):
        versions = self.before["rulebooks"] or self.written["rulebooks"]
        return _parsed(versions[max(versions)]["text"])

    @property
    def new_trades(self):
        return [
            trade | {"buying": json.loads(trade["buying"]), "selling": json.loads(trade["selling"])}
            for number, trade in sorted(self.written["trades"].items())
            if number not in self.before["trades"]
        ]

    @property
    def executions(self):
        """The new trades between two orders. A correction repeats part of an earlier trade."""
        corrects = any(trade["annulled"] for trade in self.written["trades"].values())
        return [] if corrects else [t for t in self.new_trades if t["kind"] in ("fixing", "continuous")]


_parsed = cache(tomllib.loads)


def digest(row):
    heading = [row[name] for name in ("number", "at", "author", "station", "command_id", "command")]
    parts = [json.dumps(heading, ensure_ascii=False, separators=(",", ":"))]
    parts += [row[name] for name in ("arguments", "changes", "receipt", "previous")]
    return sha256("\n".join(parts).encode()).hexdigest()


def key_columns(database):
    keys = {}
    for (table,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall():
        columns = database.execute("SELECT name FROM pragma_table_info(?) WHERE pk ORDER BY pk", [table])
        keys[table] = [name for (name,) in columns]
    del keys["journal"]
    return keys


def entries(database):
    """Each entry in turn. After the last, the tables that they built must be the book's own."""
    keys, tables, previous = key_columns(database), defaultdict(dict), "0" * 64
    numbers = defaultdict(set)
    for number, row in enumerate(database.execute("SELECT * FROM journal ORDER BY number"), 1):
        require(row["number"] == number, "chain", f"entry {number} is missing")
        require(
            row["previous"] == previous and row["hash"] == digest(row), "chain", f"entry {number} is altered"
        )
        previous, written = row["hash"], defaultdict(dict)
        for table, change in json.loads(row["changes"]).items():
            rows = [dict(zip(change["columns"], cells, strict=True)) for cells in change["rows"]]
            written[table] = _by_key(rows, keys[table])
        yield Entry(
            number,
            row["command"],
            json.loads(row["arguments"]),
            json.loads(row["receipt"]),
            written,
            tables,
            numbers,
        )
        for table, rows in written.items():
            tables[table].update(rows)
        for key, order in written["orders"].items():
            numbers[key].add(order["number"])
    for table, key in keys.items():
        stored = _by_key(map(dict, database.execute(f"SELECT * FROM {table}")), key)
        require(stored == tables[table], "rebuild", f"the journal does not give the table {table}")


def _by_key(rows, key):
    return {tuple(row[name] for name in key) if key[1:] else row[key[0]]: row for row in rows}
