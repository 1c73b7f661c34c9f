"""Transaction slips and their disputes (sgbv 51 and 19)."""

from datetime import date

import pytest

from station.exchange.people import SaveUser
from station.exchange.records import Role, SlipStatus, User
from station.exchange.sessions import CloseSession
from station.exchange.slips import DisputeSlip, OneSlip, RuleOnSlip, Slips, ValidateSlip
from station.market.terms import Activity
from tests.support import price, refused


@pytest.fixture
def traded(floor):
    """A holds slip 1 and B slip 2."""
    floor.cross()
    floor.go_to(Activity.SLIPS)
    return floor


def test_each_member_that_traded_gets_a_slip_of_its_own_trades(floor):
    floor.buy(100, 1010)
    floor.sell(60, 1010)
    floor.sell(40, 1010, member="A")
    floor.buy(10, 990, member="C")
    floor.fix()
    assert floor.official.ask(Slips(floor.day)) == ()
    floor.go_to(Activity.SLIPS)
    views = [floor.official.ask(OneSlip(slip.number)) for slip in floor.official.ask(Slips(floor.day))]
    assert {view.slip.member: [trade.amount for trade in view.trades] for view in views} == {
        "A": [price(60_600), price(40_400)],
        "B": [price(60_600)],
    }


def test_the_close_waits_for_every_slip(traded):
    traded.member("A").submit(ValidateSlip(1))
    assert traded.standing.slips_pending == ("B",)
    with refused("slips_pending", "51"):
        traded.official.submit(CloseSession())
    traded.member("B").submit(ValidateSlip(2))
    traded.official.submit(CloseSession())
    assert traded.standing.session.closed


def test_a_slip_is_answered_once(traded):
    traded.member("A").submit(ValidateSlip(1))
    for command in (ValidateSlip(1), DisputeSlip(1, "Erreur")):
        with refused("slip_decided"):
            traded.member("A").submit(command)


def test_a_dispute_bars_the_close_until_an_official_settles_it(traded):
    with refused("missing_reason"):
        traded.member("A").submit(DisputeSlip(1, ""))
    traded.member("A").submit(DisputeSlip(1, "Quantité inexacte"))
    assert traded.standing.disputes == 1
    with refused("slips_pending"):
        traded.close()
    with refused("missing_reason"):
        traded.official.submit(RuleOnSlip(1, ""))
    traded.official.submit(RuleOnSlip(1, "Conforme au registre"))
    traded.close()
    slip = traded.member("A").ask(OneSlip(1)).slip
    assert (slip.status, slip.dispute, slip.ruling, slip.decided_by) == (
        SlipStatus.SETTLED,
        "Quantité inexacte",
        "Conforme au registre",
        "officiel",
    )


def test_an_official_closes_the_slip_of_a_member_that_does_not_answer(traded):
    traded.official.submit(RuleOnSlip(2, "Absent du parquet"))
    assert traded.official.ask(OneSlip(2)).slip.status is SlipStatus.WAIVED
    assert traded.standing.slips_pending == ("A",)


@pytest.mark.parametrize("employer", ["A", "B"])
def test_an_official_does_not_settle_a_dispute_of_the_own_firm(traded, employer):
    traded.official.submit(SaveUser(User("comite", "Membre du comité", Role.OFFICIAL, employer)))
    traded.member("A").submit(DisputeSlip(1, "Erreur"))
    with refused("own_dispute", "19"):
        traded.cast.desk("comite").submit(RuleOnSlip(1, "Conforme"))


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "dsx", "bvmac"])
def test_elsewhere_slips_are_issued_but_do_not_bar_the_close(new_floor, rules):
    floor = new_floor(rules).open()
    floor.cross()
    floor.go_to(Activity.SLIPS)
    floor.official.submit(CloseSession())
    assert [slip.status for slip in floor.official.ask(Slips(floor.day))] == [SlipStatus.ISSUED] * 2
    with refused("no_session"):
        floor.member("A").submit(DisputeSlip(1, "Trop tard"))


@pytest.mark.parametrize(
    ("rules", "settles"),
    [("sgbv", 7), ("brvm-1998", 8), ("brvm-2013", 4), ("dsx", 5), ("bvmac", 5)],
)
def test_a_slip_carries_the_venues_settlement_date(new_floor, rules, settles):
    floor = new_floor(rules).open()
    floor.cross()
    floor.close()
    assert [trade.settles for trade in floor.member("A").ask(OneSlip(1)).trades] == [date(2026, 6, settles)]
