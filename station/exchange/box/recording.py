"""Numbering, recording and withdrawing forms (point 3)."""

from dataclasses import dataclass, replace
from datetime import datetime

from station.exchange.box.forms import (
    check_line,
    check_presented_once,
    current_notice,
    dictated,
    is_late,
    still_open,
    store,
)
from station.exchange.box.kit import file_word
from station.exchange.box.records import Channel, Form, FormStatus
from station.exchange.checks import (
    check_not_future,
    check_phase,
    clean_text,
    reason_given,
)
from station.exchange.records import Role, Site
from station.exchange.requests import (
    EVERY_SITE,
    FLOOR,
    STAFF,
    Actor,
    Command,
    Receipt,
    check_serves,
    members_of,
)
from station.exchange.state import State
from station.market.box import FormLine, check_code, point
from station.market.numbers import count
from station.market.refusal import Refusal
from station.market.terms import Activity

MOST_LINES = 500


@dataclass(frozen=True)
class RecordForm(Command):
    """`stated_lines` and `stated_total` are the member's own, from the foot of the form.

    `code` is the branch's, when the form came by fax or telephone. `distinct` says that a form which
    repeats another's lines is truly another. `corrects` is the id of the form that this typing replaces.
    """

    roles = STAFF
    sites = EVERY_SITE
    member: str
    reference: str
    received: datetime
    signer: str
    lines: tuple[FormLine, ...]
    stated_lines: int
    stated_total: int
    channel: Channel = Channel.HAND
    code: str = ""
    typed_twice: bool = False
    distinct: bool = False
    corrects: int = 0

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.FORMS)
        check_serves(state, by, self.member)
        member = state.member(self.member)
        reference = clean_text(self.reference, "reference", 40, required=True)
        received, day = self.received.astimezone(state.rules.venue.time_zone), state.session.day
        check_not_future(received, by, "received")
        lines = tuple(_readable(state, number, line) for number, line in enumerate(self.lines, 1))
        self._check_totals(state)
        code = check_code(day, reference, self.member, received, lines)
        # Only a branch makes a code: a member's own fax has none.
        from_branch = bool(member.branch) and by.user.role is Role.OFFICIAL
        relayed = from_branch and self.channel in (Channel.FAX, Channel.TELEPHONE)
        if (self.code or relayed) and self.code.strip() != code:
            raise Refusal(
                "wrong_code",
                "Le code de contrôle ne correspond pas à la saisie. Relisez avec l’antenne le numéro, l’heure et chaque ligne.",
                article=point(state.rules, 4),
                field="code",
            )
        old = still_open(state, by, self.corrects) if self.corrects else None
        self._check_not_twice(state, by, reference, lines)
        check_presented_once(state, self.member, self.corrects, lines)
        at_branch = state.market.site is Site.BRANCH
        form = Form(
            old.id if old else state.next_number("form"),
            day,
            self.member,
            reference,
            received,
            clean_text(self.signer, "signer", 80, required=True),
            lines,
            code,
            self.channel,
            FormStatus.RECORDED if at_branch else FormStatus.RECEIVED,
            by.entry if at_branch else old.version if old else 0,
            self.typed_twice,
        )
        if old and at_branch and (old.member, old.reference) != (form.member, form.reference):
            # The central site knows it under its old name, and must hear that this one is gone.
            state.put(
                replace(
                    old,
                    id=state.next_number("form"),
                    status=FormStatus.WITHDRAWN,
                    version=form.version,
                    reason="corrigé",
                )
            )
        store(state, form)
        late = (
            f"Reçu après {current_notice(state).deadline:%H:%M} : un officiel devra motiver son admission."
            * is_late(state, form)
        )
        return Receipt(
            f"Formulaire {reference} de {self.member} enregistré. Code de contrôle : {code}.",
            form.id,
            warning=late,
        )

    def _check_totals(self, state: State) -> None:
        total, article = sum(line.quantity for line in self.lines), point(state.rules, 3)
        if not 0 < len(self.lines) <= MOST_LINES:
            raise Refusal(
                "no_lines", "Un formulaire compte de 1 à {most} lignes.", article=article, most=MOST_LINES
            )
        if self.stated_lines != len(self.lines):
            raise Refusal(
                "lines_differ",
                "Le formulaire annonce {stated} ligne(s), la saisie en compte {typed}.",
                article=article,
                field="stated_lines",
                stated=self.stated_lines,
                typed=len(self.lines),
            )
        if self.stated_total != total:
            raise Refusal(
                "total_differs",
                "Le formulaire annonce {stated} titres, la saisie en compte {typed}.",
                article=article,
                field="stated_total",
                stated=count(self.stated_total),
                typed=count(total),
            )

    def _check_not_twice(self, state: State, by: Actor, reference: str, lines: tuple[FormLine, ...]) -> None:
        others = state.find(
            Form,
            day=state.session.day,
            member=members_of(state, by.user),
            id__not=self.corrects,
            status__not=FormStatus.WITHDRAWN,
        )
        for other in others:
            same_member, same_number = other.member == self.member, other.reference == reference
            if same_member and same_number:
                raise Refusal(
                    "form_twice",
                    "Le formulaire {reference} est déjà saisi.",
                    field="reference",
                    reference=reference,
                )
            if (
                (same_member or same_number)
                and not self.distinct
                and dictated(other.lines) == dictated(lines)
            ):
                raise Refusal(
                    "twin_form",
                    "Le formulaire {reference} de {member} porte déjà exactement ces lignes. S’il s’agit bien d’un autre, cochez la case.",
                    field="distinct",
                    reference=other.reference,
                    member=other.member,
                )


@dataclass(frozen=True)
class WithdrawForm(Command):
    roles = STAFF
    sites = EVERY_SITE
    form: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.FORMS)
        form = still_open(state, by, self.form)
        version = by.entry if state.market.site is Site.BRANCH else form.version
        store(
            state,
            replace(form, status=FormStatus.WITHDRAWN, reason=reason_given(self.reason), version=version),
        )
        return Receipt(f"Formulaire {form.reference} retiré.", form.id)


@dataclass(frozen=True)
class NumberForms(Command):
    """Takes numbers for forms about to be printed. The receipt's subject is the first."""

    roles = FLOOR
    sites = EVERY_SITE
    how_many: int

    def apply(self, state: State, by: Actor) -> Receipt:
        if not 1 <= self.how_many <= 200:
            raise Refusal("bad_count", "Imprimez de 1 à 200 formulaires à la fois.", field="how_many")
        return Receipt(
            f"{self.how_many} formulaire(s) numéroté(s).", state.next_number("blank form", self.how_many)
        )


def form_prefix(state: State) -> str:
    """Books made from different kits must not print the same numbers."""
    market = state.market
    place = {Site.MAIN: "C", Site.SPARE: "S"}.get(market.site) or file_word(market.branch)[:3].upper()
    return f"{place}{market.kit or ''}-"


def _readable(state: State, number: int, line: FormLine) -> FormLine:
    try:
        check_line(state, line)
        return replace(line, client=clean_text(line.client, "client", 60))
    except Refusal as refusal:
        raise Refusal(
            refusal.code,
            "Ligne {number} : {cause}",
            article=refusal.article,
            number=number,
            cause=refusal.message,
        ) from None
