"""The window of one desk: signing in, locking, and keeping the page in front up to date."""

from functools import partial
from typing import Any, Protocol

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QDialog, QMainWindow, QMenu, QSizePolicy, QStackedWidget

from station.exchange.desk import Desk, Welcome
from station.exchange.overview import Overview, Standing
from station.exchange.records import Purpose, Site, User
from station.market.refusal import Refusal
from station.ui.client import Client
from station.ui.dialogs.password import change_password
from station.ui.header import Header
from station.ui.idle import IdleWatch
from station.ui.language import titled
from station.ui.sign_in import SignInScreen
from station.ui.widgets.basics import column, holding, label, say
from station.ui.widgets.scroller import Scroller
from station.ui.workspace import Workspace
from station.wording import tr

REFRESH_MILLISECONDS = 40  # changes that come closer together than this share one refresh


class Launcher(Protocol):
    def add_menus(self, window: "MainWindow") -> None: ...


class MainWindow(QMainWindow):
    closing = Signal()  # while the desk is still open
    closed = Signal()
    displayed = Signal()

    def __init__(self, desk: Desk, launcher: Launcher):
        super().__init__()
        self.client = Client(desk, self)
        self.standing: Standing | None = None
        self.workspace: Workspace | None = None
        self.accounts: tuple[User, ...] = ()
        self.wanted_page = ""
        self._signed_in = self._loading = self._outdated = False
        self._sitting = 0  # counts sign-ins, so that what was loaded for one user never shows to the next
        self._hidden_dialogs: list[QDialog] = []
        self._account_menu = QMenu(self)
        self.header = Header(self.client, self._account_menu)
        self.frame = column(self.header, spacing=0)
        self.sign_in_screen = SignInScreen()
        self._screens = QStackedWidget()
        self._screens.addWidget(self.sign_in_screen)
        self._screens.addWidget(holding(self.frame))
        self.surround = column(self._screens, spacing=0)  # what is put here shows on the lock screen too
        scroller = Scroller()
        self.setCentralWidget(scroller)
        scroller.content.setLayout(self.surround)
        self.status = label()
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.status.setIndent(8)
        self.statusBar().addWidget(self.status, 1)
        self.idle = IdleWatch(self)
        self.idle.timer.timeout.connect(
            lambda: self.lock(tr("Station verrouillée après inactivité. Votre saisie est conservée."))
        )
        self._timer = QTimer(self, singleShot=True, interval=REFRESH_MILLISECONDS)
        self._timer.timeout.connect(self._load)
        heartbeat = QTimer(self, interval=15_000)  # a measure's term can pass with nobody acting
        heartbeat.timeout.connect(self.refresh)
        heartbeat.start()
        self.client.changed.connect(self.refresh)
        self.client.said.connect(self._say)
        self.sign_in_screen.attempted.connect(self.sign_in)
        launcher.add_menus(self)
        room = self.screen().availableGeometry()
        self.resize(min(1500, room.width() - 2), min(900, room.height() - 28))
        self.sign_in_screen.present()
        self.client.run(self, lambda desk: desk.welcome(), self.greet)

    @property
    def settled(self) -> bool:
        """Nothing is on its way to or from the desk."""
        return not (self.client.busy or self._timer.isActive())

    def greet(self, welcome: Welcome) -> None:
        self.setWindowTitle(f"Parquet Station — {welcome.venue}")
        self.accounts = welcome.open_accounts
        self.sign_in_screen.greet(welcome)
        for user in welcome.open_accounts:
            self._account_menu.addAction(user.name, partial(self.sign_in, user.login))
        self._account_menu.addSeparator()
        self._account_menu.addAction(
            tr("Changer de mot de passe…"), lambda: change_password(self, self.client)
        )
        self.addAction(
            self._account_menu.addAction(tr("Verrouiller ou changer d’utilisateur"), "Ctrl+L", self.lock)
        )

    def sign_in(self, login: str, password: str = "") -> None:
        def enter(desk: Desk) -> Standing:
            desk.sign_in(login, password)
            return desk.ask(Overview())

        self._sitting += 1
        self.client.run(
            self, enter, self._entered, self.sign_in_screen.refuse if not self._signed_in else None
        )

    def add_note(self, text: str) -> None:
        self.frame.insertWidget(1, holding(column(label(text, wrap=True), margin=7), "hint"))

    def resume(self) -> None:
        """Go on with the user whom the desk already knows."""
        self.client.run(self, lambda desk: desk.ask(Overview()), self._entered)

    def lock(self, notice: str = "") -> None:
        """The desk forgets the user; the pages keep what was typed, for the same user alone."""
        if not self._signed_in:
            return
        self._signed_in = False
        self.idle.timer.stop()
        self.client.run(self, lambda desk: desk.sign_out(), lambda _: None)
        self._hidden_dialogs = [dialog for dialog in self.findChildren(QDialog) if dialog.isVisible()]
        for dialog in self._hidden_dialogs:
            dialog.hide()
        self.status.clear()
        self._screens.setCurrentIndex(0)
        self.sign_in_screen.present(self.standing.user.login if self.standing else "", notice)
        self.displayed.emit()

    @property
    def user(self) -> User | None:
        return self.standing.user if self.standing and self._signed_in else None

    def refresh(self) -> None:
        if self._loading:
            self._outdated = True
        elif not self._timer.isActive():
            self._timer.start()

    def display(self, standing: Standing) -> None:
        before, self.standing = self.standing, standing
        self.header.display(standing)
        if self.workspace is None or not self.workspace.suits(standing):
            self._rebuild(standing)
        assert self.workspace
        self.workspace.set_standing(standing)
        if self.wanted_page:
            self.workspace.go_to(self.wanted_page)
            self.wanted_page = ""
        if before and before.user == standing.user:
            self._announce_news(before, standing)
        place = f" — {tr(standing.site.label)} {standing.branch}".rstrip() * (standing.site is not Site.MAIN)
        self.setWindowTitle(f"Parquet Station — {standing.rules.venue.short_name}{place}")
        self.displayed.emit()

    def closeEvent(self, event: QCloseEvent) -> None:
        self._timer.stop()
        self.idle.timer.stop()
        for dialog in self.findChildren(QDialog):
            dialog.done(QDialog.DialogCode.Rejected)
        self.closing.emit()
        self.client.stop()
        self.client.desk.close()
        super().closeEvent(event)
        self.closed.emit()

    def _entered(self, standing: Standing) -> None:
        same_user = self.standing is not None and self.standing.user == standing.user
        for dialog in self._hidden_dialogs:
            dialog.show() if same_user else dialog.deleteLater()
        self._hidden_dialogs = []
        self._signed_in = True
        self._sitting += 1
        self.sign_in_screen.password.set("")
        self.status.clear()
        self._screens.setCurrentIndex(1)
        self.display(standing)
        self.refresh()
        if standing.purpose is Purpose.REAL:
            self.idle.timer.start(standing.rules.venue.idle_minutes * 60_000)
        if standing.provisional_password and not same_user:
            change_password(self, self.client, provisional=True)

    def _rebuild(self, standing: Standing) -> None:
        if self.workspace:
            self.wanted_page = self.wanted_page or self.workspace.front().name
            self.frame.removeWidget(self.workspace)
            self.workspace.hide()
            self.workspace.deleteLater()
        elif standing.site is not Site.MAIN:
            self.wanted_page = self.wanted_page or ("box-forms" if standing.in_box else "box-notice")
        self.workspace = Workspace(self.client, standing)
        self.workspace.stale.connect(self.refresh)
        self.frame.addWidget(self.workspace, 1)
        self.workspace.show()  # now, or the header would fill the window for a moment
        self.workspace.tabs.setFocus()
        self.refresh()

    def _load(self) -> None:
        if not self._signed_in or self.workspace is None:
            return
        workspace, page = self.workspace, self.workspace.front()
        loader, user, sitting = page.loader(), page.standing.user, self._sitting

        def load(desk: Desk) -> tuple[Standing, list[Any]]:
            standing = desk.ask(Overview())
            return standing, [loader(desk, standing)] if standing.user == user else []

        def loaded(result: tuple[Standing, list[Any]]) -> None:
            self._finish_loading()
            if self._signed_in and sitting == self._sitting:
                self.display(result[0])
                if self.workspace is workspace and result[1]:
                    page.display(result[1][0])

        self._loading, self._outdated = True, False
        # Beside the commands, not before them: on a slow link an order must not wait for a refresh.
        self.client.run(self, load, loaded, partial(self._load_refused, sitting), slow=True)

    def _finish_loading(self) -> None:
        self._loading = False
        if self._outdated:
            self.refresh()

    def _load_refused(self, sitting: int, refusal: Refusal) -> None:
        self._finish_loading()
        if sitting != self._sitting or refusal.code in ("link_down", "link_lost"):
            return
        if refusal.code in ("account_closed", "signed_out", "station_closed"):
            self.lock(refusal.shown())
        else:
            self.client.report(refusal)

    def _announce_news(self, before: Standing, standing: Standing) -> None:
        """What happens on another page must still be seen."""
        notice, execution = standing.last_notice, standing.last_execution
        if notice and notice != before.last_notice and notice.author != standing.user.login:
            self._say(titled(tr("Avis n° {n}", n=notice.number), notice.text), "warning")
        elif execution and execution != before.last_execution:
            self._say(execution.text, "good")

    def _say(self, text: str, kind: str) -> None:
        if self._signed_in or kind == "error":
            say(self.status, text, kind)
