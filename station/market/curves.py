"""Demand and supply at any price."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from station.market.numbers import Price
from station.market.terms import Side

_BUY = Side.BUY


class Stretch(NamedTuple):
    """Consecutive candidate prices that share one demand and one supply."""

    low: Price
    high: Price
    demand: int
    supply: int

    @property
    def volume(self) -> int:
        return self.demand if self.demand < self.supply else self.supply

    @property
    def surplus(self) -> int:
        return abs(self.demand - self.supply)

    def only(self, price: Price) -> "Stretch":
        return Stretch(price, price, self.demand, self.supply)


class Curves:
    """The titles at each limit, in rising order of price.

    A cursor remembers the totals below one limit. The fixing price moves little from one order to the
    next, so reading near it costs the same however many limits and orders there are.
    """

    def __init__(self) -> None:
        self.limits: list[Price] = []
        self._buys: list[int] = []
        self._sells: list[int] = []
        self.unpriced = dict.fromkeys(Side, 0)
        self.total = dict.fromkeys(Side, 0)
        self._cursor = self._buys_below = self._sells_below = 0

    def add(self, side: Side, limit: Price | None, titles: int) -> None:
        """A negative count takes titles out."""
        self.total[side] += titles
        if limit is None:
            self.unpriced[side] += titles
            return
        limits = self.limits
        position = bisect_left(limits, limit)
        if position == len(limits) or limits[position] != limit:
            for column, value in ((limits, limit), (self._buys, 0), (self._sells, 0)):
                column.insert(position, value)
            self._cursor += position < self._cursor
        below = titles if position < self._cursor else 0
        if side is _BUY:
            self._buys[position] += titles
            self._buys_below += below
        else:
            self._sells[position] += titles
            self._sells_below += below
        if titles < 0 and not self._buys[position] and not self._sells[position]:
            del limits[position], self._buys[position], self._sells[position]
            self._cursor -= position < self._cursor

    def between(self, low: Price | None = None, high: Price | None = None) -> "Curves":
        """A copy, without the limits outside these prices."""
        start = 0 if low is None else bisect_left(self.limits, low)
        end = len(self.limits) if high is None else bisect_right(self.limits, high)
        copy = Curves()
        copy.limits, copy._buys, copy._sells = (
            self.limits[start:end],
            self._buys[start:end],
            self._sells[start:end],
        )
        copy.unpriced = dict(self.unpriced)
        copy.total = {
            Side.BUY: sum(copy._buys, self.unpriced[Side.BUY]),
            Side.SELL: sum(copy._sells, self.unpriced[Side.SELL]),
        }
        return copy

    def titles(self, side: Side, limit: Price | None) -> int:
        if limit is None:
            return self.unpriced[side]
        position = bisect_left(self.limits, limit)
        found = position < len(self.limits) and self.limits[position] == limit
        return (self._buys if side is _BUY else self._sells)[position] if found else 0

    def at(self, low: Price, high: Price | None = None) -> Stretch:
        position = bisect_left(self.limits, low)
        self._seek(position)
        here = self._sells[position] if position < len(self.limits) and self.limits[position] == low else 0
        supply = self.unpriced[Side.SELL] + self._sells_below + here
        return Stretch(low, high or low, self.total[_BUY] - self._buys_below, supply)

    def better(self, side: Side, price: Price) -> int:
        """The unpriced titles and those limited strictly better than `price`."""
        return self.at(price + 1).demand if side is _BUY else self.at(price - 1).supply

    def crossing(self) -> int:
        """The position of the first limit where supply reaches demand. The largest volume is there or just below."""
        # Demand less supply at the cursor's limit, before that limit's own sales.
        gap = self.total[_BUY] - self.unpriced[Side.SELL] - self._buys_below - self._sells_below
        buys, sells, position = self._buys, self._sells, self._cursor
        while position and gap + buys[position - 1] <= 0:
            position -= 1
            gap += buys[position] + sells[position]
        while position < len(sells) and gap > sells[position]:
            gap -= buys[position] + sells[position]
            position += 1
        return position

    def _seek(self, position: int) -> None:
        cursor, self._cursor = self._cursor, position
        if position > cursor:
            self._buys_below += sum(self._buys[cursor:position])
            self._sells_below += sum(self._sells[cursor:position])
        elif position < cursor:
            self._buys_below -= sum(self._buys[position:cursor])
            self._sells_below -= sum(self._sells[position:cursor])
