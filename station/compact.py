"""Records made by the hundred thousand."""

import gc
from collections.abc import Callable
from dataclasses import dataclass, fields
from operator import attrgetter
from typing import TYPE_CHECKING, Any, TypeVar, dataclass_transform

__all__ = ["altered", "collect_rarely", "compact"]

T = TypeVar("T")
_values_of: dict[type, Callable[[Any], tuple[Any, ...]]] = {}


@dataclass_transform(frozen_default=True)
def compact(kind: type[T]) -> type[T]:
    """A dataclass that only the type checker keeps frozen: the run-time guard makes each five times dearer."""
    made: Any = dataclass(slots=True, unsafe_hash=True)(kind)
    _values_of[made] = attrgetter(*(field.name for field in fields(made)))
    return made  # type: ignore[no-any-return]


def collect_rarely() -> None:
    """Records hold no cycle, yet Python's default pace spends a third of a big fixing looking for one."""
    gc.set_threshold(50_000, 20, 20)


if TYPE_CHECKING:
    from dataclasses import replace as altered
else:

    def altered(record, /, **changes):
        """`dataclasses.replace` for a compact record, at a third of its cost."""
        kind = type(record)
        copy = kind(*_values_of[kind](record))
        for name, value in changes.items():
            setattr(copy, name, value)
        return copy
