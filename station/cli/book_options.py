"""The options that describe one security to `station fix` and `station compare`."""

import sys
from argparse import Namespace
from dataclasses import replace
from datetime import date

from station.files.order_file import BookFile
from station.market.bonds import Bond
from station.market.numbers import WHOLE, parse_figure
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.securities import Security


def positive_option(name: str, text: str) -> int:
    try:
        if value := parse_figure(text):
            return value
    except Refusal as refusal:
        raise Refusal(refusal.code, "{name} : {cause}", name=name, cause=refusal.message) from None
    raise Refusal("bad_option", "{name} doit être supérieur à zéro.", name=name)


def security_from(options: Namespace) -> Security:
    # Only the price matters here, so the bond's other terms are placeholders.
    bond = Bond(WHOLE, 0, 1, date.max) if options.kind == "bond" else None
    tick = None if options.tick is None else positive_option("--tick", options.tick)
    return Security("", "", positive_option("--reference", options.reference), tick=tick, bond=bond)


def with_band(rules: Rulebook, options: Namespace) -> Rulebook:
    if options.band is None:
        return rules
    text = options.band.removesuffix("%")
    band = None if text.lower() == "none" else 0 if text == "0" else positive_option("--band", text)
    return replace(rules, prices=replace(rules.prices, equity_band=band, bond_band=band))


def warn_of_ignored(options: Namespace, book: BookFile) -> None:
    if book.ignored:
        print(f"{options.orders} : colonne(s) ignorée(s) : {', '.join(book.ignored)}.", file=sys.stderr)
