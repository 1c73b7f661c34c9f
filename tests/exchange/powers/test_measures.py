from datetime import timedelta

import pytest

from station.exchange.powers.on_securities import (
    BarOrderTypes,
    ChangeBand,
    ChangeReference,
    ChangeValidity,
    PurgeOrders,
    RefuseIndication,
)
from station.exchange.powers.on_sessions import (
    AddSession,
    CallOffSessions,
    MoveSession,
    ResumeSession,
    SuspendSession,
)
from station.exchange.sessions import OpenSession
from station.exchange.suspensions import Resume, Suspend
from station.market.refusal import Refusal
from station.market.terms import Feature, MeasureKind, Side, Validity
from station.printing.bulletin import bulletin
from tests.exchange.powers.acts import WHY, june, notices, set_clock, traded
from tests.support import equity, price, refused


def test_a_measure_for_a_set_time_lifts_itself_with_a_notice(venue):
    floor = venue("brvm-1998")
    with refused("until_past"):
        floor.cast.decide(Suspend("AAA", WHY, until=floor.clock()))
    floor.cast.decide(Suspend("AAA", WHY, until=floor.clock() + timedelta(minutes=30)))
    floor.clock.advance(29 * 60)
    with refused("suspended", "2511"):
        floor.buy(10, 1000)
    floor.clock.advance(60)
    floor.buy(10, 1000)
    assert "la mesure est levée" in notices(floor)[-1]


def test_a_deferral_takes_orders_but_trades_nothing(venue):
    floor = venue("dsx")
    floor.cast.decide(Suspend("AAA", WHY, MeasureKind.DEFERRAL))
    floor.cross()
    assert floor.fix().price is None and len(floor.resting()) == 2


@pytest.mark.parametrize(
    ("rules", "kind", "article", "volume"),
    [
        ("brvm-1998", MeasureKind.ENTRY_BAN, "2514", 100),
        ("dsx", MeasureKind.ENTRY_BAN, "11.5", 100),
        ("bvmac", MeasureKind.ENTRY_BAN, "3.2.4", 100),
        ("bvmac", MeasureKind.FREEZE, "3.2.2", 0),
    ],
)
def test_a_ban_on_entry_or_a_freeze_also_bars_amending_and_cancelling(venue, rules, kind, article, volume):
    floor = venue(rules)
    buy, _ = floor.cross()
    floor.cast.decide(Suspend("AAA", WHY, kind))
    for act in (lambda: floor.buy(1, 1000), lambda: floor.amend(buy, quantity=5), lambda: floor.cancel(buy)):
        with refused("entry_barred", article):
            act()
    assert floor.fix().volume == volume


def test_a_measure_covers_the_secondary_lines_chosen(venue):
    floor = venue("dsx", [equity(), equity("DPS", parent="AAA"), equity("PRIV", parent="AAA"), equity("ZZZ")])

    def suspended():
        return [s for s in ("AAA", "DPS", "PRIV", "ZZZ") if floor.watch(s).security.suspended]

    with refused("not_secondary", "11.9"):
        floor.cast.decide(Suspend("AAA", WHY, secondary=("ZZZ",)))
    floor.cast.decide(Suspend("AAA", WHY, secondary=("DPS",)))
    assert suspended() == ["AAA", "DPS"]
    floor.cast.decide(Suspend("PRIV", WHY, until=floor.clock() + timedelta(days=3)))
    floor.cast.decide(Resume("AAA", WHY))
    assert suspended() == ["PRIV"]


def test_a_price_set_aside_leaves_the_security_unquoted_for_one_fixing(venue):
    floor = venue("brvm-1998")
    floor.buy(5, 1070, validity=Validity.MONTH)
    floor.sell(5, 1065, validity=Validity.MONTH)
    floor.cast.decide(Suspend("AAA", WHY, MeasureKind.PRICE_ASIDE))
    outcome = floor.fix()
    assert (outcome.price, outcome.bid, outcome.offer) == (None, price(1070), price(1065))
    with refused("already_fixed"):
        floor.cast.decide(Suspend("AAA", WHY, MeasureKind.PRICE_ASIDE))
    assert floor.next_session().fix().price == price(1065)


def test_a_new_band_or_reference_moves_the_thresholds_at_once(venue):
    floor = venue("sgbv")
    floor.cast.decide(ChangeBand("AAA", price(10), WHY))
    floor.cast.decide(ChangeReference("AAA", price(2000), WHY))
    assert floor.thresholds() == (1800, 2000, 2200)
    assert traded(floor, limit=2200).price == price(2200)
    with refused("already_traded"):
        floor.cast.decide(ChangeReference("AAA", price(900), WHY))
    floor.close()
    floor.cast.decide(ChangeBand("AAA", None, WHY))
    assert floor.thresholds() == (2090, 2200, 2310)


