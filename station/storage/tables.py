"""How one kind of record is laid out in SQLite."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, is_dataclass
from datetime import datetime
from functools import cached_property, lru_cache
from operator import attrgetter
from typing import Any, get_origin

from station.codec import decoder, dumps, encode, field_types, without_none

Cell = int | str | None
Row = list[Cell]
Convert = Callable[[Any], Any]


def cell(value: object) -> Cell:
    """Integers and text stand as they are; a nested record or a list is stored as JSON."""
    if value is None or type(value) in (int, str):
        return value  # type: ignore[return-value]
    encoded = encode(value)
    return int(encoded) if type(encoded) is bool else encoded if type(encoded) is str else dumps(encoded)


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    record: type[Any]
    key: tuple[str, ...]
    indexes: tuple[tuple[str, ...], ...] = ()

    @cached_property
    def columns(self) -> dict[str, type]:
        hints = field_types(self.record)
        return {name: int if without_none(hint) in (int, bool) else str for name, hint in hints.items()}

    @cached_property
    def key_of(self) -> Callable[[Any], Any]:
        return attrgetter(*self.key)

    def row(self, record: object) -> Row:
        row = list(self._values(record))
        for position, write in self._writers:
            if row[position] is not None:
                row[position] = write(row[position])
        return row

    def read(self, row: Sequence[Cell]) -> Any:
        values = list(row)
        for position, read in self._readers:
            if values[position] is not None:
                values[position] = read(values[position])
        return self.record(*values)

    @cached_property
    def _values(self) -> Callable[[Any], tuple[Any, ...]]:
        return attrgetter(*self.columns)

    @cached_property
    def _converted(self) -> list[tuple[int, Any]]:
        """The columns that SQLite does not hold as they are."""
        kinds = enumerate(map(without_none, field_types(self.record).values()))
        return [(position, kind) for position, kind in kinds if kind not in (int, str)]

    @cached_property
    def _writers(self) -> list[tuple[int, Convert]]:
        return [(position, _writer(kind)) for position, kind in self._converted]

    @cached_property
    def _readers(self) -> list[tuple[int, Convert]]:
        return [(position, _reader(kind)) for position, kind in self._converted]


def _is_nested(kind: Any) -> bool:
    return is_dataclass(kind) or bool(get_origin(kind))


def _writer(kind: Any) -> Convert:
    if kind is datetime:  # equal moments may differ in their offset, so none is remembered
        return datetime.isoformat
    return cell if _is_nested(kind) else lru_cache(maxsize=256)(cell)


def _reader(kind: Any) -> Convert:
    if kind is bool:
        return bool
    decode = decoder(kind)
    return (lambda text: decode(json.loads(text))) if _is_nested(kind) else lru_cache(maxsize=256)(decode)
