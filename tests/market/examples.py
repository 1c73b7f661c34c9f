"""Short ways to write a book by hand. Prices are written as users write them."""

from dataclasses import replace
from decimal import Decimal
from functools import cache

from station.files.rulebooks import load_rulebook
from station.market.fixing import Choices, run_fixing
from station.market.order_book import OrderBook
from station.market.orders import Order
from station.market.rulebook_text import with_setting
from station.market.securities import Security, grid_of
from station.market.terms import Condition, Origin, Side

VENUES = ("brvm-1998", "brvm-2013", "sgbv", "dsx", "bvmac")
HOUSE = {"origin": Origin.HOUSE}
ALL_OR_NONE = {"condition": Condition.ALL_OR_NONE}


def exact(figure):
    return None if figure is None else int(Decimal(figure) * 10_000)


@cache
def rulebook(venue, *settings):
    """Each setting is written `key = value`."""
    rules = load_rulebook(venue)
    for setting in settings:
        rules = with_setting(rules, *setting.split(" = "))
    return rules


def buy(quantity, limit=None, **terms):
    return Order(0, 0, Side.BUY, quantity, exact(limit), **terms)


def sell(quantity, limit=None, **terms):
    return Order(0, 0, Side.SELL, quantity, exact(limit), **terms)


def at_least(minimum):
    return {"condition": Condition.MINIMUM, "minimum": minimum}


def book_of(rules, *orders):
    """The orders are numbered from 1, earliest first."""
    return OrderBook(rules.fixing.service, (replace(o, id=n, sequence=n) for n, o in enumerate(orders, 1)))


def equity(reference=1000, **terms):
    return Security("ACT", "Action", exact(reference), **terms)


def fix(rules, *orders, reference=1000, lot=None, **choices):
    grid = grid_of(equity(reference, lot=lot), rules)
    return run_fixing(book_of(rules, *orders), grid, rules, Choices(**choices))


def spaced(text):
    """Figures are printed with no-break spaces, which are hard to read in a test."""
    return text.replace("\u00a0", " ")
