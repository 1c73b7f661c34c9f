"""Market data (sgbv 2d, bvmac 5)."""

from station.exchange.market_views import CompareRulebooks, Depth
from station.files.rulebooks import load_rulebook
from station.market.terms import Origin, Side
from tests.support import RULEBOOKS, price


def theoretical(floor):
    outcome = floor.watch(desk=floor.member("C")).outcome
    return outcome.price and (outcome.price, outcome.volume, outcome.surplus)


def test_the_theoretical_price_follows_every_change(floor):
    buy = floor.buy(100, 1010)
    assert theoretical(floor) is None
    sell = floor.sell(60, 1010)
    assert theoretical(floor) == (price(1010), 60, 40)
    floor.amend(sell, limit=1005)
    assert theoretical(floor) == (price(1005), 60, 40)
    floor.amend(buy, quantity=50)
    assert theoretical(floor) == (price(1005), 50, 10)
    floor.cancel(buy)
    assert theoretical(floor) is None


def test_members_see_better_limits_at_the_theoretical_price(new_floor):
    floor = new_floor("bvmac").open()
    floor.buy(100, 1040)
    floor.buy(10, 970)
    floor.sell(100, 980)
    shown, entered = (desk.ask(Depth("AAA")) for desk in (floor.member("C"), floor.official))
    assert [[level.price for level in shown.orders[side]] for side in Side] == [
        [price(1000), price(970)],
        [price(1000)],
    ]
    assert [row.price for row in shown.sheet] == [price(1000), price(970)]
    assert floor.watch(desk=floor.member("C")).bid.price == price(1000)
    assert [level.price for level in entered.orders[Side.BUY]] == [price(1040), price(970)]


def test_the_depth_holds_the_five_best_limits_with_their_orders(floor):
    for limit in (990, 995, 994, 993, 992, 991, 995):
        floor.buy(10, limit)
    levels = floor.member("B").ask(Depth("AAA")).limits[Side.BUY]
    assert [(level.price, level.quantity, level.orders) for level in levels] == [
        (price(995), 20, 2),
        *((price(limit), 10, 1) for limit in (994, 993, 992, 991)),
    ]


def test_the_watch_turns_from_theoretical_to_published(floor):
    floor.cross(100, 1010)
    assert floor.watch().theoretical
    floor.fix()
    line = floor.watch()
    assert (line.theoretical, line.outcome.price, line.quote.volume, line.bid) == (
        False,
        price(1010),
        100,
        None,
    )


def test_the_live_book_is_compared_under_every_rulebook(floor):
    floor.buy(100, 1000, origin=Origin.HOUSE)
    floor.cross()
    verdicts = floor.official.ask(
        CompareRulebooks("AAA", tuple(load_rulebook(name).text for name in RULEBOOKS))
    )
    assert {verdict.rulebook: "n° 2" in verdict.fills for verdict in verdicts} == {
        "sgbv": True,
        "brvm-1998": True,
        "brvm-2013": True,
        "dsx": False,
        "bvmac": False,
    }
