from datetime import date

import pytest

from station.files.cells import Figures, Plain, cell_date, parse_repayments
from station.files.workbook import file_rows
from tests.files.sheets import SAMPLES, Raw, ods, repack, xlsx
from tests.support import price, refused


def among(*cells):
    return Figures(lambda: cells, lambda: cells)


@pytest.mark.parametrize(
    ("text", "tick", "others", "value"),
    [
        ("1 250,50", "0.01", [], "1250.5"),
        ("1.250,50 F CFA", "0.01", [], "1250.5"),
        ("1,250,000", "0.01", [], 1250000),
        ("0,250", "0.001", [], "0.25"),
        ("1.250", 1, [], 1250),
        ("1,000", 5, [], 1000),
        ("1.250", "0.01", ["99,5"], 1250),
        ("1.250", "0.01", ["99.5"], "1.25"),
        ("1,250", "0.01", ["2,500,000"], 1250),
    ],
)
def test_a_figure_that_the_file_or_the_tick_settles(text, tick, others, value):
    assert among(*others).figure(text, price(tick)) == price(value)


@pytest.mark.parametrize(
    ("text", "tick", "others"),
    [
        ("1.250", "0.01", []),
        ("1.000", 1, []),
        ("1.000", 1, ["99.5"]),
        ("1,250", "0.01", ["99.5", "98,5"]),
        (Plain("1,250"), "0.01", ["99.5"]),
    ],
)
def test_a_figure_in_doubt_is_refused(text, tick, others):
    with refused("doubtful_number"):
        among(*others).figure(text, price(tick))


def test_both_spellings_that_a_doubt_offers_are_read():
    with refused("doubtful_number") as caught:
        among().figure("1.234")
    offered = [among().figure(caught.value.values[name]) for name in ("small", "large")]
    assert offered == [price("1.234"), price(1234)]


@pytest.mark.parametrize(
    "text", ["12 50", "1O0", "-5", "(5)", "5k", "NaN", "1,2E+11", "1.2.3", "１２", "10 EUR", "DA"]
)
def test_no_character_is_dropped_to_make_a_number(text):
    with refused("not_a_number"):
        among().figure(text)


def test_a_unit_must_fit_its_column():
    assert among().figure("99,125 %", per_cent=True) == price("99.125")
    with refused("not_a_percentage"):
        among().figure("99 %")
    with refused("not_in_currency"):
        among().figure("9 900 FCFA", per_cent=True)
    with refused("not_a_quantity"):
        among().quantity("100 DA")


def test_a_repayment_is_not_guessed():
    with refused("doubtful_number"):
        parse_repayments("27/05/2027 = 2.000")


@pytest.mark.parametrize(
    "text",
    ["09/12/2026", "2026-12-09", "9-déc.-26", "9 December 2026", "9.12.26", "46365", "2026-12-09 00:00:00"],
)
def test_dates(text):
    assert cell_date(text) == date(2026, 12, 9)


@pytest.mark.parametrize("text", ["12/20/2026", "31/02/2026", "9-jui-26", "2026", "9/12"])
def test_what_is_not_a_date(text):
    with refused("not_a_date"):
        cell_date(text)


def test_a_file_that_puts_the_month_first_is_not_read_day_first():
    with refused("doubtful_date"):
        among("03/25/2027", "01/04/2027").day("01/04/2027")
    assert among("03/25/2027", "25/03/2027").day("01/04/2027") == date(2027, 4, 1)


def second_row(path):
    return file_rows(path, lambda cells: 0)[1][1]


def test_xlsx_cells_read_as_they_show(tmp_path):
    def cells(book, sheet):
        sheet.write(1, 0, date(2026, 12, 20))
        sheet.write(1, 1, 0.0625, book.add_format({"num_format": "0.00%"}))
        sheet.write_formula(1, 2, "=NA()", None, "#N/A")
        sheet.write(1, 3, 0.1 + 0.2 + 0.95)
        sheet.write(1, 4, 6.25, book.add_format({"num_format": '0.00" %"'}))
        sheet.write(1, 5, 1, book.add_format({"num_format": "0.000 %"}))
        sheet.write_formula(1, 6, "=A1", None, 777)

    path = xlsx(tmp_path / "cells.xlsx", [["title"]], cells)
    row = second_row(repack(path, lambda _, data: data.replace(b"<v>777</v>", b"<v></v>")))
    assert row == ["20/12/2026", "6,25 %", "#N/A", "1.25", "6.25", "100 %", "#ERREUR"]


def test_ods_cells_read_as_they_show(tmp_path):
    rate = '<table:table-cell office:value-type="percentage" office:value="0.0625"><text:p>6%</text:p></table:table-cell>'
    error = '<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"/>'
    path = ods(tmp_path / "cells.ods", [["title"], [date(2026, 12, 20), Raw(rate), Raw(error), 1.25]])
    assert second_row(path) == ["20/12/2026", "6,25 %", "#ERREUR", "1.25"]


def test_xls_cells_and_the_percentage_that_cannot_be_seen():
    when, rate, error, figure = second_row(SAMPLES / "cells.xls")
    assert (when, error, among().figure(figure)) == ("20/12/2026", "#ERREUR", price("1.25"))
    with refused("doubtful_number"):
        among().figure(rate, per_cent=True)
