"""Block trades (sgbv 30 bis 1): each side declares, the declarations match, an official decides."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.checks import (
    check_amount,
    check_in_good_standing,
    check_not_halted,
    check_phase,
    clean_text,
    reason_given,
)
from station.exchange.messages import tell
from station.exchange.records import BlockStatus, Declaration, Leg, Topic, TradeKind
from station.exchange.requests import (
    FOR_MEMBERS,
    OFFICIALS,
    Actor,
    Command,
    Query,
    Receipt,
    check_serves,
    members_of,
    own,
)
from station.exchange.slips import issue_due_slips
from station.exchange.state import State
from station.exchange.trades import Deal, record_trades
from station.market.blocks import BlockTerms, block_terms, check_block
from station.market.numbers import Price, count, figure
from station.market.order_checks import check_quantity
from station.market.refusal import Refusal
from station.market.securities import Security, tick_key
from station.market.terms import Activity, Origin, Side
from station.wording import Labelled

LIVE = [BlockStatus.WAITING, BlockStatus.MATCHED, BlockStatus.AUTHORISED]


class Difference(Labelled):
    SIDE = "side", "le sens"
    SYMBOL = "symbol", "la valeur"
    QUANTITY = "quantity", "la quantité"
    PRICE = "price", "le cours"


@dataclass(frozen=True)
class DeclareBlock(Command):
    """Before the fixing the size and the margins are not known yet, so they are checked on recording."""

    roles = FOR_MEMBERS
    member: str
    side: Side
    counterparty: str
    symbol: str
    quantity: int
    price: Price
    origin: Origin = Origin.CLIENT
    client: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.DECLARE_BLOCKS)
        check_serves(state, by, self.member)
        check_in_good_standing(state, self.member)
        check_in_good_standing(state, self.counterparty, "counterparty")
        _check_block(state, self.symbol, self.quantity, self.price, final=state.session.round > 0)
        declaration = Declaration(
            state.next_number("declaration"),
            state.session.day,
            by.now,
            self.member,
            self.side,
            self.counterparty,
            self.symbol,
            self.quantity,
            self.price,
            self.origin,
            clean_text(self.client, "client", 60),
        )
        return match_declaration(state, by, declaration)


@dataclass(frozen=True)
class WithdrawBlock(Command):
    roles = FOR_MEMBERS
    number: int

    def apply(self, state: State, by: Actor) -> Receipt:
        declaration, partner = declared_pair(state, by, self.number, LIVE)
        if partner.number != declaration.number:
            state.put(replace(partner, status=BlockStatus.WAITING, partner=None, authorised=None))
            text = f"La contrepartie de la déclaration n° {partner.number} a retiré la sienne."
            tell(state, by, Topic.BLOCK, partner.member, text, _article(state))
        state.put(replace(declaration, status=BlockStatus.WITHDRAWN, partner=None))
        return Receipt(f"Déclaration n° {self.number} retirée.", self.number)


@dataclass(frozen=True)
class AuthoriseBlock(Command):
    roles = OFFICIALS
    number: int

    def apply(self, state: State, by: Actor) -> Receipt:
        check_phase(state, Activity.RECORD_BLOCKS)
        one, other = declared_pair(state, by, self.number, [BlockStatus.MATCHED])
        _check_block(state, one.symbol, one.quantity, one.price, final=True)
        return record_pair(state, by, one, other)


@dataclass(frozen=True)
class RefuseBlock(Command):
    roles = OFFICIALS
    number: int
    reason: str

    def apply(self, state: State, by: Actor) -> Receipt:
        reason = reason_given(self.reason)
        for side in dict.fromkeys(declared_pair(state, by, self.number, LIVE)):
            state.put(replace(side, status=BlockStatus.REFUSED, reason=reason))
            tell(
                state,
                by,
                Topic.BLOCK,
                side.member,
                f"Déclaration n° {side.number} refusée : {reason}",
                _article(state),
            )
        return Receipt(f"Déclaration n° {self.number} refusée.", self.number)


@dataclass(frozen=True)
class BlockLine:
    """`differences` are those with the nearest declaration of the counterparty; its values stay private."""

    declaration: Declaration
    differences: tuple[Difference, ...]


@dataclass(frozen=True)
class Blocks(Query[tuple[BlockLine, ...]]):
    day: date

    def read(self, state: State, by: Actor) -> tuple[BlockLine, ...]:
        """The day's, and any that is for a later session or still waits."""
        members = members_of(state, by.user)
        listed = state.find(Declaration, day__from=self.day, member=members) + state.find(
            Declaration, status=LIVE, member=members
        )
        shown = {found.number: found for found in listed}
        return tuple(
            BlockLine(found, _closest(state, found)[0] if found.status is BlockStatus.WAITING else ())
            for _, found in sorted(shown.items())
        )


@dataclass(frozen=True)
class AllowedBlocks(Query[BlockTerms]):
    symbol: str

    def read(self, state: State, by: Actor) -> BlockTerms:
        check_phase(state, Activity.DECLARE_BLOCKS)
        return _terms(state, state.security(self.symbol))


