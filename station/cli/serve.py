"""`station serve` and `station takeover`: the central site, without a window."""

import gc
import logging
import signal
import sys
import threading
from argparse import Namespace
from contextlib import ExitStack, closing
from logging.handlers import RotatingFileHandler
from pathlib import Path

from station.exchange.exchange import Exchange
from station.link import standby
from station.link.server import CentralSite


def run(options: Namespace) -> int:
    with ExitStack() as stack:
        exchange = stack.enter_context(closing(Exchange.open(options.book)))
        book = exchange.book.path
        assert book
        _start_log(book)
        site = CentralSite(exchange, options.listen, options.clock)
        if options.standby:
            # Before any thread starts, since the child is set up between fork and exec.
            copier = standby.replicate(
                book,
                options.standby,
                stack.enter_context(book.with_name(f"{book.name}.litestream.log").open("wb")),
            )
            stack.callback(copier.wait, 30)
            stack.callback(copier.terminate)
            site.standby_alive = lambda: copier.poll() is None
        # The book's thread must not keep the sockets' waiting for five milliseconds at a time.
        sys.setswitchinterval(0.001)
        gc.freeze()
        stopping = threading.Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: stopping.set())
        site.start()
        stack.callback(site.stop)
        print(f"Site central à l’écoute sur {site.address}\nEmpreinte : {site.fingerprint}", flush=True)
        while not stopping.wait(0.5):  # Windows delivers Ctrl+C only between two waits
            pass
    return 0


def takeover(options: Namespace) -> int:
    print(standby.restore(options.replica, options.book).summary(), flush=True)
    return run(options)


def log_handler(book: Path) -> logging.Handler:
    return RotatingFileHandler(f"{book}.log", maxBytes=5 * 2**20, backupCount=5, encoding="utf-8")


def _start_log(book: Path) -> None:
    logging.basicConfig(
        handlers=[log_handler(book)], level=logging.INFO, format="%(asctime)s %(levelname)s %(message)s"
    )
    logging.getLogger("station.link.socket").setLevel(logging.CRITICAL)
