"""Random commands. Fields are drawn by name, then by type, so a new command is tried with no change here."""

from dataclasses import MISSING, fields, is_dataclass, replace
from datetime import UTC, date, datetime, timedelta
from enum import Enum
from types import UnionType
from typing import get_args, get_origin

from station.codec import field_types, without_none
from station.exchange.box.records import Discrepancy, Form
from station.exchange.catalogue import COMMANDS
from station.exchange.imports import Dividend, Import
from station.exchange.orders import EnterOrder, Terms
from station.exchange.powers.order_procedures import Part
from station.exchange.powers.records import Default, Event, Request, Sanction
from station.exchange.records import Declaration, Dossier, Member, Role, Sheet, Slip, Trade, User
from station.market.box import FormLine
from station.market.dossier import Document, Ground
from station.market.numbers import ONE
from station.market.orders import Order
from station.market.securities import Security
from station.market.terms import Condition, Origin, Side, Validity
from tests.support import equity

# The catalogue also lists the base classes, which nobody sends.
KINDS = {name: kind for name, kind in sorted(COMMANDS.items()) if is_dataclass(kind)}
MEMBERS = "ABC"
TRAINEE = "stagiaire"  # takes the sanctions, so that the accounts that run the session stay usable
NUMBERED = {
    Sheet: ["ApproveSheet"],
    Slip: ["ValidateSlip", "DisputeSlip", "RuleOnSlip"],
    Trade: ["AnnulTrade", "CorrectTrade", "NoticeDefault"],
    Request: ["Consent", "Decline"],
    Declaration: ["WithdrawBlock", "AuthoriseBlock", "RefuseBlock", "AuthoriseOffMarket", "RecordOffMarket"],
    Event: ["WithdrawEvent"],
    Default: ["DeclareDefault", "ForceOrder", "CloseDefault"],
    Sanction: ["Appeal", "RuleOnAppeal"],
    Discrepancy: ["RuleOnDiscrepancy"],
}
ABSURD = {
    int: [0, -1, 1, 7, 10**9, 2**63, -(10**30)],
    str: ["", " ", "?", "x" * 5000, "a\0b", "{0}", "\ud800", "الجزائر"],
    date: [date.min, date.max, date(1999, 12, 31)],
    datetime: [datetime.min.replace(tzinfo=UTC), datetime.max.replace(tzinfo=UTC)],
}


