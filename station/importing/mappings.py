"""Columns matched by hand are remembered for the next file with the same header."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from station.files.cells import folded
from station.files.reading import Source
from station.files.text import write_whole
from station.market.refusal import Refusal
from station.paths import user_folder

FAULTS = "Faute"  # the last column of a file of refused rows


def own_header(source: Source) -> list[str]:
    """Without the column of faults, so that refused rows are read as their file was."""
    header = source.header[: source.width]
    return header[:-1] if header[-1:] == [FAULTS] else header


def remembered_mapping(kind: str, source: Source) -> dict[str, int]:
    found = _stored().get(_key(kind, source))
    sound = isinstance(found, dict) and all(
        type(p) is int and 0 <= p < len(source.header) for p in found.values()
    )
    return dict(found) if sound and found else dict(source.matched)


def remember_mapping(kind: str, source: Source, matched: Mapping[str, int]) -> None:
    if matched != remembered_mapping(kind, source):
        # A preference that cannot be saved must not stop an import.
        with suppress(Refusal, OSError):
            write_whole(
                user_folder() / "colonnes.json",
                json.dumps(_stored() | {_key(kind, source): dict(matched)}, indent=1).encode(),
            )


def _key(kind: str, source: Source) -> str:
    return "|".join([kind, *map(folded, own_header(source))])


def _stored() -> dict[str, Any]:
    with suppress(OSError, ValueError, TypeError):
        return dict(json.loads((user_folder() / "colonnes.json").read_bytes()))
    return {}
