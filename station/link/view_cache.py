"""A station's copy of its views, so that other members' orders cost it no request."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from typing import Any

from station.exchange.market_views import Depth, MarketWatch, WatchLine
from station.exchange.orders import Register
from station.exchange.overview import Overview, Standing
from station.exchange.requests import Query

LONGEST_SECONDS = 10
DEPTH_SECONDS = 0.5  # how long a security's depth may lag behind its price
_CACHED = (Overview, MarketWatch, Depth, Register)


class ViewCache:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._views: dict[Query[Any], tuple[float, float, Any]] = {}  # when fetched, good until, and the view
        self._pushed: dict[str, tuple[float, WatchLine]] = {}
        self._cleared = 0

    def get(self, query: Query[Any], fetch: Callable[[], Any]) -> Any:
        if not isinstance(query, _CACHED):
            return fetch()
        now, cleared = time.monotonic(), self._cleared
        fetched, until, view = self._views.get(query, (0.0, 0.0, None))
        if now >= until:
            fetched, view = now, fetch()
            with self._lock:
                if cleared == self._cleared:  # or else it was out of date on arrival
                    self._views[query] = (fetched, now + LONGEST_SECONDS, view)
        elif (
            isinstance(query, Depth)
            and self._pushed.get(query.symbol, (0.0,))[0] > fetched
            and now >= fetched + DEPTH_SECONDS
        ):
            self._views.pop(query, None)
            return self.get(query, fetch)
        if isinstance(view, Standing):
            return replace(view, now=view.now + timedelta(seconds=int(now - fetched)))
        if isinstance(query, MarketWatch):
            newer = {symbol: line for symbol, (at, line) in dict(self._pushed).items() if at > fetched}
            return tuple(newer.get(line.security.symbol, line) for line in view)
        return view

    def push(self, lines: tuple[WatchLine, ...]) -> None:
        now = time.monotonic()
        self._pushed.update({line.security.symbol: (now, line) for line in lines})

    def clear(self) -> None:
        with self._lock:
            self._cleared += 1
            self._views.clear()
