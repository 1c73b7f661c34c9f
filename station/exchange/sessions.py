"""A session from its opening, through its phases, to its close."""

from collections import Counter
from dataclasses import dataclass, replace
from datetime import date, timedelta

from station.compact import altered
from station.exchange.acceptance import reserve_if_crossed
from station.exchange.blocks import lapse_declarations
from station.exchange.box.forms import check_all_forms_in
from station.exchange.checks import check_between_sessions, check_session_runs
from station.exchange.messages import publish_notice, tell
from station.exchange.powers.events import apply_due_events
from station.exchange.powers.order_procedures import introduce_grouped_orders
from station.exchange.powers.records import SessionChange
from station.exchange.records import Session, Topic
from station.exchange.requests import CENTRAL_SITES, OFFICIALS, Actor, Command, Query, Receipt
from station.exchange.sheets import check_all_approved
from station.exchange.slips import check_all_validated, issue_due_slips
from station.exchange.state import State
from station.exchange.statistics import keep_closing_book
from station.market.calendar import ONE_DAY
from station.market.numbers import count, day, percent
from station.market.orders import OrderStatus
from station.market.refusal import Refusal
from station.market.securities import after_close, band_of
from station.market.terms import Activity

LONGEST_EXTENSION = 240


@dataclass(frozen=True)
class OpenSession(Command):
    """Sessions skipped since the last one are not held."""

    roles = OFFICIALS
    day: date

    def apply(self, state: State, by: Actor) -> Receipt:
        check_between_sessions(state)
        check_session_day(state, self.day)
        begin_session(state, by, self.day)
        return Receipt(f"Séance du {day(self.day)} ouverte. {enter_phase(state, by, 0)}")


@dataclass(frozen=True)
class NextPhase(Command):
    """`leaving` is the phase that the official saw, so that two clicks never skip one."""

    roles = OFFICIALS
    sites = CENTRAL_SITES
    leaving: int

    def apply(self, state: State, by: Actor) -> Receipt:
        session = state.session
        if self.leaving != session.phase:
            raise Refusal("phase_changed", "La séance est déjà en phase « {phase} ».", phase=state.phase.name)
        if session.phase + 1 == len(state.phases):
            raise Refusal(
                "last_phase", "C’est la dernière phase. Clôturez la séance.", article=state.phase.article
            )
        check_session_runs(state)
        _check_fixing_done(state)
        if Activity.FIXING in state.phases[session.phase + 1].allows:
            check_all_approved(state)
            check_all_forms_in(state)
        return Receipt(enter_phase(state, by, session.phase + 1))


@dataclass(frozen=True)
class ExtendPhase(Command):
    roles = OFFICIALS
    sites = CENTRAL_SITES
    minutes: int

    def apply(self, state: State, by: Actor) -> Receipt:
        session = state.session
        if not 1 <= self.minutes <= LONGEST_EXTENSION:
            raise Refusal(
                "bad_extension",
                "Prolongez de 1 à {longest} minutes.",
                field="minutes",
                longest=LONGEST_EXTENSION,
            )
        ends = max(session.phase_ends, by.now) + timedelta(minutes=self.minutes)
        state.put(replace(session, phase_ends=ends))
        text = f"Phase « {state.phase.name} » prolongée jusqu’à {ends:%H:%M}."
        tell(state, by, Topic.SESSION, "", text, state.phase.article)
        return Receipt(text)


@dataclass(frozen=True)
class CloseSession(Command):
    roles = OFFICIALS
    sites = CENTRAL_SITES
    backed_up = True

    def apply(self, state: State, by: Actor) -> Receipt:
        session = state.session
        if session.phase + 1 < len(state.phases):
            raise Refusal(
                "phases_left",
                "La séance doit d’abord passer par la phase « {phase} ».",
                article=state.phase.article,
                phase=state.phases[session.phase + 1].name,
            )
        check_session_runs(state)
        _check_fixing_done(state)
        check_all_validated(state)
        return Receipt(end_session(state, by))


@dataclass(frozen=True)
class Sessions(Query[tuple[Session, ...]]):
    """Every session, newest first."""

    def read(self, state: State, by: Actor) -> tuple[Session, ...]:
        return tuple(reversed(state.find(Session)))


