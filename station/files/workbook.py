"""The rows of a CSV, TSV, xlsx, xls or ods file, or of cells pasted from a spreadsheet."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from station.files.cells import Number, OldNumber, Plain
from station.files.limits import check_extent
from station.files.text import decode, read_bytes
from station.market.numbers import day
from station.market.refusal import Refusal

SUFFIXES = (".xlsx", ".xls", ".ods", ".csv", ".tsv", ".txt")
_SEPARATORS = ";\t,|"
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Spaces, and the invisible marks that come with text copied from the web or typed beside Arabic.
_BLANK = " \t\r\n\v\f\u00a0\u202f\u3000\ufeff\u061c\u2060" + "".join(
    map(chr, [*range(0x2000, 0x2010), *range(0x202A, 0x202F)])
)

Line = tuple[int, list[str]]  # a row, with the number that an editor or a spreadsheet shows for it
Score = Callable[[list[str]], int]  # how many columns a row names, if it were the header


def file_rows(path: Path, score: Score) -> list[Line]:
    data = read_bytes(path)
    if data.startswith((_ZIP, _OLD_EXCEL)):
        return _sheet_rows(data, score)
    return text_rows(decode(data, path), score)


def text_rows(text: str, score: Score) -> list[Line]:
    check_extent(max(text.count("\n"), text.count("\r")), max(map(text.count, _SEPARATORS)))
    text = unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a"))
    if declared := re.match(r'(?i)"?sep=([^"\r\n])"?[;,\t]*(?=[\r\n])', text):
        check_extent(0, text.count(declared[1]))
        return list(_delimited(text[declared.end() :], declared[1]))

    def fit(separator: str) -> tuple[int, int]:
        rows = [cells for _, cells in islice(_delimited(text[:100_000], separator, strict=False), 50)]
        return max(map(score, rows), default=0), sum(map(len, rows))

    return list(_delimited(text, max(_SEPARATORS, key=fit)))


def _delimited(text: str, separator: str, strict: bool = True) -> Iterator[Line]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=strict
    )
    line, guarded = 1, re.search("'[=+@-]", text)
    try:
        for cells in reader:
            if any(cells := [cell.strip(_BLANK) for cell in cells]):
                # After a comma, an empty cell too many betrays a figure cut in two.
                while separator != "," and not cells[-1]:
                    cells.pop()
                yield line, list(map(_unguarded, cells)) if guarded else cells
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
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    from station.files.packed import ERROR, old_excel_errors, prepared

    old = data.startswith(_OLD_EXCEL)
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data if old else prepared(data)))
        visible = [sheet for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
        sheet = _best_sheet([book.get_sheet_by_name(sheet.name) for sheet in visible], score)
        if sheet is None:
            return []
        check_extent(sheet.height, 0)
        rows = dict(_lines(sheet.to_python(skip_empty_area=False), OldNumber if old else Number))
        merged = sheet.merged_cell_ranges or ()
    except (Refusal, KeyboardInterrupt):
        raise
    except BaseException as error:  # the reader reports some damaged files by a panic, which is no Exception
        raise Refusal(
            "bad_workbook",
            "ce classeur est illisible ou protégé ({cause}). Enregistrez-le de nouveau.",
            cause=str(error)[:80],
        ) from None

    def fill(line: int, column: int, text: str) -> None:
        if column < len(cells := rows.get(line, [])):
            cells[column] = cells[column] or text

    # An empty limit is a market order, so a cell that shows something must not read as empty.
    last = max(rows, default=0)
    for (top, column), (bottom, _) in merged:
        for text in rows.get(top + 1, [])[column : column + 1]:
            for line in range(top + 2, min(bottom + 1, last) + 1):
                fill(line, column, text)
    for row, column in old_excel_errors(data) if old else ():
        fill(row + 1, column, ERROR)
    return list(rows.items())


def _best_sheet(sheets: list[Any], score: Score) -> Any:
    """The one whose header is best understood, and that has rows under it."""

    def fit(sheet: Any) -> tuple[int, bool]:
        scores = [score(cells) for _, cells in _lines(sheet.to_python(nrows=50), Number)]
        return max(scores, default=-1), bool(scores) and scores[-1] < max(scores)

    fits = list(map(fit, sheets))
    best = [sheet for sheet, found in zip(sheets, fits, strict=True) if found == max(fits)]
    if len(best) > 1 and max(fits)[0] > 1 and max(fits)[1]:
        raise Refusal(
            "several_sheets",
            "les feuilles « {one} » et « {other} » conviennent toutes deux. N’en gardez qu’une, ou collez ses cellules.",
            one=best[0].name,
            other=best[1].name,
        )
    return best[0] if best else None


def _lines(rows: Iterable[list[Any]], number: type[Number]) -> Iterator[Line]:
    for line, row in enumerate(rows, 1):
        if row.count("") < len(row):
            cells = [cell.strip(_BLANK) if type(cell) is str else _written(cell, number) for cell in row]
            if any(cells):
                yield line, cells


def _written(cell: object, number: type[Number]) -> str:
    if isinstance(cell, bool):
        return "oui" if cell else "non"
    if isinstance(cell, int | float):
        # A spreadsheet shows 15 digits; beyond them lies only the float's own noise.
        text = f"{cell:.15g}"
        return number(f"{Decimal(text):f}" if "e" in text else text)
    return Plain(day(cell)) if isinstance(cell, date) else str(cell)
