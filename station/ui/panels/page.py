"""What every page of the window has in common."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTableView, QTabWidget, QWidget

from station.exchange.desk import Desk
from station.exchange.overview import Standing
from station.exchange.records import Role, Site
from station.exchange.requests import FOR_MEMBERS, OVERSEERS, Receipt
from station.printing.notice_papers import notice_numbered
from station.printing.paper import Papers
from station.ui.client import Client
from station.ui.dialogs.preview import PaperPreview
from station.ui.widgets.basics import column
from station.ui.widgets.scroller import Scroller
from station.ui.widgets.tab_order import tab_stops, tab_through_bars

Data = TypeVar("Data")
Loader = Callable[[Desk, Standing], Data]


class Page(QWidget, Generic[Data]):
    """Only the page in front is refreshed: `loader` runs off the Qt thread, and `display` shows what it returned."""

    name: str
    sites = frozenset({Site.MAIN})
    stale = Signal()  # what the page wants to load has changed

    def __init__(self, client: Client, standing: Standing):
        super().__init__()
        self.setObjectName(self.name)
        self.client, self.standing = client, standing
        self.is_official = standing.user.role is Role.OFFICIAL
        self.oversees = standing.user.role in OVERSEERS
        self.for_members = standing.user.role in FOR_MEMBERS

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return True

    def caption(self) -> str:
        """The tab's text."""
        raise NotImplementedError

    def awaiting(self) -> int:
        """How many things wait here for this user."""
        return 0

    def loader(self) -> Loader[Data]:
        raise NotImplementedError

    def display(self, data: Data) -> None:
        raise NotImplementedError

    def front(self) -> "Page[Any]":
        return self

    def take_focus(self) -> None:
        """The keyboard lands on the page's first table."""
        stops = [stop for stop in tab_stops(self) if stop.isVisible() and stop.isEnabled()]
        if stops:
            next((stop for stop in stops if isinstance(stop, QTableView)), stops[0]).setFocus()

    def set_standing(self, standing: Standing) -> None:
        self.standing = standing

    def preview(self, papers: Papers) -> None:
        PaperPreview(self, self.client, papers)

    def preview_notice(self, receipt: Receipt) -> None:
        """Offer to print the official notice that a command has just published."""
        self.preview(lambda desk: [notice_numbered(desk, receipt.subject)])


class Pages(Page[None]):
    """A page of tabs, each itself a page."""

    kinds: tuple[type[Page[Any]], ...]

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self.tabs = QTabWidget()
        # From the top down: each change of parent styles all the children again, which is slow.
        self.setLayout(column(self.tabs))
        self.tabs.setDocumentMode(True)
        self.tabs.setTabBarAutoHide(True)
        self.tabs.tabBar().setDrawBase(False)
        self.tabs.tabBar().setExpanding(False)
        self.pages = [kind(client, standing) for kind in self.offered(standing)]
        for page in self.pages:
            if isinstance(page, Pages):
                self.tabs.addTab(page, page.caption())
            else:
                scroller = Scroller()
                self.tabs.addTab(scroller, page.caption())
                scroller.setWidget(page)
                # Only now: in a page on its own the order is a ring, which Qt takes to be right already.
                tab_through_bars(page)
            page.stale.connect(self.stale)
        self.tabs.currentChanged.connect(self.stale)

    @classmethod
    def offered(cls, standing: Standing) -> list[type[Page[Any]]]:
        return [kind for kind in cls.kinds if standing.site in kind.sites and kind.wanted(standing)]

    def front(self) -> Page[Any]:
        return self.pages[self.tabs.currentIndex()].front()

    def awaiting(self) -> int:
        return sum(page.awaiting() for page in self.pages)

    def set_standing(self, standing: Standing) -> None:
        super().set_standing(standing)
        for position, page in enumerate(self.pages):
            page.set_standing(standing)
            awaiting = page.awaiting()
            self.tabs.setTabText(position, page.caption() + f"  ● {awaiting:d}" * bool(awaiting))

    def go_to(self, name: str) -> Page[Any] | None:
        """Bring a page to the front, however deep it is."""
        for page in self.pages:
            found = page if page.name == name else page.go_to(name) if isinstance(page, Pages) else None
            if found:
                self.tabs.setCurrentIndex(self.pages.index(page))
                return found
        return None

    def leaves(self) -> list[Page[Any]]:
        return [
            leaf for page in self.pages for leaf in (page.leaves() if isinstance(page, Pages) else [page])
        ]

    def turn(self, pages: int) -> None:
        leaves = self.leaves()
        self.go_to(leaves[(leaves.index(self.front()) + pages) % len(leaves)].name)
        self.front().take_focus()
