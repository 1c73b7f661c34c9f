"""Nobody is served out of turn, in a fixing or in continuous trading."""

import json
from collections import Counter
from itertools import groupby

from tests.simulation.auditor.journal import require
from tests.simulation.auditor.prices import accepts, thresholds
from tests.simulation.auditor.venues import venue_of


def check_fixings(entry):
    trades = [trade for trade in entry.executions if trade["kind"] == "fixing"]
    published = 0
    for fixing in entry.written["fixings"].values():
        outcome, place = json.loads(fixing["outcome"]), (fixing["day"], fixing["symbol"])
        own = [trade for trade in trades if (trade["day"], trade["symbol"]) == place]
        volume = min(outcome["demand"], outcome["supply"]) if outcome["price"] else 0
        published += volume
        require(
            sum(trade["quantity"] for trade in own) == volume, "titles", f"{place}: not the published volume"
        )
        require(all(trade["price"] == outcome["price"] for trade in own), "limit", f"{place}: two prices")
        if own:
            _check_allocation(entry, fixing, outcome, own)
    require(sum(trade["quantity"] for trade in trades) == published, "titles", "trades of no fixing")


def check_continuous(entry):
    trades = [trade for trade in entry.executions if trade["kind"] == "continuous"]
    if not trades:
        return
    venue, amended = venue_of(entry), entry.arguments.get("order")
    book = {key: dict(order) for key, order in entry.before["orders"].items() if _is_live(order, box=False)}
    for key, order in entry.written["orders"].items():
        if key == amended or key not in entry.before["orders"]:
            earlier = entry.before["orders"].get(key, {"filled": 0})["filled"]
            book[key] = order | {"quantity": order["quantity"] + order["filled"] - earlier}
    session = entry.after("sessions", trades[0]["day"])
    at_last_price = "last-price" in entry.rulebook["phases"][session["phase"]]["allows"]
    if terms := entry.arguments.get("terms"):
        least = _least(
            book[entry.receipt["subject"]] | {name: terms[name] for name in ("condition", "minimum")}
        )
        require(
            sum(trade["quantity"] for trade in trades) >= least, "limit", "the order's condition is not met"
        )
    for trade in trades:
        name, keys = f"trade {trade['number']}", [trade["buying"]["order"], trade["selling"]["order"]]
        require(all(key in book for key in keys), "turn", f"{name} serves an order that is not in the book")
        resting, incoming = sorted(
            (book[key] for key in keys), key=lambda o: (o["id"] == amended, o["sequence"])
        )
        queue = [
            order
            for order in book.values()
            if (order["symbol"], order["side"]) == (resting["symbol"], resting["side"])
            and (incoming["id"] == amended or order["sequence"] < incoming["sequence"])
            and order["quantity"]
            and _least(order) <= incoming["quantity"]
        ]
        first = min(queue, key=lambda order: (_rank(order, venue), order["sequence"]), default={"id": None})
        require(first is resting, "turn", f"{name} serves order {resting['id']} before {first['id']}")
        whole = min(resting["quantity"], incoming["quantity"])
        require(trade["quantity"] == whole, "turn", f"{name} stops short of {whole} titles")
        last = entry.before["quotes"][trade["day"], trade["symbol"]]["last"]
        due = last if at_last_price else resting["limit"]
        require(due in (None, trade["price"]), "limit", f"{name} is not at {due}")
        for order in (resting, incoming):
            order.update(quantity=order["quantity"] - whole, condition="")


def _check_allocation(entry, fixing, outcome, trades):
    venue, box = venue_of(entry), json.loads(fixing["choices"])["simultaneous"]
    steps, reduced = {step["rule"] for step in outcome["steps"]}, outcome["status"] == "reduced"
    low, high, _ = thresholds(entry, fixing["day"], fixing["symbol"])
    book = [
        order
        for order in _fixing_book(entry, fixing["day"], box)
        if order["symbol"] == fixing["symbol"]
        and accepts(order, outcome["price"])
        and (venue.stale_limits_in_fixing or order["limit"] is None or low <= order["limit"] <= high)
        and (not order["condition"] or (venue.conditions_in_fixing and not reduced))
    ]
    unserved = []
    for side, leg in (("buy", "buying"), ("sell", "selling")):
        name, served = f"{fixing['symbol']} on {fixing['day']}, {side} side", Counter()
        for trade in trades:
            served[trade[leg]["order"]] += trade["quantity"]
        queue = [order for order in book if order["side"] == side]
        queue.sort(key=lambda order: (_rank(order, venue), order["sequence"]))
        require(
            served.keys() <= {order["id"] for order in queue}, "turn", f"{name}: served without taking part"
        )
        if "pushed_to_threshold" in steps:
            _check_shares(name, queue, served, lambda order: 0)
        elif reduced:
            _check_shares(name, queue, served, lambda order: order["origin"] != "client")
        elif box:
            _check_shares(name, queue, served, lambda order: _rank(order, venue))
        else:
            _check_queue(name, queue, served, "all_or_none_set_aside" in steps)
        unserved.append(any(served[o["id"]] < o["quantity"] and not o["condition"] for o in queue))
    require(not all(unserved), "turn", f"{fixing['symbol']} on {fixing['day']}: neither side is served whole")


def _check_queue(name, queue, served, some_set_aside):
    left = served.total()
    for order in queue:
        due = min(order["quantity"], left) if _least(order) <= left else 0
        excused = some_set_aside and order["condition"] and not served[order["id"]]
        require(served[order["id"]] == due or excused, "turn", f"{name}: order {order['id']} was due {due}")
        left -= served[order["id"]]


def _check_shares(name, queue, served, rank):
    """Whole ranks first; in the rank that shares, the titles left over go to the largest remainders."""
    left = served.total()
    for _, equals in groupby(sorted(queue, key=rank), rank):
        orders = list(equals)
        wanted = sum(order["quantity"] for order in orders)
        given, remainders = min(left, wanted), {0: [0], 1: [wanted]}
        for order in orders:
            share, remainder = divmod(order["quantity"] * given, wanted)
            extra = served[order["id"]] - share
            require(extra in (0, 1), "turn", f"{name}: order {order['id']} was due a share of {share}")
            remainders[extra].append(remainder)
        require(sum(served[order["id"]] for order in orders) == given, "turn", f"{name}: a rank was passed")
        require(
            max(remainders[0]) <= min(remainders[1]), "turn", f"{name}: a smaller remainder was preferred"
        )
        left -= given


def _fixing_book(entry, day, box):
    if entry.command != "MergeHandover":
        return [order for order in entry.before["orders"].values() if _is_live(order, box)]
    # A merge brings its orders as the fixing left them; their forms say what they were.
    return [
        order | json.loads(entry.after("box_forms", order["form"])["lines"])[order["line"] - 1]
        for key, order in entry.written["orders"].items()
        if key not in entry.before["orders"] and order["session"] == day and order["status"] != "cancelled"
    ]


def _is_live(order, box):
    held_back = order["aside"] or order["unconfirmed"]
    return order["status"] == "open" and not held_back and bool(order["form"]) == box


def _least(order):
    return {"all-or-none": order["quantity"], "minimum": min(order["minimum"], order["quantity"])}.get(
        order["condition"], 1
    )


def _rank(order, venue):
    limit = order["limit"]
    criteria = {
        "regular": bool(order["condition"]),
        "client": order["origin"] != "client",
        "price": (0, 0) if limit is None else (1, -limit if order["side"] == "buy" else limit),
    }
    return [criteria[name] for name in venue.service]
