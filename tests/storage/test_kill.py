"""After a kill in any phase, the station reopens where it was."""

import json
import os
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest

from station.exchange.audit import audit_book
from station.exchange.desk import LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.orders import Register
from station.exchange.records import Member
from station.exchange.trades import Trades
from station.rehearsal.cast import Cast, users_for
from station.rehearsal.clock import SimulatedClock
from tests.support import ROOT, START, STATION

ORDER = {"do": "order", "symbol": "AAA", "quantity": 100, "limit": "1000"}
DAY = [
    {
        "do": "setup",
        "rules": "sgbv",
        "members": ["A", "B"],
        "securities": [{"symbol": "AAA", "reference": "1000"}],
        "holidays": [],
    },
    {"do": "open", "date": "2026-06-02"},
    ORDER | {"id": "a", "member": "A", "side": "buy"},
    ORDER | {"id": "b", "member": "B", "side": "sell"},
    {"do": "fix"},
    {"do": "block", "symbol": "AAA", "buyer": "A", "seller": "B", "quantity": 5000, "price": "1000"},
    {"do": "close"},
]
# A scenario never pauses in the two validation phases, so this station is led there by hand.
STATION_IN_PHASE = """
import sys
from pathlib import Path
from station.rehearsal.scenario import read_steps
from station.rehearsal.steps import Rehearsal

rehearsal = Rehearsal(Path(sys.argv[1]))
for _, step in read_steps(Path(sys.argv[2])):
    rehearsal.play(step)
for _ in range(int(sys.argv[3])):
    rehearsal.cast.next_phase()
print("ready", flush=True)
sys.stdin.read()
"""


@contextmanager
def killed(*command):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(list(map(str, command)), cwd=ROOT, text=True, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def reopened(book):
    clock = SimulatedClock(START)
    with closing(Exchange.open(book, clock)) as exchange:
        yield Cast(
            lambda: LocalDesk(exchange, "test"), users_for([Member("A", "A"), Member("B", "B")]), clock
        )


def scenario(folder, steps):
    (folder / "day.jsonl").write_text("\n".join(map(json.dumps, steps)))
    return folder / "day.jsonl"


def trades(cast):
    return len(cast.official.ask(Trades(cast.standing().day)))


@pytest.mark.skipif(os.name != "posix", reason="reads its scenario from /dev/stdin")
@pytest.mark.parametrize(
    ("steps", "phase", "traded", "by_the_close"),
    [
        (4, "Accumulation des ordres", 0, 1),
        (5, "Traitement des ordres", 1, 1),
        (6, "Enregistrement des blocs", 2, 2),
        (7, None, 2, 2),
    ],
)
def test_a_killed_rehearsal_reopens_after_its_last_answer(tmp_path, steps, phase, traded, by_the_close):
    book = tmp_path / "book.db"
    with killed(*STATION, "rehearse", "/dev/stdin", "--book", book) as process:
        for step in DAY[:steps]:
            print(json.dumps(step), file=process.stdin, flush=True)
            assert json.loads(process.stdout.readline())["ok"]
    with reopened(book) as cast:
        found = cast.standing().phase
        assert (found and found.name, trades(cast)) == (phase, traded)
        if found:
            cast.close()
    audit = audit_book(book)
    assert (audit.fault, audit.orders, audit.trades) == ("", 2, by_the_close)


@pytest.mark.parametrize(
    ("phase", "sheets", "fixing_due", "slips"),
    [(1, ("A", "B"), False, ()), (2, (), True, ()), (4, (), False, ("A", "B"))],
)
def test_a_killed_station_still_awaits_the_same_papers(tmp_path, phase, sheets, fixing_due, slips):
    book = tmp_path / "book.db"
    with killed(sys.executable, "-c", STATION_IN_PHASE, book, scenario(tmp_path, DAY[:4]), phase) as process:
        assert process.stdout.readline() == "ready\n"
    with reopened(book) as cast:
        found = cast.standing()
        assert (found.session.phase, found.sheets_missing, found.fixing_due, found.slips_pending) == (
            phase,
            sheets,
            fixing_due,
            slips,
        )
        cast.close()
        assert trades(cast) == 1


def test_a_kill_in_mid_stream_loses_no_acknowledged_order(tmp_path):
    orders = [ORDER | {"id": str(n), "member": "A", "side": "buy"} for n in range(5000)]
    book = tmp_path / "book.db"
    with killed(*STATION, "rehearse", scenario(tmp_path, DAY[:2] + orders), "--book", book) as process:
        answers = [process.stdout.readline() for _ in range(50)]
        process.kill()
        acknowledged = "".join([*answers, *process.stdout]).count('"number"')
    assert audit_book(book).fault == ""
    with reopened(book) as cast:
        numbers = sorted(order.number for order in cast.official.ask(Register()))
    assert 48 <= acknowledged <= len(numbers) <= acknowledged + 1
    assert numbers == list(range(1, len(numbers) + 1))
