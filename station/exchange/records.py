"""What the book holds about people, sessions and papers. Each field is a column: see docs/book.md."""

from dataclasses import dataclass
from datetime import date, datetime

from station.compact import compact
from station.market.dossier import Document, Ground
from station.market.fixing import Choices
from station.market.market_data import SheetRow
from station.market.numbers import Money, Percent, Price
from station.market.orders import Order
from station.market.outcome import Outcome
from station.market.securities import Grid
from station.market.terms import Origin, Side
from station.wording import Labelled


class Purpose(Labelled):
    REAL = "real", "Marché réel"
    DEMO = "demo", "Démonstration"
    REHEARSAL = "rehearsal", "Répétition"


class Site(Labelled):
    """A spare or a branch book starts from an outage kit, and serves box sessions only."""

    MAIN = "main", "Site central"
    SPARE = "spare", "Poste de secours"
    BRANCH = "branch", "Antenne"


@dataclass(frozen=True)
class Market:
    """The one row that says what this book is. `key` seals the files that sites exchange."""

    identity: str
    purpose: Purpose
    public_holidays: bool
    key: str
    site: Site = Site.MAIN
    branch: str = ""
    outpost: str = ""  # tells this book from others made of the same kit
    kit: int = 0  # the main book's journal entry when the kit was written


@dataclass(frozen=True)
class RulebookVersion:
    version: int
    text: str


@compact
class Counter:
    name: str
    value: int


@dataclass(frozen=True)
class Holiday:
    """An official's word on one day; it overrides the country's calendar either way."""

    day: date
    name: str
    closed: bool = True


@dataclass(frozen=True)
class Fees:
    """What a member charges its clients: brokerage and other costs on the amount, and a tax on both."""

    brokerage: Percent = 0
    minimum: Money = 0
    other: Percent = 0
    tax: Percent = 0


@dataclass(frozen=True)
class Member:
    code: str
    name: str
    branch: str = ""
    active: bool = True
    defaulting: bool = False
    fees: Fees = Fees()


class Role(Labelled):
    NEGOTIATOR = "negotiator", "Négociateur"
    OFFICIAL = "official", "Officiel de parquet"
    BRANCH = "branch", "Agent d’antenne"
    SUPERVISOR = "supervisor", "Superviseur"


@dataclass(frozen=True)
class User:
    login: str
    name: str
    role: Role
    member: str = ""
    branch: str = ""
    active: bool = True
    barred_until: date | None = None


@dataclass(frozen=True)
class Credential:
    """`provisional` marks a password that an official chose for someone else."""

    login: str
    digest: str
    provisional: bool = False
    failures: int = 0
    failed_at: datetime | None = None


@dataclass(frozen=True)
class Session:
    """`round` counts the fixings run so far; `fixed` says that the present phase has had its own."""

    day: date
    rulebook: int
    settles: date
    opened: datetime
    phase: int
    phase_ends: datetime
    round: int = 0
    fixed: bool = False
    closed: datetime | None = None
    box: bool = False
    suspended: bool = False
    only: tuple[str, ...] = ()  # the securities of an extraordinary session, if it is limited to some

    @property
    def phase_mark(self) -> str:
        """Names this phase of this session, so that a command delayed on the link can tell that it is over."""
        return f"{self.day}/{'closed' if self.closed else 'box-' * self.box + str(self.phase)}"


@dataclass(frozen=True)
class Residual:
    """What was left on one side at the close: its best limit and all its titles."""

    best: Price | None = None
    titles: int = 0


@dataclass(frozen=True)
class Quote:
    """One security's session. The volume and the amount leave the blocks out."""

    day: date
    symbol: str
    grid: Grid
    next_reference: Price
    first: Price | None = None
    highest: Price | None = None
    lowest: Price | None = None
    last: Price | None = None
    volume: int = 0
    amount: Money = 0
    trades: int = 0
    block_volume: int = 0
    block_amount: Money = 0
    reserved: bool = False  # it trades again only through a fixing
    refused: tuple[Side, ...] = ()  # whose indicative price an official refused (sgbv 57)
    bids: Residual = Residual()
    offers: Residual = Residual()


@dataclass(frozen=True)
class FixingRecord:
    day: date
    round: int
    symbol: str
    grid: Grid
    choices: Choices
    outcome: Outcome
    sheet: tuple[SheetRow, ...]
    short_served: int
    at: datetime


class TradeKind(Labelled):
    FIXING = "fixing", "Fixing"
    CONTINUOUS = "continuous", "Continu"
    BLOCK = "block", "Bloc"
    CROSS = "cross", "Acheté/vendu"
    ON_FILE = "on-file", "Sur dossier"
    COUNTERPART = "counterpart", "Contrepartie"


