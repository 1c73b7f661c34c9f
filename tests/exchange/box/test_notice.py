from datetime import date

import pytest

from station.exchange.box.notice import AnnounceSequel, DeclareBox, RecordTold
from station.exchange.box.records import Channel, FormStatus
from tests.exchange.box.outage import (
    at,
    board,
    buy,
    confirm,
    declare,
    forms,
    lasting,
    record,
    sell,
    send,
    staff,
)
from tests.support import RULEBOOKS, refused

MONDAY = date(2026, 6, 1)


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_in_mid_session_only_what_is_presented_again_takes_part(new_floor, rules):
    main = new_floor(rules).open()
    presented = main.buy(300, 1000, validity=lasting(main))
    forgotten = main.buy(500, 1000, member="C", validity=lasting(main))
    declare(main)
    with refused("box_session"):
        main.sell(10, 1000)
    record(main, "A", "F-1", buy(300, presents=main.order(presented).number))
    record(main, "B", "F-2", sell(200), sell(50, 1020))
    confirm(main)
    main.close()
    assert [(t.buyer, t.seller, t.quantity) for t in main.trades()] == [("A", "B", 200)]
    assert main.resting() == {presented: 100, forgotten: 500}
    assert main.audit().fault == ""


def test_a_box_stands_in_for_the_closing_fixing_of_a_continuous_day(new_floor):
    main = new_floor("brvm-2013").open()
    main.cross(100, 1000)
    main.fix()
    main.cross(40, 1005)
    declare(main)
    with refused("no_box_held"):
        main.official.submit(AnnounceSequel(True))
    record(main, "A", "F-1", buy(60, 1010))
    record(main, "B", "F-2", sell(60, 1010))
    confirm(main)
    main.close()
    assert [deal[2:] for deal in main.deals()] == [(100, 1000), (40, 1005), (60, 1010)]
    assert main.thresholds()[1] == 1010
    assert "02/06/2026 se tient encore par boîte" in main.official.submit(AnnounceSequel(False)).text
    assert main.audit().fault == ""


def test_a_session_is_not_fixed_a_second_time_by_a_box(main):
    main.open().fix()
    with refused("already_fixed"):
        declare(main)


def test_only_an_official_declares_at_the_central_site(main):
    with refused("forbidden", "II-D 1"):
        main.branch.submit(DeclareBox(MONDAY, at(main, "11:00", MONDAY), "panne"))


def test_less_than_two_hours_need_a_reason(main):
    main.clock.set(at(main, "08:00:40", MONDAY))
    with refused("short_notice", "II-D 2"):
        main.official.submit(DeclareBox(MONDAY, at(main, "09:59", MONDAY), "panne"))
    main.official.submit(DeclareBox(MONDAY, at(main, "10:00", MONDAY), "panne"))
    assert board(main).notice.deadline == at(main, "09:00")
    main.official.submit(DeclareBox(MONDAY, at(main, "09:30"), "panne", "veille de fête"))
    assert board(main).notice.short_notice == "veille de fête"


def test_a_member_told_late_by_a_branch_holds_the_quotation_until_an_official_gives_a_reason(main, outpost):
    north = outpost(main, "Nord")
    declare(main, north)
    staff(north).submit(RecordTold("A", Channel.TELEPHONE, at(main, "09:01"), "motif de l’antenne"))
    staff(north).submit(RecordTold("C", Channel.FAX, at(main, "09:00")))
    send(north, main)
    with refused("short_notice", "II-D 2") as caught:
        main.next_phase()
    assert caught.value.values["members"] == "A"
    with refused("short_notice"):
        main.official.submit(RecordTold("A", Channel.TELEPHONE, at(main, "09:01")))
    main.official.submit(RecordTold("A", Channel.TELEPHONE, at(main, "09:01"), "ligne coupée"))
    main.next_phase()
    assert board(main).told["A"].short_notice == "ligne coupée"


def test_an_earlier_quotation_sends_the_forms_that_it_makes_late_back_to_an_official(main):
    declare(main)
    record(main, "A", "F-1", buy(10), received="09:30")
    record(main, "B", "F-2", sell(10), received="09:50")
    confirm(main)
    main.official.submit(DeclareBox(MONDAY, at(main, "10:45"), "panne", "accord des membres"))
    assert [form.status for form in forms(main).values()] == [FormStatus.CONFIRMED, FormStatus.RECEIVED]
    assert len(main.resting()) == 1


def test_a_mistyped_date_does_not_shut_a_branch_out(main, outpost):
    north, july = outpost(main, "Nord"), date(2026, 7, 1)
    with refused("day_too_far"):
        staff(north).submit(DeclareBox(july, at(north, "11:00", july)))
    assert declare(north) == MONDAY
