from station.exchange.messages import Messages
from station.exchange.powers.annulments import AnnulTrade
from station.exchange.powers.order_procedures import GroupOrders, Part
from station.exchange.powers.oversight import Alerts, FindOrders, OrderStory, SearchJournal
from station.exchange.powers.procedure import Requests
from station.exchange.powers.providers import NameProvider, Presences
from station.exchange.statistics import Bulletin, History, Statement
from station.market.surveillance import Pattern
from station.market.terms import Side
from tests.exchange.powers.acts import WHY, june
from tests.support import price, refused


def test_an_alert_shows_its_orders_even_cancelled_and_stops_nothing(venue):
    floor = venue("sgbv")
    buy, sell = floor.buy(100, 1000, client="C-1"), floor.sell(40, 990, member="A", client="c-1")
    floor.cancel(sell)
    floor.next_session()
    (alert,) = floor.supervisor.ask(Alerts(june(2)))
    assert (alert.pattern, [order.id for order in alert.orders]) == (Pattern.BOTH_SIDES, [buy, sell])
    assert floor.supervisor.ask(Alerts(june(4))) == ()


def test_a_providers_presence_is_noted_at_each_fixing(venue):
    floor = venue("bvmac")
    floor.cast.decide(NameProvider("AAA", "A", WHY))
    floor.buy(10, 990)
    floor.sell(20, 1010, member="A")
    floor.sell(5, 1005)
    floor.next_session().close()
    found = [(p.day, p.buys, p.sells, p.bid, p.offer) for p in floor.supervisor.ask(Presences())]
    assert found == [(june(9), 0, 0, None, None), (june(2), 10, 20, price(990), price(1010))]
    assert floor.member("B").ask(Presences()) == ()


def test_the_journal_is_searched_by_words_and_day(venue):
    floor = venue("sgbv")
    floor.cross()
    floor.next_session().buy(7, 1000)
    found = floor.supervisor.ask(SearchJournal("accepté aaa NEGOCIATEUR-1"))
    assert [line.at.date() for line in found] == [june(4), june(2)]
    assert floor.supervisor.ask(SearchJournal("accepté aaa negociateur-1", june(2))) == found[1:]
    assert floor.supervisor.ask(SearchJournal("%' OR 1=1")) == ()


def test_an_order_is_followed_from_its_entry_to_its_slip(venue):
    floor = venue("sgbv")
    buy, _ = floor.cross()
    floor.amend(buy, quantity=80)
    floor.close()
    floor.cast.decide(AnnulTrade(1, WHY))
    (order,) = floor.supervisor.ask(FindOrders(1))
    story = floor.supervisor.ask(OrderStory(order.id))
    facts = [
        "accepté",
        "modifié",
        "feuille de validation",
        "80 titres",
        "Bordereau n° 1",
        "annulée",
        "Bordereau n° 3",
    ]
    assert [fact in episode.text for fact, episode in zip(facts, story, strict=True)] == [True] * 7


def test_no_new_view_shows_a_member_anothers_business(venue):
    floor = venue("brvm-1998")
    floor.cross(client="SECRET")
    floor.member("A").submit(GroupOrders("A", "AAA", Side.BUY, None, (Part("SECRET", 1), Part("X", 2)), WHY))
    floor.next_session()
    for query in (Alerts(june(1)), SearchJournal(), FindOrders(1), OrderStory(1)):
        with refused("forbidden"):
            floor.member("C").ask(query)
    assert "SECRET" in str(floor.member("A").ask(Requests()))
    for query in (Requests(), Bulletin(june(1)), History("AAA"), Messages(june(1)), Messages(june(3))):
        assert "SECRET" not in str(floor.member("C").ask(query))
    douala = venue("dsx")
    douala.buy(10, 1000, client="SECRET")
    douala.close()
    assert ["SECRET" in str(douala.member(code).ask(Statement(june(1), "A"))) for code in "AC"] == [
        True,
        False,
    ]
