"""Officials keep the lists of members, users and securities."""

from dataclasses import replace
from datetime import date

import pytest

from station.exchange.listing import SaveSecurity
from station.exchange.people import SaveMember, SaveUser
from station.exchange.records import Member, Role, User
from station.market.bonds import Repayment
from station.market.terms import Validity
from station.rehearsal.cast import OFFICIAL, SECOND_OFFICIAL
from tests.support import bond, equity, price, refused


@pytest.mark.parametrize(
    ("command", "code"),
    [
        (SaveMember(Member("a", "Doublon")), "code_taken"),
        (SaveMember(Member("D E", "Espace")), "bad_code"),
        (SaveMember(Member("D", "Absent"), new=False), "not_listed"),
        (SaveUser(User("Officiel", "Doublon", Role.OFFICIAL)), "code_taken"),
        (SaveUser(User("agent", "Sans membre", Role.NEGOTIATOR, "Z")), "unknown_member"),
        (SaveUser(User("agent", "Sans antenne", Role.BRANCH)), "missing_text"),
        (SaveSecurity(equity("aaa")), "code_taken"),
        (SaveSecurity(equity("BBB", 0)), "out_of_range"),
        (SaveSecurity(equity("BBB", isin="US0378331006")), "bad_isin"),
        (SaveSecurity(equity("BBB", group="Inconnu")), "bad_choice"),
        (SaveSecurity(equity("BBB", 150, tick=price(100))), "no_price_in_band"),
        (SaveSecurity(bond(frequency=5)), "bad_frequency"),
        (SaveSecurity(bond(repayments=(Repayment(date(2027, 3, 16), price(1000)),))), "bad_repayment"),
        (SaveSecurity(equity("AAA", 1200), new=False), "session_open"),
    ],
)
def test_a_wrong_entry_leaves_the_lists_as_they_were(floor, command, code):
    before = floor.head, floor.standing, floor.watch()
    with refused(code):
        floor.official.submit(command)
    assert (floor.head, floor.standing, floor.watch()) == before


def test_a_security_listed_in_session_trades_in_it(floor):
    floor.official.submit(SaveSecurity(equity("BBB", 200, isin="US0378331005")))
    floor.cross(100, 210, symbol="BBB")
    assert floor.fix("BBB").price == price(210)


def test_a_member_leaves_only_once_its_orders_have(floor):
    order, leaving = floor.buy(10, 1000), SaveMember(Member("A", "Alpha", active=False), new=False)
    with refused("member_has_orders"):
        floor.official.submit(leaving)
    floor.cancel(order)
    floor.official.submit(leaving)
    with refused("unknown_member"):
        floor.buy(10, 1000)


def test_between_sessions_a_securitys_terms_change_unless_an_order_would_break_them(floor):
    floor.buy(10, 1001, validity=Validity.REVOCATION)
    floor.close()
    for security in (equity(tick=price(5)), equity(lot=100)):
        with refused("orders_in_the_way"):
            floor.official.submit(SaveSecurity(security, new=False))
    floor.official.submit(SaveSecurity(equity(reference=1200, band=price(10)), new=False))
    assert floor.open().thresholds() == (1080, 1200, 1320)


@pytest.mark.parametrize("change", [{"active": False}, {"role": Role.SUPERVISOR}])
def test_the_last_official_stays_one(floor, change):
    floor.official.submit(SaveUser(replace(SECOND_OFFICIAL, **change), new=False))
    with refused("last_official"):
        floor.official.submit(SaveUser(replace(OFFICIAL, **change), new=False))
