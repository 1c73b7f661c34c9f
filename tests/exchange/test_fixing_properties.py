"""Seeded sessions through the real exchange, under every rulebook."""

from collections import Counter
from contextlib import suppress
from random import Random

import pytest

from station.exchange.fixings import Fixings, PreviewFixing, RunFixing
from station.exchange.orders import Register
from station.market.refusal import Refusal
from station.market.terms import Activity, Condition, Origin, Side, Validity
from tests.support import RULEBOOKS, equity

SYMBOLS = ["AAA", "BBB", "CCC"]


def instruct_at_random(floor, random):
    rules = floor.standing.rules
    validities = [validity for validity in rules.validities.offered() if validity is not Validity.DATED]
    conditions = [Condition.NONE] * 4 + [c for c in rules.orders.conditions if c is Condition.ALL_OR_NONE]
    for _ in range(30):
        limit = None if random.random() < 0.1 else 1000 + 5 * round(random.gauss(0, 7))
        quantity, resting, draw = random.choice([5, 10, 20, 50, 130]), list(floor.resting()), random.random()
        with suppress(Refusal):  # some limits lie beyond the thresholds
            if resting and draw < 0.1:
                floor.cancel(random.choice(resting))
            elif resting and draw < 0.25:
                floor.amend(
                    random.choice(resting), **random.choice([{"limit": limit}, {"quantity": quantity}])
                )
            else:
                floor.enter(
                    random.choice("ABC"),
                    random.choice(list(Side)),
                    quantity,
                    limit,
                    random.choice(SYMBOLS),
                    random.choice(list(Origin)),
                    condition=random.choice(conditions),
                    validity=random.choice(validities),
                )


def fix_and_check(floor):
    """Returns the titles traded."""
    theoretical = [floor.watch(symbol).outcome for symbol in SYMBOLS]
    floor.go_to(Activity.FIXING)
    orders = {order.id: order for order in floor.official.ask(Register())}
    preview = floor.official.ask(PreviewFixing())
    floor.restart()
    receipt = floor.official.submit(RunFixing(fingerprint=preview.fingerprint))
    published = [
        record for record in floor.official.ask(Fixings(floor.day)) if record.round == receipt.subject
    ]
    assert published == list(preview.fixings)

    fills = Counter()
    for record, shown in zip(published, theoretical, strict=True):
        outcome = record.outcome
        assert (outcome.status, outcome.price, outcome.volume) == (shown.status, shown.price, shown.volume)
        trades = [t for t in floor.trades() if (t.entry, t.symbol) == (receipt.entry, record.symbol)]
        assert sum(trade.quantity for trade in trades) == outcome.volume
        for trade in trades:
            buy, sell = orders[trade.buying.order], orders[trade.selling.order]
            assert (buy.side, sell.side, buy.symbol, sell.symbol) == (
                Side.BUY,
                Side.SELL,
                *[record.symbol] * 2,
            )
            assert record.grid.low <= trade.price == outcome.price <= record.grid.high
            assert (sell.limit or 0) <= trade.price <= (buy.limit or trade.price)
            fills.update({buy.id: trade.quantity, sell.id: trade.quantity})

    resting = floor.resting()
    for order in orders.values():
        assert resting.get(order.id, 0) == order.quantity - fills[order.id]
        assert order.condition is Condition.NONE or fills[order.id] in (0, order.quantity)
    return fills.total()


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("rules", RULEBOOKS)
def test_the_run_equals_its_preview_and_breaks_no_order(new_floor, rules, seed):
    floor, random, traded = new_floor(rules, map(equity, SYMBOLS)), Random(f"{rules} {seed}"), 0
    for _ in range(3):
        instruct_at_random(floor.open(), random)
        traded += fix_and_check(floor)
        if floor.standing.rules.offers(Activity.CONTINUOUS):
            floor.next_phase()
            instruct_at_random(floor, random)
            floor.next_phase()
            traded += fix_and_check(floor)
        floor.close()
    assert traded
    assert floor.audit().fault == ""
