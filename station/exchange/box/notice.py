"""Declaring a box session, telling the members, and announcing what follows (points 1, 2 and 12)."""

from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta

from station.exchange.blocks import lapse_declarations
from station.exchange.box.forms import current_notice, is_late, store
from station.exchange.box.records import BoxNotice, Channel, Form, FormStatus, Told
from station.exchange.checks import check_not_future, check_phase, clean_text
from station.exchange.messages import publish_notice
from station.exchange.records import FixingRecord, Role, Session, Site
from station.exchange.requests import (
    CENTRAL_SITES,
    EVERY_SITE,
    OFFICIALS,
    STAFF,
    Actor,
    Command,
    Receipt,
    check_serves,
)
from station.exchange.sessions import begin_session, check_session_day, lapse_orders
from station.exchange.state import State
from station.market.box import is_short_notice, point
from station.market.numbers import day
from station.market.refusal import Refusal
from station.market.terms import Activity


@dataclass(frozen=True)
class DeclareBox(Command):
    """Opens the day as a box session, or turns the open session into one. A branch records the notice it got."""

    roles = STAFF
    sites = EVERY_SITE
    day: date
    quotation: datetime
    cause: str = ""
    short_notice: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        rules, at_branch = state.rules, state.market.site is Site.BRANCH
        if not rules.box.offered:
            raise Refusal("no_box", "Le règlement de ce marché ne prévoit pas la cotation par boîte.")
        if by.user.role is not Role.OFFICIAL and not at_branch:
            raise Refusal(
                "forbidden", "Seul un officiel déclare une cotation par boîte.", article=point(rules, 1)
            )
        quotation = self.quotation.astimezone(rules.venue.time_zone)
        if quotation.date() != self.day:
            raise Refusal("bad_time", "La cotation doit avoir lieu le jour de la séance.", field="quotation")
        cause, excuse = (
            clean_text(self.cause, "cause", 300, required=not at_branch),
            clean_text(self.short_notice, "short_notice", 300),
        )
        if at_branch:
            _check_near(state, by.now.date(), self.day)
        else:
            _check_notice(state, by.now, quotation, excuse)
        self._take_session(state, by, at_branch)
        state.put(
            replace(state.session, box=True, phase=0, phase_ends=quotation, fixed=False, suspended=False)
        )
        deadline = quotation - timedelta(minutes=rules.box.deposit_minutes)
        text = f"La séance du {day(self.day)} se tient par boîte : formulaires avant {deadline:%H:%M}, cotation à {quotation:%H:%M}."
        receipt = (
            Receipt(text)
            if at_branch
            else publish_notice(state, by, f"{text} Cause : {cause}", point(rules, 2))
        )
        state.put(BoxNotice(self.day, by.now, deadline, quotation, cause, excuse, receipt.subject))
        # An earlier hour can make a confirmed form late, and it then needs its reason like any other.
        for form in (
            [] if at_branch else state.find(Form, day=self.day, status=FormStatus.CONFIRMED, reason="")
        ):
            if is_late(state, form):
                store(state, replace(form, status=FormStatus.RECEIVED, remarks=()))
        return receipt

    def _take_session(self, state: State, by: Actor, at_branch: bool) -> None:
        session = state.open_session
        if session and at_branch and session.day < self.day:
            lapse_orders(state, by, self.day)
            state.put(replace(session, closed=by.now))
        elif session and session.day != self.day:
            raise Refusal(
                "session_open", "La séance du {day} est encore ouverte.", field="day", day=day(session.day)
            )
        if state.open_session is None:
            check_session_day(state, self.day)
            begin_session(state, by, self.day)
            return
        session = state.session
        # Until its fixing, a box session may be declared again for another hour.
        phases = state.phases[session.phase + session.fixed :]
        if not any(Activity.FIXING in phase.allows for phase in phases):
            raise Refusal(
                "already_fixed",
                "Le cours de cette séance est déjà fixé. Clôturez-la, puis déclarez la boîte pour la suivante.",
                article=state.rules.articles.single_price,
            )
        lapse_declarations(state, by)


@dataclass(frozen=True)
class RecordTold(Command):
    roles = STAFF
    sites = EVERY_SITE
    member: str
    channel: Channel
    at: datetime
    short_notice: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.FORMS)
        check_serves(state, by, self.member)
        state.member(self.member)
        notice, at = current_notice(state), self.at.astimezone(state.rules.venue.time_zone)
        excuse = clean_text(self.short_notice, "short_notice", 300) if by.user.role is Role.OFFICIAL else ""
        check_not_future(at, by, "at")
        # Branch staff record the fact; the reason is an official's to give.
        if by.user.role is Role.OFFICIAL:
            _check_notice(state, at, notice.quotation, excuse or notice.short_notice)
        state.put(Told(notice.day, self.member, self.channel, at, by.user.login, excuse))
        return Receipt(f"{self.member} prévenu à {at:%H:%M} ({self.channel.label.lower()}).")


@dataclass(frozen=True)
class AnnounceSequel(Command):
    roles = OFFICIALS
    sites = CENTRAL_SITES
    resumes: bool

    def apply(self, state: State, by: Actor) -> Receipt:
        held, article = state.one(Session, box=True), point(state.rules, 12)
        fixings = state.find(FixingRecord, day=held.day) if held else []
        if held is None or not (held.closed or any(record.choices.simultaneous for record in fixings)):
            raise Refusal(
                "no_box_held", "Cet avis suit une cotation par boîte, et aucune n’a eu lieu.", article=article
            )
        how = (
            "reprend avec les moyens usuels"
            if self.resumes
            else "se tient encore par boîte ; un préavis en donnera l’heure"
        )
        following = state.calendar.session_after(held.day)
        return publish_notice(
            state,
            by,
            f"Après la cotation par boîte du {day(held.day)}, la séance du {day(following)} {how}.",
            article,
        )


def _check_near(state: State, today: date, wanted: date) -> None:
    """A book cannot go back: a mistyped date would shut the branch out of the session."""
    if wanted > state.calendar.session_after(today):
        raise Refusal(
            "day_too_far",
            "Le {day} est au-delà de la prochaine séance. Relisez la date du préavis.",
            field="day",
            day=day(wanted),
        )


def _check_notice(state: State, told: datetime, quotation: datetime, excuse: str) -> None:
    if is_short_notice(state.rules, told, quotation) and not excuse:
        raise Refusal(
            "short_notice",
            "Le préavis est de {minutes} minutes. Retardez la cotation, ou indiquez le motif d’un préavis plus court.",
            article=point(state.rules, 2),
            field="short_notice",
            minutes=state.rules.box.notice_minutes,
        )
