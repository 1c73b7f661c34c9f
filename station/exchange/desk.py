"""The desk: all that a window or a script knows of the exchange."""

import socket
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol
from uuid import uuid4

from station.exchange.exchange import Exchange
from station.exchange.records import Credential, Purpose, User
from station.exchange.requests import Command, Query, Receipt, View


@dataclass(frozen=True)
class Welcome:
    """What shows before anyone signs in. `open_accounts` need no password, and exist only outside a real market."""

    venue: str
    title: str
    purpose: Purpose
    open_accounts: tuple[User, ...]
    identity: str


class Desk(Protocol):
    """Every call blocks, so a window makes it off its own thread. Each may raise a Refusal."""

    def welcome(self) -> Welcome: ...

    def sign_in(self, login: str, password: str = "") -> User: ...

    def sign_out(self) -> None: ...

    def submit(self, command: Command, command_id: str = "") -> Receipt: ...

    def ask(self, query: Query[View]) -> View: ...

    def watch(self, listener: Callable[[], None]) -> None:
        """Call `listener`, from any thread, after each change."""

    def close(self) -> None: ...


class LocalDesk:
    """A desk in the process that holds the book."""

    def __init__(self, exchange: Exchange, station: str = ""):
        self.exchange = exchange
        self.station = station or socket.gethostname()
        self.login = ""

    def welcome(self) -> Welcome:
        with self.exchange.reading() as state:
            purpose, guarded = state.market.purpose, state.all(Credential)
            users = () if purpose is Purpose.REAL else state.all(User).values()
            accounts = tuple(user for user in users if user.active and user.login not in guarded)
            return Welcome(
                state.rules.venue.short_name,
                state.rules.venue.title,
                purpose,
                accounts,
                state.market.identity,
            )

    def sign_in(self, login: str, password: str = "") -> User:
        self.login = ""
        user = self.exchange.sign_in(login, password, self.station)
        self.login = user.login
        return user

    def sign_out(self) -> None:
        self.login = ""

    def submit(self, command: Command, command_id: str = "") -> Receipt:
        return self.exchange.submit(self.login, self.station, command, command_id or uuid4().hex)

    def ask(self, query: Query[View]) -> View:
        return self.exchange.ask(self.login, query)

    def watch(self, listener: Callable[[], None]) -> None:
        self.exchange.listeners.append(listener)

    def close(self) -> None:
        self.exchange.close()
