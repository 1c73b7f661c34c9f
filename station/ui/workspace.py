"""The pages that a role sees."""

from functools import partial
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QTabBar

from station.exchange.overview import Standing
from station.exchange.requests import OVERSEERS
from station.market.terms import Side
from station.ui.box.page import BoxPage
from station.ui.client import Client
from station.ui.panels.archives import ArchivesPage
from station.ui.panels.blocks import BlocksPage
from station.ui.panels.fixing import FixingPage
from station.ui.panels.market import MarketPage
from station.ui.panels.messages import MessagesPage
from station.ui.panels.page import Page, Pages
from station.ui.panels.people import MembersPage, UsersPage
from station.ui.panels.securities import SecuritiesPage
from station.ui.panels.settings import HolidaysPage, RulebookPage
from station.ui.panels.sheets import SheetsPage
from station.ui.panels.slips import SlipsPage
from station.ui.panels.stations import StationsPage
from station.ui.powers.off_market import OffMarketPage
from station.ui.powers.pages import DecisionsPage, SurveillancePage
from station.ui.widgets.basics import shortcut
from station.wording import tr


class ListsPage(Pages):
    name = "lists"
    kinds = (SecuritiesPage, MembersPage, UsersPage, HolidaysPage, RulebookPage, StationsPage)

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.user.role in OVERSEERS

    def caption(self) -> str:
        return tr("Listes")


class Workspace(Pages):
    name = "workspace"
    main_path = (MarketPage, SheetsPage, FixingPage, BlocksPage, SlipsPage)  # in the order of the day
    kinds = (
        *main_path,
        MessagesPage,
        ArchivesPage,
        OffMarketPage,
        DecisionsPage,
        SurveillancePage,
        BoxPage,
        ListsPage,
    )

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        shortcut(self, "F1", lambda: self._start_order(Side.BUY), anywhere=True)
        shortcut(self, "F2", lambda: self._start_order(Side.SELL), anywhere=True)
        shortcut(self, "Ctrl+PgDown", lambda: self.turn(1), anywhere=True)
        shortcut(self, "Ctrl+PgUp", lambda: self.turn(-1), anywhere=True)
        for position, page in enumerate(self.pages[:9], 1):
            shortcut(self, f"Ctrl+{position}", partial(self._bring, page), anywhere=True)
            self.tabs.setTabToolTip(position - 1, f"Ctrl+{position}")
        self._set_main_path_apart()

    def showEvent(self, event: QShowEvent) -> None:
        """After a lock, typing goes on where it stopped. Qt would give the focus to the header's first button."""
        super().showEvent(event)
        if not event.spontaneous():
            QTimer.singleShot(0, self, lambda: (self.focusWidget() or self.tabs).setFocus())

    def suits(self, standing: Standing) -> bool:
        """Pages are built for one user under one rulebook."""
        same = (standing.user, standing.rulebook) == (self.standing.user, self.standing.rulebook)
        return same and self.offered(standing) == [type(page) for page in self.pages]

    def _set_main_path_apart(self) -> None:
        steps = sum(isinstance(page, self.main_path) for page in self.pages)
        if steps:
            rule = QFrame()
            rule.setObjectName("divider")
            rule.setFixedSize(20, 18)
            self.tabs.tabBar().setTabButton(steps, QTabBar.ButtonPosition.LeftSide, rule)

    def _bring(self, page: Page[Any]) -> None:
        self.go_to(page.name)
        self.front().take_focus()

    def _start_order(self, side: Side) -> None:
        market = self.go_to(MarketPage.name)
        if isinstance(market, MarketPage):
            market.start_order(side)
