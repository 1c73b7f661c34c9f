"""The fixing. The theoretical price, the preview, the real run and the box run are all this code."""

from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, replace

from station.market.allocation import Fills, pair, serve_by_rank, serve_in_turn
from station.market.curves import Curves, Stretch
from station.market.numbers import WHOLE, Price, share
from station.market.order_book import OrderBook
from station.market.orders import Order, rank_key
from station.market.outcome import Match, Outcome, Rule, Status, Step
from station.market.price_search import find_price
from station.market.rulebook import Rulebook
from station.market.securities import Grid
from station.market.terms import Condition, Origin, Side


@dataclass(frozen=True)
class Choices:
    """What an official decides for one fixing. `simultaneous` drops time priority, as a box session does."""

    reduce: bool = False
    confirmed: bool = True
    simultaneous: bool = False


ORDINARY = Choices()


@dataclass(frozen=True)
class Fixing:
    outcome: Outcome
    fills: Fills
    matches: tuple[Match, ...]
    curves: Curves  # of the orders that took part to the end
    short_served: int = 0  # orders with a better limit than the price, yet not served whole


def theoretical(book: OrderBook, grid: Grid, rules: Rulebook, choices: Choices = ORDINARY) -> Outcome:
    """What a fixing would decide now, without the cost of its allocation."""
    return _Auction(book, grid, rules, choices).decide()


def run_fixing(book: OrderBook, grid: Grid, rules: Rulebook, choices: Choices = ORDINARY) -> Fixing:
    auction = _Auction(book, grid, rules, choices)
    outcome = auction.decide()
    price = outcome.price
    if price is None:
        return Fixing(outcome, {}, (), auction.curves.between())
    queues = [auction.queue(side, price) for side in Side]
    buys, sells = (auction.allocate(side, queue, outcome) for side, queue in zip(Side, queues, strict=True))
    fills = buys | sells
    short = sum(
        order.limit != price and order.condition is Condition.NONE
        for queue, side in zip(queues, (outcome.demand, outcome.supply), strict=True)
        if side > outcome.volume
        for order in queue
        if fills.get(order.id) != order.quantity
    )
    return Fixing(outcome, fills, pair(buys, sells, price), auction.curves.between(), short)


def taking_part(book: OrderBook, grid: Grid, rules: Rulebook) -> Curves:
    return _Auction(book, grid, rules, ORDINARY).curves


def halted(grid: Grid, rules: Rulebook) -> Outcome:
    """The result for a security that may not trade."""
    step = Step(Rule.SUSPENDED, rules.articles.suspension, grid.reference, grid.reference)
    return Outcome(Status.NOT_QUOTED, grid.reference, (step,))


def set_aside(book: OrderBook, grid: Grid, rules: Rulebook) -> Outcome:
    """The result when an official has set the price aside: the best limits show instead (brvm 2324)."""
    auction = _Auction(book, grid, rules, ORDINARY)
    step = Step(Rule.PRICE_ASIDE, rules.article("powers.set_price_aside"), grid.reference, grid.reference)
    return Outcome(
        Status.NOT_QUOTED, grid.reference, (step,), bid=auction.best(Side.BUY), offer=auction.best(Side.SELL)
    )


