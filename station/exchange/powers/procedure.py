"""Decisions that may need someone else's consent. The command waits in a request, and runs once all have agreed."""

import json
from dataclasses import dataclass, replace
from typing import ClassVar

from station.codec import decode, dumps, encode
from station.exchange.checks import reason_given
from station.exchange.messages import publish_notice, tell
from station.exchange.powers.records import Request, RequestStatus
from station.exchange.records import Role, Topic, User
from station.exchange.requests import (
    CENTRAL_SITES,
    OFFICIALS,
    OVERSEERS,
    Actor,
    Command,
    Query,
    Receipt,
    members_of,
)
from station.exchange.state import State
from station.market.refusal import Refusal
from station.market.rulebook import Authority

_AWAITED = {
    Authority.OFFICIAL: (),
    Authority.TWO_OFFICIALS: (Role.OFFICIAL,),
    Authority.SUPERVISOR: (Role.SUPERVISOR,),
    Authority.ALL: (Role.OFFICIAL, Role.SUPERVISOR),
}


class Procedure(Command):
    """`describe` checks and words the decision, both when it is proposed and when it is carried out."""

    roles = OFFICIALS
    at_next_opening: ClassVar[bool] = False  # the answer only says how it is carried out then
    reason: str

    def article(self, state: State) -> str:
        raise NotImplementedError

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        """Whose consent it needs besides its author's. Refuses where the rulebook lacks it."""
        raise NotImplementedError

    def describe(self, state: State, by: Actor) -> str:
        raise NotImplementedError

    def enact(self, state: State, by: Actor) -> None:
        raise NotImplementedError

    def addressee(self, state: State) -> str:
        """The one member that the notice goes to; empty for the whole market."""
        return ""

    def parties(self, state: State) -> tuple[str, ...]:
        """The members whose own officials must stay out of it (sgbv 19b)."""
        return ()

    def apply(self, state: State, by: Actor) -> Receipt:
        awaits = self.awaits(state, by)
        summary = self.worded(state, by)
        if by.user.role is Role.OFFICIAL:
            check_impartial(state, by.user, self.parties(state))
        if not awaits:
            return self.carry_out(state, by, "")
        request = Request(
            state.next_number("request"),
            by.now,
            by.entry,
            by.user.login,
            "" if by.user.role in OVERSEERS else getattr(self, "member", ""),
            type(self).__name__,
            dumps(encode(self)),
            summary,
            self.article(state),
            awaits,
            self.parties(state),
            due=self.at_next_opening,
        )
        state.put(request)
        return Receipt(f"Demande n° {request.number} enregistrée.", warning=_waiting_for(awaits))

    def worded(self, state: State, by: Actor) -> str:
        return f"{self.describe(state, by)}. Motif : {reason_given(self.reason).rstrip('.')}."

    def announced(self, state: State, by: Actor) -> str:
        return self.worded(state, by)

    def carry_out(self, state: State, by: Actor, agreed: str) -> Receipt:
        text, addressee = self.announced(state, by) + agreed, self.addressee(state)
        self.enact(state, by)
        return publish_notice(state, by, text, self.article(state), addressee)


class Power(Procedure):
    """An official's power, which the rulebook's [powers] table grants or not."""

    @property
    def power(self) -> str:
        raise NotImplementedError

    def article(self, state: State) -> str:
        return state.rules.article(f"powers.{self.power}")

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        check_offered(state, state.rules.grants(self.power))
        return _AWAITED[state.rules.authority(self.power)]


