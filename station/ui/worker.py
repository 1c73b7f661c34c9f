"""Work off the Qt thread, with its result delivered back on it."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from typing import Any, TypeVar

import shiboken6
from PySide6.QtCore import QObject, Qt, Signal

from station.market.refusal import Refusal

T = TypeVar("T")
Refused = Callable[[Refusal], object]


def unexpected(error: BaseException) -> Refusal:
    logging.getLogger("station").error("unexpected error", exc_info=error)
    return Refusal(
        "unexpected",
        "Erreur inattendue ({cause}). Ce qui a été accepté reste enregistré ; le détail est dans le fichier station.log.",
        cause=type(error).__name__,
    )


class Worker(QObject):
    """Short jobs run one at a time, in order. Slow ones run beside them, so a long print never holds up an order."""

    _finished = Signal(int, object, object)

    def __init__(self, parent: QObject | None = None):
        super().__init__(parent)
        self._lanes = {False: ThreadPoolExecutor(1, "desk"), True: ThreadPoolExecutor(4, "slow")}
        self._waiting: dict[int, tuple[QObject, Callable[[Any], object], Refused]] = {}
        self._tickets = count()
        self._stopped = False
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return bool(self._waiting)

    def start(
        self,
        owner: QObject,
        job: Callable[[], T],
        done: Callable[[T], object],
        refused: Refused,
        slow: bool = False,
    ) -> None:
        """Neither callback runs once `owner` is gone."""
        if not self._stopped:
            ticket = next(self._tickets)
            self._waiting[ticket] = (owner, done, refused)
            self._lanes[slow].submit(self._work, ticket, job)

    def stop(self) -> None:
        """What was sent is finished first."""
        self._stopped = True
        self._lanes[False].shutdown()
        self._lanes[True].shutdown(cancel_futures=True)
        self._waiting.clear()

    def _work(self, ticket: int, job: Callable[[], object]) -> None:
        try:
            self._finished.emit(ticket, [job()], None)
        except Refusal as refusal:
            self._finished.emit(ticket, None, refusal)
        except Exception as error:
            self._finished.emit(ticket, None, unexpected(error))

    def _deliver(self, ticket: int, boxed: list[object] | None, refusal: Refusal | None) -> None:
        if ticket not in self._waiting:
            return
        owner, done, refused = self._waiting[ticket]
        try:
            if not shiboken6.isValid(owner):
                return
            if refusal:
                refused(refusal)
            elif boxed:
                done(boxed[0])
        finally:
            self._waiting.pop(ticket, None)
