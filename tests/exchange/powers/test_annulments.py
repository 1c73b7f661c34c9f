from station.exchange.market_views import Quotes
from station.exchange.messages import Messages
from station.exchange.powers.annulments import AnnulPrice, AnnulTrade, CorrectTrade
from station.exchange.powers.events import DeclareEvent
from station.exchange.powers.procedure import Consent, Requests
from station.exchange.records import SlipStatus
from station.exchange.slips import OneSlip, Slips
from station.market.terms import EventKind
from tests.exchange.powers.acts import WHY, june, official_of, set_clock, traded
from tests.support import price, refused


def test_an_annulment_corrects_slips_and_statistics_by_new_entries(venue):
    floor = venue("brvm-1998")
    floor.buy(30, 1050, member="C")
    floor.sell(30, 1050)
    traded(floor, limit=1050)
    floor.close()
    floor.cast.decide(AnnulTrade(1, WHY))
    (quote,) = floor.official.ask(Quotes(floor.day))
    assert (quote.volume, quote.amount, quote.trades) == (100, price(105_000), 1)
    assert floor.thresholds()[1] == 1050 and floor.resting() == {}
    old, new = floor.member("B").ask(Slips(floor.day))
    assert (old.status, new.status) == (SlipStatus.VOID, SlipStatus.ISSUED)
    assert [[t.number for t in floor.member("B").ask(OneSlip(s.number)).trades] for s in (old, new)] == [
        [1, 2],
        [2],
    ]
    assert len(floor.member("A").ask(Slips(floor.day))) == 1
    with refused("not_found"):
        floor.cast.decide(AnnulTrade(1, WHY))


def test_annulling_a_price_takes_its_trades_and_the_reference_back(venue):
    floor = venue("dsx")
    floor.cross(30, 1050)
    traded(floor, limit=1050)
    floor.next_session()
    floor.cast.decide(AnnulPrice(june(1), "AAA", price(1050), WHY))
    assert [bool(trade.annulled) for trade in floor.trades(june(1))] == [True, True]
    assert floor.thresholds() == (900, 1000, 1100)
    assert floor.next_session().thresholds()[1] == 1000


def test_a_later_price_outlives_an_annulment(venue):
    floor = venue("dsx")
    traded(floor, limit=1050)
    traded(floor.next_session(), limit=1050)
    floor.close()
    floor.cast.decide(AnnulTrade(1, WHY))
    assert floor.thresholds()[1] == 1050


def test_the_restored_reference_keeps_a_dividend_detached_since(venue):
    floor = venue("dsx")
    traded(floor, limit=1050)
    floor.cast.decide(DeclareEvent("AAA", EventKind.DIVIDEND, june(8), price(40), short_notice=WHY))
    floor.close()
    assert floor.thresholds()[1] == 1010
    floor.cast.decide(AnnulTrade(1, WHY))
    assert floor.thresholds()[1] == 960


def test_a_settled_trade_is_not_annulled(venue):
    floor = venue("brvm-1998")
    traded(floor)
    floor.close()
    set_clock(floor, june(8))
    with refused("too_late", "2520"):
        floor.cast.decide(AnnulTrade(1, WHY))


def test_algiers_annuls_on_the_day_only(venue):
    floor = venue("sgbv")
    floor.cross()
    traded(floor)
    floor.close()
    floor.cast.decide(AnnulTrade(1, WHY))
    set_clock(floor, june(3))
    with refused("too_late", "58"):
        floor.cast.decide(AnnulTrade(2, WHY))


def test_a_members_correction_replaces_the_trade_once_an_official_approves(venue):
    floor = venue("sgbv")
    traded(floor)
    with refused("not_found"):
        floor.member("C").submit(CorrectTrade("C", 1, 60, WHY))
    with refused("bad_quantity", "53"):
        floor.member("A").submit(CorrectTrade("A", 1, 101, WHY))
    floor.member("A").submit(CorrectTrade("A", 1, 60, "erreur sur SECRET", client="SECRET"))
    assert len(floor.trades()) == 1
    with refused("own_dispute"):
        official_of(floor, "B").submit(Consent(1))
    floor.official.submit(Consent(1))
    old, new = floor.trades()
    assert old.annulled and (new.quantity, new.amount, new.buying.client) == (60, price(60_000), "SECRET")
    assert floor.official.ask(Quotes(floor.day))[0].volume == 60
    seen = str([floor.member("B").ask(query) for query in (Messages(floor.day), Requests())])
    assert "corrigée" in seen and "SECRET" not in seen


def test_only_algiers_corrects_at_a_members_request(venue):
    floor = venue("dsx")
    traded(floor)
    with refused("not_offered"):
        floor.member("A").submit(CorrectTrade("A", 1, 0, WHY))
