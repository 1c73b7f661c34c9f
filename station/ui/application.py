"""The running program: it opens books, demos and the wizard, each in a window of its own."""

import tempfile
from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QProgressDialog, QWidget

from station.demo.market import Demo, build_demo
from station.exchange.box.outpost import open_outpost
from station.exchange.desk import Desk, LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.records import Purpose
from station.exchange.restoration import last_sound_backup, restore_book
from station.files.text import read_text
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.paths import user_folder
from station.ui import menus
from station.ui.box.drill import start_drill
from station.ui.demo_window import DemoWindow
from station.ui.dialogs.files import choose_source
from station.ui.dialogs.form import inform
from station.ui.main_window import MainWindow
from station.ui.preferences import remember, remembered
from station.ui.wizard import Wizard
from station.ui.worker import Worker
from station.wording import tr

if TYPE_CHECKING:
    from station.link.remote_desk import RemoteDesk


class Application(QObject):
    def __init__(self) -> None:
        super().__init__()
        self.worker = Worker(self)
        self.windows: list[MainWindow] = []
        self.wizard: Wizard | None = None
        self._connecting: QWidget | None = None

    def open_last(self) -> None:
        last = remembered("book")
        if remembered("remote"):
            self.connect_to(remembered("site"))
        elif last:
            self.open_book(Path(last))
        else:
            self.new_book()

    def open_book(self, path: Path) -> None:
        done = self._wait(tr("Ouverture du livre…"))

        def opened(exchange: Exchange) -> None:
            self.show_desk(LocalDesk(exchange))
            done()

        def open_file() -> Exchange:
            return (
                open_outpost(read_text(path), user_folder() / "secours")
                if path.suffix == ".kit"
                else Exchange.open(path)
            )

        def refused(refusal: Refusal) -> None:
            if refusal.code in ("book_damaged", "not_a_book", "no_file"):
                self.worker.start(
                    self,
                    lambda: last_sound_backup(path),
                    lambda found: self.refused(refusal, done, (path, found) if found else None),
                    partial(self.refused, done=done),
                )
            else:
                self.refused(refusal, done)

        self.worker.start(self, open_file, opened, refused)

    def restore(self, book: Path, backup: Path) -> None:
        """The book's window closes first, since it holds the lock."""
        done = self._wait(tr("Restauration du livre…"))
        for window in list(self.windows):
            if (
                isinstance(window.client.desk, LocalDesk)
                and window.client.desk.exchange.book.path == book.resolve()
            ):
                window.close()

        def restored(made: tuple[str, Exchange]) -> None:
            inform(self.show_desk(LocalDesk(made[1])), tr("Livre restauré"), made[0])
            done()

        self.worker.start(
            self,
            lambda: (restore_book(book, backup), Exchange.open(book)),
            restored,
            partial(self.refused, done=done),
        )

    def connect_to(self, address: str = "", fingerprint: str = "") -> QWidget:
        from station.ui.dialogs.connect import ConnectDialog

        self._connecting = ConnectDialog(self._show_remote, self.open_book, address, fingerprint)
        # Someone who gives up with nothing else open still needs a way to start.
        self._connecting.rejected.connect(lambda: None if self.windows else self.new_book())
        return self._connecting

    def _show_remote(self, desk: "RemoteDesk") -> None:
        from station.ui.link_bar import LinkBar

        remember("remote", "yes")
        window = self.show_desk(desk)
        bar = LinkBar(window.client, desk)
        bar.box_wanted.connect(self.open_book)
        window.surround.insertWidget(0, bar)
        window.client.changed.connect(lambda: window.header.alarm.setVisible(bool(desk.trouble)))
        window.displayed.connect(lambda: bar.display(window.standing if window.user else None))

    def choose_book(self, parent: QWidget) -> None:
        choose_source(parent, tr("Livre"), self.open_book, [".db"])

    def choose_kit(self, parent: QWidget) -> None:
        choose_source(parent, tr("Kit de secours"), self.open_book, [".kit"])

    def open_demo(self, rules: Rulebook) -> None:
        done = self._wait(tr("Préparation de la démonstration…"))
        folder = tempfile.TemporaryDirectory(prefix="parquet-demo-", ignore_cleanup_errors=True)

        def built(demo: Demo) -> None:
            window = DemoWindow(demo, self)
            window.hints.drill.clicked.connect(lambda: start_drill(self, window, demo))
            self.show_window(window).destroyed.connect(lambda: folder.cleanup())
            done()

        today = datetime.now(rules.venue.time_zone).date()
        self.worker.start(
            self, lambda: build_demo(Path(folder.name), rules, today), built, partial(self.refused, done=done)
        )

    def new_book(self) -> Wizard:
        if self.wizard is None:
            wizard = self.wizard = Wizard(menus.other_ways_to_start(self))
            wizard.created.connect(lambda desk: self.show_desk(desk).resume())
            wizard.finished.connect(lambda: setattr(self, "wizard", None))
        self.wizard.show()
        return self.wizard

    def show_desk(self, desk: Desk) -> MainWindow:
        if isinstance(desk, LocalDesk) and desk.welcome().purpose is Purpose.REAL:
            remember("book", str(desk.exchange.book.path))
            remember("remote", "")
        return self.show_window(MainWindow(desk, self))

    def show_window(self, window: MainWindow) -> MainWindow:
        self.windows.append(window)
        window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        window.closed.connect(lambda: self.windows.remove(window))
        window.show()
        if self.wizard and self.wizard.steps.currentIndex() == 0:
            self.wizard.reject()
        return window

    def add_menus(self, window: MainWindow) -> None:
        menus.add_menus(self, window)

    def refused(
        self, refusal: Refusal, done: Callable[[], object], remedy: tuple[Path, Path] | None = None
    ) -> None:
        """With nothing else open, the wizard stands behind the message. `remedy` is a book and its sound backup."""
        parent, text = self.windows[-1] if self.windows else self.new_book(), refusal.shown()
        if remedy is None:
            inform(parent, tr("Ouverture impossible"), text, "error")
        else:
            text += "\n\n" + tr(
                "La sauvegarde {name} a passé le contrôle. Ce qui l’a suivie serait à ressaisir.",
                name=remedy[1].name,
            )
            inform(
                parent,
                tr("Ouverture impossible"),
                text,
                "error",
                {tr("Restaurer cette sauvegarde"): lambda: self.restore(*remedy)},
            )
        done()

    def _wait(self, text: str) -> Callable[[], object]:
        progress = QProgressDialog(text, "", 0, 0)
        progress.setCancelButton(None)
        progress.setWindowTitle("Parquet Station")
        progress.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        progress.show()
        return lambda: progress.close()
