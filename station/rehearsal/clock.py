"""A clock that a script sets."""

import time
from datetime import UTC, datetime, timedelta


class SimulatedClock:
    """It stands still between two moves, unless told to run."""

    def __init__(self, start: datetime = datetime(2000, 1, 1, tzinfo=UTC)):
        self._moment = start
        self._running_since: float | None = None

    def __call__(self) -> datetime:
        elapsed = 0 if self._running_since is None else time.monotonic() - self._running_since
        return self._moment + timedelta(seconds=elapsed)

    def set(self, moment: datetime) -> None:
        self._moment = moment
        if self._running_since is not None:
            self.run()

    def advance(self, seconds: int) -> None:
        self._moment += timedelta(seconds=seconds)

    def run(self) -> None:
        self._running_since = time.monotonic()
