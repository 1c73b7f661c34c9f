"""Founding a market, and keeping its rulebook and calendar."""

import secrets
from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import check_between_sessions, clean_text, reason_given
from station.exchange.listing import SaveSecurity, check_orders_fit
from station.exchange.messages import publish_notice
from station.exchange.people import SaveMember, SaveUser
from station.exchange.records import Counter, Holiday, Market, Member, Purpose, RulebookVersion, Trade, User
from station.exchange.requests import OFFICIALS, Actor, Command, Query, Receipt
from station.exchange.state import State
from station.market.numbers import day
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.rulebook_text import parse_rulebook, setting_lines, with_setting
from station.market.securities import Security


@dataclass(frozen=True)
class Found(Command):
    """A book's first entry. The first user is the official whom `password` belongs to."""

    roles = frozenset()
    identity: str
    purpose: Purpose
    rulebook: str
    users: tuple[User, ...]
    password: str = ""
    members: tuple[Member, ...] = ()
    securities: tuple[Security, ...] = ()
    holidays: tuple[date, ...] | None = None  # if given, they replace the country's

    def apply(self, state: State, by: Actor) -> Receipt:
        state.put(
            Market(self.identity, self.purpose, self.holidays is None, secrets.token_hex(32)),
            RulebookVersion(1, self.rulebook),
        )
        state.country_holidays(by.now.year)
        state.put(*(Holiday(holiday, "Jour férié") for holiday in self.holidays or ()))
        for member in self.members:
            SaveMember(member).apply(state, by)
        for position, user in enumerate(self.users):
            SaveUser(user, "" if position else self.password).apply(state, by)
        for security in self.securities:
            SaveSecurity(security).apply(state, by)
        return Receipt("Livre créé.")


@dataclass(frozen=True)
class ChangeSetting(Command):
    roles = OFFICIALS
    key: str
    value: str
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        rules = with_setting(state.rules, self.key, clean_text(self.value, "value", 500, required=True))
        return _adopt(state, by, rules, self.reason)


@dataclass(frozen=True)
class ReplaceRulebook(Command):
    """For what one setting cannot change, such as the list of phases."""

    roles = OFFICIALS
    rulebook: str
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        return _adopt(state, by, parse_rulebook(self.rulebook), self.reason)


def _adopt(state: State, by: Actor, rules: Rulebook, reason: str) -> Receipt:
    """Past sessions keep the version that they ran under."""
    check_between_sessions(state)
    before = state.rules
    reason = reason_given(reason)
    if rules.text == before.text:
        raise Refusal("no_change", "Cette valeur est déjà en vigueur.", field="value")
    if rules.venue.currency != before.venue.currency:
        raise Refusal(
            "currency_fixed", "La monnaie d’un livre ne change pas. Créez un autre livre.", field="value"
        )
    state.put(RulebookVersion(state.rulebook_version + 1, rules.text))
    state.country_holidays(by.now.year)
    _check_book_fits(state, rules)
    if rules.orders.numbering is not before.orders.numbering:
        # No number may come round twice for one security.
        state.put(
            *(Counter(f"order {symbol}", state.last_number("sequence")) for symbol in state.all(Security))
        )
    old = {line.key: line.value for line in setting_lines(before)}
    changes = [line for line in setting_lines(rules) if line.value != old.get(line.key)]
    listed = " ; ".join(
        f"{line.label} : {old.get(line.key) or '—'} → {line.value or '—'}" for line in changes
    )
    text = f"Règlement modifié. {listed or 'Nouvelle rédaction'}. Motif : {reason}"
    return publish_notice(state, by, text, changes[0].article if len(changes) == 1 else "")


def _check_book_fits(state: State, rules: Rulebook) -> None:
    for security in state.securities():
        check_orders_fit(state, security)
        if security.group not in rules.venue.groups or security.compartment not in rules.venue.compartments:
            raise Refusal(
                "security_in_the_way",
                "Le groupe ou le compartiment de {symbol} disparaîtrait. Déplacez d’abord cette valeur.",
                field="value",
                symbol=security.symbol,
            )


@dataclass(frozen=True)
class SetHoliday(Command):
    """Close a day, or reopen one that the country's calendar closes."""

    roles = OFFICIALS
    holiday: Holiday

    def apply(self, state: State, by: Actor) -> Receipt:
        holiday = replace(self.holiday, name=clean_text(self.holiday.name, "name", 120, required=True))
        latest = state.latest_session
        if latest and holiday.day <= latest.day:
            raise Refusal(
                "day_past",
                "Le calendrier ne se corrige qu’après le {day}, dernière séance.",
                field="day",
                day=day(latest.day),
            )
        state.put(holiday)
        session = state.open_session
        # Once a trade is made, its settlement date binds; the session keeps one date for all.
        if session and not state.one(Trade, day=session.day):
            state.put(replace(session, settles=state.calendar.settlement(session.day)))
        verdict = "est férié" if holiday.closed else "n’est pas férié"
        text = f"Le {day(holiday.day)} {verdict} : {holiday.name}."
        return publish_notice(state, by, text, state.rules.article("calendar.holiday_moves_session"))


@dataclass(frozen=True)
class HolidayLine:
    holiday: Holiday
    corrected: bool


@dataclass(frozen=True)
class Holidays(Query[tuple[HolidayLine, ...]]):
    """The holidays of `year` and of the next."""

    year: int

    def read(self, state: State, by: Actor) -> tuple[HolidayLine, ...]:
        years = (self.year, self.year + 1)
        lines = {
            when: HolidayLine(Holiday(when, name), False)
            for year in years
            for when, name in state.country_holidays(year).items()
        }
        lines |= {
            when: HolidayLine(own, True) for when, own in state.all(Holiday).items() if when.year in years
        }
        return tuple(line for _, line in sorted(lines.items()))
