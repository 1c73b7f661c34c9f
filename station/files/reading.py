"""From rows to records: find the header, match its columns, and gather every fault with its place."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Generic, TypeVar

from station.files.cells import Figures, folded
from station.files.workbook import Line, file_rows, text_rows
from station.market.refusal import Refusal, cited

T = TypeVar("T")
V = TypeVar("V")
_TOTAL = re.compile(r"((sous|sub|grand) )?(total|totaux|totals|somme|sum)( general| des .*)?")


@dataclass(frozen=True)
class Column:
    """`names` lists its other headers, the likeliest first, separated by `|`."""

    key: str
    title: str
    names: str
    required: bool = False
    numeric: bool = False

    @cached_property
    def spellings(self) -> list[str]:
        return [folded(name) for name in (self.title, *self.names.split("|"), self.key)]


@dataclass(frozen=True)
class Fault:
    line: int
    column: str
    cause: str

    def __str__(self) -> str:
        return f"ligne {self.line}" + f", colonne « {self.column} »" * bool(self.column) + f" : {self.cause}"


@dataclass(frozen=True)
class Source:
    """A file's header and the rows under it. `matched` gives the position of each column that was recognised."""

    header_line: int
    header: list[str]
    rows: list[Line]
    matched: dict[str, int]

    def unrecognised(self, matched: Mapping[str, int]) -> list[str]:
        return [
            title for position, title in enumerate(self.header) if title and position not in matched.values()
        ]


class Row:
    """One row being understood. A cell's fault is noted and reading goes on, so that all show at once."""

    def __init__(self, line: int, cells: Mapping[str, str], titles: Mapping[str, str], figures: Figures):
        self.line = line
        self.cells = cells
        self.figures = figures
        self.faults: list[Fault] = []
        self._titles = titles

    def text(self, key: str) -> str:
        return str(self.cells.get(key, ""))

    def read(self, key: str, parse: Callable[[str], V], otherwise: V, needed: bool = False) -> V:
        """The cell's value, or `otherwise` when it is empty or at fault."""
        cell = self.cells.get(key, "")
        try:
            if cell:
                return parse(cell)
            if needed:
                raise Refusal("empty_cell", "cette valeur manque.")
        except Refusal as refusal:
            self.refuse(refusal, key)
        return otherwise

    def refuse(self, refusal: Refusal, key: str = "") -> None:
        column = self._titles.get(key or refusal.field, "")
        self.faults.append(Fault(self.line, column, refusal.message + cited(refusal.article)))


@dataclass
class Reading(Generic[T]):
    records: list[tuple[int, T]] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    totals: list[int] = field(default_factory=list)  # the lines passed over as total rows


def open_source(source: Path | str, columns: Sequence[Column]) -> Source:
    """`source` is a file, or text pasted from a spreadsheet."""

    def score(cells: list[str]) -> int:
        return len(match_columns(cells, columns))

    try:
        rows = file_rows(source, score) if isinstance(source, Path) else text_rows(source, score)
        if not rows:
            raise Refusal("empty_file", "ligne 1 : il n’y a rien à lire, pas même un en-tête.")
    except Refusal as refusal:
        if not isinstance(source, Path) or refusal.message.startswith(str(source)):
            raise
        joint = ", " if refusal.message.startswith("ligne") else " : "
        raise Refusal(
            refusal.code, "{path}{joint}{cause}", path=source, joint=joint, cause=refusal.message
        ) from None

    def fit(position: int) -> tuple[int, int]:
        cells = rows[position][1]
        found = score(cells)
        # One familiar word in a title does not make a header; the first wide row is the likelier one.
        return (
            (found, 0) if found > 1 else (0, min(3, sum(map(bool, cells))) + found * (len(cells) == 1) // 2)
        )

    position = max(range(min(50, len(rows))), key=fit)
    line, header = rows[position]
    return Source(line, header, rows[position + 1 :], match_columns(header, columns))


def match_columns(header: Sequence[str], columns: Sequence[Column]) -> dict[str, int]:
    """A unit in brackets, as in `Cours (FCFA)`, is no part of a header's name."""
    titles = [(folded(title), folded(re.sub(r"[(\[].*", "", title))) for title in header]
    matched: dict[str, int] = {}
    for column in columns:
        for spelling in column.spellings:
            found = [p for p, forms in enumerate(titles) if spelling in forms and p not in matched.values()]
            if found:
                if len(found) == 1:  # of two columns with one name, only the user knows which is meant
                    matched[column.key] = found[0]
                break
    return matched


def understand(
    source: Source,
    columns: Sequence[Column],
    build: Callable[[Row], T],
    matched: Mapping[str, int] | None = None,
    given: Mapping[str, str] | None = None,
    progress: Callable[[int, int], None] | None = None,
    corrections: Mapping[int, Mapping[str, str]] | None = None,
) -> Reading[T]:
    """`given` supplies a value for every row where the file has none, `corrections` for single lines. `progress` may raise to cancel."""
    matched, given = source.matched if matched is None else matched, given or {}
    reading = Reading[T]()
    for column in columns:
        if column.required and column.key not in matched and not given.get(column.key):
            cause = (
                f"la colonne « {column.title} » ({column.key}) manque dans l’en-tête, ou y figure deux fois."
            )
            reading.faults.append(Fault(source.header_line, "", cause))
    if reading.faults:
        return reading
    titles = {column.key: column.title for column in columns} | {
        key: source.header[p] for key, p in matched.items()
    }
    figures = Figures(_cells_at(source, [matched[c.key] for c in columns if c.numeric and c.key in matched]))
    width = max(position for position, title in enumerate(source.header) if title) + 1
    naming = [column.key for column in columns if column.required and column.key in matched]
    for done, (line, cells) in enumerate(source.rows):
        if progress and done % 1000 == 0:
            progress(done, len(source.rows))
        values = {key: cells[p] for key, p in matched.items() if p < len(cells) and cells[p]}
        row = Row(line, {**given, **values, **(corrections or {}).get(line, {})}, titles, figures)
        if any(cells[width:]):
            cause = (
                "elle a plus de cellules que l’en-tête. Une virgule décimale sert-elle aussi de séparateur ?"
            )
            row.faults.append(Fault(line, "", cause))
        elif _is_total(cells, [values.get(key, "") for key in naming]):
            reading.totals.append(line)
            continue
        else:
            try:
                record = build(row)
                if not row.faults:
                    reading.records.append((line, record))
            except Refusal as refusal:
                row.refuse(refusal)
        reading.faults += row.faults
    return reading


def _cells_at(source: Source, positions: list[int]) -> Iterator[str]:
    return (cells[position] for _, cells in source.rows for position in positions if position < len(cells))


def _is_total(cells: list[str], required: list[str]) -> bool:
    """A row headed `Total` that lacks what makes a record. TOTAL can be a company's name too."""
    first = next(filter(None, cells))
    if first[0] not in "TtSsGg" or not _TOTAL.fullmatch(folded(first)):
        return False
    return not all(required) or (
        first in required and not any(c[0].isalpha() for c in cells if c and c != first)
    )


def raise_faults(path: Path, faults: Sequence[Fault], most: int = 50) -> None:
    if faults:
        lines = [f"{path}, {fault}" for fault in faults[:most]]
        lines += [f"… et {len(faults) - most} autre(s) faute(s)."] * (len(faults) > most)
        raise Refusal("bad_file", "{faults}", faults="\n".join(lines))
