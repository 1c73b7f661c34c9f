"""The box session's page: its steps in order, one tab each."""

from station.exchange.overview import Standing
from station.exchange.records import Site
from station.ui.box.forms import FormsPage
from station.ui.box.notice import NoticePage
from station.ui.box.readiness import ReadinessPage
from station.ui.box.reports import ReportsPage
from station.ui.box.resumption import ResumptionPage
from station.ui.panels.page import Pages
from station.wording import tr


class BoxPage(Pages):
    name = "box"
    kinds = (ReadinessPage, NoticePage, FormsPage, ReportsPage, ResumptionPage)
    sites = frozenset(Site)

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.rules.box.offered

    def caption(self) -> str:
        return tr("Boîte")
