"""Powers over one security's prices and orders."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.listing import checked_security
from station.exchange.powers.procedure import Power
from station.exchange.powers.purging import purge
from station.exchange.records import FixingRecord
from station.exchange.requests import Actor
from station.exchange.sheets import void_approval
from station.exchange.state import State
from station.market.numbers import WHOLE, Percent, Price, day, figure, percent
from station.market.refusal import Refusal
from station.market.securities import Security
from station.market.terms import Feature, MeasureKind, Side


def _regrid(state: State, security: Security) -> None:
    state.put(security)
    if state.open_session:
        quote, grid = state.quote(security), state.grid(security)
        # A new band leaves standing the day's price, or the threshold that a reservation showed.
        kept = grid.reference == quote.grid.reference
        state.put(replace(quote, grid=grid, next_reference=quote.next_reference if kept else grid.reference))


def _thresholds(state: State, security: Security) -> str:
    checked_security(security, state.rules)
    grid = state.grid(security)
    return (
        f", soit des seuils de {grid.show(grid.low)} et {grid.show(grid.high)}"
        if grid.low and grid.high
        else ""
    )


@dataclass(frozen=True)
class ChangeBand(Power):
    """With no band, the rulebook's own applies again."""

    power = "change_band"
    symbol: str
    band: Percent | None
    reason: str

    def _after(self, state: State) -> Security:
        return replace(state.security(self.symbol), band=self.band, widenings=0)

    def describe(self, state: State, by: Actor) -> str:
        change = "redevient celui du règlement" if self.band is None else f"passe à {percent(self.band)}"
        return f"L’écart maximal de {self.symbol} {change}{_thresholds(state, self._after(state))}"

    def enact(self, state: State, by: Actor) -> None:
        _regrid(state, self._after(state))


@dataclass(frozen=True)
class ChangeReference(Power):
    power = "change_reference"
    symbol: str
    reference: Price
    reason: str

    def describe(self, state: State, by: Actor) -> str:
        security = state.security(self.symbol)
        if state.open_session and state.quote(security).trades:
            raise Refusal(
                "already_traded",
                "{symbol} a déjà négocié dans cette séance. Attendez la clôture.",
                article=self.article(state),
                symbol=self.symbol,
            )
        thresholds = _thresholds(state, replace(security, reference=self.reference))
        return f"Le cours de référence de {self.symbol} passe de {figure(security.reference)} à {figure(self.reference)}{thresholds}"

    def enact(self, state: State, by: Actor) -> None:
        _regrid(state, replace(state.security(self.symbol), reference=self.reference))


@dataclass(frozen=True)
class BarOrderTypes(Power):
    """It bears on new orders; `barred` replaces what was barred before."""

    power = "bar_order_type"
    symbol: str
    barred: tuple[Feature, ...]
    reason: str

    def describe(self, state: State, by: Actor) -> str:
        state.security(self.symbol)
        if {Feature.MARKET, Feature.LIMIT} <= set(self.barred) or {
            Feature.REGULAR,
            Feature.CONDITIONAL,
        } <= set(self.barred):
            raise Refusal(
                "bars_everything",
                "Plus aucun ordre ne serait admis : prenez plutôt une interdiction de saisie.",
                article=self.article(state),
            )
        if not self.barred:
            return f"Tous les types d’ordres sont admis sur {self.symbol}"
        return f"Sont interdits sur {self.symbol} : {', '.join(feature.label for feature in self.barred)}"

    def enact(self, state: State, by: Actor) -> None:
        state.put(replace(state.security(self.symbol), barred=self.barred))


@dataclass(frozen=True)
class ChangeValidity(Power):
    power = "change_validity"
    symbol: str
    until: date
    reason: str

    def describe(self, state: State, by: Actor) -> str:
        security = state.security(self.symbol)
        if not (security.suspended or security.under(MeasureKind.ENTRY_BAN)):
            raise Refusal(
                "no_measure",
                "La validité ne se modifie que pendant une suspension, un report ou une interdiction de saisie.",
                article=self.article(state),
            )
        if state.latest_session and self.until < state.latest_session.day:
            raise Refusal("until_past", "Ce terme est déjà passé.", field="until")
        return f"Les ordres en carnet sur {self.symbol} sont valables jusqu’au {day(self.until)}"

    def enact(self, state: State, by: Actor) -> None:
        orders = state.open_orders(symbol=self.symbol, form=0)
        state.put(*(replace(order, expires=self.until) for order in orders))
        for member in sorted({order.member for order in orders}) if state.open_session else ():
            void_approval(state, by, member)


@dataclass(frozen=True)
class PurgeOrders(Power):
    """`on` is the day from which the orders are gone, where the rulebook wants notice of it."""

    power = "purge"
    symbol: str
    clients_renew: bool
    reason: str
    on: date | None = None

    def describe(self, state: State, by: Actor) -> str:
        state.security(self.symbol)
        today = max(by.now.date(), state.latest_session.day if state.latest_session else date.min)
        notice = state.rules.powers.purge_notice_days
        earliest = state.calendar.business_days_after(today, max(1, notice))
        if self.on < earliest if self.on else notice:
            raise Refusal(
                "short_notice",
                "Une purge annoncée prend effet le {day} au plus tôt.",
                article=state.rules.article("powers.purge_notice_days") or self.article(state),
                field="on",
                day=day(earliest),
            )
        when = f"seront purgés à compter du {day(self.on)}" if self.on else "sont purgés"
        renewal = (
            "Les clients doivent les renouveler"
            if self.clients_renew
            else "Les membres les réintroduisent d’eux-mêmes"
        )
        return f"Les ordres sur {self.symbol} {when}. {renewal}"

    def enact(self, state: State, by: Actor) -> None:
        if self.on:
            state.put(replace(state.security(self.symbol), purge_on=self.on))
        else:
            purge(state, by, state.open_orders(symbol=self.symbol), self.article(state))


@dataclass(frozen=True)
class RefuseIndication(Power):
    """The bulletin then shows no indicative price for these sides (sgbv 57)."""

    power = "refuse_indication"
    symbol: str
    sides: tuple[Side, ...]
    reason: str

    def describe(self, state: State, by: Actor) -> str:
        record = state.one(FixingRecord, day=state.session.day, symbol=self.symbol)
        bid, offer = (record.outcome.bid, record.outcome.offer) if record else (None, None)
        widest = state.rules.powers.widest_spread
        if not self.sides or not bid or not offer or (offer - bid) * WHOLE <= bid * widest:
            raise Refusal(
                "spread_too_narrow",
                "Un prix ne se refuse que pour une valeur non cotée dont l’offre dépasse la demande de plus de {spread}.",
                article=self.article(state),
                spread=percent(widest),
            )
        prices = [
            f"le prix demandé de {figure(bid)}" if side is Side.BUY else f"le prix offert de {figure(offer)}"
            for side in self.sides
        ]
        return f"Sur {self.symbol}, la bourse n’enregistre pas {' ni '.join(prices)}"

    def enact(self, state: State, by: Actor) -> None:
        quote = state.quote(state.security(self.symbol))
        state.put(replace(quote, refused=tuple(dict.fromkeys((*quote.refused, *self.sides)))))
