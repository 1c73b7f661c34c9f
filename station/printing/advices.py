"""The papers of one trade: the transaction notice (brvm 2440) and the client's avis d'opéré (brvm 2441)."""

from datetime import datetime

from station.exchange.overview import Letterhead
from station.exchange.records import Fees, Trade, TradeKind
from station.market.numbers import moment, percent, rate_of
from station.market.terms import Side
from station.printing.paper import TOTAL, Line, Paper, amount, cite, member_name
from station.printing.trade_papers import trade_line


def transaction_notice(head: Letterhead, trade: Trade, side: Side) -> Paper:
    values = _values(head, trade, side) | {
        "buy_stamp": _stamp(trade.buying.stamped),
        "sell_stamp": _stamp(trade.selling.stamped),
    }
    return _paper("transaction-notice", "avis-de-transaction", head, trade, side, values, [])


def client_advice(head: Letterhead, trade: Trade, side: Side) -> Paper:
    """It applies the member's tariff as it stood when first printed. A counterpart is at a net price (brvm 2612)."""
    counterpart, decimals, leg = (
        trade.kind is TradeKind.COUNTERPART,
        head.rules.venue.decimals,
        trade.leg(side),
    )
    tariff = head.charged.get(_key("advice", trade, side), head.members[trade.party(side)].fees)
    fees = Fees() if counterpart else tariff
    brokerage = max(rate_of(trade.amount, fees.brokerage, decimals), fees.minimum)
    other = rate_of(trade.amount, fees.other, decimals)
    tax = rate_of(brokerage + other, fees.tax, decimals)
    net = trade.amount + (brokerage + other + tax) * (1 if side is Side.BUY else -1)
    items = [
        ("Montant pied de coupon", trade.clean * bool(trade.accrued)),
        ("Coupon couru", trade.amount - trade.clean),
        ("Montant brut", trade.amount),
        (
            f"Courtage ({percent(fees.brokerage)}"
            + f", au moins {amount(head, fees.minimum)}" * bool(fees.minimum)
            + ")",
            brokerage,
        ),
        (f"Autres frais ({percent(fees.other)})", other),
        (f"Taxe sur les frais ({percent(fees.tax)})", tax),
    ]
    costs: list[Line] = [{"item": item, "amount": amount(head, value)} for item, value in items if value]
    costs.append(
        {
            "style": TOTAL,
            "item": f"Montant net à {'payer' if side is Side.BUY else 'recevoir'}",
            "amount": amount(head, net),
        }
    )
    values = _values(head, trade, side) | {
        "client": leg.client,
        "stamp": _stamp(leg.stamped),
        "received": _stamp(leg.received),
        "counterpart": "oui" * counterpart,
    }
    return _paper("advice", "avis-d-opere", head, trade, side, values, costs)


def _stamp(when: datetime | None) -> str:
    return moment(when) if when else ""


def _values(head: Letterhead, trade: Trade, side: Side) -> dict[str, str]:
    return trade_line(head, trade, side) | {
        "member": member_name(head, trade.party(side)),
        "code": trade.party(side),
        "name": head.securities[trade.symbol].name,
        "gross": head.rules.money(trade.amount),
        "article": cite(head.rules.article("papers.advices")),
    }


def _key(report: str, trade: Trade, side: Side) -> str:
    return f"advice/{trade.number}/{report}/{side}/{trade.party(side)}"


def _paper(
    report: str,
    name: str,
    head: Letterhead,
    trade: Trade,
    side: Side,
    values: dict[str, str],
    costs: list[Line],
) -> Paper:
    return Paper(
        report,
        _key(report, trade, side),
        f"{name}-{trade.number}-{side.label.lower()}",
        head,
        values,
        {"costs": costs},
        stamps=("ANNULÉE",) * bool(trade.annulled),
    )
