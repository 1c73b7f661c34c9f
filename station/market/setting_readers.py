"""Each reader turns one value of a rulebook file into its typed form, or says what was expected."""

import re
from collections.abc import Callable
from datetime import time
from enum import StrEnum
from typing import TypeVar
from zoneinfo import ZoneInfo

from station.market.numbers import ONE, WHOLE, parse_figure
from station.market.refusal import Refusal

T = TypeVar("T")
Word = TypeVar("Word", bound=StrEnum)
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


class Expected(Exception):
    """The message completes the sentence « il faut … »."""


def flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise Expected("true ou false")
    return value


def optional_text(value: object) -> str:
    if not isinstance(value, str):
        raise Expected("un texte entre guillemets")
    return value


def text(value: object) -> str:
    if not (words := optional_text(value).strip()):
        raise Expected("un texte non vide")
    return words


def whole(low: int, high: int) -> Callable[[object], int]:
    def read(value: object) -> int:
        if type(value) is not int or not low <= value <= high:
            raise Expected(f"un entier de {low} à {high}")
        return value

    return read


def positive(value: object) -> int:
    """A decimal is written as a string, since TOML would read 0.1 as a float."""
    try:
        if type(value) in (str, int) and (number := parse_figure(str(value))):
            return number
    except Refusal:
        pass
    raise Expected('un nombre positif entre guillemets, par exemple "7.5"')


def percentage(value: object) -> int:
    if (number := positive(value)) >= WHOLE:
        raise Expected("un pourcentage inférieur à 100")
    return number


def or_none(reader: Callable[[object], T]) -> Callable[[object], T | None]:
    return lambda value: None if value == "none" else reader(value)


def one_of(words: type[Word]) -> Callable[[object], Word]:
    def read(value: object) -> Word:
        for word in words:
            if word and word == value:
                return word
        raise Expected("l’une de ces valeurs : " + ", ".join(filter(None, words)))

    return read


def list_of(reader: Callable[[object], T], at_least: int = 0) -> Callable[[object], tuple[T, ...]]:
    def read(value: object) -> tuple[T, ...]:
        if not isinstance(value, list) or len(value) < at_least:
            raise Expected("une liste non vide entre crochets" if at_least else "une liste entre crochets")
        items = tuple(map(reader, value))
        if len(set(items)) != len(items):
            raise Expected("une liste sans doublon")
        return items

    return read


def weekday(value: object) -> int:
    if value not in WEEKDAYS:
        raise Expected("des jours parmi " + ", ".join(WEEKDAYS))
    return WEEKDAYS.index(str(value))


def hour(value: object) -> time:
    if not isinstance(value, str) or not re.fullmatch("([01][0-9]|2[0-3]):[0-5][0-9]", value):
        raise Expected('une heure entre guillemets, par exemple "09:30"')
    return time.fromisoformat(value)


def time_zone(value: object) -> ZoneInfo:
    try:
        return ZoneInfo(text(value))
    except (KeyError, ValueError, OSError):
        raise Expected('un fuseau horaire connu, par exemple "Africa/Algiers"') from None


def margins(value: object) -> tuple[tuple[int, int], ...]:
    def pair(item: object) -> tuple[int, int]:
        if not isinstance(item, list) or len(item) != 2:
            raise Expected('des paires [multiple, "pourcentage"], par exemple [[1, "1"], [5, "5"]]')
        return whole(1, ONE)(item[0]), percentage(item[1])

    pairs = tuple(sorted(list_of(pair, at_least=1)(value)))
    if pairs[0][0] != 1 or len(dict(pairs)) != len(pairs):
        raise Expected("une seule marge par multiple, dont le multiple 1")
    return pairs
