"""The papers of a box session. Those that go by fax are set large and ruled."""

import re
from collections.abc import Sequence
from dataclasses import replace

from station.exchange.box.board import Board, DrawLine
from station.exchange.box.records import BoxNotice, Form, FormStatus, Report
from station.exchange.overview import Letterhead
from station.exchange.trades import as_seen_by
from station.market.box import FormLine, point
from station.market.explanation import headline
from station.market.numbers import count, figure, moment
from station.market.orders import Order
from station.market.securities import grid_of
from station.market.terms import Side
from station.paths import GUIDES
from station.printing.paper import HEADING, STRONG, TOTAL, Line, Paper, amount, cite, member_name
from station.printing.trade_papers import trade_line

FORM_ROWS = 15
_LETTERS = (
    "Anatole Berthe Célestin Désiré Eugène François Gaston Henri Irma Joseph Kléber Louis Marcel Nicolas "
    "Oscar Pierre Quintal Raoul Suzanne Thérèse Ursule Victor William Xavier Yvonne Zoé"
)
_DIGITS = "zéro un deux trois quatre cinq six sept huit neuf"
_SPOKEN = dict(
    zip(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-.,",
        f"{_LETTERS} {_DIGITS} tiret point virgule".split(),
        strict=True,
    )
)


def spelled(text: str) -> str:
    """`SAI (Suzanne Anatole Irma)`: a figure is read digit by digit, since `soixante-dix` and `soixante, dix` sound alike."""
    return f"{text} ({' '.join(_SPOKEN.get(c, c) for c in text.upper() if not c.isspace())})"


def box_notice(head: Letterhead, notice: BoxNotice) -> Paper:
    securities = []
    for security in (found for _, found in sorted(head.securities.items()) if found.listed):
        grid = grid_of(security, head.rules)
        low, high = (grid.show(price) if price else "" for price in (grid.low, grid.high))
        name = security.name + " (suspendue)" * security.suspended
        securities.append(
            {
                "symbol": security.symbol,
                "name": name,
                "reference": grid.show(grid.reference),
                "low": low,
                "high": high,
                "tick": figure(grid.tick),
            }
        )
    values = {
        "number": f" n° {notice.number}" * bool(notice.number),
        "declared": moment(notice.declared),
        "deadline": f"{notice.deadline:%H:%M}",
        "quotation": f"{notice.quotation:%H:%M}",
        "cause": notice.cause,
        "short_notice": notice.short_notice,
        "article": cite(point(head.rules, 2)),
    }
    current = head.session is not None and not head.session.closed
    return Paper(
        "box-notice",
        f"box-notice/{notice.day}/{notice.number}",
        "preavis-boite",
        head,
        values,
        {"securities": securities * current},
    )


def forms(
    head: Letterhead, references: Sequence[str], member: str = "", resting: Sequence[Order] = ()
) -> list[Paper]:
    """One page each. A member's resting orders fill them from the first."""
    head = replace(head, session=None)  # they serve on a day still unknown
    papers = []
    for position, reference in enumerate(references):
        orders = resting[position * FORM_ROWS : (position + 1) * FORM_ROWS]
        lines = [
            FormLine(o.symbol, o.side, o.quantity, o.limit, o.origin, o.number, o.client) for o in orders
        ]
        rows = [*_lines(lines), *({"line": str(n)} for n in range(len(lines) + 1, FORM_ROWS + 1))]
        values = {"reference": reference, "article": cite(point(head.rules, 3))}
        tables: dict[str, Sequence[Line]] = {
            "who": [{"member": member_name(head, member)}],
            "lines": rows,
            "totals": [{}],
        }
        papers.append(Paper("box-form", "", f"formulaire-{reference}", head, values, tables))
    return papers


def transmittal(head: Letterhead, branch: str, sent: Sequence[Form]) -> list[Paper]:
    """A cover page, then one page per form, so that a lost page is noticed."""
    live = [form for form in sent if form.status is not FormStatus.WITHDRAWN]
    values = {
        "branch": branch or "Site central",
        "forms": str(len(live)),
        "article": cite(point(head.rules, 3)),
    }
    cover = Paper(
        "box-cover", "", "bordereau-transmission", head, values, {"forms": [_summary(form) for form in sent]}
    )
    pages = [
        Paper(
            "box-transmittal",
            "",
            f"transmission-{form.reference}",
            head,
            values | _summary(form) | {"rank": str(rank)},
            {"lines": _lines(form.lines)},
        )
        for rank, form in enumerate(live, 1)
    ]
    return [cover, *pages]


