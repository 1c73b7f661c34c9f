"""Commands against a real book on disk."""

import csv
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing
from functools import partial
from multiprocessing import get_context
from statistics import median

from station.compact import collect_rarely
from station.exchange.fixings import RunFixing
from station.exchange.orders import EnterOrder, Terms
from station.files.reading import match_columns, open_source
from station.importing.orders import ORDERS as ORDER_ROWS
from station.importing.preview import Answers, preview
from station.market.terms import Activity
from station.storage import book_file
from tests.benchmarks.measuring import (
    LEVELS,
    ORDERS,
    SECURITY,
    duration,
    make_orders,
    peak_megabytes,
    report,
    spaced,
    timed,
    write_register,
)
from tests.support import Floor


def run(folder):
    one_order(folder)
    costs = {}
    for size in [*((ORDERS, levels) for levels in LEVELS), (ORDERS // 10, LEVELS[0])]:
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh:  # for its own peak of memory
            costs[size] = fresh.submit(import_and_fix, folder, *size).result()
    for levels in LEVELS:
        imported, fixed, megabytes, bare, trades = costs[ORDERS, levels]
        report(
            f"Import from CSV, previewed and stored, {spaced(levels)} levels",
            duration(imported),
            "10 s",
            f"{duration(bare)} from `csv` to a bare table",
        )
        report(
            f"Its fixing, stored ({spaced(trades)} trades); peak memory",
            f"{duration(fixed)}; {megabytes:.0f} MB",
            "5 s; 500 MB",
            "as above",
        )
    small, large = costs[ORDERS // 10, LEVELS[0]], costs[ORDERS, LEVELS[0]]
    report(
        "Ten times the orders, imported and fixed on disk",
        f"{sum(large[:2]) / sum(small[:2]):.1f} × the time, {large[2] / small[2]:.1f} × the memory",
        "11 ×",
        f"{large[3] / small[3]:.1f} × for the bare table",
    )


def bare_table(path):
    connection = book_file.connect(path.as_uri())
    connection.executescript(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE orders (a, b, c, d, e)"
    )
    return closing(connection)


def commit(connection, rows):
    connection.execute("BEGIN IMMEDIATE")
    connection.executemany("INSERT INTO orders VALUES (?, ?, ?, ?, ?)", rows)
    connection.execute("COMMIT")


def one_order(folder):
    floor = Floor(folder / "entry.db", securities=[SECURITY]).open()
    desk, ours, bare = floor.member("A"), [], []
    with bare_table(folder / "bare.db") as connection:
        for order in make_orders(2000, LEVELS[0]):  # in turn, so that both meet the same disk
            entry = EnterOrder("A", "AAA", order.side, Terms(order.quantity, order.limit))
            ours.append(timed(partial(desk.submit, entry)))
            bare.append(timed(partial(commit, connection, [("A", "AAA", "buy", 1, order.limit)])))
    floor.exchange.close()
    report(
        "One order checked, journalled and acknowledged",
        f"{duration(median(ours))}, {median(ours) / median(bare):.1f} ×",
        "2 ×",
        f"{duration(median(bare))} for a bare commit",
    )


def import_register(desk, path):
    source = open_source(path, ORDER_ROWS.columns)
    found = preview(desk, ORDER_ROWS, source, Answers(match_columns(source.header, ORDER_ROWS.columns)))
    assert not found.faults, found.faults[0]
    desk.submit(found.command())


def import_and_fix(folder, how_many, levels):
    collect_rarely()  # as the command line does
    path = write_register(folder / f"{how_many}-{levels}.csv", how_many, levels)
    with bare_table(path.with_suffix(".bare")) as connection, path.open(encoding="utf-8") as text:
        bare = timed(lambda: commit(connection, csv.reader(text, delimiter=";")))
    floor = Floor(path.with_suffix(".db"), securities=[SECURITY]).open()
    imported = timed(lambda: import_register(floor.branch, path))
    floor.go_to(Activity.FIXING)
    fixed = timed(lambda: floor.official.submit(RunFixing()))
    megabytes, trades = peak_megabytes(), floor.watch().quote.trades
    floor.exchange.close()
    return imported, fixed, megabytes, bare, trades
