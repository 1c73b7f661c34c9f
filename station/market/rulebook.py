"""A venue's regulation as data: every setting, its French label and the values that it takes."""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, dataclass, field
from datetime import time
from enum import StrEnum
from typing import Any
from zoneinfo import ZoneInfo

from station.market import setting_readers as read
from station.market.numbers import NO_BREAK_SPACE, Money, Percent, Price, figure
from station.market.terms import Activity, Condition, EventKind, Quotation, Validity
from station.wording import Labelled


def setting(label: str, reader: Callable[[object], object], default: object = MISSING) -> Any:
    """A setting without a default must be in the file. One added after a release needs a default."""
    return field(default=default, metadata={"label": label, "reader": reader})


class Rounding(StrEnum):
    INWARD = "inward"
    NEAREST = "nearest"


class BeyondThresholds(StrEnum):
    ACCEPTED = "accepted"
    LIMIT_REFUSED = "limit-refused"
    PRICE_REFUSED = "price-refused"


class DayCount(StrEnum):
    PERIOD = "days/period"
    YEAR_365 = "days/365"


class AccrueTo(StrEnum):
    SESSION = "session"
    SETTLEMENT = "settlement"


class Numbering(StrEnum):
    MARKET = "per-market"
    SECURITY = "per-security"


class Span(StrEnum):
    SESSION = "session"
    MONTH = "end-of-month"
    UNLIMITED = "unlimited"


class Candidates(StrEnum):
    TICKS = "ticks"
    TICKS_WITHIN_THRESHOLDS = "ticks-within-thresholds"
    LIMITS = "limits"


class LastResort(StrEnum):
    HIGHEST = "highest"
    LOWEST = "lowest"


class Priority(Labelled):
    REGULAR = "regular", "ordres sans stipulation"
    CLIENT = "client", "ordres clients"
    PRICE = "price", "au mieux puis meilleure limite"


class Remainders(StrEnum):
    EARLIER = "earlier-order"
    LARGER = "larger-order"


class Authority(StrEnum):
    """Who must agree to use a power."""

    NONE = "not-offered"
    OFFICIAL = "official"
    TWO_OFFICIALS = "two-officials"
    SUPERVISOR = "official-and-supervisor"
    ALL = "two-officials-and-supervisor"


class RestingLimits(StrEnum):
    STAY = "stay"
    LOWERED = "lowered"
    MEMBER_DEDUCTS = "member-deducts"


class Basis(Labelled):
    TEXT = "text", "Texte"
    READING = "reading", "Lecture †"
    PUBLISHED = "published", "Publication ‡"

    @property
    def mark(self) -> str:
        return {Basis.READING: "†", Basis.PUBLISHED: "‡"}.get(self, "")


def _span(value: object) -> Span | int:
    if type(value) is int:
        return read.whole(0, 3660)(value)
    try:
        return read.one_of(Span)(value)
    except read.Expected as expected:
        raise read.Expected(f"un nombre de jours, ou {expected}") from None


@dataclass(frozen=True)
class Venue:
    name: str = setting("Nom du règlement", read.text)
    short_name: str = setting("Sigle de la bourse", read.text)
    title: str = setting("Nom de la bourse", read.text)
    member: str = setting("Nom donné à un membre", read.text)
    regulator: str = setting("Régulateur", read.text)
    currency: str = setting("Code de la monnaie", read.text)
    currency_sign: str = setting("Monnaie affichée", read.text)
    decimals: int = setting("Décimales des montants", read.whole(0, 4))
    time_zone: ZoneInfo = setting("Fuseau horaire", read.time_zone)
    compartments: tuple[str, ...] = setting("Compartiments", read.list_of(read.text, 1))
    groups: tuple[str, ...] = setting("Groupes de cotation", read.list_of(read.text, 1))
    idle_minutes: int = setting("Minutes d’inactivité avant verrouillage", read.whole(1, 240), 10)


@dataclass(frozen=True)
class CalendarRules:
    business_days: tuple[int, ...] = setting("Jours ouvrés", read.list_of(read.weekday, 1))
    session_days: tuple[int, ...] = setting("Jours de séance", read.list_of(read.weekday, 1))
    country: str = setting("Pays des jours fériés", read.optional_text)
    holiday_moves_session: bool = setting("Un jour férié reporte la séance", read.flag)
    opening: time = setting("Heure d’ouverture", read.hour)
    settlement_days: int = setting("Jours ouvrés avant le dénouement", read.whole(0, 30))


