"""Previewing and publishing the fixing."""

from dataclasses import dataclass, replace
from datetime import date
from hashlib import sha256

from station.codec import dumps, encode
from station.exchange.box.lines import presented_order, ranked_by_draw, take_off
from station.exchange.checks import allows, check_phase, check_session_runs
from station.exchange.messages import tell
from station.exchange.powers.providers import note_presence
from station.exchange.records import FixingRecord, Topic, TradeKind
from station.exchange.requests import CENTRAL_SITES, OFFICIALS, OVERSEERS, Actor, Command, Query, Receipt
from station.exchange.sheets import check_all_approved
from station.exchange.slips import issue_due_slips
from station.exchange.state import State
from station.exchange.trades import execute
from station.market.fixing import Choices, Fixing, run_fixing, taking_part
from station.market.market_data import market_sheet
from station.market.numbers import count
from station.market.orders import Order
from station.market.outcome import Rule, Status
from station.market.refusal import Refusal
from station.market.securities import Security
from station.market.terms import Activity, MeasureKind


@dataclass(frozen=True)
class Decisions:
    """The securities for which an official asks for a reduction, or withholds a confirmation."""

    reduce: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()


@dataclass(frozen=True)
class Preview:
    """`fingerprint` lets the official publish exactly what was on the screen."""

    fixings: tuple[FixingRecord, ...]
    fingerprint: str


@dataclass(frozen=True)
class PreviewFixing(Query[Preview]):
    """`early` names the reserved security whose fixing is brought forward."""

    roles = OVERSEERS
    decisions: Decisions = Decisions()
    early: str = ""

    def read(self, state: State, by: Actor) -> Preview:
        records = [record for _, _, record in _plan(state, by, self.decisions, self.early)]
        return Preview(tuple(records), _fingerprint(records))


@dataclass(frozen=True)
class RunFixing(Command):
    """Every security in one journal entry: all are published, or none."""

    roles = OFFICIALS
    sites = CENTRAL_SITES
    recomputed = True
    decisions: Decisions = Decisions()
    early: str = ""
    fingerprint: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        session = state.session
        if self.early:
            _check_early(state, state.security(self.early))
        else:
            _check_due(state)
        plan = _plan(state, by, self.decisions, self.early)
        if self.fingerprint and self.fingerprint != _fingerprint([record for _, _, record in plan]):
            raise Refusal("preview_outdated", "Le marché a changé depuis l’aperçu. Relisez-le, puis publiez.")
        for security, fixing, record in plan:
            _publish(state, by, security, fixing, record)
        if not self.early:
            state.put(*(replace(order, aside=False) for order in state.open_orders(aside=True)))
        state.put(replace(session, round=session.round + 1, fixed=session.fixed or not self.early))
        quoted = [record for _, _, record in plan if record.outcome.price]
        volume = sum(record.outcome.volume for record in quoted)
        text = f"Fixing publié : {len(quoted)} valeur(s) cotée(s) sur {len(plan)}, {count(volume)} titres échangés."
        tell(state, by, Topic.SESSION, "", text, state.rules.articles.max_volume)
        issue_due_slips(state, by)
        return Receipt(text, session.round + 1)


@dataclass(frozen=True)
class Fixings(Query[tuple[FixingRecord, ...]]):
    """What a session has published."""

    day: date

    def read(self, state: State, by: Actor) -> tuple[FixingRecord, ...]:
        return tuple(state.find(FixingRecord, day=self.day))


def _check_due(state: State) -> None:
    session = state.session
    coming = any(Activity.FIXING in phase.allows for phase in state.phases[session.phase + 1 :])
    if session.fixed or (not coming and Activity.FIXING not in state.phase.allows):
        raise Refusal(
            "already_fixed",
            "Le fixing est déjà publié : il ne se lance pas deux fois.",
            article=state.rules.articles.single_price,
        )
    check_phase(state, Activity.FIXING)
    check_all_approved(state)


