"""The station locks when idle, and keeps what was typed for the same user alone."""

from PySide6.QtTest import QTest

from tests.ui.keyboard import Key, focused


def test_an_idle_station_locks_and_typing_goes_on_where_it_stopped(floor, sit_at):
    screen = sit_at(floor, "negociateur-1")
    screen.keys(Key.Key_F1, "aaa\t300")
    screen.window.idle.timer.timeout.emit()
    screen.settle()
    assert "verrouillée après inactivité" in screen.text and screen.window.user is None
    screen.keys(Key.Key_F1)
    assert focused(screen) == "Mot de passe"

    screen.keys("\n")
    assert (focused(screen), screen.value("quantity")) == ("Quantité", "300")
    screen.sign_in("negociateur-2")
    assert screen.value("quantity") == ""


def test_a_real_market_waits_as_long_as_its_rulebook_says(application, watch):
    wizard = watch(application.new_book())
    wizard.keys("\n", "Officiel\tofficiel\tassez long\tassez long\n")
    wizard.window.accept()
    screen = watch(application.windows[0])
    timer = screen.window.idle.timer
    assert timer.isActive() and timer.interval() == 10 * 60_000
    screen.keys()
    started = timer.id()
    QTest.keyClick(screen.window.windowHandle(), Key.Key_Shift)
    assert timer.isActive() and timer.id() != started
