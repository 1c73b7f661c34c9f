"""From a new process to the first thing that a user can act on."""

import os
import subprocess
import sys

from tests.benchmarks.measuring import duration, report, typical
from tests.support import ROOT, STATION, Floor

# Each stops as soon as it has painted, so that tearing Qt down is not counted.
SIGN_IN = """
import os, sys
from station.cli.main import main
from station.ui.sign_in import SignInScreen
SignInScreen.paintEvent = lambda *_: os._exit(0)
main(["open", sys.argv[1]])
"""
EMPTY_WINDOW = """
import os
from PySide6.QtWidgets import QApplication, QWidget
class Empty(QWidget):
    paintEvent = lambda *_: os._exit(0)
qt = QApplication([])
window = Empty()
window.show()
qt.exec()
"""


def run(folder):
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed station does not compile at each start
    book, orders = folder / "launch.db", folder / "orders.csv"
    Floor(book).exchange.close()
    orders.write_text("id,side,quantity,limit\n1,buy,100,1000\n2,sell,100,1000\n", encoding="utf-8")
    report(
        "Launch to sign-in",
        duration(lasts(sys.executable, "-c", SIGN_IN, book)),
        "1.5 s",
        f"{duration(lasts(sys.executable, '-c', EMPTY_WINDOW))} for an empty Qt window",
    )
    report(
        "`station fix` on a small file",
        duration(lasts(*STATION, "fix", orders, "--rules", "sgbv", "--reference", "1000")),
        "0.25 s",
        f"{duration(lasts(sys.executable, '-c', ''))} to start Python",
    )


def lasts(*command):
    return typical(lambda: subprocess.run(command, cwd=ROOT, check=True, capture_output=True), 7)
