"""Sheets and slips, from the book to a PDF."""

import re
from io import BytesIO

from reportlab.lib.pagesizes import A4, landscape
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Table

from station.exchange.sheets import Sheets
from station.exchange.slips import Slips
from station.market.terms import Activity
from station.printing.layout import render
from station.printing.order_papers import validation_sheet
from station.printing.trade_papers import slip
from tests.benchmarks.disk import import_register
from tests.benchmarks.measuring import LEVELS, SECURITY, report, spaced, timed, typical, write_register
from tests.support import Floor

LINES = 30_000


def run(folder):
    floor = Floor(folder / "papers.db", securities=[SECURITY]).open()
    import_register(floor.branch, write_register(folder / "orders.csv", 2 * LINES, LEVELS[0]))
    floor.fix()
    floor.go_to(Activity.SLIPS)
    desk, bare = floor.member("A"), 100 / typical(lambda: bare_tables(100), 3)
    for title, make, listing in (("Validation sheet", validation_sheet, Sheets), ("Slip", slip, Slips)):
        measure(title, desk, make, desk.ask(listing(floor.day))[0].number, bare)
    floor.exchange.close()


def measure(title, desk, make, number, bare):
    made = []
    seconds = timed(lambda: made.extend([paper := make(desk, number), render([paper])]))
    lines, pages = sum(map(len, made[0].tables.values())), len(re.findall(rb"/Type /Page\b", made[1]))
    report(
        f"{title} of {spaced(lines)} lines ({spaced(pages)} pages)",
        f"{pages / seconds:.0f} pages a second",
        "100",
        f"{bare:.0f} for bare reportlab tables",
    )


def bare_tables(pages):
    canvas = Canvas(BytesIO(), pagesize=landscape(A4))
    for page in range(pages):
        table = Table([[f"{page} {line} {column}" for column in range(10)] for line in range(30)])
        table.wrapOn(canvas, *landscape(A4))
        table.drawOn(canvas, 20, 20)
        canvas.showPage()
    canvas.save()
