from datetime import date

import pytest

from station.exchange.blocks import AuthoriseBlock, DeclareBlock, RefuseBlock, WithdrawBlock
from station.exchange.fixings import PreviewFixing, RunFixing
from station.exchange.listing import SaveSecurity
from station.exchange.market_views import CompareRulebooks, MarketWatch
from station.exchange.orders import AmendOrder, CancelOrder, EnterOrder, Register, Terms
from station.exchange.overview import Overview
from station.exchange.people import SaveMember, SaveUser, SignIn, Users
from station.exchange.records import Holiday, Member, Purpose, Role, User
from station.exchange.sessions import CloseSession, ExtendPhase, NextPhase, OpenSession
from station.exchange.settings import ChangeSetting, Found, ReplaceRulebook, SetHoliday
from station.exchange.sheets import ApproveSheet, IssueSheet, SetOrdersAside
from station.exchange.slips import DisputeSlip, RuleOnSlip, ValidateSlip
from station.market.terms import Side
from tests.support import equity, price, refused

ENTRY = EnterOrder("A", "AAA", Side.BUY, Terms(10, price(1000)))
OFFICIALS_COMMANDS = [
    OpenSession(date(2026, 6, 4)),
    NextPhase(0),
    ExtendPhase(5),
    CloseSession(),
    RunFixing(),
    SetOrdersAside("A", "Absent"),
    AuthoriseBlock(1),
    RefuseBlock(1, "Irrégulier"),
    RuleOnSlip(1, "Conforme"),
    SaveMember(Member("D", "Delta")),
    SaveUser(User("second", "Second officiel", Role.OFFICIAL)),
    SaveSecurity(equity("BBB")),
    SetHoliday(Holiday(date(2026, 6, 4), "Fête")),
    ChangeSetting("orders.lot", "10", "Avis"),
    ReplaceRulebook("", "Avis"),
]
MEMBERS_COMMANDS = [
    ApproveSheet(1),
    ValidateSlip(1),
    DisputeSlip(1, "Erreur"),
    DeclareBlock("A", Side.BUY, "B", "AAA", 5000, price(1000)),
    WithdrawBlock(1),
]


def name_of(request):
    return type(request).__name__


@pytest.mark.parametrize("command", OFFICIALS_COMMANDS, ids=name_of)
def test_only_an_official_runs_the_market(floor, command):
    head = floor.head
    for desk in (floor.member("A"), floor.branch, floor.supervisor):
        with refused("forbidden", "14"):
            desk.submit(command)
    assert floor.head == head


@pytest.mark.parametrize("command", MEMBERS_COMMANDS, ids=name_of)
def test_nobody_signs_in_a_members_place(floor, command):
    for desk in (floor.official, floor.supervisor):
        with refused("forbidden"):
            desk.submit(command)


@pytest.mark.parametrize(
    "command", [ENTRY, AmendOrder(1, Terms(5)), CancelOrder(1), IssueSheet("A")], ids=name_of
)
def test_the_supervisor_touches_no_order(floor, command):
    floor.buy(10, 1000)
    with refused("forbidden"):
        floor.supervisor.submit(command)


def test_an_algiers_official_touches_no_order(floor):
    order = floor.buy(10, 1000)
    for command in (ENTRY, AmendOrder(order, Terms(5)), CancelOrder(order)):
        with refused("not_offered"):
            floor.official.submit(command)


@pytest.mark.parametrize("command", [SignIn(True), Found("again", Purpose.DEMO, "", ())], ids=name_of)
def test_no_role_sends_the_exchanges_own_entries(floor, command):
    for desk in (floor.official, floor.member("A"), floor.branch, floor.supervisor):
        with refused("forbidden"):
            desk.submit(command)


@pytest.mark.parametrize("query", [PreviewFixing(), Users(), CompareRulebooks("AAA", ())], ids=name_of)
def test_some_views_are_for_those_who_oversee(floor, query):
    assert floor.supervisor.ask(query) == floor.official.ask(query)
    for desk in (floor.member("A"), floor.branch):
        with refused("forbidden"):
            desk.ask(query)


def test_a_desk_does_nothing_before_signing_in_or_after_signing_out(floor):
    left = floor.member("A")
    left.sign_out()
    for desk in (floor.new_desk(), left):
        with refused("signed_out"):
            desk.ask(MarketWatch())
        with refused("signed_out"):
            desk.submit(ENTRY)


def test_a_closed_account_stops_at_once(floor):
    desk = floor.member("A")
    user = desk.ask(Overview()).user
    floor.official.submit(SaveUser(User(**vars(user) | {"active": False}), new=False))
    with refused("account_closed"):
        desk.submit(ENTRY)
    with refused("account_closed"):
        floor.new_desk().sign_in(user.login)


def test_branch_staff_serve_the_members_of_their_branch_only(floor):
    foreign, local = floor.sell(10, 1000), floor.buy(10, 990, member="C")
    typed = floor.branch.submit(ENTRY).subject
    assert [order.id for order in floor.branch.ask(Register())] == [typed, local]
    with refused("not_your_member"):
        floor.branch.submit(EnterOrder("B", "AAA", Side.BUY, ENTRY.terms))
    with refused("not_found"):
        floor.branch.submit(CancelOrder(foreign))


def test_those_who_oversee_see_every_order(floor):
    buy, sell = floor.cross()
    for desk in (floor.official, floor.supervisor):
        assert [order.id for order in desk.ask(Register())] == [sell, buy]
