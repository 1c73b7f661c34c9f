"""Typed records to JSON values and back. The book, exchanged files and the link all use this one codec."""

import json
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from datetime import date, datetime
from enum import Enum
from functools import cache
from operator import attrgetter, methodcaller
from types import NoneType, UnionType
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

T = TypeVar("T")
Decoder = Callable[[Any], Any]
_PLAIN = frozenset({int, str, bool, NoneType})


class ShapeError(ValueError):
    """A JSON value that does not have the shape of the type asked for."""


def _by_type(function: Callable[[Any], T]) -> Callable[[Any], T]:
    return cache(function)


dumps: Callable[[object], str] = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def encode(value: Any) -> Any:
    kind = type(value)
    return value if kind in _PLAIN else _encoder(kind)(value)


@_by_type
def _encoder(kind: Any) -> Callable[[Any], Any]:
    if issubclass(kind, Enum):
        return attrgetter("_value_")
    if issubclass(kind, date):
        return methodcaller("isoformat")
    if issubclass(kind, tuple | list):
        return lambda items: [encode(item) for item in items]
    if issubclass(kind, dict):
        return lambda items: {str(key): encode(item) for key, item in items.items()}
    names = tuple(field_types(kind))

    def write(record: object) -> dict[str, Any]:
        values = {}
        for name in names:
            value = getattr(record, name)
            values[name] = value if type(value) in _PLAIN else _encoder(type(value))(value)
        return values

    return write


def decode(kind: type[T], data: object) -> T:
    try:
        value: T = decoder(kind)(data)
    except (TypeError, ValueError, RecursionError) as error:
        raise ShapeError(str(error)) from None
    return value


@_by_type
def field_types(kind: Any) -> dict[str, Any]:
    hints = get_type_hints(kind)
    return {declared.name: hints[declared.name] for declared in fields(kind)}


def without_none(kind: Any) -> Any:
    """`X` for `X | None`."""
    return next(arg for arg in get_args(kind) if arg is not NoneType) if isinstance(kind, UnionType) else kind


@_by_type
def decoder(kind: Any) -> Decoder:
    if isinstance(kind, UnionType):
        present = decoder(without_none(kind))
        return lambda data: None if data is None else present(data)
    if get_origin(kind) is tuple:
        item = decoder(get_args(kind)[0])
        return lambda data: tuple(map(item, _expect(list, data)))
    if get_origin(kind) is dict:
        key, value = map(decoder, get_args(kind))
        return lambda data: {key(k): value(v) for k, v in _expect(dict, data).items()}
    if is_dataclass(kind):
        return _record_decoder(kind)
    if kind is datetime:
        return _aware_moment
    if kind is date:
        return date.fromisoformat
    if issubclass(kind, Enum):
        members = {member.value: member for member in kind}
        return lambda data: members[data] if data in members else kind(data)
    return lambda data: _expect(kind, data)


def _record_decoder(kind: Any) -> Decoder:
    """A missing field takes its default, so that older data opens; an unknown one is an error."""
    decoders = {name: decoder(hint) for name, hint in field_types(kind).items()}

    def read(data: object) -> Any:
        values = _expect(dict, data)
        if unknown := values.keys() - decoders.keys():
            raise ValueError(f"{kind.__name__} has no field {min(unknown)!r}")
        return kind(**{name: decoders[name](value) for name, value in values.items()})

    return read


def _aware_moment(data: Any) -> datetime:
    moment = datetime.fromisoformat(data)
    if moment.tzinfo is None:
        raise ValueError("a time needs its offset from UTC")
    return moment


def _expect(kind: type[T], data: object) -> T:
    if type(data) is not kind:
        raise ValueError(f"expected {kind.__name__}, got {type(data).__name__}")
    return data