@dataclass(frozen=True)
class PriceRules:
    equity_tick: Price = setting("Pas de cotation des actions", read.positive)
    bond_tick: Price = setting("Pas de cotation des obligations, en %", read.positive)
    equity_band: Percent | None = setting("Écart maximal des actions, en %", read.or_none(read.percentage))
    bond_band: Percent | None = setting("Écart maximal des obligations, en %", read.or_none(read.percentage))
    rounding: Rounding = setting("Arrondi des seuils au pas", read.one_of(Rounding))
    beyond_thresholds: BeyondThresholds = setting("Saisie hors des seuils", read.one_of(BeyondThresholds))


@dataclass(frozen=True)
class BondRules:
    quotation: Quotation = setting("Cotation proposée pour une obligation", read.one_of(Quotation))
    day_count: DayCount = setting("Base du coupon couru", read.one_of(DayCount))
    accrue_to: AccrueTo = setting("Date d’arrêt du coupon couru", read.one_of(AccrueTo))
    accrued_decimals: int = setting("Décimales du coupon couru", read.whole(0, 4))


@dataclass(frozen=True)
class OrderRules:
    numbering: Numbering = setting("Numérotation des ordres", read.one_of(Numbering))
    lot: int = setting("Quotité ordinaire", read.whole(1, 10**6))
    conditions: tuple[Condition, ...] = setting("Stipulations admises", read.list_of(read.one_of(Condition)))
    default_validity: Validity = setting("Validité par défaut", read.one_of(Validity))
    market_becomes_limit: bool = setting("Le solde au mieux devient limité au cours coté", read.flag)
    lowering_keeps_rank: bool = setting("Réduire la quantité garde le rang", read.flag)
    entry_while_suspended: bool = setting("Saisie pendant une suspension", read.flag)
    best_limit: bool = setting("Ordres à la meilleure limite", read.flag, False)
    member_stamp: bool = setting("Horodatage du membre", read.flag, False)
    grouped: bool = setting("Ordres globalisés", read.flag, False)
    by_amount: bool = setting("Ordres exprimés en montant", read.flag, False)


@dataclass(frozen=True)
class Validities:
    """How long each validity runs; a number counts the days after entry. For `dated` it is the ceiling."""

    day: Span | int | None = setting("Validité jour", read.or_none(_span), None)
    month: Span | int | None = setting("Validité mensuelle", read.or_none(_span), None)
    revocation: Span | int | None = setting("Validité à révocation", read.or_none(_span), None)
    dated: Span | int | None = setting("Plafond de la validité à durée limitée", read.or_none(_span), None)
    execution: Span | int | None = setting("Validité à exécution", read.or_none(_span), None)

    def span(self, validity: Validity) -> Span | int | None:
        span: Span | int | None = getattr(self, validity)
        return span

    def offered(self) -> tuple[Validity, ...]:
        return tuple(validity for validity in Validity if self.span(validity) is not None)


@dataclass(frozen=True)
class FixingRules:
    candidates: Candidates = setting("Cours candidats", read.one_of(Candidates))
    stale_limits_count: bool = setting("Les limites hors des seuils participent", read.flag)
    conditions_count: bool = setting("Les ordres à stipulation participent", read.flag)
    prefer_within_thresholds: bool = setting("À volume égal, préférer les cours dans les seuils", read.flag)
    min_surplus: bool = setting("Départager par le plus petit solde", read.flag)
    surplus_side: bool = setting("Départager par le sens du solde", read.flag)
    better_limits: bool = setting("Préférer les cours qui servent les meilleures limites", read.flag)
    nearest_reference: bool = setting("Départager par le cours de référence", read.flag)
    last_resort: LastResort = setting("Dernier départage", read.one_of(LastResort))
    service: tuple[Priority, ...] = setting("Priorités, avant le temps", read.list_of(read.one_of(Priority)))
    indicate_clients_first: bool = setting("Demande et offre affichées : clients d’abord", read.flag)
    remainders: Remainders = setting("Prorata : départage des restes égaux", read.one_of(Remainders))


@dataclass(frozen=True)
class ReservationRules:
    reference_moves: bool = setting("Le seuil atteint devient la référence", read.flag)
    minimum_volume: int = setting("Volume minimal pour changer de cours", read.whole(0, 10**9), 0)
    market_excess: bool = setting("Réserver si les ordres au mieux dépassent l’autre côté", read.flag, False)
    entry_stays_open: bool = setting("Saisie ouverte après le fixing d’une valeur réservée", read.flag, False)
    early_fixing: bool = setting("Nouveau fixing possible dans la séance", read.flag, False)


@dataclass(frozen=True)
class ReductionRules:
    minimum_rate: Percent | None = setting(
        "Taux minimal d’un cours avec réduction, en %", read.or_none(read.percentage), None
    )
    push_ratio: int | None = setting(
        "Rapport maximal d’une cotation réduite au seuil", read.or_none(read.whole(1, 1000)), None
    )
    confirm_above: Percent | None = setting(
        "Solde exigeant la confirmation d’un officiel, en %", read.or_none(read.positive), None
    )


