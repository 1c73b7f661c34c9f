"""When a write fails, memory goes back to what the disk holds."""

from contextlib import closing, contextmanager

import pysqlite3 as sqlite3
import pytest

from station.exchange.fixings import RunFixing
from station.exchange.market_views import Depth, MarketWatch
from station.exchange.sessions import CloseSession
from station.market.terms import Activity
from tests.support import equity, refused


@contextmanager
def full_disk(floor):
    """The system refuses to let the book's log grow, so the commit itself fails."""
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    size = floor.path.with_name(f"{floor.path.name}-wal").stat().st_size
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def picture(floor):
    views = floor.official.ask(MarketWatch()), floor.official.ask(Depth("AAA"))
    return floor.head, floor.standing, floor.resting(), floor.trades(), views


def test_an_order_that_is_not_on_disk_is_not_in_the_market(floor):
    floor.buy(100, 1000)
    before = picture(floor)
    with refused("book_unwritable"), full_disk(floor):
        floor.sell(100, 1000)
    assert picture(floor) == before
    assert floor.order(floor.sell(60, 1000)).number == 2
    assert (floor.fix().volume, floor.audit().fault) == (60, "")


def test_a_continuous_trade_that_is_not_on_disk_gives_the_titles_back(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.go_to(Activity.CONTINUOUS)
    buy = floor.buy(100, 1000)
    with refused("book_unwritable"), full_disk(floor):
        floor.sell(100, 1000)
    sell = floor.sell(100, 1000, member="C")
    assert (floor.deals(), floor.trades()[0].number) == ([(buy, sell, 100, 1000)], 1)


def test_a_close_that_is_not_on_disk_moves_no_reference(floor):
    floor.cross(100, 1040)
    floor.buy(10, 990)
    floor.go_to(Activity.SLIPS)
    floor.cast.validate_slips()
    before = picture(floor)
    with refused("book_unwritable"), full_disk(floor):
        floor.official.submit(CloseSession())
    assert picture(floor) == before


def test_a_fixing_that_fails_on_its_second_security_publishes_neither(new_floor):
    floor = new_floor("sgbv", [equity("AAA"), equity("BBB")]).open()
    floor.cross(symbol="AAA")
    floor.cross(symbol="BBB")
    floor.go_to(Activity.FIXING)
    before = picture(floor)
    with closing(sqlite3.connect(floor.path, isolation_level=None)) as connection:
        connection.execute(
            "CREATE TRIGGER fault BEFORE INSERT ON trades WHEN NEW.symbol = 'BBB' BEGIN SELECT RAISE(ABORT, 'fault'); END"
        )
        with refused("book_damaged"):
            floor.official.submit(RunFixing())
        connection.execute("DROP TRIGGER fault")
    assert (picture(floor), floor.outcome("AAA")) == (before, None)
    floor.official.submit(RunFixing())
    assert [(trade.number, trade.symbol) for trade in floor.trades()] == [(1, "AAA"), (2, "BBB")]
    assert floor.audit().fault == ""
