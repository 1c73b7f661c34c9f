"""Annulling a trade or a price before settlement, and correcting one at a member's request."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import clean_text
from station.exchange.messages import tell
from station.exchange.powers.deductions import carried
from station.exchange.powers.procedure import Power
from station.exchange.records import Quote, Role, Slip, Topic, Trade, TradeKind
from station.exchange.requests import FOR_MEMBERS, Actor, check_serves
from station.exchange.slips import issue_slips
from station.exchange.state import State
from station.exchange.trades import parties, recount
from station.market.numbers import Price, count, day, figure
from station.market.order_checks import check_quantity
from station.market.refusal import Refusal
from station.market.securities import Security, valuation_of
from station.market.terms import Origin

_ORDERS_STAY = "Les ordres ne sont pas rétablis"


@dataclass(frozen=True)
class AnnulTrade(Power):
    power = "annul_trade"
    number: int
    reason: str

    def parties(self, state: State) -> tuple[str, ...]:
        return tuple(sorted(parties([standing_trade(state, self.number)])))

    def describe(self, state: State, by: Actor) -> str:
        trade = standing_trade(state, self.number)
        _check_in_time(state, by, trade, self.article(state), state.rules.powers.annul_same_day)
        return f"{in_words(trade)} est annulée. {_ORDERS_STAY}"

    def enact(self, state: State, by: Actor) -> None:
        annul(state, by, [standing_trade(state, self.number)], self.article(state))


@dataclass(frozen=True)
class AnnulPrice(Power):
    power = "annul_price"
    day: date
    symbol: str
    price: Price
    reason: str

    def _trades(self, state: State) -> list[Trade]:
        """A price agreed off the market does not come from the quotation, even where the figure is the same."""
        kinds = [TradeKind.FIXING, TradeKind.CONTINUOUS, TradeKind.COUNTERPART]
        return state.find(Trade, day=self.day, symbol=self.symbol, price=self.price, kind=kinds, annulled=0)

    def parties(self, state: State) -> tuple[str, ...]:
        return tuple(sorted(parties(self._trades(state))))

    def describe(self, state: State, by: Actor) -> str:
        trades = self._trades(state)
        if not trades:
            raise Refusal(
                "not_found", "Aucune transaction ne subsiste à ce cours.", article=self.article(state)
            )
        _check_in_time(state, by, trades[0], self.article(state), state.rules.powers.annul_same_day)
        return f"Le cours de {figure(self.price)} coté sur {self.symbol} le {day(self.day)} est annulé, avec ses {len(trades)} transaction(s). {_ORDERS_STAY}"

    def enact(self, state: State, by: Actor) -> None:
        annul(state, by, self._trades(state), self.article(state))


@dataclass(frozen=True)
class CorrectTrade(Power):
    """A member asks (sgbv 53). A `quantity` of zero annuls; otherwise a new trade replaces the old one."""

    roles = FOR_MEMBERS
    power = "correct_trade"
    member: str
    number: int
    quantity: int
    reason: str
    origin: Origin = Origin.CLIENT
    client: str = ""

    def awaits(self, state: State, by: Actor) -> tuple[Role, ...]:
        return (Role.OFFICIAL, *super().awaits(state, by))

    def parties(self, state: State) -> tuple[str, ...]:
        return tuple(sorted(parties([standing_trade(state, self.number)])))

    def describe(self, state: State, by: Actor) -> str:
        check_serves(state, by, self.member)
        trade = standing_trade(state, self.number, self.member)
        _check_in_time(state, by, trade, self.article(state), same_day=False)
        clean_text(self.client, "client", 60)
        if not self.quantity:
            return f"{in_words(trade)} est annulée à la demande d’une partie. {_ORDERS_STAY}"
        check_quantity(self.quantity, state.grid(state.all(Security)[trade.symbol]), state.rules)
        if self.quantity > trade.quantity:
            raise Refusal(
                "bad_quantity",
                "Une correction ne peut pas dépasser les {titles} titres négociés.",
                article=self.article(state),
                field="quantity",
                titles=count(trade.quantity),
            )
        return f"{in_words(trade)} est corrigée à la demande d’une partie : une transaction de {count(self.quantity)} titres la remplace"

    def worded(self, state: State, by: Actor) -> str:
        mention = f" Mention : {self.origin.label.lower()} {self.client.strip()}".rstrip() + "."
        return super().worded(state, by) + mention * bool(self.quantity)

    def announced(self, state: State, by: Actor) -> str:
        """The client, and a reason that may name it, stay in the request."""
        return f"{self.describe(state, by)}."

    def enact(self, state: State, by: Actor) -> None:
        old = standing_trade(state, self.number)
        buys = old.buyer == self.member
        leg = replace(old.buying if buys else old.selling, origin=self.origin, client=self.client.strip())
        if self.quantity:
            rebook(state, by, replace(old, buying=leg) if buys else replace(old, selling=leg), self.quantity)
        annul(state, by, [old], self.article(state))


def rebook(state: State, by: Actor, trade: Trade, quantity: int) -> None:
    """Enter the part of a trade that is to stand, under a new number. Annulling the old one then counts it."""
    security = state.all(Security)[trade.symbol]
    value = valuation_of(security, state.rules_of(trade.day), trade.day, trade.settles)
    clean, amount = value.clean(quantity, trade.price), value.full(quantity, trade.price)
    number = state.next_number("trade")
    state.put(replace(trade, number=number, entry=by.entry, quantity=quantity, clean=clean, amount=amount))


def standing_trade(state: State, number: int, member: str = "") -> Trade:
    trade = state.one(Trade, number=number, annulled=0)
    if trade is None or member not in ("", trade.buyer, trade.seller):
        raise Refusal(
            "not_found", "Cette transaction n’existe pas, ou elle est déjà annulée.", field="number"
        )
    return trade


def in_words(trade: Trade) -> str:
    return f"La transaction n° {trade.number} du {day(trade.day)} ({count(trade.quantity)} {trade.symbol} à {figure(trade.price)})"


def annul(state: State, by: Actor, trades: Sequence[Trade], article: str) -> None:
    """Trades of one security and one session. The old slips stay as they were, and new ones replace them."""
    session, symbol = trades[0].day, trades[0].symbol
    state.put(*(replace(trade, annulled=by.entry) for trade in trades))
    before = state.find(Quote, day=session, symbol=symbol)[0]
    after = recount(state, before)
    if before.last is None and not state.rules.blocks.moves_reference:
        after = replace(
            after, next_reference=before.next_reference
        )  # it came from a threshold, not from these trades
    state.put(after)
    for trade in trades:
        for member in sorted(parties([trade])):
            tell(state, by, Topic.EXECUTION, member, f"{in_words(trade)} est annulée.", article)
    issue_slips(
        state,
        by,
        session,
        [member for member in parties(trades) if state.one(Slip, day=session, member=member)],
    )
    _carry_reference(state, by, before, after, article)


def _carry_reference(state: State, by: Actor, before: Quote, after: Quote, article: str) -> None:
    """The reference goes back, less what was detached since, unless a later price or decision has replaced it."""
    security, running = state.all(Security)[after.symbol], state.open_session
    if (running and running.day == after.day) or before.next_reference == after.next_reference:
        return
    later = [
        quote
        for quote in state.find(Quote, symbol=after.symbol, day__from=after.day)
        if quote.day > after.day
    ]
    was, becomes = (carried(state, security, quote.next_reference, quote.day) for quote in (before, after))
    if security.reference != was or any(quote.last for quote in later):
        return
    security = replace(security, reference=becomes)
    state.put(security)
    if running:
        today = state.quote(security)
        following = today.next_reference if today.reserved else security.reference
        state.put(replace(today, grid=state.grid(security), next_reference=following))
    tell(
        state,
        by,
        Topic.SESSION,
        "",
        f"Le cours de référence de {security.symbol} revient à {figure(security.reference)}.",
        article,
    )


def _check_in_time(state: State, by: Actor, trade: Trade, article: str, same_day: bool) -> None:
    latest = state.latest_session
    today = max(by.now.date(), latest.day) if latest else by.now.date()
    running = state.open_session is not None and state.session.day == trade.day
    if same_day and today > trade.day and not running:
        raise Refusal(
            "too_late",
            "La bourse n’annule une transaction que pendant sa séance, ou aussitôt après.",
            article=article,
        )
    if today >= trade.settles and not running:
        raise Refusal(
            "too_late",
            "Cette transaction est dénouée depuis le {day}.",
            article=article,
            day=day(trade.settles),
        )
