"""Every order is accounted for: where it came from, what it traded, how it ended, and its rank in time."""

from collections import Counter

from tests.simulation.auditor.journal import require
from tests.simulation.auditor.venues import venue_of

_FIXED_FOR_LIFE = ("member", "side", "origin")


def check_orders(entry):
    before, written = entry.before["orders"], entry.written["orders"]
    fresh = sorted(written.keys() - before.keys())
    if entry.command in (
        "StartFromKit",
        "ReceiveReport",
    ):  # they copy the central site's orders as they stand
        return
    last = _counter(entry.before, "order")
    require(fresh == list(range(last + 1, last + 1 + len(fresh))), "orders", f"ids {fresh} after {last}")
    _check_instruction(entry)
    _check_fills(entry)
    for key, order in written.items():
        _check_status(order)
        old = before.get(key)
        if old is None or order["sequence"] != old["sequence"]:
            require(
                order["sequence"] > _counter(entry.before, "sequence"), "turn", f"order {key} is backdated"
            )
        # A form typed again takes over the ids of its earlier lines.
        if old and not (order["form"] and entry.command == "ConfirmForms"):
            _check_change(entry, old, order)
    for day, session in entry.written["sessions"].items():
        if session["closed"]:
            left = [key for key, o in (before | written).items() if not o["ended"] and o["expires"] <= day]
            require(not left, "orders", f"{left} outlive their last session, {day}")


def _counter(tables, name):
    return tables["counters"].get(name, {"value": 0})["value"]


def _check_instruction(entry):
    """What was acknowledged is what the book holds."""
    if entry.command not in ("EnterOrder", "CancelOrder"):
        return
    order, asked = entry.written["orders"].get(entry.receipt["subject"]), entry.arguments
    require(order, "orders", "an acknowledged instruction wrote no order")
    if entry.command == "CancelOrder":
        require((order["id"], order["status"]) == (asked["order"], "cancelled"), "orders", "not cancelled")
        return
    terms = asked["terms"]
    same = all(order[name] == asked[name] for name in (*_FIXED_FOR_LIFE, "symbol"))
    same &= bool(terms["amount"]) or order["quantity"] + order["filled"] == terms["quantity"]
    same &= terms["best_limit"] or order["limit"] == terms["limit"]
    require(same, "orders", f"order {order['id']} is not the one that was entered")


def _check_fills(entry):
    """The titles that leave buy orders, and those that leave sell orders, are the titles traded."""
    traded, presented = Counter(), Counter()
    for trade in entry.executions:
        for leg, party, side in (("buying", "buyer", "buy"), ("selling", "seller", "sell")):
            order = entry.after("orders", trade[leg]["order"])
            owner = (order["member"], order["side"], order["symbol"])
            require(
                owner == (trade[party], side, trade["symbol"]), "titles", f"trade {trade['number']}: {party}"
            )
            traded[order["id"]] += trade["quantity"]
            if order["presents"]:
                presented[order["member"], side, order["symbol"], order["presents"]] += trade["quantity"]
    traded += _taken_off_resting(entry, presented)
    for key in traded.keys() | entry.written["orders"].keys():
        earlier = entry.before["orders"].get(key, {"filled": 0})["filled"]
        filled, due = entry.after("orders", key)["filled"] - earlier, traded[key]
        require(filled == due, "titles", f"order {key} gave {filled} titles and traded {due}")


def _taken_off_resting(entry, presented):
    """What a box line trades leaves the order that it presents, even one renumbered since the kit."""
    taken = Counter()
    for (member, side, symbol, number), titles in presented.items():
        for key, old in entry.before["orders"].items():
            order = entry.after("orders", key)
            named = number in entry.numbers[key] and symbol in (old["symbol"], order["symbol"])
            withdrawn = order["status"] == "cancelled" and order["filled"] == old["filled"]
            if named and (old["member"], old["side"], old["form"]) == (member, side, 0) and not withdrawn:
                taken[key] = min(taken[key] + titles, old["quantity"])
    return taken


def _check_status(order):
    sound = order["quantity"] >= 0 and (order["quantity"] == 0) == (order["status"] == "filled")
    sound &= (order["status"] == "open") == (order["ended"] is None)
    require(sound, "orders", f"order {order['id']} is {order['status']} with {order['quantity']} left")


def _check_change(entry, old, order):
    name = f"order {old['id']}"
    require(all(old[field] == order[field] for field in _FIXED_FOR_LIFE), "orders", f"{name} changed hands")
    require(old["status"] == "open" or order["status"] != "open", "orders", f"{name} came back")
    if old["status"] == "open" and order["status"] == "lapsed":
        require(entry.written["sessions"], "orders", f"{name} lapsed in mid-session")
    growth = order["quantity"] + order["filled"] - old["quantity"] - old["filled"]
    kept_rank = order["sequence"] == old["sequence"]
    if entry.command != "AmendOrder" or entry.arguments["order"] != old["id"]:
        require(not growth, "orders", f"{name} changed by {growth} titles with no instruction")
        require(kept_rank or entry.command == "ConfirmOrder", "turn", f"{name} lost its rank")
        return
    terms = entry.arguments["terms"]
    repriced = terms["limit"] != old["limit"] and order["deducted"] == old["deducted"]
    loses = repriced or growth > 0 or (growth < 0 and not venue_of(entry).lowering_keeps_rank)
    if loses or all(terms[field] == old[field] for field in ("condition", "minimum", "best_limit")):
        require(kept_rank != loses, "turn", f"{name} {'kept' if kept_rank else 'lost'} its rank when amended")
