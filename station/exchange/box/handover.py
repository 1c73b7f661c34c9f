"""What a spare site hands back to the main book: each of its closed box sessions, whole."""

from dataclasses import dataclass

from station.exchange.box.envelope import Contents, seal
from station.exchange.box.records import BoxNotice, BranchReturn, Form, Told
from station.exchange.records import FixingRecord, Message, Session, Site, Topic, Trade
from station.exchange.requests import OFFICIALS, Actor, Query
from station.exchange.state import State
from station.market.orders import Order
from station.market.refusal import Refusal


@dataclass(frozen=True)
class HeldSession:
    session: Session
    notice: BoxNotice
    told: tuple[Told, ...]
    forms: tuple[Form, ...]
    branches: tuple[BranchReturn, ...]
    orders: tuple[Order, ...]
    fixings: tuple[FixingRecord, ...]
    trades: tuple[Trade, ...]
    notices: tuple[Message, ...]


@dataclass(frozen=True)
class Handover:
    """`known` holds the kit's resting orders, so that one renumbered since can still be found by its id."""

    outpost: str
    rulebook: str
    sessions: tuple[HeldSession, ...]
    known: tuple[Order, ...]
    suspended: tuple[str, ...]


@dataclass(frozen=True)
class HandoverFile(Query[str]):
    roles = OFFICIALS

    def read(self, state: State, by: Actor) -> str:
        if state.market.site is not Site.SPARE:
            raise Refusal(
                "wrong_site", "Cette opération ne se fait pas sur ce poste ({site}).", site=state.market.site
            )
        notices = state.find(BoxNotice)
        if state.open_session or not notices:
            raise Refusal("session_open", "Tenez et clôturez d’abord la séance par boîte.")
        sessions = tuple(_held(state, notice) for notice in notices)
        presented = [order.presents for held in sessions for order in held.orders if order.presents]
        handover = Handover(
            state.market.outpost,
            state.rules.text,
            sessions,
            tuple(state.find(Order, form=0, number=presented)),
            tuple(security.symbol for security in state.securities() if security.suspended),
        )
        return seal(Contents.HANDOVER, handover, state.market, "")


def _held(state: State, notice: BoxNotice) -> HeldSession:
    day = notice.day
    return HeldSession(
        state.find(Session, day=day)[0],
        notice,
        tuple(state.find(Told, day=day)),
        tuple(state.find(Form, day=day)),
        tuple(state.find(BranchReturn, day=day)),
        tuple(state.find(Order, ended=day, form__not=0)),
        tuple(state.find(FixingRecord, day=day)),
        tuple(state.find(Trade, day=day)),
        tuple(state.find(Message, day=day, topic=Topic.NOTICE)),
    )
