from datetime import UTC, datetime, timedelta

from station.market.orders import Order
from station.market.surveillance import Pattern, alerts
from station.market.terms import Origin, Side

NINE = datetime(2026, 6, 1, 9, tzinfo=UTC)


def found(*lines):
    """A line reads `minute member client side quantity limit`; the client `house` is the member itself."""
    orders = []
    for number, line in enumerate(lines, 1):
        minute, member, client, side, quantity, limit = line.split()
        orders.append(
            Order(
                number,
                number,
                Side(side),
                int(quantity),
                limit=int(limit) or None,
                origin=Origin.HOUSE if client == "house" else Origin.CLIENT,
                member=member,
                symbol="AAA",
                client="" if client in ("house", "-") else client,
                stamped=NINE + timedelta(minutes=int(minute)),
            )
        )
    return [(alert.pattern, [order.id for order in alert.orders]) for alert in alerts(orders)]


def test_one_owner_on_both_sides_is_noted_only_where_its_orders_could_meet():
    assert found("0 A x buy 100 1000", "30 A X sell 10 0") == [(Pattern.BOTH_SIDES, [1, 2])]
    assert found("0 A house buy 100 990", "0 A house sell 100 1010") == []
    assert found("0 A x buy 100 1000", "30 B x sell 10 990") == []
    assert found("0 A - buy 100 1000", "30 A - sell 10 990") == []


def test_mirrored_orders_share_a_price_a_size_and_a_moment():
    assert found("0 A x buy 100 1000", "1 C z buy 7 1000", "2 B y sell 99 1000") == [
        (Pattern.MIRRORED, [1, 3])
    ]
    for other in ("20 B y sell 100 1000", "1 B y sell 80 1000", "1 B y sell 100 995"):
        assert found("0 A x buy 100 1000", other) == []


def test_three_limits_each_keener_than_the_last_make_a_series():
    assert found("0 A x buy 5 1000", "1 A x buy 5 1005", "2 A x buy 5 1010") == [(Pattern.RISING, [1, 2, 3])]
    assert found("0 A x sell 5 1010", "1 A x sell 5 1005", "2 A x sell 5 990") == [
        (Pattern.FALLING, [1, 2, 3])
    ]
    assert found("0 A x buy 5 1010", "1 A x buy 5 1005", "2 A x buy 5 1000") == []
    assert found("0 A x buy 5 1000", "1 A y buy 5 1005", "2 A x buy 5 1010") == []


def test_a_house_order_just_ahead_of_its_members_client_is_noted():
    assert found("0 A house buy 10 1000", "1 A x buy 500 1000") == [(Pattern.FRONT_RUNNING, [1, 2])]
    assert found("0 A x buy 500 1000", "1 A house buy 10 1000") == []
    assert found("0 B house buy 10 1000", "1 A x buy 500 1000") == []
    assert found("0 A house buy 10 1000", "60 A x buy 500 1000") == []
