"""How long the real window goes without turning its event loop, while the big book goes through it."""

import time

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

from station.importing.orders import ORDERS as ORDER_ROWS
from station.market.terms import Activity
from station.ui.application import Application
from station.ui.importing.dialog import ImportDialog
from station.ui.launch import prepare
from tests.benchmarks.measuring import LEVELS, ORDERS, SECURITY, duration, report, write_register
from tests.support import Floor
from tests.ui.screen import Screen


class Stopwatch:
    """Stands in for pytest-qt's bot, and notes the longest gap between two turns of the loop."""

    def __init__(self):
        self.timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        self.timer.timeout.connect(self._turn)

    def longest_pause(self, work):
        self._last, self._longest = time.perf_counter(), 0
        self.timer.start()
        work()
        self.wait(1.5)
        self.timer.stop()
        return self._longest

    def _turn(self):
        now = time.perf_counter()
        self._last, self._longest = now, max(self._longest, now - self._last)

    def wait(self, seconds):
        loop = QEventLoop()
        QTimer.singleShot(int(seconds * 1000), loop.quit)
        loop.exec()

    def waitUntil(self, condition, timeout=None):
        while not condition():
            self.wait(0.02)


def run(folder):
    qt, watch = QApplication([]), Stopwatch()
    prepare(qt)
    floor = Floor(folder / "window.db", securities=[SECURITY]).open()
    path = write_register(folder / "orders.csv", ORDERS, LEVELS[0])
    application = Application()
    screen = Screen(watch, application.show_desk(floor.new_desk()), folder)
    screen.window.resize(1366, 700)
    screen.sign_in("antenne-1")
    idle = watch.longest_pause(lambda: watch.wait(2))

    def import_register():
        ImportDialog(screen.window, screen.window.client, ORDER_ROWS, path)
        screen.settle()
        screen.press("Tout importer")

    def fix():
        screen.go_to("fixing")
        screen.press("Publier le fixing", "Publier")

    def show_slip():
        screen.go_to("slips")
        screen.press("Imprimer")
        assert "page(s)" in screen.text

    pauses = {"import": watch.longest_pause(import_register)}
    floor.go_to(Activity.FIXING)
    screen.sign_in("officiel")
    pauses["fixing"] = watch.longest_pause(fix)
    floor.go_to(Activity.SLIPS)
    screen.sign_in("negociateur-1")
    pauses["slip"] = watch.longest_pause(show_slip)
    report(
        "Longest pause of the window",
        "; ".join(f"{work} {duration(pause)}" for work, pause in pauses.items()),
        "100 ms",
        f"{duration(idle)} when idle",
    )
    screen.window.close()
    application.worker.stop()
