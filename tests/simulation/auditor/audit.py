"""An audit that shares no code with the station. It raises a Finding at the first fault."""

import sqlite3
from collections import Counter
from contextlib import closing

from tests.simulation.auditor.journal import Finding, entries, require
from tests.simulation.auditor.money import check_amounts, check_totals
from tests.simulation.auditor.orders import check_orders
from tests.simulation.auditor.prices import check_prices
from tests.simulation.auditor.turns import check_continuous, check_fixings

CHECKS = (check_prices, check_amounts, check_orders, check_fixings, check_continuous)


def audit(path):
    """Counts what it checked. The book must not be open in this process, which would then hold two SQLites."""
    checked, tables = Counter(), None
    with closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as database:
        database.row_factory = sqlite3.Row
        for entry in entries(database):
            try:
                for check in CHECKS:
                    check(entry)
            except Finding as finding:
                finding.add_note(f"{path.name}, entry {entry.number}, {entry.command}")
                raise
            checked["entries"] += 1
            checked.update(f"{_kind(trade)} trades" for trade in entry.new_trades)
            tables = entry.before
    require(tables, "chain", "the journal is empty")
    check_totals(tables)
    checked.update({name: len(tables[name]) for name in ("sessions", "orders", "fixings")})
    checked.update(merges=len(tables["box_merges"]))
    checked["box sessions"] = sum(session["box"] for session in tables["sessions"].values())
    return checked


def _kind(trade):
    return trade["kind"] if trade["kind"] in ("fixing", "continuous") else "off-market"
