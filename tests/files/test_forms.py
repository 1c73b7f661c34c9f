"""One book, saved in every usual way, gives one result."""

import json

import pytest

from station.files.order_file import read_book
from station.files.rulebooks import load_rulebook
from station.market.refusal import Refusal
from station.market.securities import grid_of
from station.market.terms import Origin, Side
from tests.files.sheets import SAMPLES, ods, xlsx
from tests.support import equity, price, refused

RULES = load_rulebook("brvm-1998")
EXPECTED = [
    ("a", Side.BUY, 1200, price(1005), Origin.CLIENT),
    ("b", Side.BUY, 50, None, Origin.CLIENT),
    ("c", Side.SELL, 1500, price(1000), Origin.HOUSE),
]
CLEAN = "id,side,quantity,limit,origin\na,buy,1200,1005,client\nb,buy,50,,\nc,sell,1500,1000,non-client\n"
FRENCH = "N°;Sens;Quantité;Limite;Origine\na;Achat;1200;1005;Client\nb;A;50;au marché;\nc;Vente;1500;1000;Non-client\n"
CELLS = [
    ["Registre des ordres"],
    [],
    ["N°", "Sens", "Quantité", "Limite", "Origine"],
    ["a", "Achat", 1200, 1005.0, "Client"],
    ["b", "A", 50, "au mieux", ""],
    ["c", "Vente", 1500, 1000, "Non-client"],
    ["Total", "", 2750],
]


def orders(path):
    book = read_book(path, grid_of(equity(), RULES), False, RULES, "", False)
    return [(book.names[o.id], o.side, o.quantity, o.limit, o.origin) for o in book.orders]


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "orders.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def faults(saved):
    def read(content):
        with pytest.raises(Refusal) as caught:
            orders(saved(content))
        return [line.partition("orders.csv")[2].lstrip(",: ") for line in caught.value.message.split("\n")]

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("separator", ";,\t|")
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_separators_and_line_ends(saved, encoding, separator, end):
    assert orders(saved(FRENCH.replace(";", separator).replace("\n", end).encode(encoding))) == EXPECTED


