"""`station fix`: one book, one fixing, nothing stored."""

from argparse import Namespace
from dataclasses import replace

from station.cli.book_options import security_from, warn_of_ignored, with_band
from station.cli.output import print_json, print_table
from station.files.order_file import BookFile, read_book
from station.files.results import fixing_json
from station.files.rulebooks import load_rulebook
from station.market.box import drawn
from station.market.explanation import explain, headline, short_service_warning
from station.market.fixing import Choices, Fixing, run_fixing
from station.market.market_data import market_sheet
from station.market.numbers import count, parse_quantity
from station.market.order_book import OrderBook
from station.market.refusal import Refusal, cited
from station.market.rulebook import Rulebook
from station.market.securities import Grid, grid_of, tick_key


def run(options: Namespace) -> int:
    rules = _rulebook(options)
    security = security_from(options)
    grid = grid_of(security, rules)
    grid.check_room()
    book = read_book(
        options.orders, grid, security.in_per_cent, rules, rules.article(tick_key(security)), options.box
    )
    warn_of_ignored(options, book)
    orders = drawn(book.orders, book.names) if options.box else book.orders
    choices = Choices(reduce=options.reduce, simultaneous=options.box)
    fixing = run_fixing(OrderBook(rules.fixing.service, orders), grid, rules, choices)
    if options.json:
        fills = {book.names[order_id]: quantity for order_id, quantity in fixing.fills.items()}
        print_json(fixing_json(fixing.outcome, grid, fills))
    else:
        _print_sheet(fixing, book, grid, rules, options.box)
    return 0


def _rulebook(options: Namespace) -> Rulebook:
    rules = with_band(load_rulebook(options.rules), options)
    if options.reduce and rules.reduction.minimum_rate is None:
        raise Refusal(
            "no_reduction", "--reduce : le règlement {name} ne laisse pas ce choix.", name=rules.venue.name
        )
    if options.box and not rules.box.offered:
        raise Refusal(
            "no_box",
            "--box : le règlement {name} ne prévoit pas la cotation par boîte.",
            name=rules.venue.name,
        )
    if options.min_volume is None:
        return rules
    try:
        minimum = parse_quantity(options.min_volume)
    except Refusal as refusal:
        raise Refusal(refusal.code, "{name} : {cause}", name="--min-volume", cause=refusal.message) from None
    return replace(rules, reservation=replace(rules.reservation, minimum_volume=minimum))


def _print_sheet(fixing: Fixing, book: BookFile, grid: Grid, rules: Rulebook, box: bool) -> None:
    outcome = fixing.outcome
    thresholds = (
        f"seuils {grid.show(grid.low)} à {grid.show(grid.high)}" if grid.low and grid.high else "sans seuils"
    )
    print(f"Feuille de marché ({rules.venue.name}) : référence {grid.show(grid.reference)}, {thresholds}\n")
    rows = [["Achats", "Demande", "Cours", "Offre", "Ventes", "Volume", "Solde", ""]]
    for row in market_sheet(fixing.curves, outcome.price):
        priced = row.price is not None
        rows.append(
            [
                count(row.buys) if row.buys else "",
                count(row.demand),
                grid.show(row.price) if row.price else "au mieux",
                count(row.supply),
                count(row.sells) if row.sells else "",
                count(row.volume) * priced,
                count(row.surplus) * priced,
                "<-" * (priced and row.price == outcome.price),
            ]
        )
    print_table(rows, ">>>>>>><")
    result = f" : {count(outcome.volume)} titres à {grid.show(outcome.price)}" if outcome.price else ""
    print(
        f"\n{headline(outcome, grid, rules)}{result}. Prochaine référence : {grid.show(outcome.next_reference)}."
    )
    for number, reason in enumerate(explain(outcome, grid, rules, box=box), 1):
        print(f"  {number}. {reason.title}{cited(reason.article)}. {reason.text}")
    if fixing.short_served:
        print(short_service_warning(fixing.short_served))
    if fixing.fills:
        print()
        served = [
            [book.names[order.id], order.side.label, count(order.quantity), count(fixing.fills[order.id])]
            for order in book.orders
            if order.id in fixing.fills
        ]
        print_table([["Ordre", "Sens", "Quantité", "Servi"], *served], "<<>>")
