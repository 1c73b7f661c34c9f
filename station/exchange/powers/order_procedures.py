"""Orders with a procedure: confirmation on request (brvm 2243) and grouped orders (brvm 2213)."""

from dataclasses import dataclass, replace

from station.exchange.acceptance import accept
from station.exchange.checks import check_in_good_standing, check_open_to_entry, check_phase, clean_text
from station.exchange.messages import opening_entry, tell
from station.exchange.numbering import ranked
from station.exchange.orders import EnterOrder, Terms
from station.exchange.powers.procedure import Power, Procedure, check_offered, requested
from station.exchange.powers.records import Request, RequestStatus
from station.exchange.records import Role, Topic, User
from station.exchange.requests import FOR_MEMBERS, Actor, Command, Receipt, check_serves, own
from station.exchange.state import State
from station.market.numbers import Price, count, figure, moment
from station.market.order_checks import check_quantity
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.securities import tick_key
from station.market.terms import Activity, Side


@dataclass(frozen=True)
class AskConfirmation(Power):
    power = "ask_confirmation"
    order: int
    reason: str

    def _order(self, state: State) -> Order:
        order = state.one(Order, id=self.order, ended=None, unconfirmed=False, form=0)
        if order is None:
            raise Refusal(
                "order_ended",
                "Cet ordre n’est pas en carnet, ou attend déjà sa confirmation.",
                article=self.article(state),
            )
        return order

    def addressee(self, state: State) -> str:
        return self._order(state).member

    def describe(self, state: State, by: Actor) -> str:
        order = self._order(state)
        return f"L’ordre n° {order.number} sur {order.symbol} sort du carnet jusqu’à sa confirmation"

    def enact(self, state: State, by: Actor) -> None:
        state.put(replace(self._order(state), unconfirmed=True))


@dataclass(frozen=True)
class ConfirmOrder(Command):
    """The order is accepted only now, so it takes a new rank."""

    roles = FOR_MEMBERS
    order: int

    def apply(self, state: State, by: Actor) -> Receipt:
        order = own(state, by, Order, id=self.order, ended=None, unconfirmed=True)
        security = state.security(order.symbol)
        check_phase(state, Activity.ENTER, security)
        check_open_to_entry(state, security)
        confirmed = ranked(state, by, replace(order, unconfirmed=False))
        heading = (
            f"Ordre n° {order.number} confirmé, accepté sous le n° {confirmed.number} le {moment(by.now)}"
        )
        return accept(state, by, confirmed, heading, arrives=True)


@dataclass(frozen=True)
class Part:
    client: str
    quantity: int


@dataclass(frozen=True)
class GroupOrders(Procedure):
    """At the next opening it enters as one order, unless it was declined: its parts then enter one by one."""

    roles = FOR_MEMBERS
    at_next_opening = True
    member: str
    symbol: str
    side: Side
    limit: Price | None
    parts: tuple[Part, ...]
    reason: str

    def article(self, state: State) -> str:
        return state.rules.article("orders.grouped")

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        check_offered(state, state.rules.orders.grouped)
        return (Role.OFFICIAL,)

    def parties(self, state: State) -> tuple[str, ...]:
        return (self.member,)

    def describe(self, state: State, by: Actor) -> str:
        check_serves(state, by, self.member)
        check_in_good_standing(state, self.member)
        security, rules = state.security(self.symbol), state.rules
        grid = state.grid(security)
        if not 2 <= len(self.parts) <= 500:
            raise Refusal(
                "bad_parts",
                "Ventilez l’ordre entre 2 et 500 clients.",
                article=self.article(state),
                field="parts",
            )
        for part in self.parts:
            check_quantity(part.quantity, grid, rules)
            clean_text(part.client, "parts", 60, required=True)
        if self.limit is not None:
            grid.check_tick(self.limit, rules.article(tick_key(security)), "limit")
        price = "au mieux" if self.limit is None else f"à {figure(self.limit)}"
        parts = ", ".join(f"{part.client} {count(part.quantity)}" for part in self.parts)
        total = count(sum(part.quantity for part in self.parts))
        return f"Ordre globalisé pour la prochaine séance : {self.side.label.upper()} de {total} {self.symbol} {price} ({parts})"


def introduce_grouped_orders(state: State, by: Actor) -> None:
    """Those filed before this session opened. Silence counts as acceptance."""
    for request in state.find(Request, status=list(RequestStatus), due=True):
        grouped = requested(request)
        if not isinstance(grouped, GroupOrders) or request.entry > opening_entry(state, state.session.day):
            continue
        status = RequestStatus.TACIT if request.status is RequestStatus.PENDING else request.status
        state.put(replace(request, status=status, due=False))
        whole = Part(f"globalisé n° {request.number}", sum(part.quantity for part in grouped.parts))
        sender = replace(
            by, user=replace(state.all(User)[request.author], role=Role.NEGOTIATOR, member=grouped.member)
        )
        for part in grouped.parts if status is RequestStatus.DECLINED else (whole,):
            entry = EnterOrder(
                grouped.member,
                grouped.symbol,
                grouped.side,
                Terms(part.quantity, grouped.limit, client=part.client),
                received=request.at,
            )
            try:
                entry.checked(state, sender)
            except Refusal as refusal:
                tell(
                    state,
                    by,
                    Topic.ORDER,
                    grouped.member,
                    f"Demande n° {request.number}, {part.client} : ordre rejeté. {refusal.message}",
                    refusal.article,
                )
            else:
                entry.apply(state, sender)
