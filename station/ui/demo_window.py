"""The main window with the demo's guide."""

from station.demo.guide import Hint, hint_for
from station.demo.market import Demo
from station.exchange.desk import Desk, LocalDesk, Welcome
from station.exchange.overview import Standing
from station.exchange.records import SlipStatus
from station.exchange.slips import Slips
from station.market.refusal import Refusal
from station.printing import trade_papers
from station.printing.paper import Paper
from station.ui.dialogs.preview import PaperPreview
from station.ui.hint_bar import HintBar
from station.ui.main_window import Launcher, MainWindow


class DemoWindow(MainWindow):
    def __init__(self, demo: Demo, launcher: Launcher):
        super().__init__(LocalDesk(demo.exchange, "démonstration"), launcher)
        self.demo = demo
        self.hints = HintBar()
        self.frame.insertWidget(1, self.hints)
        self.hints.role_wanted.connect(self.sign_in)
        self.hints.show_wanted.connect(self._show_where)
        self.hints.shortcut_wanted.connect(self._take_shortcut)
        self._follow = False  # bring the next hint's page to the front
        self._slip_seen = False

    def greet(self, welcome: Welcome) -> None:
        super().greet(welcome)
        self.hints.offer(welcome.open_accounts)
        self.sign_in(self.demo.first_login)

    def display(self, standing: Standing) -> None:
        super().display(standing)

        def show(hint: Hint) -> None:
            self.hints.display(hint, standing.user)
            if self._follow:
                self._follow = False
                self._show_where()

        self.client.run(self, lambda _: hint_for(self.demo.cast.standing(), self._slip_seen), show)

    def _show_where(self) -> None:
        hint = self.hints.hint
        if hint and self.standing:
            self.wanted_page = hint.page
            if self.standing.user.role is hint.role:
                self.refresh()
            else:
                self.sign_in(next(user.login for user in self.accounts if user.role is hint.role))

    def _take_shortcut(self) -> None:
        hint = self.hints.hint
        if hint is None:
            return
        shortcut = hint.shortcut
        if shortcut is None:
            PaperPreview(self, self.client, self._a_slip)
            self._slip_seen = True
            self.refresh()
            return

        def done(_: object) -> None:
            self._follow = True
            self.refresh()

        def refused(refusal: Refusal) -> None:
            self.client.report(refusal)
            self.refresh()

        self.hints.shortcut.setEnabled(False)
        self.client.run(self, lambda _: shortcut(self.demo.cast), done, refused)

    def _a_slip(self, desk: Desk) -> list[Paper]:
        slips = desk.ask(Slips(self.demo.cast.standing().day))
        return [trade_papers.slip(desk, slip.number) for slip in slips if slip.status is not SlipStatus.VOID][
            :1
        ]
