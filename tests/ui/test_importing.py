"""Imports and exports through the real widgets."""

from datetime import date

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QLabel

from station.exchange.orders import Register, Terms
from station.exchange.overview import Stationery
from station.exchange.powers.events import DeclareEvent, Events
from station.exchange.records import Holiday, Member
from station.exchange.settings import Holidays, SetHoliday
from station.importing.kinds import KINDS
from station.market.terms import EventKind, Origin, Validity
from station.ui.importing.dialog import ImportDialog
from tests.support import MEMBERS, bond, equity, price

ORDERS = "Valeur\tSens\tQuantité\tLimite\nAAA\tachat\t10\t1000\nAAA\tvente\t20\t1010\n"
FAULTY = ORDERS + "<b>Z</b>\tachat\t30\t990\n"


def unfold(screen, entry):
    next(a for a in screen.button("Importer").menu().actions() if a.text().startswith(entry)).trigger()
    screen.settle()


def paste(screen, text):
    QApplication.clipboard().setText(text)
    unfold(screen, "Coller")


def quantities(floor):
    return sorted(floor.resting().values())


@pytest.fixture
def trader(floor, sit_at):
    return sit_at(floor, "negociateur-1")


def test_a_file_is_previewed_then_imported_then_recognised(floor, trader, tmp_path):
    (tmp_path / "orders.tsv").write_text(ORDERS, encoding="utf-16")
    unfold(trader, "Depuis un fichier")
    trader.give_file("orders.tsv")
    assert trader.rows("lignes-comprises", "Ligne", "Sens", "Limite") == [
        ("2", "Achat", "1 000"),
        ("3", "Vente", "1 010"),
    ]
    assert quantities(floor) == []
    trader.press("Tout importer")
    assert quantities(floor) == [10, 20]
    paste(trader, ORDERS)
    assert "Déjà importées" in trader.text
    assert not trader.button("Tout importer").isEnabled()
    trader.fill(again=True)
    trader.press("Tout importer")
    assert quantities(floor) == [10, 10, 20, 20]


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")
def test_a_dropped_file_then_cancel(floor, trader, tmp_path):
    (path := tmp_path / "orders.csv").write_text(ORDERS, encoding="utf-8")
    data, target = QMimeData(), trader.table("registre").view.viewport()
    data.setUrls([QUrl.fromLocalFile(path)])
    while not target.acceptDrops():
        target = target.parentWidget()
    for event in (QDragEnterEvent, QDropEvent):
        gesture = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
        QApplication.sendEvent(target, event(QPoint(5, 5), *gesture))
    trader.settle()
    assert len(trader.table("lignes-comprises").rows) == 2
    trader.press("Abandonner")
    assert (trader.top, quantities(floor)) == (trader.window, [])


def test_a_column_mapped_by_hand_is_remembered(floor, trader):
    paste(trader, ORDERS.replace("Limite", "Plafond"))
    assert not trader.button("Tout importer").isEnabled()
    trader.fill(**{"column-limit": "Plafond"})
    trader.press("Tout importer")
    paste(trader, ORDERS.replace("Limite", "Plafond").replace("20", "25"))
    assert trader.value("column-limit") == "Plafond"
    assert quantities(floor) == [10, 20]


def test_a_line_is_mended_in_place_and_its_text_is_no_markup(floor, trader):
    paste(trader, FAULTY)
    assert trader.rows("fautes", "Ligne", "Colonne") == [("4", "Valeur")]
    assert not trader.button("Tout importer").isEnabled()
    trader.press("Corriger la ligne")
    assert {label.textFormat() for label in trader.visible(QLabel) if "<b>" in label.text()} == {
        Qt.TextFormat.PlainText
    }
    trader.fill(symbol="AAA")
    trader.press("Corriger", "Tout importer")
    assert quantities(floor) == [10, 20, 30]


def test_good_rows_are_taken_and_the_others_saved(floor, trader):
    paste(trader, FAULTY)
    trader.press("Prendre les bonnes lignes")
    assert "<b>Z</b>;achat;30;990;ligne 4" in trader.give_file("rejects.csv").read_text("utf-8")
    assert quantities(floor) == [10, 20]


def test_a_template_and_an_empty_clipboard(trader):
    unfold(trader, "Enregistrer un modèle")
    assert trader.give_file("blank.csv").read_text("utf-8-sig").startswith("Valeur;Sens;Quantité;Limite;")
    paste(trader, "")
    assert "rien à lire" in trader.text


def test_a_lacking_value_is_asked_for(floor, sit_at):
    screen = sit_at(floor, "officiel")
    screen.go_to("securities")
    paste(
        screen,
        "symbol,name,maturity,coupon_pct,price_pct\nO27,Trésor,2029-07-05,5.00,91.54\nO28,Trésor,2030-07-05,5,90\n",
    )
    assert screen.rows("fautes", "Colonne") == [("Nominal",), ("Coupons/an",)] * 2
    screen.fill(**{"given-frequency": "1"})
    screen.press("Corriger la ligne")
    screen.fill(nominal="1 000", everywhere=True)
    screen.press("Corriger")
    screen.press("Tout importer")
    assert floor.watch("O28").security.bond.nominal == price(1000)


def carry(source, target, page, table, kind, suffix):
    """Export a table from one window, and import it in another."""
    if page:
        source.go_to(page)
    source.table(table).export()
    source.settle()
    ImportDialog(target.window, target.window.client, KINDS[kind], source.give_file(kind + suffix))
    target.settle()
    assert target.rows("fautes", "Cause") == []
    target.press("Tout importer")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_the_lists_of_one_book_import_into_another(new_floor, sit_at, suffix):
    listed = [
        equity(isin="DZ0000010037"),
        equity("BBB", 2500, band=price(3), lot=5),
        bond(reference="99.5", rate="6.125"),
    ]
    old = new_floor("sgbv", listed, (*MEMBERS, Member("D", "=Delta محمد", "Sud")))
    new = new_floor("sgbv", [equity(reference=5)])
    old.official.submit(SetHoliday(Holiday(date(2026, 7, 6), "<b>Pont</b>")))
    old.official.submit(DeclareEvent("BBB", EventKind.DIVIDEND, date(2026, 7, 15), price("12.125")))
    source, target = sit_at(old, "officiel"), sit_at(new, "officiel")
    for name in ("securities", "members", "holidays"):
        carry(source, target, name, name, name, suffix)
    carry(source, target, "events", "evenements", "dividends", suffix)

    def lists(floor):
        events = [(e.symbol, e.amount, e.record, e.ex_date) for e in floor.official.ask(Events())]
        return (
            floor.official.ask(Stationery()).securities,
            floor.standing.members,
            floor.official.ask(Holidays(2026)),
            events,
        )

    assert lists(new) == lists(old)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_a_register_imports_into_another_book(new_floor, sit_at, suffix):
    old, new = (new_floor("sgbv", [equity(), bond()]).open() for _ in range(2))
    old.buy(1200, 1001, client="=A1 محمد", comment="007", validity=Validity.DATED, until=date(2026, 6, 10))
    old.sell(5, None, "A", origin=Origin.HOUSE)
    old.buy(7, "99.5", symbol="OBL", validity=Validity.REVOCATION)
    carry(sit_at(old, "negociateur-1"), sit_at(new, "negociateur-1"), "", "registre", "orders", suffix)

    def register(floor):
        return {(o.symbol, o.side, o.origin, Terms.of(o), o.expires) for o in floor.official.ask(Register())}

    assert register(new) == register(old)
