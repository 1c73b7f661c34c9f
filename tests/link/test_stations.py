"""Who may connect: the pin, closed stations, and members' own systems."""

import os
import re
import subprocess
import sys
from dataclasses import replace

import pytest

from station import Connection, site_fingerprint
from station.exchange.overview import Overview
from station.exchange.people import ChangePassword, SaveUser
from station.exchange.settings import ChangeSetting
from station.exchange.stations import SetStationAccess, Stations
from station.link.certificate import certificate_file
from station.link.guest import Guest
from tests.link.network import A, buying, until
from tests.support import ROOT, refused


def connected(floor):
    return [(station.name, station.login) for station in floor.official.ask(Stations()).connected]


def test_nothing_is_said_to_a_site_with_another_fingerprint(network, floor, site):
    assert site_fingerprint(site.address) == site.fingerprint
    for pin in ("", "0000 " * 16):
        with refused("wrong_certificate"):
            Connection(site.address, pin, "poste")
    assert connected(floor) == []
    assert os.name == "nt" or certificate_file(floor.path).stat().st_mode & 0o077 == 0


def test_a_station_does_not_come_back_to_an_impostor(network, new_floor, site):
    relay, other = network.relay(site), new_floor()
    desk = network.desk(relay, A)
    relay.target = network.host(other).address
    relay.cut()
    relay.mend()
    until(lambda: "autre empreinte" in desk.trouble)
    assert connected(other) == []


def test_a_closed_station_stops_at_once_and_its_user_moves_to_a_spare(network, floor, site):
    desk = network.desk(site, A, "poste-1")
    desk.submit(buying())
    assert connected(floor) == [("poste-1", A)]
    floor.official.submit(SetStationAccess("poste-1", "poste-1", True, "Écran en panne"))
    for attempt in (lambda: desk.submit(buying()), lambda: network.desk(site, A, "poste-1")):
        with refused("station_closed"):
            attempt()
    network.desk(site, A, "secours").submit(buying())
    until(lambda: connected(floor) == [("poste-1", ""), ("secours", A)])
    assert len(floor.resting()) == 2
    floor.official.submit(SetStationAccess("poste-1", "poste-1", False, "Réparé"))
    assert desk.sign_in(A).member == "A"


def test_a_closed_account_is_expelled(network, floor, site):
    wire, user = network.wire(site, A), floor.member("A").ask(Overview()).user
    floor.official.submit(SaveUser(replace(user, active=False), new=False))
    assert wire.event(lambda event: event["event"] == "expelled")["code"] == "account_closed"
    assert wire.call("ask", query="MarketWatch")["code"] == "signed_out"


def test_an_account_without_a_password_does_not_open_to_the_network(floor):
    guest = Guest(floor.exchange, "192.0.2.1")  # a label only: no socket is involved
    hello = {"op": "hello", "version": 1, "station": "s", "key": "k", "kind": "station"}
    assert guest.answer(hello)["open_accounts"] == []
    with refused("wrong_password"):
        guest.answer({"op": "sign_in", "login": A})


def test_douala_refuses_members_systems(network, new_floor):
    site = network.host(new_floor("dsx"))
    with refused("member_systems_barred", "2.1.4"):
        Connection(site.address, site.fingerprint, "routage")
    assert network.desk(site).sign_in(A).member == "A"


def test_barring_members_systems_stops_those_connected(network, new_floor):
    floor, events = new_floor("brvm-2013"), []
    link = network.connection(network.host(floor), A, "member-system", on_event=events.append)
    floor.official.submit(ChangeSetting("floor.member_systems", "false", "Avis"))
    with refused("member_systems_barred"):
        link.ask("Register")
    until(lambda: "member_systems_barred" in [event.get("code") for event in events])


@pytest.fixture
def page():
    return (ROOT / "docs" / "protocol.md").read_text(encoding="utf-8")


def test_the_protocols_example_runs(network, new_floor, page):
    floor = new_floor("brvm-2013").open()
    floor.member("A").submit(ChangePassword("", "un bon secret"))
    site, (example,) = network.host(floor), re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    done = subprocess.run(
        [sys.executable, "-c", example, site.address, site.fingerprint, A, "AAA"],
        cwd=ROOT,
        env=os.environ | {"STATION_PASSWORD": "un bon secret"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert (done.stderr, done.stdout) == ("", "1 open 100 1000\n")
    assert floor.resting() == {1: 100}


def test_the_public_fields_are_those_that_the_site_sends(network, new_floor, page):
    floor = new_floor("brvm-2013").open()
    floor.cross()
    floor.fix()
    floor.buy(10, 990)
    link, day = network.connection(network.host(floor), A), {"day": str(floor.day)}
    (line,), (trade,) = link.ask("MarketWatch"), link.ask("Trades", day)
    samples = {
        "Order": link.ask("Register")[0],
        "Watch line": line,
        "Trade": trade,
        "Message": link.ask("Messages", day)[0],
    }
    for title, sample in samples.items():
        table = page.partition(f"### {title}\n")[2].partition("\n#")[0]
        names = re.findall(r"`([\w.]+)`", " ".join(re.findall(r"^\| (`.*?) \|", table, re.MULTILINE)))
        assert names
        for name in names:
            outer, _, inner = name.rpartition(".")
            assert inner in (sample[outer] if outer else sample), (title, name)
