"""Recording, confirming and withdrawing forms (points 3 to 6)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from station.exchange.box.kit import branches, file_word
from station.exchange.box.lines import presented_order
from station.exchange.box.records import BoxNotice, BranchReturn, Channel, Form, FormStatus
from station.exchange.checks import (
    check_amount,
    check_in_good_standing,
    check_not_future,
    check_open_to_entry,
    check_phase,
    clean_text,
    reason_given,
)
from station.exchange.numbering import ranked
from station.exchange.records import Member, Role, Site
from station.exchange.requests import (
    CENTRAL_SITES,
    EVERY_SITE,
    FLOOR,
    OFFICIALS,
    STAFF,
    Actor,
    Command,
    Query,
    Receipt,
    check_serves,
    own,
)
from station.exchange.state import State
from station.market.box import FormLine, check_code, point
from station.market.numbers import count
from station.market.order_checks import check_quantity, check_thresholds
from station.market.orders import Order, OrderStatus
from station.market.refusal import Refusal, cited
from station.market.securities import tick_key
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
        state.member(self.member)
        reference = clean_text(self.reference, "reference", 40, required=True)
        received, day = self.received.astimezone(state.rules.venue.time_zone), state.session.day
        check_not_future(received, by, "received")
        lines = tuple(_readable(state, number, line) for number, line in enumerate(self.lines, 1))
        self._check_totals(state)
        code = check_code(day, reference, self.member, received, lines)
        relayed = self.channel in (Channel.FAX, Channel.TELEPHONE) and state.market.site is not Site.BRANCH
        if (self.code or relayed) and self.code.strip() != code:
            raise Refusal(
                "wrong_code",
                "Le code de contrôle ne correspond pas à la saisie. Relisez avec l’antenne le numéro, l’heure et chaque ligne.",
                article=point(state.rules, 4),
                field="code",
            )
        old = _still_open(state, by, self.corrects) if self.corrects else None
        self._check_not_twice(state, reference, lines)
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

    def _check_not_twice(self, state: State, reference: str, lines: tuple[FormLine, ...]) -> None:
        others = state.find(
            Form,
            day=state.session.day,
            member=self.member,
            id__not=self.corrects,
            status__not=FormStatus.WITHDRAWN,
        )
        for other in others:
            if other.reference == reference:
                raise Refusal(
                    "form_twice",
                    "Le formulaire {reference} est déjà saisi.",
                    field="reference",
                    reference=reference,
                )
            if dictated(other.lines) == dictated(lines) and not self.distinct:
                raise Refusal(
                    "twin_form",
                    "Le formulaire {reference} porte déjà exactement ces lignes. S’il s’agit bien d’un autre, cochez la case.",
                    field="distinct",
                    reference=other.reference,
                )


@dataclass(frozen=True)
class ConfirmForms(Command):
    """The central site's confirmation makes the lines orders. A line that breaks a rule is turned down alone."""

    roles = OFFICIALS
    sites = CENTRAL_SITES
    forms: tuple[int, ...]
    reason: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.FORMS)
        warnings = []
        for form in (_still_open(state, by, form_id) for form_id in self.forms):
            if form.status is FormStatus.CONFIRMED:
                raise Refusal(
                    "form_confirmed", "Le formulaire {reference} est déjà confirmé.", reference=form.reference
                )
            if is_late(state, form) and not self.reason.strip():
                raise Refusal(
                    "late_form",
                    "Le formulaire {reference} a été reçu après l’heure limite. Indiquez le motif de son admission, ou retirez-le.",
                    article=point(state.rules, 3),
                    field="reason",
                    reference=form.reference,
                )
            remarks = _enter_lines(state, by, form)
            reason = reason_given(self.reason) if is_late(state, form) else ""
            state.put(replace(form, status=FormStatus.CONFIRMED, reason=reason, remarks=remarks))
            warnings += [f"{form.reference}, {remark}" for remark in remarks]
        first = state.one(Order, ended=None, form=list(self.forms[:1]), line=1)
        return Receipt(
            f"{len(self.forms)} formulaire(s) confirmé(s).",
            first.id if first else 0,
            warning=" ".join(warnings),
        )


