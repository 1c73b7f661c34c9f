"""What the window shows when a printer, a book or the program itself fails."""

import logging
import sys

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtPrintSupport import QPrinter

from station.exchange.audit import audit_book
from station.exchange.backups import backups_of
from station.exchange.overview import Copies
from station.exchange.sheets import sheet_paper
from station.market.terms import Activity
from station.ui import launch, printer
from tests.faults.books import in_second_session
from tests.ui.screen import pdf_pages


@pytest.fixture
def preview_with(floor, sit_at, monkeypatch):
    """A's order sheet in the preview, with these printers on offer."""

    def show(*printers):
        monkeypatch.setattr(printer, "printer_names", lambda: list(printers))
        floor.cross()
        floor.go_to(Activity.SHEETS)
        screen = sit_at(floor, "negociateur-1")
        screen.go_to("sheets")
        screen.press("1. Imprimer")
        return screen

    return show


def copies(floor):
    return tuple(floor.official.ask(Copies((sheet_paper(1),))))


def print_to_file(monkeypatch, path):
    def send(pdf, name, title):
        device = QPrinter()
        device.setOutputFileName(str(path))
        printer.paint_pages(pdf, device)

    monkeypatch.setattr(printer, "send_to_printer", send)


def test_with_no_printer_the_paper_can_still_be_saved(floor, preview_with):
    screen = preview_with()
    assert (screen.value("printer"), screen.button("Imprimer").isEnabled()) == ("Aucune imprimante", False)
    assert copies(floor) == (0,)
    screen.save_pdf()
    assert copies(floor) == (1,)


def test_a_printer_that_has_gone_is_named_and_the_paper_is_not_marked(floor, preview_with):
    screen = preview_with("Débranchée")
    screen.press("Imprimer")
    assert "L’imprimante « Débranchée » ne répond pas" in screen.text
    assert copies(floor) == (0,)
    assert "DUPLICATA" not in screen.save_pdf()


def test_a_job_that_fails_is_not_marked_and_can_be_sent_again(floor, preview_with, monkeypatch, tmp_path):
    screen, output = preview_with("Bureau"), tmp_path / "spool" / "job.pdf"
    print_to_file(monkeypatch, output)
    screen.press("Imprimer")
    assert "ne répond pas" in screen.text
    assert copies(floor) == (0,)
    output.parent.mkdir()
    screen.press("Imprimer")
    assert (copies(floor), len(pdf_pages(output))) == ((1,), 1)


@pytest.fixture
def log(station_home, monkeypatch):
    """The log and the last net, as a launch sets them."""
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    handler = launch.catch_unexpected()
    yield station_home / "station.log"
    logging.getLogger().removeHandler(handler)
    handler.close()


def fail(*_):
    raise ZeroDivisionError("a detail for the log")


@pytest.mark.qt_no_exception_capture
def test_an_error_in_a_slot_is_shown_once_and_logged(floor, sit_at, log, qtbot):
    screen = sit_at(floor, "officiel")
    screen.window.activateWindow()
    qtbot.waitUntil(screen.window.isActiveWindow)
    for _ in range(2):
        QTimer.singleShot(0, fail)
        screen.settle()
    assert "Erreur inattendue (ZeroDivisionError)" in screen.text
    assert "a detail" not in screen.text
    assert log.read_text(encoding="utf-8").count("ZeroDivisionError: a detail for the log") == 2
    screen.press("Fermer")
    assert screen.top is screen.window and screen.window.isVisible()


def test_an_error_in_a_job_is_shown_and_logged_and_the_next_job_runs(floor, sit_at, log):
    screen = sit_at(floor, "officiel")
    screen.window.client.run(screen.window, fail, pytest.fail)
    screen.settle()
    assert "Erreur inattendue (ZeroDivisionError)" in screen.status
    assert "ZeroDivisionError: a detail for the log" in log.read_text(encoding="utf-8")
    screen.next_phase()
    assert (floor.standing.session.phase, screen.window.isVisible()) == (1, True)


def test_opening_a_damaged_book_offers_its_last_sound_backup(application, watch, qtbot, tmp_path):
    floor = in_second_session(tmp_path / "book.db")
    floor.exchange.close()
    floor.path.write_bytes(floor.path.read_bytes()[:20_000])
    (backup,) = backups_of(floor.path)
    application.open_book(floor.path)
    qtbot.waitUntil(lambda: not application.worker.busy, timeout=60_000)
    screen = watch(application.wizard)
    assert "ce livre est endommagé" in screen.text and backup.name in screen.text
    screen.button("Restaurer cette sauvegarde").click()
    qtbot.waitUntil(lambda: bool(application.windows), timeout=60_000)
    assert "Livre restauré" in watch(application.windows[0]).text
    assert audit_book(floor.path) == audit_book(backup)