def _check_early(state: State, security: Security) -> None:
    check_session_runs(state)
    scheduled = allows(state, Activity.FIXING, security) and not state.session.fixed
    if (
        state.in_box
        or not state.rules.reservation.early_fixing
        or not state.quote(security).reserved
        or scheduled
    ):
        raise Refusal(
            "no_early_fixing",
            "Un fixing ne s’avance que pour une valeur réservée, hors du fixing prévu, si le règlement le permet.",
            article=state.rules.article("reservation.early_fixing") or state.rules.articles.single_price,
        )


def _plan(
    state: State, by: Actor, decisions: Decisions, early: str
) -> list[tuple[Security, Fixing, FixingRecord]]:
    session, rules = state.session, state.rules
    for symbol in (*decisions.reduce, *decisions.unconfirmed):
        state.security(symbol)
    if decisions.reduce and rules.reduction.minimum_rate is None:
        raise Refusal(
            "no_reduction",
            "Le règlement de ce marché ne laisse pas le choix d’un cours avec réduction.",
            article=rules.articles.max_volume,
        )
    securities = (
        [state.security(early)]
        if early
        else [s for s in state.securities() if state.phase.covers(s.group) and state.in_session(s)]
    )
    plan = []
    for security in securities:
        symbol, grid = security.symbol, state.grid(security)
        choices = Choices(symbol in decisions.reduce, symbol not in decisions.unconfirmed, state.in_box)
        if state.is_halted(security) or security.under(MeasureKind.PRICE_ASIDE):
            shown = state.make_book(()) if state.is_halted(security) else state.order_book(symbol)
            fixing = Fixing(state.theoretical(security), {}, (), taking_part(shown, grid, rules))
        else:
            book = state.order_book(symbol)
            fixing = run_fixing(
                state.make_book(ranked_by_draw(state, book)) if state.in_box else book, grid, rules, choices
            )
        outcome, quote = fixing.outcome, state.quote(security)
        # An earlier price of the day outranks a threshold, and an earlier threshold outranks nothing at all.
        if outcome.price is None and (quote.last is not None or outcome.indicative is None):
            outcome = replace(outcome, next_reference=quote.next_reference)
        examined = None if outcome.status is Status.NOT_QUOTED else outcome.steps[-1].low
        sheet = market_sheet(fixing.curves, examined)
        record = FixingRecord(
            session.day, session.round + 1, symbol, grid, choices, outcome, sheet, fixing.short_served, by.now
        )
        plan.append((security, fixing, record))
    return plan


def _fingerprint(records: list[FixingRecord]) -> str:
    seen = [(record.symbol, record.outcome, record.sheet) for record in records]
    return sha256(dumps(encode(seen)).encode()).hexdigest()[:16]


def _publish(state: State, by: Actor, security: Security, fixing: Fixing, record: FixingRecord) -> None:
    outcome, book = record.outcome, state.order_book(security.symbol)
    note_presence(state, security)
    if security.under(MeasureKind.PRICE_ASIDE):
        state.put(
            replace(
                security,
                measures=tuple(m for m in security.measures if m.kind is not MeasureKind.PRICE_ASIDE),
            )
        )
    lines = [book.orders[order_id] for order_id in fixing.fills] if state.in_box else []
    execute(state, by, security, TradeKind.FIXING, fixing.matches, book.orders)
    for line in lines:
        if resting := presented_order(state, line):
            take_off(state, resting, fixing.fills[line.id], record.day)
    quote = state.quote(security)
    withheld = outcome.status in (Status.RESERVED, Status.NO_COUNTERPARTY)
    reserved = quote.reserved if outcome.applied(Rule.SUSPENDED) else withheld
    state.put(record, replace(quote, next_reference=outcome.next_reference, reserved=reserved))
    if outcome.price is not None and state.rules.orders.market_becomes_limit:
        unpriced: list[Order] = [order for order in book if order.limit is None]
        state.put(*(replace(order, limit=outcome.price, best_limit=False) for order in unpriced))
