"""What every kind of import provides."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from station.exchange.imports import Import, RowFault
from station.exchange.overview import Letterhead, Standing
from station.exchange.records import Role
from station.exchange.requests import Query
from station.files.cells import vocabulary, word
from station.files.reading import Column, Row
from station.files.workbook import Line

_YES_OR_NO = vocabulary({True: "oui|o|yes|y|vrai|true|1|x", False: "non|n|no|faux|false|0"})


@dataclass(frozen=True)
class Market:
    """What a row is read against."""

    standing: Standing
    head: Letterhead


@dataclass(frozen=True)
class Kind:
    """`shown` gives an item's cells as understood, one per column; they import again to the same item."""

    name: str
    title: str
    roles: frozenset[Role]
    columns: tuple[Column, ...]
    reader: Callable[[Market], Callable[[Row], Any]]
    shown: Callable[[Any], list[str]]
    command: Callable[..., Import]
    trial: Callable[[Any], Query[tuple[RowFault, ...]]]
    # The lines that are no concern of this list, or that a later one outdates.
    passed_over: Callable[[Sequence[Line], dict[str, int]], set[int]] = lambda rows, matched: set()


def yes_or_no(text: str) -> bool:
    return word(text, _YES_OR_NO, "oui ou non")
