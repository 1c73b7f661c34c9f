"""A bad link loses nothing and doubles nothing."""

import secrets
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from station.codec import encode
from station.exchange.orders import CancelOrder, Register
from station.exchange.overview import Overview, RecordPrinting
from station.exchange.people import ChangePassword
from station.exchange.schema import TABLES
from station.link import connection
from station.link.outbox import Fate, Outbox
from station.market.terms import Activity
from station.rehearsal.cast import Cast
from station.storage.book import Book
from station.storage.journal import Entry
from tests.link.network import A, B, buying, until
from tests.support import refused


def journalled(floor):
    with closing(Book.read_only(floor.path, TABLES)) as book:
        return [entry.command_id for entry in book.find(Entry) if entry.command_id.startswith("t-")]


def fates(desk):
    return {item.command_id: item.fate for item in desk.doubtful()}


@pytest.mark.parametrize(("rules", "fault"), [("sgbv", "cut"), ("brvm-2013", "kill")])
def test_a_fault_in_each_phase(network, new_floor, rules, fault):
    floor = new_floor(rules).open()
    floor.cross()
    phases = floor.standing.phases
    floor.exchange.close()
    served = network.run("serve", floor.path)
    relay, pool = network.relay(served), network.enter_context(ThreadPoolExecutor(2))
    desk, expected, stranded = network.desk(relay, A), [], None
    for index, phase in enumerate(phases):
        assert desk.ask(Overview()).phase == phase
        if stranded:
            with refused("phase_changed"):
                desk.submit(*stranded)
        command = buying() if Activity.ENTER in phase.allows else RecordPrinting(("order/1",))
        acknowledged, unanswered, unheard = (f"t-{index}-{n}" for n in range(3))
        desk.submit(command, acknowledged)
        relay.down.clear()
        sending = [pool.submit(desk.submit, command, unanswered)]
        until(lambda wanted=unanswered: wanted in journalled(floor))
        relay.up.clear()
        sending.append(pool.submit(desk.submit, command, unheard))
        until(lambda wanted=unheard: desk.sent(wanted))
        if fault == "kill":
            served.kill()
        relay.cut()
        assert [future.exception().code for future in sending] == ["unacknowledged"] * 2
        assert fates(desk) == {unanswered: Fate.SENT, unheard: Fate.SENT}
        until(lambda: desk.trouble)
        with refused("link_down"):
            desk.submit(command, "t-never")
        if fault == "kill":
            served = network.run("serve", floor.path)
            relay.target = served.address
        relay.mend()
        until(lambda: not desk.trouble)
        assert fates(desk) == {unanswered: Fate.RECOVERED, unheard: Fate.NOT_RECEIVED}
        assert desk.sent(unanswered).text == desk.submit(command, unanswered).text
        expected += [acknowledged, unanswered]
        stranded = (command, unheard)
        cast = Cast(lambda site=served: network.desk(site, window=False), floor.users, floor.clock)
        cast.close() if index + 1 == len(phases) else cast.next_phase()
        until(lambda left=phase: desk.ask(Overview()).phase != left)
    assert journalled(floor) == expected
    assert not floor.audit().fault


def test_an_order_delayed_on_the_link_does_not_slip_into_continuous_trading(network, new_floor):
    floor = new_floor("brvm-2013").open()
    relay = network.relay(network.host(floor))
    desk = network.desk(relay, A)
    desk.ask(Overview())
    relay.up.clear()
    with ThreadPoolExecutor(1) as pool:
        sending = pool.submit(desk.submit, buying(), "late")
        until(lambda: desk.sent("late"))
        floor.fix()
        relay.mend()
    assert floor.standing.allows(Activity.ENTER)
    assert (sending.exception().code, floor.resting()) == ("phase_changed", {})


def test_a_command_reported_absent_cannot_land_afterwards(network, floor, site):
    relay = network.relay(site)
    old = network.wire(relay, A)
    relay.up.clear()
    old.send("submit", command="EnterOrder", arguments=encode(buying()), command_id="slow")
    new = network.connection(site, A)
    assert new.settle(["slow"]) == {}
    relay.mend()
    assert (old.answer()["code"], floor.resting()) == ("written_off", {})
    receipt = new.submit("EnterOrder", encode(buying()), "slow")
    assert new.settle(["slow"]) == {"slow": receipt}
    assert network.connection(site, B).settle(["slow"]) == {}


def test_a_station_restarted_after_a_cut_settles_from_its_disk(network, floor, site):
    relay = network.relay(site)
    desk = network.desk(relay, A)
    relay.down.clear()
    with ThreadPoolExecutor(1) as pool:
        pool.submit(desk.submit, buying(), "one")
        until(floor.resting)
        relay.cut()
    desk.close()
    assert fates(network.desk(site, B)) == {}
    assert fates(network.desk(site, A)) == {"one": Fate.RECOVERED}


def test_a_silent_link_is_noticed_even_by_a_blocked_sender(network, site, monkeypatch):
    relay = network.relay(site)
    link = network.connection(relay, A)
    monkeypatch.setattr(connection, "SILENCE_SECONDS", 0.5)
    relay.stall()
    with refused("link_lost"):
        link.ask("Register", {"search": secrets.token_hex(2**21)})


def test_a_long_answer_on_a_thin_link_is_not_taken_for_a_cut(network, floor, site, monkeypatch):
    for _ in range(300):
        floor.buy(10, 1000, comment=secrets.token_hex(100))
    relay = network.relay(site)
    link = network.connection(relay, A)
    monkeypatch.setattr(connection, "SILENCE_SECONDS", 2.5)
    relay.bytes_per_second = 14_000
    assert len(link.ask("Register")) == 300


def test_the_outbox_names_commands_in_words_and_holds_no_password(network, floor, site):
    order = floor.buy(10, 1000)
    relay = network.relay(site)
    desk = network.desk(relay, A)
    desk.ask(Register())
    relay.stall()
    with ThreadPoolExecutor(3) as pool:
        for n, command in enumerate(
            [buying(client="C-17"), CancelOrder(order), ChangePassword("", "très secret")]
        ):
            pool.submit(desk.submit, command, str(n))
            until(lambda n=n: desk.sent(str(n)))
        relay.cut()
    assert [" ".join(item.text.split()) for item in desk.doubtful()] == [
        "ACHAT de 10 AAA à 1 000 C-17 (A)",
        "Annulation d’un ordre : n° 1 (AAA)",
        "Changement de mot de passe",
    ]
    assert "secret" not in next((network.folder / "poste").iterdir()).read_text()


def test_an_outbox_line_cut_short_spoils_no_other(tmp_path):
    path = tmp_path / "outbox.jsonl"
    Outbox(path).sending("one", A, "premier", "")
    path.write_bytes(path.read_bytes() + b'\n{"command_id": "tw')
    Outbox(path).sending("three", A, "troisième", "")
    assert [item.command_id for item in Outbox(path).of(A, Fate.SENT)] == ["one", "three"]