def test_a_new_band_keeps_the_threshold_that_a_reservation_showed(venue):
    floor = venue("brvm-1998")
    floor.cross(limit=1200)
    floor.fix()
    floor.cast.decide(ChangeBand("AAA", price(15), WHY))
    assert floor.next_session().thresholds()[1] == 1075


def test_a_barred_type_of_order_is_refused_until_it_is_allowed_again(venue):
    floor = venue("brvm-1998")
    floor.cast.decide(BarOrderTypes("AAA", (Feature.MARKET,), WHY))
    with pytest.raises(Refusal) as caught:
        floor.buy(10)
    assert caught.value.article == "2227"
    with refused("bars_everything"):
        floor.cast.decide(BarOrderTypes("AAA", (Feature.MARKET, Feature.LIMIT), WHY))
    floor.cast.decide(BarOrderTypes("AAA", (), WHY))
    assert floor.order(floor.buy(10)).limit is None


def test_validities_change_only_under_a_measure(venue):
    floor = venue("brvm-1998")
    order = floor.buy(10, 1000)
    with refused("no_measure", "2238"):
        floor.cast.decide(ChangeValidity("AAA", june(3), WHY))
    floor.set_suspended(True)
    floor.cast.decide(ChangeValidity("AAA", june(3), WHY))
    assert floor.next_session().resting() == {order: 10}
    assert floor.next_session().resting() == {}
    with refused("not_offered"):
        venue("dsx").cast.decide(ChangeValidity("AAA", june(3), WHY))


def test_a_purge_says_who_renews_the_orders(venue):
    floor = venue("dsx", [equity(), equity("BBB")])
    floor.cross()
    other = floor.buy(10, 1000, symbol="BBB")
    floor.cast.decide(PurgeOrders("AAA", False, WHY))
    assert list(floor.resting()) == [other] and "Les membres les réintroduisent" in notices(floor)[0]


def test_an_algiers_purge_is_announced_a_day_ahead(venue):
    floor = venue("sgbv")
    order = floor.buy(10, 1000, validity=Validity.REVOCATION)
    for day in (None, june(2)):
        with refused("short_notice", "28"):
            floor.cast.decide(PurgeOrders("AAA", True, WHY, day))
    floor.cast.decide(PurgeOrders("AAA", True, WHY, june(7)))
    assert floor.next_session().resting() == {order: 10}
    assert floor.next_session().resting() == {} and floor.day == june(7)


def test_an_indicative_price_is_refused_only_beyond_a_spread_of_six_per_cent(venue):
    floor = venue("sgbv", [equity(), equity("BBB")])
    for symbol, offer in (("AAA", 1008), ("BBB", 1007)):  # 6 % above 950 is 1 007
        floor.buy(10, 950, symbol=symbol)
        floor.sell(10, offer, symbol=symbol)
    floor.fix()
    with refused("spread_too_narrow", "57"):
        floor.cast.decide(RefuseIndication("BBB", (Side.BUY,), WHY))
    floor.cast.decide(RefuseIndication("AAA", (Side.SELL,), WHY))
    floor.close()
    line = bulletin(floor.official, floor.day).tables["states"][0]
    assert (line["symbol"], line["asked"], line["offered"]) == ("AAA", "950", "")


def test_a_suspended_session_takes_nothing_until_it_resumes(venue):
    floor = venue("sgbv")
    floor.cross()
    floor.cast.decide(SuspendSession(WHY))
    for act in (lambda: floor.buy(1, 1000), floor.next_phase):
        with refused("session_suspended", "4"):
            act()
    floor.cast.decide(ResumeSession(WHY))
    assert floor.fix().volume == 100


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "sgbv", "dsx"])
def test_a_session_suspended_for_good_closes_without_a_fixing(venue, rules):
    floor = venue(rules)
    floor.cross()
    floor.cast.decide(SuspendSession(WHY, for_good=True))
    floor.close()
    assert floor.trades() == () and floor.outcome() is None


def test_sessions_are_called_off_or_moved(venue):
    floor = venue("sgbv")
    floor.cast.decide(CallOffSessions(june(3), june(8), WHY))
    floor.close()
    assert floor.standing.next_day == june(9)
    with refused("already_a_session"):
        floor.cast.decide(MoveSession(june(9), june(11), WHY))
    floor.cast.decide(MoveSession(june(9), june(10), WHY))
    with refused("not_a_session_day"):
        floor.official.submit(OpenSession(june(9)))
    assert floor.open().day == june(10)


def test_an_extraordinary_session_is_announced_first_and_trades_only_its_securities(venue):
    floor = venue("brvm-1998", [equity(), equity("BBB")])
    floor.cast.decide(AddSession(june(2), WHY, ("AAA",)))
    floor.next_session()
    with refused("wrong_phase"):
        floor.buy(10, 1000, symbol="BBB")
    assert traded(floor).day == june(2) and floor.outcome("BBB") is None
    floor.close()
    set_clock(floor, june(5))
    with refused("bad_period"):
        floor.cast.decide(AddSession(june(4), WHY))
