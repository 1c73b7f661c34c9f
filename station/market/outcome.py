"""What a fixing decides, and the steps that explain it."""

from dataclasses import dataclass
from typing import NamedTuple

from station.market.numbers import Percent, Price
from station.market.terms import Side
from station.wording import Labelled


class Status(Labelled):
    QUOTED = "quoted", "Cotée"
    REDUCED = "reduced", "Cotation réduite"
    RESERVED = "reserved", "Réservée"
    NO_COUNTERPARTY = "no_counterparty", "Sans contrepartie"
    NOT_QUOTED = "not_quoted", "Non cotée"


class Rule(Labelled):
    SUSPENDED = "suspended", "Suspension"
    PRICE_ASIDE = "price_set_aside", "Cours écarté"
    STALE_LIMITS = "stale_limits", "Limites hors des seuils"
    CONDITIONS_EXCLUDED = "conditions_excluded", "Ordres à stipulation"
    SET_ASIDE = "all_or_none_set_aside", "Tout ou rien écartés"
    MAX_VOLUME = "max_volume", "Plus grand volume"
    NO_VOLUME = "no_volume", "Aucun échange possible"
    MIN_SURPLUS = "min_surplus", "Plus petit solde"
    SURPLUS_SIDE = "surplus_side", "Sens du solde"
    BETTER_LIMITS = "better_limits", "Meilleures limites servies"
    NEAREST_REFERENCE = "nearest_reference", "Proximité de la référence"
    HIGHEST = "highest", "Cours le plus haut"
    LOWEST = "lowest", "Cours le plus bas"
    MARKET_EXCESS = "market_excess", "Excès d’ordres au mieux"
    MIN_VOLUME = "min_volume", "Volume minimal"
    BEYOND_THRESHOLD = "beyond_threshold", "Seuil franchi"
    PUSHED = "pushed_to_threshold", "Marché poussé au seuil"
    NO_COUNTERPARTY = "no_counterparty", "Sans contrepartie"
    UNCONFIRMED = "unconfirmed", "Réduction non confirmée"
    REDUCTION = "reduction", "Réduction"
    NO_REDUCTION = "no_reduction", "Réduction impossible"


@dataclass(frozen=True)
class Step:
    """One rule applied. The prices that it left run from `low` to `high`; `quantity` is what it measured."""

    rule: Rule
    article: str
    low: Price
    high: Price
    quantity: int = 0


@dataclass(frozen=True)
class Outcome:
    """`price` is None unless something trades. `demand` and `supply` stand at the price last examined."""

    status: Status
    next_reference: Price
    steps: tuple[Step, ...]
    price: Price | None = None
    demand: int = 0
    supply: int = 0
    indicative: Price | None = None
    bid: Price | None = None
    offer: Price | None = None
    rate: Percent | None = None
    needs_confirmation: bool = False

    @property
    def volume(self) -> int:
        return 0 if self.price is None else min(self.demand, self.supply)

    @property
    def surplus(self) -> int:
        return abs(self.demand - self.supply)

    @property
    def heavy_side(self) -> Side | None:
        return None if self.demand == self.supply else Side.BUY if self.demand > self.supply else Side.SELL

    def applied(self, rule: Rule) -> bool:
        return any(step.rule is rule for step in self.steps)


class Match(NamedTuple):
    """Titles passing from one order to another."""

    buy: int
    sell: int
    quantity: int
    price: Price
