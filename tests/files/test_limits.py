"""A file beyond the limits is refused before any of it is laid out."""

import pytest
import python_calamine

from station.files import packed
from station.files.limits import MOST_CELLS, MOST_ROWS
from station.files.order_file import ORDER_COLUMNS
from station.files.reading import open_source
from station.files.text import LARGEST_FILE
from tests.files.sheets import ods, repack, xlsx
from tests.support import refused

ROWS = [["side", "quantity"], ["buy", 10]]
FILLED = '<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="{}"/>'


@pytest.fixture
def never_opened(monkeypatch):
    class Reader:
        from_filelike = None  # calling it would give `bad_workbook`

    monkeypatch.setattr(python_calamine, "CalamineWorkbook", Reader)


def test_size(tmp_path):
    with (path := tmp_path / "large.csv").open("wb") as file:
        file.truncate(LARGEST_FILE + 1)
    with refused("file_too_large"):
        open_source(path, ORDER_COLUMNS)


def test_rows_and_cells_of_a_text():
    with refused("too_many_rows"):
        open_source("buy;1\n" * (MOST_ROWS + 200), ORDER_COLUMNS)
    with refused("too_many_cells"):
        open_source(";" * (MOST_CELLS + 1), ORDER_COLUMNS)


def test_unpacked_size(tmp_path, monkeypatch, never_opened):
    monkeypatch.setattr(packed, "LARGEST_UNPACKED", 100_000)
    path = repack(xlsx(tmp_path / "a.xlsx", ROWS), lambda _, data: data + b" " * 50_000)
    assert path.stat().st_size < 10_000
    with refused("file_too_large"):
        open_source(path, ORDER_COLUMNS)


@pytest.mark.parametrize(("cell", "code"), [("A500200", "too_many_rows"), ("XFD5000", "too_many_cells")])
@pytest.mark.parametrize("start", [b"<c r=", b'<c s="0" r='])
def test_sparse_xlsx(tmp_path, never_opened, cell, code, start):
    path = xlsx(tmp_path / "a.xlsx", ROWS, lambda _, sheet: sheet.write(cell, 1))
    with refused(code):
        open_source(repack(path, lambda _, data: data.replace(b"<c r=", start)), ORDER_COLUMNS)


def test_sparse_sheets_count_together(tmp_path, never_opened):
    def sheets(book, _):
        for _ in range(3):
            book.add_worksheet().write("ZZ10000", 1)

    with refused("too_many_cells"):
        open_source(xlsx(tmp_path / "a.xlsx", ROWS, sheets), ORDER_COLUMNS)


@pytest.mark.parametrize(
    ("rows", "columns", "code"), [(10**6, 1, "too_many_rows"), (5000, 16000, "too_many_cells")]
)
def test_repeated_ods_cells(tmp_path, never_opened, rows, columns, code):
    tail = f'<table:table-row table:number-rows-repeated="{rows}">{FILLED.format(columns)}</table:table-row>'
    with refused(code):
        open_source(ods(tmp_path / "a.ods", ROWS, tail), ORDER_COLUMNS)


def test_formatting_to_the_edge_of_the_sheet_is_no_content(tmp_path):
    tail = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>'

    def paint(book, sheet):
        sheet.write_blank("XFD20000", None, book.add_format({"bold": True}))

    for path in (ods(tmp_path / "a.ods", ROWS, tail), xlsx(tmp_path / "a.xlsx", ROWS, paint)):
        assert open_source(path, ORDER_COLUMNS).rows == [(2, ["buy", "10"])]
