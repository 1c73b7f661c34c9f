"""Entering, amending and cancelling orders."""

from dataclasses import dataclass, replace
from datetime import date, datetime

from station.compact import altered
from station.exchange.acceptance import accept, describe, trade_on_arrival
from station.exchange.checks import (
    allows,
    check_amount,
    check_book_open,
    check_in_good_standing,
    check_not_future,
    check_open_to_entry,
    check_phase,
    clean_text,
)
from station.exchange.messages import tell
from station.exchange.numbering import ranked
from station.exchange.powers.deductions import pending_deduction
from station.exchange.powers.records import Default, Permit
from station.exchange.records import Role, Topic
from station.exchange.requests import FLOOR, Actor, Command, Query, Receipt, check_serves, members_of, own
from station.exchange.sheets import void_approval
from station.exchange.state import State
from station.market.fixing import theoretical
from station.market.numbers import Money, Price, count, figure, moment
from station.market.order_checks import (
    check_not_barred,
    check_quantity,
    check_thresholds,
    check_type,
    expiry,
    loses_rank,
)
from station.market.orders import Order, OrderStatus
from station.market.outcome import Rule
from station.market.refusal import Refusal
from station.market.rulebook import BeyondThresholds
from station.market.securities import Security, tick_key
from station.market.terms import Activity, Condition, Origin, Side, Validity


@dataclass(frozen=True)
class Terms:
    """What a member may change in an order. `amount` stands in for the quantity where the venue allows it."""

    quantity: int
    limit: Price | None = None
    condition: Condition = Condition.NONE
    minimum: int = 0
    best_limit: bool = False
    validity: Validity | None = None
    until: date | None = None
    client: str = ""
    comment: str = ""
    amount: Money | None = None

    def in_words(self, what: str) -> str:
        return f"{count(self.quantity)} {what} {f'à {figure(self.limit)}' if self.limit else 'au mieux'} {self.client}".strip()

    @staticmethod
    def of(order: Order) -> "Terms":
        until = order.expires if order.validity is Validity.DATED else None
        return Terms(
            order.quantity,
            order.limit,
            order.condition,
            min(order.minimum, order.quantity),
            order.best_limit,
            order.validity,
            until,
            order.client,
            order.comment,
        )


@dataclass(frozen=True)
class EnterOrder(Command):
    roles = FLOOR
    member: str
    symbol: str
    side: Side
    terms: Terms
    origin: Origin = Origin.CLIENT
    received: datetime | None = None  # by the member, from its client

    def apply(self, state: State, by: Actor) -> Receipt:
        order = self._admitted(state, by)
        return accept(state, by, order, f"Ordre n° {order.number} accepté le {moment(by.now)}", arrives=True)

    def enter_quietly(self, state: State, by: Actor) -> None:
        """The import that calls it sends one message, and voids the sheet once, for all its orders."""
        order = self._admitted(state, by)
        state.put(order)
        trade_on_arrival(state, by, order)

    def _admitted(self, state: State, by: Actor) -> Order:
        order = self.checked(state, by)
        if permit := self._permit(state):
            state.put(replace(permit, quantity=permit.quantity - order.quantity))
        return ranked(state, by, order)

    def in_words(self) -> str:
        return f"{self.side.label.upper()} de {self.terms.in_words(self.symbol)}"

    def checked(self, state: State, by: Actor) -> Order:
        today = state.session.day
        check_serves(state, by, self.member)
        if not self._permit(state):
            check_in_good_standing(state, self.member)
        security = state.security(self.symbol)
        _check_may_instruct(state, by, security, Activity.ENTER)
        check_open_to_entry(state, security)
        blank = Order(
            0, 0, self.side, 0, origin=self.origin, member=self.member, symbol=self.symbol, session=today
        )
        if state.rules.orders.member_stamp:
            received = (self.received or by.now).astimezone(by.now.tzinfo)
            check_not_future(received, by, "received")
            blank = altered(blank, received=min(received, by.now), taken_by=by.user.login)
        order = with_terms(state, security, blank, self.terms)
        _check_arrival(state, security, order)
        return altered(order, expires=expiry(order.validity, self.terms.until, today, today, state.rules))

    def _permit(self, state: State) -> Permit | None:
        """A defaulting member may still liquidate for a client, as far as it was permitted (brvm 2642)."""
        if not state.member(self.member).defaulting or self.origin is not Origin.CLIENT or self.terms.amount:
            return None
        return state.one(
            Permit, member=self.member, symbol=self.symbol, side=self.side, quantity__from=self.terms.quantity
        )