SPELLINGS = {
    "clean": CLEAN,
    "sep line": "sep=:\n" + FRENCH.replace(";", ":"),
    "title, empty and total rows": "Registre, du 20/12\n;;\n"
    + FRENCH.replace("\nb", "\n\n;;;;\nb")
    + "TOTAL :;;2750;;",
    "subtotal": FRENCH.replace("\nc", "\nTotal achats;;1250\nc"),
    "repeated header": FRENCH.replace("\nc", "\n" + FRENCH.split()[0] + "\nc"),
    "upper case": FRENCH.replace("Sens;Quantité;Limite", "SENS;QUANTITE;LIMITE").replace("Achat", "ACHAT"),
    "synonyms": FRENCH.replace("Sens;Quantité;Limite", "Achat/Vente;Qté;Cours limite (FCFA)"),
    "unit in header": FRENCH.replace("Limite", "Prix en FCFA"),
    "spaces": FRENCH.replace("1200;1005", "1 200;1\u00a0005,00").replace(
        "1500;1000", "1\u202f500;1\u2009000"
    ),
    "currency": FRENCH.replace("1005", "1 005 FCFA").replace("1000", "1000DA"),
    "grouping points": FRENCH.replace("1200;1005", "1.200;1.005").replace("1000", "1.000"),
    "grouping commas": CLEAN.replace("1200,1005", '"1,200","1,005.00"'),
    "trailing commas": CLEAN.replace("\n", ",\n").replace("origin,", "origin"),
    "invisible marks": FRENCH.replace("1200", "\u200e1200\u200b"),
    "whole numbers with a point": CLEAN.replace("1200,1005", "1200.0,1005.0"),
    "short row": CLEAN.replace("50,,", "50"),
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings(saved, name):
    assert orders(saved(SPELLINGS[name])) == EXPECTED


def test_workbooks(tmp_path):
    assert orders(xlsx(tmp_path / "orders.xlsx", CELLS)) == EXPECTED
    assert orders(ods(tmp_path / "orders.ods", CELLS)) == EXPECTED
    assert orders(SAMPLES / "orders.xls") == EXPECTED


def test_station_fix_reads_a_workbook(station):
    done = station("fix", SAMPLES / "orders.xls", "--rules", "brvm-1998", "--reference", "1000", "--json")
    assert json.loads(done.stdout)["fills"] == {"a": 1200, "b": 50, "c": 1250}


def test_every_fault_comes_at_once_with_its_place(faults):
    found = faults("Registre\n\nSens;Qté;Prix\nachète;10x;1000\nvente;10;1002\nvente;;1000\n")
    assert [fault.partition(" :")[0] for fault in found] == [
        "ligne 4, colonne « Sens »",
        "ligne 4, colonne « Qté »",
        "ligne 5, colonne « Prix »",
        "ligne 6, colonne « Qté »",
    ]
    assert "« 10x » n’est pas un nombre" in found[1]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("side,quantity,limit\nbuy,10,1000,5\n", "plus de cellules"),
        ("side,quantity,limit,note\nbuy,10,1000,5,\n", "plus de cellules"),
        ("side,quantity,limit\nbuy,10,1000\nbuy,1,200,\n", "plus de cellules"),
        ("side,quantity,plafond\nbuy,10,1000\n", "« Limite » (limit) n’est pas reconnue parmi : plafond"),
        ("side,quantity,limit,limit\nbuy,10,1000,1005\n", "« Limite » (limit) n’est pas reconnue"),
        ("side,quantité (milliers),limit\nbuy,10,1000\n", "« Quantité » (quantity) manque"),
        ("side,quantity,limit\nTotal,10,1000\nbuy,10,?\n", "« ? » n’est pas un nombre"),
        ('side,quantity,limit\nbuy,"10,1000\n', "ligne 2 : un guillemet"),
        ('side,quantity,limit\n"bu\ny\x1b",10,1000\n', "« bu·y· »"),
        ("side,quantity,limit,nom\nbuy,10,1000,محمد\n".encode("cp1256"), "l’encodage"),
        (FRENCH.encode("cp850").replace(b"Client", "Crédit".encode("cp850")), "l’encodage"),
        (FRENCH.encode() + "é".encode("cp1252"), "l’encodage"),
    ],
)
def test_what_could_be_misread_is_refused(faults, content, cause):
    (fault,) = faults(content)
    assert cause in fault


def test_the_register_is_found_among_other_sheets(tmp_path):
    def others(book, _):
        book.add_worksheet("Notes").write_row(0, 0, ["Prix", "Remarque"])
        book.add_worksheet("Modèle").write_row(0, 0, CELLS[2])
        hidden = book.add_worksheet("Hier")
        hidden.write_row(0, 0, CELLS[2])
        hidden.write_row(1, 0, CELLS[3])
        hidden.hide()

    assert orders(xlsx(tmp_path / "orders.xlsx", CELLS, others)) == EXPECTED


def test_a_second_sheet_of_orders_is_not_dropped_in_silence(tmp_path):
    def second(book, _):
        sheet = book.add_worksheet("Ventes")
        sheet.write_row(0, 0, CELLS[2])
        sheet.write_row(1, 0, CELLS[5])

    with refused("several_sheets"):
        orders(xlsx(tmp_path / "orders.xlsx", CELLS, second))


def test_a_limit_merged_over_two_rows_holds_for_both(tmp_path):
    rows = [CELLS[2], ["a", "Achat", 10], ["b", "Achat", 20]]
    path = xlsx(tmp_path / "orders.xlsx", rows, lambda _, sheet: sheet.merge_range("D2:D3", 1005))
    assert [order[3] for order in orders(path)] == [price(1005)] * 2
