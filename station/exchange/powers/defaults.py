"""A member's default: the notice, its suspension, and covering the trade at its expense (brvm 2640 to 2643, dsx 7.4)."""

from dataclasses import dataclass, replace
from datetime import datetime

from station.exchange.acceptance import accept
from station.exchange.checks import LARGEST_AMOUNT, check_open_to_entry, check_phase, reason_given
from station.exchange.messages import publish_notice
from station.exchange.numbering import ranked
from station.exchange.orders import Terms, with_terms
from station.exchange.powers.annulments import annul, in_words, rebook, standing_trade
from station.exchange.powers.procedure import Procedure, check_offered
from station.exchange.powers.purging import purge
from station.exchange.powers.records import Default, DefaultStage, Failure, Permit
from station.exchange.records import Member, Role, Trade, TradeKind
from station.exchange.requests import (
    FOR_MEMBERS,
    OFFICIALS,
    Actor,
    Command,
    Query,
    Receipt,
    check_serves,
    members_of,
)
from station.exchange.sessions import next_session_day
from station.exchange.state import State
from station.market.calendar import ONE_DAY
from station.market.numbers import Money, Price, count, day, moment
from station.market.order_checks import check_quantity
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.terms import Activity, Origin, Side


@dataclass(frozen=True)
class NoticeDefault(Command):
    """The depository has reported a trade that did not settle."""

    roles = OFFICIALS
    number: int
    failure: Failure
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        check_offered(state, state.rules.defaults.procedure)
        trade, rules = standing_trade(state, self.number), state.rules
        if by.now.date() < trade.settles:
            raise Refusal(
                "too_early",
                "Cette transaction ne se dénoue que le {day}.",
                article=_article(state),
                day=day(trade.settles),
            )
        if state.one(Default, trade=trade.number, failure=self.failure):
            raise Refusal("default_known", "Ce défaut est déjà enregistré.", article=_article(state))
        member = trade.seller if self.failure is Failure.SECURITIES else trade.buyer
        deadline = datetime.combine(
            next_session_day(state, by.now.date()), rules.calendar.opening, rules.venue.time_zone
        )
        if deadline <= by.now:
            deadline = datetime.combine(
                next_session_day(state, by.now.date() + ONE_DAY),
                rules.calendar.opening,
                rules.venue.time_zone,
            )
        state.put(
            Default(
                state.next_number("default"),
                by.now,
                deadline,
                member,
                trade.number,
                trade.symbol,
                trade.quantity,
                trade.price,
                self.failure,
            )
        )
        text = f"{in_words(trade)} : {self.failure.label.lower()}. {member} doit y remédier avant le {moment(deadline)[:-3]}. Motif : {reason_given(self.reason)}"
        return publish_notice(state, by, text, _article(state), member)


@dataclass(frozen=True)
class DeclareDefault(Command):
    roles = OFFICIALS
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        default, trade = _at_stage(state, self.number, DefaultStage.NOTICED)
        if by.now < default.deadline:
            raise Refusal(
                "too_early",
                "{member} a jusqu’au {time} pour y remédier.",
                article=_article(state),
                member=default.member,
                time=moment(default.deadline)[:-3],
            )
        state.put(
            replace(default, stage=DefaultStage.DECLARED),
            replace(state.all(Member)[default.member], defaulting=True),
        )
        forced = {found.order for found in state.find(Default, member=default.member)}
        purge(
            state,
            by,
            [order for order in state.open_orders(member=default.member) if order.id not in forced],
            _article(state),
        )
        if trade.kind is TradeKind.CROSS:  # brvm 2628
            if not trade.annulled:  # both sides may fail
                annul(state, by, [trade], state.rules.article("off_market.cross"))
            state.put(replace(default, stage=DefaultStage.ANNULLED, closed=True))
        text = f"{default.member} est déclaré défaillant : ses droits sont suspendus. Copie : {state.rules.venue.regulator}, dépositaire central. Motif : {reason_given(self.reason)}"
        return publish_notice(state, by, text, _article(state))


@dataclass(frozen=True)
class ForceOrder(Command):
    """A buy-in of the missing titles, or the guarantee's sale of the unpaid ones, for the defaulter's account."""

    roles = OFFICIALS
    number: int
    limit: Price | None

    def apply(self, state: State, by: Actor) -> Receipt:
        default, _ = _at_stage(state, self.number, DefaultStage.DECLARED, DefaultStage.FORCED)
        check_offered(state, default.failure is Failure.SECURITIES or state.rules.defaults.guarantee)
        security = state.security(default.symbol)
        check_phase(state, Activity.ENTER, security)
        check_open_to_entry(state, security)
        default = _stop_order(state, by, default)
        side = Side.BUY if default.failure is Failure.SECURITIES else Side.SELL
        blank = Order(
            state.next_number("order"),
            0,
            side,
            0,
            origin=Origin.HOUSE,
            member=default.member,
            symbol=default.symbol,
            expires=state.session.day,
        )
        order = ranked(
            state,
            by,
            with_terms(
                state,
                security,
                blank,
                Terms(
                    default.quantity - default.covered,
                    self.limit,
                    comment=f"d’office, défaut n° {default.number}",
                ),
            ),
        )
        state.put(replace(default, stage=DefaultStage.FORCED, order=order.id))
        what = "Rachat d’office" if side is Side.BUY else "Liquidation par le mécanisme de garantie"
        receipt = accept(state, by, order, f"{what}, ordre n° {order.number}", arrives=True)
        return publish_notice(state, by, receipt.text, _article(state), default.member)