@dataclass(frozen=True)
class WideningRules:
    after_sessions: int = setting("Séances sans transaction avant élargissement", read.whole(0, 1000), 0)
    equity_step: Percent = setting("Élargissement par séance des actions, en %", read.percentage, 0)
    bond_step: Percent = setting("Élargissement par séance des obligations, en %", read.percentage, 0)


@dataclass(frozen=True)
class ContinuousRules:
    reference_follows_trades: bool = setting("La référence dynamique est le dernier cours", read.flag, False)
    best_limit_becomes_limit: bool = setting(
        "Le solde à la meilleure limite devient limité", read.flag, False
    )
    threshold_reserves: bool = setting("Atteindre un seuil réserve la valeur", read.flag, False)


@dataclass(frozen=True)
class BlockRules:
    equity_minimum: Money = setting("Seuil minimum d’un bloc d’actions", read.positive, 0)
    bond_minimum: Percent = setting("Seuil d’un bloc d’obligations, en % de l’encours", read.percentage, 0)
    equity_margins: tuple[tuple[int, Percent], ...] = setting("Marges des blocs d’actions", read.margins, ())
    bond_margins: tuple[tuple[int, Percent], ...] = setting(
        "Marges des blocs d’obligations", read.margins, ()
    )
    size_rounds_up: bool = setting("La taille normale est arrondie par excès", read.flag, False)
    moves_reference: bool = setting("Un bloc déplace le cours de référence", read.flag, False)


@dataclass(frozen=True)
class PaperRules:
    sheets_required: bool = setting("Le fixing attend les feuilles de validation", read.flag)
    slips_required: bool = setting("La clôture attend les bordereaux", read.flag)
    advices: bool = setting("Avis de transaction et avis d’opéré", read.flag, False)
    statements: bool = setting("États de séance des membres et du dépositaire", read.flag, False)


@dataclass(frozen=True)
class BoxRules:
    offered: bool = setting("Cotation par boîte possible", read.flag)
    notice_minutes: int = setting("Préavis, en minutes", read.whole(0, 1440))
    deposit_minutes: int = setting("Dépôt des formulaires avant la cotation, en minutes", read.whole(0, 1440))


def power(label: str) -> Any:
    return setting(label, read.one_of(Authority), Authority.NONE)


@dataclass(frozen=True)
class Powers:
    suspend: Authority = power("Suspendre une valeur")
    defer: Authority = power("Reporter la cotation d’une valeur")
    freeze: Authority = power("Geler une valeur")
    bar_entry: Authority = power("Interdire la saisie sur une valeur")
    set_price_aside: Authority = power("Écarter le cours d’un fixing")
    refuse_indication: Authority = power("Refuser un prix demandé ou offert")
    change_band: Authority = power("Modifier l’écart maximal d’une valeur")
    change_reference: Authority = power("Modifier un cours de référence")
    bar_order_type: Authority = power("Interdire ou imposer un type d’ordre")
    change_validity: Authority = power("Modifier la validité des ordres en carnet")
    purge: Authority = power("Purger un carnet")
    suspend_session: Authority = power("Suspendre une séance")
    move_session: Authority = power("Avancer ou différer une séance")
    add_session: Authority = power("Tenir une séance extraordinaire")
    annul_trade: Authority = power("Annuler une transaction")
    annul_price: Authority = power("Annuler un cours")
    correct_trade: Authority = power("Annuler ou corriger à la demande d’un membre")
    ask_confirmation: Authority = power("Demander la confirmation d’un ordre")
    secondary_lines: bool = setting("Une mesure peut viser les lignes secondaires", read.flag, False)
    supervisor_suspends: bool = setting("Le superviseur peut suspendre seul", read.flag, False)
    annul_same_day: bool = setting("La bourse n’annule que le jour de la séance", read.flag, False)
    purge_notice_days: int = setting("Jours de bourse de préavis d’une purge", read.whole(0, 30), 0)
    widest_spread: Percent = setting("Écart au-delà duquel un prix se refuse, en %", read.percentage, 0)


@dataclass(frozen=True)
class OffMarketRules:
    cross: bool = setting("Achetés/vendus", read.flag, False)
    cross_margin: Percent | None = setting(
        "Marge d’un acheté/vendu, en %", read.or_none(read.percentage), None
    )
    on_file: bool = setting("Transactions sur dossier", read.flag, False)
    counterpart: bool = setting("Opérations de contrepartie", read.flag, False)


