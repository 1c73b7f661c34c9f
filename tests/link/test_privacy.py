"""Nothing that reaches a member names another, beyond the counterparty of its own trades."""

from dataclasses import MISSING, fields, is_dataclass

import pytest

from station.codec import encode
from station.exchange.blocks import AuthoriseBlock, DeclareBlock
from station.exchange.catalogue import QUERIES
from station.exchange.market_views import MarketWatch
from station.exchange.orders import AmendOrder, EnterOrder, Terms
from station.exchange.records import Member, Role
from station.link import limits
from station.market.terms import Activity, Side
from tests.support import price

BUYER, SELLER, THIRD = "QBUY", "QSELL", "QTHIRD"
MEMBERS = (
    Member(BUYER, "Maison-Secrète", "Nord"),
    Member(SELLER, "Vend", "Nord"),
    Member(THIRD, "Tiers", "Sud"),
)
SECRETS = ("client-secret", "Maison-Secrète", "negociateur-1", f"Négociateur {BUYER}")
# A member picks a block's counterparty from the list of codes, which says nothing of their business.
DIRECTORY = f'"counterparties":["{BUYER}","{SELLER}","{THIRD}"]'


def ask_everything(wire, role, day):
    """Each query open to the role, aimed at the buyer's records."""
    values = {
        "day": day, "year": day.year, "symbol": "AAA", "member": BUYER, "buyer": BUYER, "seller": SELLER,
        "quantity": 5000, "price": price(1000), "papers": ["order/1"], "digest": "0",
        "entry": EnterOrder(BUYER, "AAA", Side.BUY, Terms(10)), "amendment": AmendOrder(1, Terms(5)),
        "rows": {"items": [], "lines": []},
    }  # fmt: skip
    for name, kind in QUERIES.items():
        if is_dataclass(kind) and role in kind.roles:
            wanted = [f.name for f in fields(kind) if f.default is MISSING or f.name == "day"]
            for number in (1, 2, 3) if {"number", "order"} & {*wanted} else (1,):
                arguments = {key: (values | {"number": number, "order": number})[key] for key in wanted}
                answer = wire.call("ask", query=name, arguments=encode(arguments))
                assert answer.get("code") not in ("malformed", "unexpected", "too_fast"), (name, answer)


@pytest.mark.parametrize("rules", ["sgbv", "brvm-2013"])
def test_the_raw_text_of_a_whole_session(network, new_floor, rules, monkeypatch):
    monkeypatch.setattr(limits, "BURST", 10**6)
    floor = new_floor(rules, members=MEMBERS).open()
    site, day = network.host(floor), floor.day
    roles = dict.fromkeys(["negociateur-1", "negociateur-2", "negociateur-3"], Role.NEGOTIATOR)
    roles["antenne-2"] = Role.BRANCH
    wires = {login: network.wire(site, login, max_queue=None) for login in roles}
    for wire in wires.values():
        del wire.heard[0]  # on loopback, a rehearsal's greeting lists the accounts without a password
    floor.buy(150, 1000, member=BUYER, client=SECRETS[0], comment=SECRETS[0])
    floor.sell(100, 1000, member=SELLER)
    for wire in wires.values():
        wire.event(lambda event: event["entry"] == floor.head.number)
    if rules == "sgbv":
        for member, side, other, client in (
            (BUYER, Side.BUY, SELLER, SECRETS[0]),
            (SELLER, Side.SELL, BUYER, ""),
        ):
            floor.member(member).submit(
                DeclareBlock(member, side, other, "AAA", 5000, price(1000), client=client)
            )
    for leave in [floor.next_phase] * (len(floor.standing.phases) - 1) + [floor.close, lambda: None]:
        if (
            rules == "sgbv"
            and floor.standing.blocks_matched
            and floor.standing.allows(Activity.RECORD_BLOCKS)
        ):
            floor.official.submit(AuthoriseBlock(1))
        for login, wire in wires.items():
            ask_everything(wire, roles[login], day)
        leave()
    own, counterparty, *strangers = ("\n".join(wire.heard).replace(DIRECTORY, "") for wire in wires.values())
    assert all(secret in own for secret in SECRETS) and f'"buyer":"{BUYER}"' in counterparty
    for text, barred in [(counterparty, (THIRD,)), *((text, (BUYER, SELLER)) for text in strangers)]:
        leaks = [text[at - 200 : at + 60] for word in (*SECRETS, *barred) if (at := text.find(word)) >= 0]
        assert leaks == []


def test_members_never_get_the_limits_that_overseers_see(network, floor, site):
    member, official = network.wire(site, "negociateur-3"), network.wire(site, "officiel")
    floor.buy(100, 1040)
    floor.sell(100, 1000)
    expected = [encode(desk.ask(MarketWatch())) for desk in (floor.official, floor.member("C"))]
    assert expected[0] != expected[1]
    for wire, lines in zip((official, member), expected, strict=True):
        assert wire.event(lambda event: event["entry"] == floor.head.number)["watch"] == lines
        assert wire.call("ask", query="MarketWatch")["result"] == lines
