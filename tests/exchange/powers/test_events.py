import json
from datetime import date

import pytest

from station.exchange.listing import SaveSecurity
from station.exchange.market_views import MarketWatch
from station.exchange.powers.events import DeclareEvent, DeductFromOrders, Events, WithdrawEvent
from station.exchange.suspensions import Suspend
from station.market.terms import EventKind, MeasureKind, Validity
from tests.exchange.powers.acts import WHY, june, notices
from tests.rehearsal.scenarios import CLOSE, SHOW, buy, opening
from tests.support import bond, equity, price, refused


def dividend(record, amount=52):
    return DeclareEvent("AAA", EventKind.DIVIDEND, record, price(amount), short_notice=WHY)


def lasting(floor, limit=1000, **terms):
    validity = None if floor.standing.rules.venue.name == "dsx" else Validity.REVOCATION
    return floor.buy(10, limit, validity=validity, **terms)


@pytest.mark.parametrize(
    ("rules", "ex", "ex_if_holiday"),
    [("brvm-1998", 19, 18), ("dsx", 22, 19), ("brvm-2013", 23, 22), ("bvmac", 23, 22), ("sgbv", 23, 22)],
)
def test_the_ex_date_follows_the_settlement_cycle_and_a_holiday_adds_a_day(venue, rules, ex, ex_if_holiday):
    for holidays, expected in (((), ex), ((june(25),), ex_if_holiday)):
        floor = venue(rules, holidays=holidays)
        floor.cast.decide(dividend(june(25)))
        assert floor.member("A").ask(Events())[0].ex_date == june(expected)
        assert f"25/06/2026, négociation « ex » dès le {expected}/06/2026" in notices(floor)[0]


@pytest.mark.parametrize(("rules", "article"), [("brvm-1998", "2712"), ("dsx", "6.3")])
def test_less_than_fifteen_business_days_of_notice_need_a_reason(venue, rules, article):
    floor = venue(rules)
    floor.cast.decide(DeclareEvent("AAA", EventKind.DIVIDEND, june(22), price(5)))
    with refused("short_notice", article):
        floor.cast.decide(DeclareEvent("AAA", EventKind.DIVIDEND, june(19), price(5)))
    floor.cast.decide(dividend(june(19)))
    assert ["abrégé" in text for text in notices(floor)] == [False, True]


@pytest.mark.parametrize(
    ("rules", "record", "reference", "limit"),
    [
        ("brvm-1998", 9, 950, 1000),
        ("brvm-2013", 4, 950, 1000),
        ("sgbv", 8, 948, 948),
        ("dsx", 8, 948, 1000),
        ("bvmac", 11, 948, None),
    ],
)
def test_a_dividend_lowers_the_reference_and_each_venue_treats_resting_orders_its_way(
    venue, rules, record, reference, limit
):
    floor = venue(rules)
    order = floor.order(lasting(floor))
    floor.cast.decide(dividend(june(record)))
    assert floor.thresholds()[1] == 1000
    after = floor.next_session().order(order.id)
    assert floor.thresholds()[1] == reference
    assert (None if after.ended else after.limit, after.sequence) == (price(limit), order.sequence)
    assert floor.next_session().thresholds()[1] == reference


def test_a_brvm_member_deducts_once_without_losing_rank(venue):
    floor = venue("brvm-1998")
    first, second, other = (floor.order(lasting(floor, member=member)) for member in "AAC")
    floor.cast.decide(dividend(june(9), 50))
    floor.next_session().amend(first.id, limit=950)
    late = lasting(floor)
    floor.member("A").submit(DeductFromOrders("A", "AAA"))
    for order, limit in ((first, 950), (second, 950), (other, 1000)):
        after = floor.order(order.id)
        assert (after.limit, after.number, after.stamped) == (price(limit), order.number, order.stamped)
    assert floor.order(late).limit == price(1000)
    with refused("nothing_to_deduct", "2224"):
        floor.member("A").submit(DeductFromOrders("A", "AAA"))
    floor.cast.decide(Suspend("AAA", WHY, MeasureKind.ENTRY_BAN))
    with refused("entry_barred", "2514"):
        floor.member("C").submit(DeductFromOrders("C", "AAA"))


@pytest.mark.parametrize(("rules", "record"), [("brvm-1998", 9), ("sgbv", 8), ("dsx", 8)])
def test_a_split_divides_the_reference_and_purges(venue, rules, record):
    floor = venue(rules)
    lasting(floor)
    floor.cast.decide(DeclareEvent("AAA", EventKind.SPLIT, june(record), ratio=price(4), short_notice=WHY))
    assert floor.next_session().thresholds()[1] == 250 and floor.resting() == {}


