"""A book of ten years and a million orders, beside a new one."""

from contextlib import closing
from statistics import median

from station.exchange.desk import LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.imports import ImportOrders
from station.exchange.market_views import MarketWatch
from station.exchange.orders import EnterOrder, Register, Terms
from station.exchange.overview import Overview
from station.exchange.sessions import CloseSession
from station.rehearsal.cast import OFFICIAL
from tests.benchmarks.measuring import LEVELS, SECURITY, duration, make_orders, report, spaced, timed
from tests.support import Floor

SESSIONS, ORDERS_A_SESSION = 2500, 400


def run(folder):
    paths = [build(folder / f"{sessions}.db", sessions) for sessions in (1, SESSIONS)]
    times = [[timed(lambda: open_book(path)) for path in paths] for _ in range(21)]  # noqa: B023
    new, old = map(median, zip(*times, strict=True))
    report(
        f"Opening {spaced(SESSIONS)} sessions and {spaced(SESSIONS * ORDERS_A_SESSION)} orders"
        f" ({spaced(paths[1].stat().st_size / 2**20)} MB), first screen read",
        f"{duration(old)}, {old / new:.2f} ×",
        "1.2 ×",
        f"{duration(new)} for a book of one session",
    )


def build(path, sessions):
    """Real sessions, each with its fixing, slips and close."""
    CloseSession.backed_up = False  # 2 500 copies of a growing book would take hours
    floor = Floor(path, "brvm-1998", [SECURITY])
    orders = make_orders(ORDERS_A_SESSION, LEVELS[0])
    items = tuple(EnterOrder("AC"[o.id % 2], "AAA", o.side, Terms(o.quantity, o.limit)) for o in orders)
    for _ in range(sessions):
        floor.open().branch.submit(ImportOrders(items, tuple(range(len(items))), again=True))
        floor.close()
    floor.exchange.close()
    return path


def open_book(path):
    with closing(LocalDesk(Exchange.open(path))) as desk:
        desk.sign_in(OFFICIAL.login)
        desk.ask(Register(desk.ask(Overview()).day))
        desk.ask(MarketWatch())
