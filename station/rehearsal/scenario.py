"""A scenario's lines. A malformed line stops the run; a wrong value is the market's to refuse."""

import codecs
import json
import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeVar

from station.files.cells import Figures
from station.files.text import LARGEST_FILE, at_line, decode, unreadable
from station.market.numbers import parse_date, parse_figure, parse_quantity
from station.market.refusal import Refusal

Word = TypeVar("Word", bound=StrEnum)

_TERMS = "limit condition validity until type minimum client comment"
# For each step, the keys that it needs and those that it may have.
KEYS = {
    "setup": ("rules members securities", "holidays"),
    "open": ("date", "box"),
    "order": ("id member symbol side", f"quantity amount origin replaces {_TERMS}"),
    "amend": ("id", f"quantity side symbol {_TERMS}"),
    "cancel": ("id", ""),
    "fix": ("", "reduce"),
    "block": ("symbol buyer seller quantity price", ""),
    "suspend": ("symbol", "reason"),
    "resume": ("symbol", "reason"),
    "event": ("symbol kind record", "amount ratio becomes"),
    "close": ("", ""),
    "show": ("", ""),
}
_FREE = {"do", "expect", "note", "comment"}


class Step:
    """One JSON object, with a typed reader for each kind of value."""

    def __init__(self, values: dict[str, Any]):
        self.values = values

    def has(self, key: str) -> bool:
        return self.values.get(key) is not None

    def text(self, key: str, default: str = "") -> str:
        value = self.values.get(key)
        if value is not None and type(value) not in (str, int):
            raise self._wrong(key, "un texte")
        return default if value is None else str(value)

    def flag(self, key: str) -> bool:
        if self.has(key) and not isinstance(self.values[key], bool):
            raise self._wrong(key, "true ou false")
        return bool(self.values.get(key))

    def figure(self, key: str) -> int:
        value = self.values.get(key)
        sane = isinstance(value, Decimal) and abs(value.adjusted()) < 30
        if isinstance(value, str) and re.fullmatch(r"[0-9]+,[0-9]{3}", value.strip()):
            return Figures().figure(
                value.strip()
            )  # a point is JSON's decimal mark; a comma may group thousands
        return parse_figure(f"{value:f}" if sane else self.text(key), key)

    def optional_figure(self, key: str) -> int | None:
        return self.figure(key) if self.values.get(key) not in (None, "") else None

    def whole(self, key: str) -> int:
        if isinstance(value := self.values.get(key), Decimal):
            if str(value).endswith(".0"):  # as a data frame writes it; 1.000 might be a thousand
                return parse_quantity(str(value)[:-2], key)
            raise self._wrong(key, "un nombre entier")
        return parse_quantity(self.text(key), key)

    def day(self, key: str) -> date:
        return parse_date(self.text(key), key)

    def word(self, key: str, words: type[Word], default: Word | None = None) -> Word:
        for word in words:
            if word == self.text(key):
                return word
        if default is not None and not self.text(key):
            return default
        raise self._wrong(key, "l’une de ces valeurs : " + ", ".join(filter(None, words)))

    def items(self, key: str) -> list["Step"]:
        """A list's items, each under the list's own key unless it is an object."""
        value = self.values.get(key)
        if not isinstance(value, list | None):
            raise self._wrong(key, "une liste")
        return [Step(item if isinstance(item, dict) else {key: item}) for item in value or ()]

    def texts(self, key: str) -> tuple[str, ...]:
        return tuple(item.text(key) for item in self.items(key))

    def check_keys(self, needed: str, optional: str) -> None:
        if missing := [key for key in needed.split() if key not in self.values]:
            raise Refusal("missing_key", "la clé « {key} » manque.", key=missing[0])
        if unknown := sorted(self.values.keys() - {*needed.split(), *optional.split(), *_FREE}):
            raise Refusal("unknown_key", "la clé « {key} » est inconnue.", key=unknown[0])

    def _wrong(self, key: str, expected: str) -> Refusal:
        return Refusal("bad_value", "Clé {key} : il faut {expected}.", field=key, key=key, expected=expected)


def read_steps(path: Path) -> Iterator[tuple[int, Step]]:
    """Line by line, so that a scenario can be fed through a pipe."""
    for number, line in enumerate(_lines(path), 1):
        try:
            if line.strip():
                yield number, _parse(line)
        except Refusal as refusal:
            raise at_line(path, number, refusal) from None


def _lines(path: Path) -> Iterator[str]:
    try:
        with path.open("rb") as file:
            while data := file.readline(LARGEST_FILE + 1):
                if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data:
                    data += file.read(LARGEST_FILE)
                if len(data) > LARGEST_FILE:
                    raise Refusal(
                        "file_too_large", "{path} : le fichier dépasse 100 Mo. Scindez-le.", path=path
                    )
                yield from (
                    decode(data, path)
                    .replace("\r\n", "\n")
                    .replace("\r", "\n")
                    .removesuffix("\n")
                    .split("\n")
                )
    except OSError as error:
        raise unreadable(path, error) from None


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for key, value in pairs:
        if key in values:
            raise Refusal("repeated_key", "la clé « {key} » figure deux fois.", key=key[:40])
        values[key] = value
    return values


def _parse(line: str) -> Step:
    try:
        values = json.loads(line, parse_float=Decimal, object_pairs_hook=_once_each)
    except (ValueError, RecursionError, ArithmeticError) as error:
        raise Refusal(
            "not_json", "ce n’est pas du JSON ({cause}).", cause=getattr(error, "msg", "illisible")
        ) from None
    kind = values.get("do") if isinstance(values, dict) else None
    if not isinstance(kind, str) or kind not in KEYS:
        raise Refusal(
            "unknown_step", "il faut un objet dont la clé « do » vaut : {steps}.", steps=", ".join(KEYS)
        )
    step = Step(values)
    step.check_keys(*KEYS[kind])
    if kind == "order" and "amount" not in values and "quantity" not in values:
        raise Refusal("missing_key", "la clé « {key} » manque.", key="quantity")
    return step
