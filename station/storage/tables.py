"""How one kind of record is laid out in SQLite."""

import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass, is_dataclass
from functools import cached_property
from operator import attrgetter
from typing import Any, get_origin

from station.codec import decoder, dumps, encode, field_types, without_none

Cell = int | str | None
Row = list[Cell]


def cell(value: object) -> Cell:
    """Integers and text stand as they are; a nested record or a list is stored as JSON."""
    if value is None or type(value) in (int, str):
        return value  # type: ignore[return-value]
    encoded = encode(value)
    return int(encoded) if type(encoded) is bool else encoded if type(encoded) is str else dumps(encoded)


@dataclass(frozen=True)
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
        return list(map(cell, self._values(record)))

    def read(self, row: Sequence[Cell]) -> Any:
        return self.record(
            *[c if r is None or c is None else r(c) for r, c in zip(self._readers, row, strict=True)]
        )

    @cached_property
    def _values(self) -> Callable[[Any], tuple[Any, ...]]:
        return attrgetter(*self.columns)

    @cached_property
    def _readers(self) -> list[Callable[[Any], Any] | None]:
        return [_reader(without_none(hint)) for hint in field_types(self.record).values()]


def _reader(kind: Any) -> Callable[[Any], Any] | None:
    if kind in (int, str):
        return None
    if kind is bool:
        return bool
    decode = decoder(kind)
    if is_dataclass(kind) or get_origin(kind):
        return lambda text: decode(json.loads(text))
    return decode
