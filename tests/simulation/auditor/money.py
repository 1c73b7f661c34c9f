"""Each trade's amount, worked out again in fractions, and the day's totals."""

import json
from collections import Counter
from datetime import date
from fractions import Fraction
from math import floor

from tests.simulation.auditor.journal import require
from tests.simulation.auditor.venues import UNIT, venue_of


def check_amounts(entry):
    venue = venue_of(entry)
    for trade in entry.new_trades:
        bond = json.loads(entry.after("securities", trade["symbol"])["bond"] or "null")
        title = Fraction(trade["price"] * bond["nominal"], 100 * UNIT) if bond else trade["price"]
        accrued = _accrued(bond, trade, venue) if bond else 0
        due = [
            accrued,
            *(_half_up(trade["quantity"] * one, venue.decimals) for one in (title, title + accrued)),
        ]
        found = [trade["accrued"], trade["clean"], trade["amount"]]
        require(
            trade["quantity"] > 0 and found == due, "amount", f"trade {trade['number']}: {found}, not {due}"
        )
    for number, trade in entry.written["trades"].items():
        if old := entry.before["trades"].get(number):
            require(old | {"annulled": entry.number} == trade, "amount", f"trade {number} was rewritten")


def check_totals(tables):
    """What is published for a day is what the members owe each other."""
    owed = Counter()
    for trade in tables["trades"].values():
        if not trade["annulled"]:
            prefix = "" if trade["kind"] in ("fixing", "continuous") else "block_"
            owed[trade["day"], trade["symbol"], f"{prefix}volume"] += trade["quantity"]
            owed[trade["day"], trade["symbol"], f"{prefix}amount"] += trade["amount"]
    for key, quote in tables["quotes"].items():
        for name in ("volume", "amount", "block_volume", "block_amount"):
            kind = "titles" if name.endswith("volume") else "money"
            require(quote[name] == owed.pop((*key, name), 0), kind, f"{key}: the {name} is not its trades'")
    require(not owed, "money", f"trades that no day counts: {list(owed)}")


def _accrued(bond, trade, venue):
    """For a bond repaid at maturity, whose coupon day exists in every month."""
    day = date.fromisoformat(trade["day" if venue.accrues_by_period else "settles"])
    start = end = date.fromisoformat(bond["maturity"])
    while start > day:
        year, month = divmod(start.year * 12 + start.month - 1 - 12 // bond["frequency"], 12)
        start, end = start.replace(year=year, month=month + 1), start
    year_length = (end - start).days * bond["frequency"] if venue.accrues_by_period else 365
    return _half_up(
        Fraction(bond["nominal"] * bond["rate"] * (day - start).days, 100 * UNIT * year_length), 2
    )


def _half_up(amount, decimals):
    step = UNIT // 10**decimals
    return floor(Fraction(amount) / step + Fraction(1, 2)) * step
