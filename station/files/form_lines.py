"""The lines of a box form, typed in the grid, pasted or read from a file."""

from collections.abc import Mapping

from station.files.order_file import LIMIT, ORIGIN, QUANTITY, SIDE, SYMBOL, read_order
from station.files.reading import Column, Row
from station.market.box import FormLine
from station.market.order_checks import check_quantity
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.securities import Security, grid_of, isin_is_valid, tick_key

SECURITY = Column("symbol", SYMBOL.title, SYMBOL.names, required=True)
PRESENTS = Column("presents", "Ordre représenté", "représente|ordre en carnet|replaces", numeric=True)
CLIENT = Column(
    "client",
    "Réf. client",
    "référence client|référence du client|donneur d’ordre|client reference|client ref",
)
FORM_COLUMNS = (SECURITY, SIDE, QUANTITY, LIMIT, ORIGIN, PRESENTS, CLIENT)


class Listed:
    """Finds a security by its symbol, in any case and with or without a country suffix, or by its ISIN."""

    def __init__(self, securities: Mapping[str, Security]):
        listed = [security for security in securities.values() if security.listed]
        self._by_name = {
            name.upper(): security for security in listed for name in (security.isin, security.symbol) if name
        }

    def __call__(self, text: str) -> Security:
        if exact := self._by_name.get(text):
            return exact
        name = "".join(text.upper().split())
        stem, _, suffix = name.rpartition(".")
        found = self._by_name.get(name) or (
            self._by_name.get(stem) if len(suffix) == 2 and suffix.isalpha() else None
        )
        if found:
            return found
        if len(name) == 12 and name[:2].isalpha() and name[-1].isdigit() and not isin_is_valid(name):
            raise Refusal(
                "bad_isin",
                "« {isin} » n’est pas un ISIN : il faut 12 caractères et une clé de contrôle juste.",
                isin=name,
            )
        raise Refusal(
            "unknown_security",
            "« {symbol} » n’est pas inscrite à la cote. Vérifiez le symbole.",
            symbol=text[:40],
        )


UNKNOWN = Security("", "", 1, tick=1)  # lets the other cells of a row be checked all the same


def read_form_line(row: Row, listed: Listed, rules: Rulebook) -> FormLine:
    security = row.read("symbol", listed, UNKNOWN, needed=True)
    grid = grid_of(security, rules)
    order = read_order(row, grid, security.in_per_cent)
    line = FormLine(
        security.symbol,
        order.side,
        order.quantity,
        order.limit,
        order.origin,
        row.read("presents", row.figures.quantity, 0),
        row.text("client"),
    )
    if not row.faults:
        check_quantity(line.quantity, grid, rules)
        if line.limit is not None:
            grid.check_tick(line.limit, rules.article(tick_key(security)), "limit")
    return line
