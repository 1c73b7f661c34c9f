"""From rows to records: find the header, match its columns, and gather every fault with its place."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Generic, TypeVar

from station.files.cells import Figures, Plain, folded
from station.files.workbook import Line, file_rows, text_rows
from station.market.refusal import Refusal

T = TypeVar("T")
V = TypeVar("V")
_TOTAL = re.compile(
    r"((sous|sub|grand) )?(total|totaux|totals|somme|sum)( general| (des|of|achats?|ventes?|[0-9]+)\b.*)?"
)
_UNIT = re.compile(r"( en| in)? (f ?cfa|cfa|xof|xaf|dzd|da)$")
_SCALE = re.compile(r"\b(milli\w+|thousands?|billions?|k|m|mds?|[km]f?cfa|[km]da|x?1?000s?)\b")


@dataclass(frozen=True)
class Column:
    """`names` lists its other headers, the likeliest first, separated by `|`.

    `empty_means` is what an empty cell stands for, where missing the whole column would do harm.
    """

    key: str
    title: str
    names: str
    required: bool = False
    numeric: bool = False
    empty_means: str = ""

    @cached_property
    def spellings(self) -> list[str]:
        return [folded(name) for name in (self.title, *self.names.split("|"), self.key)]


@dataclass(frozen=True)
class Fault:
    line: int
    column: str
    cause: str

    def __str__(self) -> str:
        text = f"ligne {self.line}" + f", colonne « {self.column} »" * bool(self.column) + f" : {self.cause}"
        # A cell's line ends and terminal codes are quoted too.
        return re.sub(r"[\x00-\x1f\x7f-\x9f]", "·", text)


@dataclass(frozen=True)
class Source:
    """A file's header and the rows under it. `matched` gives the position of each column that was recognised."""

    header_line: int
    header: list[str]
    rows: list[Line]
    matched: dict[str, int]

    @property
    def width(self) -> int:
        return max((position + 1 for position, title in enumerate(self.header) if title), default=0)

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
        return str(self.cells[key]) if key in self.cells else ""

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
        self.faults.append(Fault(self.line, column, refusal.shown()))


@dataclass
class Reading(Generic[T]):
    records: list[tuple[int, T]] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    totals: list[int] = field(default_factory=list)  # the lines passed over as totals or repeated headers


def open_source(source: Path | str, columns: Sequence[Column], headless: bool = False) -> Source:
    """`source` is a file, or text pasted from a spreadsheet. With `headless`, rows without a header are given one."""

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

    def fit(position: int) -> tuple[int, int, int]:
        cells = rows[position][1]
        found = score(cells)
        # One familiar word in a title does not make a header; the first wide row is the likelier one.
        width = min(3, sum(map(bool, cells)))
        return (found, 0, 0) if found > 1 else (0, width, found * (width == 1))

    position = max(range(min(50, len(rows))), key=fit)
    line, header = rows[position]
    matched = match_columns(header, columns)
    if headless and len(matched) < 2 and any(re.fullmatch(r"[0-9][-0-9\s.,/]*", cell) for cell in header):
        width = min(100, max(len(cells) for _, cells in rows))
        return Source(rows[0][0], [f"Colonne {rank + 1}" for rank in range(width)], rows, {})
    return Source(line, header, rows[position + 1 :], matched)


def _names(title: str) -> set[str]:
    """A unit, as in `Cours (FCFA)`, is no part of a name. A scale is: `Quantité (milliers)` counts something else."""
    whole, stem = folded(title[:200]), folded(re.split(r"[(\[]", title[:200])[0])
    return {whole} if _SCALE.search(whole[len(stem) :]) else {whole, stem, _UNIT.sub("", stem)}