@dataclass(frozen=True)
class Consent(Command):
    roles = OVERSEERS
    sites = CENTRAL_SITES
    number: int

    def apply(self, state: State, by: Actor) -> Receipt:
        request = _answerable(state, by, self.number)
        # A member's request becomes the decision of the official who grants it.
        author = by.user if request.member else state.all(User)[request.author]
        if isinstance(power := requested(request), Power):
            _check_power(state, by, request, power, author)
        awaits = list(request.awaits)
        awaits.remove(by.user.role)
        request = replace(request, awaits=tuple(awaits), consents=(*request.consents, by.user.login))
        if awaits:
            state.put(request)
            return Receipt(
                f"Accord enregistré sur la demande n° {self.number}.", warning=_waiting_for(request.awaits)
            )
        state.put(replace(request, status=RequestStatus.GRANTED))
        if request.due:
            return _answered(state, by, request, f"Demande n° {self.number} accordée.")
        agreed = (
            " Avec l’accord de : "
            + ", ".join(state.all(User)[login].name for login in request.consents)
            + "."
        )
        return requested(request).carry_out(state, replace(by, user=author), agreed)


@dataclass(frozen=True)
class Decline(Command):
    """Its author may also withdraw a request this way."""

    roles = frozenset(Role)
    sites = CENTRAL_SITES
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        own = state.one(Request, number=self.number, author=by.user.login, status=RequestStatus.PENDING)
        request, reason = own or _answerable(state, by, self.number), reason_given(self.reason)
        status = RequestStatus.WITHDRAWN if own else RequestStatus.DECLINED
        state.put(replace(request, status=status, answer=reason, due=request.due and not own))
        return _answered(
            state, by, request, f"Demande n° {self.number} {'retirée' if own else 'refusée'} : {reason}"
        )


@dataclass(frozen=True)
class Requests(Query[tuple[Request, ...]]):
    """The latest, newest first. A member sees its own."""

    def read(self, state: State, by: Actor) -> tuple[Request, ...]:
        if by.user.role in OVERSEERS:
            return tuple(state.find(Request, newest=500))
        return tuple(
            replace(found, parties=())
            for found in state.find(Request, newest=500, member=members_of(state, by.user))
        )


def requested(request: Request) -> Procedure:
    command = decode(Command.by_name[request.command], json.loads(request.arguments))
    assert isinstance(command, Procedure)
    return command


def may_answer(request: Request, user: User) -> bool:
    fresh = user.login not in (request.author, *request.consents) and user.member not in request.parties
    return request.status is RequestStatus.PENDING and user.role in request.awaits and fresh


def check_offered(state: State, offered: object) -> None:
    if not offered:
        raise Refusal(
            "not_offered",
            "Le règlement de ce marché ne prévoit pas cette opération.",
            article=state.rules.articles.officials,
        )


def check_impartial(state: State, user: User, parties: tuple[str, ...]) -> None:
    if user.member and user.member in parties:
        raise Refusal(
            "own_dispute",
            "Votre société est partie à cette affaire. Confiez-la à un autre officiel.",
            article=state.rules.articles.dispute,
        )


def _answerable(state: State, by: Actor, number: int) -> Request:
    request = state.one(Request, number=number) if by.user.role in OVERSEERS else None
    if request:
        check_impartial(state, by.user, request.parties)
    if request is None or not may_answer(request, by.user):
        raise Refusal(
            "not_yours_to_answer",
            "Cette demande n’attend pas votre réponse.",
            article=request.article if request else "",
        )
    return request


def _check_power(state: State, by: Actor, request: Request, power: Power, author: User) -> None:
    # A consent given late must not suspend another session than the one that was meant.
    if power.worded(state, replace(by, user=author)) != request.summary:
        raise Refusal(
            "request_outdated",
            "La situation a changé depuis cette demande. Refusez-la : son auteur en fera une autre.",
            article=request.article,
        )
    if not request.member and by.user.role is Role.OFFICIAL and by.user.member and author.member:
        raise Refusal(
            "no_exchange_official",
            "L’un des deux officiels doit appartenir à la bourse elle-même.",
            article=request.article,
        )


def _answered(state: State, by: Actor, request: Request, text: str) -> Receipt:
    if request.member:
        tell(state, by, Topic.PAPER, request.member, text, request.article)
    return Receipt(text)


def _waiting_for(roles: tuple[Role, ...]) -> str:
    return "Elle attend l’accord de : " + ", ".join(role.label.lower() for role in roles) + "."