def form_script(head: Letterhead, branch: str, sent: Sequence[Form]) -> Paper:
    live = [form for form in sent if form.status is not FormStatus.WITHDRAWN]
    rows: list[Line] = [{"say": f"Ici l’antenne {branch}. J’ai {spelled(str(len(live)))} formulaire(s)."}]
    for form in live:
        summary = _summary(form)
        rows.append({"style": HEADING, "text": f"Formulaire {form.reference}"})
        rows.append(
            {
                "say": f"Numéro {spelled(form.reference)}, membre {spelled(form.member)}, reçu à {summary['received']}, signé par {form.signer}."
            }
        )
        for number, line in enumerate(form.lines, 1):
            price = f"à {spelled(figure(line.limit))}" if line.limit else "au mieux"
            again = f", représente l’ordre {spelled(str(line.presents))}" * bool(line.presents)
            said = f"{spelled(line.symbol)}, {line.side.label.upper()}, {spelled(count(line.quantity))} titres, {price}"
            rows.append({"say": f"Ligne {number} : {said}, {line.origin.label.lower()}{again}."})
        rows.append(
            {
                "style": STRONG,
                "say": f"{len(form.lines)} ligne(s), total {spelled(summary['total'])}. Code de contrôle {spelled(form.code)}.",
            }
        )
    rows += [
        {"say": f"Le formulaire {spelled(f.reference)} de {f.member} est retiré."}
        for f in sent
        if f not in live
    ]
    values = {
        "subject": f"formulaires de l’antenne {branch}",
        "advice": "Le site central tape pendant la dictée. Sa station refuse le code de contrôle si un seul chiffre diffère : relisez alors ce formulaire.",
    }
    return Paper("box-script", "", "script-formulaires", head, values, {"script": rows})


def acknowledgement(head: Letterhead, report: Report) -> Paper:
    values = {"branch": report.branch or "Site central", "article": cite(point(head.rules, 4))}
    return Paper(
        "box-acknowledgement",
        "",
        f"accuse-{values['branch']}",
        head,
        values,
        {"forms": [_summary(form) for form in report.forms]},
    )


def member_reports(head: Letterhead, report: Report) -> list[Paper]:
    """One per member of the branch, whether it traded or not."""
    papers = []
    for code in sorted(
        code for code, member in head.members.items() if member.branch == report.branch and member.active
    ):
        own = [(as_seen_by(t, [code]), side) for t in report.trades for side in Side if t.party(side) == code]
        lines: list[Line] = [trade_line(head, trade, side) for trade, side in own]
        for side in (side for side in Side if any(taken is side for _, taken in own)):
            trades = [trade for trade, taken in own if taken is side]
            totals = {
                "quantity": count(sum(t.quantity for t in trades)),
                "amount": amount(head, sum(t.amount for t in trades)),
            }
            lines.append({"style": TOTAL, "number": "Total", "side": side.label.upper(), **totals})
        values = {
            "member": member_name(head, code),
            "code": code,
            "branch": report.branch,
            "remarks": "\n".join(_left_out(report, code)),
            "article": cite(point(head.rules, 9)),
        }
        tables: dict[str, Sequence[Line]] = {"prices": _prices(head, report), "trades": lines}
        papers.append(
            Paper(
                "box-report", f"box-report/{report.day}/{code}", f"rapport-boite-{code}", head, values, tables
            )
        )
    return papers


