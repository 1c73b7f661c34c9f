"""Powers over sessions: suspending one, calling it off, moving it, adding one."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import reason_given
from station.exchange.messages import publish_notice
from station.exchange.powers.procedure import Power
from station.exchange.powers.records import Event, SessionChange
from station.exchange.requests import OFFICIALS, Actor, Command, Receipt
from station.exchange.sessions import check_session_day, enter_phase
from station.exchange.state import State
from station.market.calendar import ONE_DAY
from station.market.numbers import day
from station.market.refusal import Refusal


@dataclass(frozen=True)
class SuspendSession(Power):
    """`for_good` gives up the phases left: the session goes to its slips, and can then be closed."""

    power = "suspend_session"
    reason: str
    for_good: bool = False

    def describe(self, state: State, by: Actor) -> str:
        session = state.session
        if (session.suspended and not self.for_good) or session.phase + 1 == len(state.phases):
            raise Refusal(
                "already_suspended",
                "Il n’y a plus de négociation à suspendre dans cette séance.",
                article=self.article(state),
            )
        return f"La séance du {day(session.day)} est suspendue {'jusqu’à sa clôture' if self.for_good else 'jusqu’à nouvel avis'}"

    def enact(self, state: State, by: Actor) -> None:
        state.put(replace(state.session, suspended=not self.for_good))
        if self.for_good:
            state.put(*(replace(order, aside=False) for order in state.open_orders(aside=True)))
            enter_phase(state, by, len(state.phases) - 1)


@dataclass(frozen=True)
class ResumeSession(Command):
    roles = OFFICIALS
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        session, article = state.session, state.rules.article("powers.suspend_session")
        if not session.suspended:
            raise Refusal("not_suspended", "La séance n’est pas suspendue.", article=article)
        state.put(replace(session, suspended=False))
        text = f"La séance du {day(session.day)} reprend en phase « {state.phase.name} ». Motif : {reason_given(self.reason)}"
        return publish_notice(state, by, text, article)


@dataclass(frozen=True)
class CallOffSessions(Power):
    power = "suspend_session"
    first: date
    last: date
    reason: str

    def describe(self, state: State, by: Actor) -> str:
        _check_coming(state, self.first, "first")
        if not 0 <= (self.last - self.first).days <= 366:
            raise Refusal("bad_period", "La dernière date suit la première, d’un an au plus.", field="last")
        return f"Aucune séance ne se tient du {day(self.first)} au {day(self.last)} inclus"

    def enact(self, state: State, by: Actor) -> None:
        state.put(
            *(
                SessionChange(self.first + n * ONE_DAY, False)
                for n in range((self.last - self.first).days + 1)
            )
        )


@dataclass(frozen=True)
class MoveSession(Power):
    power = "move_session"
    day: date
    to: date
    reason: str

    def describe(self, state: State, by: Actor) -> str:
        check_session_day(state, self.day)
        _check_free(state, by, self.to, "to")
        return f"La séance du {day(self.day)} est {'avancée' if self.to < self.day else 'différée'} au {day(self.to)}"

    def enact(self, state: State, by: Actor) -> None:
        moved = state.all(SessionChange).get(self.day, SessionChange(self.day, True))
        state.put(SessionChange(self.day, False), replace(moved, day=self.to))


@dataclass(frozen=True)
class AddSession(Power):
    power = "add_session"
    day: date
    reason: str
    only: tuple[str, ...] = ()

    def describe(self, state: State, by: Actor) -> str:
        _check_free(state, by, self.day, "day")
        symbols = ", ".join(state.security(symbol).symbol for symbol in self.only)
        return f"Une séance extraordinaire se tient le {day(self.day)}" + f", limitée à {symbols}" * bool(
            symbols
        )

    def enact(self, state: State, by: Actor) -> None:
        state.put(SessionChange(self.day, True, self.only))


def _check_coming(state: State, wanted: date, field: str) -> None:
    latest = state.latest_session
    if latest and wanted <= latest.day:
        raise Refusal(
            "day_past",
            "La dernière séance est celle du {last}. Choisissez une date ultérieure.",
            field=field,
            last=day(latest.day),
        )


def _check_free(state: State, by: Actor, wanted: date, field: str) -> None:
    _check_coming(state, wanted, field)
    if not 0 <= (wanted - by.now.date()).days <= 366:  # the notice comes first (brvm 2516)
        raise Refusal("bad_period", "Choisissez une date à venir, à un an au plus.", field=field)
    if state.calendar.is_session_day(wanted):
        raise Refusal(
            "already_a_session", "Le {day} est déjà un jour de séance.", field=field, day=day(wanted)
        )
    if event := state.one(Event, applied__from=wanted, ex_date__from=wanted + ONE_DAY):
        raise Refusal(
            "event_applied",
            "{symbol} est déjà ajustée pour le {day} : aucune séance ne peut précéder cette date.",
            field=field,
            symbol=event.symbol,
            day=day(event.ex_date),
        )
