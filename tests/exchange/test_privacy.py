"""A negotiator sees and touches only the own member's business."""

import pytest

from station.exchange.blocks import AuthoriseBlock, Blocks, DeclareBlock, WithdrawBlock
from station.exchange.fixings import Fixings
from station.exchange.market_views import Depth, MarketWatch, Quotes
from station.exchange.messages import Messages, Notices
from station.exchange.orders import (
    AmendOrder,
    CancelOrder,
    CheckAmendment,
    CheckOrder,
    EnterOrder,
    OneOrder,
    Register,
    Terms,
)
from station.exchange.overview import Overview, RecordPrinting, Stationery
from station.exchange.records import Leg
from station.exchange.sheets import ApproveSheet, IssueSheet, OneSheet, SheetBoard, Sheets
from station.exchange.slips import DisputeSlip, OneSlip, Slips, ValidateSlip
from station.exchange.trades import Trades
from station.market.terms import Activity, Side
from tests.support import price, refused

SECRET = "secret-de-A"


def everything_seen_by(desk, day):
    dated = (Register, Trades, Messages, Notices, Sheets, Slips, Blocks, Fixings, Quotes, Stationery)
    queries = [
        Overview(),
        MarketWatch(),
        Depth("AAA"),
        SheetBoard(),
        Register(day, search=SECRET),
        Register(day, search="A"),
    ]
    queries += [query(day) for query in dated]
    queries += [OneSheet(sheet.number) for sheet in desk.ask(Sheets(day))]
    queries += [OneSlip(slip.number) for slip in desk.ask(Slips(day))]
    return repr([desk.ask(query) for query in queries])


def test_no_view_shows_another_members_client_comment_or_staff(floor):
    floor.buy(150, 1000, client=SECRET, comment=SECRET)
    floor.sell(100, 1000)
    floor.member("A").submit(DeclareBlock("A", Side.BUY, "B", "AAA", 5000, price(1000), client=SECRET))
    floor.member("B").submit(DeclareBlock("B", Side.SELL, "A", "AAA", 5000, price(1000)))
    for move in (
        floor.next_phase,
        floor.fix,
        floor.next_phase,
        lambda: floor.official.submit(AuthoriseBlock(1)),
        floor.next_phase,
        floor.close,
    ):
        move()
        assert SECRET in everything_seen_by(floor.member("A"), floor.day)
        for other in "BC":
            seen = everything_seen_by(floor.member(other), floor.day)
            assert SECRET not in seen
            assert "negociateur-1" not in seen


def test_a_counterparty_learns_the_members_code_and_others_learn_nothing(floor):
    buy, sell = floor.cross()
    floor.fix()
    (sold,), (watched,) = (floor.member(code).ask(Trades(floor.day)) for code in "BC")
    assert (sold.buyer, sold.buying, sold.selling.order) == ("A", Leg(stamped=floor.order(buy).stamped), sell)
    assert (watched.buyer, watched.seller, watched.buying, watched.selling) == ("", "", Leg(), Leg())
    assert (watched.number, watched.quantity, watched.price) == (1, 100, price(1000))


def test_no_order_is_entered_for_another_member(floor):
    entry = EnterOrder("A", "AAA", Side.BUY, Terms(10, price(1000)))
    with refused("not_your_member"):
        floor.member("B").submit(entry)
    with refused("not_your_member"):
        floor.member("B").ask(CheckOrder(entry))


@pytest.mark.parametrize("order", [1, 99], ids=["another member's", "absent"])
def test_another_members_order_reads_as_absent(floor, order):
    floor.buy(10, 1000)
    other, amendment = floor.member("B"), AmendOrder(order, Terms(5, price(1000)))
    for query in (OneOrder(order), CheckAmendment(amendment)):
        with refused("not_found"):
            other.ask(query)
    for command in (amendment, CancelOrder(order)):
        with refused("not_found"):
            other.submit(command)
    assert (floor.resting(), other.ask(Register())) == ({1: 10}, ())


def test_another_members_sheet_is_out_of_reach(floor):
    floor.buy(10, 1000)
    floor.go_to(Activity.SHEETS)
    number, other = floor.member("A").submit(IssueSheet("A")).subject, floor.member("B")
    with refused("not_your_member"):
        other.submit(IssueSheet("A"))
    with refused("not_found"):
        other.ask(OneSheet(number))
    for command in (RecordPrinting((f"sheet/{number}",)), ApproveSheet(number)):
        with refused("not_found"):
            other.submit(command)
    assert (
        other.ask(Sheets(floor.day)) == other.ask(SheetBoard()) == other.ask(Overview()).sheets_missing == ()
    )


def test_another_members_slip_is_out_of_reach(floor):
    floor.cross()
    floor.go_to(Activity.SLIPS)
    (slip,), other = floor.member("A").ask(Slips(floor.day)), floor.member("B")
    with refused("not_found"):
        other.ask(OneSlip(slip.number))
    for command in (
        ValidateSlip(slip.number),
        DisputeSlip(slip.number, "Erreur"),
        RecordPrinting((f"slip/{slip.number}",)),
    ):
        with refused("not_found"):
            other.submit(command)
    assert other.ask(Overview()).slips_pending == ("B",)


def test_another_members_declaration_is_out_of_reach(floor):
    declaration, other = DeclareBlock("A", Side.BUY, "B", "AAA", 5000, price(1000)), floor.member("B")
    number = floor.member("A").submit(declaration).subject
    with refused("not_your_member"):
        other.submit(declaration)
    with refused("not_found"):
        other.submit(WithdrawBlock(number))
    assert other.ask(Blocks(floor.day)) == ()


def test_a_message_to_all_does_not_name_the_negotiator_who_caused_it(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.go_to(Activity.CONTINUOUS)
    floor.sell(10, 1080)
    floor.buy(10, 1080)
    seen = everything_seen_by(floor.member("C"), floor.day)
    assert "AAA est réservée" in seen
    assert "negociateur-1" not in seen


def test_another_members_acceptance_notice_is_not_marked_as_printed(floor):
    order = floor.order(floor.buy(10, 1000))
    with refused("not_found"):
        floor.member("B").submit(RecordPrinting((f"order/{order.id}/{order.changed}",)))
