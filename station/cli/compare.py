"""`station compare`: one book under every rulebook, side by side."""

from argparse import Namespace
from dataclasses import asdict

from station.cli.book_options import security_from, warn_of_ignored, with_band
from station.cli.output import print_json, print_table
from station.files.order_file import read_book
from station.files.results import fixing_json
from station.files.rulebooks import built_in_names, load_rulebook
from station.market.comparison import compare, side_by_side
from station.market.fixing import Choices
from station.market.refusal import cited
from station.market.securities import grid_of


def run(options: Namespace) -> int:
    rulebooks = [with_band(load_rulebook(name), options) for name in options.rules or built_in_names()]
    security, first = security_from(options), rulebooks[0]
    for rules in rulebooks:
        grid_of(security, rules).check_room()
    book = read_book(options.orders, grid_of(security, first), security.in_per_cent, first, None, False)
    warn_of_ignored(options, book)
    verdicts = compare(
        book.orders, book.names, security, rulebooks, security.tick, Choices(reduce=options.reduce)
    )
    if options.json:
        print_json(
            [
                {"rules": verdict.rulebook}
                | fixing_json(verdict.outcome, verdict.grid, verdict.fills)
                | {
                    "refused": verdict.left_out,
                    "parting": asdict(verdict.parting) if verdict.parting else None,
                }
                for verdict in verdicts
            ]
        )
        return 0
    print_table(
        [["", *(verdict.rulebook for verdict in verdicts)], *side_by_side(verdicts)],
        "<" + ">" * len(verdicts),
    )
    print(f"\nPar rapport à {first.venue.name} :")
    for verdict in verdicts[1:]:
        reason = verdict.parting
        difference = f"{reason.title}{cited(reason.article)}. {reason.text}" if reason else "même résultat."
        print(f"  {verdict.rulebook} : {difference}")
    return 0
