"""The Bulletin Officiel de la Cote, and one security's history."""

from collections.abc import Sequence
from datetime import date

from station.exchange.desk import Desk
from station.exchange.messages import Notices
from station.exchange.overview import Letterhead, Stationery
from station.exchange.records import Quote
from station.exchange.statistics import Bulletin, BulletinView, History
from station.market.explanation import headline
from station.market.numbers import ONE, Price, count, day, figure, share, variation
from station.market.securities import valuation_of
from station.market.terms import Side
from station.printing.paper import HEADING, TOTAL, Line, Paper, amount
from station.printing.plot import Plot, bars_plot, prices_plot

MOVERS = 3


def bulletin(desk: Desk, session: date) -> Paper:
    head, view = desk.ask(Stationery(session)), desk.ask(Bulletin(session))
    quoted = [quote for quote in view.quotes if quote.last]
    changes = {
        quote.symbol: share((quote.last or 0) - quote.grid.reference, quote.grid.reference)
        for quote in quoted
    }
    today, before = view.recent[-1], view.recent[-2] if len(view.recent) > 1 else None
    values = {
        "number": str(view.number),
        "amount": amount(head, today.amount),
        "amount_change": f"{variation(today.amount, before.amount)} sur la veille"
        if before and before.amount
        else "",
        "volume": count(today.volume),
        "trades": count(sum(quote.trades for quote in view.quotes)),
        "quoted": str(len(quoted)),
        "listed": str(len(view.quotes)),
        "rises": str(sum((quote.last or 0) > quote.grid.reference for quote in quoted)),
        "falls": str(sum((quote.last or 0) < quote.grid.reference for quote in quoted)),
        "unchanged": str(sum(quote.last == quote.grid.reference for quote in quoted)),
    }
    ranked = sorted(quoted, key=lambda quote: -changes[quote.symbol])
    movers = [q for q in ranked[:MOVERS] if changes[q.symbol] > 0] + [
        q for q in ranked[-MOVERS:] if changes[q.symbol] < 0
    ]
    bonds = [quote for quote in view.quotes if head.securities[quote.symbol].bond]
    tables: dict[str, Sequence[Line]] = {
        "movers": [quote_line(head, view, quote) for quote in movers],
        "shares": _by_compartment(head, view, [quote for quote in view.quotes if quote not in bonds]),
        "bonds": [
            *(quote_line(head, view, quote) | _coupon(head, quote) for quote in bonds),
            *_total(head, bonds),
        ],
        "off_market": [
            {
                "number": str(t.number),
                "kind": t.kind.label,
                "symbol": t.symbol,
                "quantity": count(t.quantity),
                "price": figure(t.price),
                "amount": amount(head, t.amount),
            }
            for t in view.off_market
        ],
        "residual": [
            quote_line(head, view, quote) for quote in view.quotes if quote.bids.titles or quote.offers.titles
        ],
        "notices": [
            {"number": str(n.number), "text": n.text, "article": n.article}
            for n in desk.ask(Notices(session))
            if not n.member
        ],
    }
    plots = {
        "volumes": bars_plot(
            "Titres échangés par séance", [(totals.day, totals.volume) for totals in view.recent]
        ),
        "amounts": bars_plot(
            f"Montants, en milliers de {head.rules.venue.currency_sign}",
            [(t.day, t.amount // (1000 * ONE)) for t in view.recent],
        ),
    }
    return Paper("bulletin", "", "bulletin-officiel", head, values, tables, plots)


def history(desk: Desk, symbol: str) -> Paper:
    head, quotes = desk.ask(Stationery()), desk.ask(History(symbol))
    prices = [price for quote in quotes for price in (quote.highest, quote.lowest) if price]
    values = {
        "symbol": symbol,
        "name": head.securities[symbol].name,
        "period": f"{day(quotes[0].day)} – {day(quotes[-1].day)}" if quotes else "",
        "highest": figure(max(prices)) if prices else "",
        "lowest": figure(min(prices)) if prices else "",
    }
    plots = {
        "prices": history_plot(quotes, "Clôture, ou à défaut référence"),
        "volumes": bars_plot("Titres échangés", [(q.day, q.volume) for q in quotes]),
    }
    return Paper(
        "history",
        "",
        f"historique-{symbol}",
        head,
        values,
        {"sessions": [_figures(head, quote) for quote in reversed(quotes)]},
        plots,
    )


def history_plot(quotes: Sequence[Quote], label: str) -> Plot:
    return (
        prices_plot(
            label, [(quote.day, quote.last or quote.grid.reference) for quote in quotes], quotes[-1].grid
        )
        if quotes
        else Plot()
    )


def quote_line(head: Letterhead, view: BulletinView, quote: Quote) -> dict[str, str]:
    outcome = view.outcomes.get(quote.symbol)
    state = headline(outcome, quote.grid, head.rules) if outcome else "Non cotée"
    shown = (
        [(Side.BUY, "demandé", outcome.bid), (Side.SELL, "offert", outcome.offer)]
        if outcome and not quote.last
        else []
    )
    trend = "".join(
        f", {word} {quote.grid.show(price)}"
        for side, word, price in shown
        if price and side not in quote.refused
    )
    if quote.last and not (outcome and outcome.price):
        state = "Cotée"
    elif not quote.last and outcome and outcome.price:
        state = "Cours annulé"
    return _figures(head, quote) | {"state": state + trend}


def _figures(head: Letterhead, quote: Quote) -> dict[str, str]:
    security = head.securities[quote.symbol]

    def show(price: Price | None) -> str:
        return quote.grid.show(price) + "\u00a0%" * security.in_per_cent if price else ""

    return {
        "day": day(quote.day),
        "symbol": quote.symbol,
        "name": security.name,
        "reference": show(quote.grid.reference),
        "first": show(quote.first),
        "highest": show(quote.highest),
        "lowest": show(quote.lowest),
        "close": show(quote.last),
        "change": variation(quote.last, quote.grid.reference) if quote.last else "",
        "volume": count(quote.volume) if quote.volume else "",
        "amount": amount(head, quote.amount) if quote.amount else "",
        "next_reference": show(quote.next_reference),
        "bid": show(quote.bids.best) * (Side.BUY not in quote.refused),
        "offer": show(quote.offers.best) * (Side.SELL not in quote.refused),
        "bid_titles": count(quote.bids.titles) if quote.bids.titles else "",
        "offer_titles": count(quote.offers.titles) if quote.offers.titles else "",
    }


def _by_compartment(head: Letterhead, view: BulletinView, quotes: list[Quote]) -> list[Line]:
    lines: list[Line] = []
    for compartment in dict.fromkeys(
        [*head.rules.venue.compartments, *(head.securities[q.symbol].compartment for q in quotes)]
    ):
        if own := [quote for quote in quotes if head.securities[quote.symbol].compartment == compartment]:
            lines += [
                {"style": HEADING, "text": compartment},
                *(quote_line(head, view, quote) for quote in own),
            ]
    return lines + _total(head, quotes)


def _total(head: Letterhead, quotes: list[Quote]) -> list[Line]:
    volume, value = sum(quote.volume for quote in quotes), sum(quote.amount for quote in quotes)
    return (
        [{"style": TOTAL, "symbol": "Total", "volume": count(volume), "amount": amount(head, value)}]
        if quotes
        else []
    )


def _coupon(head: Letterhead, quote: Quote) -> dict[str, str]:
    security = head.securities[quote.symbol]
    if security.bond is None or head.session is None:
        return {}
    value = valuation_of(security, head.rules, quote.day, head.session.settles)
    coming = security.bond.schedule(quote.day)
    return {
        "nominal": figure(value.nominal),
        "accrued": figure(value.accrued, 2) if coming else "",
        "coupon": day(coming[0].on) if coming else "",
    }
