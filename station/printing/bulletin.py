"""The Bulletin Officiel de la Cote, and one security's history."""

from collections.abc import Mapping, Sequence
from datetime import date

from station.exchange.desk import Desk
from station.exchange.overview import Letterhead, Stationery
from station.exchange.powers.records import Event
from station.exchange.records import Quote, Trade
from station.exchange.statistics import Bulletin, BulletinView, History
from station.market.explanation import headline
from station.market.numbers import ONE, Price, count, day, figure, share, variation
from station.market.outcome import Rule, Status
from station.market.securities import valuation_of
from station.market.terms import Side
from station.printing.paper import HEADING, STRONG, TOTAL, Line, Paper, amount
from station.printing.plot import Plot, bars_plot, prices_plot

MOVERS = 3
_QUOTED, _NOT_QUOTED = Status.QUOTED.label, Status.NOT_QUOTED.label


def bulletin(desk: Desk, session: date) -> Paper:
    head, view = desk.ask(Stationery(session)), desk.ask(Bulletin(session))
    bonds = [quote for quote in view.quotes if head.securities[quote.symbol].bond]
    shares = [quote for quote in view.quotes if not head.securities[quote.symbol].bond]
    lines = {quote.symbol: _listed(head, view, quote) for quote in view.quotes}
    tables: dict[str, Sequence[Line]] = {
        "summary": _summary(head, view, shares, bonds),
        "movers": _movers(shares, lines),
        "shares": _by_compartment(head, shares, lines),
        "bonds": [*(lines[quote.symbol] | _coupon(head, quote) for quote in bonds), *_total(head, bonds)],
        "states": [
            line
            for line in lines.values()
            if line["state"] not in (_QUOTED, _NOT_QUOTED) or line["asked"] or line["offered"]
        ],
        "off_market": [_off_market(head, trade) for trade in view.off_market],
        "residual": [lines[q.symbol] for q in view.quotes if q.bids.titles or q.offers.titles],
        "events": [_event(event) for event in view.events],
        "notices": [{"number": str(n.number), "text": n.text, "article": n.article} for n in view.notices],
    }
    plots = {
        "volumes": bars_plot("Titres échangés par séance", [(t.day, t.volume) for t in view.recent]),
        "amounts": bars_plot(
            f"Montants, en milliers de {head.rules.venue.currency_sign}",
            [(t.day, t.amount // (1000 * ONE)) for t in view.recent],
        ),
    }
    return Paper("bulletin", "", "bulletin-officiel", head, _headlines(head, view), tables, plots)


def _headlines(head: Letterhead, view: BulletinView) -> dict[str, str]:
    today, before = view.recent[-1], view.recent[-2].amount if len(view.recent) > 1 else 0
    return _breadth(view.quotes) | {
        "number": str(view.number),
        "amount": amount(head, today.amount),
        "amount_change": f"{variation(today.amount, before)} en une séance" if before else "",
        "volume": count(today.volume),
        "trades": count(sum(quote.trades for quote in view.quotes)),
    }


def _breadth(quotes: Sequence[Quote]) -> dict[str, str]:
    moves = [quote.last - quote.grid.reference for quote in quotes if quote.last]
    return {
        "listed": str(len(quotes)),
        "quoted": str(len(moves)),
        "rises": str(sum(move > 0 for move in moves)),
        "falls": str(sum(move < 0 for move in moves)),
        "unchanged": str(moves.count(0)),
    }


def _summary(head: Letterhead, view: BulletinView, shares: list[Quote], bonds: list[Quote]) -> list[Line]:
    lines: list[Line] = [
        {**_total(head, quotes)[0], **_breadth(quotes), "style": "", "market": name}
        for name, quotes in (("Actions", shares), ("Obligations", bonds))
        if quotes
    ]
    if apart := view.off_market:
        volume, value = sum(trade.quantity for trade in apart), sum(trade.amount for trade in apart)
        lines.append(
            {"market": "Blocs et hors carnet", "volume": count(volume), "amount": amount(head, value)}
        )
    return [*lines, _headlines(head, view) | {"style": TOTAL, "market": "Total"}]


def _movers(shares: list[Quote], lines: Mapping[str, Line]) -> list[Line]:
    changes = {q.symbol: share(q.last - q.grid.reference, q.grid.reference) for q in shares if q.last}
    shown: list[Line] = []
    for heading, sign in (("Hausses", 1), ("Baisses", -1)):
        moved = sorted((-sign * change, symbol) for symbol, change in changes.items() if sign * change > 0)
        if moved:
            shown += [{"style": HEADING, "text": heading}, *(lines[symbol] for _, symbol in moved[:MOVERS])]
    return shown


def _listed(head: Letterhead, view: BulletinView, quote: Quote) -> dict[str, str]:
    """Where every security has one price a session, its first, highest and lowest would only repeat it."""
    line = quote_line(head, view, quote)
    if all(other.highest == other.lowest for other in view.quotes):
        line |= {"first": "", "highest": "", "lowest": ""}
    return line | {"close": line["close"] or "NC"}


def _off_market(head: Letterhead, trade: Trade) -> Line:
    return {
        "number": str(trade.number),
        "kind": trade.kind.label,
        "symbol": trade.symbol,
        "quantity": count(trade.quantity),
        "price": figure(trade.price) + "\u00a0%" * head.securities[trade.symbol].in_per_cent,
        "amount": amount(head, trade.amount),
    }


def _event(event: Event) -> Line:
    terms = figure(event.amount) if event.amount else f"parité {figure(event.ratio)}" if event.ratio else ""
    return {
        "symbol": event.symbol,
        "kind": event.kind.label + f" : {event.becomes}" * bool(event.becomes),
        "terms": terms,
        "ex_date": day(event.ex_date),
        "record": day(event.record) * bool(terms),
        "notice": str(event.notice),
    }


def history(desk: Desk, symbol: str) -> Paper:
    head, quotes = desk.ask(Stationery()), desk.ask(History(symbol))
    prices = [price for quote in quotes for price in (quote.highest, quote.lowest) if price]
    unit = "\u00a0%" * head.securities[symbol].in_per_cent
    values = {
        "symbol": symbol,
        "name": head.securities[symbol].name,
        "period": f"{day(quotes[0].day)} – {day(quotes[-1].day)}" if quotes else "",
        "highest": figure(max(prices)) + unit if prices else "",
        "lowest": figure(min(prices)) + unit if prices else "",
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
    state = headline(outcome, quote.grid, head.rules) if outcome else _NOT_QUOTED
    fixed = bool(outcome and outcome.price)
    if quote.last and not fixed:
        state = _QUOTED
    elif fixed and not quote.last:
        state = "Cours annulé"
    elif outcome and outcome.applied(Rule.PRICE_ASIDE):
        state = Rule.PRICE_ASIDE.label
    bid, offer = (outcome.bid, outcome.offer) if outcome and not quote.last else (None, None)
    trend = {
        key: quote.grid.show(price) if price and side not in quote.refused else ""
        for key, side, price in (("asked", Side.BUY, bid), ("offered", Side.SELL, offer))
    }
    return _figures(head, quote) | trend | {"state": state}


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


def _by_compartment(head: Letterhead, quotes: list[Quote], lines: Mapping[str, Line]) -> list[Line]:
    groups: dict[str, list[Quote]] = {compartment: [] for compartment in head.rules.venue.compartments}
    for quote in quotes:
        groups.setdefault(head.securities[quote.symbol].compartment, []).append(quote)
    shown: list[Line] = []
    for compartment, own in groups.items():
        if own:
            shown += [{"style": HEADING, "text": compartment}, *(lines[quote.symbol] for quote in own)]
            if len(own) < len(quotes):
                shown.append({**_total(head, own)[0], "style": STRONG, "symbol": "", "name": "Sous-total"})
    return shown + _total(head, quotes)


def _total(head: Letterhead, quotes: list[Quote]) -> list[Line]:
    volume, value = sum(quote.volume for quote in quotes), sum(quote.amount for quote in quotes)
    line = {"style": TOTAL, "symbol": "Total", "volume": count(volume), "amount": amount(head, value)}
    return [line] if quotes else []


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
