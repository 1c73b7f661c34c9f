"""Fines, bans and appeals on the floor (sgbv 19, 21 to 23)."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import reason_given
from station.exchange.messages import publish_notice
from station.exchange.powers.procedure import Procedure, check_impartial, check_offered
from station.exchange.powers.records import AppealStage, Penalty, Sanction
from station.exchange.records import Role, User
from station.exchange.requests import OFFICIALS, OVERSEERS, Actor, Command, Query, Receipt, own
from station.exchange.state import State
from station.market.numbers import Money, day
from station.market.refusal import Refusal


@dataclass(frozen=True)
class ImposeSanction(Procedure):
    """A second official attests a decision of the committee, and two together may expel (19e)."""

    member: str
    login: str
    penalty: Penalty
    committee: bool
    reason: str
    amount: Money = 0
    until: date | None = None

    def article(self, state: State) -> str:
        return state.rules.article(
            "floor.committee_fine"
            if self.committee or self.penalty is not Penalty.FINE
            else "floor.official_fine"
        )

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        check_offered(state, state.rules.floor.committee_fine)
        return (Role.OFFICIAL,) if self.committee or self.penalty is Penalty.EXPULSION else ()

    def addressee(self, state: State) -> str:
        return self.member

    def parties(self, state: State) -> tuple[str, ...]:
        return (self.member,)

    def describe(self, state: State, by: Actor) -> str:
        floor, article = state.rules.floor, self.article(state)
        state.member(self.member)
        person = state.all(User).get(self.login)
        if (
            (person is None or person.member != self.member)
            if self.login
            else self.penalty is not Penalty.FINE
        ):
            raise Refusal(
                "no_person", "Choisissez une personne de ce membre.", article=article, field="login"
            )
        ceiling = floor.committee_fine if self.committee else floor.official_fine
        if not (0 < self.amount <= ceiling if self.penalty is Penalty.FINE else self.amount == 0):
            raise Refusal(
                "fine_ceiling",
                "Seule une amende a un montant, de {ceiling} au plus.",
                article=article,
                field="amount",
                ceiling=state.rules.money(ceiling),
            )
        if self.penalty is Penalty.BAN and not (
            self.committee and self.until and self.until >= by.now.date()
        ):
            raise Refusal(
                "bad_ban",
                "Une interdiction d’accès est décidée par le comité, jusqu’à une date à venir.",
                article=article,
                field="until",
            )
        detail = {
            Penalty.FINE: f" de {state.rules.money(self.amount)}",
            Penalty.BAN: f" jusqu’au {day(self.until or by.now.date())}",
        }.get(self.penalty, "")
        who = f"{person.name} ({self.member})" if person else self.member
        return f"{self.penalty.label}{detail} à l’encontre de {who}, décidée par {'le comité de négociation' if self.committee else 'les officiels'}. Appel possible jusqu’au {day(_appeal_deadline(state, by))}"

    def enact(self, state: State, by: Actor) -> None:
        # Two officials expel for the day; only the committee expels for good.
        until = {
            Penalty.BAN: self.until,
            Penalty.EXPULSION: date.max if self.committee else by.now.date(),
        }.get(self.penalty)
        number = state.next_number("sanction")
        state.put(
            Sanction(
                number,
                by.now,
                by.user.login,
                self.member,
                self.login,
                self.penalty,
                self.committee,
                self.amount,
                until,
                self.reason.strip(),
                _appeal_deadline(state, by),
            )
        )
        _update_bar(state, self.login)


@dataclass(frozen=True)
class Appeal(Command):
    """A barred person cannot sign in, so a colleague or an official records the appeal."""

    roles = frozenset({Role.NEGOTIATOR, Role.OFFICIAL})
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        sanction, article = (
            own(state, by, Sanction, number=self.number),
            state.rules.article("floor.appeal_days"),
        )
        if sanction.appeal is not AppealStage.NONE or by.now.date() > sanction.appeal_by:
            raise Refusal(
                "too_late",
                "Un seul appel était ouvert, jusqu’au {day}.",
                article=article,
                day=day(sanction.appeal_by),
            )
        state.put(replace(sanction, appeal=AppealStage.LODGED, grounds=reason_given(self.reason)))
        return publish_notice(
            state,
            by,
            f"Appel de la sanction n° {self.number} : {self.reason.strip()}",
            article,
            sanction.member,
        )


@dataclass(frozen=True)
class RuleOnAppeal(Command):
    """Records what the body that heard the appeal decided."""

    roles = OFFICIALS
    number: int
    quashed: bool
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        sanction = own(state, by, Sanction, number=self.number, appeal=AppealStage.LODGED)
        check_impartial(state, by.user, (sanction.member,))
        if by.user.login == sanction.by:
            raise Refusal(
                "own_dispute",
                "Cette sanction est la vôtre. Confiez l’appel à un autre officiel.",
                article=state.rules.articles.dispute,
            )
        stage = AppealStage.QUASHED if self.quashed else AppealStage.UPHELD
        state.put(replace(sanction, appeal=stage, ruling=reason_given(self.reason)))
        _update_bar(state, sanction.login)
        text = f"Sanction n° {self.number} {stage.label.lower()} : {self.reason.strip()}"
        return publish_notice(state, by, text, state.rules.article("floor.appeal_days"), sanction.member)


@dataclass(frozen=True)
class Sanctions(Query[tuple[Sanction, ...]]):
    roles = OVERSEERS | {Role.NEGOTIATOR}

    def read(self, state: State, by: Actor) -> tuple[Sanction, ...]:
        return tuple(
            found
            for found in state.find(Sanction, newest=500)
            if by.user.role in OVERSEERS or found.member == by.user.member
        )


def _appeal_deadline(state: State, by: Actor) -> date:
    return state.calendar.business_days_after(by.now.date(), state.rules.floor.appeal_days)


def _update_bar(state: State, login: str) -> None:
    if login:
        ends = [
            found.until
            for found in state.find(Sanction, login=login, appeal__not=AppealStage.QUASHED)
            if found.until
        ]
        state.put(replace(state.all(User)[login], barred_until=max(ends, default=None)))
