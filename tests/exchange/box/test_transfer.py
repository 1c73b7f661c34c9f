from datetime import date

import pytest

from station.exchange.box.board import Draw
from station.exchange.box.kit import OutageKit
from station.exchange.box.recording import WithdrawForm
from station.exchange.box.records import Channel, FormStatus
from station.exchange.box.transfer import BatchFile, ReceiveBatch, ReceiveReport, ReportFile, Reports
from station.exchange.orders import Register
from station.exchange.overview import Stationery
from station.exchange.powers.events import DeclareEvent
from station.market.terms import EventKind
from station.printing.box_papers import member_reports
from tests.exchange.box.outage import board, buy, confirm, declare, forms, lasting, record, sell, send, staff
from tests.support import RULEBOOKS, price, refused


@pytest.fixture
def north(main, outpost):
    """The link is down, and the branch has one form."""
    branch = outpost(main, "Nord")
    declare(main, branch)
    record(branch, "A", "N-1", buy(100, client="C-7"))
    return branch


def answer(central, branch, name="Nord"):
    return staff(branch).submit(ReceiveReport(central.official.ask(ReportFile(central.day, name))))


def test_a_batch_received_twice_changes_nothing(main, north):
    send(north, main)
    confirm(main)
    head = main.head
    with refused("batch_known"):
        send(north, main)
    assert main.head == head
    assert [name for name, returned in board(main).branches.items() if not returned] == ["Sud"]