def match_columns(header: Sequence[str], columns: Sequence[Column]) -> dict[str, int]:
    places: dict[str, list[int]] = {}
    for position, title in enumerate(header[:1000]):
        for name in _names(title) if title else ():
            places.setdefault(name, []).append(position)
    matched: dict[str, int] = {}
    for column in columns:
        for spelling in column.spellings:
            found = [p for p in places.get(spelling, ()) if p not in matched.values()]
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
    matched = source.matched if matched is None else matched
    given, corrections = _typed(given or {}), corrections or {}
    reading = Reading[T](faults=list(_header_faults(source, columns, matched, given)))
    if reading.faults:
        return reading
    titles = column_titles(source, columns, matched)
    numeric = [matched[c.key] for c in columns if c.numeric and c.key in matched]
    others = [position for position in matched.values() if position not in numeric]
    figures = Figures(lambda: _cells_at(source, numeric), lambda: _cells_at(source, others))
    width, places = source.width, list(matched.items())
    shortest = min((len(cells) for _, cells in source.rows), default=0)
    naming = [column.key for column in columns if column.required and column.key in matched]
    for done, (line, cells) in enumerate(source.rows):
        if progress and done % 1000 == 0:
            progress(done, len(source.rows))
        values = {key: cells[p] for key, p in places if p < len(cells) and cells[p]}
        if cells == source.header or _is_total(cells, values, naming):
            reading.totals.append(line)
            continue
        if line in corrections:
            values |= _typed(corrections[line])
        row = Row(line, given | values if given else values, titles, figures)
        if len(cells) > width and (
            any(cells[width:])
            or (len(cells) > len(source.header) and _is_cut(cells, numeric, len(cells) > shortest))
        ):
            cause = (
                "elle a plus de cellules que l’en-tête. Une virgule décimale sert-elle aussi de séparateur ?"
            )
            row.faults.append(Fault(line, "", cause))
        else:
            try:
                record = build(row)
                if not row.faults:
                    reading.records.append((line, record))
            except Refusal as refusal:
                row.refuse(refusal)
        reading.faults += row.faults
    return reading


def column_titles(source: Source, columns: Sequence[Column], matched: Mapping[str, int]) -> dict[str, str]:
    """Each column's name in a fault: the file's own, where it has one."""
    return {c.key: source.header[matched[c.key]] if c.key in matched else c.title for c in columns}


def _typed(values: Mapping[str, str]) -> dict[str, str]:
    return {key: Plain(text.strip()) for key, text in values.items()}


def _header_faults(
    source: Source, columns: Sequence[Column], matched: Mapping[str, int], given: Mapping[str, str]
) -> Iterator[Fault]:
    absent = [column for column in columns if column.key not in matched and not given.get(column.key)]
    unknown = ", ".join(source.unrecognised(matched))[:200]
    for column in absent:
        name = f"la colonne « {column.title} » ({column.key})"
        if column.required:
            yield Fault(source.header_line, "", f"{name} manque dans l’en-tête, ou y figure deux fois.")
        elif column.empty_means and unknown:
            cause = f"{name} n’est pas reconnue parmi : {unknown}. Sans elle, tout serait « {column.empty_means} »."
            yield Fault(source.header_line, "", cause)


def _cells_at(source: Source, positions: list[int]) -> Iterator[str]:
    return (cells[position] for _, cells in source.rows for position in positions if position < len(cells))


def _is_cut(cells: list[str], numeric: list[int], stands_out: bool) -> bool:
    """Whether a row with an empty cell too many holds an unquoted `99,5`. Some programs end every row with a comma."""
    return any(
        cells[p][-1:].isdigit() and cells[p + 1][:1].isdigit() and (stands_out or p + 1 not in numeric)
        for p in numeric
    )


def _is_total(cells: list[str], values: Mapping[str, str], naming: list[str]) -> bool:
    """A row headed `Total` that lacks what makes a record. TOTAL can be a company's name too."""
    first = cells[0] or next(filter(None, cells), " ")
    if first[0] not in "TtSsGg" or not _TOTAL.fullmatch(folded(first)):
        return False
    required = [values.get(key, "") for key in naming]
    if all(required) and first not in required:
        return False
    telling = cells if all(required) else required
    return not any(re.match(r"[^\W\d]|[0-9]+[-/]", cell) for cell in telling if cell != first)


def raise_faults(path: Path, faults: Sequence[Fault], most: int = 50) -> None:
    if faults:
        lines = [f"{path}, {fault}" for fault in faults[:most]]
        lines += [f"… et {len(faults) - most} autre(s) faute(s)."] * (len(faults) > most)
        raise Refusal("bad_file", "{faults}", faults="\n".join(lines))
