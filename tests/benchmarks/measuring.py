"""The book that every benchmark uses, and how figures are taken and shown."""

import gc
import random
import sys
import time
from statistics import median

from station.files.rulebooks import load_rulebook
from station.market.orders import Order
from station.market.terms import Condition, Side
from tests.support import equity, price

ORDERS = 100_000
LEVELS = (201, 2001)
RULES = load_rulebook("sgbv")
SECURITY = equity(reference=20_000, tick=price(1))  # its thresholds leave room for 2 001 limits


def make_orders(how_many, levels, all_or_none=False):
    """Limit orders on either side, of 1 to 1 000 titles, uniform over the levels around the reference."""
    draw, half = random.Random(levels), levels // 2
    condition = Condition.ALL_OR_NONE if all_or_none else Condition.NONE
    return [
        Order(
            n,
            n,
            draw.choice((Side.BUY, Side.SELL)),
            draw.randint(1, 1000),
            SECURITY.reference + price(1) * draw.randint(-half, half),
            condition=condition,
        )
        for n in range(1, how_many + 1)
    ]


def write_register(path, how_many, levels, member=None):
    lines = ["Valeur;Sens;Quantité;Limite;Membre"]
    lines += [
        f"AAA;{order.side.label};{order.quantity};{order.limit // price(1)};{member or 'AC'[order.side is Side.BUY]}"
        for order in make_orders(how_many, levels)
    ]
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def timed(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def typical(work, runs=5):
    """The median of several runs."""
    times = []
    for _ in range(runs):
        gc.collect()
        times.append(timed(work))
    return median(times)


def percentile(values, rank):
    return sorted(values)[min(len(values) - 1, len(values) * rank // 100)]


def peak_megabytes():
    import resource  # not on Windows

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def spaced(number):
    return f"{number:,.0f}".replace(",", " ")


def duration(seconds):
    if seconds >= 1:
        return f"{seconds:.1f} s"
    return f"{seconds * 1000:.0f} ms" if seconds >= 0.01 else f"{seconds * 1000:.2g} ms"


def report(work, measured, target="", baseline=""):
    print(f"| {work} | {measured} | {target} | {baseline} |", flush=True)
