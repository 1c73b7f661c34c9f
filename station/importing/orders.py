"""A member's order register."""

from collections.abc import Callable
from functools import cache

from station.exchange.imports import ImportOrders, TryOrders
from station.exchange.orders import EnterOrder, Terms
from station.exchange.requests import FLOOR
from station.files.cells import folded, vocabulary, word
from station.files.form_lines import CLIENT, SECURITY, UNKNOWN, Listed
from station.files.order_file import ORDER_COLUMNS, read_order
from station.files.reading import Column, Row
from station.importing.kind import Kind, Market
from station.market.numbers import count, day, figure
from station.market.refusal import Refusal
from station.market.securities import Grid, grid_of
from station.market.terms import Validity
from station.wording import later

_COLUMNS = (
    SECURITY,
    *ORDER_COLUMNS,
    Column("validity", "Validité", "durée|durée de validité|time in force|tif"),
    Column("until", "Jusqu’au", "date limite|date de validité|échéance|valid until|expiry|expires"),
    CLIENT,
    Column("comment", "Commentaire", "commentaires|observations|remarque|note|comments"),
    Column("member", "Membre", "sgi|iob|psi|intermédiaire|courtier|broker"),
    Column("status", "État", "statut|state"),
)
_VALIDITIES = vocabulary(
    {
        Validity.DAY: "day|jour|j|de jour|journée",
        Validity.MONTH: "month|mensuel|mois|fin de mois|monthly",
        Validity.REVOCATION: "revocation|à révocation|gtc|until revoked|good till cancelled",
        Validity.DATED: "dated|daté|à durée limitée|durée limitée|à date|date déterminée|gtd",
        Validity.EXECUTION: "execution|à exécution|until executed",
    }
)
_ENDED = {folded(text) for text in ("exécuté", "annulé", "échu", "filled", "cancelled", "lapsed")}


def _reader(market: Market) -> Callable[[Row], EnterOrder]:
    listed, rules = Listed(market.head.securities), market.standing.rules
    codes = {member.code.upper(): member.code for member in market.standing.members}
    only = next(iter(codes.values())) if len(codes) == 1 else ""

    @cache
    def grid(symbol: str) -> Grid:
        return grid_of(market.head.securities.get(symbol, UNKNOWN), rules)

    def read(row: Row) -> EnterOrder:
        security = row.read("symbol", listed, UNKNOWN, needed=True)
        order = read_order(row, grid(security.symbol), security.in_per_cent)
        if folded(row.text("status")) in _ENDED:
            row.refuse(
                Refusal(
                    "order_ended",
                    "cet ordre n’est plus en carnet. Ôtez sa ligne, ou son état pour le repasser.",
                ),
                "status",
            )
        until = row.read("until", row.figures.day, None)
        validity = row.read(
            "validity",
            lambda cell: word(cell, _VALIDITIES, "jour, à révocation…"),
            Validity.DATED if until else None,
        )
        terms = Terms(
            order.quantity, order.limit, order.condition, order.minimum, order.best_limit, validity,
            until if validity is Validity.DATED else None, row.text("client"), row.text("comment"),
        )  # fmt: skip
        member = row.read("member", lambda cell: codes.get(cell.upper(), cell), only, needed=not only)
        return EnterOrder(member, security.symbol, order.side, terms, order.origin)

    return read


def _shown(item: EnterOrder) -> list[str]:
    terms = item.terms
    return [
        item.symbol,
        item.side.label,
        count(terms.quantity),
        figure(terms.limit)
        if terms.limit is not None
        else "meilleure limite"
        if terms.best_limit
        else "au mieux",
        item.origin.label,
        terms.condition.label * bool(terms.condition),
        count(terms.minimum) * bool(terms.minimum),
        terms.validity.label if terms.validity else "",
        day(terms.until) if terms.until else "",
        terms.client,
        terms.comment,
        item.member,
        "",
    ]


ORDERS = Kind("orders", later("Ordres"), FLOOR, _COLUMNS, _reader, _shown, ImportOrders, TryOrders)
