"""The desk of a station far from the book. It reconnects by itself, and never guesses what became of a command."""

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from uuid import uuid4

from station.codec import decode, encode
from station.exchange.desk import Welcome
from station.exchange.market_views import WatchLine
from station.exchange.overview import Standing
from station.exchange.people import ChangePassword
from station.exchange.records import User
from station.exchange.requests import Command, Query, Receipt, View
from station.link.connection import Connection
from station.link.outbox import NEEDS_A_LOOK, Fate, Outbox, Sent
from station.link.protocol import MOST_SETTLED, Message, view_type
from station.link.titles import in_words
from station.link.view_cache import DEPTH_SECONDS, ViewCache
from station.market.refusal import Refusal
from station.wording import tr

RETRY_SECONDS = 1.0


@dataclass(frozen=True)
class Whereabouts:
    """Which site to call, and what this station calls itself."""

    address: str
    fingerprint: str
    name: str
    key: str


class RemoteDesk:
    """With a `folder` it is a window's desk: it keeps an outbox there, caches its views and guards the phase."""

    def __init__(self, where: Whereabouts, folder: Path | None = None):
        self.where = where
        self.trouble = ""  # why the link is down; empty while it is up
        self._greeting = {"kind": "station", "key": where.key, "run": uuid4().hex}
        self._listeners: list[Callable[[], None]] = []
        self._credentials: tuple[str, str] | None = None  # kept to sign in again after a cut, until the lock
        self._phase = ""
        self._in_flight: set[str] = set()
        self._cache = ViewCache(self._fetch) if folder else None
        self._closed, self._dropped = threading.Event(), threading.Event()
        self._later: threading.Timer | None = None
        self._connection = self._connect()
        self._welcome = decode(Welcome, self._connection.welcome)
        self._outbox = (
            Outbox(folder / f"{''.join(filter(str.isalnum, self._welcome.identity))}.jsonl")
            if folder
            else None
        )
        threading.Thread(target=self._keep_connected, name="link-keeper", daemon=True).start()

    def welcome(self) -> Welcome:
        return self._welcome

    def sign_in(self, login: str, password: str = "") -> User:
        self._forget_user()
        connection = self._up()
        user = decode(User, connection.sign_in(login, password))
        self._settle(connection, user.login)
        self._credentials = (user.login, password)
        self._changed(everything=True)
        return user

    def sign_out(self) -> None:
        self._forget_user()
        if not self.trouble:
            with suppress(Refusal):  # a lost link or a closed station has signed the user out already
                self._connection.sign_out()

    def submit(self, command: Command, command_id: str = "") -> Receipt:
        command_id, connection = command_id or uuid4().hex, self._up()
        earlier = self.sent(command_id)
        # Sent again after a cut, it is still meant for the phase in which it was written.
        phase = earlier.phase if earlier and earlier.fate is not Fate.CLOSED else self._phase
        self._in_flight.add(command_id)
        try:
            item = self._note(command, command_id, phase)
            try:
                receipt = decode(
                    Receipt, connection.submit(type(command).__name__, encode(command), command_id, phase)
                )
            except Refusal as refusal:
                if refusal.code == "link_lost":
                    raise Refusal(
                        "unacknowledged",
                        "Envoyé, mais la liaison est coupée avant l’accusé de réception. Ne le ressaisissez pas : son sort s’affichera à la reconnexion.",
                    ) from None
                if earlier and earlier.fate in (Fate.ACKNOWLEDGED, Fate.RECOVERED, Fate.LOST):
                    self._mark(earlier, earlier.fate)
                else:
                    self._mark(item, Fate.CLOSED)
                raise
            self._mark(item, Fate.ACKNOWLEDGED, receipt.text)
        finally:
            self._in_flight.discard(command_id)
            self._changed(everything=True)
        if isinstance(command, ChangePassword):
            self._credentials = (self._login, command.password)
        return receipt

    def ask(self, query: Query[View]) -> View:
        self._up()
        view: View = self._cache.get(query) if self._cache else self._fetch(query)
        if isinstance(view, Standing) and self._cache:
            self._phase = view.phase_mark
        return view

    def watch(self, listener: Callable[[], None]) -> None:
        self._listeners.append(listener)

    def close(self) -> None:
        self._listeners.clear()
        self._closed.set()
        self._connection.close()

    def doubtful(self) -> list[Sent]:
        """The signed-in user's commands whose fate is unknown, or was not the one expected."""
        items = self._outbox.of(self._login, *NEEDS_A_LOOK) if self._outbox else []
        return [item for item in items if item.command_id not in self._in_flight]

    def sent(self, command_id: str) -> Sent | None:
        return self._outbox.get(command_id) if self._outbox else None

    def file_away(self, item: Sent) -> None:
        self._mark(item, Fate.ACKNOWLEDGED if item.fate is Fate.RECOVERED else Fate.CLOSED)

    @property
    def _login(self) -> str:
        return self._credentials[0] if self._credentials else ""

    def _forget_user(self) -> None:
        self._credentials = None
        if self._cache:
            self._cache.forget_user()

    def _fetch(self, query: Query[Any]) -> Any:
        return decode(view_type(type(query)), self._up().ask(type(query).__name__, encode(query)))

    def _note(self, command: Command, command_id: str, phase: str) -> Sent | None:
        if self._outbox is None or self._cache is None:
            return None
        return self._outbox.sending(command_id, self._login, in_words(command, self._cache.orders), phase)

    def _mark(self, item: Sent | None, fate: Fate, text: str = "") -> None:
        if self._outbox and item:
            self._outbox.mark(item, fate, text)

    def _up(self) -> Connection:
        if self.trouble:
            raise Refusal(
                "link_down",
                "Pas de liaison avec le site central : rien n’a été envoyé. {cause}",
                cause=self.trouble,
            )
        return self._connection

    def _connect(self) -> Connection:
        dropped = threading.Event()
        connection = Connection(
            self.where.address,
            self.where.fingerprint,
            self.where.name,
            on_event=lambda event: self._on_event(event, dropped),
            greeting=self._greeting,
        )
        self._dropped = dropped
        return connection

    def _on_event(self, event: Message, dropped: threading.Event) -> None:
        if event["event"] == "lost":
            dropped.set()
            if dropped is self._dropped:
                self.trouble = self.trouble or tr("Reconnexion en cours.")
                self._changed(everything=True)
        elif event["event"] == "expelled":
            self._forget_user()
            self._changed(everything=True)
        elif event["event"] == "changed" and self._cache:
            self._cache.push(decode(tuple[WatchLine, ...], event["watch"]))
            self._changed(event["yours"])
            if self._later:
                self._later.cancel()
            # The depth catches up after the last news.
            self._later = threading.Timer(DEPTH_SECONDS, self._changed, [False])
            self._later.daemon = True
            self._later.start()
        else:
            self._changed(everything=True)

    def _changed(self, everything: bool) -> None:
        if everything and self._cache:
            self._cache.clear()
        for listener in list(self._listeners):
            listener()

    def _keep_connected(self) -> None:
        while self._dropped.wait() and not self._closed.wait(RETRY_SECONDS):
            try:
                self._connection = self._connect()
                self._come_back(self._connection)
                self.trouble = tr("Reconnexion en cours.") * self._dropped.is_set()
            except Refusal as refusal:
                self._connection.close()
                # The system's own words for a failed call tell a trader nothing.
                silent = refusal.code in ("unreachable", "link_lost")
                self.trouble = tr("Reconnexion en cours.") if silent else refusal.shown()
            if self._closed.is_set():
                self._connection.close()
            self._changed(everything=True)

    def _come_back(self, connection: Connection) -> None:
        if connection.welcome["identity"] != self._welcome.identity:
            raise Refusal("other_market", "Cette adresse sert maintenant un autre marché.")
        if credentials := self._credentials:
            try:
                connection.sign_in(*credentials)
            except Refusal as refusal:
                if refusal.code == "link_lost":
                    raise
                self._credentials = None
            else:
                self._settle(connection, credentials[0])
                if self._credentials is None:  # the window was locked meanwhile
                    connection.sign_out()

    def _settle(self, connection: Connection, login: str) -> None:
        """Nothing is sent again by itself: an order must not slip into a market that has moved on."""
        if self._outbox is None:
            return
        accepted = self._outbox.of(login, Fate.ACKNOWLEDGED, Fate.RECOVERED)
        items = (accepted + self._outbox.of(login, Fate.SENT))[-MOST_SETTLED:]
        receipts = connection.settle(item.command_id for item in items) if items else {}
        for item in items:
            if item.command_id not in receipts:
                self._mark(item, Fate.NOT_RECEIVED if item.fate is Fate.SENT else Fate.LOST)
            elif item.fate is Fate.SENT:
                self._mark(item, Fate.RECOVERED, receipts[item.command_id]["text"])
