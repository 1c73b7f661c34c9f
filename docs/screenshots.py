"""Makes the pictures of the README and the guides again: `python -m docs.screenshots`. It needs no screen."""

import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from station.demo.market import build_demo
from station.files.rulebooks import load_rulebook
from station.market.terms import Activity, Side
from station.ui.application import Application
from station.ui.demo_window import DemoWindow
from station.ui.launch import prepare
from station.ui.panels.fixing import FixingPage
from station.ui.panels.market import MarketPage
from station.ui.panels.sheets import SheetsPage

DOCS = Path(__file__).parent
IMAGES = DOCS / "guides" / "images"
DAY = date(2026, 12, 20)
SCREEN = (1366, 768)
NARROW = (1280, 720)  # so that the guides need not shrink a page much
PATIENCE_SECONDS = 60


def settle(window: DemoWindow) -> None:
    deadline, calm_turns = time.monotonic() + PATIENCE_SECONDS, 0
    while calm_turns < 5:
        if time.monotonic() > deadline:
            raise TimeoutError("The window is still loading.")
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        calm_turns = calm_turns + 1 if window.settled else 0
        time.sleep(0.01)


def save(widget: QWidget, path: Path, height: int = -1) -> None:
    path.parent.mkdir(exist_ok=True)
    widget.grab(QRect(0, 0, -1, height)).save(str(path))
    print(path.relative_to(DOCS.parent))


@contextmanager
def demo_window(folder: Path) -> Iterator[DemoWindow]:
    application = Application()
    window = DemoWindow(build_demo(folder, load_rulebook("sgbv"), DAY), application)
    application.show_window(window).resize(*SCREEN)
    window.activateWindow()
    settle(window)
    try:
        yield window
    finally:
        window.close()
        application.worker.stop()


def page_of(window: DemoWindow, login: str, name: str) -> QWidget:
    window.wanted_page = name
    window.sign_in(login)
    settle(window)
    assert window.workspace
    return window.workspace.front()


def read_an_order_back(window: DemoWindow, login: str) -> QWidget:
    market = page_of(window, login, "market")
    assert isinstance(market, MarketPage)
    assert market.ticket
    market.start_order(Side.BUY)
    market.ticket.symbol.set("BIO")
    market.ticket.quantity.set("300")
    market.ticket.limit.set("2 412")
    market.ticket.limit.widget.setFocus()
    QTest.keyClick(market.ticket, Qt.Key.Key_Return)
    settle(window)
    return market.ticket


def take_pictures(window: DemoWindow) -> None:
    cast = window.demo.cast
    ticket = read_an_order_back(window, window.demo.first_login)
    save(window, DOCS / "images" / "station.png")
    save(ticket, IMAGES / "ticket.png")
    save(read_an_order_back(window, "antenne-1"), IMAGES / "ticket-antenne.png")

    window.resize(*NARROW)
    cast.next_phase()
    sheets = page_of(window, "antenne-1", "sheets")
    assert isinstance(sheets, SheetsPage)
    save(sheets.board, IMAGES / "feuilles.png", height=120)

    cast.go_to(Activity.FIXING)
    fixing = page_of(window, "officiel", "fixing")
    assert isinstance(fixing, FixingPage)
    fixing.results.select("BDL")
    settle(window)
    save(fixing, IMAGES / "fixing.png")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        # The pictures must not depend on this user's language or column widths.
        os.environ["STATION_HOME"] = folder
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        prepare(QApplication([]))
        with demo_window(Path(folder)) as window:
            take_pictures(window)


if __name__ == "__main__":
    main()
