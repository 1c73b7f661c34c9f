"""The stations on the link: who is connected, and whose access is closed (dsx 2.1.4)."""

from dataclasses import dataclass

from station.exchange.checks import clean_text, reason_given
from station.exchange.messages import OVERSEERS_ONLY, publish_notice
from station.exchange.records import Connected, StationAccess
from station.exchange.requests import OFFICIALS, OVERSEERS, Actor, Command, Query, Receipt
from station.exchange.state import State
from station.market.refusal import Refusal


@dataclass(frozen=True)
class SetStationAccess(Command):
    """It bears on the machine. Its user's account stays open, so that they can move to a spare station."""

    roles = OFFICIALS
    key: str
    name: str
    closed: bool
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        name, reason = clean_text(self.name, "name", 64, required=True), reason_given(self.reason)
        state.put(StationAccess(clean_text(self.key, "key", 64, required=True), name, self.closed, reason))
        text = (
            f"L’accès de la station « {name} » est {'fermé' if self.closed else 'rouvert'}. Motif : {reason}"
        )
        # A station's name may tell whose it is, so the notice is for those who oversee.
        return publish_notice(state, by, text, state.rules.article("floor.member_systems"), OVERSEERS_ONLY)


@dataclass(frozen=True)
class StationsView:
    connected: tuple[Connected, ...]
    closed: tuple[StationAccess, ...]


@dataclass(frozen=True)
class Stations(Query[StationsView]):
    roles = OVERSEERS

    def read(self, state: State, by: Actor) -> StationsView:
        return StationsView(tuple(state.connected.values()), tuple(state.find(StationAccess, closed=True)))


def check_station_admitted(state: State, key: str, own_system: bool) -> None:
    if own_system and not state.rules.floor.member_systems:
        raise Refusal(
            "member_systems_barred",
            "Ce marché n’admet pas les systèmes des membres.",
            article=state.rules.article("floor.member_systems"),
        )
    access = state.all(StationAccess).get(key)
    if access and access.closed:
        raise Refusal(
            "station_closed",
            "Un officiel a fermé l’accès de cette station. Utilisez un poste de secours.",
            article=state.rules.article("floor.member_systems"),
        )
