"""Source strings are French. The window may install a translator; the book and the papers stay French."""

from collections.abc import Callable
from enum import StrEnum
from typing import Self

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(french: str, **values: object) -> str:
    """`french` in the user's language, with its `{placeholders}` filled."""
    text = _translate(french)
    return text.format(**values) if values else text


def later(french: str) -> str:
    """Mark a string that goes through `tr` when it is shown."""
    return french


class Labelled(StrEnum):
    """A stable English value for files and the book, with the French label that users read."""

    label: str

    def __new__(cls, value: str, label: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label
        return member
