"""Off-market trades of the BRVM and Douala: acheté/vendu, on file, and counterpart (brvm chapter 6, dsx 7)."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.blocks import declared_pair, match_declaration, record_pair
from station.exchange.checks import (
    check_in_good_standing,
    check_not_halted,
    check_session_runs,
    clean_text,
    reason_given,
)
from station.exchange.listing import LARGEST_PRICE
from station.exchange.messages import publish_notice, tell
from station.exchange.powers.deductions import carried
from station.exchange.powers.procedure import check_impartial, check_offered
from station.exchange.records import (
    BlockStatus,
    Declaration,
    Dossier,
    FixingRecord,
    Quote,
    Session,
    Topic,
    TradeKind,
)
from station.exchange.requests import FOR_MEMBERS, OFFICIALS, Actor, Command, Query, Receipt, check_serves
from station.exchange.sessions import next_session_day
from station.exchange.state import State
from station.market.calendar import ONE_DAY
from station.market.dossier import Ground, required_documents
from station.market.numbers import ONE, Price, count, figure
from station.market.order_checks import check_quantity
from station.market.refusal import Refusal
from station.market.rulebook import Rounding
from station.market.securities import Security, make_grid
from station.market.terms import Activity, MeasureKind, Origin, Side

_KEYS = {TradeKind.CROSS: "cross", TradeKind.ON_FILE: "on_file", TradeKind.COUNTERPART: "counterpart"}


@dataclass(frozen=True)
class DeclareCross(Command):
    """It is declared before its session opens, so one declared during a session is for the next."""

    roles = FOR_MEMBERS
    member: str
    side: Side
    counterparty: str
    symbol: str
    quantity: int
    price: Price
    reason: str
    client: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        declaration = _declared(
            state,
            by,
            TradeKind.CROSS,
            self.member,
            self.side,
            self.counterparty,
            self.symbol,
            self.quantity,
            self.price,
        )
        declaration = replace(
            declaration,
            day=next_session_day(state, by.now.date()),
            motive=reason_given(self.reason),
            client=clean_text(self.client, "client", 60),
        )
        # The price to hold is that of the session before, which is known only once no trade can still move it.
        if state.open_session is None or _regular_trading_over(state):
            _check_cross_price(state, declaration)
        return match_declaration(state, by, declaration)


@dataclass(frozen=True)
class FileDossier(Command):
    """The seller's member files it."""

    roles = FOR_MEMBERS
    member: str
    counterparty: str
    symbol: str
    quantity: int
    price: Price
    dossier: Dossier

    def apply(self, state: State, by: Actor) -> Receipt:
        declaration = _declared(
            state,
            by,
            TradeKind.ON_FILE,
            self.member,
            Side.SELL,
            self.counterparty,
            self.symbol,
            self.quantity,
            self.price,
        )
        names = {
            side: clean_text(getattr(self.dossier, side), side, 120, required=True)
            for side in ("buyer", "seller")
        }
        if missing := [
            found.label
            for found in required_documents(self.dossier.ground)
            if found not in self.dossier.documents
        ]:
            raise Refusal(
                "documents_missing",
                "Il manque au dossier : {documents}.",
                article=_article(state, declaration),
                documents=", ".join(missing),
            )
        dossier = replace(self.dossier, buyer=names["buyer"], seller=names["seller"])
        state.put(
            replace(declaration, dossier=dossier, status=BlockStatus.MATCHED, partner=declaration.number)
        )
        return Receipt(
            f"Dossier n° {declaration.number} horodaté. Il attend l’autorisation d’un officiel.",
            declaration.number,
        )


