"""Every paper of one session that a user may see."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from itertools import groupby
from pathlib import Path

from station.exchange.box.board import BoxBoard, Draw
from station.exchange.box.transfer import Reports
from station.exchange.desk import Desk
from station.exchange.fixings import Fixings
from station.exchange.messages import Notices
from station.exchange.overview import Letterhead, Stationery
from station.exchange.records import Role
from station.exchange.requests import OVERSEERS
from station.exchange.sheets import Sheets
from station.exchange.slips import Slips
from station.files.text import write_whole
from station.printing import (
    box_papers,
    bulletin,
    fixing_papers,
    notice_papers,
    order_papers,
    statements,
    trade_papers,
)
from station.printing.layout import render
from station.printing.paper import Paper
from station.wording import tr


@dataclass(frozen=True)
class Shelved:
    """A paper's line in the list; `make` fetches its content only when it is wanted."""

    title: str
    subject: str
    status: str
    make: Callable[[], Paper]


def session_papers(desk: Desk, day: date) -> list[Shelved]:
    head = desk.ask(Stationery(day))
    shelf = [
        Shelved(
            tr("Bordereau n° {n}", n=s.number),
            s.member,
            tr(s.status.label),
            partial(trade_papers.slip, desk, s.number),
        )
        for s in desk.ask(Slips(day))
    ]
    for sheet in desk.ask(Sheets(day)):
        title = tr("Feuille de validation n° {n}", n=sheet.number)
        shelf.append(
            Shelved(
                title,
                sheet.member,
                tr(sheet.status.label),
                partial(order_papers.validation_sheet, desk, sheet.number),
            )
        )
    for number, group in groupby(desk.ask(Fixings(day)), lambda record: record.round):
        records = list(group)
        shelf.append(
            Shelved(
                tr("Résultats du fixing n° {n}", n=number),
                "",
                "",
                partial(fixing_papers.results, head, records),
            )
        )
        title = tr("Feuille de marché, fixing n° {n}", n=number)
        shelf += [
            Shelved(
                title,
                record.symbol,
                tr(record.outcome.status.label),
                partial(fixing_papers.market_sheet, head, record),
            )
            for record in records
            if record.sheet
        ]
    shelf += [
        Shelved(
            tr("Avis n° {n}", n=message.number),
            message.member,
            "",
            partial(notice_papers.notice, head, message),
        )
        for message in desk.ask(Notices(day))
    ]
    if head.session and head.session.closed:
        shelf = [*_closing_papers(desk, head, day), *shelf]
    return shelf + (_box_papers(desk, head, day) if head.session and head.session.box else [])


def _closing_papers(desk: Desk, head: Letterhead, day: date) -> list[Shelved]:
    shelf = [Shelved(tr("Bulletin officiel de la cote"), "", "", partial(bulletin.bulletin, desk, day))]
    if head.rules.papers.statements:
        shelf += [
            Shelved(tr("États de séance"), code, "", partial(statements.member_statements, desk, day, code))
            for code in head.members
        ]
        if head.role in OVERSEERS:
            shelf.append(
                Shelved(
                    tr("État du dépositaire central"),
                    "",
                    "",
                    partial(statements.depository_statement, desk, day),
                )
            )
    return shelf


def _box_papers(desk: Desk, head: Letterhead, day: date) -> list[Shelved]:
    board, role = desk.ask(BoxBoard(day)), head.role
    shelf = (
        [
            Shelved(
                tr("Préavis de cotation par boîte"),
                "",
                "",
                partial(box_papers.box_notice, head, board.notice),
            )
        ]
        if board.notice
        else []
    )
    if role in OVERSEERS:
        shelf.append(
            Shelved(
                tr("Tirage et allocation"),
                "",
                "",
                lambda: box_papers.draw_sheet(head, board, desk.ask(Draw(day))),
            )
        )
    for report in desk.ask(Reports(day)) if role is not Role.NEGOTIATOR else ():
        for paper in box_papers.member_reports(head, report) if report.fixings else ():
            shelf.append(
                Shelved(
                    tr("Rapport de cotation par boîte"), paper.values["code"], "", partial(replace, paper)
                )
            )
    return shelf


def write_session_papers(desk: Desk, day: date, folder: Path) -> None:
    for shelved in session_papers(desk, day):
        paper = shelved.make()
        write_whole(folder / f"{day}-{paper.file_name}", render([paper]))
