from datetime import date

import pytest

from station.exchange.messages import Messages
from station.exchange.orders import CheckOrder, EnterOrder, Register, Terms
from station.exchange.records import Topic
from station.market.terms import Condition, Origin, Side, Validity
from tests.support import equity, price, refused


def test_an_order_gets_its_number_its_time_stamp_and_its_notice(floor):
    floor.clock.advance(75)
    order = floor.order(floor.buy(100, 1010, origin=Origin.HOUSE, client=" K-17 ", comment="par fax"))
    assert (order.number, order.stamped.isoformat()) == (1, "2026-06-02T09:31:15+01:00")
    assert (order.origin, order.client, order.comment) == (Origin.HOUSE, "K-17", "par fax")
    (notice,) = [m for m in floor.member("A").ask(Messages(floor.day)) if m.topic is Topic.ORDER]
    assert "Ordre n° 1 accepté" in notice.text
    assert notice.article == "25"


@pytest.mark.parametrize(
    ("terms", "code", "article", "field"),
    [
        ({"quantity": 0}, "bad_quantity", "26", "quantity"),
        ({"quantity": -5}, "bad_quantity", "26", "quantity"),
        ({"quantity": 10**30}, "bad_quantity", "26", "quantity"),
        ({"quantity": 10**12}, "amount_too_large", "26", "quantity"),
        ({"limit": 0}, "bad_price", "40", "limit"),
        ({"limit": "1000.5"}, "off_tick", "40", "limit"),
        ({"limit": 1051}, "beyond_thresholds", "39c", "limit"),
        ({"limit": 949}, "beyond_thresholds", "39c", "limit"),
        ({"symbol": "ZZZ"}, "unknown_security", "26", "symbol"),
        ({"validity": Validity.MONTH}, "validity_not_offered", "27", "validity"),
        ({"validity": Validity.DATED}, "bad_until", "27", "until"),
        ({"until": date(2026, 6, 9)}, "bad_until", "27", "until"),
        ({"condition": Condition.MINIMUM, "minimum": 5}, "condition_not_offered", "27", "condition"),
        ({"limit": None, "best_limit": True}, "type_not_offered", "26", "limit"),
        ({"quantity": 0, "amount": price(50_000)}, "amount_not_offered", "26", "amount"),
        ({"client": "x" * 61}, "text_too_long", None, "client"),
        ({"comment": "deux\nlignes"}, "bad_text", None, "comment"),
    ],
)
def test_a_wrong_field_is_named_with_its_article_and_nothing_is_stored(floor, terms, code, article, field):
    head = floor.head
    with refused(code, article) as caught:
        floor.buy(**{"quantity": 10, "limit": 1000} | terms)
    assert caught.value.field == field
    assert (floor.head, floor.resting()) == (head, {})
    assert floor.order(floor.buy(10, 1000)).number == 1


def test_a_limit_on_a_threshold_is_accepted(floor):
    buy, sell = floor.buy(10, 950), floor.sell(20, 1050)
    assert floor.resting() == {buy: 10, sell: 20}


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "dsx", "bvmac"])
def test_outside_algiers_a_lone_limit_beyond_the_thresholds_is_accepted(new_floor, rules):
    floor = new_floor(rules).open()
    assert floor.order(floor.buy(10, 2000)).limit == price(2000)


@pytest.mark.parametrize("rules", ["dsx", "bvmac"])
def test_all_or_none_is_refused_where_the_venue_lacks_it(new_floor, rules):
    with refused("condition_not_offered"):
        new_floor(rules).open().buy(10, 1000, condition=Condition.ALL_OR_NONE)


@pytest.mark.parametrize(
    ("rules", "numbers"),
    [
        ("brvm-1998", [1, 2, 3, 4]),
        ("brvm-2013", [1, 2, 3, 4]),
        ("sgbv", [1, 2, 3, 4]),
        ("dsx", [1, 1, 2, 2]),
        ("bvmac", [1, 1, 2, 2]),
    ],
)
def test_numbers_run_per_market_or_per_security_and_on_across_sessions(new_floor, rules, numbers):
    floor = new_floor(rules, [equity("AAA"), equity("BBB")]).open()
    orders = [floor.buy(10, 1000, symbol=symbol) for symbol in ("AAA", "BBB", "AAA")]
    orders.append(floor.next_session().buy(10, 1000, symbol="BBB"))
    assert [floor.order(order).number for order in orders] == numbers


def test_a_security_with_a_lot_trades_in_whole_lots_only(new_floor):
    floor = new_floor("sgbv", [equity(lot=50)]).open()
    with refused("off_lot", "46"):
        floor.buy(75, 1000)
    order = floor.buy(100, 1000)
    with refused("off_lot", "46"):
        floor.amend(order, quantity=99)
    assert floor.resting() == {order: 100}


def test_a_security_may_have_its_own_tick_and_band(new_floor):
    floor = new_floor("brvm-1998", [equity(), equity("LOW", 45, tick=price(1), band=price(10))]).open()
    assert floor.thresholds("LOW") == (41, 45, 49)
    assert floor.order(floor.buy(10, 46, symbol="LOW")).limit == price(46)
    with refused("off_tick", "II-E 1.1"):
        floor.buy(10, 1001)


def test_the_ticket_reads_an_order_back_without_storing_it(floor):
    head = floor.head
    entry = EnterOrder("A", "AAA", Side.BUY, Terms(10, price(1000), validity=Validity.REVOCATION))
    assert floor.member("A").ask(CheckOrder(entry)).order.expires == date(2026, 6, 30)
    assert (floor.head, floor.resting()) == (head, {})


def test_the_register_is_searched_by_number_symbol_member_or_client(new_floor):
    floor = new_floor("sgbv", [equity("AAA"), equity("BBB")]).open()
    first, second = floor.buy(10, 990, client="K-17"), floor.sell(10, 1000, symbol="BBB")
    for search, found in {"1": [first], "bbb": [second], "B": [second], "K-17": [first], "rien": []}.items():
        assert [order.id for order in floor.official.ask(Register(search=search))] == found
