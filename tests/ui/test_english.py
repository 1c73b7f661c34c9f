"""The window in English."""

from datetime import date, timedelta

import pytest

from station.demo import market
from station.exchange.orders import Register, Terms
from station.exchange.overview import Stationery
from station.exchange.records import TradeKind
from station.files.rulebooks import load_rulebook
from station.importing.kinds import KINDS
from station.market.terms import Condition, Origin, Validity
from station.ui.demo_window import DemoWindow
from station.ui.dialogs.compare import Comparison
from station.ui.importing.dialog import ImportDialog
from station.ui.language import apply_language
from station.ui.preferences import remember
from station.wording import tr
from tests.support import bond, equity, price


@pytest.fixture
def english(themed):
    remember("language", "en")
    apply_language(themed)
    yield
    remember("language", "fr")
    apply_language(themed)
    assert tr("Marché") == "Marché"


@pytest.fixture
def screen(english, application, watch, tmp_path, monkeypatch):
    monkeypatch.setattr(market, "PAST", timedelta(days=1))
    demo = market.build_demo(tmp_path, load_rulebook("sgbv"), date(2026, 6, 2))
    return watch(application.show_window(DemoWindow(demo, application)))


def test_the_demo_speaks_english(screen):
    assert "Place an order" in screen.text and "Order accumulation" in screen.text
    assert screen.window.menuBar().actions()[0].text() == "&File"
    screen.fill(symbol="BDL", quantity="10", limit="9000")
    screen.press("Check")
    assert "Limit price: The limit 9 000 is beyond the session’s thresholds" in screen.text


def test_a_word_with_two_senses_has_two_translations(english):
    assert tr(TradeKind.COUNTERPART.label) == "Counterpart trade" and tr("Autre partie") == "Counterparty"
    assert tr("Enregistrer la transaction") == "Record the trade"
    assert tr("Cours de la séance") == "Session prices"


def test_the_comparison_of_rulebooks_speaks_english(screen):
    screen.window.sign_in(next(user.login for user in screen.window.accounts if user.role == "official"))
    screen.settle()
    Comparison(screen.window, screen.window.client, "BDL")
    screen.settle()
    assert screen.table("comparaison").rows[0][:2] == ["Result", "Quoted"]


def test_what_is_exported_in_english_imports_again(english, new_floor, application, watch):
    """The importer has its own list of English words, to which the translation must keep."""

    def carry(old, new, login, page, table, kind):
        source, target = (watch(application.show_desk(floor.new_desk())) for floor in (old, new))
        for screen in (source, target):
            screen.fill(login=login)
            screen.press("Sign in")
        source.go_to(page)
        source.table(table).export()
        source.settle()
        ImportDialog(target.window, target.window.client, KINDS[kind], source.give_file(f"{kind}.csv"))
        target.settle()
        assert target.rows("fautes", "Cause") == []
        target.press("Import all")

    def contents(floor):
        orders = {(o.symbol, o.side, o.origin, Terms.of(o)) for o in floor.official.ask(Register())}
        return floor.official.ask(Stationery()).securities, orders

    old = new_floor("sgbv", [equity(), equity("BBB", 2500, band=price(3), lot=5), bond()])
    new = new_floor("sgbv", [equity()])
    carry(old, new, "officiel", "securities", "securities", "securities")
    old.open(), new.open()
    old.buy(1200, 1001, client="A1", comment="007", validity=Validity.DATED, until=date(2026, 6, 10))
    old.sell(5, None, "A", origin=Origin.HOUSE)
    old.buy(7, "99.5", symbol="OBL", validity=Validity.REVOCATION)
    old.buy(9, 1000, condition=Condition.ALL_OR_NONE, validity=Validity.EXECUTION)
    carry(old, new, "negociateur-1", "market", "registre", "orders")
    assert contents(new) == contents(old)