@dataclass(frozen=True)
class ActAsCounterpart(Command):
    """`side` is the client's. With a `reason`, a banned operation is put to an official instead of being refused."""

    roles = FOR_MEMBERS
    member: str
    side: Side
    symbol: str
    quantity: int
    client: str
    managed: bool = False
    reason: str = ""

    def apply(self, state: State, by: Actor) -> Receipt:
        check_offered(state, state.rules.off_market.counterpart)
        check_session_runs(state)
        security, article = state.security(self.symbol), state.rules.article("off_market.counterpart")
        price = state.quote(security).last
        if price is None:
            raise Refusal(
                "no_price_yet",
                "La contrepartie se fait au cours coté de la séance, et {symbol} n’en a pas.",
                article=article,
                field="symbol",
                symbol=self.symbol,
            )
        declaration = _declared(
            state,
            by,
            TradeKind.COUNTERPART,
            self.member,
            self.side,
            self.member,
            self.symbol,
            self.quantity,
            price,
        )
        declaration = replace(
            declaration,
            client=clean_text(self.client, "client", 60, required=True),
            partner=declaration.number,
        )
        bans = ["le compte est géré par le membre"] * self.managed + _counterpart_bans(state, security)
        if not bans:
            return record_pair(state, by, declaration, declaration)
        if not self.reason.strip():
            raise Refusal(
                "counterpart_banned",
                "Contrepartie interdite : {bans}. Pour demander une dérogation, indiquez un motif.",
                article=article,
                field="reason",
                bans=", ".join(bans),
            )
        state.put(
            replace(
                declaration,
                status=BlockStatus.MATCHED,
                motive=f"{', '.join(bans)} ; {reason_given(self.reason)}",
            )
        )
        return Receipt(f"Demande de dérogation n° {declaration.number} enregistrée.", declaration.number)


@dataclass(frozen=True)
class AuthoriseOffMarket(Command):
    roles = OFFICIALS
    number: int

    def apply(self, state: State, by: Actor) -> Receipt:
        one, other = _pair(state, by, self.number, BlockStatus.MATCHED)
        state.put(*(replace(side, status=BlockStatus.AUTHORISED, authorised=by.now) for side in (one, other)))
        if one.kind is TradeKind.COUNTERPART:
            publish_notice(
                state,
                by,
                f"Une opération de contrepartie sur {one.symbol} est autorisée par dérogation.",
                _article(state, one),
            )
        for member in sorted({one.member, one.counterparty}):
            tell(
                state,
                by,
                Topic.BLOCK,
                member,
                f"{one.kind.label} de {count(one.quantity)} {one.symbol} : autorisation accordée.",
                _article(state, one),
            )
        return Receipt(f"Déclaration n° {self.number} autorisée. Elle reste à enregistrer.", self.number)


@dataclass(frozen=True)
class RecordOffMarket(Command):
    """Only the exchange enters these trades (brvm 2627, 2636)."""

    roles = OFFICIALS
    number: int

    def apply(self, state: State, by: Actor) -> Receipt:
        one, other = _pair(state, by, self.number, BlockStatus.AUTHORISED)
        article = _article(state, one)
        check_session_runs(state)
        for member in (one.member, one.counterparty):
            check_in_good_standing(state, member)
        check_not_halted(state, state.security(one.symbol), article, suspension_bars=False)
        if one.kind is TradeKind.CROSS:
            if one.day != state.session.day or not _regular_trading_over(state):
                raise Refusal(
                    "too_early",
                    "Un acheté/vendu s’enregistre à l’issue de sa séance, après les négociations.",
                    article=article,
                )
            _check_cross_price(state, one)
        receipt = record_pair(state, by, one, other)
        if one.kind is not TradeKind.COUNTERPART:
            publish_notice(state, by, receipt.text, article)
        return receipt


@dataclass(frozen=True)
class Cautions(Query[tuple[str, ...]]):
    """What should make an official think again before recording an authorised trade (brvm 2622, 2626)."""

    roles = OFFICIALS
    number: int

    def read(self, state: State, by: Actor) -> tuple[str, ...]:
        declaration = state.one(Declaration, number=self.number, kind=TradeKind.CROSS)
        if declaration is None:
            return ()
        security = state.security(declaration.symbol)
        past = state.find(Quote, newest=20, symbol=security.symbol, day__to=declaration.day - ONE_DAY)
        found = (
            [
                f"Volume moyen, sur {len(past)} séance(s) : {count(sum(q.volume for q in past) // len(past))} titres."
            ]
            if past
            else []
        )
        found += [f"{measure.kind.label} en cours." for measure in security.measures]
        if state.open_session and state.session.day == declaration.day and state.session.round:
            quote, fixing = (
                state.quote(security),
                state.one(FixingRecord, day=declaration.day, symbol=security.symbol),
            )
            found.append(
                f"Cours du jour : {figure(quote.last)}."
                if quote.last
                else "La valeur n’a pas coté aujourd’hui."
            )
            if fixing and fixing.outcome.surplus:
                found.append(f"Déséquilibre au fixing : {count(fixing.outcome.surplus)} titres.")
        return tuple(found)


