"""One connection to a central site, in plain JSON values. Members' own systems use it as it is."""

import json
import socket
import ssl
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import suppress
from itertools import count
from types import TracebackType
from typing import Any, Self

from websockets.exceptions import WebSocketException
from websockets.sync.client import connect

from station.link import protocol
from station.link.certificate import fingerprint, same_fingerprint
from station.link.protocol import Message
from station.market.refusal import Refusal

PING_SECONDS = 1.0
SILENCE_SECONDS = 4.0  # after which the link is taken for dead
CONNECT_SECONDS = 10


class _TimedSocket(ssl.SSLSocket):
    """Any byte shows that the link lives: on a thin one, a pong can wait long behind a large answer."""

    heard = 0.0

    def recv(self, buflen: int = 1024, flags: int = 0) -> bytes:
        data = super().recv(buflen, flags)
        self.heard = time.monotonic()
        return data


def _any_certificate() -> ssl.SSLContext:
    """The certificate is checked against its pin instead, before anything is sent."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    context.minimum_version = ssl.TLSVersion.TLSv1_3
    context.sslsocket_class = _TimedSocket
    return context


def _unreachable(address: str, error: Exception) -> Refusal:
    cause = getattr(error, "strerror", None) or error
    return Refusal(
        "unreachable",
        "Le site central {address} ne répond pas ({cause}).",
        field="address",
        address=address,
        cause=cause,
    )


def site_fingerprint(address: str) -> str:
    """The fingerprint that the site presents. Compare it with the one that its officials publish."""
    try:
        with (
            socket.create_connection(protocol.parse_address(address), CONNECT_SECONDS) as raw,
            _any_certificate().wrap_socket(raw) as secured,
        ):
            return fingerprint(secured.getpeercert(binary_form=True) or b"")
    except (OSError, UnicodeError) as error:
        raise _unreachable(address, error) from None


class Connection:
    """Calls block, may come from any thread, and raise Refusal.

    The code `link_lost` means that no answer came: ask `settle` on a new connection, or send the
    command again under the same id. `on_event` runs in the reader's thread and must not call back in.
    """

    def __init__(
        self,
        address: str,
        pinned: str,
        station: str,
        *,
        on_event: Callable[[Message], object] | None = None,
        greeting: Message | None = None,
    ):
        self._on_event = on_event or (lambda event: None)
        self._numbers = count(1)
        self._waiting: dict[int, Future[Message]] = {}
        self._lost = False
        try:
            self._socket = connect(
                f"wss://{protocol.address_of(*protocol.parse_address(address))}/", ssl=_any_certificate(), proxy=None,
                open_timeout=CONNECT_SECONDS, ping_interval=PING_SECONDS, ping_timeout=None, close_timeout=0.3,
                max_size=protocol.LARGEST_ANSWER,
            ).__enter__()  # fmt: skip
        except (OSError, UnicodeError, WebSocketException) as error:
            raise _unreachable(address, error) from None
        threading.Thread(target=self._read, name="link-reader", daemon=True).start()
        try:
            self._check_pin(pinned)
            self.welcome: Message = self._call(
                "hello",
                **{"version": protocol.VERSION, "station": station, "key": station, **(greeting or {})},
            )
        except BaseException:
            self.close()
            raise

    def sign_in(self, login: str, password: str) -> Message:
        user: Message = self._call("sign_in", login=login, password=password)
        return user

    def sign_out(self) -> None:
        self._call("sign_out")

    def submit(self, command: str, arguments: Message, command_id: str, phase: str = "") -> Message:
        """With a `phase`, the command is refused if the session has moved on by the time it arrives."""
        receipt: Message = self._call(
            "submit", command=command, arguments=arguments, command_id=command_id, phase=phase
        )
        return receipt

    def ask(self, query: str, arguments: Message | None = None) -> Any:
        return self._call("ask", query=query, arguments=arguments or {})

    def settle(self, command_ids: Iterable[str]) -> dict[str, Message]:
        """The receipts of those of these commands that the central site holds."""
        receipts: dict[str, Message] = self._call("settle", command_ids=list(command_ids))
        return receipts

    def close(self) -> None:
        self._socket.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.close()

    def _check_pin(self, pinned: str) -> None:
        secured = self._socket.socket
        presented = (
            fingerprint(secured.getpeercert(binary_form=True) or b"")
            if isinstance(secured, ssl.SSLSocket)
            else ""
        )
        if not presented or not same_fingerprint(presented, pinned):
            raise Refusal(
                "wrong_certificate",
                "Le site central présente une autre empreinte : {fingerprint}. Ne continuez pas sans l’avis d’un officiel.",
                fingerprint=presented,
            )

    def _call(self, operation: str, **parts: object) -> Any:
        while True:
            number, answer = next(self._numbers), Future[Message]()
            text = json.dumps({"id": number, "op": operation, **parts})
            if len(text) > (
                protocol.LARGEST_GREETING if operation in ("hello", "sign_in") else protocol.LARGEST_REQUEST
            ):
                raise Refusal("too_large", "Cet envoi est trop gros pour la liaison. Scindez-le.")
            self._waiting[number] = answer
            with suppress(WebSocketException, OSError):  # the reader reports the loss
                self._socket.send(text)
            if self._lost:
                self._fail_waiting()
            reply = answer.result()
            if reply["ok"]:
                return reply["result"]
            if reply["code"] != "too_fast":
                raise protocol.refusal_from(reply)
            time.sleep(0.1)

    def _read(self) -> None:
        try:
            with suppress(WebSocketException, OSError):
                for text in self._until_silence():
                    message = json.loads(text)
                    if "event" in message:
                        self._on_event(message)
                    elif answer := self._waiting.pop(message["id"], None):
                        answer.set_result(message)
        finally:
            self._lost = True
            self.close()
            self._on_event({"event": "lost"})
            self._fail_waiting()

    def _until_silence(self) -> Iterator[str | bytes]:
        secured = self._socket.socket
        assert isinstance(secured, _TimedSocket)
        while True:
            try:
                yield self._socket.recv(timeout=0.2)
            except TimeoutError:
                if time.monotonic() - secured.heard > SILENCE_SECONDS:
                    # Beneath TLS, which also frees a sender stuck on a full buffer.
                    socket.socket.shutdown(secured, socket.SHUT_RDWR)
                    return

    def _fail_waiting(self) -> None:
        with suppress(KeyError):
            while True:
                self._waiting.popitem()[1].set_exception(
                    Refusal("link_lost", "La liaison avec le site central est coupée.")
                )