def report_script(head: Letterhead, report: Report) -> Paper:
    rows: list[Line] = [{"style": HEADING, "text": "Cours"}]
    for price in _prices(head, report):
        quoted = (
            f", cours {spelled(price['price'])}, volume {spelled(price['volume'])}" if price["price"] else ""
        )
        rows.append({"say": f"{spelled(price['symbol'])} : {price['result'].lower()}{quoted}."})
    for code in sorted(
        code for code, member in head.members.items() if member.branch == report.branch and member.active
    ):
        own = [(trade, side) for trade in report.trades for side in Side if trade.party(side) == code]
        rows.append({"style": HEADING, "text": f"Membre {spelled(code)}"})
        for trade, side in own:
            said = f"{side.label.upper()}, {spelled(count(trade.quantity))} {trade.symbol} à {spelled(figure(trade.price))}"
            rows.append(
                {
                    "say": f"Transaction {trade.number}, formulaire {trade.leg(side).form} : {said}, contre {trade.party(side.opposite)}."
                }
            )
        rows += [{"say": remark} for remark in _left_out(report, code)]
        rows.append(
            {
                "style": STRONG,
                "say": f"{len(own)} transaction(s), total {spelled(count(sum(t.quantity for t, _ in own)))} titres.",
            }
        )
    values = {
        "subject": f"résultats pour l’antenne {report.branch or 'du site central'}",
        "advice": "Faites relire à l’antenne le nombre de transactions et le total de chaque membre.",
    }
    return Paper("box-script", "", f"script-resultats-{report.branch}", head, values, {"script": rows})


def draw_sheet(head: Letterhead, board: Board, lines: Sequence[DrawLine]) -> Paper:
    forms_by_id = {form.id: form for form in board.forms}
    rows = []
    for line in lines:
        order = line.order
        (cells,) = _lines([forms_by_id[order.form].lines[order.line - 1]])
        rows.append({**cells, "name": line.name, "ticket": line.ticket[:10], "filled": count(order.filled)})
    return Paper(
        "box-draw", "", "tirage-et-allocation", head, {"article": cite(point(head.rules, 8))}, {"lines": rows}
    )


def checklist(head: Letterhead) -> Paper:
    """The manual's page, so that the two cannot differ."""
    rows: list[Line] = []
    for paragraph in re.split(r"\n(?=#|[0-9]+\. )", (GUIDES / "boite.md").read_text(encoding="utf-8")):
        text = " ".join(paragraph.replace("**", "").replace("`", "").split())
        if text.startswith("## "):
            rows.append({"style": HEADING, "text": text[3:]})
        elif step := re.match(r"([0-9]+)\. (.*)", text):
            rows.append({"done": "☐", "number": step[1], "step": step[2]})
    return Paper(
        "box-checklist", "", "aide-memoire-boite", replace(head, session=None), tables={"steps": rows}
    )


def _left_out(report: Report, member: str) -> list[str]:
    """What the member handed in and that took no part."""
    own = [form for form in report.forms if form.member == member]
    live = [form for form in own if form.status is not FormStatus.WITHDRAWN]
    standing = {form.reference for form in live}
    return [f"Formulaire {form.reference}, {remark}" for form in live for remark in form.remarks] + [
        f"Formulaire {form.reference} retiré : {form.reason}"
        for form in own
        if form.reference not in standing
    ]


def _lines(lines: Sequence[FormLine]) -> list[dict[str, str]]:
    return [
        {
            "line": str(number),
            "symbol": line.symbol,
            "side": line.side.label.upper(),
            "quantity": count(line.quantity),
            "limit": figure(line.limit) if line.limit else "Au mieux",
            "origin": line.origin.label,
            "presents": str(line.presents or ""),
            "client": line.client,
        }
        for number, line in enumerate(lines, 1)
    ]


def _summary(form: Form) -> dict[str, str]:
    return {
        "reference": form.reference,
        "member": form.member,
        "received": f"{form.received:%H:%M}",
        "signer": form.signer,
        "lines": str(len(form.lines)),
        "total": count(sum(line.quantity for line in form.lines)),
        "code": form.code,
        "status": " ; ".join(filter(None, [form.status.label, form.reason, *form.remarks])),
    }


def _prices(head: Letterhead, report: Report) -> list[dict[str, str]]:
    return [
        {
            "symbol": record.symbol,
            "result": headline(record.outcome, record.grid, head.rules),
            "reference": record.grid.show(record.grid.reference),
            "price": record.grid.show(record.outcome.price) if record.outcome.price else "",
            "volume": count(record.outcome.volume) if record.outcome.price else "",
            "next_reference": record.grid.show(record.outcome.next_reference),
        }
        for record in report.fixings
    ]
