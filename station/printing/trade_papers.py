"""The transaction slip (bordereau)."""

from collections.abc import Sequence

from station.exchange.desk import Desk
from station.exchange.overview import Letterhead, Stationery
from station.exchange.records import SlipStatus, Trade
from station.exchange.slips import OneSlip
from station.market.numbers import count, day, figure, moment
from station.market.securities import grid_of
from station.market.terms import Side
from station.printing.paper import TOTAL, Line, Paper, amount, cite, member_name


def slip(desk: Desk, number: int) -> Paper:
    view = desk.ask(OneSlip(number))
    record = view.slip
    head = desk.ask(Stationery(record.day))
    trades = {side: [trade for trade in view.trades if trade.party(side) == record.member] for side in Side}
    bought, sold = (sum(trade.amount for trade in trades[side]) for side in Side)
    decider = head.names.get(record.decided_by, record.decided_by)
    values = {
        "number": str(number),
        "member": member_name(head, record.member),
        "code": record.member,
        "issued": moment(record.issued),
        "bought": head.rules.money(bought),
        "sold": head.rules.money(sold),
        "direction": "Solde net à payer" if bought > sold else "Solde net à recevoir",
        "net": head.rules.money(abs(bought - sold)),
        "status": record.status.label
        + (f" : {decider}, le {moment(record.decided)}" if record.decided else ""),
        "annulled": ", ".join(map(str, view.annulled)),
        "dispute": record.dispute,
        "ruling": record.ruling,
        "article": cite(head.rules.article("papers.slips_required")),
    }
    coupons = any(trade.accrued for trade in view.trades)
    tables = {side.value: trade_table(head, trades[side], side, coupons) for side in Side}
    stamps = ("REMPLACÉ",) if record.status is SlipStatus.VOID else ()
    return Paper(
        "slip", f"slip/{number}", f"bordereau-{number}-{record.member}", head, values, tables, stamps=stamps
    )


def trade_table(head: Letterhead, trades: Sequence[Trade], side: Side, coupons: bool) -> list[Line]:
    """One side's lines and their total. With `coupons` anywhere on the slip, both sides have their columns."""
    lines: list[Line] = [trade_line(head, trade, side, coupons) for trade in trades]
    total = {
        "style": TOTAL,
        "client": "Total des achats" if side is Side.BUY else "Total des ventes",
        "accrued": "—" * coupons,
        "quantity": count(sum(trade.quantity for trade in trades)),
        "clean": amount(head, sum(trade.clean for trade in trades)) * coupons,
        "amount": amount(head, sum(trade.amount for trade in trades)),
    }
    return [*lines, total] if lines else []


def trade_line(head: Letterhead, trade: Trade, side: Side, coupons: bool = True) -> dict[str, str]:
    leg, security = trade.leg(side), head.securities[trade.symbol]
    return {
        "number": str(trade.number),
        "at": f"{trade.at:%H:%M:%S}",
        "kind": trade.kind.label,
        "symbol": trade.symbol,
        "side": side.label.upper(),
        "order": str(leg.number) if leg.order else "",
        "form": leg.form,
        "origin": leg.origin.label,
        "client": " · ".join(filter(None, (leg.client, leg.comment))),
        "counterparty": trade.party(side.opposite),
        "quantity": count(trade.quantity),
        "left": count(leg.left) if leg.left else "",
        "price": grid_of(security, head.rules).show(trade.price) + " %" * security.in_per_cent,
        "clean": amount(head, trade.clean) * coupons,
        "accrued": figure(trade.accrued, 2) if trade.accrued else "",
        "amount": amount(head, trade.amount),
        "settles": day(trade.settles),
    }
