"""The rules proper to a box session (brvm II-D): its phases, the draw, and a form's check code."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from hashlib import sha256

from station.market.numbers import Price
from station.market.orders import Order
from station.market.rulebook import Phase, Rulebook
from station.market.terms import Activity, Condition, Origin, Side
from station.wording import later

# 9973 is prime and 11 is a primitive root of it, so one wrong character, or two swapped, always change the code.
_MODULUS, _BASE = 9973, 11


@dataclass(frozen=True)
class FormLine:
    """`presents` is the number of the resting order that the line presents again, if any."""

    symbol: str
    side: Side
    quantity: int
    limit: Price | None = None
    origin: Origin = Origin.CLIENT
    presents: int = 0
    client: str = ""


def point(rules: Rulebook, number: int) -> str:
    """One of the instruction's twelve points, as this venue cites it."""
    return f"{rules.articles.box} {number}" if rules.articles.box else ""


def box_phases(rules: Rulebook) -> tuple[Phase, ...]:
    return (
        Phase(
            later("Dépôt des formulaires"),
            rules.box.notice_minutes,
            (Activity.FORMS,),
            article=point(rules, 3),
        ),
        Phase(later("Cotation par boîte"), 15, (Activity.FIXING,), article=point(rules, 7)),
        Phase(later("Rapports"), 30, (Activity.SLIPS,), article=point(rules, 9)),
    )


def is_short_notice(rules: Rulebook, told: datetime, quotation: datetime) -> bool:
    """Point 2, to the minute, as times are noted on paper."""
    return quotation - told.replace(second=0) < timedelta(minutes=rules.box.notice_minutes)


def ticket(lot_name: str) -> str:
    """Anyone can redo the draw: it is the SHA-256 of the line's name, and the smallest comes first."""
    return sha256(lot_name.encode()).hexdigest()


def lot_name(day: date, symbol: str, member: str, form: str, line: int) -> str:
    return f"{day}/{symbol}/{member}/{form}/{line}"


def drawn(orders: Iterable[Order], lot_names: Mapping[int, str]) -> list[Order]:
    """The orders made regular (point 5) and ranked by the draw, which stands in for time (point 8)."""
    ranked = sorted(orders, key=lambda order: ticket(lot_names[order.id]))
    return [
        replace(order, sequence=rank, condition=Condition.NONE, minimum=0)
        for rank, order in enumerate(ranked, 1)
    ]


def check_code(day: date, reference: str, member: str, received: datetime, lines: Sequence[FormLine]) -> str:
    """Four digits over all that is dictated. Fields have fixed widths, so a wrong digit moves no other."""
    text = f"{day:%Y%m%d}{reference:40}{member:32}{received:%H%M}" + "".join(
        f"{line.symbol:32}{line.side[0]}{line.quantity:013}{line.limit or 0:019}{line.origin[0]}{line.presents:013}"
        for line in lines
    )
    code = 1
    for character in text:
        code = (code * _BASE + ord(character)) % _MODULUS
    return f"{code:04}"
