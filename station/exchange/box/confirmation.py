"""The central site confirms a form, and its lines become orders (points 4 to 6)."""

from dataclasses import dataclass, replace

from station.exchange.box.forms import check_line, check_presented_once, is_late, still_open, turned_down
from station.exchange.box.lines import presented_order
from station.exchange.box.records import Form, FormStatus
from station.exchange.checks import (
    check_in_good_standing,
    check_open_to_entry,
    check_phase,
    reason_given,
)
from station.exchange.numbering import ranked
from station.exchange.records import Site
from station.exchange.requests import (
    CENTRAL_SITES,
    OFFICIALS,
    STAFF,
    Actor,
    Command,
    Query,
    Receipt,
)
from station.exchange.state import State
from station.market.box import FormLine, point
from station.market.numbers import count
from station.market.order_checks import check_thresholds
from station.market.orders import Order
from station.market.refusal import Refusal, cited
from station.market.terms import Activity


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
        for form in (still_open(state, by, form_id) for form_id in self.forms):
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
            check_presented_once(state, form.member, form.id, form.lines)
            remarks = _enter_lines(state, by, form)
            reason = reason_given(self.reason) if is_late(state, form) else ""
            state.put(replace(form, status=FormStatus.CONFIRMED, reason=reason, remarks=remarks))
            warnings += [f"{form.reference}, {remark}" for remark in (*remarks, *_excesses(state, form))]
        first = state.one(Order, ended=None, form=list(self.forms[:1]), line=1)
        return Receipt(
            f"{len(self.forms)} formulaire(s) confirmé(s).",
            first.id if first else 0,
            warning=" ".join(warnings),
        )


@dataclass(frozen=True)
class NoteConfirmation(Command):
    """A branch notes that the central site confirmed a form by fax or telephone."""

    roles = STAFF
    sites = frozenset({Site.BRANCH})
    form: int

    def apply(self, state: State, by: Actor) -> Receipt:
        form = still_open(state, by, self.form)
        state.put(replace(form, status=FormStatus.CONFIRMED))
        return Receipt(f"Confirmation du formulaire {form.reference} notée.", form.id)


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
        check_presented_once(state, self.member, self.form, [self.line])
        _as_order(state, self.member, self.form, 1, self.line)
        return True


def _enter_lines(state: State, by: Actor, form: Form) -> tuple[str, ...]:
    earlier = {order.line: order.id for order in state.find(Order, ended=form.day, form=form.id)}
    remarks = []
    for number, line in enumerate(form.lines, 1):
        try:
            check_line(state, line)
            order = _as_order(state, form.member, form.id, number, line)
        except Refusal as refusal:
            remarks.append(f"{turned_down(number)} : {refusal.message}{cited(refusal.article)}")
            continue
        order = replace(order, id=earlier.get(number) or state.next_number("order"), changed=by.entry)
        state.put(ranked(state, by, order))
    return tuple(remarks)


def _excesses(state: State, form: Form) -> list[str]:
    """A member may ask for more, but a prefilled form may also be a session old."""
    return [
        f"ligne {line.line} : l’ordre n° {line.presents} n’a plus que {count(resting.quantity)} titres en carnet."
        for line in state.open_orders(form=form.id)
        if (resting := presented_order(state, line)) and resting.quantity < line.quantity
    ]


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
    if line.presents and presented_order(state, order) is None:
        # A spare site cannot know an order entered after its kit: the merge will look for it.
        known = state.one(Order, symbol=line.symbol, number=line.presents, form=0)
        if known or state.market.site is Site.MAIN:
            raise Refusal(
                "bad_presented",
                "L’ordre n° {number} n’est pas en carnet pour ce membre, cette valeur et ce sens.",
                article=point(rules, 6),
                number=line.presents,
            )
    return order