class _Auction:
    def __init__(self, book: OrderBook, grid: Grid, rules: Rulebook, choices: Choices):
        self.book, self.grid, self.rules, self.choices = book, grid, rules, choices
        self.steps: list[Step] = []
        self._classes: dict[Side, list[list[Order]]] = {}
        # The book's own curves serve as they are, unless some limits must be left out or added.
        self.regular, limits = book.curves, book.curves.limits
        if limits and not (self._fresh(limits[0]) and self._fresh(limits[-1])):
            self.regular = book.curves.between(grid.low, grid.high)
        self.conditional = {o.id: o for o in book.conditional.values() if self._fresh(o.limit)}
        if self.regular is not book.curves or len(self.conditional) < len(book.conditional):
            stale = sum(book.curves.total.values()) - sum(self.regular.total.values())
            stale += sum(o.quantity for o in book.conditional.values() if o.id not in self.conditional)
            self._note(Rule.STALE_LIMITS, rules.article("fixing.stale_limits_count"), None, stale)
        if self.conditional and not rules.fixing.conditions_count:
            titles = sum(order.quantity for order in self.conditional.values())
            self._note(Rule.CONDITIONS_EXCLUDED, rules.article("fixing.conditions_count"), None, titles)
            self.conditional = {}
        self.curves = self.regular.between() if self.conditional else self.regular
        for order in self.conditional.values():
            self.curves.add(order.side, order.limit, order.quantity)

    def queue(self, side: Side, price: Price) -> list[Order]:
        """The orders that take part and accept `price`, in order of service."""
        return self._taking_part(self.book.queue(side, price))

    def _taking_part(self, orders: Iterable[Order]) -> list[Order]:
        if self.regular is self.book.curves and len(self.conditional) == len(self.book.conditional):
            return list(orders)
        return [
            o
            for o in orders
            if (self._fresh(o.limit) if o.condition is Condition.NONE else o.id in self.conditional)
        ]

    def decide(self) -> Outcome:
        curves = self.curves
        if pushed := self._pushed_to_threshold(curves):
            return pushed
        point, steps = find_price(curves, self.grid, self.rules)
        if point and (excess := self._market_excess(curves)):
            self._note(Rule.MARKET_EXCESS, self.rules.article("reservation.market_excess"), point.low, excess)
            return self._outcome(Status.RESERVED, point)
        while point and (passed := self._blocking_orders(point)):
            for order in passed:
                curves.add(order.side, order.limit, -self.conditional.pop(order.id).quantity)
            titles = sum(order.quantity for order in passed)
            self._note(Rule.SET_ASIDE, self.rules.articles.all_or_none, point.low, titles)
            point, steps = find_price(curves, self.grid, self.rules)
        self.steps += steps
        if point is None:
            self._note(Rule.NO_VOLUME, self.rules.articles.not_quoted, None)
            return replace(
                self._outcome(Status.NOT_QUOTED), bid=self.best(Side.BUY), offer=self.best(Side.SELL)
            )
        return self._reserved(point) or self._reduced(point) or self._outcome(Status.QUOTED, point)

    def allocate(self, side: Side, queue: list[Order], outcome: Outcome) -> Fills:
        rank: Callable[[Order], Hashable]
        if outcome.applied(Rule.PUSHED):
            rank = _one_rank
        elif outcome.status is Status.REDUCED and side is outcome.heavy_side:
            queue.sort(key=_clients_first)
            rank = _clients_first
        elif self.choices.simultaneous:
            rank = rank_key(self.rules.fixing.service)
        else:
            return serve_in_turn(queue, outcome.volume)[0]
        return serve_by_rank(queue, outcome.volume, rank, self.grid.lot, self.rules.fixing.remainders)

    def _fresh(self, limit: Price | None) -> bool:
        return limit is None or self.rules.fixing.stale_limits_count or self.grid.within(limit)

    def _note(self, rule: Rule, article: str, price: Price | None, quantity: int = 0) -> None:
        """Without a price, the step leaves every price open."""
        low = price or self.grid.low or self.grid.reference
        self.steps.append(Step(rule, article, low, price or self.grid.high or low, quantity))

    def _outcome(self, status: Status, point: Stretch | None = None) -> Outcome:
        price = point.low if point and status in (Status.QUOTED, Status.REDUCED) else None
        demand, supply = (point.demand, point.supply) if point else (0, 0)
        return Outcome(status, price or self.grid.reference, tuple(self.steps), price, demand, supply)

    def best(self, side: Side) -> Price | None:
        """The limit shown for a security that does not trade (sgbv 42b)."""
        first = None
        for limit, level in self.book.levels(side):
            if limit is not None and self._fresh(limit):
                first = first or limit
                if not self.rules.fixing.indicate_clients_first or any(
                    o.origin is Origin.CLIENT for o in level.values()
                ):
                    return limit
        return first

    def _market_excess(self, curves: Curves) -> int:
        """The unpriced titles of a side that exceed the whole other side (sgbv 33b)."""
        if self.rules.reservation.market_excess:
            for side in Side:
                if curves.unpriced[side] > curves.total[side.opposite]:
                    return curves.unpriced[side]
        return 0

    def _blocking_orders(self, point: Stretch) -> list[Order]:
        """The all-or-none orders passed over, when the volume cannot be reached without them."""
        if not self.conditional or not point.surplus:
            return []
        heavy = Side.BUY if point.demand > point.supply else Side.SELL
        if heavy not in self._classes:
            self._classes[heavy] = [self._taking_part(part) for part in self.book.classes(heavy)]
        # All but the end of the queue is served whole, so only that end is looked at: many rounds stay cheap.
        ends: list[tuple[list[Order], int, int]] = []
        titles = 0
        for part in reversed(self._classes[heavy]):
            start = end = bisect_left(part, True, key=lambda order: not order.accepts(point.low))
            while start and titles < point.surplus:
                start -= 1
                titles += part[start].quantity
            ends.insert(0, (part, start, end))
        left = titles - point.surplus
        fills, passed = serve_in_turn([order for part, start, end in ends for order in part[start:end]], left)
        if sum(fills.values()) == left:
            return []
        for part, start, end in ends:
            part[start:end] = [order for order in part[start:end] if order.id in fills]
        return passed

    def _reserved(self, point: Stretch) -> Outcome | None:
        if not self.grid.within(point.low):
            threshold = self.grid.clamp(point.low)
            self._note(Rule.BEYOND_THRESHOLD, self.rules.articles.thresholds, point.low)
            return self._at_threshold(Status.RESERVED, point, threshold)
        minimum = self.rules.reservation.minimum_volume
        if point.low != self.grid.reference and point.volume < minimum:
            self._note(Rule.MIN_VOLUME, self.rules.article("reservation.minimum_volume"), point.low, minimum)
            return self._outcome(Status.RESERVED, point)
        return None

    def _at_threshold(self, status: Status, point: Stretch, threshold: Price) -> Outcome:
        reference = threshold if self.rules.reservation.reference_moves else self.grid.reference
        return replace(self._outcome(status, point), indicative=threshold, next_reference=reference)

    def _reduced(self, point: Stretch) -> Outcome | None:
        """The price with reduction, among regular orders, when an official asks for it (brvm 2431)."""
        minimum_rate = self.rules.reduction.minimum_rate
        if not self.choices.reduce or minimum_rate is None:
            return None
        article = self.rules.article("reduction.minimum_rate")
        regular = self.regular.at(point.low)
        larger = regular.volume + regular.surplus
        if not regular.surplus or regular.volume * WHOLE < larger * minimum_rate:
            self._note(Rule.NO_REDUCTION, article, point.low)
            return None
        self.conditional, self.curves = {}, self.regular
        return self._reduction(regular, article)

    def _reduction(self, point: Stretch, article: str) -> Outcome:
        self._note(Rule.REDUCTION, article, point.low, point.volume)
        rate = share(point.volume, point.volume + point.surplus)
        return replace(self._outcome(Status.REDUCED, point), rate=rate)

    def _pushed_to_threshold(self, curves: Curves) -> Outcome | None:
        """A market that the orders beyond a threshold carry to it (dsx 5.2.3.3, 5.2.3.4)."""
        ratio, low, high = self.rules.reduction.push_ratio, self.grid.low, self.grid.high
        if ratio is None or low is None or high is None or low > high:
            return None
        if (pressure := curves.better(Side.BUY, high)) > curves.at(high).supply:
            point = curves.at(high)
        elif (pressure := curves.better(Side.SELL, low)) > curves.at(low).demand:
            point = curves.at(low)
        else:
            return None
        article = self.rules.article("reduction.confirm_above")
        self._note(Rule.PUSHED, article, point.low, pressure)
        if point.volume + point.surplus > ratio * point.volume:
            self._note(Rule.NO_COUNTERPARTY, self.rules.article("reduction.push_ratio"), point.low, ratio)
            return self._at_threshold(Status.NO_COUNTERPARTY, point, point.low)
        tolerated = self.rules.reduction.confirm_above
        needs_confirmation = tolerated is not None and point.surplus * WHOLE > point.volume * tolerated
        if needs_confirmation and not self.choices.confirmed:
            self._note(Rule.UNCONFIRMED, article, point.low, point.surplus)
            outcome = self._at_threshold(Status.NO_COUNTERPARTY, point, point.low)
        else:
            outcome = self._reduction(point, article)
        return replace(outcome, needs_confirmation=needs_confirmation)


def _one_rank(order: Order) -> int:
    return 0


def _clients_first(order: Order) -> bool:
    return order.origin is not Origin.CLIENT
