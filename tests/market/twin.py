"""A slow, literal reading of the fixing rules, which shares no code with the product.

Prices are plain integers. Every price is visited, and every sum is made again at each one.
"""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from hashlib import sha256


@dataclass(frozen=True)
class Line:
    id: int
    time: int
    side: str
    quantity: int
    limit: int | None = None
    client: bool = True
    all_or_none: bool = False
    minimum: int = 0
    best_limit: bool = False

    @property
    def regular(self):
        return not self.all_or_none and not self.minimum


@dataclass(frozen=True)
class Market:
    """`band` is a fraction of the reference, or None."""

    venue: str
    reference: int
    tick: int
    band: Fraction | None

    def within(self, price):
        return self.band is None or abs(price - self.reference) <= self.reference * self.band

    def thresholds(self):
        allowed = [p for p in range(self.tick, 2 * self.reference, self.tick) if self.within(p)]
        return allowed[0], allowed[-1]


@dataclass
class Result:
    status: str
    next_reference: int
    price: int | None = None
    indicative: int | None = None
    fills: dict = field(default_factory=dict)
    pairs: list = field(default_factory=list)

    @property
    def volume(self):
        return sum(self.fills.values()) // 2


def accepts(line, price):
    if line.limit is None:
        return True
    return line.limit >= price if line.side == "buy" else line.limit <= price


def willing(book, side, price):
    return [line for line in book if line.side == side and accepts(line, price)]


def total(lines):
    return sum(line.quantity for line in lines)


def volume(book, price):
    return min(total(willing(book, "buy", price)), total(willing(book, "sell", price)))


def buy_surplus(book, price):
    return total(willing(book, "buy", price)) - total(willing(book, "sell", price))


def keep_smallest(prices, measure):
    measures = [measure(price) for price in prices]
    smallest = min(measures)
    return [price for price, measured in zip(prices, measures, strict=True) if measured == smallest]


def candidates(book, market):
    limits = sorted({line.limit for line in book if line.limit is not None})
    if market.venue == "brvm-2013":
        largest = max((volume(book, limit) for limit in limits), default=0)
        if any(market.within(limit) and volume(book, limit) == largest for limit in limits):
            return limits
        return sorted({*limits, market.reference})
    # Nothing changes above the last limit and the upper threshold, so the walk may end there.
    last = max([*limits, int(market.reference * (1 + (market.band or 0)))]) + 2 * market.tick
    ticks = range(market.tick, last + 1, market.tick)
    if market.venue in ("sgbv", "dsx"):
        return [price for price in ticks if market.within(price)]
    return list(ticks)


def find_price(book, market):
    prices = keep_smallest(candidates(book, market), lambda price: -volume(book, price))
    if volume(book, prices[0]) == 0:
        return None
    prices = [price for price in prices if market.within(price)] or prices
    prices = keep_smallest(prices, lambda price: abs(buy_surplus(book, price)))
    if market.venue in ("brvm-2013", "bvmac"):
        limits = [line.limit for line in book if line.limit is not None]
        if all(buy_surplus(book, price) > 0 for price in prices):
            prices = prices if all(max(prices) > limit for limit in limits) else [max(prices)]
        elif all(buy_surplus(book, price) < 0 for price in prices):
            prices = prices if all(min(prices) < limit for limit in limits) else [min(prices)]
    return max(keep_smallest(prices, lambda price: abs(price - market.reference)))


def rank(line, venue):
    """Everything that comes before time. The smaller is served first."""
    price = (0, 0) if line.limit is None else (1, -line.limit if line.side == "buy" else line.limit)
    if venue == "brvm-1998":
        return (line.all_or_none, price, not line.client)
    if venue == "brvm-2013":
        return (price, not line.client)
    if venue == "sgbv":
        return (line.all_or_none, not line.client, price)
    return (price,)


def queue(lines, venue):
    return sorted(lines, key=lambda line: (rank(line, venue), line.time))


def pro_rata(lines, titles):
    exact = {line.id: Fraction(titles * line.quantity, total(lines)) for line in lines}
    fills = {line.id: int(exact[line.id]) for line in lines}
    left_over = titles - sum(fills.values())
    for line in sorted(lines, key=lambda line: (-(exact[line.id] % 1), line.time))[:left_over]:
        fills[line.id] += 1
    return fills


def serve_groups(groups, titles):
    fills = {}
    for group in groups:
        served = min(titles, total(group))
        fills |= pro_rata(group, served)
        titles -= served
    return fills


