"""A screen of 1920×1080 at 200 %: every control stays within reach."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QTableView

from station.ui.dialogs.form import FormDialog, inform
from station.ui.widgets import fields
from station.ui.widgets.scroller import Scroller
from tests.ui.keyboard import Key, control, tab_round

ROOM = (960, 470)


def in_sight(widget):
    seen = widget.visibleRegion().boundingRect()
    return not seen.isEmpty() if isinstance(widget, QTableView) else seen == widget.rect()


def out_of_sight_with_the_focus(screen):
    hidden = []
    for _ in tab_round(screen):
        QTest.keyClick(QApplication.focusWidget(), Key.Key_Tab)
        hidden += [QApplication.focusWidget()] * (not in_sight(QApplication.focusWidget()))
    return hidden


@pytest.fixture
def squeezed(new_floor, sit_at):
    def make(rules, login):
        screen = sit_at(new_floor(rules).open(), login)
        screen.window.resize(*ROOM)
        screen.settle()
        return screen

    return make


@pytest.mark.parametrize(("rules", "login"), [("sgbv", "officiel"), ("brvm-2013", "antenne-1")])
def test_every_page_scrolls_to_the_control_that_has_the_keyboard(squeezed, rules, login):
    screen = squeezed(rules, login)
    for page in screen.window.workspace.leaves():
        assert screen.window.size().toTuple() == ROOM and in_sight(screen.window.header)
        assert out_of_sight_with_the_focus(screen) == [], page.name
        control(screen, Key.Key_PageDown)


def test_the_order_is_read_back_in_sight(squeezed):
    screen = squeezed("sgbv", "negociateur-1")
    screen.window.resize(960, 340)
    screen.keys(Key.Key_F4, Key.Key_F1, "aaa\t100\t1000\n")
    assert in_sight(screen.window.workspace.front().ticket.message)


def test_a_form_taller_than_the_screen_scrolls(squeezed):
    screen = squeezed("sgbv", "officiel")
    many = [fields.text_field(f"field-{n}", "Nom") for n in range(60)]
    dialog = FormDialog(screen.window, screen.window.client, "Long", many, lambda: None)
    screen.settle()
    assert dialog.screen().availableGeometry().contains(dialog.frameGeometry())
    assert out_of_sight_with_the_focus(screen) == []


def test_a_dialog_opens_whole_in_the_middle_of_its_window(floor, sit_at):
    screen = sit_at(floor, "officiel")
    screen.window.setGeometry(20, 60, 700, 500)
    dialog = inform(screen.window.workspace.front(), "Titre", "Une phrase qui se répète. " * 20)
    screen.settle()
    assert (dialog.geometry().center() - screen.window.geometry().center()).manhattanLength() <= 6
    scroller = dialog.findChild(Scroller)
    assert not scroller.verticalScrollBar().isVisible() and not scroller.horizontalScrollBar().isVisible()


def test_a_list_widens_for_the_options_that_come_later(floor, sit_at):
    screen = sit_at(floor, "officiel")
    screen.go_to("box-readiness")
    (sites,) = screen.visible(QComboBox, "site")
    assert sites.width() > sites.fontMetrics().size(Qt.TextFlag.TextSingleLine, sites.currentText()).width()
