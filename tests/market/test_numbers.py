import random
from datetime import date

import pytest

from station.market import numbers
from station.market.refusal import Refusal
from tests.market.examples import exact, rulebook, spaced


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1250", 12_500_000),
        ("1 250,50", 12_505_000),
        ("1\u00a0250.5", 12_505_000),
        ("1\u202f000\u202f000", 10**10),
        (" 99,5 ", 995_000),
        ("0,0001", 1),
        ("7,500000", 75_000),
    ],
)
def test_figures_are_read_in_french_and_english_forms(text, value):
    assert numbers.parse_figure(text) == value


@pytest.mark.parametrize(
    ("text", "code"),
    [
        *[
            (text, "not_a_number")
            for text in ["", "-5", "+5", "1e3", "1O0", "12 50", "1.250,50", "1_000", "5,", ",5", "NaN", "١٢"]
        ],
        ("1,00005", "too_precise"),
        ("100000000000001", "too_large"),
    ],
)
def test_a_doubtful_figure_is_refused_at_its_field(text, code):
    with pytest.raises(Refusal) as refused:
        numbers.parse_figure(text, "limit")
    assert (refused.value.code, refused.value.field) == (code, "limit")


def test_a_quantity_may_group_its_thousands_by_spaces():
    assert numbers.parse_quantity("12 000") == 12_000


@pytest.mark.parametrize("text", ["1.000", "1,000", "2,5", "-1", "dix", ""])
def test_a_quantity_with_a_separator_or_a_sign_is_refused(text):
    with pytest.raises(Refusal) as refused:
        numbers.parse_quantity(text)
    assert refused.value.code == "not_a_quantity"


@pytest.mark.parametrize("text", ["03/02/2026", "3/2/2026", " 2026-02-03 "])
def test_a_date_is_read_day_first_or_in_iso(text):
    assert numbers.parse_date(text) == date(2026, 2, 3)


@pytest.mark.parametrize("text", ["29/02/2026", "02/13/2026", "03/02/26", "03/02/0026", "demain", ""])
def test_an_impossible_date_is_refused(text):
    with pytest.raises(Refusal) as refused:
        numbers.parse_date(text)
    assert refused.value.code == "not_a_date"


@pytest.mark.parametrize(
    ("value", "plain", "french", "two_decimals"),
    [
        (0, "0", "0", "0,00"),
        (10_000_000, "1000", "1 000", "1 000,00"),
        (12_505_000, "1250.5", "1 250,5", "1 250,50"),
        (1, "0.0001", "0,0001", "0,0001"),
        (-5_000, "-0.5", "-0,5", "-0,50"),
    ],
)
def test_figures_are_written_without_losing_a_decimal(value, plain, french, two_decimals):
    assert numbers.plain(value) == plain
    assert spaced(numbers.figure(value)) == french
    assert spaced(numbers.figure(value, 2)) == two_decimals


def test_what_is_written_reads_back():
    dice = random.Random(1)
    for value in (dice.randrange(10 ** dice.randint(1, 18)) for _ in range(1000)):
        assert numbers.parse_figure(numbers.plain(value)) == value
        assert numbers.parse_figure(numbers.figure(value, 2)) == value


def test_figures_never_break_across_lines():
    assert numbers.percent(exact("7.5")) == "7,5\u00a0%"
    assert rulebook("sgbv").money(exact("1250.5")) == "1\u00a0250,50\u00a0DA"
    assert rulebook("dsx").money(exact(1250)) == "1\u00a0250\u00a0FCFA"


def test_a_half_rounds_up_and_not_to_even():
    assert [numbers.round_half_up(n, 10) for n in (4, 5, 15, 25)] == [0, 1, 2, 3]
    assert [numbers.round_half_up(n, 2, step=5) for n in (24, 25)] == [10, 15]
    assert numbers.share(1, 800) == exact("0.13")
