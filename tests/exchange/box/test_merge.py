from datetime import date

import pytest

from station.exchange.box.board import Discrepancies
from station.exchange.box.handover import HandoverFile
from station.exchange.box.merge import MergeHandover, RuleOnDiscrepancy
from station.exchange.box.notice import AnnounceSequel
from station.exchange.messages import Notices
from station.exchange.powers.events import DeclareEvent
from station.exchange.slips import Slips
from station.exchange.statistics import History
from station.market.terms import EventKind
from station.printing.archive import write_session_papers
from tests.exchange.box.outage import buy, confirm, declare, hold, lasting, merge, record, sell
from tests.support import RULEBOOKS, price, refused

WEDNESDAY, FRIDAY = date(2026, 6, 3), date(2026, 6, 5)


def with_resting_order(main):
    """One session trades, and the next leaves a buy of 300 at 1 010."""
    main.open().cross(10, 1000)
    main.fix()
    main.next_session()
    order = main.buy(300, 1010, validity=lasting(main))
    main.close()
    return order


@pytest.fixture
def resting(main):
    """Monday leaves A's order n° 1, a buy of 300 at 1 010."""
    order = main.open().buy(300, 1010, validity=lasting(main))
    main.close()
    return order


@pytest.fixture
def spare(main, resting, outpost):
    return outpost(main)


def serve(spare, quantity=200, presents=1, day=None):
    return hold(spare, buy(quantity, 1010, presents=presents), sell(quantity, 1010), day)


def quote(floor, day):
    return next(found for found in floor.official.ask(History("AAA")) if found.day == day)


def dividend(record):
    return DeclareEvent("AAA", EventKind.DIVIDEND, record, price(50), short_notice="essai")


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_two_sessions_merge_once_and_trading_goes_on(new_floor, outpost, rules):
    main = new_floor(rules)
    order = with_resting_order(main)
    spare = outpost(main)
    days = [serve(spare, quantity, main.order(order).number) for quantity in (200, 40)]
    assert merge(spare, main) == ""
    head = main.head
    with refused("already_merged"):
        main.official.submit(MergeHandover(spare.official.ask(HandoverFile())))
    assert main.head == head
    assert main.resting() == {order: 60}
    assert main.thresholds()[1] == 1010
    for day, volume in zip(days, (200, 40), strict=True):
        assert (quote(main, day).volume, quote(main, day).amount) == (volume, price(volume * 1010))
        assert quote(main, day) == quote(spare, day)
        assert [t.number for t in main.trades(day)] == [t.number for t in spare.trades(day)]
        assert [slip.member for slip in main.official.ask(Slips(day))] == ["A", "B"]
    main.open().sell(500, 1010)
    main.close()
    assert [deal[2:] for deal in main.deals()] == [(60, 1010)]
    assert (main.audit().fault, main.audit().trades) == ("", 4)


@pytest.mark.parametrize("resumed", [False, True])
def test_the_main_book_prints_the_papers_of_a_merged_session(main, spare, tmp_path, resumed):
    serve(spare)
    if resumed:
        main.open(FRIDAY)
    merge(spare, main)
    write_session_papers(main.official, WEDNESDAY, tmp_path / "out")
    names = {path.stem.removeprefix(f"{WEDNESDAY}-") for path in (tmp_path / "out").iterdir()}
    assert {"preavis-boite", "tirage-et-allocation", "rapport-boite-A"} <= names


def test_an_open_box_session_is_not_handed_over(spare):
    declare(spare)
    with refused("session_open"):
        spare.official.ask(HandoverFile())


def test_a_second_handover_adds_only_what_is_new(main, resting, spare):
    serve(spare)
    merge(spare, main)
    sequel = spare.official.submit(AnnounceSequel(False)).subject
    serve(spare, 50)
    assert merge(spare, main) == ""
    assert main.resting() == {resting: 50}
    assert main.audit().trades == 2
    assert [notice.number for notice in main.official.ask(Notices(WEDNESDAY))] == [sequel - 1, sequel]


def test_the_session_that_the_outage_interrupted_closes_with_the_box(main, resting, spare):
    main.open()
    for_the_day, lasting_one = main.sell(5, 1010), main.sell(70, 1020, validity=lasting(main))
    serve(spare)
    assert merge(spare, main) == ""
    assert main.standing.next_day == FRIDAY
    assert main.resting() == {resting: 100, lasting_one: 70}
    assert main.order(for_the_day).filled == 0


def test_an_order_that_traded_on_both_machines_is_listed_until_an_official_rules(main, spare):
    main.open().sell(250, 1005)
    main.fix()
    serve(spare)
    listed = merge(spare, main)
    assert "il n’en restait ici que 50" in listed and "et 1 010 à la boîte, le même jour" in listed
    assert main.resting() == {}
    assert (quote(main, WEDNESDAY).volume, quote(main, WEDNESDAY).trades) == (450, 2)
    for found in main.official.ask(Discrepancies()):
        main.official.submit(RuleOnDiscrepancy(found.number, "les deux membres sont d’accord"))
    assert main.standing.discrepancies == 0


