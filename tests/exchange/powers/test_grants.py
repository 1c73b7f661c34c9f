"""Each power exists where its text has it, with that article, and nowhere else."""

import pytest

from station.exchange.messages import Notices
from station.exchange.powers.annulments import AnnulPrice, AnnulTrade
from station.exchange.powers.on_securities import BarOrderTypes, ChangeBand, ChangeReference, PurgeOrders
from station.exchange.powers.on_sessions import AddSession, MoveSession, SuspendSession
from station.exchange.powers.order_procedures import AskConfirmation
from station.exchange.powers.procedure import Consent, Decline
from station.exchange.powers.providers import NameProvider
from station.exchange.powers.records import RequestStatus
from station.exchange.slips import DisputeSlip, RuleOnSlip, Slips
from station.exchange.suspensions import Suspend
from station.market.terms import Activity, Feature, MeasureKind
from tests.exchange.powers.acts import WHY, june, notices, official_of, request, second, traded
from tests.support import RULEBOOKS, equity, price, refused

# The article at the BRVM, in Algiers, in Douala and at the BVMAC.
BEFORE_THE_FIXING = [
    (Suspend("BBB", WHY, MeasureKind.PRICE_ASIDE), "2324, 2325", "57", None, None),
    (Suspend("BBB", WHY), "2511", "5", "11.2", "3.2.1"),
    (Suspend("BBB", WHY, MeasureKind.DEFERRAL), "2512", "18", "11.3", None),
    (Suspend("BBB", WHY, MeasureKind.FREEZE), None, None, None, "3.2.2"),
    (Suspend("BBB", WHY, MeasureKind.ENTRY_BAN), "2514", None, "11.5", "3.2.4"),
    (ChangeBand("BBB", price(20), WHY), "2513", "38", "11.4", "4.1.2"),
    (ChangeReference("BBB", price(900), WHY), "II-B 1", "36", "6.6", "2.5"),
    (BarOrderTypes("BBB", (Feature.MARKET,), WHY), "2227", None, None, None),
    (PurgeOrders("BBB", True, WHY, june(10)), "2517", "28", "11.8", "3"),
    (AddSession(june(13), WHY), "2516", None, "11.7", None),
    (AskConfirmation(1, WHY), "2243", None, None, None),
    (NameProvider("BBB", "A", WHY), "2910", None, "13", "1.2"),
]


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_each_power_gives_a_numbered_notice_where_the_text_has_it_and_is_refused_elsewhere(venue, rules):
    floor = venue(rules, [equity(), equity("BBB"), equity("CCC")])
    column = max(0, RULEBOOKS.index(rules) - 1)

    def use(command, *articles):
        if articles[column] is None:
            with refused("not_offered"):
                floor.cast.decide(command)
            return
        with refused("forbidden"):
            floor.member("A").submit(command)
        number = floor.cast.decide(command).subject
        notice = floor.member("A").ask(Notices(floor.day))[-1]
        assert (notice.number, notice.article) == (number, articles[column]), command
        assert WHY in notice.text

    floor.buy(5, 950)
    for row in BEFORE_THE_FIXING:
        use(*row)
    following = {"sgbv": june(4), "bvmac": june(9)}.get(rules, june(3))
    use(MoveSession(following, june(20), WHY), "2516", "32 bis 1", "11.7", "1.1")
    floor.cross(symbol="CCC")
    traded(floor)
    use(AnnulTrade(1, WHY), "2520", "58", "11.11", "3")
    use(AnnulPrice(floor.day, "CCC", price(1000), WHY), "2520", None, "11.11", None)
    use(SuspendSession(WHY), "2128", "4", "2.1.6", None)


def test_a_power_needs_a_reason(venue):
    with refused("missing_reason"):
        venue("dsx").official.submit(ChangeBand("AAA", price(20), " "))


def test_an_algiers_suspension_waits_for_the_supervisor(venue):
    floor = venue("sgbv")
    floor.official.submit(Suspend("AAA", WHY))
    assert not floor.watch().security.suspended and notices(floor) == []
    with refused("not_yours_to_answer", "5"):
        second(floor).submit(Consent(1))
    floor.supervisor.submit(Consent(1))
    assert floor.watch().security.suspended and "Superviseur" in notices(floor)[0]
    with refused("not_yours_to_answer"):
        floor.supervisor.submit(Consent(1))


def test_a_delayed_opening_needs_two_officials_and_the_supervisor(venue):
    floor = venue("sgbv")
    floor.official.submit(Suspend("AAA", WHY, MeasureKind.DEFERRAL))
    with refused("not_yours_to_answer", "18"):
        floor.official.submit(Consent(1))
    floor.supervisor.submit(Consent(1))
    floor.restart()
    assert not floor.watch().security.suspended
    second(floor).submit(Consent(1))
    assert floor.watch().security.suspended


def test_one_of_the_two_officials_is_the_exchanges_own(venue):
    floor = venue("sgbv")
    official_of(floor, "A").submit(Suspend("AAA", WHY, MeasureKind.DEFERRAL))
    with refused("no_exchange_official", "18"):
        official_of(floor, "B").submit(Consent(1))
    floor.official.submit(Consent(1))
    assert request(floor).consents == ("officiel",)


def test_only_algiers_lets_the_supervisor_suspend_alone(venue):
    floor = venue("sgbv")
    floor.supervisor.submit(Suspend("AAA", WHY))
    assert floor.watch().security.suspended
    with refused("forbidden"):
        venue("dsx").supervisor.submit(Suspend("AAA", WHY))


def test_a_request_declined_or_withdrawn_does_nothing(venue):
    floor = venue("sgbv")
    for number, desk, status in (
        (1, floor.supervisor, RequestStatus.DECLINED),
        (2, floor.official, RequestStatus.WITHDRAWN),
    ):
        floor.official.submit(Suspend("AAA", WHY))
        with refused("not_yours_to_answer"):
            floor.member("A").submit(Decline(number, WHY))
        desk.submit(Decline(number, WHY))
        assert request(floor).status is status and not floor.watch().security.suspended


def test_a_late_consent_does_not_suspend_the_next_session(venue):
    floor = venue("sgbv")
    floor.official.submit(SuspendSession(WHY))
    floor.next_session()
    with refused("request_outdated", "4"):
        floor.supervisor.submit(Consent(1))


def test_a_dispute_on_a_trade_goes_to_an_official_of_the_exchange(venue):
    floor = venue("sgbv")
    traded(floor)
    with refused("own_dispute", "19"):
        official_of(floor, "A").submit(AnnulTrade(1, WHY))
    floor.go_to(Activity.SLIPS)
    floor.member("A").submit(DisputeSlip(1, "quantité"))
    with refused("no_exchange_official", "19"):
        official_of(floor, "C").submit(RuleOnSlip(1, WHY))
    floor.official.submit(RuleOnSlip(1, WHY))
    assert floor.official.ask(Slips(floor.day))[0].ruling == WHY
