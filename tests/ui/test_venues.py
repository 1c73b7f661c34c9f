"""What the window shows that depends on the rulebook."""

import pytest
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QComboBox, QLineEdit, QTableView

from station.market.terms import Activity, Origin
from station.ui.theme import FACE, PIXELS
from tests.support import bond, equity
from tests.ui.keyboard import Key, control
from tests.ui.screen import plain


@pytest.mark.parametrize(
    ("rules", "own_fields", "validities"),
    [
        ("sgbv", {"condition"}, 4),
        ("brvm-1998", {"condition", "received"}, 3),
        ("brvm-2013", {"condition", "received", "best_limit"}, 3),
        ("dsx", set(), 2),
        ("bvmac", {"amount"}, 3),
    ],
)
def test_the_ticket_offers_only_what_the_venue_has(new_floor, sit_at, rules, own_fields, validities):
    floor = new_floor(rules).open()
    screen = sit_at(floor, "negociateur-1")
    shown = {widget.objectName() for kind in (QLineEdit, QComboBox) for widget in screen.visible(kind)}
    assert shown & {"condition", "received", "best_limit", "amount", "member"} == own_fields
    assert screen.visible(QComboBox, "validity")[0].count() == validities
    screen.keys(Key.Key_F2, "aaa\t40\t" + "\t" * ("amount" in own_fields) + "1000\n")
    assert screen.value("symbol") == "AAA" and floor.resting() == {}
    screen.keys("\n")
    assert list(floor.resting().values()) == [40]


def test_the_ticket_reads_back_the_member_and_both_amounts_of_a_bond(new_floor, sit_at):
    floor = new_floor("sgbv", [bond()]).open()
    screen = sit_at(floor, "antenne-1")
    screen.keys(Key.Key_F1, Key.Key_Down, "\tobl\t10\t99,5\n")
    assert "C : ACHAT de 10 OBL à 99,5 %" in screen.text
    assert "coupon couru inclus, 99 500,00 DA pied de coupon" in screen.text


def test_continuous_trading_shows_each_execution_and_keeps_the_last_price(new_floor, sit_at):
    floor = new_floor("brvm-2013").open()
    floor.fix()
    floor.sell(100, 1005)
    screen = sit_at(floor, "negociateur-1")
    screen.keys(Key.Key_F1, "aaa\t60\t1010\n\n")
    assert screen.rows("cote", "Dernier", "Volume", "Qté vente") == [("1 005", "60", "40")]
    floor.buy(10, 1000)
    floor.sell(10, 1000)
    screen.settle()
    assert "ACHAT de 10 AAA à 1 000" in screen.status
    floor.next_phase()
    screen.settle()
    assert screen.rows("cote", "Théorique", "État") == [("", "Dernier : 1 000")]


def test_the_official_chooses_a_price_with_reduction_where_it_is_possible(new_floor, sit_at):
    floor = new_floor("brvm-1998", [equity(), equity("BBB")]).open()
    floor.buy(100, 1000, origin=Origin.HOUSE)
    first, second, sell = floor.buy(200, 1000), floor.buy(100, 1000, member="C"), floor.sell(150, 1000)
    floor.buy(1000, 1000, symbol="BBB")
    floor.sell(10, 1000, symbol="BBB")
    floor.go_to(Activity.FIXING)
    screen = sit_at(floor, "officiel")
    screen.go_to("fixing")
    screen.fill(reduce=True)
    screen.pick("fixing", "Valeur", "BBB")
    screen.fill(reduce=True)
    assert screen.rows("fixing", "Résultat") == [("Cotation réduite (37,5 %)",), ("Cotée",)]
    assert "Réduction impossible" in screen.window.workspace.front().reasons.toPlainText()
    control(screen, Key.Key_Return)
    screen.keys("\n")
    assert floor.deals()[:2] == [(first, sell, 100, 1000), (second, sell, 50, 1000)]


def test_the_comparison_names_the_article_where_the_rulebooks_part(floor, sit_at):
    floor.buy(200, 1020)
    floor.sell(100, 980)
    screen = sit_at(floor, "superviseur")
    screen.press("Comparer")
    assert ("Cours", "1 000", "1 020") in screen.rows("comparaison", "", "sgbv", "bvmac")
    summary = plain(screen.top.reasons.currentWidget().toPlainText())
    assert "bvmac — Sens du solde" in summary and "art. 3.1" in summary


def test_tables_keep_the_stations_typeface_where_the_desktop_has_its_own(floor, sit_at, themed):
    themed.setFont(QFont("Serif", 8), "QAbstractItemView")
    try:
        tables = sit_at(floor, "negociateur-1").window.findChildren(QTableView)
        for table in tables:
            table.ensurePolished()
        assert {(table.font().family(), table.font().pixelSize()) for table in tables} == {(FACE, PIXELS)}
    finally:
        themed.setFont(themed.font())