@dataclass(frozen=True)
class AmendOrder(Command):
    """`seen` is the remaining quantity that the member had before it, which a trade may since have changed."""

    roles = FLOOR
    order: int
    terms: Terms
    seen: int | None = None

    def apply(self, state: State, by: Actor) -> Receipt:
        before, after, renewed = self.checked(state, by)
        if after == before:
            return Receipt(f"Ordre n° {before.number} inchangé.", before.id)
        if not renewed:
            keener = after.smallest_fill < before.smallest_fill or after.limit != before.limit
            return accept(state, by, after, f"Ordre n° {after.number} modifié, rang conservé", arrives=keener)
        after = ranked(state, by, after)
        heading = (
            f"Ordre n° {before.number} modifié, rang perdu, renuméroté n° {after.number} le {moment(by.now)}"
        )
        return accept(state, by, after, heading, arrives=True)

    def checked(self, state: State, by: Actor) -> tuple[Order, Order, bool]:
        """The order before and after, and whether it loses its rank."""
        before, security = _correctable(state, by, self.order)
        if self.seen not in (None, before.quantity):
            raise Refusal(
                "order_changed",
                "Cet ordre a changé entre-temps : il en reste {left} titres. Reprenez-le dans le registre.",
                article=state.rules.articles.amendment,
                field="quantity",
                left=count(before.quantity),
            )
        check_in_good_standing(state, before.member)
        check_open_to_entry(state, security)
        after = with_terms(state, security, before, self.terms)
        renewed, today = loses_rank(before, after, state.rules), state.session.day
        deducted = pending_deduction(state, security, before)
        if deducted and deducted.limit == after.limit:
            renewed, after = (
                loses_rank(deducted, after, state.rules),
                replace(after, deducted=deducted.deducted),
            )
        if renewed:
            _check_arrival(state, security, after)
        if (after.validity, self.terms.until) != (before.validity, Terms.of(before).until):
            entered = today if renewed else before.session
            after = replace(
                after, expires=expiry(after.validity, self.terms.until, entered, today, state.rules)
            )
        return before, after, renewed


@dataclass(frozen=True)
class CancelOrder(Command):
    roles = FLOOR
    order: int

    def apply(self, state: State, by: Actor) -> Receipt:
        order, security = _correctable(state, by, self.order)
        void_approval(state, by, order.member)
        state.put(replace(order, status=OrderStatus.CANCELLED, ended=state.session.day, changed=by.entry))
        text = f"Ordre n° {order.number} annulé : {describe(order, state.grid(security))}."
        tell(state, by, Topic.ORDER, order.member, text, state.rules.articles.amendment, order=order.id)
        return Receipt(text, order.id)


@dataclass(frozen=True)
class OneOrder(Query[Order]):
    order: int

    def read(self, state: State, by: Actor) -> Order:
        return own(state, by, Order, id=self.order)


@dataclass(frozen=True)
class Register(Query[tuple[Order, ...]]):
    """The open orders and those that ended in the session of `day`, newest first; `most` caps each kind."""

    day: date | None = None
    most: int = 10**9
    search: str = ""  # an order's number, a symbol, a member or a client's reference

    def read(self, state: State, by: Actor) -> tuple[Order, ...]:
        members = members_of(state, by.user)
        searches: list[dict[str, object]] = [{}]
        if text := self.search.strip():
            searches = [
                {"number": text},
                {"symbol": text.upper()},
                {"client": text},
                {"member__from": text, "member__to": text},
            ]
        orders = {
            order.id: order
            for ended in {None, self.day}
            for search in searches
            for order in state.find(Order, ended=ended, member=members, newest=self.most, **search)
        }
        return tuple(sorted(orders.values(), key=lambda order: -order.sequence))


@dataclass(frozen=True)
class Draft:
    """An order as it would be accepted, for the ticket to read back."""

    order: Order
    loses_rank: bool = False


@dataclass(frozen=True)
class CheckOrder(Query[Draft]):
    roles = FLOOR
    entry: EnterOrder

    def read(self, state: State, by: Actor) -> Draft:
        return Draft(self.entry.checked(state, by))


