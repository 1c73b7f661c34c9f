"""A table as an xlsx workbook, or as a CSV file that French Excel opens rightly."""

import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from station.files.text import write_whole
from station.market.refusal import Refusal

_FIGURE = re.compile(r"([-−+]?)([0-9][0-9\u00a0]*(?:,[0-9]+)?)(\u00a0%)?")
_DAY = re.compile(r"([0-9]{2})/([0-9]{2})/(19[1-9][0-9]|2[01][0-9]{2})")


@dataclass(frozen=True)
class Export:
    """Cells are as the screen shows them. Only a `numeric` column's cells become numbers: a client's 007 stays text."""

    header: Sequence[str]
    numeric: Sequence[bool]
    rows: Sequence[Sequence[str]]


def shown_number(text: str) -> Decimal | None:
    """The value of a figure that the station wrote, such as `−1 250,50 %`."""
    found = _FIGURE.fullmatch(text)
    if not found:
        return None
    return Decimal(found[1].replace("−", "-") + found[2].replace("\u00a0", "").replace(",", "."))


def export_table(path: Path, table: Export) -> None:
    if path.suffix.lower() in (".xls", ".ods"):
        raise Refusal("bad_format", "{path} : choisissez un nom en .xlsx ou en .csv.", path=path)
    write_whole(path, _workbook(table) if path.suffix.lower() == ".xlsx" else _csv(table))


def _csv(table: Export) -> bytes:
    def written(text: str, numeric: bool) -> str:
        if numeric and (number := shown_number(text)) is not None:
            # Three decimals could be read back as a group of thousands; four cannot.
            return f"{number:f}".replace(".", ",") + "0" * (number.as_tuple().exponent == -3)
        # A spreadsheet would run such a text as a formula.
        return f"'{text}" if text.lstrip().lstrip("'")[:1] in ("=", "+", "-", "@") else text

    output = io.StringIO()
    writer = csv.writer(output, delimiter=";")
    writer.writerow(written(title, False) for title in table.header)
    writer.writerows(map(written, row, table.numeric) for row in table.rows)
    return output.getvalue().encode("utf-8-sig", errors="replace")


def _shown_day(text: str) -> date | None:
    with suppress(ValueError):
        if found := _DAY.fullmatch(text):
            return date(int(found[3]), int(found[2]), int(found[1]))
    return None


def _workbook(table: Export) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        bold, as_day = (
            book.add_format({"bold": True, "bottom": 1}),
            book.add_format({"num_format": "dd/mm/yyyy"}),
        )
        figures = [book.add_format({"num_format": "#,##0" + f".{'0' * n}" * bool(n)}) for n in range(5)]
        for column, title in enumerate(table.header):
            sheet.write_string(0, column, title, bold)
            longest = max([len(title), *(len(row[column]) for row in table.rows[:500])])
            sheet.set_column(column, column, min(60, max(12, longest + 2)))
        for line, row in enumerate(table.rows, 1):
            for column, text in enumerate(row):
                number = shown_number(text) if table.numeric[column] else None
                if number is not None and len(number.as_tuple().digits) <= 15:
                    sheet.write_number(
                        line, column, number, figures[min(4, -int(number.as_tuple().exponent))]
                    )
                elif len(text) == 10 and (day := _shown_day(text)):
                    sheet.write_datetime(line, column, day, as_day)
                elif text.startswith("<r>") and text.endswith("</r>"):
                    # The writer would take such a text for its own markup.
                    sheet.write_rich_string(line, column, text[0], text[1], text[2:])
                elif text:
                    sheet.write_string(line, column, text)
        sheet.freeze_panes(1, 0)
    return output.getvalue()
