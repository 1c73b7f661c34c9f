"""Two tabs hold all that lies off the day's main path."""

from station.exchange.overview import Standing
from station.exchange.requests import CENTRAL_SITES, OVERSEERS
from station.ui.panels.page import Pages
from station.ui.powers.alerts import AlertsPage
from station.ui.powers.defaults import DefaultsPage
from station.ui.powers.events import EventsPage
from station.ui.powers.journal import JournalPage
from station.ui.powers.measures import MeasuresPage
from station.ui.powers.providers import ProvidersPage
from station.ui.powers.requests import RequestsPage
from station.ui.powers.sanctions import SanctionsPage
from station.ui.powers.trades import TradesPage
from station.wording import tr


class DecisionsPage(Pages):
    name = "decisions"
    sites = CENTRAL_SITES
    kinds = (MeasuresPage, TradesPage, RequestsPage, EventsPage, DefaultsPage, SanctionsPage)

    def caption(self) -> str:
        return tr("Décisions") if self.oversees else tr("Démarches")


class SurveillancePage(Pages):
    name = "surveillance"
    kinds = (AlertsPage, ProvidersPage, JournalPage)

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.user.role in OVERSEERS

    def caption(self) -> str:
        return tr("Surveillance")
