import gc

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from station.ui.application import Application
from station.ui.launch import prepare
from tests.ui.screen import Screen


@pytest.fixture(scope="session")
def themed(qapp):
    prepare(qapp)
    yield qapp
    gc.enable()


@pytest.fixture
def application(themed, qtbot):
    running = Application()
    yield running
    for window in list(running.windows):
        window.close()
    if running.wizard:
        running.wizard.reject()
    running.worker.stop()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()


@pytest.fixture
def watch(qtbot, tmp_path):
    def make(window):
        window.resize(1366, 700)
        return Screen(qtbot, window, tmp_path)

    return make


@pytest.fixture
def sit_at(application, watch):
    """A window on a floor's book, signed in."""

    def make(floor, login):
        screen = watch(application.show_desk(floor.new_desk()))
        screen.sign_in(login)
        return screen

    return make