def serve_in_turn(lines, titles):
    """The fills, and the orders to set aside if the titles could not all be placed."""
    fills, passed_over = {}, []
    for line in lines:
        if line.all_or_none and line.quantity > titles:
            passed_over.append(line)
        else:
            fills[line.id] = min(line.quantity, titles)
            titles -= fills[line.id]
    return fills, passed_over if titles else []


def allocate(book, market, price, box):
    fills, set_aside = {}, []
    for side in ("buy", "sell"):
        lines = queue(willing(book, side, price), market.venue)
        if box:
            ranks = sorted({rank(line, market.venue) for line in lines})
            groups = [[line for line in lines if rank(line, market.venue) == r] for r in ranks]
            fills |= serve_groups(groups, volume(book, price))
        else:
            served, blocking = serve_in_turn(lines, volume(book, price))
            fills |= served
            set_aside += blocking
    return fills, set_aside


def traded(status, lines, price, fills):
    """Lay each side's titles out one by one, `lines` being in order of service, and pair them off."""
    bought = [line.id for line in lines if line.side == "buy" for _ in range(fills.get(line.id, 0))]
    sold = [line.id for line in lines if line.side == "sell" for _ in range(fills.get(line.id, 0))]
    pairs = {}
    for pair in zip(bought, sold, strict=True):
        pairs[pair] = pairs.get(pair, 0) + 1
    return Result(
        status,
        next_reference=price,
        price=price,
        fills={key: titles for key, titles in fills.items() if titles},
        pairs=[(buy, sell, titles) for (buy, sell), titles in pairs.items()],
    )


def douala_push(book, market, confirmed):
    """dsx 5.2.3. None if the market is not pushed to a threshold."""
    low, high = market.thresholds()
    for side, other, threshold in (("buy", "sell", high), ("sell", "buy", low)):
        larger, smaller = willing(book, side, threshold), willing(book, other, threshold)
        if total(line for line in larger if line.limit != threshold) <= total(smaller):
            continue
        needs_confirmation = total(larger) - total(smaller) > Fraction(15, 100) * total(smaller)
        if total(larger) > 4 * total(smaller) or (needs_confirmation and not confirmed):
            return Result("no_counterparty", market.reference, indicative=threshold)
        fills = pro_rata(larger, total(smaller)) | {line.id: line.quantity for line in smaller}
        return traded("reduced", queue(book, "dsx"), threshold, fills)
    return None


def reduction(book, market, price):
    """brvm 2431. None if the ordinary result stands."""
    regular = queue([line for line in book if line.regular], market.venue)
    smaller, larger = sorted((willing(regular, side, price) for side in ("buy", "sell")), key=total)
    if total(smaller) == total(larger) or 4 * total(smaller) < total(larger):
        return None
    groups = [[line for line in larger if line.client], [line for line in larger if not line.client]]
    fills = serve_groups(groups, total(smaller)) | {line.id: line.quantity for line in smaller}
    return traded("reduced", [*smaller, *groups[0], *groups[1]], price, fills)


def market_orders_exceed_the_other_side(book):
    return any(
        total(line for line in book if line.side == side and line.limit is None)
        > total(line for line in book if line.side != side)
        for side in ("buy", "sell")
    )


def drawn(book):
    """In a box every order is regular, and a hash of its name stands in for time (brvm II-D 5, 8)."""
    hashes = {line.id: int(sha256(str(line.id).encode()).hexdigest(), 16) for line in book}
    return [replace(line, time=hashes[line.id], all_or_none=False, minimum=0) for line in book]


def fix(book, market, box=False, reduce=False, confirmed=True):
    if box:
        book = drawn(book)
    if market.venue == "brvm-2013":
        book = [line for line in book if line.regular]
    if market.venue == "sgbv":
        book = [line for line in book if line.limit is None or market.within(line.limit)]
        if find_price(book, market) is not None and market_orders_exceed_the_other_side(book):
            return Result("reserved", market.reference)
    if market.venue == "dsx" and market.band is not None and (pushed := douala_push(book, market, confirmed)):
        return pushed

    while True:
        price = find_price(book, market)
        if price is None:
            return Result("not_quoted", market.reference)
        fills, set_aside = allocate(book, market, price, box)
        if not set_aside:
            break
        book = [line for line in book if line not in set_aside]

    if not market.within(price):
        low, high = market.thresholds()
        threshold = high if price > high else low
        return Result("reserved", threshold, indicative=threshold)
    if market.venue == "sgbv" and price != market.reference and volume(book, price) < 10:
        return Result("reserved", market.reference)
    if market.venue == "brvm-1998" and reduce and (reduced := reduction(book, market, price)):
        return reduced
    return traded("quoted", queue(book, market.venue), price, fills)
