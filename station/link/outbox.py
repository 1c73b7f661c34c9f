"""A station's own record of what it sent and what was acknowledged.

The standby copy is asynchronous, so after a takeover this is the only trace of the last commands.
"""

import json
import os
import threading
import time
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Protocol, runtime_checkable

from station.files.text import write_whole
from station.market.refusal import Refusal
from station.wording import Labelled

KEPT_SECONDS = 7 * 24 * 3600


class Fate(Labelled):
    SENT = "sent", "Envoyée, sans accusé de réception"
    ACKNOWLEDGED = "acknowledged", "Acceptée"
    RECOVERED = "recovered", "Acceptée : accusé retrouvé après la coupure"
    NOT_RECEIVED = "not-received", "Non reçue : à renvoyer si vous le voulez encore"
    LOST = "lost", "Acceptée, mais absente du livre restauré"
    CLOSED = "closed", "Classée"


NEEDS_A_LOOK = (Fate.SENT, Fate.RECOVERED, Fate.NOT_RECEIVED, Fate.LOST)


@dataclass(frozen=True)
class Sent:
    command_id: str
    login: str
    at: float
    text: str
    fate: Fate
    phase: str = ""  # the mark of the phase in which it was first sent


@runtime_checkable
class KeepsOutbox(Protocol):
    def sent(self, command_id: str) -> Sent | None: ...


class Outbox:
    """One JSON line per change; the last line of an id stands."""

    def __init__(self, path: Path):
        self._path = path
        self._lock = threading.Lock()
        self._items: dict[str, Sent] = {}
        lines = path.read_bytes().splitlines() if path.exists() else []
        for line in lines:
            with suppress(ValueError, TypeError):  # a line cut short by a power failure
                item = Sent(**json.loads(line))
                self._items[item.command_id] = replace(item, fate=Fate(item.fate))
        recent = time.time() - KEPT_SECONDS
        self._items = {
            key: item for key, item in self._items.items() if item.at > recent or item.fate in NEEDS_A_LOOK
        }
        if len(lines) > 4 * len(self._items) + 1000:
            write_whole(path, b"".join(map(_line, self._items.values())))

    def of(self, login: str, *fates: Fate) -> list[Sent]:
        with self._lock:
            return [item for item in self._items.values() if item.login == login and item.fate in fates]

    def get(self, command_id: str) -> Sent | None:
        return self._items.get(command_id)

    def sending(self, command_id: str, login: str, text: str, phase: str) -> Sent:
        """Nothing is sent that could not be written down first."""
        item = Sent(command_id, login, time.time(), text, Fate.SENT, phase)
        try:
            self._write(item)
        except OSError as error:
            raise Refusal(
                "unwritable",
                "{path} : écriture impossible ({cause}). Rien n’a été envoyé.",
                path=self._path,
                cause=error.strerror,
            ) from None
        return item

    def mark(self, item: Sent, fate: Fate, text: str = "") -> None:
        item = replace(item, fate=fate, text=text or item.text)
        try:
            self._write(item)
        except OSError:  # on disk it stays SENT, and is settled at the next start
            with self._lock:
                self._items[item.command_id] = item

    def _write(self, item: Sent) -> None:
        with self._lock:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with self._path.open("ab") as file:
                file.write(_line(item))
                file.flush()
                os.fsync(file.fileno())
            self._items[item.command_id] = item


def _line(item: Sent) -> bytes:
    """The line feed comes first, so that a line cut short spoils no other."""
    return b"\n" + json.dumps(asdict(item)).encode()
