"""One cell as people write it: words, figures and dates. A figure is never guessed."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from datetime import date, timedelta
from functools import cached_property, lru_cache
from typing import TypeVar

from station.market.bonds import Repayment
from station.market.numbers import ONE, Price, day, figure, parse_date, parse_figure
from station.market.refusal import Refusal

T = TypeVar("T")

_UNIT = re.compile(r"(?i)(f\.?\s?cfa|cfa|xof|xaf|dzd|da|%)$")
_SPACES = re.compile(r"\s")
_DOUBTFUL = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(
    r"[1-9][0-9]{0,2}(?P<group>[.,])[0-9]{3}(?:(?P=group)[0-9]{3})*(?:(?!(?P=group))[.,][0-9]+)?"
)
_DECIMAL = re.compile(r"[0-9 ]+([.,])[0-9]+")
_EXPONENT = re.compile(r"[0-9]([.,][0-9]+)?[Ee][-+]?[0-9]+")
_SHORT_DATE = re.compile(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.](?:[0-9]{4}|[0-9]{2})\b")
_MONTHS = (
    "janvier january", "fevrier february", "mars march", "avril april", "mai may", "juin june",
    "juillet july", "aout august", "septembre september", "octobre october", "novembre november",
    "decembre december",
)  # fmt: skip
_SPREADSHEET_EPOCH = date(1899, 12, 30)


class Number(str):
    """A spreadsheet's numeric cell: its point is a decimal point beyond doubt."""

    __slots__ = ()


class OldNumber(Number):
    """One from an xls file, which does not tell whether it shows as a percentage."""

    __slots__ = ()


class Plain(str):
    """A value typed on the spot, or a spreadsheet's date: the file's habits say nothing about it."""

    __slots__ = ()


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Lower case, without accents or punctuation: `Quantité (titres)` gives `quantite titres`."""
    letters = (c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return " ".join("".join(c if c.isalnum() else " " for c in letters).split())


def vocabulary(spellings: Mapping[T, str]) -> dict[str, T]:
    """From `{meaning: "one way|another way"}` to the meaning of each spelling."""
    return {folded(word): meaning for meaning, words in spellings.items() for word in words.split("|")}


def word(text: str, words: Mapping[str, T], examples: str) -> T:
    key = folded(text.removesuffix(".0").removesuffix(",0"))  # some programs write 2 as 2.0
    # Folding must not turn a `?` into the empty cell, which has a meaning.
    if key not in words or (not key and text.strip() not in ("", "-", "—")):
        raise Refusal(
            "bad_word", "« {text} » n’est pas compris. Écrivez {examples}.", text=text[:40], examples=examples
        )
    return words[key]


class Figures:
    """Reads a file's figures and dates. `1.250` is settled by its other figures or by the tick, or else refused."""

    def __init__(
        self, numeric: Callable[[], Iterable[str]] = tuple, others: Callable[[], Iterable[str]] = tuple
    ):
        """The two give the file's cells, which are only looked at once a doubt arises."""
        self._numeric, self._others = numeric, others

    @cached_property
    def _decimal(self) -> str:
        marks = {_decimal_mark(cell) for cell in self._numeric() if "." in cell or "," in cell} - {""}
        return marks.pop() if len(marks) == 1 else ""

    @cached_property
    def _month_first(self) -> bool:
        dates = (_SHORT_DATE.match(cell) for cell in self._others() if not isinstance(cell, Plain))
        pairs = {(int(found[1]), int(found[2])) for found in dates if found}
        return any(second > 12 for _, second in pairs) and all(first <= 12 for first, _ in pairs)

    def figure(self, text: str, tick: Price = 1, per_cent: bool = False) -> int:
        if per_cent and isinstance(text, OldNumber) and re.fullmatch(r"1|[01]\.[0-9]+", text):
            raise Refusal(
                "doubtful_number",
                "« {text} » peut valoir {text} % ou cent fois plus. Enregistrez le classeur en xlsx, qui le précise.",
                text=text.replace(".", ","),
            )
        if len(text) < 14 and text.isascii() and text.isdigit():
            return int(text) * ONE
        if isinstance(text, Number):
            return parse_figure(text)
        if text.endswith("%") and not per_cent:
            raise Refusal(
                "not_a_percentage", "« {text} » est un pourcentage, qui n’a pas sa place ici.", text=text[:40]
            )
        if per_cent and _UNIT.search(text) and not text.endswith("%"):
            raise Refusal(
                "not_in_currency", "« {text} » est un montant ; il faut ici un pourcentage.", text=text[:40]
            )
        bare = _bare(text)
        if _EXPONENT.fullmatch(bare):
            raise Refusal(
                "not_a_number",
                "« {text} » est en notation scientifique, qui peut perdre des chiffres. Écrivez-le en entier.",
                text=text[:40],
            )
        if doubtful := _DOUBTFUL.fullmatch(bare):
            decimal = "" if isinstance(text, Plain) else self._decimal
            return parse_figure(bare) if per_cent else _settled(bare, doubtful[1], decimal, tick)
        grouped = _GROUPED.fullmatch(bare)
        return parse_figure(bare.replace(grouped["group"], " ") if grouped else bare or text)

    def quantity(self, text: str) -> int:
        titles, fraction = divmod(self.figure(text, ONE), ONE)
        if fraction or (not text.isdigit() and _UNIT.search(text)):
            raise Refusal(
                "not_a_quantity", "« {text} » n’est pas un nombre entier de titres.", text=text[:40]
            )
        return titles

    def day(self, text: str) -> date:
        short = None if isinstance(text, Plain) else _SHORT_DATE.match(text)
        if short and int(short[1]) != int(short[2]) and self._month_first:
            raise Refusal(
                "doubtful_date",
                "« {text} » : ce fichier semble écrire le mois avant le jour. Écrivez ses dates aaaa-mm-jj.",
                text=text[:40],
            )
        return cell_date(text)


