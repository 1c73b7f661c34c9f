"""The statements for members and for the depository (dsx 8)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from station.exchange.desk import Desk
from station.exchange.overview import Letterhead, Stationery
from station.exchange.statistics import Bulletin, Statement
from station.exchange.trades import Trades
from station.market.numbers import count
from station.market.orders import Order
from station.market.terms import Side
from station.printing.bulletin import quote_line
from station.printing.order_papers import order_line
from station.printing.paper import TOTAL, Line, Paper, amount, member_name
from station.printing.trade_papers import trade_line


def member_statements(desk: Desk, day: date, member: str) -> Paper:
    head, view, market = desk.ask(Stationery(day)), desk.ask(Statement(day, member)), desk.ask(Bulletin(day))
    trades = [trade for trade in desk.ask(Trades(day)) if not trade.annulled]
    tables: dict[str, Sequence[Line]] = {
        "entered": [
            _order(head, replace(order, quantity=order.quantity + order.filled)) for order in view.entered
        ],
        "trades": [
            trade_line(head, trade, side) for trade in trades for side in Side if trade.party(side) == member
        ],
        "remaining": [_order(head, order) for order in view.remaining],
        "market": [quote_line(head, market, quote) for quote in market.quotes],
    }
    values = {
        "member": member_name(head, member),
        "code": member,
        "article": head.rules.article("papers.statements"),
    }
    return Paper("statements", f"statement/{day}/{member}", f"etats-de-seance-{member}", head, values, tables)


def depository_statement(desk: Desk, day: date) -> Paper:
    head = desk.ask(Stationery(day))
    trades = [trade for trade in desk.ask(Trades(day)) if not trade.annulled]
    titles, cash = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
    for trade in trades:
        for member, sign in ((trade.buyer, 1), (trade.seller, -1)):
            titles[member, trade.symbol] += sign * trade.quantity
            cash[member, trade.symbol] += sign * trade.amount

    def money(net: int) -> dict[str, str]:
        return {"pay": amount(head, net) * (net > 0), "collect": amount(head, -net) * (net < 0)}

    positions: list[Line] = []
    for member in sorted({member for member, _ in titles}):
        own = sorted(key for key in titles if key[0] == member)
        for key in (key for key in own if titles[key] or cash[key]):
            net = titles[key]
            positions.append(
                {
                    "member": member,
                    "symbol": key[1],
                    "receive": count(net) * (net > 0),
                    "deliver": count(-net) * (net < 0),
                    **money(cash[key]),
                }
            )
        positions.append(
            {"style": TOTAL, "member": member, "symbol": "Solde", **money(sum(cash[key] for key in own))}
        )
    lines = [
        trade_line(head, t, Side.BUY)
        | {"buyer": t.buyer, "seller": t.seller, "isin": head.securities[t.symbol].isin}
        for t in trades
    ]
    values = {
        "trades": count(len(trades)),
        "total": head.rules.money(sum(t.amount for t in trades)),
        "article": head.rules.article("papers.statements"),
    }
    return Paper(
        "depository",
        f"depository/{day}",
        "etat-depositaire",
        head,
        values,
        {"trades": lines, "positions": positions},
    )


def _order(head: Letterhead, order: Order) -> dict[str, str]:
    return order_line(head, order) | {
        "status": order.status.label,
        "comment": " · ".join(filter(None, (order.client, order.comment))),
    }
