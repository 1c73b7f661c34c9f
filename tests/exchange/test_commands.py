"""What holds for every command: once only, all or nothing."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from station.exchange.fixings import RunFixing
from station.exchange.orders import EnterOrder, OneOrder, Terms
from station.market.refusal import Refusal
from station.market.terms import Activity, Side
from station.storage.journal import Entry
from tests.support import price, refused


def entry(quantity=10, member="A"):
    return EnterOrder(member, "AAA", Side.BUY, Terms(quantity, price(1000)))


def test_a_retry_gets_the_first_receipt_even_after_a_restart_and_a_new_phase(floor):
    receipt = floor.member("A").submit(entry(), "once")
    assert floor.member("A").submit(entry(), "once") == receipt
    floor.next_phase()
    floor.restart()
    assert floor.member("A").submit(entry(), "once") == receipt
    assert floor.resting() == {receipt.subject: 10}


def test_a_retried_fixing_trades_once(floor):
    floor.cross()
    floor.go_to(Activity.FIXING)
    assert floor.official.submit(RunFixing(), "once") == floor.official.submit(RunFixing(), "once")
    assert len(floor.trades()) == 1


def test_an_id_serves_neither_another_command_nor_another_user(floor):
    floor.member("A").submit(entry(), "once")
    with refused("id_reused"):
        floor.member("A").submit(entry(20), "once")
    with refused("id_reused"):
        floor.member("B").submit(entry(), "once")


def test_a_refused_command_leaves_its_id_free(floor):
    with refused("bad_quantity"):
        floor.member("A").submit(entry(0), "once")
    assert floor.member("A").submit(entry(), "once").subject == 1


def test_the_journal_names_the_author_the_station_and_the_time(floor):
    receipt = floor.member("A").submit(entry())
    (written,) = floor.exchange.book.find(Entry, number=receipt.entry)
    assert (written.author, written.station, written.at, written.command) == (
        "negociateur-1",
        "test",
        "2026-06-02T09:30:00+01:00",
        "EnterOrder",
    )


def test_watchers_hear_of_what_is_committed_only(floor):
    heard = []
    floor.member("B").watch(lambda: heard.append(floor.resting()))
    with refused("bad_quantity"):
        floor.buy(0, 1000)
    order = floor.buy(10, 1000)
    assert heard == [{order: 10}]


def test_orders_sent_side_by_side_each_get_a_number_of_their_own(floor):
    desks = {code: floor.member(code) for code in "ABC"}
    with ThreadPoolExecutor(6) as pool:
        orders = list(pool.map(lambda code: desks[code].submit(entry(member=code)).subject, "ABC" * 10))
    assert sorted(floor.order(order).number for order in orders) == list(range(1, 31))
    assert floor.audit().fault == ""


def test_rank_comes_from_the_sequence_even_when_the_clock_goes_back(floor):
    first = floor.buy(100, 1000)
    floor.clock.advance(-600)
    _, sell = floor.buy(100, 1000, member="C"), floor.sell(100, 1000)
    floor.fix()
    assert floor.deals() == [(first, sell, 100, 1000)]


def test_a_number_too_large_for_the_book_is_refused_in_a_view(floor):
    with pytest.raises(Refusal):
        floor.member("A").ask(OneOrder(10**30))
