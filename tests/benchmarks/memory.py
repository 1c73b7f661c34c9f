"""The market's rules alone, without a book on disk."""

import tracemalloc
from collections import Counter
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise
from operator import attrgetter
from statistics import median

from station.market.fixing import run_fixing, theoretical
from station.market.order_book import OrderBook
from station.market.securities import grid_of
from station.market.terms import Side
from tests.benchmarks.measuring import (
    LEVELS,
    ORDERS,
    RULES,
    SECURITY,
    duration,
    make_orders,
    report,
    spaced,
    timed,
    typical,
)

GRID = grid_of(SECURITY, RULES)
book_of = partial(OrderBook, RULES.fixing.service)


def run(folder):
    for levels in LEVELS:
        measure(make_orders(ORDERS, levels), levels)
    for all_or_none in (False, True):
        costs = {n: cost(n, all_or_none) for n in (ORDERS // 10, ORDERS, ORDERS * 10)}
        for small, large in pairwise(costs):
            time, memory, sorting = (
                f"{b / a:.1f} ×" for a, b in zip(costs[small], costs[large], strict=True)
            )
            report(
                f"From {spaced(small)} to {spaced(large)} {'all-or-none ' * all_or_none}orders, booked and fixed",
                f"{time} the time, {memory} the memory",
                "11 ×",
                f"{sorting} to sort them",
            )


def measure(orders, levels):
    book = book_of(orders)
    few, many = (next_price(book_of(orders[:n]), orders) for n in (ORDERS // 100, ORDERS))
    report(
        f"Theoretical price after one more order, {spaced(levels)} levels",
        f"{duration(many)} ({duration(few)} at 1 000 orders)",
        "0.1 ms",
        f"{duration(typical(lambda: largest_volume(orders)))} to total the curves again",
    )
    report(
        f"Price, allocation and pairing, {spaced(levels)} levels",
        duration(typical(lambda: run_fixing(book, GRID, RULES))),
        "150 ms",
        f"{duration(typical(lambda: by_priority(orders)))} to sort the orders",
    )
    report(
        f"Orders into the in-memory book, {spaced(levels)} levels",
        f"{spaced(ORDERS / typical(lambda: book_of(orders)))} a second",
        "300 000",
        f"{spaced(ORDERS / typical(lambda: by_limit(orders)))} into bare lists",
    )


def next_price(book, orders):
    def one_more(order):
        book.add(order)
        theoretical(book, GRID, RULES)

    more = [replace(order, id=ORDERS + order.id, sequence=ORDERS + order.id) for order in orders[-200:]]
    return median(timed(partial(one_more, order)) for order in more)


def cost(how_many, all_or_none):
    def fix():
        run_fixing(book_of(orders), GRID, RULES)

    tracemalloc.start()
    orders = make_orders(how_many, LEVELS[0], all_or_none)
    fix()
    memory = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return typical(fix), memory, typical(lambda: by_priority(orders), 3)


def by_priority(orders):
    return sorted(orders, key=attrgetter("side", "limit", "sequence"))


def by_limit(orders):
    levels = {}
    for order in orders:
        levels.setdefault((order.side, order.limit), []).append(order)


def largest_volume(orders):
    titles = {side: Counter() for side in Side}
    for order in orders:
        titles[order.side][order.limit] += order.quantity
    limits = sorted({*titles[Side.BUY], *titles[Side.SELL]})
    supply = accumulate(titles[Side.SELL][limit] for limit in limits)
    demand = list(accumulate(titles[Side.BUY][limit] for limit in reversed(limits)))
    return max(map(min, supply, reversed(demand)))