def begin_session(state: State, by: Actor, wanted: date) -> None:
    change = state.all(SessionChange).get(wanted)
    settles = state.calendar.settlement(wanted)
    state.put(
        Session(
            wanted, state.rulebook_version, settles, by.now, 0, by.now, only=change.only if change else ()
        )
    )
    lapse_orders(state, by, wanted)
    apply_due_events(state, by, wanted)
    state.put(*map(state.quote, state.securities()))


def end_session(state: State, by: Actor) -> str:
    session = state.session
    lapse_declarations(state, by)
    _move_references(state, by)
    following = state.calendar.session_after(session.day)
    lapsed = lapse_orders(state, by, following)
    keep_closing_book(state)
    apply_due_events(state, by, following)
    text = f"Séance du {day(session.day)} close : {count(lapsed)} ordre(s) échu(s). Prochaine séance le {day(following)}."
    tell(state, by, Topic.SESSION, "", text, state.phase.article)
    state.put(replace(session, closed=by.now))
    return text


def next_session_day(state: State, today: date) -> date:
    latest = state.latest_session
    return state.calendar.session_after(max(today - ONE_DAY, latest.day if latest else date.min))


def check_session_day(state: State, wanted: date) -> None:
    latest, article = state.latest_session, state.rules.article("calendar.session_days")
    if not 1900 < wanted.year < 2200:
        raise Refusal(
            "not_a_date", "« {text} » n’est pas une date. Écrivez jj/mm/aaaa.", field="day", text=wanted
        )
    if latest and wanted <= latest.day:
        raise Refusal(
            "day_past",
            "La dernière séance est celle du {last}. Choisissez une date ultérieure.",
            article=article,
            field="day",
            last=day(latest.day),
        )
    if not state.calendar.is_session_day(wanted):
        raise Refusal(
            "not_a_session_day",
            "Le {day} n’est pas un jour de séance. Le suivant est le {following}.",
            article=article,
            field="day",
            day=day(wanted),
            following=day(state.calendar.session_after(wanted)),
        )


def lapse_orders(state: State, by: Actor, before: date) -> int:
    """End the orders that are no longer valid on the day `before`."""
    orders = state.open_orders(expires__to=before - ONE_DAY)
    state.put(*(altered(order, status=OrderStatus.LAPSED, ended=state.session.day) for order in orders))
    for member, lapsed in sorted(Counter(order.member for order in orders).items()):
        text = f"Ordres échus, sortis du carnet : {count(lapsed)}."
        tell(state, by, Topic.ORDER, member, text, state.rules.article("orders.default_validity"))
    return len(orders)


def enter_phase(state: State, by: Actor, index: int) -> str:
    phase = state.phases[index]
    ends = by.now + timedelta(minutes=phase.minutes)
    state.put(replace(state.session, phase=index, phase_ends=ends, fixed=False))
    text = f"Phase « {phase.name} » jusqu’à {ends:%H:%M}."
    tell(state, by, Topic.SESSION, "", text, phase.article)
    issue_due_slips(state, by)
    for security in state.securities():
        reserve_if_crossed(state, security)
    if Activity.ENTER in phase.allows:
        introduce_grouped_orders(state, by)
    return text


def _check_fixing_done(state: State) -> None:
    if Activity.FIXING in state.phase.allows and not state.session.fixed:
        raise Refusal("fixing_due", "Publiez d’abord le fixing.", article=state.phase.article)


def _move_references(state: State, by: Actor) -> None:
    rules = state.rules
    for security in (
        found for found in state.securities() if state.in_session(found) and not state.matured(found)
    ):
        quote = state.quote(security)
        may_widen = rules.widening.after_sessions and not quote.trades
        resting = state.open_orders(symbol=security.symbol) if may_widen else []
        limits = [order.limit for order in resting if order.limit is not None]
        after = after_close(
            replace(security, reference=quote.next_reference), rules, bool(quote.trades), limits
        )
        if after != security:
            state.put(after)
        if after.widenings != security.widenings:
            text = f"L’écart maximal de {security.symbol} passe à {percent(band_of(after, rules) or 0)}."
            publish_notice(state, by, text, rules.article("widening.after_sessions"))
