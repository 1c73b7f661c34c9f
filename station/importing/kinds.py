"""Every kind of list that can be imported, and its blank template."""

from collections.abc import Sequence
from pathlib import Path

from station.files.export import Export, export_table
from station.files.reading import Column
from station.importing.lists import DIVIDENDS, HOLIDAYS, MEMBERS
from station.importing.orders import ORDERS
from station.importing.securities import SECURITIES

KINDS = {kind.name: kind for kind in (ORDERS, SECURITIES, MEMBERS, HOLIDAYS, DIVIDENDS)}
# They are understood where a file has them, but nobody need fill them in.
_ONLY_READ = {"État", "Événement", "Montant du coupon"}


def write_template(columns: Sequence[Column], path: Path) -> None:
    offered = [column for column in columns if column.title not in _ONLY_READ and column.key != "date"]
    export_table(
        path, Export([column.title for column in offered], [column.numeric for column in offered], [])
    )
