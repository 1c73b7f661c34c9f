"""What is exported imports again, on seeded lists."""

from datetime import date, timedelta
from random import Random

import pytest

from station.exchange.imports import Dividend
from station.exchange.listing import SaveSecurity
from station.exchange.orders import EnterOrder, Terms
from station.exchange.overview import Stationery
from station.exchange.people import SaveMember
from station.exchange.records import Holiday, Member
from station.exchange.settings import SetHoliday
from station.files.export import Export, export_table
from station.files.reading import open_source, understand
from station.importing.kind import Market
from station.importing.kinds import KINDS
from station.market.bonds import Bond, Repayment
from station.market.numbers import ONE
from station.market.securities import Security
from station.market.terms import Condition, Origin, Quotation, Side, Validity
from tests.support import bond, equity

WORDS = [
    "=1+1",
    "<b>Bêta</b>",
    "محمد",
    "007",
    "1.250",
    "a;b",
    '"x"',
    "Total",
    "-",
    "20/12/2026",
    "l’un,\nl’autre",
]


def text(random):
    return " ".join(random.sample(WORDS, random.randint(1, 2)))


def amount(random):
    return random.randint(1, 10 ** random.randint(1, 6)) * random.choice([1, 10, 100, ONE])


def some_day(random):
    return date(2026, 1, 1) + timedelta(random.randrange(9000))


def order(random, _):
    validity, condition = random.choice([None, *Validity]), random.choice(list(Condition))
    limit = random.choice([None, amount(random), amount(random)])
    terms = Terms(
        random.randint(1, 10**6), limit, condition, 5 * (condition is Condition.MINIMUM),
        limit is None and random.random() < 0.5, validity, some_day(random) if validity is Validity.DATED else None,
        text(random), text(random),
    )  # fmt: skip
    return EnterOrder(
        random.choice("ABC"),
        random.choice(["AAA", "OBL"]),
        random.choice(list(Side)),
        terms,
        random.choice(list(Origin)),
    )


def security(random, rank):
    repayments = tuple(Repayment(some_day(random), amount(random)) for _ in range(random.randrange(3)))
    terms = Bond(
        amount(random), random.randint(1, 9000) * 10, random.choice([1, 2, 4]), some_day(random), amount(random),
        random.choice(list(Quotation)), some_day(random), repayments, random.random() < 0.8,
    )  # fmt: skip
    reference, band = random.randint(1, 200_000) * 10, random.choice([None, 75_000])
    return SaveSecurity(
        Security(f"S{rank}", text(random), reference, band=band, bond=random.choice([None, terms])), True
    )


MAKERS = {
    "orders": order,
    "securities": security,
    "members": lambda r, rank: SaveMember(Member(f"M{rank}", text(r), text(r), r.random() < 0.5), True),
    "holidays": lambda r, _: SetHoliday(Holiday(some_day(r), text(r), r.random() < 0.5)),
    "dividends": lambda r, _: Dividend("AAA", amount(r), some_day(r), r.choice([None, some_day(r)]), text(r)),
}


@pytest.mark.parametrize("name", KINDS)
def test_round_trip(new_floor, tmp_path, name):
    floor, kind = new_floor("sgbv", [equity(), bond()]), KINDS[name]
    market = Market(floor.standing, floor.official.ask(Stationery()))
    for seed in range(12):
        random, path = Random(seed), tmp_path / ("list.csv" if seed % 2 else "list.xlsx")
        items = [MAKERS[name](random, rank) for rank in range(random.randint(1, 40))]
        rows = list(map(kind.shown, items))
        export_table(path, Export([c.title for c in kind.columns], [c.numeric for c in kind.columns], rows))
        reading = understand(open_source(path, kind.columns), kind.columns, kind.reader(market))
        assert reading.faults == [], seed
        assert [item for _, item in reading.records] == items, seed