@dataclass(frozen=True)
class CloseDefault(Command):
    """With an `indemnity`, titles that could not be found end in the trade's annulment (dsx 7.4.2 b)."""

    roles = OFFICIALS
    number: int
    reason: str
    indemnity: Money = 0

    def apply(self, state: State, by: Actor) -> Receipt:
        default, trade = _at_stage(
            state, self.number, DefaultStage.NOTICED, DefaultStage.DECLARED, DefaultStage.FORCED
        )
        tried, default = default.stage is DefaultStage.FORCED, _stop_order(state, by, default)
        stage = DefaultStage.COVERED if default.covered else DefaultStage.REMEDIED
        if self.indemnity:
            check_offered(state, state.rules.defaults.guarantee)
            if (
                not tried
                or default.failure is not Failure.SECURITIES
                or default.covered == default.quantity
                or trade.annulled
                or not 0 < self.indemnity <= LARGEST_AMOUNT
            ):
                raise Refusal(
                    "no_indemnity",
                    "L’indemnité suit un rachat d’office qui n’a pas trouvé les titres.",
                    article=state.rules.article("defaults.guarantee"),
                    field="indemnity",
                )
            if default.covered:  # the titles that were found are delivered
                rebook(state, by, trade, default.covered)
            annul(state, by, [trade], state.rules.article("defaults.guarantee"))
            stage = DefaultStage.ANNULLED
        charge = max(0, default.charge) + self.indemnity
        state.put(replace(default, stage=stage, charge=charge, closed=True))
        owed = f" À la charge de {default.member} : {state.rules.money(charge)}." * bool(charge)
        text = f"Défaut n° {default.number} : {stage.label.lower()}, {count(default.covered)} titres couverts d’office.{owed} Motif : {reason_given(self.reason)}"
        return publish_notice(state, by, text, _article(state), default.member)


@dataclass(frozen=True)
class Reinstate(Command):
    roles = OFFICIALS
    member: str
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        member = state.member(self.member)
        still_open = state.find(Default, member=self.member, closed=False)
        if still_open or not member.defaulting:
            raise Refusal(
                "cannot_reinstate",
                "Seul un membre défaillant dont tous les défauts sont clos se rétablit.",
                article=_article(state),
            )
        state.put(
            replace(member, defaulting=False),
            *(replace(permit, quantity=0) for permit in state.find(Permit, member=self.member)),
        )
        return publish_notice(
            state,
            by,
            f"{self.member} est rétabli dans ses droits. Motif : {reason_given(self.reason)}",
            _article(state),
        )


@dataclass(frozen=True)
class AskToLiquidate(Procedure):
    roles = FOR_MEMBERS
    member: str
    symbol: str
    side: Side
    quantity: int
    reason: str

    def article(self, state: State) -> str:
        return state.rules.article("defaults.liquidating_orders")

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        check_offered(state, state.rules.defaults.liquidating_orders)
        return (Role.OFFICIAL,)

    def addressee(self, state: State) -> str:
        return self.member

    def parties(self, state: State) -> tuple[str, ...]:
        return (self.member,)

    def describe(self, state: State, by: Actor) -> str:
        check_serves(state, by, self.member)
        if not state.member(self.member).defaulting:
            raise Refusal(
                "not_defaulting",
                "Cette permission ne concerne qu’un membre défaillant.",
                article=self.article(state),
            )
        check_quantity(self.quantity, state.grid(state.security(self.symbol)), state.rules)
        return f"Opération liquidative de {self.member} pour un client : {self.side.label.upper()} de {count(self.quantity)} {self.symbol}"

    def enact(self, state: State, by: Actor) -> None:
        state.put(Permit(state.next_number("permit"), self.member, self.symbol, self.side, self.quantity))


@dataclass(frozen=True)
class Defaults(Query[tuple[Default, ...]]):
    """Newest first, with what the present forced order has covered so far."""

    def read(self, state: State, by: Actor) -> tuple[Default, ...]:
        return tuple(
            _tallied(state, found)
            for found in state.find(Default, newest=500, member=members_of(state, by.user))
        )


def _article(state: State) -> str:
    return state.rules.article("defaults.procedure")


def _at_stage(state: State, number: int, *stages: DefaultStage) -> tuple[Default, Trade]:
    default = state.one(Default, number=number, stage=list(stages))
    if default is None:
        raise Refusal("wrong_stage", "Ce défaut n’en est pas à cette étape.", article=_article(state))
    return default, state.find(Trade, number=default.trade)[0]


def _tallied(state: State, default: Default) -> Default:
    """The difference is between clean amounts, since the coupon accrues to whoever holds the titles."""
    if default.order is None:
        return default
    order, original = state.find(Order, id=default.order)[0], state.find(Trade, number=default.trade)[0]
    trades = [
        t
        for t in state.find(Trade, day=order.session, symbol=order.symbol, annulled=0)
        if t.leg(order.side).order == order.id
    ]
    titles = sum(trade.quantity for trade in trades)
    difference = sum(trade.clean for trade in trades) - original.clean * titles // original.quantity
    return replace(
        default,
        covered=default.covered + titles,
        charge=default.charge + (difference if order.side is Side.BUY else -difference),
    )


def _stop_order(state: State, by: Actor, default: Default) -> Default:
    purge(state, by, state.open_orders(id=default.order), _article(state))
    return replace(_tallied(state, default), order=None)
