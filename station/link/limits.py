"""What one client may cost the others."""

import time
from collections import deque

from station.market.refusal import Refusal

MOST_CONNECTIONS = 500
MOST_ANONYMOUS = 50  # connections from one address that have not signed in
REQUESTS_PER_SECOND = 100
BURST = 500
# A slower request counts as several, so one client gets a quarter of the time at most.
SECONDS_PER_REQUEST = 0.0025
LONGEST_PAUSE_SECONDS = 1.0  # before the next message of a client that is over its rate
FAILED_SIGN_INS = 10
SIGN_IN_WINDOW_SECONDS = 300
LARGEST_BACKLOG = 2**20  # bytes not yet sent to a station, beyond which its news wait


class Allowance:
    """A token bucket."""

    def __init__(self) -> None:
        self._tokens, self._at = float(BURST), time.monotonic()

    def take(self) -> None:
        self.spend(1)
        if self._tokens < 0:
            raise Refusal("too_fast", "Trop de requêtes. Rien n’a été fait : réessayez dans un instant.")

    def overdrawn_seconds(self) -> float:
        return max(0.0, -self._tokens / REQUESTS_PER_SECOND)

    def charge(self, seconds: float) -> None:
        self.spend(max(0.0, seconds / SECONDS_PER_REQUEST - 1))

    def spend(self, requests: float) -> None:
        now = time.monotonic()
        refilled = min(BURST, self._tokens + (now - self._at) * REQUESTS_PER_SECOND)
        self._tokens, self._at = max(-BURST, refilled - requests), now


class SignInFailures:
    """By address, whatever the logins tried. A try counts from its start, so parallel ones gain nothing."""

    def __init__(self) -> None:
        self._times: dict[str, deque[float]] = {}

    def begin(self, address: str) -> None:
        now = time.monotonic()
        self._times = {
            key: times
            for key, times in self._times.items()
            if times and times[-1] > now - SIGN_IN_WINDOW_SECONDS
        }
        times = self._times.setdefault(address, deque(maxlen=FAILED_SIGN_INS))
        if len(times) == FAILED_SIGN_INS and times[0] > now - SIGN_IN_WINDOW_SECONDS:
            raise Refusal(
                "too_many_tries",
                "Trop d’essais. Réessayez dans {seconds} secondes.",
                field="password",
                seconds=int(times[0] + SIGN_IN_WINDOW_SECONDS - now) + 1,
            )
        times.append(now)

    def succeeded(self, address: str) -> None:
        if times := self._times.get(address):
            times.pop()
