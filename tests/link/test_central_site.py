"""`station serve` and `station takeover`, the clock, and rehearsing over the link."""

import json
import logging
import os
import shutil
import signal
import sys
from contextlib import suppress
from datetime import date, datetime
from pathlib import Path

import pytest

from station.cli import serve
from station.exchange import autopilot
from station.exchange.audit import audit_book
from station.exchange.orders import Register
from station.link import server, standby
from station.link.outbox import Fate
from station.market.refusal import Refusal
from station.market.terms import Activity
from tests.link.network import A, buying, health, until
from tests.rehearsal.scenarios import CLOSE, FIX, SHOW, block, buy, opening, sell
from tests.support import RULEBOOKS, refused

with_litestream = pytest.mark.skipif(
    not shutil.which("litestream", path=Path(sys.executable).parent), reason="the standby extra is absent"
)


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_a_rehearsal_gives_the_same_answers_over_the_link(station, tmp_path, rules):
    steps = [*opening(rules), buy("a", 150), sell("b"), buy("far", limit="5000"), sell("c", 20, "1005")]
    steps += [{"do": "amend", "id": "a", "quantity": 120}, {"do": "cancel", "id": "c"}, block(), SHOW, FIX]
    steps += [
        sell("d", 10),
        block(),
        {"do": "suspend", "symbol": "AAA"},
        {"do": "resume", "symbol": "AAA"},
        CLOSE,
    ]
    steps += [{"do": "open", "date": "2026-06-09", "box": True}, buy("e"), sell("f"), FIX, CLOSE, SHOW]
    scenario = tmp_path / "day.jsonl"
    scenario.write_text("\n".join(map(json.dumps, steps)))
    local = station("rehearse", scenario, "--book", tmp_path / "local.db")
    remote = station("rehearse", scenario, "--book", tmp_path / "remote.db", "--over-link")
    assert (remote.returncode, remote.stdout) == (0, local.stdout)
    assert {json.loads(line)["ok"] for line in remote.stdout.splitlines()} == {True, False}
    assert '"buyer"' in remote.stdout


def test_serve_answers_its_health_check_keeps_a_log_and_stops_cleanly(network, floor, station):
    head = floor.head.number
    floor.exchange.close()
    served = network.run("serve", floor.path)
    network.connection(served, A)
    well = {"ok": True, "entry": head, "stations": 1, "standby": None, "fault": ""}
    until(lambda: health(served) == (200, well))
    assert station("serve", floor.path, "--listen", "127.0.0.1:0").returncode == 2  # one writer only
    served.process.terminate()
    assert served.process.wait(60) == 0 or os.name == "nt"
    assert f"signed in as {A}" in Path(f"{floor.path}.log").read_text(encoding="utf-8")


def test_the_health_check_reports_a_fault(site, monkeypatch):
    site.standby_alive = lambda: False
    assert health(site)[0] == 503
    site.standby_alive = None
    monkeypatch.setattr(server, "gather_news", lambda *_: 1 / 0)
    until(lambda: health(site)[0] == 503)
    assert health(site)[1]["fault"] == "no_news"


def test_a_port_in_use_is_refused(floor, site):
    with refused("cannot_listen"):
        server.CentralSite(floor.exchange, site.address).start()


def test_the_log_rotates(tmp_path):
    handler = serve.log_handler(tmp_path / "book.db")
    for _ in range(8):
        handler.emit(logging.makeLogRecord({"msg": "x" * 3 * 2**20}))
    handler.close()
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [".1", ".2", ".3", ".4", ".5", ".log"]


@pytest.mark.parametrize("rules", ["sgbv", "brvm-2013"])
def test_the_clock_runs_a_session_and_waits_for_signatures(network, new_floor, rules, monkeypatch, caplog):
    monkeypatch.setattr(autopilot, "RETRY_SECONDS", 0.01)
    floor = new_floor(rules)
    book = floor.standing.rules
    network.host(floor, by_the_clock=True)
    floor.clock.set(datetime.combine(date(2026, 6, 2), book.calendar.opening, book.venue.time_zone))
    until(lambda: floor.standing.phase)
    floor.cross()
    seen, waited = [], []
    while (standing := floor.standing).phase:
        seen.append(standing.phase)
        caplog.clear()
        floor.clock.set(standing.session.phase_ends)

        def moved(mark=standing.phase_mark):
            return floor.standing.phase_mark != mark

        until(lambda: moved() or "clock waits" in caplog.text)
        if not moved():
            waited.append(Activity.SLIPS in standing.phase.allows)
            floor.cast.validate_slips() if waited[-1] else floor.cast.approve_sheets()
            until(moved)
    assert tuple(seen) == book.phases and waited == ([False, True] if rules == "sgbv" else [])
    assert floor.deals() == [(1, 2, 100, 1000)]
    assert not floor.audit().fault


@with_litestream
def test_a_takeover_serves_the_copy_and_stations_report_what_it_lacks(network, floor, tmp_path):
    live, copy, book = (
        tmp_path / "copie de sûreté",
        tmp_path / "autre disque é",
        tmp_path / "repris" / "livre.db",
    )
    floor.exchange.close()
    served = network.run("serve", floor.path, "--standby", live)
    relay = network.relay(served)
    desk = network.desk(relay, A)
    desk.submit(buying(10), "copied")
    assert health(served)[1]["standby"] is True

    def copied():
        """The copy as it stands is set aside, as if the machine died before the next one."""
        shutil.rmtree(copy, ignore_errors=True)
        (tmp_path / "probe.db").unlink(missing_ok=True)
        with suppress(Refusal, OSError):
            shutil.copytree(live, copy)
            return standby.restore(str(copy), tmp_path / "probe.db").orders == 1

    until(copied)
    receipt = desk.submit(buying(20), "too-late")
    served.process.send_signal(signal.SIGKILL if sys.platform == "linux" else signal.SIGTERM)
    until(lambda: desk.trouble)
    successor = network.run("takeover", copy, book)
    assert successor.fingerprint == served.fingerprint
    relay.target = successor.address
    until(lambda: not desk.trouble)
    assert [(item.text, item.fate) for item in desk.doubtful()] == [(receipt.text, Fate.LOST)]
    desk.submit(buying(30))
    assert [order.quantity for order in desk.ask(Register())] == [30, 10]
    assert not audit_book(book).fault


@with_litestream
def test_a_takeover_needs_a_copy_and_replaces_no_book(station, floor, tmp_path):
    empty = tmp_path / "vide"
    empty.mkdir()
    for book, words in ((tmp_path / "new.db", "aucune copie"), (floor.path, "existe déjà")):
        done = station("takeover", empty, book, "--listen", "127.0.0.1:0")
        assert done.returncode == 2 and words in done.stderr
    assert not (tmp_path / "new.db").exists()
