"""The day's forms as a whole: which stand, which are late, and what the quotation still waits for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from station.exchange.box.kit import branches
from station.exchange.box.records import BoxNotice, BranchReturn, Form, FormStatus, Told
from station.exchange.checks import (
    check_amount,
    check_phase,
    clean_text,
)
from station.exchange.records import Member, Role, Site
from station.exchange.requests import (
    CENTRAL_SITES,
    OFFICIALS,
    Actor,
    Command,
    Receipt,
    own,
)
from station.exchange.state import State
from station.market.box import FormLine, is_short_notice, point
from station.market.order_checks import check_quantity
from station.market.orders import OrderStatus
from station.market.refusal import Refusal
from station.market.securities import tick_key
from station.market.terms import Activity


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
    if hurried := _told_late_without_reason(state):
        raise Refusal(
            "short_notice",
            "Le préavis de {members} a été abrégé. Donnez-en le motif à la page Préavis, ou retardez la cotation.",
            article=point(state.rules, 2),
            members=", ".join(hurried),
        )


def _told_late_without_reason(state: State) -> list[str]:
    notice = current_notice(state)
    return [
        told.member
        for told in state.find(Told, day=notice.day, short_notice="")
        if not notice.short_notice and is_short_notice(state.rules, told.at, notice.quotation)
    ]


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


def check_presented_once(state: State, member: str, form_id: int, lines: Sequence[FormLine]) -> None:
    """Someone must choose between two such lines: taking the first typed would be a time priority."""
    others = state.find(
        Form, day=state.session.day, member=member, id__not=form_id, status__not=FormStatus.WITHDRAWN
    )
    places = {
        (line.symbol, line.presents): f"{form.reference}, l. {number}"
        for form in others
        for number, line in enumerate(form.lines, 1)
        if not any(remark.startswith(turned_down(number)) for remark in form.remarks)
    }
    for number, line in enumerate(lines, 1):
        if line.presents and (place := places.get((line.symbol, line.presents))):
            raise Refusal(
                "bad_presented",
                "Ligne {line} : l’ordre n° {number} est déjà représenté ({place}). Ne gardez qu’une des deux lignes.",
                article=point(state.rules, 6),
                line=number,
                number=line.presents,
                place=place,
            )
        places[line.symbol, line.presents] = f"l. {number}"


def turned_down(number: int) -> str:
    """How the remark on a rejected line begins."""
    return f"ligne {number} rejetée"


def still_open(state: State, by: Actor, form_id: int) -> Form:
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
