"""How large a table may be. docs/files.md states these figures."""

from station.market.numbers import count
from station.market.refusal import Refusal

MOST_ROWS = 500_000
MOST_CELLS = 15_000_000
LARGEST_UNPACKED = 600 * 2**20
_TITLE_ROWS = 100


def check_extent(rows: int, cells: int) -> None:
    if rows > MOST_ROWS + _TITLE_ROWS:
        raise Refusal("too_many_rows", "ce fichier dépasse {most} lignes. Scindez-le.", most=count(MOST_ROWS))
    if cells > MOST_CELLS:
        raise Refusal(
            "too_many_cells",
            "ce tableau s’étend sur plus de {most} cellules. Réduisez-le.",
            most=count(MOST_CELLS),
        )
