"""The window without a mouse, on a screen of 1366×768."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialog, QPushButton

from station.exchange.records import SlipStatus
from station.exchange.slips import Slips
from station.market.terms import Activity
from station.ui.widgets.scroller import Scroller
from station.ui.widgets.table import Table
from tests.ui.keyboard import Key, control, focused, tab_round

ROOM = (1366, 700)  # what a title bar and a task bar leave


def fits(widget):
    """Without scrolling. The test's own screen may be smaller than `ROOM`, so sizes are compared."""
    shown = [scroller for scroller in widget.findChildren(Scroller) if scroller.isVisible()]
    if isinstance(widget, QDialog):
        least = shown[0].sizeHint()
        return least.width() <= ROOM[0] and least.height() <= ROOM[1]
    return all(scroller.content.size() == scroller.maximumViewportSize() for scroller in shown)


def test_a_negotiator_goes_from_an_order_to_a_validated_slip(floor, sit_at):
    floor.sell(100, 1000)
    screen = sit_at(floor, "negociateur-1")
    screen.keys(Key.Key_F1, "aaa\t100\t1000\n\n", Key.Key_F4, Key.Key_Delete, "\t")
    assert focused(screen) == "Abandonner"
    screen.keys("\n")
    assert screen.top is screen.window and len(floor.resting()) == 2

    floor.next_phase()
    control(screen, Key.Key_2)
    control(screen, Key.Key_P)
    control(screen, Key.Key_S)
    screen.give_file("feuille.pdf")
    control(screen, Key.Key_Return)
    screen.keys("\n")
    assert list(floor.standing.sheets_missing) == ["B"]

    floor.go_to(Activity.SLIPS)
    screen.settle()
    assert "Le fixing est publié" in screen.text and screen.rows("feuilles", "État") == []
    control(screen, Key.Key_5)
    assert focused(screen) == "Bordereaux de transactions"
    control(screen, Key.Key_Return)
    screen.keys("\n")
    assert [slip.status for slip in floor.member("A").ask(Slips(floor.day))] == [SlipStatus.VALIDATED]


def test_delete_cancels_the_order_just_sent(floor, sit_at):
    screen = sit_at(floor, "negociateur-1")
    screen.keys(Key.Key_F1, "aaa\t100\t1000\n\n", Key.Key_F4)
    screen.keys(Key.Key_F1, "aaa\t70\t1000\n\n", Key.Key_F4, Key.Key_Delete, "\n")
    assert list(floor.resting().values()) == [100]


@pytest.mark.parametrize(("rules", "login"), [("sgbv", "officiel"), ("brvm-2013", "antenne-1")])
def test_every_page_fits_and_tab_reaches_its_buttons(new_floor, sit_at, rules, login):
    floor = new_floor(rules).open()
    floor.cross()
    screen = sit_at(floor, login)
    workspace = screen.window.workspace
    for page in workspace.leaves():
        assert workspace.front() is page
        assert fits(screen.window), page.name
        buttons = {
            button
            for button in screen.visible(QPushButton)
            if button.isEnabled() and button.focusPolicy() != Qt.FocusPolicy.NoFocus
        }
        assert [button.text() for button in buttons - set(tab_round(screen))] == [], page.name
        if type(page) in workspace.main_path:
            scrolling = [t for t in screen.visible(Table) if t.view.horizontalScrollBar().maximum()]
            assert [table.objectName() for table in scrolling] == []
        control(screen, Key.Key_PageDown)
    assert workspace.tabs.tabBar().sizeHint().width() <= ROOM[0]


def test_the_wizard_is_filled_in_by_keyboard(application, watch):
    wizard = watch(application.new_book())
    wizard.keys("\n", "Officiel\tofficiel\tcourt\tcourt\n")
    assert "8 à 200 caractères" in wizard.text and focused(wizard) == "Mot de passe"
    wizard.keys("assez long\tassez long\n")
    assert focused(wizard) == "Ajouter…"
    wizard.keys("\n")
    wizard.keys("M1\tMembre 1\n")
    assert wizard.rows("members", "Code") == [("M1",)]
    assert wizard.button("Suivant") in tab_round(wizard)

    wizard.press("Suivant")
    wizard.window.resize(1264, 540)  # what a screen of 1280 leaves
    wizard.settle()
    assert not wizard.table("securities").view.horizontalScrollBar().maximum()
    wizard.press("Ajouter")
    wizard.fill(symbol="OBL", name="Emprunt", kind="Obligation", reference=100, nominal="dix mille")
    wizard.keys("\n")
    assert focused(wizard) == "Nominal d’un titre" and wizard.top.form.error.isVisible()
    assert fits(wizard.top)
    assert QApplication.focusWidget().y() < wizard.top.form.error.y()
