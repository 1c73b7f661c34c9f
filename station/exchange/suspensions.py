"""Measures on a security: suspending, deferring, freezing, barring entry, setting its price aside."""

from dataclasses import dataclass, replace
from datetime import datetime

from station.exchange.acceptance import reserve_if_crossed
from station.exchange.checks import reason_given
from station.exchange.messages import publish_notice
from station.exchange.powers.procedure import Power
from station.exchange.records import Role
from station.exchange.requests import CENTRAL_SITES, OFFICIALS, OVERSEERS, Actor, Command, Receipt
from station.exchange.state import State
from station.market.numbers import moment
from station.market.refusal import Refusal
from station.market.securities import Measure, Security
from station.market.terms import Activity, MeasureKind


@dataclass(frozen=True)
class Suspend(Power):
    """`secondary` names those of the security's secondary lines that the measure also covers."""

    roles = OVERSEERS
    sites = CENTRAL_SITES
    symbol: str
    reason: str
    kind: MeasureKind = MeasureKind.SUSPENSION
    until: datetime | None = None
    secondary: tuple[str, ...] = ()

    @property
    def power(self) -> str:
        return self.kind.value

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        if by.user.role is Role.OFFICIAL:
            return super().awaits(state, by)
        if self.kind is not MeasureKind.SUSPENSION or not state.rules.powers.supervisor_suspends:
            raise Refusal(
                "forbidden",
                "Cette opération n’est pas ouverte au rôle « {role} ».",
                article=self.article(state),
                role=by.user.role,
            )
        return ()

    def describe(self, state: State, by: Actor) -> str:
        if state.security(self.symbol).under(self.kind):
            raise Refusal(
                "already_suspended",
                "{symbol} fait déjà l’objet de cette mesure.",
                article=self.article(state),
                symbol=self.symbol,
            )
        for symbol in self.secondary:
            extends = state.rules.powers.secondary_lines and self.kind is not MeasureKind.PRICE_ASIDE
            if not extends or state.security(symbol).parent != self.symbol:
                raise Refusal(
                    "not_secondary",
                    "{symbol} n’est pas une ligne secondaire que cette mesure puisse viser.",
                    article=state.rules.article("powers.secondary_lines"),
                    symbol=symbol,
                )
        symbols = ", ".join((self.symbol, *self.secondary))
        if self.kind is MeasureKind.PRICE_ASIDE:
            if not any(
                Activity.FIXING in phase.allows
                for phase in state.phases[state.session.phase + state.session.fixed :]
            ):
                raise Refusal(
                    "already_fixed",
                    "Le fixing est déjà publié : un cours publié ne peut être qu’annulé.",
                    article=self.article(state),
                )
            return f"Le cours de {symbols} est écarté du prochain fixing"
        if self.until and self.until <= by.now:
            raise Refusal("until_past", "Ce terme est déjà passé.", field="until")
        term = (
            f"jusqu’au {moment(self.until.astimezone(by.now.tzinfo))[:-3]}"
            if self.until
            else "jusqu’à nouvel avis"
        )
        return f"{self.kind.label} sur {symbols}, {term}"

    def enact(self, state: State, by: Actor) -> None:
        for security in map(state.security, (self.symbol, *self.secondary)):
            state.put(
                replace(security, measures=(*_without(security, self.kind), Measure(self.kind, self.until)))
            )


@dataclass(frozen=True)
class Resume(Command):
    """It lifts the same measure on the secondary lines too, unless a line has a term of its own."""

    roles = OFFICIALS
    sites = CENTRAL_SITES
    symbol: str
    reason: str
    kind: MeasureKind = MeasureKind.SUSPENSION

    def apply(self, state: State, by: Actor) -> Receipt:
        reason = reason_given(self.reason)
        if not state.security(self.symbol).under(self.kind):
            article = state.rules.article(f"powers.{self.kind}")
            raise Refusal(
                "not_suspended",
                "{symbol} ne fait pas l’objet de cette mesure.",
                article=article,
                symbol=self.symbol,
            )
        measure = next(found for found in state.security(self.symbol).measures if found.kind is self.kind)
        lines = [
            s for s in state.securities() if self.symbol in (s.symbol, s.parent) and measure in s.measures
        ]
        return _lift(state, by, lines, self.kind, f"Motif : {reason}")


@dataclass(frozen=True)
class LiftExpired(Command):
    """Recorded by the exchange itself, when a measure's time is up."""

    roles = frozenset()

    def apply(self, state: State, by: Actor) -> Receipt:
        lifted = [
            _lift(state, by, [state.security(symbol)], kind, "Son terme est échu.")
            for symbol, kind in expired_measures(state, by.now)
        ]
        return Receipt(" ".join(receipt.text for receipt in lifted))


def expired_measures(state: State, now: datetime) -> list[tuple[str, MeasureKind]]:
    securities = state.all(Security).values()
    return [
        (s.symbol, m.kind) for s in securities for m in s.measures if m.until and m.until <= now and s.listed
    ]


def _without(security: Security, kind: MeasureKind) -> tuple[Measure, ...]:
    return tuple(measure for measure in security.measures if measure.kind is not kind)


def _lift(state: State, by: Actor, securities: list[Security], kind: MeasureKind, why: str) -> Receipt:
    text = f"{kind.label} sur {', '.join(security.symbol for security in securities)} : la mesure est levée."
    for security in (replace(found, measures=_without(found, kind)) for found in securities):
        state.put(security)
        if reserve_if_crossed(state, security):
            text += f" {security.symbol} reprend par un fixing."
    return publish_notice(state, by, f"{text} {why}", state.rules.article(f"powers.{kind}"))