@dataclass(frozen=True)
class EventRules:
    notice_days: int = setting("Jours ouvrés de préavis d’un événement", read.whole(0, 90), 0)
    purge: tuple[EventKind, ...] = setting(
        "Événements qui purgent le carnet", read.list_of(read.one_of(EventKind)), ()
    )
    limits: RestingLimits = setting(
        "Limites en carnet au détachement", read.one_of(RestingLimits), RestingLimits.STAY
    )


@dataclass(frozen=True)
class DefaultRules:
    procedure: bool = setting("Défaillance et rachat d’office", read.flag, False)
    liquidating_orders: bool = setting("Ordres liquidatifs sur permission", read.flag, False)
    guarantee: bool = setting("Mécanisme de garantie et indemnité", read.flag, False)


@dataclass(frozen=True)
class FloorRules:
    access_cards: bool = setting("Cartes d’accès", read.flag, False)
    official_fine: Money = setting("Amende maximale d’un officiel", read.positive, 0)
    committee_fine: Money = setting("Amende maximale du comité", read.positive, 0)
    appeal_days: int = setting("Jours ouvrés pour faire appel", read.whole(0, 90), 0)
    liquidity_providers: bool = setting("Animateurs de marché", read.flag, False)
    member_systems: bool = setting("Les membres peuvent relier leurs propres systèmes", read.flag, False)


@dataclass(frozen=True)
class Articles:
    """The articles behind rules that have no setting. An empty one is not cited."""

    order_content: str = setting("Libellé d’un ordre", read.optional_text, "")
    own_orders: str = setting("Chacun ses ordres", read.optional_text, "")
    acceptance: str = setting("Avis d’acceptation", read.optional_text, "")
    amendment: str = setting("Modification et annulation", read.optional_text, "")
    max_volume: str = setting("Plus grand volume", read.optional_text, "")
    single_price: str = setting("Cours unique", read.optional_text, "")
    not_quoted: str = setting("Valeur non cotée", read.optional_text, "")
    all_or_none: str = setting("Tout ou rien", read.optional_text, "")
    thresholds: str = setting("Cours hors des seuils", read.optional_text, "")
    suspension: str = setting("Suspension", read.optional_text, "")
    officials: str = setting("Pouvoirs des officiels", read.optional_text, "")
    blocks: str = setting("Déclaration des blocs", read.optional_text, "")
    box: str = setting("Instruction sur la cotation par boîte", read.optional_text, "")
    manipulation: str = setting("Manipulations", read.optional_text, "")
    client_first: str = setting("Priorité du client", read.optional_text, "")
    dispute: str = setting("Différends", read.optional_text, "")


@dataclass(frozen=True)
class Phase:
    name: str = setting("Nom de la phase", read.text)
    minutes: int = setting("Durée en minutes", read.whole(1, 1440))
    allows: tuple[Activity, ...] = setting("Opérations permises", read.list_of(read.one_of(Activity)))
    groups: tuple[str, ...] = setting("Groupes concernés", read.list_of(read.text), ())
    article: str = setting("Article", read.optional_text, "")
    basis: Basis = setting("Fondement", read.one_of(Basis), Basis.TEXT)

    def covers(self, group: str) -> bool:
        return not self.groups or group in self.groups


@dataclass(frozen=True)
class Source:
    """One setting as its file gives it."""

    value: object
    article: str
    basis: Basis


@dataclass(frozen=True)
class Rulebook:
    venue: Venue
    calendar: CalendarRules
    prices: PriceRules
    bonds: BondRules
    orders: OrderRules
    validities: Validities
    fixing: FixingRules
    reservation: ReservationRules
    reduction: ReductionRules
    widening: WideningRules
    continuous: ContinuousRules
    blocks: BlockRules
    papers: PaperRules
    box: BoxRules
    powers: Powers
    off_market: OffMarketRules
    events: EventRules
    defaults: DefaultRules
    floor: FloorRules
    articles: Articles
    phases: tuple[Phase, ...]
    sources: Mapping[str, Source]
    text: str

    def article(self, key: str) -> str:
        """The article that the file cites for a setting, such as `prices.equity_tick`."""
        source = self.sources.get(key)
        return source.article if source else ""

    def offers(self, activity: Activity) -> bool:
        return any(activity in phase.allows for phase in self.phases)

    def authority(self, power: str) -> Authority:
        authority: Authority = getattr(self.powers, power)
        return authority

    def grants(self, power: str) -> bool:
        return self.authority(power) is not Authority.NONE

    def money(self, amount: Money) -> str:
        return f"{figure(amount, self.venue.decimals)}{NO_BREAK_SPACE}{self.venue.currency_sign}"