@dataclass(frozen=True)
class RegisterLine:
    number: int
    authorised: date
    symbol: str
    quantity: int
    price: Price
    ground: Ground
    trade: int | None


@dataclass(frozen=True)
class PublicRegister(Query[tuple[RegisterLine, ...]]):
    """Every authorised trade on file. Being public, it names no party (brvm 2636)."""

    def read(self, state: State, by: Actor) -> tuple[RegisterLine, ...]:
        found = state.find(
            Declaration, status=[BlockStatus.AUTHORISED, BlockStatus.RECORDED], kind=TradeKind.ON_FILE
        )
        return tuple(
            RegisterLine(
                d.number, d.authorised.date(), d.symbol, d.quantity, d.price, d.dossier.ground, d.trade
            )
            for d in found
            if d.authorised and d.dossier
        )


def _declared(
    state: State,
    by: Actor,
    kind: TradeKind,
    member: str,
    side: Side,
    counterparty: str,
    symbol: str,
    quantity: int,
    price: Price,
) -> Declaration:
    check_offered(state, getattr(state.rules.off_market, _KEYS[kind]))
    check_serves(state, by, member)
    check_in_good_standing(state, member)
    check_in_good_standing(state, counterparty, "counterparty")
    check_quantity(quantity, state.grid(state.security(symbol)), state.rules)
    if not 0 < price <= LARGEST_PRICE or quantity * price > 10**12 * ONE:
        raise Refusal("bad_price", "Ce cours est nul, ou le montant trop grand.", field="price")
    day = state.session.day if state.open_session else next_session_day(state, by.now.date())
    return Declaration(
        state.next_number("declaration"),
        day,
        by.now,
        member,
        side,
        counterparty,
        symbol,
        quantity,
        price,
        Origin.CLIENT,
        "",
        kind=kind,
    )


def _pair(state: State, by: Actor, number: int, status: BlockStatus) -> tuple[Declaration, Declaration]:
    one, other = declared_pair(state, by, number, [status])
    check_offered(state, one.kind in _KEYS)
    check_impartial(state, by.user, (one.member, one.counterparty))
    return one, other


def _article(state: State, declaration: Declaration) -> str:
    return state.rules.article(f"off_market.{_KEYS[declaration.kind]}")


def _regular_trading_over(state: State) -> bool:
    trading = {Activity.FIXING, Activity.CONTINUOUS, Activity.LAST_PRICE}
    return not any(
        trading & set(phase.allows) for phase in state.phases[state.session.phase + state.session.fixed :]
    )


def _check_cross_price(state: State, declaration: Declaration) -> None:
    security = state.security(declaration.symbol)
    quoted = state.one(Quote, symbol=security.symbol, day__to=declaration.day - ONE_DAY, last__not=None)
    base, grid = security.reference, state.grid(security)
    if quoted and quoted.last:
        base = carried(state, security, quoted.last, quoted.day)
    margin = state.rules.off_market.cross_margin
    allowed = make_grid(base, grid.tick, margin, Rounding.INWARD)
    if declaration.price != base and (
        margin is None or not allowed.within(declaration.price) or declaration.price % grid.tick
    ):
        span = (
            figure(base)
            if margin is None
            else f"{figure(allowed.low or base)} – {figure(allowed.high or base)}"
        )
        raise Refusal(
            "cross_price",
            "Un acheté/vendu se fait au cours de la séance précédente : {span}.",
            article=state.rules.article("off_market.cross_margin"),
            field="price",
            span=span,
        )


def _counterpart_bans(state: State, security: Security) -> list[str]:
    bans = [
        measure.kind.label.lower()
        for measure in security.measures
        if measure.kind is not MeasureKind.PRICE_ASIDE
    ]
    bans += ["valeur réservée"] * state.quote(security).reserved
    previous = state.one(Session, day__to=state.session.day - ONE_DAY)
    if previous and not state.one(Quote, day=previous.day, symbol=security.symbol, last__not=None):
        bans.append("valeur non cotée à la dernière séance")
    return bans
