"""The acceptance notice and the order-validation sheet."""

from collections.abc import Sequence

from station.exchange.desk import Desk
from station.exchange.orders import OneOrder
from station.exchange.overview import Letterhead, Stationery
from station.exchange.records import SheetStatus
from station.exchange.sheets import OneSheet, sheet_paper
from station.market.numbers import count, day, moment
from station.market.orders import Order, OrderStatus
from station.market.securities import grid_of
from station.market.terms import Condition, Side
from station.printing.paper import TOTAL, Line, Paper, cite, member_name


def acceptance_notice(desk: Desk, order_id: int) -> Paper:
    order = desk.ask(OneOrder(order_id))
    head = desk.ask(Stationery(order.session))
    values = {
        **order_line(head, order),
        "member": member_name(head, order.member),
        "name": head.securities[order.symbol].name,
        "quantity": count(order.quantity + order.filled),
        "filled": count(order.filled) if order.filled else "",
        "status": order.status.label,
        "article": cite(head.rules.articles.acceptance),
    }
    stamps = () if order.status is OrderStatus.OPEN else (order.status.label.upper(),)
    name = f"avis-acceptation-{order.symbol}-{order.number}"
    return Paper("acceptance", f"order/{order.id}/{order.changed}", name, head, values, stamps=stamps)


def validation_sheet(desk: Desk, number: int) -> Paper:
    view = desk.ask(OneSheet(number))
    sheet = view.sheet
    head = desk.ask(Stationery(sheet.day))
    approver = head.names.get(sheet.approved_by, sheet.approved_by)
    values = {
        "number": str(number),
        "member": member_name(head, sheet.member),
        "code": sheet.member,
        "issued": moment(sheet.issued),
        "orders": count(len(view.orders)),
        "approval": f"{approver}, le {moment(sheet.approved)}" if sheet.approved else "",
        "article": cite(head.rules.article("papers.sheets_required")),
    }
    lines = [*(order_line(head, order) for order in view.orders), *side_totals(view.orders)]
    stamps = ("ANNULÉE",) if sheet.status is SheetStatus.VOID else ()
    name = f"feuille-validation-{number}-{sheet.member}"
    return Paper(
        "validation-sheet", sheet_paper(number), name, head, values, {"orders": lines}, stamps=stamps
    )


def order_line(head: Letterhead, order: Order) -> dict[str, str]:
    security = head.securities[order.symbol]
    unpriced = "Meill. limite" if order.best_limit else "Au mieux"
    limit = (
        unpriced
        if order.limit is None
        else grid_of(security, head.rules).show(order.limit) + " %" * security.in_per_cent
    )
    condition = f"Min. {count(order.minimum)}" if order.minimum else order.condition.label
    return {
        "number": str(order.number),
        "stamped": moment(order.stamped),
        "symbol": order.symbol,
        "side": order.side.label.upper(),
        "quantity": count(order.quantity),
        "limit": limit,
        "condition": "" if order.condition is Condition.NONE else condition,
        "origin": order.origin.label,
        "validity": order.validity.label,
        "expires": day(order.expires),
        "client": order.client,
        "comment": order.comment,
    }


def side_totals(orders: Sequence[Order]) -> list[Line]:
    by_side = {side: [order.quantity for order in orders if order.side is side] for side in Side}
    return [
        {
            "style": TOTAL,
            "stamped": f"Total : {count(len(titles))} ordre(s)",
            "side": side.label.upper(),
            "quantity": count(sum(titles)),
        }
        for side, titles in by_side.items()
    ]
