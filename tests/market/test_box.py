"""The check code, which must catch what a telephone does to figures."""

from datetime import UTC, date, datetime
from itertools import combinations

from station.market.box import FormLine, check_code
from station.market.numbers import ONE
from station.market.terms import Origin, Side

# The form's number, the minute of receipt, then each line's quantity, limit and order presented.
FIELDS = ("4071", "35", "12500", "4385", "217", "90", "1005", "3")


def code(
    digits, symbol="AAA", side=Side.BUY, origin=Origin.CLIENT, member="A", day=date(2026, 6, 1), client=""
):
    rest = iter(digits)
    number, minute, *figures = ("".join(next(rest) for _ in field) for field in FIELDS)
    if int(minute) > 59:
        return None
    lines = [
        FormLine(symbol, side, int(quantity), int(limit) * ONE, origin, int(presents), client)
        for quantity, limit, presents in (figures[:3], figures[3:])
    ]
    return check_code(day, f"N-{number}", member, datetime(2026, 6, 1, 9, int(minute), tzinfo=UTC), lines)


DIGITS = "".join(FIELDS)


def test_every_wrong_digit_changes_the_code():
    heard = {DIGITS[:n] + digit + DIGITS[n + 1 :] for n in range(len(DIGITS)) for digit in "0123456789"}
    assert [digits for digits in heard if code(digits) == code(DIGITS)] == [DIGITS]


def test_every_swap_of_two_digits_changes_the_code():
    heard = {
        DIGITS[:i] + DIGITS[j] + DIGITS[i + 1 : j] + DIGITS[i] + DIGITS[j + 1 :]
        for i, j in combinations(range(len(DIGITS)), 2)
    }
    assert [digits for digits in heard - {DIGITS} if code(digits) == code(DIGITS)] == []


def test_the_code_covers_every_word_dictated_and_no_client():
    changes = {
        "symbol": "AAB",
        "side": Side.SELL,
        "origin": Origin.HOUSE,
        "member": "B",
        "day": date(2026, 6, 3),
    }
    assert [name for name, value in changes.items() if code(DIGITS, **{name: value}) == code(DIGITS)] == []
    assert code(DIGITS, client="C-9") == code(DIGITS)
