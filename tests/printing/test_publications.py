import pytest

from station.exchange.overview import RecordPrinting, Stationery
from station.exchange.people import SetFees
from station.exchange.powers.annulments import AnnulTrade
from station.exchange.powers.events import DeclareEvent
from station.exchange.powers.off_market import ActAsCounterpart
from station.exchange.powers.on_securities import ChangeBand
from station.exchange.powers.order_procedures import AskConfirmation
from station.exchange.records import Fees
from station.exchange.trades import Trades
from station.market.terms import EventKind, Side, Validity
from station.printing.advices import client_advice, transaction_notice
from station.printing.bulletin import bulletin, history
from station.printing.certificates import access_card
from station.printing.layout import render
from station.printing.paper import HEADING
from station.printing.statements import depository_statement, member_statements
from tests.exchange.powers.acts import WHY, june, set_clock, traded
from tests.support import RULEBOOKS, bond, equity, price
from tests.ui.screen import pdf_pages, plain


@pytest.fixture
def read(qapp, tmp_path):
    def text_of(paper):
        (tmp_path / "paper.pdf").write_bytes(render([paper]))
        return " ".join(pdf_pages(tmp_path / "paper.pdf"))

    return text_of


def cells(paper, table, *keys):
    return [
        tuple(plain(line.get(key, "")) for key in keys)
        for line in paper.tables[table]
        if line.get("style") != HEADING
    ]


def test_the_bulletin_gives_the_session_and_names_no_member(new_floor, read):
    second = equity("BBB", compartment="Second compartiment")
    floor = new_floor("brvm-1998", [equity(), second, equity("RES"), bond()]).open()
    floor.cast.decide(AskConfirmation(floor.buy(1, 900), "SECRET"))
    floor.cast.decide(DeclareEvent("AAA", EventKind.DIVIDEND, june(9), price(30), short_notice=WHY))
    floor.buy(7, 1000, validity=Validity.MONTH)
    floor.cross(100, 1050, client="SECRET")
    floor.cross(10, 950, symbol="BBB")
    floor.cross(10, 1200, symbol="RES")
    floor.cross(1, 100, symbol="OBL")
    floor.fix()
    floor.member("A").submit(ActAsCounterpart("A", Side.BUY, "AAA", 20, "SECRET"))
    floor.close()
    paper = bulletin(floor.member("A"), floor.day)
    assert cells(paper, "summary", "market", "listed", "quoted", "volume", "amount") == [
        ("Actions", "3", "2", "110", "114 500"),
        ("Obligations", "1", "1", "1", "10 128"),  # 600 × 78 / 365 accrued
        ("Blocs et hors carnet", "", "", "20", "21 000"),
        ("Total", "4", "3", "131", "145 628"),
    ]
    assert cells(paper, "movers", "symbol", "change") == [("AAA", "+5,00 %"), ("BBB", "−5,00 %")]
    assert cells(paper, "shares", "symbol", "close", "next_reference")[:2] == [
        ("AAA", "1 050", "1 020"),
        ("RES", "NC", "1 075"),
    ]
    assert cells(paper, "states", "symbol", "state") == [("RES", "Réservée à la hausse : 1 075")]
    assert cells(paper, "residual", "symbol", "bid_titles", "bid") == [("AAA", "7", "1 000")]
    assert cells(paper, "events", "symbol", "ex_date") == [("AAA", "03/06/2026")]
    text = read(paper)
    assert "Second compartiment" in text and "Contrepartie" in text and "Avis" in text
    assert "SECRET" not in text and "Alpha" not in text


def test_a_notice_given_between_sessions_is_in_the_next_bulletin(new_floor):
    floor = new_floor("dsx").open()
    floor.cast.decide(ChangeBand("AAA", price(20), WHY))
    floor.close()
    set_clock(floor, june(2))
    floor.cast.decide(ChangeBand("AAA", None, WHY))
    floor.open().close()
    assert cells(bulletin(floor.official, june(3)), "notices", "number") == [("2",)]


def test_a_reduced_quotation_shows_in_the_bulletin(new_floor):
    floor = new_floor("dsx").open()
    floor.buy(110)
    floor.sell(100, 1000)
    floor.close()
    ((state,),) = cells(bulletin(floor.official, floor.day), "states", "state")
    assert "rédu" in state


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_a_session_without_a_trade_has_its_bulletin(new_floor, read, rules):
    floor = new_floor(rules, [equity(), bond()]).open()
    floor.close()
    assert "AAA AAA 1 000 NC" in read(bulletin(floor.official, floor.day))


def test_a_history_lists_each_session_and_draws_its_prices(new_floor, read):
    floor = new_floor("dsx")
    assert "Aucune séance" in read(history(floor.official, "AAA"))
    traded(floor.open(), limit=1050)
    traded(floor.next_session(), limit=990)
    paper = history(floor.official, "AAA")
    assert cells(paper, "sessions", "day", "close") == [("03/06/2026", "990"), ("01/06/2026", "1 050")]
    first, last = paper.plots["prices"].traces[0].points
    assert first[0] < last[0] and first[1] > last[1]