def _settled(bare: str, mark: str, decimal: str, tick: Price) -> int:
    small = parse_figure(bare)
    large = small * 1000
    # Under a fractional tick, a third decimal is more likely a slip than a thousand.
    whole = tick % ONE == 0
    if decimal == mark and not whole:
        return small
    if decimal != mark and (decimal or (whole and small % tick)):
        return large
    # A stray `99.5` elsewhere must not turn `1.000` titles into one.
    raise Refusal(
        "doubtful_number",
        "« {text} » peut valoir {small} ou {large}. Écrivez l’un ou l’autre ainsi.",
        text=bare,
        small=sure_figure(small),
        large=figure(large),
    )


def sure_figure(value: int) -> str:
    """Three decimals could be read back as a group of thousands; four cannot."""
    return figure(value, 4 if value % 100 else 0)


def _bare(text: str) -> str:
    return _SPACES.sub(" ", _UNIT.sub("", text).rstrip())


def _decimal_mark(cell: str) -> str:
    """The decimal mark that this cell proves its file to use, if it proves one."""
    bare = _bare(cell)
    if isinstance(cell, Number) or cell.endswith("%") or _DOUBTFUL.fullmatch(bare):
        return ""
    if grouped := _GROUPED.fullmatch(bare):
        return "," if grouped["group"] == "." else "."
    decimal = _DECIMAL.fullmatch(bare)
    return decimal[1] if decimal else ""


@lru_cache(maxsize=4096)
def cell_date(text: str) -> date:
    """Day first, as in French. A number is a spreadsheet's count of days, between 1954 and 2119."""
    if re.fullmatch(r"[2-7][0-9]{4}", text):
        return _SPREADSHEET_EPOCH + timedelta(days=int(text))
    written = re.sub(r"[ T][0-9]{1,2}:[0-9]{2}(:[0-9]{2})?$", "", text)
    parts = re.fullmatch(r"([0-9]{1,2})(?:er)?[-/.\s]+([^\W_]+)[-/.\s]+([0-9]{4}|[0-9]{2})", written)
    if not parts:
        return parse_date(written.replace("/", "-") if re.match("[0-9]{4}/", written) else written)
    month = folded(parts[2])
    named = [
        n
        for n, names in enumerate(_MONTHS, 1)
        if len(month) > 2 and any(m.startswith(month) for m in names.split())
    ]
    year = parts[3] if len(parts[3]) == 4 else f"{19 if parts[3] >= '80' else 20}{parts[3]}"
    try:
        return parse_date(f"{parts[1]}/{named[0] if len(named) == 1 else month}/{year}")
    except Refusal:
        return parse_date(text)


def parse_repayments(text: str) -> tuple[Repayment, ...]:
    """Read `27/05/2027 = 2 000 ; 27/05/2028 = 2 000`."""
    parts = [part.partition("=") for part in text.split(";") if part.strip()]
    read = Figures().figure
    return tuple(Repayment(cell_date(when.strip()), read(amount.strip())) for when, _, amount in parts)


def write_repayments(repayments: Iterable[Repayment]) -> str:
    return " ; ".join(f"{day(repayment.on)} = {sure_figure(repayment.amount)}" for repayment in repayments)
