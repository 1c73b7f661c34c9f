"""A literal reading of continuous trading (brvm-2013, 4 and 5), which shares no code with the product."""

from tests.market.twin import accepts, queue


def least(line):
    return line.quantity if line.all_or_none else min(line.minimum, line.quantity)


def meet(incoming, book, market, last_price):
    """The trades as (resting id, quantity, price), and whether the security is then reserved."""
    opposite = queue([line for line in book if line.side != incoming.side], "brvm-2013")
    limits = [line.limit for line in opposite if line.limit is not None and least(line) <= incoming.quantity]
    best_for_incoming = min if incoming.side == "buy" else max
    dynamic_reference = market.reference if last_price is None else last_price

    trades, left = [], incoming.quantity
    for resting in opposite:
        if left == 0 or least(resting) > left:
            continue
        if resting.limit is not None:
            price = resting.limit
            if not accepts(incoming, price) or (incoming.best_limit and price != limits[0]):
                continue
        elif incoming.limit is not None:
            price = best_for_incoming(dynamic_reference, incoming.limit, *limits[:1])
        else:
            price = dynamic_reference if limits else market.reference
        trades.append((resting.id, min(left, resting.quantity), price))
        left -= trades[-1][1]

    if incoming.quantity - left < least(incoming):
        return [], False
    allowed = []
    for trade in trades:
        if not market.within(trade[2]):
            enough = sum(quantity for _, quantity, _ in allowed) >= least(incoming)
            return allowed if enough else [], True
        allowed.append(trade)
    return allowed, False
