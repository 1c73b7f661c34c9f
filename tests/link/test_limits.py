"""What one client may cost the others, and what it gets for nonsense."""

import json
import socket

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus

from station.codec import encode
from station.exchange.people import ChangePassword
from station.link import limits, protocol
from tests.fuzzing import fuzz, mangled
from tests.link.network import A, B, buying, health, until
from tests.support import refused

ORDER = {"op": "submit", "command": "EnterOrder", "command_id": "x", "arguments": encode(buying())}
NONSENSE = [
    "",
    "{",
    "[]",
    b"\xff\xfe\x00",
    "[" * 100_000,
    '{"id": "1", "op": "ask"}',
    '{"id": ' + "9" * 5000 + "}",
    *(
        json.dumps({"id": 1} | request)
        for request in [
            {},
            {"op": []},
            {"op": "named"},
            {"op": "hello", "version": 1, "station": "s", "key": "k"},
            {"op": "ask", "query": {}},
            {"op": "ask", "query": "\ud800"},
            {"op": "ask", "query": "Depth", "arguments": []},
            {"op": "ask", "query": "Trades", "arguments": {"day": 3}},
            {"op": "settle", "command_ids": [1]},
            {"op": "settle", "command_ids": ["x"] * (protocol.MOST_SETTLED + 1)},
            ORDER | {"command_id": " x"},
            ORDER | {"phase": 1},
            ORDER | {"arguments": ORDER["arguments"] | {"side": []}},
            ORDER | {"arguments": ORDER["arguments"] | {"terms": {"quantity": 1.5}}},
            ORDER | {"arguments": ORDER["arguments"] | {"terms": {"quantity": True}}},
        ]
    ),
]


def test_a_malformed_message_is_refused_and_the_connection_goes_on(network, floor, site):
    wire, head = network.wire(site, A), floor.head
    for text in NONSENSE:
        wire.socket.send(text)
        assert wire.answer()["code"] == "malformed", text[:80]
    assert wire.call("ask", query="Overview")["ok"] and floor.head == head


def test_a_mangled_order_is_taken_or_refused_for_a_reason(network, floor, site, monkeypatch):
    monkeypatch.setattr(limits, "BURST", 10**9)
    wire = network.wire(site, A)

    def attempt(random):
        request = ORDER | {"id": 1, "command_id": str(random.random())}
        wire.socket.send(mangled(random, json.dumps(request)))
        if not (answer := wire.answer())["ok"]:
            assert answer["code"] not in ("unexpected", "too_fast"), answer
            raise protocol.refusal_from(answer)

    fuzz(600, attempt)
    assert floor.audit().fault == ""


def test_a_mangled_address_is_read_or_refused():
    fuzz(
        2000, lambda random: protocol.parse_address(mangled(random, random.choice(["a.b:7420", "[::1]:80"])))
    )


def test_an_absurd_value_gets_a_proper_refusal(network, floor, site):
    wire, head = network.wire(site, A), floor.head
    answers = [
        wire.call("ask", query="OneOrder", arguments={"order": 10**30}),
        wire.call("ask", query="Depth", arguments={"symbol": "\ud800"}),
        wire.call("settle", command_ids=["\ud800"]),
        wire.call(**ORDER | {"arguments": encode(buying(10**30))}),
        wire.call(**ORDER | {"arguments": encode(buying(client="\ud800"))}),
        wire.call("sign_in", login="\ud800", password="\ud800"),
    ]
    assert not {answer.get("code") for answer in answers} & {None, "unexpected"}
    assert floor.head == head


def test_hello_comes_first_and_names_this_version(network, site):
    wire = network.wire(site, hello=False)
    assert wire.call("sign_in", login=A)["code"] == "malformed"
    assert wire.call("hello", version=2, station="s", key="k")["code"] == "wrong_version"


@pytest.mark.parametrize("state", ["stranger", "signed in", "signed out"])
def test_a_message_too_large_closes_the_connection(network, site, state):
    wire, size = network.wire(site, "" if state == "stranger" else A), protocol.LARGEST_GREETING
    if state != "stranger":
        assert wire.call("ask", query="Register", arguments={"search": "x" * size})["ok"]
    if state == "signed out":
        wire.call("sign_out")
    with pytest.raises(ConnectionClosed) as closed:
        wire.call("ask", query="x" * (protocol.LARGEST_REQUEST if state == "signed in" else size))
    assert closed.value.rcvd.code == 1009
    assert health(site)[0] == 200


def test_a_flood_is_refused_while_others_are_served(network, site, monkeypatch):
    monkeypatch.setattr(limits, "REQUESTS_PER_SECOND", 0.001)
    monkeypatch.setattr(limits, "LONGEST_PAUSE_SECONDS", 0.01)
    flood = network.wire(site, B)
    until(lambda: any(flood.call("sign_out").get("code") == "too_fast" for _ in range(100)))
    assert flood.call("ask", query="Overview")["code"] == "too_fast"
    assert network.wire(site, A).call(**ORDER)["ok"]


def test_the_python_client_waits_out_the_rate_limit(network, floor, site, monkeypatch):
    monkeypatch.setattr(limits, "BURST", 2)
    link = network.connection(site, A)
    for n in range(15):
        link.submit("EnterOrder", ORDER["arguments"], str(n))
    assert len(floor.resting()) == 15


def test_failed_sign_ins_are_limited_by_address_whatever_the_login(network, site, monkeypatch):
    monkeypatch.setattr(limits, "FAILED_SIGN_INS", 2)
    for _ in range(3):
        network.connection(site, A)
    for login in ("un", "deux"):
        with refused("wrong_password"):
            network.connection(site, login)
    with refused("too_many_tries"):
        network.connection(site, A)
    monkeypatch.setattr(limits, "SIGN_IN_WINDOW_SECONDS", 0)
    assert network.connection(site, A).ask("Register") == []


def test_failed_sign_ins_are_limited_by_account(network, floor, site):
    floor.member("A").submit(ChangePassword("", "un bon secret"))
    link = network.connection(site)
    for code in ["wrong_password"] * 3 + ["too_many_tries"]:
        with refused(code):
            link.sign_in(A, "un autre")


def test_connections_that_never_sign_in_are_limited(network, site, monkeypatch):
    monkeypatch.setattr(limits, "MOST_ANONYMOUS", 2)
    for login in (A, B, "", ""):
        network.wire(site, login)
    with pytest.raises(InvalidStatus, match="429"):
        network.wire(site)


def test_a_web_page_cannot_connect(network, site):
    with pytest.raises(InvalidStatus, match="403"):
        network.wire(site, origin="https://localhost")


def test_silent_and_deaf_clients_delay_nobody(network, floor, site):
    for _ in range(200):
        floor.sell(10, 1010, comment="x" * 200)
    mute = network.enter_context(socket.create_connection(protocol.parse_address(site.address)))
    mute.sendall(b"\x16\x03\x01")  # the start of a TLS handshake
    network.wire(site, hello=False)
    deaf = network.wire(site, B, compression=None, max_queue=1, ping_interval=None)
    for _ in range(150):
        deaf.send("ask", query="Register")
    until(lambda: any(link.transport.get_write_buffer_size() for link in list(site._guests.values())))
    watcher = network.wire(site, "negociateur-3")
    entry = network.wire(site, A).call(**ORDER)["result"]["entry"]
    assert watcher.event(lambda event: event["entry"] == entry)["watch"][0]["bid"]["quantity"] == 10
