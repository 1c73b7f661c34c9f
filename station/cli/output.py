"""Tables and JSON on the terminal."""

import json
from collections.abc import Sequence


def print_json(value: object) -> None:
    print(json.dumps(value), flush=True)


def print_table(rows: Sequence[Sequence[str]], alignment: str) -> None:
    """The first row is the header. `alignment` has a `<` or a `>` for each column."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in [rows[0], ["-" * width for width in widths], *rows[1:]]:
        cells = zip(row, alignment, widths, strict=True)
        print("  ".join(f"{cell:{side}{width}}" for cell, side, width in cells).rstrip())
