"""A clock set back."""

from station.exchange.autopilot import Autopilot
from station.exchange.messages import Messages
from station.exchange.people import ChangePassword
from station.exchange.powers.events import DeclareEvent
from station.exchange.powers.order_procedures import GroupOrders, Part
from station.exchange.sessions import OpenSession
from station.exchange.statistics import Bulletin
from station.market.terms import EventKind, Side
from tests.exchange.powers.acts import WHY, june
from tests.support import price, refused

HOUR, DAY = 3600, 86_400


def test_rank_follows_acceptance_while_the_stamp_shows_the_clock(floor):
    first = floor.buy(100, 1000)
    floor.clock.advance(-HOUR)
    second, sale = floor.buy(100, 1000, member="C"), floor.sell(100, 1000)
    assert floor.order(second).stamped < floor.order(first).stamped
    assert floor.order(second).number > floor.order(first).number
    floor.fix()
    assert floor.deals() == [(first, sale, 100, 1000)]
    assert floor.audit().fault == ""


def test_rank_holds_in_continuous_trading(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.fix()
    first = floor.buy(100, 1000)
    floor.clock.advance(-HOUR)
    floor.buy(100, 1000, member="C")
    sale = floor.sell(100, 1000)
    assert floor.deals() == [(first, sale, 100, 1000)]


def test_a_phase_that_is_over_stays_over(floor):
    floor.cross()
    floor.fix()
    mark, day = floor.standing.phase_mark, floor.day
    floor.clock.advance(-DAY)
    floor.restart()
    Autopilot(floor.exchange).step()
    assert floor.standing.phase_mark == mark
    with refused("wrong_phase"):
        floor.buy(100, 1000)
    floor.close()
    assert [trade.day for trade in floor.trades()] == [day]


def test_a_closed_session_is_not_held_again(floor):
    opened, day = floor.clock(), floor.day
    floor.close()
    head = floor.head
    floor.clock.set(opened)
    Autopilot(floor.exchange).step()
    with refused("day_past"):
        floor.official.submit(OpenSession(day))
    assert (floor.head, floor.standing.next_day > day) == (head, True)


def test_the_sign_in_delay_does_not_grow_with_the_step_back(floor):
    floor.supervisor.submit(ChangePassword("", "le bon mot"))
    desk = floor.new_desk()
    for _ in range(3):
        with refused("wrong_password"):
            desk.sign_in("superviseur", "un autre")
    floor.clock.advance(-1)
    with refused("too_many_tries"):
        desk.sign_in("superviseur", "le bon mot")
    floor.clock.advance(-DAY)
    assert desk.sign_in("superviseur", "le bon mot").login == "superviseur"


def test_a_grouped_order_waits_for_the_next_session_when_the_clock_is_set_back(new_floor):
    floor = new_floor("brvm-2013").open()
    floor.clock.advance(-60)
    parts = (Part("un", 10), Part("deux", 20))
    floor.member("A").submit(GroupOrders("A", "AAA", Side.BUY, price(1000), parts, "Gestion"))
    floor.fix()
    assert floor.resting() == {}


def test_a_notice_given_after_the_close_reaches_the_next_bulletin(new_floor):
    floor = new_floor("brvm-1998").open()
    floor.close()
    floor.clock.advance(-DAY)
    floor.cast.decide(DeclareEvent("AAA", EventKind.DIVIDEND, june(30), price(30), short_notice=WHY))
    floor.open().close()
    assert ["AAA" in notice.text for notice in floor.official.ask(Bulletin(floor.day)).notices] == [True]


def test_the_latest_message_stays_on_top(floor):
    floor.clock.advance(-HOUR)
    order = floor.buy(100, 1000)
    assert floor.member("A").ask(Messages(floor.day))[0].order == order
