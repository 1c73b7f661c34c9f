"""An order, and the order in which orders are served."""

from collections.abc import Callable
from datetime import UTC, date, datetime

from station.compact import altered, compact
from station.market.numbers import Price
from station.market.rulebook import Priority, Rulebook
from station.market.terms import Condition, Origin, Side, Validity
from station.wording import Labelled

NEVER = datetime(1970, 1, 1, tzinfo=UTC)


class OrderStatus(Labelled):
    OPEN = "open", "En carnet"
    FILLED = "filled", "Exécuté"
    CANCELLED = "cancelled", "Annulé"
    LAPSED = "lapsed", "Échu"


@compact
class Order:
    """`id` never changes. `sequence` is the rank in time; `number` and `stamped` are renewed with it."""

    id: int
    sequence: int
    side: Side
    quantity: int  # what remains to trade
    limit: Price | None = None
    origin: Origin = Origin.CLIENT
    condition: Condition = Condition.NONE
    minimum: int = 0
    best_limit: bool = False
    number: int = 0
    member: str = ""
    symbol: str = ""
    validity: Validity = Validity.DAY
    expires: date = date.max
    session: date = date.min  # in which it took its present rank
    stamped: datetime = NEVER
    client: str = ""
    comment: str = ""
    filled: int = 0
    status: OrderStatus = OrderStatus.OPEN
    ended: date | None = None
    aside: bool = False  # kept out of the next fixing for want of approval
    unconfirmed: bool = False  # out of the book until its member confirms it (brvm 2243)
    received: datetime | None = None  # the member's own time stamp (brvm 2241)
    taken_by: str = ""
    deducted: int = 0  # the last corporate event taken off its limit (brvm 2224)
    form: int = 0  # the box form that it came from
    line: int = 0
    presents: int = 0  # the number of the resting order that this line presents again
    changed: int = 0  # the journal entry of its member's last instruction

    def accepts(self, price: Price) -> bool:
        if self.limit is None:
            return True
        return price <= self.limit if self.side is Side.BUY else price >= self.limit

    @property
    def smallest_fill(self) -> int:
        """The least that this order agrees to trade."""
        if self.condition is Condition.ALL_OR_NONE:
            return self.quantity
        return min(self.minimum, self.quantity) if self.condition is Condition.MINIMUM else 1


def rank_key(service: tuple[Priority, ...]) -> Callable[[Order], tuple[int, ...]]:
    """Orders with equal keys differ in time alone. A smaller key is served first, on either side."""

    def key(order: Order) -> tuple[int, ...]:
        parts: list[int] = []
        for priority in service:
            if priority is Priority.REGULAR:
                parts.append(order.condition is not Condition.NONE)
            elif priority is Priority.CLIENT:
                parts.append(order.origin is not Origin.CLIENT)
            elif order.limit is None:
                parts += (0, 0)
            else:
                parts += (1, -order.limit if order.side is Side.BUY else order.limit)
        return tuple(parts)

    return key


def after_trading(order: Order, quantity: int, price: Price, session: date, rules: Rulebook) -> Order:
    """What is left of an order whose last trade was at `price`."""
    left, filled = order.quantity - quantity, order.filled + quantity
    if not left:
        return altered(order, quantity=0, filled=filled, status=OrderStatus.FILLED, ended=session)
    # A minimum binds the first execution only.
    order = altered(order, quantity=left, filled=filled, condition=Condition.NONE, minimum=0)
    if order.best_limit and rules.continuous.best_limit_becomes_limit:
        return altered(order, limit=price, best_limit=False)
    return order
