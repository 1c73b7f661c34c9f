"""Who is connected to the central site, and closing a station's access."""

from dataclasses import dataclass

from PySide6.QtCore import QTimer

from station.exchange.overview import Standing
from station.exchange.stations import SetStationAccess, Stations, StationsView
from station.market.numbers import moment
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import ask_reason
from station.ui.panels.page import Loader, Page
from station.ui.widgets.basics import button, column
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


@dataclass(frozen=True)
class _Line:
    key: str
    name: str
    state: str
    closed: bool
    address: str = ""
    login: str = ""
    since: str = ""


class StationsPage(Page[StationsView]):
    name = "stations"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self.toggle = button("", self._toggle)
        columns: list[Column[_Line]] = [
            Column(tr("Station"), lambda line: line.name, 160, bold=True),
            Column(tr("Adresse"), lambda line: line.address, 120),
            Column(tr("Utilisateur"), lambda line: line.login, 140),
            Column(tr("Depuis"), lambda line: line.since, 140),
            Column(
                tr("État"),
                lambda line: line.state,
                320,
                colour=lambda line: theme.SELL if line.closed else theme.GOOD,
            ),
        ]
        empty = tr("Aucune station n’est connectée. Le menu « Livre » ouvre ce poste aux autres stations.")
        self.table = Table(
            client,
            "stations",
            columns,
            empty,
            tr("Stations"),
            lambda line: (line.key, line.since, line.login),
            [self.toggle] * self.is_official,
        )
        self.table.selection_changed.connect(self._on_selection)
        self.setLayout(column(self.table, margin=8))
        comings_and_goings = QTimer(
            self, interval=2000
        )  # they write nothing in the book, so nothing announces them
        comings_and_goings.timeout.connect(lambda: self.stale.emit() if self.isVisible() else None)
        comings_and_goings.start()

    def caption(self) -> str:
        return tr("Stations")

    def loader(self) -> Loader[StationsView]:
        return lambda desk, standing: desk.ask(Stations())

    def display(self, data: StationsView) -> None:
        zone, closed = self.standing.rules.venue.time_zone, {access.key for access in data.closed}
        lines = [
            _Line(
                c.key,
                c.name,
                tr("Système d’un membre") if c.own_system else tr("Connectée"),
                False,
                c.address,
                c.login,
                moment(c.since.astimezone(zone)),
            )
            for c in data.connected
            if c.key not in closed
        ]
        lines += [
            _Line(access.key, access.name, tr("Accès fermé : {reason}", reason=access.reason), True)
            for access in data.closed
        ]
        self.table.show_rows(lines, select_first=True)

    def _on_selection(self) -> None:
        line = self.table.current
        self.toggle.setEnabled(line is not None)
        self.toggle.setText(tr("Rouvrir l’accès…") if line and line.closed else tr("Fermer l’accès…"))

    def _toggle(self) -> None:
        if line := self.table.current:
            text = (
                ""
                if line.closed
                else tr(
                    "La station est coupée aussitôt. Son utilisateur peut passer à un poste de secours ; pour l’en empêcher, désactivez aussi son compte."
                )
            )
            ask_reason(
                self,
                self.client,
                line.name,
                text,
                tr("Confirmer"),
                lambda reason: SetStationAccess(line.key, line.name, not line.closed, reason),
            )
