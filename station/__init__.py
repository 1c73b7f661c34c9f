"""Parquet Station. The public surface is listed in docs/public-surface.md."""

from importlib import import_module
from typing import TYPE_CHECKING

from station.market.refusal import Refusal

if TYPE_CHECKING:
    from station.link.connection import Connection, site_fingerprint

__all__ = ["Connection", "Refusal", "__version__", "site_fingerprint"]
__version__ = "0.1.0"


def __getattr__(name: str) -> object:
    """The client loads on first use, since `station fix` must start at once."""
    if name in ("Connection", "site_fingerprint"):
        return getattr(import_module("station.link.connection"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
