import zipfile
from random import Random

import pytest

from station.files.export import Export, export_table
from station.files.workbook import file_rows
from tests.support import refused

TEXTS = [
    "=1+1",
    "+33 1",
    "-x",
    "@A1",
    "'=a",
    "007",
    "<r>a</r>",
    "{=A1}",
    "31/02/2026",
    "20/12/2026",
    'a;"b"\nc',
    "محمد",
]


def test_csv_is_as_french_excel_expects(tmp_path):
    table = Export(["=Nom", "Cours"], [False, True], [["Bêta", "1\u00a0250,5"], ["=1+1", "−1,234"]])
    export_table(path := tmp_path / "a.csv", table)
    assert path.read_bytes() == "\ufeff'=Nom;Cours\r\nBêta;1250,5\r\n'=1+1;-1,2340\r\n".encode()


def test_xlsx_holds_numbers_and_no_formula(tmp_path):
    export_table(
        path := tmp_path / "a.xlsx", Export(["a", "b"], [False, True], [[t, "1\u00a0250,5"] for t in TEXTS])
    )
    with zipfile.ZipFile(path) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml")
    assert b"<f" not in sheet
    assert sheet.count(b"<v>1250.5</v>") == len(TEXTS)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_text_comes_back_as_it_was(tmp_path, suffix):
    random = Random(7)
    drawn = (
        "".join(random.choices("='+-@\";,|\t\n é0<&_x", k=random.randint(1, 8))).strip() for _ in range(500)
    )
    rows = [["x", text] for text in [*TEXTS, *filter(None, drawn)]]
    export_table(path := tmp_path / f"a{suffix}", Export(["a", "b"], [False, False], rows))
    assert [cells for _, cells in file_rows(path, lambda cells: cells == ["a", "b"])][1:] == rows


def test_a_format_that_is_not_written_is_refused(tmp_path):
    with refused("bad_format"):
        export_table(tmp_path / "a.ods", Export(["a"], [False], []))
