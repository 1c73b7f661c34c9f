"""Suspending a security, and letting it trade again."""

from dataclasses import dataclass, replace

from station.exchange.checks import allows, reason_given
from station.exchange.messages import publish_notice
from station.exchange.requests import CENTRAL_SITES, OFFICIALS, Actor, Command, Receipt
from station.exchange.state import State
from station.market.outcome import Status
from station.market.refusal import Refusal
from station.market.terms import Activity


@dataclass(frozen=True)
class Suspend(Command):
    roles = OFFICIALS
    sites = CENTRAL_SITES
    symbol: str
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        security, article = state.security(self.symbol), state.rules.articles.suspension
        if security.suspended:
            raise Refusal(
                "already_suspended", "{symbol} est déjà suspendue.", article=article, symbol=self.symbol
            )
        state.put(replace(security, suspended=True))
        text = f"La cotation de {self.symbol} est suspendue. Motif : {reason_given(self.reason)}"
        return publish_notice(state, by, text, article)


@dataclass(frozen=True)
class Resume(Command):
    roles = OFFICIALS
    sites = CENTRAL_SITES
    symbol: str
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        security, article = state.security(self.symbol), state.rules.articles.suspension
        if not security.suspended:
            raise Refusal(
                "not_suspended", "{symbol} n’est pas suspendue.", article=article, symbol=self.symbol
            )
        security = replace(security, suspended=False)
        state.put(security)
        text = f"La cotation de {self.symbol} reprend"
        trades_at_once = allows(state, Activity.CONTINUOUS) or allows(state, Activity.LAST_PRICE)
        if trades_at_once and state.theoretical(security).status is not Status.NOT_QUOTED:
            # It missed a fixing, and only a fixing can price orders that already cross.
            state.put(replace(state.quote(security), reserved=True))
            text += " par un fixing"
        return publish_notice(state, by, f"{text}. Motif : {reason_given(self.reason)}", article)
