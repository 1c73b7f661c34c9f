"""A station's copy of its views, so that other members' orders cost it no request."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from datetime import timedelta
from typing import Any

from station.exchange.market_views import Depth, MarketWatch, WatchLine
from station.exchange.orders import Register
from station.exchange.overview import Overview, Standing
from station.exchange.requests import Query
from station.market.orders import Order

LONGEST_SECONDS = 10
DEPTH_SECONDS = 0.5  # how long a security's depth may lag behind its price
_CACHED = (Overview, MarketWatch, Depth, Register)


class ViewCache:
    def __init__(self, fetch: Callable[[Query[Any]], Any]):
        self.orders: tuple[Order, ...] = ()  # the register as last seen
        self._fetch = fetch
        self._lock = threading.Lock()
        self._views: dict[Query[Any], tuple[float, Future[Any]]] = {}  # each with the time it was asked
        self._pushed: dict[str, tuple[float, WatchLine]] = {}
        self._on_page: dict[type, Query[Any]] = {}  # asked since the last Overview

    def get(self, query: Query[Any]) -> Any:
        if not isinstance(query, _CACHED):
            return self._fetch(query)
        with self._lock:
            if isinstance(query, Overview):
                # A refresh starts here. Asking now for what the last one needed makes one round trip of four.
                expected, self._on_page = self._on_page, {}
                for other in expected.values():
                    self._ask(other)
            else:
                self._on_page[type(query)] = query
            asked, coming = self._ask(query)
        view = coming.result()
        if isinstance(view, Standing):
            return replace(view, now=view.now + timedelta(seconds=int(time.monotonic() - asked)))
        if isinstance(query, MarketWatch):
            newer = {symbol: line for symbol, (at, line) in dict(self._pushed).items() if at > asked}
            return tuple(newer.get(line.security.symbol, line) for line in view)
        if isinstance(query, Register):
            self.orders = view
        return view

    def push(self, lines: tuple[WatchLine, ...]) -> None:
        now = time.monotonic()
        self._pushed.update({line.security.symbol: (now, line) for line in lines})

    def clear(self) -> None:
        with self._lock:
            self._views.clear()

    def forget_user(self) -> None:
        with self._lock:
            self._views.clear()
            self._on_page.clear()
            self.orders = ()

    def _ask(self, query: Query[Any]) -> tuple[float, Future[Any]]:
        if query not in self._views or self._is_stale(query, *self._views[query]):
            coming = Future[Any]()
            self._views[query] = (time.monotonic(), coming)
            threading.Thread(target=self._fill, args=(query, coming), name="link-view", daemon=True).start()
        return self._views[query]

    def _is_stale(self, query: Query[Any], asked: float, coming: Future[Any]) -> bool:
        if not coming.done():
            return False
        moved = isinstance(query, Depth) and self._pushed.get(query.symbol, (0.0,))[0] > asked
        age = time.monotonic() - asked
        return coming.exception() is not None or age >= (DEPTH_SECONDS if moved else LONGEST_SECONDS)

    def _fill(self, query: Query[Any], coming: Future[Any]) -> None:
        try:
            coming.set_result(self._fetch(query))
        except Exception as error:
            coming.set_exception(error)