def test_forms_left_on_the_main_book_are_listed(main, spare):
    declare(main)
    record(main, "A", "F-1", buy(200, 1010, presents=1))
    record(main, "C", "F-9", buy(10))
    confirm(main)
    serve(spare)
    listed = merge(spare, main)
    assert "F-9 de C" in listed and "F-1" not in listed
    assert quote(main, WEDNESDAY).volume == 200


def test_a_session_left_open_on_an_earlier_day_is_closed_first(main, resting, spare):
    main.open()
    serve(spare, day=FRIDAY)
    assert "03/06/2026, interrompue" in merge(spare, main)
    assert (main.standing.next_day, main.resting()) == (date(2026, 6, 8), {resting: 100})


@pytest.mark.parametrize("day", [WEDNESDAY, FRIDAY])
@pytest.mark.parametrize("closed", [False, True])
def test_a_book_that_has_resumed_keeps_its_references_and_says_so(main, resting, spare, day, closed):
    serve(spare)
    main.open(day)
    if closed:
        main.close()
    resumed = closed or day == FRIDAY
    assert ("référence 1 010 ; elle reste ici 1 000" in merge(spare, main)) == resumed
    assert main.thresholds()[1] == (1000 if resumed else 1010)
    assert (main.resting(), quote(main, WEDNESDAY).volume) == ({resting: 100}, 200)
    (main if main.standing.phase else main.open()).sell(500, 1010)
    main.close()
    assert [deal[2] for deal in main.deals()] == [100]
    assert main.audit().fault == ""


@pytest.mark.parametrize("by_new_number", [False, True])
def test_an_order_amended_after_the_kit_is_found_under_either_number(main, resting, spare, by_new_number):
    main.open().amend(resting, quantity=400)
    serve(spare, presents=main.order(resting).number if by_new_number else 1)
    assert merge(spare, main) == ""
    assert main.resting() == {resting: 200}


def test_an_order_entered_after_the_kit_is_found(main, resting, spare):
    later = main.open().buy(250, 1010, validity=lasting(main))
    serve(spare, presents=main.order(later).number)
    assert merge(spare, main) == ""
    assert main.resting() == {resting: 300, later: 50}


@pytest.mark.parametrize(("presents", "words"), [(1, "annulé ici"), (77, "introuvable")])
def test_a_trade_stands_when_its_order_is_gone(main, resting, spare, presents, words):
    main.open().cancel(resting)
    serve(spare, presents=presents)
    assert words in merge(spare, main)
    assert [deal[2:] for deal in main.deals()] == [(200, 1010)]


def test_a_suspension_that_the_spare_site_missed_is_listed(main, spare):
    main.open().set_suspended(True)
    serve(spare)
    assert "AAA est suspendue ici" in merge(spare, main)


@pytest.mark.parametrize("limit", [1010, 1100])
def test_a_dividend_that_the_spare_site_missed_is_listed_even_without_a_trade(main, spare, limit):
    main.official.submit(dividend(date(2026, 6, 9)))  # ex on Wednesday
    hold(spare, buy(10, limit), sell(10, limit))
    assert "du kit (1 000) n’étaient plus ceux d’ici (950)" in merge(spare, main)


def test_a_dividend_between_two_box_sessions_counts_once_and_renumbers_no_notice(main, resting, outpost):
    main.official.submit(dividend(date(2026, 6, 11)))  # ex on Friday
    spare = outpost(main)
    serve(spare)
    hold(spare, buy(10, 900), sell(10, 1000))
    assert merge(spare, main) == ""
    assert main.thresholds()[1] == 960
    (notice,) = spare.official.ask(Notices(FRIDAY))
    assert [(n.number, n.text) for n in main.official.ask(Notices(FRIDAY))] == [(notice.number, notice.text)]


def test_a_reservation_carries_over(main, spare):
    hold(spare, buy(10, 1100), sell(10, 1100))
    merge(spare, main)
    assert (main.thresholds()[1], quote(main, WEDNESDAY).reserved) == (1075, True)


def test_a_trade_number_already_taken_is_changed_and_listed(main, spare, outpost):
    other = outpost(main)
    serve(spare)
    serve(other, 50, day=FRIDAY)
    taken = spare.trades()[0].number
    assert other.trades()[0].number == taken
    merge(spare, main)
    assert f"deviennent n° {taken + 1}" in merge(other, main)
    assert [main.trades(day)[0].quantity for day in (WEDNESDAY, FRIDAY)] == [200, 50]


def test_a_line_within_the_band_prevents_its_widening_on_the_main_book_too(new_floor, outpost):
    main = new_floor("sgbv")
    for _ in range(3):
        main.open().close()
    spare = outpost(main)
    hold(spare, buy(10, 990), sell(10, 1010))
    merge(spare, main)
    assert main.thresholds() == (950, 1000, 1050)
