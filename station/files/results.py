"""A fixing's result as JSON, for `station fix` and `station rehearse`."""

from collections.abc import Mapping

from station.market.numbers import Price, plain
from station.market.outcome import Outcome
from station.market.securities import Grid


def decimal(value: Price | None) -> str | None:
    return None if value is None else plain(value)


def fixing_json(outcome: Outcome, grid: Grid, fills: Mapping[str, int]) -> dict[str, object]:
    return {
        "status": outcome.status.value,
        "price": decimal(outcome.price),
        "volume": outcome.volume,
        "fills": dict(fills),
        "indicative": decimal(outcome.indicative),
        "next_reference": plain(outcome.next_reference),
        "low": decimal(grid.low),
        "high": decimal(grid.high),
        "steps": [
            {
                "rule": step.rule.value,
                "article": step.article,
                "from": plain(step.low),
                "to": plain(step.high),
            }
            for step in outcome.steps
        ],
        "surplus": outcome.surplus,
        "surplus_side": outcome.heavy_side.value if outcome.heavy_side else None,
        "rate": decimal(outcome.rate),
        "bid": decimal(outcome.bid),
        "offer": decimal(outcome.offer),
    }
