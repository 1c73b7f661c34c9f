"""The one parser and the one formatter of figures.

Prices, amounts and percentages are integers in ten-thousandths, so no float touches them.
"""

import re
from datetime import date, datetime

from station.market.refusal import Refusal

Price = int
Money = int
Percent = int

DECIMALS = 4
ONE = 10_000
WHOLE = 100 * ONE  # 100 %
# These bounds keep every stored figure inside SQLite's 64-bit integers.
LARGEST_FIGURE = 10**14 * ONE
LARGEST_QUANTITY = 10**12

NO_BREAK_SPACE = "\u00a0"
_SPACES = " \u00a0\u202f\u2009"
_NUMBER = re.compile(rf"([0-9]{{1,30}}|[0-9]{{1,3}}(?:[{_SPACES}][0-9]{{3}}){{1,9}})(?:[.,]([0-9]+))?")


def parse_figure(text: str, field: str = "") -> int:
    """Read `1 250,50` or `1250.50`. No character is ever dropped to make a number."""
    found = _NUMBER.fullmatch(text.strip())
    if not found:
        raise Refusal(
            "not_a_number",
            "« {text} » n’est pas un nombre positif. Écrivez par exemple 1 250 ou 99,50.",
            field=field,
            text=text.strip()[:40],
        )
    fraction = (found[2] or "").rstrip("0")
    if len(fraction) > DECIMALS:
        raise Refusal("too_precise", "« {text} » a plus de quatre décimales.", field=field, text=text[:40])
    value = int("".join(found[1].split())) * ONE + int(fraction.ljust(DECIMALS, "0"))
    if value > LARGEST_FIGURE:
        raise Refusal("too_large", "« {text} » est trop grand.", field=field, text=text[:40])
    return value


def parse_quantity(text: str, field: str = "quantity") -> int:
    """A count of titles. A separator is refused: `1.000` could be one or a thousand."""
    found = _NUMBER.fullmatch(text.strip())
    if not found or found[2] is not None:
        raise Refusal(
            "not_a_quantity",
            "« {text} » n’est pas un nombre entier positif. Écrivez par exemple 1 000, sans point ni virgule.",
            field=field,
            text=text.strip()[:40],
        )
    return parse_figure(text, field) // ONE


def parse_date(text: str, field: str = "") -> date:
    """Read `20/12/2026` or `2026-12-20`."""
    text = text.strip()
    french = re.fullmatch(r"([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})", text)
    iso = re.fullmatch(r"([0-9]{4})-([0-9]{2})-([0-9]{2})", text)
    parts = french.groups()[::-1] if french else iso.groups() if iso else ()
    try:
        year, month, day = map(int, parts)
        if 1900 <= year <= 2200:
            return date(year, month, day)
    except ValueError:
        pass
    raise Refusal(
        "not_a_date", "« {text} » n’est pas une date. Écrivez jj/mm/aaaa.", field=field, text=text[:40]
    )


def plain(value: int) -> str:
    """`1250.5`, for JSON and rulebook files."""
    whole, fraction = divmod(abs(value), ONE)
    return f"{'-' * (value < 0)}{whole}.{fraction:04}".rstrip("0").rstrip(".")


def figure(value: int, decimals: int = 0) -> str:
    """`1 250,50`, with at least `decimals` decimals and never fewer than the value has."""
    whole, fraction = divmod(abs(value), ONE)
    digits = f"{fraction:04}".rstrip("0").ljust(decimals, "0")
    return "-" * (value < 0) + count(whole) + ("," + digits if digits else "")


def count(quantity: int) -> str:
    return f"{quantity:,}".replace(",", NO_BREAK_SPACE)


def percent(value: Percent, decimals: int = 0) -> str:
    return f"{figure(value, decimals)}{NO_BREAK_SPACE}%"


def day(value: date) -> str:
    return f"{value:%d/%m/%Y}"


def moment(value: datetime) -> str:
    return f"{value:%d/%m/%Y %H:%M:%S}"


def divide_up(numerator: int, denominator: int) -> int:
    return -(-numerator // denominator)


def round_half_up(numerator: int, denominator: int, step: int = 1) -> int:
    """The multiple of `step` nearest to numerator / denominator."""
    return (2 * numerator + denominator * step) // (2 * denominator * step) * step


def share(part: int, whole: int) -> Percent:
    """part / whole as a percentage with two decimals."""
    return round_half_up(part * WHOLE, whole, ONE // 100)


def variation(value: int, base: int) -> str:
    """`+1,25 %`: how far `value` stands from `base`."""
    return {1: "+", -1: "−", 0: ""}[(value > base) - (value < base)] + percent(
        share(abs(value - base), base), 2
    )


def rate_of(amount: Money, rate: Percent, decimals: int) -> Money:
    return round_half_up(amount * rate, WHOLE, 10 ** (DECIMALS - decimals))
