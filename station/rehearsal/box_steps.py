"""In a box session each `order` step is a form of one line, numbered by the step's id."""

from dataclasses import replace

from station.exchange.box.board import BoxBoard
from station.exchange.box.confirmation import CheckLine, ConfirmForms
from station.exchange.box.recording import RecordForm, WithdrawForm
from station.exchange.orders import Terms
from station.market.box import FormLine
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.terms import Origin, Side
from station.rehearsal.cast import Cast


def hand_in(cast: Cast, reference: str, member: str, line: FormLine, corrects: int = 0) -> int:
    """Record and confirm the form. Returns its order's id."""
    official, standing = cast.official, cast.standing()
    official.ask(CheckLine(member, line, corrects))
    form = RecordForm(
        member,
        reference,
        standing.now,
        "répétition",
        (line,),
        1,
        line.quantity,
        distinct=True,
        corrects=corrects,
    )
    form_id = official.submit(form).subject
    return official.submit(ConfirmForms((form_id,), "répétition")).subject


def line_of(symbol: str, side: Side, origin: Origin, terms: Terms, presents: int) -> FormLine:
    """A condition or a validity is dropped, since every box order is regular and for the day."""
    if terms.amount is not None:
        raise Refusal("amount_not_offered", "Indiquez la quantité de titres, sans montant.", field="amount")
    return FormLine(symbol, side, terms.quantity, terms.limit, origin, presents, terms.client)


def correct(cast: Cast, order: Order, terms: Terms) -> int:
    form = next(form for form in cast.official.ask(BoxBoard(order.session)).forms if form.id == order.form)
    line = replace(form.lines[0], quantity=terms.quantity, limit=terms.limit, client=terms.client)
    return hand_in(cast, form.reference, order.member, line, form.id)


def withdraw(cast: Cast, order: Order) -> None:
    cast.official.submit(WithdrawForm(order.form, "répétition"))
