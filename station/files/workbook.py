"""The rows of a CSV, TSV, xlsx, xls or ods file, or of cells pasted from a spreadsheet."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from datetime import date, datetime
from decimal import Decimal
from itertools import islice
from pathlib import Path

from station.files.cells import Number
from station.files.text import decode, read_bytes
from station.market.numbers import count
from station.market.refusal import Refusal

SUFFIXES = (".xlsx", ".xls", ".ods", ".csv", ".tsv", ".txt")
MOST_ROWS = 500_000
MOST_CELLS = 20_000_000
LARGEST_UNPACKED = 600 * 2**20
_SEPARATORS = ";\t,|"
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Line = tuple[int, list[str]]  # a row, with the number that an editor or a spreadsheet shows for it
Score = Callable[[list[str]], int]  # how many columns a row names, if it were the header


def file_rows(path: Path, score: Score) -> list[Line]:
    data = read_bytes(path)
    if data.startswith((_ZIP, _OLD_EXCEL)):
        return _sheet_rows(data, score)
    return text_rows(decode(data, path), score)


def text_rows(text: str, score: Score) -> list[Line]:
    if max(text.count("\n"), text.count("\r")) > MOST_ROWS + 100:
        raise _too_many_rows()
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if declared := re.match(r'(?i)"?sep=(.)"?[;,\t]*(?=[\r\n])', text):
        return list(_delimited(text[declared.end() :], declared[1]))

    def fit(separator: str) -> tuple[int, int]:
        rows = [cells for _, cells in islice(_delimited(text[:100_000], separator, strict=False), 50)]
        return max(map(score, rows), default=0), sum(map(len, rows))

    return list(_delimited(text, max(_SEPARATORS, key=fit)))


def _delimited(text: str, separator: str, strict: bool = True) -> Iterator[Line]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict
    )
    line = 1
    try:
        for cells in reader:
            if any(cells := [_unguarded(cell.strip()) for cell in cells]):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        if strict:
            raise Refusal(
                "bad_csv", "ligne {line} : un guillemet est mal fermé, ou un champ trop long.", line=line
            ) from None


def _unguarded(cell: str) -> str:
    """Exports put an apostrophe before text that a spreadsheet would run as a formula."""
    return cell[1:] if cell[:1] == "'" and cell.lstrip("'")[:1] in ("=", "+", "-", "@") else cell


def _sheet_rows(data: bytes, score: Score) -> list[Line]:
    """The sheet whose header is best understood."""
    from python_calamine import CalamineWorkbook

    try:
        if data.startswith(_ZIP):
            _check_unpacked(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [book.get_sheet_by_name(name) for name in book.sheet_names]
    except (Refusal, KeyboardInterrupt):
        raise
    except BaseException as error:  # the reader reports some damaged files by a panic, which is no Exception
        raise Refusal(
            "bad_workbook",
            "ce classeur est illisible ou protégé ({cause}). Enregistrez-le de nouveau.",
            cause=error,
        ) from None
    if any(sheet.height > MOST_ROWS + 100 for sheet in sheets):
        raise _too_many_rows()

    def lines(rows: list[list[object]]) -> list[Line]:
        written = enumerate(([_written(cell) for cell in row] for row in rows), 1)
        return [(line, cells) for line, cells in written if any(cells)]

    def fit(position: int) -> int:
        return max((score(cells) for _, cells in lines(sheets[position].to_python(nrows=50))), default=-1)  # type: ignore[arg-type]

    best = max(range(len(sheets)), key=fit, default=None)
    return [] if best is None else lines(sheets[best].to_python(skip_empty_area=False))  # type: ignore[arg-type]


def _check_unpacked(data: bytes) -> None:
    """The reader lays a sheet out as a full grid, so its extent is checked before it is opened."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            raise Refusal("file_too_large", "ce classeur dépasse 600 Mo une fois décompressé. Scindez-le.")
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                _check_extent(*_excel_extent(archive.read(name)))
            elif name == "content.xml":
                _check_extent(*_open_document_extent(archive.read(name)))


def _excel_extent(sheet: bytes) -> tuple[int, int]:
    """Only cells with a value count: formatting often runs to the sheet's edge."""
    last_row, letters = 0, {b"A"}
    for found in re.finditer(rb'c r="([A-Z]{1,3})([0-9]{1,10})"[^>/]*>', sheet):
        letters.add(found[1])
        last_row = max(last_row, int(found[2]))
    widest = max(letters, key=lambda column: (len(column), column))
    return last_row, sum((letter - 64) * 26**power for power, letter in enumerate(reversed(widest)))


def _open_document_extent(content: bytes) -> tuple[int, int]:
    last_row = widest = 0
    for table in content.split(b"<table:table ")[1:]:
        height = 0
        for row in table.split(b"<table:table-row")[1:]:
            repeated = re.match(rb'[^>]*number-rows-repeated="([0-9]{1,12})"', row)
            height += int(repeated[1]) if repeated else 1
            if (end := row.rfind(b"office:value-type")) >= 0:
                filled = row[: row.find(b">", end)]
                repeats = re.findall(rb'number-columns-repeated="([0-9]{1,12})"', filled)
                widest = max(widest, filled.count(b"<table:table-cell") + sum(map(int, repeats)))
                last_row = max(last_row, height)
    return last_row, widest


def _check_extent(rows: int, columns: int) -> None:
    if rows > MOST_ROWS + 100:
        raise _too_many_rows()
    if rows * columns > MOST_CELLS:
        raise Refusal(
            "too_many_cells",
            "ce classeur s’étend sur plus de {most} cellules. Réduisez-le.",
            most=count(MOST_CELLS),
        )


def _too_many_rows() -> Refusal:
    return Refusal("too_many_rows", "ce fichier dépasse {most} lignes. Scindez-le.", most=count(MOST_ROWS))


def _written(cell: object) -> str:
    if isinstance(cell, bool):
        return "oui" if cell else "non"
    if isinstance(cell, int | float):
        # A spreadsheet shows 15 digits; beyond them lies only the float's own noise.
        return Number(f"{Decimal(f'{cell:.15g}'):f}")
    if isinstance(cell, datetime):
        return cell.date().isoformat()
    return cell.isoformat() if isinstance(cell, date) else str(cell).strip()