class Draws:
    """One command's draws, all about one member and one security."""

    def __init__(self, random, state, now):
        self.random, self.state, self.now = random, state, now
        self.member = random.choice(MEMBERS)
        # The first securities get most orders, so that their queues are long.
        listed = state.securities() or [equity()]
        self.security = listed[min(random.randrange(len(listed)), random.randrange(len(listed)))]

    def command(self, kind, /, **given):
        self.member = given.get("member", self.member)
        self.security = self.state.all(Security).get(given.get("symbol"), self.security)
        values = {
            field.name: self._field(kind, field.name)
            for field in fields(kind)
            if field.name not in given and (field.default is MISSING or self.chance(0.4))
        } | given
        if issubclass(kind, Import):
            values["lines"] = tuple(range(len(values["items"])))
            values["digest"] = str(self.random.randrange(30))
            if kind.__name__ == "ImportOrders":
                # The journal omits an import's rows, so the auditor could not see a condition once it is met.
                values["items"] = tuple(
                    replace(item, member=self.member, terms=Terms(self.quantity(), self.limit()))
                    for item in values["items"]
                )
        if "stated_lines" in values:
            lines = values["lines"]
            values |= {"stated_lines": len(lines), "stated_total": sum(line.quantity for line in lines)}
        return kind(**values)

    def spoiled(self, record):
        """The same record, with one value of the right type that makes no sense."""
        hints = {
            name: without_none(hint)
            for name, hint in field_types(type(record)).items()
            if not name.endswith("password")
        }
        if not hints:
            return record
        name = self.random.choice(list(hints))
        value = getattr(record, name)
        if hints[name] in ABSURD:
            value = self.random.choice(ABSURD[hints[name]])
        elif is_dataclass(value):
            value = self.spoiled(value)
        elif isinstance(value, tuple):
            value = tuple(map(self.spoiled, value)) if value and is_dataclass(value[0]) else value * 2
        return replace(record, **{name: value})

    def chance(self, probability):
        return self.random.random() < probability

    def quantity(self):
        return self.random.choice([10, 50, 100, 100, self.random.randint(1, 400)])

    def price(self):
        grid = self.state.grid(self.security)
        ticks = self.random.randint(-3, 3)
        if self.chance(0.1):
            edge = self.random.choice([grid.low, grid.high]) or grid.reference
            return max(grid.tick, edge + ticks * grid.tick)
        return max(grid.tick, grid.floor(grid.reference) + ticks * grid.tick)

    def limit(self):
        return None if self.chance(0.1) else self.price()

    def day(self):
        return self.now.date() + timedelta(days=self.random.randint(-1, 12))

    def terms(self):
        terms = Terms(self.quantity(), self.limit(), client=f"client {self.random.randrange(9)}")
        if self.chance(0.5):
            validity = self.random.choice(list(self.state.rules.validities.offered()))
            terms = replace(
                terms, validity=validity, until=self.day() if validity is Validity.DATED else None
            )
        if self.chance(0.12):
            return replace(terms, condition=Condition.ALL_OR_NONE)
        if self.chance(0.05):
            return replace(terms, condition=Condition.MINIMUM, minimum=self.random.randint(1, terms.quantity))
        if self.chance(0.04):
            return replace(terms, limit=None, best_limit=True)
        if self.chance(0.03):
            return replace(terms, quantity=0, amount=terms.quantity * 1000 * ONE)
        return terms

    def form_line(self):
        line = FormLine(
            self.security.symbol, self._any(Side), self.quantity(), self.limit(), self._any(Origin)
        )
        resting = self.state.open_orders(member=self.member, form=0)
        if resting and self.chance(0.3):
            order = self.random.choice(resting)
            return FormLine(order.symbol, order.side, order.quantity, order.limit, order.origin, order.number)
        return line

    def _recent(self, record, key, **where):
        found = self.state.find(record, newest=6, **where)
        return getattr(self.random.choice(found), key) if found else 1

    def _field(self, kind, name):
        random, hint, session = self.random, field_types(kind)[name], self.state.latest_session
        numbered = next((record for record, names in NUMBERED.items() if kind.__name__ in names), Trade)
        by_name = {
            ("member", str): lambda: self.member,
            ("counterparty", str): lambda: random.choice(MEMBERS),
            ("symbol", str): lambda: self.security.symbol,
            ("early", str): lambda: self.security.symbol,
            ("login", str): lambda: TRAINEE,
            ("branch", str): lambda: random.choice(["Nord", "Sud"]),
            ("password", str): lambda: "court",  # an accepted one costs a slow hash
            ("code", str): lambda: "",
            ("becomes", str): lambda: f"N{random.randrange(999)}",
            ("reference", str): lambda: f"F-{random.randrange(999)}",
            ("rulebook", str): lambda: self.state.rules.text + f"\n# {random.randrange(999)}\n",
            # Only settings that the auditor does not take from the regulations.
            ("key", str): lambda: random.choice(["venue.idle_minutes", "calendar.settlement_days"]),
            ("value", str): lambda: str(random.randint(2, 5)),
            ("number", int): lambda: self._recent(numbered, "number"),
            ("order", int): lambda: self._recent(Order, "id", member=self.member, ended=None),
            ("form", int): lambda: self._recent(Form, "id"),
            ("corrects", int): lambda: self._recent(Form, "id", member=self.member),
            ("leaving", int): lambda: session.phase if session else 0,
            ("limit", int): self.limit,
            ("price", int): self.price,
            ("reference", int): self.price,
            ("band", int): lambda: random.choice([None, 2 * ONE, 4 * ONE, 12 * ONE]),
            ("amount", int): lambda: random.randint(1, 30) * ONE,
            ("ratio", int): lambda: 2 * ONE,
            ("received", datetime): lambda: self.now - timedelta(minutes=random.randrange(30)),
            ("at", datetime): lambda: self.now,
        }
        return by_name.get((name, without_none(hint)), lambda: self._any(hint))()

    def _any(self, hint):
        random = self.random
        if isinstance(hint, UnionType):
            return None if self.chance(0.3) else self._any(without_none(hint))
        if get_origin(hint) is tuple:
            item = get_args(hint)[0]
            count = random.randint(1, 3)
            return (self.security.symbol,) if item is str else tuple(self._any(item) for _ in range(count))
        by_type = {
            int: self.quantity,
            str: lambda: "Texte libre",
            bool: lambda: self.chance(0.5),
            date: self.day,
            datetime: lambda: self.now + timedelta(minutes=random.randint(5, 300)),
            Terms: self.terms,
            FormLine: self.form_line,
            Part: lambda: Part("client", self.quantity()),
            Member: lambda: Member(f"M{random.randrange(9)}", "Membre nouveau"),
            User: lambda: User(TRAINEE, "Stagiaire", Role.NEGOTIATOR, self.member),
            Security: lambda: equity(f"S{random.randrange(4)}", random.choice([500, 4385])),
            Dossier: lambda: Dossier(self._any(Ground), "Acheteur", "Vendeur", tuple(Document)),
            Dividend: lambda: Dividend(self.security.symbol, 10 * ONE, self.day(), None, "Urgence"),
            EnterOrder: lambda: EnterOrder(
                self.member, self.security.symbol, self._any(Side), self.terms(), self._any(Origin)
            ),
        }
        if hint in by_type:
            return by_type[hint]()
        return random.choice(list(hint)) if issubclass(hint, Enum) else self.command(hint)
