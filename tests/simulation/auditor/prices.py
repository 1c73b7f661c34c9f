"""No trade breaks a limit, the tick or a threshold."""

import json
from fractions import Fraction
from math import ceil, floor

from tests.simulation.auditor.journal import require
from tests.simulation.auditor.venues import UNIT, units, venue_of


def accepts(order, price):
    limit = order["limit"]
    return limit is None or (price <= limit if order["side"] == "buy" else price >= limit)


def thresholds(entry, day, symbol):
    """(low, high, tick). A merged session ran under its kit's, which the spare site's own audit checks."""
    if entry.command == "MergeHandover":
        fixing = next(
            f for f in entry.written["fixings"].values() if (f["day"], f["symbol"]) == (day, symbol)
        )
        grid = json.loads(fixing["grid"])
        return grid["low"], grid["high"], grid["tick"]
    venue, security = venue_of(entry), entry.before["securities"][symbol]
    is_bond = bool(security["bond"])
    tick, band = (
        security["tick"] or units(venue.ticks[is_bond]),
        security["band"] or units(venue.bands[is_bond]),
    )
    if security["widenings"]:
        step = entry.rulebook["widening"]["bond_step" if is_bond else "equity_step"]["value"]
        band += security["widenings"] * units(step)
    reference, share = security["reference"], Fraction(band, 100 * UNIT)
    return ceil(reference * (1 - share) / tick) * tick, floor(reference * (1 + share) / tick) * tick, tick


def check_prices(entry):
    for trade in entry.executions:
        name, price = f"trade {trade['number']} at {trade['price']}", trade["price"]
        low, high, tick = thresholds(entry, trade["day"], trade["symbol"])
        require(low <= price <= high, "threshold", f"{name} is outside {low} to {high}")
        require(price % tick == 0, "threshold", f"{name} is off the tick")
        for leg in ("buying", "selling"):
            key = trade[leg]["order"]
            instructed = key not in entry.before["orders"] or entry.arguments.get("order") == key
            order = entry.after("orders", key) if instructed else entry.before["orders"][key]
            require(accepts(order, price), "limit", f"{name} breaks the limit of order {key}")
            require(order["expires"] >= trade["day"], "limit", f"{name}: order {key} had expired")
