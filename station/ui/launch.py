"""Starting Qt: the theme, the language, the log, and a last net for unexpected errors."""

import gc
import logging
import sys
from collections.abc import Callable
from logging.handlers import RotatingFileHandler
from types import TracebackType

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from station.paths import user_folder
from station.ui.application import Application
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.form import inform
from station.ui.language import apply_language
from station.ui.theme import apply_theme
from station.ui.worker import unexpected
from station.wording import tr


def prepare(qt: QApplication) -> None:
    qt.setApplicationName("Parquet Station")
    apply_theme(qt)
    apply_language(qt)
    # A collection started by a worker thread would destroy Qt objects there; so only this thread collects.
    gc.disable()
    timer = QTimer(qt, interval=200)
    timer.timeout.connect(_collect)
    timer.start()
    # A repaint calls Python for every cell, and each call waits this long behind a busy worker.
    sys.setswitchinterval(0.0001)


def launch(first: Callable[[Application], object]) -> int:
    qt = QApplication(sys.argv[:1])
    prepare(qt)
    gc.freeze()
    catch_unexpected()
    application = Application()
    first(application)
    status = qt.exec()
    application.worker.stop()
    return status


def catch_unexpected() -> logging.Handler:
    """From now on, an error that nothing handles is logged and shown."""
    log = RotatingFileHandler(
        user_folder() / "station.log", maxBytes=2**20, backupCount=3, encoding="utf-8", delay=True
    )
    log.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    logging.getLogger().addHandler(log)
    sys.excepthook = show_unexpected
    return log


_shown: list[Dialog] = []


def show_unexpected(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    if isinstance(error, KeyboardInterrupt):
        QApplication.closeAllWindows()
        return
    refusal = unexpected(error)
    if not _shown:  # an error raised at each repaint must not bury the screen
        _shown.append(inform(QApplication.activeWindow(), tr("Erreur inattendue"), refusal.shown(), "error"))
        _shown[0].finished.connect(_shown.clear)


def _collect() -> None:
    """A full collection walks every order in memory, so it is rare, and sooner if nobody is looking."""
    young, _, passes = gc.get_count()
    if young > 2000:
        gc.collect(2 if passes > (500 if QApplication.activeWindow() else 100) else 1)
