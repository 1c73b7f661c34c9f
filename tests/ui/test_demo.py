"""The demo's guide leads to a printed slip under every rulebook."""

from datetime import date, timedelta

import pytest
from PySide6.QtTest import QTest

from station.demo import market
from station.exchange.market_views import CompareRulebooks
from station.files.rulebooks import built_in_rulebooks, load_rulebook
from station.ui.demo_window import DemoWindow
from station.ui.dialogs.preview import PaperPreview
from tests.support import RULEBOOKS
from tests.ui.keyboard import Key


@pytest.fixture
def build(tmp_path, monkeypatch):
    monkeypatch.setattr(market, "PAST", timedelta(days=1))
    return lambda rules: market.build_demo(tmp_path, load_rulebook(rules), date(2026, 6, 2))


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_one_key_follows_the_hints_to_a_slip(application, watch, build, rules):
    screen = watch(application.show_window(DemoWindow(build(rules), application)))
    assert "Passez un ordre" in screen.text
    for _ in range(8):
        if not isinstance(screen.top, PaperPreview):
            screen.keys(Key.Key_F8)
    slip = screen.save_pdf()
    assert "Bordereau de transactions" in slip and "DÉMONSTRATION" in slip and "Solde net" in slip
    assert load_rulebook(rules).venue.title in slip
    assert screen.window.workspace.front().name == "slips"
    screen.keys(Key.Key_F8)
    assert "La séance est close" in screen.text


def test_no_change_of_role_is_lost_when_f6_is_pressed_quickly(application, watch, build):
    screen = watch(application.show_window(DemoWindow(build("dsx"), application)))
    screen.keys()
    for _ in range(3):
        QTest.keyClick(screen.window, Key.Key_F6)
    screen.settle()
    assert screen.window.user.login == "antenne-1"


def test_the_demo_has_a_book_on_which_the_rulebooks_part(build):
    demo = build("sgbv")
    texts = tuple(rules.text for rules in built_in_rulebooks())
    verdicts = demo.cast.official.ask(CompareRulebooks("BDL", texts))
    demo.exchange.close()
    assert any(verdict.parting for verdict in verdicts)
