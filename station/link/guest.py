"""One connection as the central site sees it: it trusts nothing that the other end says."""

import ipaddress
import json
from collections import deque
from dataclasses import replace
from typing import Any

from station.codec import ShapeError, decode, encode
from station.exchange.catalogue import COMMANDS, QUERIES
from station.exchange.checks import clean_text
from station.exchange.desk import LocalDesk, Welcome
from station.exchange.exchange import Exchange
from station.exchange.records import Connected, Credential, User
from station.exchange.requests import OVERSEERS, Receipt, members_of
from station.exchange.stations import check_station_admitted
from station.link.limits import Allowance
from station.link.protocol import LONGEST_ID, MOST_SETTLED, VERSION, Message
from station.market.refusal import Refusal
from station.storage.journal import Entry

# The same for every member, so one answer can serve them all until the next change.
SHARED_QUERIES = ("MarketWatch", "Depth")


def malformed(cause: object) -> Refusal:
    return Refusal("malformed", "Message incompris : {cause}.", cause=str(cause)[:200])


def field(request: Message, name: str, kind: type[Any], default: object = None) -> Any:
    value = request.get(name, default)
    if type(value) is not kind:
        raise malformed(f"{name} doit être de type {kind.__name__}")
    return value


class Guest:
    """Its methods block, and run off the server's event loop."""

    def __init__(self, exchange: Exchange, address: str):
        self.exchange, self.address = exchange, address
        self.desk = LocalDesk(exchange, address)
        self.allowance = Allowance()
        self.presence: Connected | None = None
        self.run = ""  # names one run of a station, across its reconnections
        self.superseded = self.gone = False
        self.absent: list[str] = []  # the ids that the last `settle` did not find
        self.written_off: deque[str] = deque(maxlen=MOST_SETTLED)  # reported absent on another connection
        self.oversees = False
        self.members: frozenset[str] = frozenset()

    @property
    def signed_in(self) -> bool:
        return bool(self.desk.login)

    def answer(self, request: Message) -> object:
        operation = field(request, "op", str)
        if operation not in ("hello", "sign_in", "sign_out", "submit", "ask", "settle"):
            raise malformed(f"op {operation[:40]!r}")
        if operation != "hello":
            self.check_admitted()
        try:
            return encode(getattr(self, f"_{operation}")(request))
        except ShapeError as error:
            raise malformed(error) from None

    def check_admitted(self) -> None:
        if self.presence is None or self.superseded:
            raise malformed("hello doit ouvrir la connexion")
        with self.exchange.reading() as state:
            check_station_admitted(state, self.presence.key, self.presence.own_system)

    def refresh_rights(self) -> None:
        """What the news may tell this connection. An account or a station closed meanwhile raises."""
        self.check_admitted()
        with self.exchange.reading() as state:
            user = self.exchange.user(self.desk.login)
            self.oversees, self.members = user.role in OVERSEERS, frozenset(members_of(state, user))

    def leave(self) -> None:
        self.gone = True
        self.desk.sign_out()
        with self.exchange.reading() as state:
            state.connected.pop(id(self), None)

    def _hello(self, request: Message) -> Welcome:
        if field(request, "version", int) != VERSION:
            raise Refusal(
                "wrong_version",
                "Le site central parle la version {version} du protocole. Mettez la station à jour.",
                version=VERSION,
            )
        if self.presence:
            raise malformed("hello répété")
        name, key = (
            clean_text(field(request, part, str), part, 64, required=True) for part in ("station", "key")
        )
        own_system = field(request, "kind", str, "member-system") != "station"
        with self.exchange.reading() as state:
            check_station_admitted(state, key, own_system)
        self.run = clean_text(field(request, "run", str, ""), "run", 64)
        self.desk.station = f"{name} ({self.address})"
        self._present(Connected(key, name, self.address, self.exchange.clock(), own_system))
        welcome = self.desk.welcome()
        return welcome if self._on_this_machine else replace(welcome, open_accounts=())

    def _sign_in(self, request: Message) -> User:
        login, password = field(request, "login", str), field(request, "password", str, "")
        self.sign_out()
        with self.exchange.reading() as state:
            guarded = login.strip().casefold() in state.all(Credential)
        # An account without a password, in a demo or a rehearsal, never opens to the network.
        user = self.desk.sign_in(login if guarded or self._on_this_machine else "", password)
        self.refresh_rights()
        if self.presence:
            self._present(replace(self.presence, login=user.login))
        return user

    def _sign_out(self, request: Message) -> None:
        self.sign_out()

    def sign_out(self) -> None:
        self.desk.sign_out()
        self.oversees, self.members = False, frozenset()
        if self.presence:
            self._present(replace(self.presence, login=""))

    def _submit(self, request: Message) -> Receipt:
        command_id = field(request, "command_id", str)
        # An id altered on its way in would read as absent when it is settled.
        if command_id != clean_text(command_id, "command_id", LONGEST_ID, required=True):
            raise malformed("command_id contient des espaces superflues")
        command = self._named(COMMANDS, request, "command")
        if command_id in self.written_off:
            raise Refusal(
                "written_off", "Cette instruction a déjà été déclarée non reçue : rien n’a été fait."
            )
        return self.exchange.submit(
            self.desk.login, self.desk.station, command, command_id, field(request, "phase", str, "")
        )

    def _ask(self, request: Message) -> object:
        return self.desk.ask(self._named(QUERIES, request, "query"))

    def _settle(self, request: Message) -> dict[str, Receipt]:
        """The receipts of those of the user's own commands that the journal holds."""
        wanted = decode(tuple[str, ...], field(request, "command_ids", list))
        if len(wanted) > MOST_SETTLED:
            raise malformed(f"plus de {MOST_SETTLED} identifiants")
        with self.exchange.reading() as state:
            login = self.exchange.user(self.desk.login).login
            receipts = {
                entry.command_id: decode(Receipt, json.loads(entry.receipt))
                for entry in state.find(Entry, command_id=list(wanted), author=login)
            }
        self.absent = [key for key in wanted if key not in receipts and len(key) <= LONGEST_ID]
        return receipts

    def _named(self, register: dict[str, Any], request: Message, part: str) -> Any:
        """Rights come before shape, so a stranger learns nothing of what exists."""
        self.exchange.check_may(self.desk.login, None)
        kind = register.get(field(request, part, str))
        if kind is None or not hasattr(kind, "__dataclass_fields__"):
            raise malformed(f"{part} {request[part][:40]!r}")
        self.exchange.check_may(self.desk.login, kind.roles)
        return decode(kind, field(request, "arguments", dict, {}))

    def _present(self, presence: Connected) -> None:
        self.presence = presence
        with self.exchange.reading() as state:
            state.connected[id(self)] = presence

    @property
    def _on_this_machine(self) -> bool:
        return ipaddress.ip_address(self.address).is_loopback
