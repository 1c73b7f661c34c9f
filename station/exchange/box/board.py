"""Where a box session stands, for the window and the papers."""

from dataclasses import dataclass
from datetime import date

from station.exchange.box.kit import branches
from station.exchange.box.recording import form_prefix
from station.exchange.box.records import BoxNotice, BranchReturn, Discrepancy, Form, Told
from station.exchange.records import Site
from station.exchange.requests import OVERSEERS, Actor, Query, members_of
from station.exchange.state import State
from station.market.box import lot_name, ticket
from station.market.orders import Order, OrderStatus


@dataclass(frozen=True)
class Board:
    """`notice` is None when the session of that day is not a box session."""

    notice: BoxNotice | None
    told: dict[str, Told]
    forms: tuple[Form, ...]
    branches: dict[str, BranchReturn | None]
    form_prefix: str


@dataclass(frozen=True)
class BoxBoard(Query[Board]):
    day: date

    def read(self, state: State, by: Actor) -> Board:
        members = members_of(state, by.user)
        returns = {found.branch: found for found in state.find(BranchReturn, day=self.day)}
        central = by.user.role in OVERSEERS and state.market.site is not Site.BRANCH
        return Board(
            state.one(BoxNotice, day=self.day),
            {told.member: told for told in state.find(Told, day=self.day, member=members)},
            tuple(state.find(Form, day=self.day, member=members)),
            {
                branch: returns.get(branch)
                for branch in branches(state)
                if central or branch == by.user.branch
            },
            form_prefix(state),
        )


@dataclass(frozen=True)
class DrawLine:
    order: Order
    name: str
    ticket: str


@dataclass(frozen=True)
class Draw(Query[tuple[DrawLine, ...]]):
    """Every line that took part, with its ticket, so that the allocation can be checked by hand."""

    roles = OVERSEERS
    day: date

    def read(self, state: State, by: Actor) -> tuple[DrawLine, ...]:
        forms = {form.id: form for form in state.find(Form, day=self.day)}
        orders = [o for ended in (None, self.day) for o in state.find(Order, ended=ended, form=list(forms))]
        named = [
            (o, lot_name(self.day, o.symbol, o.member, forms[o.form].reference, o.line))
            for o in orders
            if o.status is not OrderStatus.CANCELLED
        ]
        lines = (DrawLine(order, name, ticket(name)) for order, name in named)
        return tuple(sorted(lines, key=lambda line: (line.order.symbol, line.order.side, line.ticket)))


@dataclass(frozen=True)
class Discrepancies(Query[tuple[Discrepancy, ...]]):
    roles = OVERSEERS

    def read(self, state: State, by: Actor) -> tuple[Discrepancy, ...]:
        return tuple(reversed(state.find(Discrepancy)))
