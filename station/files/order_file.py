"""Orders as a register spells them, and one security's book for `station fix` and `station compare`."""

from dataclasses import dataclass, replace
from pathlib import Path

from station.files.cells import folded, vocabulary, word
from station.files.reading import Column, Row, open_source, raise_faults, understand
from station.market.order_checks import check_quantity, check_type
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.market.securities import Grid
from station.market.terms import Condition, Origin, Side

ID = Column(
    "id",
    "Identifiant",
    "n°|no|numéro|n° d’ordre|numéro d’ordre|n° ordre|ordre|order|order id|number|réf|ref|référence",
)
SIDE = Column(
    "side", "Sens", "côté|achat/vente|a/v|opération|buy/sell|b/s|direction|sens de l’ordre", required=True
)
QUANTITY = Column(
    "quantity",
    "Quantité",
    "reste|qté|qte|qty|nombre de titres|nb titres|titres|nombre|volume|shares|size",
    True,
    True,
)
LIMIT = Column(
    "limit",
    "Limite",
    "cours limite|prix limite|cours limité|limit price|limite de prix|limite de cours|cours|prix|price",
    numeric=True,
    empty_means="au mieux",
)
ORIGIN = Column(
    "origin", "Origine", "client/non-client|mention|qualité|type de compte|type de client|compte|capacity"
)
CONDITION = Column(
    "condition", "Stipulation", "stipulation spéciale|conditions|condition d’exécution|modalité"
)
MINIMUM = Column("minimum", "Minimum", "quantité minimale|qté min|minimum quantity|min", numeric=True)
SYMBOL = Column(
    "symbol", "Valeur", "symbole|mnémo|mnémonique|ticker|code valeur|titre|security|code|isin|code isin"
)
ORDER_COLUMNS = (SIDE, QUANTITY, LIMIT, ORIGIN, CONDITION, MINIMUM)

_SIDES = vocabulary(
    {Side.BUY: "buy|b|achat|a|acheter|acheteur|bid", Side.SELL: "sell|s|vente|v|vendre|vendeur|ask"}
)
_ORIGINS = vocabulary(
    {Origin.CLIENT: "|client|c", Origin.HOUSE: "non-client|nonclient|nc|maison|house|compte propre|propre"}
)
_CONDITIONS = vocabulary(
    {
        Condition.NONE: "|aucune|aucun|none|régulier|regular",
        Condition.ALL_OR_NONE: "all-or-none|aon|tout ou rien|tor",
        Condition.MINIMUM: "minimum|quantité minimale|minimum quantity",
    }
)
_UNPRICED = vocabulary(
    {
        False: "au mieux|mieux|au marché|marché|market|mkt|at market|at best|au prix du marché",
        True: "à la meilleure limite|meilleure limite|best-limit",
    }
)


def read_order(row: Row, grid: Grid, per_cent: bool, rank: int = 0) -> Order:
    """The cells of ORDER_COLUMNS, as written. No rule is checked here."""
    limit = row.text("limit")
    unpriced = not limit[:1].isdigit() and folded(limit) in _UNPRICED
    minimum = row.read("minimum", row.figures.quantity, 0)
    condition = row.read(
        "condition", lambda c: word(c, _CONDITIONS, "tout ou rien, ou rien du tout"), Condition.NONE
    )
    return Order(
        id=rank,
        sequence=rank,
        side=row.read("side", lambda cell: word(cell, _SIDES, "achat ou vente"), Side.BUY, needed=True),
        quantity=row.read("quantity", row.figures.quantity, 0, needed=True),
        limit=None
        if unpriced
        else row.read("limit", lambda c: row.figures.figure(c, grid.tick, per_cent), None),
        best_limit=unpriced and _UNPRICED[folded(limit)],
        origin=row.read("origin", lambda cell: word(cell, _ORIGINS, "client ou non-client"), Origin.CLIENT),
        condition=Condition.MINIMUM if minimum and condition is Condition.NONE else condition,
        minimum=minimum,
    )


@dataclass(frozen=True)
class BookFile:
    orders: list[Order]
    names: dict[int, str]  # each order's id in the file
    ignored: list[str]  # the headers that were not recognised


def read_book(
    path: Path, grid: Grid, per_cent: bool, rules: Rulebook, tick_article: str | None, regular: bool
) -> BookFile:
    """With no `tick_article`, ticks and conditions are left to the caller. `regular` drops every condition."""
    columns = (ID, *ORDER_COLUMNS, SYMBOL)
    source = open_source(path, columns)
    ignored = source.unrecognised(source.matched)
    lines: dict[str, int] = {}
    symbols: set[str] = set()
    ticks = grid if tick_article is not None else replace(grid, tick=1)

    def build(row: Row) -> tuple[str, Order]:
        rank = len(lines) + 1
        name = row.read("id", str, f"? {row.line}", needed=True) if "id" in source.matched else str(rank)
        if lines.setdefault(name, row.line) != row.line:
            row.refuse(
                Refusal("id_taken", "« {id} » sert déjà à la ligne {line}.", id=name, line=lines[name]), "id"
            )
        if symbol := row.text("symbol").upper():
            symbols.add(symbol)
            if len(symbols) > 1:
                symbols.discard(symbol)
                row.refuse(Refusal("two_securities", "un fixing porte sur une seule valeur."), "symbol")
        order = read_order(row, grid, per_cent, rank)
        if regular and order.condition is not Condition.NONE:
            order = replace(order, condition=Condition.NONE, minimum=0)
        if not row.faults:
            check_quantity(order.quantity, grid, rules)
            if order.limit is not None:
                ticks.check_tick(order.limit, tick_article or "", "limit")
            if tick_article is not None:
                check_type(order, rules)
        return name, order

    reading = understand(source, columns, build)
    raise_faults(path, reading.faults)
    named = [record for _, record in reading.records]
    return BookFile([order for _, order in named], {order.id: name for name, order in named}, ignored)