@compact
class Leg:
    """One side of a trade, as its order stood then. A block has no order."""

    order: int | None = None
    number: int = 0
    origin: Origin = Origin.CLIENT
    client: str = ""
    comment: str = ""
    left: int = 0
    stamped: datetime | None = None
    received: datetime | None = None
    form: str = ""  # in a box session, the form's number and the line


@compact
class Trade:
    number: int
    day: date
    at: datetime
    entry: int
    kind: TradeKind
    symbol: str
    buyer: str
    seller: str
    quantity: int
    price: Price
    accrued: Money  # of one title
    clean: Money
    amount: Money
    settles: date
    buying: Leg
    selling: Leg
    annulled: int = 0  # the journal entry that annulled it

    def party(self, side: Side) -> str:
        return self.buyer if side is Side.BUY else self.seller

    def leg(self, side: Side) -> Leg:
        return self.buying if side is Side.BUY else self.selling


class SheetStatus(Labelled):
    ISSUED = "issued", "À approuver"
    APPROVED = "approved", "Approuvée"
    VOID = "void", "Annulée par une correction"


@dataclass(frozen=True)
class Sheet:
    """An order-validation sheet. It lists the member's orders as they stood at journal entry `entry`."""

    number: int
    day: date
    round: int
    member: str
    entry: int
    issued: datetime
    status: SheetStatus = SheetStatus.ISSUED
    approved_by: str = ""
    approved: datetime | None = None


@dataclass(frozen=True)
class SheetLines:
    number: int
    orders: tuple[Order, ...]


@dataclass(frozen=True)
class SetAside:
    """An official's decision to fix without a member's unapproved orders."""

    day: date
    round: int
    member: str
    reason: str
    by: str
    standing: bool = True


class SlipStatus(Labelled):
    ISSUED = "issued", "À valider"
    VALIDATED = "validated", "Validé"
    DISPUTED = "disputed", "Contesté"
    SETTLED = "settled", "Différend tranché"
    WAIVED = "waived", "Clos par un officiel"
    VOID = "void", "Remplacé"


@dataclass(frozen=True)
class Slip:
    """A bordereau: the member's trades of the day, up to trade number `last_trade`."""

    number: int
    day: date
    member: str
    last_trade: int
    entry: int
    issued: datetime
    status: SlipStatus = SlipStatus.ISSUED
    dispute: str = ""
    ruling: str = ""
    decided_by: str = ""
    decided: datetime | None = None


class BlockStatus(Labelled):
    WAITING = "waiting", "Attend la contrepartie"
    MATCHED = "matched", "Appariée, à autoriser"
    AUTHORISED = "authorised", "Autorisée, à enregistrer"
    RECORDED = "recorded", "Enregistrée"
    REFUSED = "refused", "Refusée"
    WITHDRAWN = "withdrawn", "Retirée"
    LAPSED = "lapsed", "Caduque"


@dataclass(frozen=True)
class Dossier:
    ground: Ground
    buyer: str
    seller: str
    documents: tuple[Document, ...]


@dataclass(frozen=True)
class Declaration:
    """One side's declaration of a block or of another off-market trade. `partner` is the other side's, once they match."""

    number: int
    day: date
    at: datetime
    member: str
    side: Side
    counterparty: str
    symbol: str
    quantity: int
    price: Price
    origin: Origin
    client: str
    status: BlockStatus = BlockStatus.WAITING
    partner: int | None = None
    reason: str = ""
    trade: int | None = None
    kind: TradeKind = TradeKind.BLOCK
    motive: str = ""
    dossier: Dossier | None = None
    authorised: datetime | None = None


class Topic(Labelled):
    ORDER = "order", "Ordre"
    EXECUTION = "execution", "Exécution"
    SESSION = "session", "Séance"
    PAPER = "paper", "Document"
    BLOCK = "block", "Bloc"
    NOTICE = "notice", "Avis"


@dataclass(frozen=True, slots=True)
class Message:
    """To one member, or to all where `member` is empty. An official notice (avis) has a `number`."""

    id: int
    day: date
    at: datetime
    author: str
    topic: Topic
    member: str
    text: str
    article: str = ""
    number: int = 0
    entry: int = 0
    order: int | None = None


@dataclass(frozen=True)
class Printed:
    """How often a paper has left the station. Any copy after the first says DUPLICATA."""

    paper: str
    copies: int


@dataclass(frozen=True)
class Charged:
    """The tariff with which a client's advice was first printed, so that a duplicate shows the same amounts."""

    paper: str
    day: date
    member: str
    fees: Fees


@dataclass(frozen=True)
class StationAccess:
    key: str
    name: str
    closed: bool
    reason: str


@dataclass(frozen=True)
class Connected:
    """A station on the link just now. The book does not keep it."""

    key: str
    name: str
    address: str
    since: datetime
    own_system: bool
    login: str = ""


@dataclass(frozen=True)
class Imported:
    digest: str
    at: datetime
    by: str
    rows: int
