"""Parquet Station. Its public surface is the `station` command and the file formats: see docs/commands.md."""

__all__ = ["__version__"]
__version__ = "0.1.0"
