import pytest

from station.exchange.powers.defaults import (
    AskToLiquidate,
    CloseDefault,
    DeclareDefault,
    Defaults,
    ForceOrder,
    NoticeDefault,
    Reinstate,
)
from station.exchange.powers.procedure import Consent
from station.exchange.powers.records import DefaultStage, Failure
from station.market.terms import Origin, Side, Validity
from tests.exchange.powers.acts import WHY, june, notices, set_clock, traded
from tests.support import price, refused


def in_default(floor, failure=Failure.SECURITIES):
    """A bought 100 at 1 000 from B on the 1st; one of them is declared in default on the 10th."""
    traded(floor)
    floor.close()
    set_clock(floor, june(9))
    floor.official.submit(NoticeDefault(1, failure, WHY))
    floor.open(june(10)).official.submit(DeclareDefault(1, WHY))
    return floor


def test_a_member_has_until_the_next_opening_and_is_then_suspended(venue):
    floor = venue("brvm-1998")
    floor.sell(10, 1070, validity=Validity.MONTH)
    traded(floor)
    with refused("too_early"):
        floor.official.submit(NoticeDefault(1, Failure.SECURITIES, WHY))
    floor.close()
    set_clock(floor, june(9))
    floor.official.submit(NoticeDefault(1, Failure.SECURITIES, WHY))
    assert "avant le 10/06/2026 09:00" in notices(floor, "B")[0]
    assert notices(floor, "C") == [] and floor.member("C").ask(Defaults()) == ()
    with refused("too_early"):
        floor.official.submit(DeclareDefault(1, WHY))
    floor.open(june(10)).official.submit(DeclareDefault(1, WHY))
    assert floor.resting() == {} and "Conseil Régional" in notices(floor)[0]
    with refused("member_defaulting"):
        floor.sell(1, 1000)


def test_a_buy_in_charges_the_difference_and_the_member_is_then_reinstated(venue):
    floor = in_default(venue("brvm-1998"))
    for quantity, limit in ((60, 1050), (40, 1070)):
        floor.official.submit(ForceOrder(1, None))
        with refused("forced_order"):
            floor.cancel(next(iter(floor.resting())))
        floor.sell(quantity, limit, member="C")
        floor.fix()
        floor.next_session()
    with refused("cannot_reinstate"):
        floor.official.submit(Reinstate("B", WHY))
    floor.official.submit(CloseDefault(1, WHY))
    (default,) = floor.member("B").ask(Defaults())
    assert (default.stage, default.covered, default.charge) == (
        DefaultStage.COVERED,
        100,
        price(60 * 50 + 40 * 70),
    )
    floor.official.submit(Reinstate("B", WHY))
    assert floor.order(floor.sell(1, 1070)).member == "B"


def test_a_favourable_buy_in_costs_nothing(venue):
    floor = in_default(venue("brvm-1998"))
    floor.official.submit(ForceOrder(1, price(950)))
    floor.sell(100, 950, member="C")
    floor.fix()
    floor.official.submit(CloseDefault(1, WHY))
    assert floor.official.ask(Defaults())[0].charge == 0


def test_a_defaulter_liquidates_for_clients_as_far_as_permitted(venue):
    floor = in_default(venue("brvm-1998"))
    floor.member("B").submit(AskToLiquidate("B", "AAA", Side.SELL, 50, WHY))
    with refused("member_defaulting"):
        floor.sell(30, 1000)
    floor.official.submit(Consent(1))
    floor.sell(30, 1000)
    for act in (
        lambda: floor.sell(30, 1000),
        lambda: floor.sell(5, 1000, origin=Origin.HOUSE),
        lambda: floor.buy(5, 1000, member="B"),
    ):
        with refused("member_defaulting"):
            act()


def test_only_doualas_guarantee_sells_unpaid_titles(venue):
    floor = in_default(venue("dsx"), Failure.CASH)
    floor.official.submit(ForceOrder(1, price(970)))
    floor.buy(100, 970, member="C")
    floor.fix()
    assert floor.trades()[0].seller == "A" and floor.official.ask(Defaults())[0].charge == price(3000)
    with refused("not_offered"):
        in_default(venue("brvm-1998"), Failure.CASH).official.submit(ForceOrder(1, None))


@pytest.mark.parametrize("found", [0, 30])
def test_in_douala_titles_not_found_end_in_an_annulment_and_an_indemnity(venue, found):
    floor = in_default(venue("dsx"))
    with refused("no_indemnity", "7.4.2"):
        floor.official.submit(CloseDefault(1, WHY, price(9000)))
    floor.official.submit(ForceOrder(1, price(1000)))
    if found:
        floor.sell(found, 1000, member="C")
    floor.fix()
    floor.official.submit(CloseDefault(1, WHY, price(9000)))
    assert sum(trade.quantity for trade in floor.trades(june(1)) if not trade.annulled) == found
    assert floor.official.ask(Defaults())[0].charge == price(9000)


@pytest.mark.parametrize("rules", ["sgbv", "bvmac"])
def test_the_other_texts_have_no_default(venue, rules):
    with refused("not_offered"):
        venue(rules).official.submit(NoticeDefault(1, Failure.CASH, WHY))
