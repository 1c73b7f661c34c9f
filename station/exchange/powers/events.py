"""Corporate events: their declaration, and what they do to the reference and to resting orders."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import check_book_open, check_new_code, check_phase, clean_text, reason_given
from station.exchange.messages import publish_notice, tell
from station.exchange.powers.deductions import DETACHMENTS, adjusted, lowered, pending_deduction
from station.exchange.powers.purging import purge
from station.exchange.powers.records import Event
from station.exchange.records import Site, Topic
from station.exchange.requests import FOR_MEMBERS, OFFICIALS, Actor, Command, Query, Receipt, check_serves
from station.exchange.sheets import void_approval
from station.exchange.state import State
from station.market.numbers import ONE, Money, day, figure
from station.market.refusal import Refusal
from station.market.rulebook import RestingLimits
from station.market.securities import Security
from station.market.terms import Activity, EventKind

WITH_AMOUNT = (*DETACHMENTS, EventKind.COUPON)
WITH_RATIO = (EventKind.SPLIT, EventKind.CONSOLIDATION)
WITH_NAME = (EventKind.NAME, EventKind.MNEMONIC)


@dataclass(frozen=True)
class DeclareEvent(Command):
    """For an event that detaches nothing and changes no count of titles, `record` is simply the day it takes effect."""

    roles = OFFICIALS
    symbol: str
    kind: EventKind
    record: date
    amount: Money = 0
    ratio: int = 0
    becomes: str = ""
    short_notice: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        security, rules, calendar = state.security(self.symbol), state.rules, state.calendar
        article = rules.article("events.notice_days") or rules.article("events.limits")
        self._check_terms(state, security)
        ex_date = _ex_date(state, self.kind, self.record)
        latest = state.latest_session
        if latest and ex_date <= latest.day:
            raise Refusal(
                "ex_date_past",
                "La valeur serait « ex » dès le {day}, date déjà passée.",
                article=article,
                field="record",
                day=day(ex_date),
            )
        last_day = calendar.business_days_after(self.record, -rules.events.notice_days)
        short = bool(rules.events.notice_days) and by.now.date() > last_day
        excuse = clean_text(self.short_notice, "short_notice", 300) * short
        if short and not excuse:
            raise Refusal(
                "short_notice",
                "La déclaration devait parvenir le {day} au plus tard, soit {days} jours ouvrés avant. Motivez un délai plus court.",
                article=article,
                field="short_notice",
                day=day(last_day),
                days=rules.events.notice_days,
            )
        if state.one(Event, symbol=self.symbol, kind=self.kind, record=self.record):
            raise Refusal("event_known", "Cet événement est déjà déclaré.", field="record")
        event = Event(
            state.next_number("event"),
            self.symbol,
            self.kind,
            by.now,
            self.record,
            ex_date,
            self.amount,
            self.ratio,
            self.becomes.strip(),
            excuse,
            0,
        )
        dates = f"fermeture des registres le {day(self.record)}, négociation « ex » dès le {day(ex_date)}"
        text = f"{_in_words(event)} : {dates if self.kind in (*WITH_AMOUNT, *WITH_RATIO) else f'effet le {day(ex_date)}'}. {_fate(state, event)}"
        receipt = publish_notice(state, by, text + f" Délai abrégé : {excuse}" * short, article)
        state.put(replace(event, notice=receipt.subject))
        if latest and latest.closed:
            apply_due_events(state, by, calendar.session_after(latest.day))
        return receipt

    def _check_terms(self, state: State, security: Security) -> None:
        if not 1900 < self.record.year < 2200:
            raise Refusal(
                "not_a_date",
                "« {text} » n’est pas une date. Écrivez jj/mm/aaaa.",
                field="record",
                text=self.record,
            )
        of_shares, of_bonds = (*DETACHMENTS, *WITH_RATIO), (EventKind.COUPON, EventKind.REDENOMINATION)
        if self.kind in (of_shares if security.bond else of_bonds):
            raise Refusal(
                "wrong_kind", "« {kind} » ne concerne pas ce type de valeur.", field="kind", kind=self.kind
            )
        ceiling = security.reference if self.kind in DETACHMENTS else 10**11 * ONE
        if not (0 < self.amount < ceiling if self.kind in WITH_AMOUNT else self.amount == 0):
            raise Refusal(
                "bad_amount",
                "Un détachement, et lui seul, a un montant, inférieur au cours de référence.",
                field="amount",
            )
        if not (
            0 < self.ratio <= 10**4 * ONE and self.ratio != ONE
            if self.kind in WITH_RATIO
            else self.ratio == 0
        ):
            raise Refusal(
                "bad_ratio",
                "Une division ou un regroupement, et eux seuls, ont une parité, différente de 1.",
                field="ratio",
            )
        becomes = clean_text(self.becomes, "becomes", 120, required=self.kind in WITH_NAME)
        if self.kind is EventKind.MNEMONIC:
            check_new_code(
                becomes,
                [*state.all(Security), *(e.becomes for e in state.find(Event, applied=None))],
                "becomes",
            )


@dataclass(frozen=True)
class WithdrawEvent(Command):
    roles = OFFICIALS
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        event = state.one(Event, number=self.number, applied=None)
        if event is None:
            raise Refusal(
                "not_found",
                "Cet événement est déjà appliqué ou retiré. Corrigez plutôt le cours de référence.",
            )
        state.put(replace(event, applied=WITHDRAWN))
        return publish_notice(
            state,
            by,
            f"{_in_words(event)} : l’avis n° {event.notice} est retiré. Motif : {reason_given(self.reason)}",
            "",
        )


@dataclass(frozen=True)
class DeductFromOrders(Command):
    """The member lowers all its older limits on a security by what was detached, keeping their rank."""

    roles = FOR_MEMBERS
    member: str
    symbol: str

    def apply(self, state: State, by: Actor) -> Receipt:
        check_serves(state, by, self.member)
        security, article = state.security(self.symbol), state.rules.article("events.limits")
        check_phase(state, Activity.CORRECT, security)
        check_book_open(security, state.rules)
        if Activity.CONTINUOUS in state.phase.allows or Activity.LAST_PRICE in state.phase.allows:
            raise Refusal(
                "wrong_phase", "En continu, modifiez chaque ordre depuis le registre.", article=article
            )
        orders = [
            found
            for order in state.open_orders(symbol=self.symbol, member=self.member)
            if (found := pending_deduction(state, security, order))
        ]
        if not orders:
            raise Refusal(
                "nothing_to_deduct",
                "Aucun de vos ordres sur {symbol} n’a de déduction à recevoir.",
                article=article,
                symbol=self.symbol,
            )
        void_approval(state, by, self.member)
        for order in orders:
            state.put(replace(order, changed=by.entry))
            tell(
                state,
                by,
                Topic.ORDER,
                order.member,
                f"Ordre n° {order.number} : limite ramenée à {figure(order.limit or 0)}, rang conservé.",
                article,
                order=order.id,
            )
        return Receipt(f"{len(orders)} limite(s) abaissée(s) sur {self.symbol}, sans perte de rang.")


@dataclass(frozen=True)
class Events(Query[tuple[Event, ...]]):
    """Newest first. The ex date of one still to come follows the calendar as it now stands."""

    def read(self, state: State, by: Actor) -> tuple[Event, ...]:
        events = state.find(Event, newest=1000)
        return tuple(
            event if event.applied else replace(event, ex_date=_ex_date(state, event.kind, event.record))
            for event in events
        )


WITHDRAWN = date.min  # stands as `applied` for an event that will never be


def apply_due_events(state: State, by: Actor, session: date) -> None:
    """Make the book ready for the session of that day. A purge that was announced comes first."""
    for security in state.securities():
        if security.purge_on and security.purge_on <= session:
            purge(state, by, state.open_orders(symbol=security.symbol), state.rules.article("powers.purge"))
            state.put(replace(security, purge_on=None))
    waiting = [
        replace(event, ex_date=_ex_date(state, event.kind, event.record))
        for event in state.find(Event, applied=None)
    ]
    for event in sorted(
        waiting, key=lambda event: (event.ex_date, event.kind is EventKind.MNEMONIC, event.number)
    ):
        if event.ex_date <= session:
            event = replace(event, symbol=state.find(Event, number=event.number)[0].symbol, applied=session)
            state.put(event)
            _apply(state, by, event)


def _ex_date(state: State, kind: EventKind, record: date) -> date:
    return state.calendar.ex_date(record) if kind in (*WITH_AMOUNT, *WITH_RATIO) else record


def _purges(state: State, event: Event) -> bool:
    return event.kind is EventKind.DELISTING or event.kind in state.rules.events.purge


def _apply(state: State, by: Actor, event: Event) -> None:
    before, rules = state.all(Security)[event.symbol], state.rules
    if not before.listed:
        return
    orders, grid = state.open_orders(symbol=event.symbol), state.grid(before)
    after = replace(
        before,
        reference=adjusted(before.reference, event, grid.tick),
        listed=event.kind is not EventKind.DELISTING,
    )
    if _purges(state, event):
        purge(state, by, orders, rules.article("events.purge"))
        orders = []
    elif event.kind in DETACHMENTS and rules.events.limits is RestingLimits.LOWERED:
        for order in (lowered(found, event.amount, grid) for found in orders if found.limit):
            state.put(order)
            tell(
                state,
                by,
                Topic.ORDER,
                order.member,
                f"Ordre n° {order.number} : limite ramenée à {figure(order.limit or 0)}, rang conservé.",
                rules.article("events.limits"),
                order=order.id,
            )
    state.put(replace(after, name=event.becomes) if event.kind is EventKind.NAME else after)
    if event.kind is EventKind.MNEMONIC:
        _rename(state, after, event.becomes)
    if (
        state.market.site is Site.MAIN
    ):  # a spare site's notice would come back with the merge, and repeat this one
        moved = f" La référence passe de {figure(before.reference)} à {figure(after.reference)}." * (
            after.reference != before.reference
        )
        publish_notice(
            state,
            by,
            f"{_in_words(event)} : effet à la séance du {day(event.applied or event.ex_date)}.{moved} {_fate(state, event)}",
            rules.article("events.limits"),
        )


def _rename(state: State, security: Security, symbol: str) -> None:
    """Past sessions stay under the old symbol; orders, rank and numbering go on under the new one."""
    old = security.symbol
    state.put(replace(security, listed=False, isin=""), replace(security, symbol=symbol))
    state.next_number(f"order {symbol}", state.last_number(f"order {old}"))
    state.put(*(replace(order, symbol=symbol) for order in state.open_orders(symbol=old)))
    state.put(*(replace(event, symbol=symbol) for event in state.find(Event, applied=None, symbol=old)))
    state.put(*(replace(line, parent=symbol) for line in state.securities() if line.parent == old))


def _in_words(event: Event) -> str:
    detail = (
        f"{figure(event.amount)} par titre"
        if event.amount
        else f"parité {figure(event.ratio)}"
        if event.ratio
        else event.becomes
    )
    return f"{event.symbol}, {event.kind.label.lower()}" + f" ({detail})" * bool(detail)


def _fate(state: State, event: Event) -> str:
    if _purges(state, event):
        return "Les ordres en carnet sont éliminés ; les clients doivent les renouveler."
    if event.kind not in DETACHMENTS or state.rules.events.limits is RestingLimits.STAY:
        return "Les ordres en carnet restent inchangés."
    if state.rules.events.limits is RestingLimits.LOWERED:
        return "Les limites en carnet sont abaissées d’autant."
    return "Chaque membre déduit ce montant de ses limites, sans perte de rang."