@dataclass(frozen=True)
class WithdrawForm(Command):
    roles = STAFF
    sites = EVERY_SITE
    form: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.FORMS)
        form = _still_open(state, by, self.form)
        version = by.entry if state.market.site is Site.BRANCH else form.version
        store(
            state,
            replace(form, status=FormStatus.WITHDRAWN, reason=reason_given(self.reason), version=version),
        )
        return Receipt(f"Formulaire {form.reference} retiré.", form.id)


@dataclass(frozen=True)
class NoteConfirmation(Command):
    """A branch notes that the central site confirmed a form by fax or telephone."""

    roles = STAFF
    sites = frozenset({Site.BRANCH})
    form: int

    def apply(self, state: State, by: Actor) -> Receipt:
        form = _still_open(state, by, self.form)
        state.put(replace(form, status=FormStatus.CONFIRMED))
        return Receipt(f"Confirmation du formulaire {form.reference} notée.", form.id)


@dataclass(frozen=True)
class CloseBranch(Command):
    """`forms` is how many the branch says it holds. With a reason, the session stops waiting for it."""

    roles = OFFICIALS
    sites = CENTRAL_SITES
    branch: str
    forms: int
    reason: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.FORMS)
        if self.branch not in branches(state):
            raise Refusal("not_listed", "« {code} » n’existe pas.", field="branch", code=self.branch)
        held, reason = len(live_forms(state, self.branch)), clean_text(self.reason, "reason", 300)
        if held != self.forms and not reason:
            raise Refusal(
                "forms_missing",
                "L’antenne annonce {stated} formulaire(s), le site central en a {held}. Complétez, ou indiquez un motif.",
                article=point(state.rules, 4),
                field="forms",
                stated=self.forms,
                held=held,
            )
        state.put(BranchReturn(state.session.day, self.branch, self.forms, by.now, reason))
        return Receipt(f"Antenne {self.branch} : {held} formulaire(s), plus rien n’est attendu.")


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


@dataclass(frozen=True)
class CheckLine(Query[bool]):
    """Would the central site take this line? `form` is the one that it would replace."""

    roles = OFFICIALS
    member: str
    line: FormLine
    form: int = 0

    def read(self, state: State, by: Actor) -> bool:
        check_phase(state, Activity.FORMS)
        state.member(self.member)
        check_line(state, self.line)
        _as_order(state, self.member, self.form, 1, self.line)
        return True


def form_prefix(state: State) -> str:
    """Books made from different kits must not print the same numbers."""
    market = state.market
    place = {Site.MAIN: "C", Site.SPARE: "S"}.get(market.site) or file_word(market.branch)[:3].upper()
    return f"{place}{market.kit or ''}-"


def current_notice(state: State) -> BoxNotice:
    return state.find(BoxNotice, day=state.session.day)[0]


def is_late(state: State, form: Form) -> bool:
    return form.received > current_notice(state).deadline


def dictated(lines: Sequence[FormLine]) -> list[FormLine]:
    """Clients' references are not read over the telephone."""
    return [replace(line, client="") for line in lines]


def live_forms(state: State, branch: str) -> list[Form]:
    members = [member.code for member in state.all(Member).values() if member.branch == branch]
    return state.find(Form, day=state.session.day, member=members, status__not=FormStatus.WITHDRAWN)


def missing_branches(state: State) -> list[str]:
    returned = {found.branch for found in state.find(BranchReturn, day=state.session.day)}
    return [branch for branch in branches(state) if branch not in returned]