def test_every_row_of_the_bvmacs_tables(venue):
    amount, ratio = {"amount": price(100)}, {"ratio": price(2)}
    rows = {  # terms, whether the orders stay, the reference afterwards
        "split": (ratio, False, 500),
        "dividend": (amount, False, 900),
        "coupon": (amount, True, 100),
        "rights": (amount, False, 900),
        "merger": ({}, False, 1000),
        "distribution": (amount, False, 900),
        "consolidation": (ratio, False, 2000),
        "delisting": ({}, False, None),
        "redenomination": ({}, True, 100),
        "name": ({"becomes": "Autre nom"}, True, 1000),
        "code": ({}, False, 1000),
        "mnemonic": ({"becomes": "NEUF"}, True, 1000),
        "currency": ({}, False, 1000),
        "group": ({}, True, 1000),
        "place": ({}, False, 1000),
        "expression": ({}, False, 1000),
        "lot": ({}, False, 1000),
        "type": ({}, False, 1000),
    }
    bonds = ("coupon", "redenomination")
    floor = venue("bvmac", [(bond if kind in bonds else equity)(kind) for kind in (*rows, "suspension")])
    orders = {
        kind: lasting(floor, 100 if kind in bonds else 1000, symbol=kind) for kind in (*rows, "suspension")
    }
    for kind, (terms, _, _) in rows.items():
        floor.cast.decide(DeclareEvent(kind, EventKind(kind), june(9), **terms))
    floor.set_suspended(True, "suspension")
    floor.next_session()
    listed = {line.security.symbol: line.security for line in floor.official.ask(MarketWatch())}
    for kind, (_, stays, reference) in rows.items():
        security = listed.get("NEUF" if kind == "mnemonic" else kind)
        assert (orders[kind] in floor.resting(), security and security.reference) == (
            stays,
            price(reference),
        ), kind
    assert orders["suspension"] in floor.resting() and listed["name"].name == "Autre nom"
    floor.sell(10, 1000, symbol="NEUF")
    assert floor.fix("NEUF").volume == 10


def test_a_listing_opens_a_book_with_a_notice(venue):
    floor = venue("bvmac")
    floor.official.submit(SaveSecurity(equity("NEUF")))
    floor.cross(symbol="NEUF")
    assert "admise à la cote" in notices(floor)[0] and floor.fix("NEUF").volume == 100


def test_a_delisting_removes_the_orders(venue):
    floor = venue("dsx")
    lasting(floor)
    floor.cast.decide(DeclareEvent("AAA", EventKind.DELISTING, june(3), short_notice=WHY))
    assert floor.next_session().resting() == {}
    with refused("unknown_security"):
        lasting(floor)


def test_a_withdrawn_event_adjusts_nothing(venue):
    floor = venue("dsx")
    floor.cast.decide(dividend(june(8)))
    floor.cast.decide(WithdrawEvent(1, WHY))
    assert floor.next_session().thresholds()[1] == 1000


def test_an_event_that_makes_no_sense_is_refused(venue):
    floor = venue("sgbv")
    for code, event in (
        ("ex_date_past", dividend(june(4))),
        ("bad_amount", dividend(june(25), 1000)),
        ("not_a_date", dividend(date.max)),
        ("bad_ratio", DeclareEvent("AAA", EventKind.SPLIT, june(25))),
        ("wrong_kind", DeclareEvent("AAA", EventKind.COUPON, june(25), price(5))),
    ):
        with refused(code):
            floor.cast.decide(event)


def test_a_rehearsal_declares_an_event(station, tmp_path):
    event = {"do": "event", "symbol": "AAA", "kind": "dividend", "record": "2026-06-08", "amount": "40"}
    steps = [
        *opening(),
        buy("b", validity="revocation"),
        event,
        CLOSE,
        {"do": "open", "date": "2026-06-04"},
        SHOW,
    ]
    (tmp_path / "day.jsonl").write_text("\n".join(map(json.dumps, steps)), encoding="utf-8")
    done = station("rehearse", tmp_path / "day.jsonl", "--book", tmp_path / "day.db")
    answers = [json.loads(line) for line in done.stdout.splitlines()]
    assert answers[3]["ex_date"] == "2026-06-04"
    assert answers[-1]["orders"]["b"]["limit"] == answers[-1]["securities"]["AAA"]["reference"] == "960"