@pytest.mark.parametrize(
    ("damage", "code"),
    [
        (lambda text: text.replace('"quantity":100', '"quantity":900'), "file_altered"),
        (lambda text: text.replace('"Nord"', '"Sud"'), "file_altered"),
        (lambda text: text[: len(text) // 2], "file_damaged"),
    ],
)
def test_a_damaged_batch_is_refused_whole(main, north, damage, code):
    with refused(code):
        main.official.submit(ReceiveBatch(damage(staff(north).ask(BatchFile()))))
    assert forms(main) == {}


def test_a_file_of_another_kind_market_or_date_is_refused(main, north):
    with refused("wrong_file"):
        main.official.submit(ReceiveBatch(main.official.ask(OutageKit())))
    with refused("other_branch"):
        answer(main, north, "Sud")
    main.close()
    declare(main)
    with refused("other_day"):
        send(north, main)
    with main.exchange.reading() as state:
        identity = state.market.identity
    foreign = staff(north).ask(BatchFile()).replace(f'"market":"{identity}"', '"market":"autre"')
    with refused("other_market"):
        main.official.submit(ReceiveBatch(foreign))


def test_a_later_batch_corrects_and_withdraws_and_an_earlier_one_undoes_nothing(main, north):
    second, third = record(north, "C", "N-2", buy(20)), record(north, "C", "N-3", buy(30))
    earlier = staff(north).ask(BatchFile())
    send(north, main)
    confirm(main)
    record(north, "A", "N-1", buy(150), corrects=forms(north)["N-1"].id)
    staff(north).submit(WithdrawForm(second, "demande du membre"))
    record(north, "A", "N-4", buy(30), corrects=third)
    assert "Le formulaire N-1 a changé" in send(north, main).warning
    with refused("batch_known"):
        main.official.submit(ReceiveBatch(earlier))
    confirm(main)
    assert sorted((o.member, o.quantity) for o in main.official.ask(Register())) == [("A", 30), ("A", 150)]


def test_a_form_withdrawn_then_typed_again_comes_back(main, north):
    staff(north).submit(WithdrawForm(record(north, "C", "N-2", buy(20)), "erreur"))
    send(north, main)
    record(north, "C", "N-2", buy(20))
    send(north, main)
    assert forms(main)["N-2"].status is FormStatus.RECEIVED


def test_a_form_that_came_by_telephone_gets_its_clients_from_the_batch_and_counts_once(main, north):
    dictated = {"channel": Channel.TELEPHONE, "code": forms(north)["N-1"].code}
    with refused("wrong_code", "II-D 4"):
        record(main, "A", "N-1", buy(100, 1005), **dictated)
    record(main, "A", "N-1", buy(100), **dictated)
    confirm(main)
    send(north, main)
    assert forms(main)["N-1"].status is FormStatus.CONFIRMED
    assert [(o.quantity, o.client) for o in main.official.ask(Register())] == [(100, "C-7")]


def test_a_batch_does_not_bring_back_a_form_that_an_official_withdrew(main, north):
    main.official.submit(WithdrawForm(record(main, "A", "N-1", buy(100)), "signature absente"))
    send(north, main)
    answer(main, north)
    assert [forms(site)["N-1"].status for site in (main, north)] == [FormStatus.WITHDRAWN] * 2


def test_a_report_tells_each_member_its_own_business_alone(main, north):
    send(north, main)
    record(main, "B", "SUD-1", sell(60, client="CLIENT-DE-B"))
    main.official.submit(WithdrawForm(record(main, "C", "N-2", buy(5), received="10:20"), "hors délai"))
    confirm(main)
    main.fix()
    file = main.official.ask(ReportFile(main.day, "Nord"))
    assert "CLIENT-DE-B" not in file and "SUD-1" not in file
    assert [report.branch for report in main.branch.ask(Reports(main.day))] == ["Nord"]
    for desk, query in ((main.member("A"), Reports(main.day)), (main.branch, Draw(main.day))):
        with refused("forbidden"):
            desk.ask(query)
    answer(main, north)
    with refused("report_known"):
        answer(main, north)
    (report,) = staff(north).ask(Reports(main.day))
    of_a, of_c = member_reports(staff(north).ask(Stationery(main.day)), report)
    assert [(line["side"], line["quantity"]) for line in of_a.tables["trades"]] == [("ACHAT", "60")] * 2
    assert of_c.tables["trades"] == []
    assert of_c.tables["prices"] == of_a.tables["prices"] != []
    assert [of_a.values["remarks"], of_c.values["remarks"]] == ["", "Formulaire N-2 retiré : hors délai"]


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_two_box_sessions_in_a_row_at_a_branch_and_a_spare_site(new_floor, outpost, rules):
    main = new_floor(rules).open()
    number = main.order(main.buy(300, 1010, validity=lasting(main))).number
    main.close()
    spare, north = outpost(main), outpost(main, "Nord")
    for left, sold in ((300, 100), (200, 200)):
        declare(spare, north)
        assert [order.quantity for order in staff(north).ask(Register())] == [left]
        record(north, "A", "N-1", buy(left, 1010, presents=number))
        send(north, spare)
        record(spare, "B", "S-1", sell(sold, 1010))
        confirm(spare)
        spare.close()
        answer(spare, north)
        assert [deal[2:] for deal in spare.deals()] == [(sold, 1010)]
    declare(spare)
    record(spare, "A", "N-1", buy(300, 1010, presents=number))
    assert "rejetée" in confirm(spare).warning
    assert spare.resting() == {}
    assert (spare.audit().fault, north.audit().fault) == ("", "")


@pytest.mark.parametrize("answered_after_close", [False, True])
def test_a_branch_takes_a_dividend_off_once(new_floor, outpost, answered_after_close):
    main = new_floor("sgbv").open()
    main.buy(300, 990, validity=lasting(main))
    # At J+3 it trades ex from Sunday 7 June, the second box session.
    main.official.submit(
        DeclareEvent("AAA", EventKind.DIVIDEND, date(2026, 6, 9), price(20), short_notice="essai")
    )
    main.close()
    spare, north = outpost(main), outpost(main, "Nord")
    declare(spare, north)
    spare.close() if answered_after_close else spare.fix()
    answer(spare, north)
    declare(north, day=date(2026, 6, 7))
    assert [order.limit for order in staff(north).ask(Register())] == [price(970)]
    assert staff(north).ask(Stationery()).securities["AAA"].reference == price(980)
