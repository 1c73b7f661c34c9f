"""The central site: the book's only writer, answering stations over TLS."""

import asyncio
import json
import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from http import HTTPStatus

from websockets.asyncio.server import ServerConnection, broadcast, serve
from websockets.exceptions import ConnectionClosed
from websockets.http11 import Request, Response

from station.codec import dumps
from station.exchange.autopilot import Autopilot
from station.exchange.exchange import Exchange
from station.link import limits, protocol
from station.link.certificate import certificate_file, server_context
from station.link.guest import SHARED_QUERIES, Guest, malformed
from station.link.news import News, gather_news
from station.link.protocol import Message, refusal_message
from station.market.refusal import Refusal

NEWS_SECONDS = 0.12  # news cost more than orders: a faster pace delays acknowledgements
OVERSEER_NEWS_SECONDS = 0.5  # they see every member's business, so their pages reload at a calmer pace
log = logging.getLogger("station.link")


class CentralSite:
    """It runs in a thread of its own, so that a window or a rehearsal can host it."""

    def __init__(self, exchange: Exchange, address: str = "127.0.0.1", by_the_clock: bool = False):
        assert exchange.book.path
        self.exchange = exchange
        self.host, self.port = protocol.parse_address(address)
        self.standby_alive: Callable[[], bool] | None = None
        self._context, self.fingerprint = server_context(certificate_file(exchange.book.path))
        self._autopilot = Autopilot(exchange) if by_the_clock else None
        self._guests: dict[Guest, ServerConnection] = {}
        self._owed: dict[Guest, float] = {}  # since when a station's own pages are out of date
        self._shared: dict[tuple[bool, str], str] = {}
        self._failures = limits.SignInFailures()
        self._book_lane, self._password_lane = (
            ThreadPoolExecutor(1, "book"),
            ThreadPoolExecutor(1, "passwords"),
        )
        self._last: News | None = None
        self._book_fault = self._news_fault = ""
        self._stopping = threading.Event()
        self._thread: threading.Thread | None = None

    @property
    def address(self) -> str:
        return protocol.address_of(self.host, self.port)

    def start(self) -> None:
        listening = Future[None]()
        self._thread = threading.Thread(
            target=lambda: asyncio.run(self._serve(listening)), name="link", daemon=True
        )
        self._thread.start()
        listening.result()

    def stop(self) -> None:
        self._stopping.set()
        if self._thread:
            self._thread.join()
        self._password_lane.shutdown(cancel_futures=True)
        self._book_lane.shutdown()

    async def _serve(self, listening: Future[None]) -> None:
        try:
            server = await serve(
                self._attend, self.host, self.port, ssl=self._context, process_request=self._before_upgrade, origins=[None],
                max_size=protocol.LARGEST_GREETING, max_queue=4, ping_interval=10, close_timeout=1, server_header=None,
                logger=logging.getLogger("station.link.socket"),
            )  # fmt: skip
        except (OSError, UnicodeError) as error:
            cause = getattr(error, "strerror", error)
            listening.set_exception(
                Refusal(
                    "cannot_listen",
                    "Impossible d’écouter sur {address} ({cause}).",
                    field="address",
                    address=self.address,
                    cause=cause,
                )
            )
            return
        self.port = next(iter(server.sockets)).getsockname()[1]
        self.exchange.listeners.append(self._shared.clear)
        log.info("listening on %s, fingerprint %s", self.address, self.fingerprint)
        listening.set_result(None)
        while not self._stopping.is_set():
            await asyncio.sleep(NEWS_SECONDS)
            try:
                self._spread(
                    await asyncio.get_running_loop().run_in_executor(
                        self._book_lane, self._gather, list(self._guests)
                    )
                )
                self._news_fault = ""
            except Exception:
                self._news_fault = "no_news"
                log.exception("news could not be sent")
                await asyncio.sleep(1)
        server.close()
        with suppress(TimeoutError):
            await asyncio.wait_for(server.wait_closed(), 3)

    def _before_upgrade(self, connection: ServerConnection, request: Request) -> Response | None:
        if request.path == "/health":
            standby = self.standby_alive() if self.standby_alive else None
            fault = self._book_fault or self._news_fault
            well = not fault and standby is not False
            health = {
                "ok": well,
                "entry": self._last.entry if self._last else 0,
                "stations": len(self._guests),
                "standby": standby,
                "fault": fault,
            }
            response = connection.respond(
                HTTPStatus.OK if well else HTTPStatus.SERVICE_UNAVAILABLE, dumps(health) + "\n"
            )
            del response.headers["Content-Type"]
            response.headers["Content-Type"] = "application/json"
            return response
        anonymous = sum(
            guest.address == connection.remote_address[0] and not guest.signed_in for guest in self._guests
        )
        if len(self._guests) >= limits.MOST_CONNECTIONS or anonymous >= limits.MOST_ANONYMOUS:
            return connection.respond(HTTPStatus.TOO_MANY_REQUESTS, "too many connections\n")
        return None

    async def _attend(self, connection: ServerConnection) -> None:
        """One request at a time per connection, so none can queue more than one before the others."""
        guest = Guest(self.exchange, connection.remote_address[0])
        self._guests[guest] = connection
        try:
            async for text in connection:
                await connection.send(await self._reply(guest, connection, text))
                # A client that ignores its refusals is read more slowly.
                if pause := guest.allowance.overdrawn_seconds():
                    await asyncio.sleep(min(pause, limits.LONGEST_PAUSE_SECONDS))
        except ConnectionClosed:
            pass
        finally:
            del self._guests[guest]
            self._owed.pop(guest, None)
            self._book_lane.submit(guest.leave)
            log.info("%s left", guest.desk.station)

    async def _reply(self, guest: Guest, connection: ServerConnection, text: str | bytes) -> str:
        number, operation = None, None
        try:
            request = _read(guest, text)
            number, operation = request["id"], request.get("op")
            guest.allowance.take()
            result = await self._dispatch(guest, request)
            if operation == "sign_in":
                log.info("%s signed in as %s", guest.desk.station, guest.desk.login)
            elif operation == "hello":
                self._supersede(guest)
            return f'{{"id":{dumps(number)},"ok":true,"result":{result}}}'
        except Refusal as refusal:
            if refusal.code in ("book_unwritable", "book_damaged"):
                self._book_fault = refusal.code
            if operation in ("hello", "sign_in") or refusal.code in (
                "forbidden",
                "malformed",
                self._book_fault,
            ):
                log.warning("%s refused: %s", guest.desk.station, refusal.code)
            return json.dumps({"id": number, **refusal_message(refusal)})
        except Exception:
            log.exception("request from %s failed", guest.desk.station)
            return json.dumps(
                {
                    "id": number,
                    **refusal_message(
                        Refusal(
                            "unexpected",
                            "Erreur inattendue au site central. Le détail est dans son journal technique.",
                        )
                    ),
                }
            )
        finally:
            connection.protocol.max_message_size = (
                protocol.LARGEST_REQUEST if guest.signed_in else protocol.LARGEST_GREETING
            )

    async def _dispatch(self, guest: Guest, request: Message) -> str:
        loop = asyncio.get_running_loop()
        if request.get("op") != "sign_in":
            return await loop.run_in_executor(self._book_lane, self._answer, guest, request)

        def sign_in() -> str:
            self._failures.begin(guest.address)
            answer = dumps(guest.answer(request))
            self._failures.succeeded(guest.address)
            return answer

        return await loop.run_in_executor(self._password_lane, sign_in)

    def _answer(self, guest: Guest, request: Message) -> str:
        started = time.thread_time()
        try:
            if request.get("op") == "ask" and request.get("query") in SHARED_QUERIES:
                return self._shared_answer(guest, request)
            answer = dumps(guest.answer(request))
            if request["op"] == "submit":
                self._book_fault = ""
            elif request["op"] == "settle":
                self._write_off(guest)
            return answer
        finally:
            guest.allowance.charge(time.thread_time() - started)

    def _shared_answer(self, guest: Guest, request: Message) -> str:
        with self.exchange.reading():
            guest.refresh_rights()
            key = (guest.oversees, dumps([request["query"], request.get("arguments")]))
            answer = self._shared.get(key) or dumps(guest.answer(request))
            self._shared[key] = answer
            return answer

    def _write_off(self, guest: Guest) -> None:
        """A command reported absent may still be on its way on an older connection: it must not land."""
        for other in list(self._guests):
            if other is not guest and other.desk.login == guest.desk.login:
                other.written_off.extend(guest.absent)

    def _supersede(self, guest: Guest) -> None:
        """A station that comes back leaves no ghost among those connected."""
        for other, connection in self._guests.items():
            if other is not guest and guest.run and other.run == guest.run:
                other.superseded = True
                connection.transport.abort()

    def _gather(self, guests: list[Guest]) -> News | None:
        if self._autopilot:
            self._autopilot.step()
        return gather_news(self.exchange, guests)

    def _spread(self, news: News | None) -> None:
        """A station that does not read gets nothing more until it does, and is then told to reload."""
        self._last, now = news or self._last, time.monotonic()
        audiences: dict[tuple[bool, bool], list[ServerConnection]] = {}
        for guest, connection in self._guests.items():
            if news and guest in news.expelled:
                broadcast(
                    [connection], json.dumps({"event": "expelled", **refusal_message(news.expelled[guest])})
                )
            if not guest.signed_in:
                continue
            backlog = connection.transport.get_write_buffer_size() > limits.LARGEST_BACKLOG
            everything = news is not None and news.touched.everything
            if news and (everything or backlog or news.touched.members & guest.members):
                self._owed.setdefault(guest, now)
            due = guest in self._owed and (
                everything or not guest.oversees or now - self._owed[guest] >= OVERSEER_NEWS_SECONDS
            )
            if not backlog and (due or (news and news.touched.symbols)):
                audiences.setdefault((guest.oversees, due), []).append(connection)
                if due:
                    del self._owed[guest]
        for (oversees, yours), connections in audiences.items():
            if self._last:
                broadcast(connections, self._last.text(oversees, yours))


def _read(guest: Guest, text: str | bytes) -> Message:
    """Reading costs too, whether or not the message makes sense."""
    started = time.thread_time()
    try:
        return _parse(text)
    except Refusal:
        guest.allowance.spend(1)
        raise
    finally:
        guest.allowance.charge(time.thread_time() - started)


def _parse(text: str | bytes) -> Message:
    try:
        request = json.loads(text)
    except (ValueError, RecursionError):
        raise malformed("ce n’est pas du JSON") from None
    if not isinstance(request, dict) or type(request.get("id")) is not int:
        raise malformed("il faut un objet avec un id entier")
    return request
