"""What the book holds about box sessions."""

from dataclasses import dataclass
from datetime import date, datetime

from station.exchange.records import FixingRecord, Trade
from station.market.box import FormLine
from station.market.orders import Order
from station.market.securities import Security
from station.wording import Labelled


@dataclass(frozen=True)
class BoxNotice:
    day: date
    declared: datetime
    deadline: datetime  # for handing forms in
    quotation: datetime
    cause: str
    short_notice: str = ""  # the official's reason
    number: int = 0  # of the official notice


class Channel(Labelled):
    HAND = "hand", "Remise en main propre"
    FAX = "fax", "Télécopie"
    TELEPHONE = "telephone", "Téléphone"
    FILE = "file", "Fichier"


@dataclass(frozen=True)
class Told:
    day: date
    member: str
    channel: Channel
    at: datetime
    by: str
    short_notice: str = ""


class FormStatus(Labelled):
    RECORDED = "recorded", "À transmettre"
    RECEIVED = "received", "À confirmer"
    CONFIRMED = "confirmed", "Confirmé"
    WITHDRAWN = "withdrawn", "Retiré"


@dataclass(frozen=True)
class Form:
    """`version` is the branch's journal entry that last changed it. `remarks` name the lines turned down."""

    id: int
    day: date
    member: str
    reference: str
    received: datetime
    signer: str
    lines: tuple[FormLine, ...]
    code: str
    channel: Channel
    status: FormStatus
    version: int = 0
    typed_twice: bool = False
    reason: str = ""  # for taking it late, or for withdrawing it
    remarks: tuple[str, ...] = ()


@dataclass(frozen=True)
class BranchReturn:
    """A branch has sent all its forms, or an official has decided not to wait for it."""

    day: date
    branch: str
    forms: int
    at: datetime
    reason: str = ""


@dataclass(frozen=True)
class Report:
    """What the central site tells a branch: its forms' fate, then the prices and its members' trades."""

    day: date
    branch: str
    entry: int  # of the central journal, so that an older report never replaces a newer one
    forms: tuple[Form, ...]
    fixings: tuple[FixingRecord, ...]
    trades: tuple[Trade, ...]
    securities: tuple[Security, ...]
    resting: tuple[Order, ...]


@dataclass(frozen=True)
class Merged:
    outpost: str
    day: date
    at: datetime
    trades: int


@dataclass(frozen=True)
class Discrepancy:
    """What a merge could not reconcile. It stays listed until an official rules on it."""

    number: int
    day: date
    text: str
    ruling: str = ""
    by: str = ""
