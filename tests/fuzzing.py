"""Seeded damage to a sound input. STATION_FUZZ=50 makes every run fifty times longer."""

import os
from random import Random

from station.market.refusal import Refusal

PIECES = [
    *"0159.,;:/-=% \t\r\n\"'{}[]\\\0eé²٣\u00a0\ufeff",
    *["000", "9" * 40, "1e999", "DA", "déc", "sep=", "Total", "null", "true", "NaN", "\\ud800"],
]


def mangled(random, text, pieces=PIECES):
    for _ in range(random.randint(1, 3)):
        start = random.randrange(len(text) + 1)
        text = text[:start] + random.choice(pieces) + text[start + random.choice([0, 0, 1, 4]) :]
    return text


def fuzz(runs, attempt):
    """Both outcomes must occur, or the inputs would prove little."""
    accepted, runs = 0, runs * int(os.environ.get("STATION_FUZZ", 1))
    for seed in range(runs):
        try:
            attempt(Random(seed))
            accepted += 1
        except Refusal as refusal:
            assert refusal.shown()
    assert 0 < accepted < runs
