"""The market sheet of one security, and the results of a fixing."""

from collections.abc import Sequence

from station.exchange.overview import Letterhead
from station.exchange.records import FixingRecord
from station.market.explanation import explain, headline, short_service_warning
from station.market.numbers import Price, count, moment, variation
from station.printing.paper import STRONG, TOTAL, Line, Paper
from station.printing.plot import curves_plot

_DRAFT = ("APERÇU, NON PUBLIÉ",)


def market_sheet(head: Letterhead, record: FixingRecord, published: bool = True) -> Paper:
    grid, outcome = record.grid, record.outcome
    reasons = [
        {"step": str(number), "title": reason.title, "text": reason.text, "article": reason.article}
        for number, reason in enumerate(
            explain(outcome, grid, head.rules, box=record.choices.simultaneous), 1
        )
    ]
    rows: list[Line] = [
        {
            "style": STRONG if row.price and row.price == outcome.price else "",
            "buys": count(row.buys) if row.buys else "",
            "demand": count(row.demand),
            "price": grid.show(row.price) if row.price else "Au mieux",
            "supply": count(row.supply),
            "sells": count(row.sells) if row.sells else "",
            "volume": count(row.volume) if row.price else "",
            "surplus": count(row.surplus) if row.price else "",
            "mark": "◀ coté" if row.price and row.price == outcome.price else "",
        }
        for row in record.sheet
    ]
    if rows:
        buys, sells = sum(row.buys for row in record.sheet), sum(row.sells for row in record.sheet)
        rows.append({"style": TOTAL, "buys": count(buys), "price": "Total", "sells": count(sells)})
    values = _result(head, record) | {
        "at": moment(record.at),
        "warning": short_service_warning(record.short_served) if record.short_served else "",
    }
    return Paper(
        "market-sheet",
        f"market/{record.day}/{record.round}/{record.symbol}" * published,
        f"feuille-de-marche-{record.symbol}-fixing-{record.round}",
        head,
        values,
        {"reasons": reasons, "sheet": rows},
        {"curves": curves_plot(record.sheet, grid, outcome.price)},
        () if published else _DRAFT,
    )


def results(head: Letterhead, records: Sequence[FixingRecord], published: bool = True) -> Paper:
    first = records[0]
    total = {
        "style": TOTAL,
        "symbol": "Total",
        "volume": count(sum(record.outcome.volume for record in records)),
    }
    return Paper(
        "fixing-results",
        f"results/{first.day}/{first.round}" * published,
        f"resultats-fixing-{first.round}",
        head,
        {"round": str(first.round), "at": moment(first.at)},
        {"results": [*(_result(head, record) for record in records), total]},
        stamps=() if published else _DRAFT,
    )


def _result(head: Letterhead, record: FixingRecord) -> dict[str, str]:
    grid, outcome, security = record.grid, record.outcome, head.securities[record.symbol]

    def show(price: Price | None) -> str:
        return grid.show(price) + " %" * security.in_per_cent if price else ""

    heavy = outcome.heavy_side
    return {
        "symbol": record.symbol,
        "name": security.name,
        "isin": security.isin,
        "reference": show(grid.reference),
        "thresholds": f"{show(grid.low)} à {show(grid.high)}" if grid.low else "",
        "tick": show(grid.tick),
        "result": headline(outcome, grid, head.rules),
        "price": show(outcome.price),
        "change": variation(outcome.price, grid.reference) if outcome.price else "",
        "volume": count(outcome.volume) if outcome.price else "",
        "surplus": f"{count(outcome.surplus)} ({heavy.label.lower()})" if heavy and outcome.price else "",
        "bid": show(outcome.bid),
        "offer": show(outcome.offer),
        "next_reference": show(outcome.next_reference),
    }
