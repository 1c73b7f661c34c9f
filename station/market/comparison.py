"""One book under several rulebooks, with the article at which each parts from the first."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, zip_longest

from station.market.explanation import Reason, explain, headline
from station.market.fixing import ORDINARY, Choices, run_fixing
from station.market.numbers import Price, count, figure
from station.market.order_book import OrderBook
from station.market.orders import Order
from station.market.outcome import Outcome, Rule, Step
from station.market.rulebook import Rulebook
from station.market.securities import Grid, Security, grid_of
from station.market.terms import Condition
from station.wording import tr


@dataclass(frozen=True)
class Verdict:
    """`parting` is None where the result is the first rulebook's. `left_out` lists orders that the venue refuses."""

    rulebook: str
    grid: Grid
    outcome: Outcome
    headline: str
    fills: dict[str, int]
    reasons: tuple[Reason, ...]
    left_out: tuple[str, ...]
    parting: Reason | None = None


def compare(
    orders: Sequence[Order],
    names: Mapping[int, str],
    security: Security,
    rulebooks: Sequence[Rulebook],
    tick: Price | None = None,
    choices: Choices = ORDINARY,
) -> tuple[Verdict, ...]:
    """Each venue uses its own band and, unless `tick` is given, its own tick."""
    verdicts: list[Verdict] = []
    for rules in rulebooks:
        grid = grid_of(
            replace(security, tick=tick, widenings=0) if verdicts else replace(security, tick=tick), rules
        )
        verdict = judge(orders, names, grid, rules, choices)
        verdicts.append(
            replace(verdict, parting=_parting(verdicts[0], verdict, rules)) if verdicts else verdict
        )
    return tuple(verdicts)


def judge(
    orders: Sequence[Order], names: Mapping[int, str], grid: Grid, rules: Rulebook, choices: Choices
) -> Verdict:
    offered = (Condition.NONE, *rules.orders.conditions)
    refused = {o.id for o in orders if o.condition not in offered or (o.limit or 0) % grid.tick}
    book = OrderBook(rules.fixing.service, (order for order in orders if order.id not in refused))
    fixing = run_fixing(book, grid, rules, choices)
    return Verdict(
        rules.venue.name,
        grid,
        fixing.outcome,
        headline(fixing.outcome, grid, rules),
        {names[order_id]: quantity for order_id, quantity in fixing.fills.items()},
        explain(fixing.outcome, grid, rules),
        tuple(names[order_id] for order_id in sorted(refused)),
    )


def _parting(first: Verdict, other: Verdict, rules: Rulebook) -> Reason | None:
    def result(verdict: Verdict) -> tuple[object, ...]:
        return (
            verdict.outcome.status,
            verdict.outcome.price,
            verdict.outcome.volume,
            verdict.outcome.indicative,
        )

    if result(first) == result(other) and first.fills == other.fills:
        return None
    if first.left_out != other.left_out:
        key = "prices.equity_tick" if first.grid.tick != other.grid.tick else "orders.conditions"
        refused = ", ".join(other.left_out[:10]) or "aucun"
        text = f"Ordres refusés ici pour leur stipulation ou le pas de {figure(other.grid.tick)} : {refused}."
        return Reason("Ordres admis", text, rules.article(key))
    if result(first) == result(other):
        service = ", ".join([*(priority.label for priority in rules.fixing.service), "temps"])
        return Reason(
            "Allocation",
            f"Même cours, autres servis. Priorités : {service}.",
            rules.article("fixing.service"),
        )
    for position, (theirs, ours) in enumerate(zip_longest(first.outcome.steps, other.outcome.steps)):
        if ours is None:
            step = first.reasons[position]
            text = f"Ne s’applique pas ici. Sous {first.rulebook} : {step.text}"
            return Reason(step.title, text, other.outcome.steps[-1].article)
        if theirs is None or _decides_otherwise(theirs, ours, first.outcome, other.outcome):
            if ours.rule is Rule.MAX_VOLUME and theirs and theirs.rule is ours.rule:
                return replace(other.reasons[position], article=rules.article("fixing.candidates"))
            return other.reasons[position]
    return other.reasons[len(other.outcome.steps) - 1]


def _decides_otherwise(theirs: Step, ours: Step, first: Outcome, other: Outcome) -> bool:
    """Two ranges that differ only where neither price fell do not explain the difference."""
    if (theirs.rule, theirs.quantity) != (ours.rule, ours.quantity):
        return True
    their_price, our_price = first.steps[-1].low, other.steps[-1].low
    return not (ours.low <= their_price <= ours.high and theirs.low <= our_price <= theirs.high)


def side_by_side(verdicts: Sequence[Verdict], most_orders: int = 40) -> list[list[str]]:
    """One row per fact and one column per verdict, then the orders that are not served alike."""

    def price(verdict: Verdict, value: Price | None) -> str:
        return verdict.grid.show(value) if value else "—"

    rows = [
        [tr("Résultat"), *(verdict.headline for verdict in verdicts)],
        [tr("Cours"), *(price(v, v.outcome.price) for v in verdicts)],
        [tr("Volume"), *(count(verdict.outcome.volume) for verdict in verdicts)],
        [tr("Seuil bas"), *(price(v, v.grid.low) for v in verdicts)],
        [tr("Seuil haut"), *(price(v, v.grid.high) for v in verdicts)],
        [tr("Prochaine référence"), *(price(v, v.outcome.next_reference) for v in verdicts)],
    ]
    names = dict.fromkeys(name for verdict in verdicts for name in (*verdict.fills, *verdict.left_out))
    refused = [set(verdict.left_out) for verdict in verdicts]
    served = (
        [tr("Ordre {name}", name=name)]
        + [
            tr("refusé") if name in out else count(v.fills.get(name, 0))
            for v, out in zip(verdicts, refused, strict=True)
        ]
        for name in names
    )
    return [*rows, *islice((row for row in served if len(set(row[1:])) > 1), most_orders)]