def test_the_transaction_notice_has_both_stamps_and_what_is_left(new_floor, read):
    floor = new_floor("brvm-1998").open()
    floor.buy(130, 1000)
    floor.clock.advance(90)
    floor.sell(100, 1000, client="SECRET")
    floor.fix()
    desk = floor.member("A")
    text = read(transaction_notice(desk.ask(Stationery(floor.day)), desk.ask(Trades(floor.day))[0], Side.BUY))
    for words in ("100 000 FCFA", "01/06/2026 09:00:00", "01/06/2026 09:01:30", "Reste à négocier 30"):
        assert words in text
    assert "SECRET" not in text


@pytest.mark.parametrize(("member", "side", "net"), [("A", Side.BUY, "101 534"), ("B", Side.SELL, "98 466")])
def test_the_clients_advice_adds_the_fees_to_a_purchase_and_takes_them_off_a_sale(
    new_floor, read, member, side, net
):
    floor = new_floor("brvm-1998").open()
    desk = floor.member(member)
    desk.submit(SetFees(Fees(price(1), price(500), price("0.3"), price(18))))
    paper = client_advice(desk.ask(Stationery(floor.day)), traded(floor, client="C-1"), side)
    assert cells(paper, "costs", "amount") == [("100 000",), ("1 000",), ("300",), ("234",), (net,)]
    assert "Horodatage du membre 01/06/2026 09:00:00" in read(paper)


def test_a_new_tariff_leaves_the_advices_already_printed_as_they_were(new_floor):
    floor = new_floor("brvm-1998").open()
    desk, trade = floor.member("A"), traded(floor, client="C-1")

    def advice():
        return client_advice(desk.ask(Stationery(floor.day)), trade, Side.BUY)

    desk.submit(SetFees(Fees(price(1))))
    for rate in (2, 3):
        desk.submit(RecordPrinting((advice().key,)))
        desk.submit(SetFees(Fees(price(rate))))
    assert cells(advice(), "costs", "amount") == [("100 000",), ("1 000",), ("101 000",)]
    assert floor.member("B").ask(Stationery(floor.day)).charged == {}


def test_a_counterparts_advice_is_at_a_net_price_and_says_so(new_floor, read):
    floor = new_floor("dsx").open()
    desk = floor.member("A")
    desk.submit(SetFees(Fees(price(1), price(500))))
    traded(floor)
    desk.submit(ActAsCounterpart("A", Side.BUY, "AAA", 20, "C-1"))
    paper = client_advice(desk.ask(Stationery(floor.day)), floor.trades()[-1], Side.BUY)
    assert cells(paper, "costs", "amount") == [("20 000",)] * 2 and "s’est porté contrepartie" in read(paper)


def test_a_members_four_statements_stay_as_they_were_at_the_close(new_floor, read):
    floor = new_floor("dsx").open()
    order = floor.buy(130, 1000, comment="par téléphone")
    floor.sell(100, 1000, client="SECRET")
    floor.next_session().amend(order, limit=990)
    paper = member_statements(floor.member("A"), june(1), "A")
    assert cells(paper, "entered", "quantity", "limit") == [("130", "1 000")]
    assert cells(paper, "trades", "quantity", "client") == [("100", "par téléphone")]
    assert cells(paper, "remaining", "quantity", "limit") == [("30", "1 000")]
    assert cells(paper, "market", "symbol", "volume") == [("AAA", "100")]
    assert "SECRET" not in read(paper)


def test_the_depositorys_statement_nets_the_trades_that_stand(new_floor):
    floor = new_floor("dsx").open()
    floor.cross(5)
    floor.cross(100)
    floor.buy(30, 1000, member="B")
    floor.sell(30, 1000, member="C")
    floor.close()
    floor.cast.decide(AnnulTrade(1, WHY))
    positions = cells(
        depository_statement(floor.official, floor.day),
        "positions",
        "member",
        "receive",
        "deliver",
        "pay",
        "collect",
    )
    assert positions[::2] == [
        ("A", "100", "", "100 000", ""),
        ("B", "", "70", "", "70 000"),
        ("C", "", "30", "", "30 000"),
    ]


def test_an_access_card_names_its_holder_and_member(new_floor, read):
    floor = new_floor("dsx")
    text = read(access_card(floor.official.ask(Stationery()), floor.users[1]))
    assert "Négociateur A" in text and "A — Alpha" in text and "05-01" in text


def test_a_bulletin_keeps_a_security_delisted_or_renamed_at_its_close(new_floor):
    floor = new_floor("bvmac", [equity(), equity("BBB")]).open()
    floor.cast.decide(DeclareEvent("AAA", EventKind.DELISTING, june(9)))
    floor.cast.decide(DeclareEvent("BBB", EventKind.MNEMONIC, june(9), becomes="NEUF"))
    floor.next_session().close()
    listed = [cells(bulletin(floor.official, day), "shares", "symbol")[:-1] for day in (june(2), june(9))]
    assert listed == [[("AAA",), ("BBB",)], [("NEUF",)]]
