"""What the book holds about requests, events, defaults and sanctions."""

from dataclasses import dataclass
from datetime import date, datetime

from station.exchange.records import Role
from station.market.numbers import Money, Price
from station.market.orders import Order
from station.market.terms import EventKind, Side
from station.wording import Labelled


class RequestStatus(Labelled):
    PENDING = "pending", "En attente"
    GRANTED = "granted", "Accordée"
    TACIT = "tacit", "Acceptée tacitement"
    DECLINED = "declined", "Refusée"
    WITHDRAWN = "withdrawn", "Retirée"


@dataclass(frozen=True)
class Request:
    """A command that waits for consent. `member` is set when a member asks; `due` when it is for a later opening."""

    number: int
    at: datetime
    entry: int
    author: str
    member: str
    command: str
    arguments: str
    summary: str
    article: str
    awaits: tuple[Role, ...]
    parties: tuple[str, ...] = ()  # members whose officials may not answer it
    consents: tuple[str, ...] = ()
    status: RequestStatus = RequestStatus.PENDING
    answer: str = ""
    due: bool = False


@dataclass(frozen=True)
class SessionChange:
    day: date
    held: bool
    only: tuple[str, ...] = ()


@dataclass(frozen=True)
class Event:
    """`ratio` counts new titles for one old, or old for one new in a consolidation. `applied` is the first ex session."""

    number: int
    symbol: str
    kind: EventKind
    declared: datetime
    record: date
    ex_date: date
    amount: Money
    ratio: int
    becomes: str
    short_notice: str
    notice: int
    applied: date | None = None


class Failure(Labelled):
    SECURITIES = "securities", "Défaut de livraison des titres"
    CASH = "cash", "Défaut de paiement"


class DefaultStage(Labelled):
    NOTICED = "noticed", "Mis en demeure"
    REMEDIED = "remedied", "Régularisé"
    DECLARED = "declared", "Déclaré défaillant"
    FORCED = "forced", "Ordre d’office au marché"
    COVERED = "covered", "Couvert d’office"
    ANNULLED = "annulled", "Transaction annulée"


@dataclass(frozen=True)
class Default:
    """`covered` and `charge` total the forced orders before the present one, `order`."""

    number: int
    noticed: datetime
    deadline: datetime
    member: str
    trade: int
    symbol: str
    quantity: int
    price: Price
    failure: Failure
    stage: DefaultStage = DefaultStage.NOTICED
    order: int | None = None
    covered: int = 0
    charge: Money = 0
    closed: bool = False


@dataclass(frozen=True)
class Permit:
    """What a defaulting member may still liquidate for a client."""

    number: int
    member: str
    symbol: str
    side: Side
    quantity: int


class Penalty(Labelled):
    FINE = "fine", "Amende"
    BAN = "ban", "Interdiction d’accès"
    EXPULSION = "expulsion", "Expulsion"


class AppealStage(Labelled):
    NONE = "", "Sans appel"
    LODGED = "lodged", "En appel"
    UPHELD = "upheld", "Confirmée en appel"
    QUASHED = "quashed", "Annulée en appel"


@dataclass(frozen=True)
class Sanction:
    """On a person, or with no `login` on the member itself."""

    number: int
    at: datetime
    by: str
    member: str
    login: str
    penalty: Penalty
    committee: bool
    amount: Money
    until: date | None
    reason: str
    appeal_by: date
    appeal: AppealStage = AppealStage.NONE
    grounds: str = ""
    ruling: str = ""


@dataclass(frozen=True)
class Presence:
    """A liquidity provider's orders at a session's latest fixing."""

    day: date
    symbol: str
    member: str
    buys: int
    sells: int
    bid: Price | None
    offer: Price | None


@dataclass(frozen=True)
class ClosingOrders:
    """A member's orders at a close: those entered in the session, and those left in the book."""

    day: date
    member: str
    orders: tuple[Order, ...]
