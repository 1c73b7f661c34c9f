"""The papers of a session, read back from their PDF."""

import re
from dataclasses import replace

import pytest
from PySide6.QtPdf import QPdfDocument

from station.exchange.fixings import Fixings, PreviewFixing
from station.exchange.overview import Stationery
from station.exchange.sheets import IssueSheet
from station.exchange.slips import Slips
from station.market.terms import Activity
from station.printing.fixing_papers import market_sheet
from station.printing.layout import render
from station.printing.order_papers import acceptance_notice, validation_sheet
from station.printing.trade_papers import slip
from tests.support import bond, equity
from tests.ui.screen import pdf_pages


@pytest.fixture
def pages(qapp, tmp_path):
    def read(*papers):
        (tmp_path / "paper.pdf").write_bytes(render(papers))
        return pdf_pages(tmp_path / "paper.pdf")

    return read


def slips_of(floor):
    floor.go_to(Activity.SLIPS)
    return {one.member: slip(floor.official, one.number) for one in floor.official.ask(Slips(floor.day))}


def sheet_of(floor, member="A"):
    floor.go_to(Activity.SHEETS)
    return validation_sheet(floor.official, floor.member(member).submit(IssueSheet(member)).subject)


def test_the_page_that_is_signed_shows_an_order_whatever_their_number(floor, pages):
    for n in range(60):
        floor.buy(n + 1, 1000, client=f"C-{n:03}")
    whole = sheet_of(floor)
    for kept in range(3, 63):
        last = pages(replace(whole, tables={"orders": whole.tables["orders"][-kept:]}))[-1]
        assert "C-059" in last and "signature" in last, kept


def test_a_long_sheet_has_each_order_once_and_its_titles_on_every_page(floor, pages):
    for n in range(70):
        floor.buy(n + 1, 1000, client=f"C-{n:03}")
    floor.sell(5, 1010, member="A")
    read = pages(sheet_of(floor))
    assert len(read) >= 3
    assert re.findall(r"C-\d{3}", " ".join(read)) == [f"C-{n:03}" for n in range(70)]
    for number, page in enumerate(read, 1):
        assert "Feuille de validation des ordres n° 1 — A" in page and f"page {number} / {len(read)}" in page
        assert "Horodatage" in page or "C-0" not in page
    assert "Total : 70 ordre(s) ACHAT 2 485" in " ".join(read)
    assert "Total : 1 ordre(s) VENTE 5" in " ".join(read)
    assert "approuve les ordres ci-dessus" in read[-1] and "L’officiel de parquet" in read[-1]


def test_long_slips_add_up_and_each_counts_its_own_pages(floor, pages):
    for n in range(40):
        floor.buy(10, 1010, client=f"C-{n:03}")
    floor.sell(400, 1010)
    slips = slips_of(floor)
    read = pages(slips["A"], slips["B"])
    buyer, seller = ([page for page in read if f"— {code} " in page] for code in "AB")
    assert len(buyer) + len(seller) == len(read) and len(buyer) > 1
    assert f"page 1 / {len(buyer)}" in buyer[0] and f"page 1 / {len(seller)}" in seller[0]
    assert " ".join(buyer).count("1 010 10 100,00") == 40
    assert "Total des achats 400 404 000,00" in buyer[-1]
    assert "Solde net à payer 404 000,00 DA" in buyer[0] and "Solde net à recevoir 404 000,00 DA" in seller[0]
    assert "Coupon" not in " ".join(read)


def test_a_slip_with_a_bond_shows_the_coupon_and_the_same_columns_on_both_sides(new_floor, pages):
    floor = new_floor("sgbv", [equity(), bond(rate="7.3")]).open()
    floor.cross(10, 99, symbol="OBL")
    floor.sell(5, 1000, member="A")
    floor.buy(5, 1000, member="C")
    (page,) = pages(slips_of(floor)["A"])
    # 730 a year is 2 a day, for the 84 days from 15 March to the settlement on 7 June.
    assert "99,0 % 99 000,00 168,00 100 680,00" in page
    assert page.count("couru") == 2 and "Solde net à payer 95 680,00 DA" in page


def test_the_market_sheet_gives_its_reasons_and_totals_and_a_preview_says_so(floor, pages):
    floor.buy(300, 1010)
    floor.sell(100, 1000)
    floor.sell(150, 1010)
    floor.go_to(Activity.FIXING)
    head = floor.official.ask(Stationery(floor.day))
    (draft,) = pages(market_sheet(head, floor.official.ask(PreviewFixing()).fixings[0], published=False))
    floor.fix()
    (page,) = pages(market_sheet(head, floor.official.ask(Fixings(floor.day))[0]))
    assert "NON PUBLIÉ" in draft and "NON PUBLIÉ" not in page
    assert "Le plus grand volume, 250 titres, s’échange à 1 010. 32" in page
    assert "300 300 1 010 250 150 250 50" in page and "300 Total 250" in page


def test_the_acceptance_notice_of_a_cancelled_order_says_so(floor, pages):
    order = floor.buy(1200, 1005, client="<b>C-17</b>")
    (page,) = pages(acceptance_notice(floor.official, order))
    assert all(text in page for text in ("ordre n° 1", "ACHAT", "1 200", "1 005", "<b>C-17</b>"))
    floor.cancel(order)
    assert "ANNULÉ" not in page and "ANNULÉ" in pages(acceptance_notice(floor.official, order))[0]


def test_long_references_stay_within_the_margins(floor, qapp, tmp_path):
    for _ in range(25):
        floor.buy(999_999, 1000, client="W" * 40, comment="à rappeler avant midi " * 5)
    (tmp_path / "sheet.pdf").write_bytes(render([sheet_of(floor)]))
    document = QPdfDocument()
    document.load(str(tmp_path / "sheet.pdf"))
    assert document.pageCount() > 1
    for number in range(document.pageCount()):
        inked, size = document.getAllText(number).boundingRectangle(), document.pagePointSize(number)
        assert (round(size.width()), round(size.height())) == (842, 595)
        assert inked.left() > 30 and inked.right() < 812 and inked.bottom() < 580
    document.close()
