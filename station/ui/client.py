"""The window's line to its desk."""

from collections.abc import Callable
from typing import TypeVar
from uuid import uuid4

from PySide6.QtCore import QObject, Signal

from station.exchange.desk import Desk
from station.exchange.requests import Command, Receipt
from station.market.refusal import Refusal
from station.ui.worker import Refused, Worker

T = TypeVar("T")


class Client(Worker):
    changed = Signal()
    said = Signal(str, str)  # a sentence for the status line, and its kind: good, warning or error

    def __init__(self, desk: Desk, parent: QObject | None = None):
        super().__init__(parent)
        self.desk = desk
        desk.watch(self._on_change)

    def run(
        self,
        owner: QObject,
        job: Callable[[Desk], T],
        done: Callable[[T], object],
        refused: Refused | None = None,
        slow: bool = False,
    ) -> None:
        self.start(owner, lambda: job(self.desk), done, refused or self.report, slow)

    def submit(
        self,
        owner: QObject,
        command: Command,
        done: Callable[[Receipt], object] | None = None,
        refused: Refused | None = None,
        command_id: str = "",
    ) -> None:
        command_id = command_id or uuid4().hex

        def accepted(receipt: Receipt) -> None:
            self.announce(receipt)
            if done:
                done(receipt)

        self.run(owner, lambda desk: desk.submit(command, command_id), accepted, refused)

    def announce(self, receipt: Receipt) -> None:
        self.said.emit(f"{receipt.text} {receipt.warning}".strip(), "warning" if receipt.warning else "good")

    def report(self, refusal: Refusal) -> None:
        self.said.emit(refusal.shown(), "error")

    def _on_change(self) -> None:
        if not self._stopped:
            self.changed.emit()