@dataclass(frozen=True)
class CheckBlock(Query[bool]):
    """Would this block be recorded, once the session reaches a phase that records them?"""

    symbol: str
    buyer: str
    seller: str
    quantity: int
    price: Price

    def read(self, state: State, by: Actor) -> bool:
        coming = state.phases[state.session.phase :]
        if not state.session.round or not any(Activity.RECORD_BLOCKS in phase.allows for phase in coming):
            check_phase(state, Activity.RECORD_BLOCKS)
        state.member(self.buyer, "buyer")
        state.member(self.seller, "seller")
        _check_block(state, self.symbol, self.quantity, self.price, final=True)
        return True


def match_declaration(state: State, by: Actor, declaration: Declaration) -> Receipt:
    """Store a declaration, paired with the other side's if that one agrees."""
    text = f"Déclaration n° {declaration.number} enregistrée"
    differences, partner = _closest(state, declaration)
    if declaration.member == declaration.counterparty:
        # One member on both sides declares once (30 bis 1 c).
        state.put(replace(declaration, status=BlockStatus.MATCHED, partner=declaration.number))
        return Receipt(f"{text}. Elle attend l’autorisation d’un officiel.", declaration.number)
    if partner and not differences:
        for one, other in ((declaration, partner), (partner, declaration)):
            state.put(replace(one, status=BlockStatus.MATCHED, partner=other.number))
            tell(
                state,
                by,
                Topic.BLOCK,
                one.member,
                f"La déclaration n° {one.number} est appariée.",
                _article(state),
            )
        return Receipt(f"{text} et appariée. Elle attend l’autorisation d’un officiel.", declaration.number)
    state.put(declaration)
    if differences:
        fields = ", ".join(difference.label for difference in differences)
        warning = f"Elle diffère de celle de {declaration.counterparty} par {fields}."
        return Receipt(f"{text}.", declaration.number, warning=warning)
    return Receipt(f"{text}. Elle attend celle de {declaration.counterparty}.", declaration.number)


def record_pair(state: State, by: Actor, one: Declaration, other: Declaration) -> Receipt:
    buying, selling = (one, other) if one.side is Side.BUY else (other, one)
    legs = [Leg(None, side.number, side.origin, side.client) for side in (buying, selling)]
    if one.kind is TradeKind.COUNTERPART:  # `side` is the client's; the member takes the other
        legs[one.side is Side.BUY] = Leg(None, one.number, Origin.HOUSE)
    parties = (one.member, one.counterparty) if one.side is Side.BUY else (one.counterparty, one.member)
    (trade,) = record_trades(
        state, by, state.security(one.symbol), one.kind, [Deal(*parties, one.quantity, one.price, *legs)]
    )
    state.put(
        *(
            replace(side, status=BlockStatus.RECORDED, trade=trade.number, day=trade.day)
            for side in (one, other)
        )
    )
    issue_due_slips(state, by)
    text = f"{one.kind.label} : {count(one.quantity)} {one.symbol} à {figure(one.price)}, transaction n° {trade.number}."
    return Receipt(text, trade.number)


def lapse_declarations(state: State, by: Actor) -> None:
    for declaration in state.find(
        Declaration, day__to=state.session.day, status=LIVE, kind__not=TradeKind.ON_FILE
    ):
        state.put(replace(declaration, status=BlockStatus.LAPSED))
        text = f"La déclaration n° {declaration.number} est caduque."
        tell(state, by, Topic.BLOCK, declaration.member, text, _article(state))


def _terms(state: State, security: Security) -> BlockTerms:
    base = state.quote(security).last or security.reference
    return block_terms(security, base, state.grid(security), state.valuation(security), state.rules)


def _check_block(state: State, symbol: str, quantity: int, price: Price, final: bool) -> Security:
    security, rules = state.security(symbol), state.rules
    grid = state.grid(security)
    check_not_halted(state, security, _article(state))
    check_quantity(quantity, grid, rules)
    grid.check_tick(price, rules.article(tick_key(security)), "price")
    if final:
        check_block(security, quantity, price, _terms(state, security), grid, rules)
    check_amount(state, security, quantity, price)
    return security


def _closest(state: State, declaration: Declaration) -> tuple[tuple[Difference, ...], Declaration | None]:
    """The counterparty's waiting declaration that differs least from this one, and in what."""
    mirror = replace(declaration, side=declaration.side.opposite)
    waiting = state.find(
        Declaration,
        day=declaration.day,
        kind=declaration.kind,
        member=declaration.counterparty,
        counterparty=declaration.member,
        status=BlockStatus.WAITING,
        number__not=declaration.number,
    )
    compared = [
        (tuple(field for field in Difference if getattr(other, field) != getattr(mirror, field)), other)
        for other in waiting
    ]
    return min(compared, key=lambda pair: len(pair[0])) if compared else ((), None)


def declared_pair(
    state: State, by: Actor, number: int, statuses: list[BlockStatus]
) -> tuple[Declaration, Declaration]:
    """A declaration and its partner, which is itself while it has none."""
    declaration = own(state, by, Declaration, number=number)
    if declaration.status not in statuses:
        raise Refusal(
            "block_not_ready",
            "La déclaration n° {number} ne s’y prête pas : {status}.",
            article=_article(state),
            number=number,
            status=declaration.status,
        )
    return declaration, state.find(Declaration, number=declaration.partner or number)[0]


def _article(state: State) -> str:
    return state.rules.articles.blocks or state.rules.article("off_market.cross")