@dataclass(frozen=True)
class CheckAmendment(Query[Draft]):
    roles = FLOOR
    amendment: AmendOrder

    def read(self, state: State, by: Actor) -> Draft:
        return Draft(*self.amendment.checked(state, by)[1:])


def _correctable(state: State, by: Actor, order_id: int) -> tuple[Order, Security]:
    order = own(state, by, Order, id=order_id)
    if order.status is not OrderStatus.OPEN:
        raise Refusal(
            "order_ended",
            "L’ordre n° {number} n’est plus en carnet ({status}). Saisissez un nouvel ordre.",
            article=state.rules.articles.amendment,
            number=order.number,
            status=order.status,
        )
    security = state.security(order.symbol)
    _check_may_instruct(state, by, security, Activity.CORRECT)
    check_book_open(security, state.rules)
    if state.one(Default, order=order.id, closed=False):
        raise Refusal(
            "forced_order",
            "Cet ordre est passé d’office par la bourse.",
            article=state.rules.article("defaults.procedure"),
        )
    return order, security


def _check_may_instruct(state: State, by: Actor, security: Security, activity: Activity) -> None:
    if by.user.role is Role.OFFICIAL:
        check_phase(state, Activity.INTERVENE, security)
    elif not allows(state, activity, security) and not (
        state.rules.reservation.entry_stays_open and state.quote(security).reserved and _after_fixing(state)
    ):
        check_phase(state, activity, security)


def _after_fixing(state: State) -> bool:
    return (
        not state.in_box
        and not state.session.suspended
        and (state.session.fixed or Activity.FIXING not in state.phase.allows)
    )


def with_terms(state: State, security: Security, order: Order, terms: Terms) -> Order:
    rules, grid = state.rules, state.grid(security)
    if terms.limit is not None and terms.limit != order.limit:
        grid.check_tick(terms.limit, rules.article(tick_key(security)), "limit")
    order = altered(
        order,
        quantity=terms.quantity
        if terms.amount is None
        else _quantity_for(state, security, terms, terms.amount),
        limit=terms.limit,
        condition=terms.condition,
        minimum=terms.minimum,
        best_limit=terms.best_limit,
        validity=terms.validity or rules.orders.default_validity,
        client=clean_text(terms.client, "client", 60),
        comment=clean_text(terms.comment, "comment", 200),
    )
    check_quantity(order.quantity, grid, rules)
    check_type(order, rules)
    check_amount(state, security, order.quantity, grid.high or max(grid.reference, order.limit or 0))
    return order


def _quantity_for(state: State, security: Security, terms: Terms, amount: Money) -> int:
    """The most titles that the amount covers at the limit, or at the upper threshold for a market order."""
    grid, article = state.grid(security), state.rules.article("orders.by_amount")
    if not state.rules.orders.by_amount or terms.quantity:
        raise Refusal(
            "amount_not_offered",
            "Indiquez la quantité de titres, sans montant.",
            article=article or state.rules.articles.order_content,
            field="amount",
        )
    titles = state.valuation(security).titles_for(amount, terms.limit or grid.high or grid.reference)
    if titles < grid.lot:
        raise Refusal(
            "amount_too_small",
            "Ce montant ne couvre pas un seul lot. Augmentez-le.",
            article=article,
            field="amount",
        )
    return titles // grid.lot * grid.lot


def _check_arrival(state: State, security: Security, order: Order) -> None:
    """The checks on an order that takes a new rank."""
    rules, grid = state.rules, state.grid(security)
    check_not_barred(order, security.barred, rules)
    check_thresholds(order, grid, rules)
    if rules.prices.beyond_thresholds is not BeyondThresholds.PRICE_REFUSED:
        return
    book = state.order_book(security.symbol)
    if theoretical(book, grid, rules).applied(Rule.BEYOND_THRESHOLD):
        return
    with book.trying(order):
        outcome = theoretical(book, grid, rules)
    if outcome.applied(Rule.BEYOND_THRESHOLD):
        raise Refusal(
            "would_cross_threshold",
            "Cet ordre porterait le cours théorique au-delà du seuil de {threshold}. Changez sa limite ou sa quantité.",
            article=rules.article("prices.beyond_thresholds"),
            field="limit",
            threshold=grid.show(outcome.indicative or 0),
        )
