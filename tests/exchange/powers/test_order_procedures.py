from datetime import timedelta

import pytest

from station.exchange.orders import EnterOrder, Register, Terms
from station.exchange.powers.order_procedures import AskConfirmation, ConfirmOrder, GroupOrders, Part
from station.exchange.powers.procedure import Consent, Decline
from station.exchange.powers.records import RequestStatus
from station.market.terms import Side
from tests.exchange.powers.acts import WHY, notices, request
from tests.support import price, refused

GROUPED = GroupOrders(
    "A", "AAA", Side.BUY, price(1000), (Part("C-1", 2), Part("C-2", 3)), "petites quantités"
)


def test_an_order_carries_its_members_own_stamp_which_gives_no_rank(venue):
    floor = venue("brvm-1998")
    first, now = floor.buy(10, 1000, member="C"), floor.clock()
    terms = Terms(10, price(1000))
    entry = EnterOrder("A", "AAA", Side.BUY, terms, received=now - timedelta(hours=2))
    order = floor.order(floor.member("A").submit(entry).subject)
    assert (order.received, order.stamped, order.taken_by) == (entry.received, now, "negociateur-1")
    with refused("in_the_future"):
        floor.member("A").submit(EnterOrder("A", "AAA", Side.BUY, terms, received=now + timedelta(hours=1)))
    floor.sell(10, 1000)
    floor.fix()
    assert floor.trades()[0].buying.order == first


@pytest.mark.parametrize(("confirmed", "volume"), [(True, 100), (False, 0)])
def test_an_order_takes_no_part_until_its_member_confirms_it(venue, confirmed, volume):
    floor = venue("brvm-1998")
    buy, _ = floor.cross()
    floor.cast.decide(AskConfirmation(buy, WHY))
    assert notices(floor, "B") == [] and len(notices(floor, "A")) == 1
    with refused("not_found"):
        floor.member("B").submit(ConfirmOrder(buy))
    if confirmed:
        floor.member("A").submit(ConfirmOrder(buy))
    assert floor.fix().volume == volume


@pytest.mark.parametrize(
    ("answer", "status", "quantities"),
    [
        (None, RequestStatus.TACIT, [5]),
        (Consent(1), RequestStatus.GRANTED, [5]),
        (Decline(1, WHY), RequestStatus.DECLINED, [3, 2]),
    ],
)
def test_a_grouped_order_enters_whole_unless_it_was_declined(venue, answer, status, quantities):
    floor = venue("brvm-2013")
    floor.clock.advance(60)
    floor.member("A").submit(GROUPED)
    if answer:
        floor.official.submit(answer)
    floor.fix()
    assert floor.resting() == {}
    floor.next_session().fix()
    assert [order.quantity for order in floor.member("A").ask(Register())] == quantities
    assert request(floor).status is status


def test_a_withdrawn_grouped_order_never_enters(venue):
    floor = venue("brvm-1998")
    floor.member("A").submit(GROUPED)
    floor.member("A").submit(Decline(1, WHY))
    assert floor.next_session().resting() == {}


def test_grouping_is_for_the_brvm_and_for_ones_own_member(venue):
    with refused("not_offered"):
        venue("sgbv").member("A").submit(GROUPED)
    with refused("not_your_member"):
        venue("brvm-1998").member("B").submit(GROUPED)