def check_all_forms_in(state: State) -> None:
    if not state.in_box:
        return
    article = point(state.rules, 4)
    if waiting := state.find(Form, day=state.session.day, status=FormStatus.RECEIVED):
        references = ", ".join(form.reference for form in waiting[:10])
        raise Refusal(
            "forms_unconfirmed",
            "Confirmez ou retirez d’abord ces formulaires : {forms}.",
            article=article,
            forms=references,
        )
    if missing := missing_branches(state):
        raise Refusal(
            "branches_missing",
            "Ces antennes n’ont pas tout transmis : {branches}. Recevez leur lot, ou déclarez-les complètes.",
            article=article,
            branches=", ".join(missing),
        )


def store(state: State, form: Form) -> None:
    """A form that changes is no longer confirmed, so its orders leave the book."""
    state.put(form)
    state.put(
        *(
            replace(order, status=OrderStatus.CANCELLED, ended=form.day)
            for order in state.open_orders(form=form.id)
        )
    )


def check_line(state: State, line: FormLine) -> None:
    """What any site can check. Thresholds are the central site's matter: a branch's may be a session old."""
    security, rules = state.security(line.symbol), state.rules
    grid = state.grid(security)
    check_quantity(line.quantity, grid, rules)
    if line.limit is not None:
        grid.check_tick(line.limit, rules.article(tick_key(security)), "limit")
    check_amount(state, security, line.quantity, grid.high or max(grid.reference, line.limit or 0))
    if not 0 <= line.presents < 10**12:
        raise Refusal("bad_number", "Ce numéro d’ordre n’existe pas.", field="presents")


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


def _still_open(state: State, by: Actor, form_id: int) -> Form:
    form = own(state, by, Form, id=form_id, day=state.session.day)
    if form.status is FormStatus.WITHDRAWN:
        raise Refusal("form_withdrawn", "Le formulaire {reference} est retiré.", reference=form.reference)
    if (
        form.status is FormStatus.CONFIRMED
        and by.user.role is not Role.OFFICIAL
        and state.market.site is not Site.BRANCH
    ):
        raise Refusal(
            "form_confirmed", "Le formulaire {reference} est déjà confirmé.", reference=form.reference
        )
    return form


def _enter_lines(state: State, by: Actor, form: Form) -> tuple[str, ...]:
    earlier = {order.line: order.id for order in state.find(Order, ended=form.day, form=form.id)}
    remarks = []
    for number, line in enumerate(form.lines, 1):
        try:
            check_line(state, line)
            order = _as_order(state, form.member, form.id, number, line)
        except Refusal as refusal:
            remarks.append(f"ligne {number} rejetée : {refusal.message}{cited(refusal.article)}")
            continue
        order = replace(order, id=earlier.get(number) or state.next_number("order"), changed=by.entry)
        state.put(ranked(state, by, order))
    return tuple(remarks)


def _as_order(state: State, member: str, form: int, number: int, line: FormLine) -> Order:
    """No check here may depend on the other forms' prices: the order of typing must change nothing."""
    security, rules, today = state.security(line.symbol), state.rules, state.session.day
    check_in_good_standing(state, member)
    check_open_to_entry(state, security)
    order = Order(
        0, 0, line.side, line.quantity, line.limit, line.origin, member=member, symbol=line.symbol, expires=today,
        client=line.client, form=form, line=number, presents=line.presents,
    )  # fmt: skip
    check_thresholds(order, state.grid(security), rules)
    if line.presents:
        twins = state.open_orders(symbol=line.symbol, member=member, presents=line.presents)
        # A spare site cannot know an order entered after its kit: the merge will look for it.
        unknown = presented_order(state, order) is None and state.market.site is Site.MAIN
        if unknown or any((twin.form, twin.line) != (form, number) for twin in twins):
            raise Refusal(
                "bad_presented",
                "L’ordre n° {number} n’est pas en carnet pour ce membre, cette valeur et ce sens, ou il est déjà représenté.",
                article=point(rules, 6),
                number=line.presents,
            )
    return order
