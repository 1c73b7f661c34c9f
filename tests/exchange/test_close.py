from contextlib import closing
from datetime import date

from station.exchange.audit import audit_book
from station.exchange.backups import KEPT, backup_folder, backups_of
from station.exchange.exchange import Exchange
from station.exchange.fixings import Fixings
from station.exchange.market_views import Quotes
from station.exchange.orders import Register
from station.exchange.overview import Overview
from station.exchange.sessions import Sessions
from station.exchange.sheets import OneSheet, Sheets
from station.exchange.slips import OneSlip, Slips
from station.market.terms import Validity
from tests.support import equity


def test_at_the_close_orders_lapse_or_carry_over_and_references_move(new_floor):
    floor = new_floor("sgbv", [equity("AAA"), equity("BBB", 450)]).open()
    carried = floor.buy(150, 1030, validity=Validity.REVOCATION)
    floor.sell(100, 1030)
    floor.buy(10, 440, symbol="BBB")
    floor.fix()
    assert floor.thresholds() == (950, 1000, 1050)
    floor.close()
    assert floor.resting() == {carried: 50}
    assert (floor.thresholds("AAA"), floor.thresholds("BBB")) == ((979, 1030, 1081), (428, 450, 472))


def test_the_close_leaves_a_backup_that_verifies_and_opens(floor):
    floor.cross()
    floor.close()
    (backup,) = backups_of(floor.path)
    audit = audit_book(backup)
    assert (audit.fault, audit.orders, audit.trades, audit.head) == ("", 2, 1, floor.head)
    with closing(Exchange.open(backup, floor.clock)) as restored:
        assert restored.ask("officiel", Overview()) == floor.standing


def test_a_failed_backup_is_reported_and_the_close_stands(floor):
    backup_folder(floor.path).write_text("a file where the folder should be")
    assert backup_folder(floor.path).name in floor.close().warning
    floor.restart()
    assert floor.standing.session.closed


def test_only_the_latest_backups_are_kept(new_floor):
    floor = new_floor("dsx")
    for _ in range(KEPT + 1):
        floor.open().close()
    backups = backups_of(floor.path)
    assert (len(backups), audit_book(backups[0]).head) == (KEPT, floor.head)
    assert "2026-06-03" in backups[-1].name


def test_a_past_session_reads_the_same_after_later_ones(floor):
    floor.cross(100, 1010)
    floor.close()
    queries = [
        OneSheet(1),
        OneSlip(1),
        *(query(floor.day) for query in (Register, Sheets, Slips, Fixings, Quotes)),
    ]
    then = [floor.official.ask(query) for query in queries]
    floor.open().cross(50, 1040)
    floor.close()
    floor.restart()
    assert all(then)
    assert [floor.official.ask(query) for query in queries] == then
    assert [session.day for session in floor.official.ask(Sessions())] == [date(2026, 6, 4), date(2026, 6, 2)]


def test_a_failed_backup_does_not_say_that_nothing_was_recorded(floor):
    backup_folder(floor.path).write_text("a file where the folder should be")
    assert "Rien n’a été enregistré" not in floor.close().warning
