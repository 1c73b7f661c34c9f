"""Liquidity providers, and their presence at each fixing."""

from dataclasses import dataclass, replace

from station.exchange.powers.procedure import Procedure, check_offered
from station.exchange.powers.records import Presence
from station.exchange.records import Role
from station.exchange.requests import Actor, Query, members_of
from station.exchange.state import State
from station.market.securities import Security
from station.market.terms import Side


@dataclass(frozen=True)
class NameProvider(Procedure):
    """An empty `member` ends the mandate."""

    symbol: str
    member: str
    reason: str

    def article(self, state: State) -> str:
        return state.rules.article("floor.liquidity_providers")

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        check_offered(state, state.rules.floor.liquidity_providers)
        return ()

    def describe(self, state: State, by: Actor) -> str:
        state.security(self.symbol)
        if not self.member:
            return f"{self.symbol} n’a plus d’animateur"
        return f"{state.member(self.member).code} assure l’animation de {self.symbol}"

    def enact(self, state: State, by: Actor) -> None:
        state.put(replace(state.security(self.symbol), provider=self.member))


@dataclass(frozen=True)
class Presences(Query[tuple[Presence, ...]]):
    """Newest first."""

    def read(self, state: State, by: Actor) -> tuple[Presence, ...]:
        return tuple(state.find(Presence, newest=5000, member=members_of(state, by.user)))


def note_presence(state: State, security: Security) -> None:
    if not security.provider or state.is_halted(security):
        return
    book = state.order_book(security.symbol)
    buys, sells = (
        [order for order in book.queue(side) if order.member == security.provider] for side in Side
    )
    bid, offer = (
        max((o.limit for o in buys if o.limit), default=None),
        min((o.limit for o in sells if o.limit), default=None),
    )
    titles = [sum(order.quantity for order in orders) for orders in (buys, sells)]
    state.put(
        Presence(state.session.day, security.symbol, security.provider, titles[0], titles[1], bid, offer)
    )
