import pytest

from station.exchange.fixings import Decisions, Fixings, PreviewFixing, RunFixing
from station.market.orders import OrderStatus
from station.market.outcome import Status
from station.market.terms import Activity, Condition, Origin, Validity
from tests.support import RULEBOOKS, equity, price, refused


def test_the_fixing_trades_at_one_price_and_leaves_the_rest_in_the_book(floor):
    # Demand is 100 at 1 020 and 180 at 1 010; supply is 60 up to 1 009 and 150 from 1 010.
    high, low = floor.buy(100, 1020), floor.buy(80, 1010, member="C")
    cheap, dear = floor.sell(60, 990), floor.sell(90, 1010)
    outcome = floor.fix()
    assert (outcome.status, outcome.price, outcome.volume, outcome.surplus) == (
        Status.QUOTED,
        price(1010),
        150,
        30,
    )
    assert floor.deals() == [(high, cheap, 60, 1010), (high, dear, 40, 1010), (low, dear, 50, 1010)]
    assert [(t.number, t.amount) for t in floor.trades()] == [
        (1, price(60_600)),
        (2, price(40_400)),
        (3, price(50_500)),
    ]
    assert floor.resting() == {low: 30}
    assert (floor.order(high).status, floor.order(low).filled) == (OrderStatus.FILLED, 50)


@pytest.mark.parametrize(
    ("rules", "served"),
    [
        ("sgbv", ["client", "better house", "earlier house"]),
        ("brvm-1998", ["better house", "client", "earlier house"]),
        ("brvm-2013", ["better house", "client", "earlier house"]),
        ("dsx", ["better house", "earlier house", "client"]),
        ("bvmac", ["better house", "earlier house", "client"]),
    ],
)
def test_each_venue_serves_in_its_own_order(new_floor, rules, served):
    floor = new_floor(rules).open()
    names = {
        floor.buy(100, 1000, origin=Origin.HOUSE): "earlier house",
        floor.buy(100, 1000): "client",
        floor.buy(100, 1005, origin=Origin.HOUSE): "better house",
    }
    floor.sell(250, 1000)
    floor.fix()
    assert [(names[buy], n) for buy, _, n, _ in floor.deals()] == list(
        zip(served, [100, 100, 50], strict=True)
    )


def test_an_all_or_none_order_that_does_not_fit_is_passed_over(floor):
    large = floor.buy(150, 1000, condition=Condition.ALL_OR_NONE)
    small, sell = floor.buy(100, 1000, condition=Condition.ALL_OR_NONE), floor.sell(100, 1000)
    floor.fix()
    assert (floor.deals(), floor.resting()) == ([(small, sell, 100, 1000)], {large: 150})


def test_without_a_trade_algiers_shows_the_clients_best_limits_first(floor):
    floor.buy(10, 995, origin=Origin.HOUSE)
    floor.buy(10, 990)
    floor.sell(10, 1010, origin=Origin.HOUSE)
    outcome = floor.fix()
    assert (outcome.status, outcome.bid, outcome.offer) == (Status.NOT_QUOTED, price(990), price(1010))  # 42b


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_a_fixing_never_runs_twice_even_after_a_restart(new_floor, rules):
    floor = new_floor(rules).open()
    floor.cross()
    floor.go_to(Activity.FIXING)
    floor.official.submit(RunFixing())
    for _ in range(2):
        with refused("already_fixed"):
            floor.official.submit(RunFixing())
        floor.restart()
    assert len(floor.trades()) == 1


def test_a_later_phase_does_not_run_the_fixing_again(floor):
    floor.go_to(Activity.SLIPS)
    with refused("already_fixed", "33"):
        floor.official.submit(RunFixing())


def test_every_security_is_published_by_one_journal_entry(new_floor):
    floor = new_floor("sgbv", [equity("AAA"), equity("BBB"), equity("CCC")]).open()
    floor.cross(symbol="AAA")
    floor.cross(symbol="BBB")
    floor.go_to(Activity.FIXING)
    entry = floor.head.number + 1
    floor.official.submit(RunFixing())
    assert [floor.head.number, *(trade.entry for trade in floor.trades())] == [entry] * 3
    assert [record.symbol for record in floor.official.ask(Fixings(floor.day))] == ["AAA", "BBB", "CCC"]


def test_a_preview_changes_nothing(floor):
    floor.cross()
    before = floor.head, floor.resting()
    assert floor.official.ask(PreviewFixing()).fixings[0].outcome.volume == 100
    assert (floor.head, floor.resting(), floor.outcome()) == (*before, None)


def test_an_outdated_preview_is_not_published(floor):
    buy, _ = floor.cross()
    preview = floor.official.ask(PreviewFixing())
    floor.amend(buy, quantity=60)
    floor.go_to(Activity.FIXING)
    with refused("preview_outdated"):
        floor.official.submit(RunFixing(fingerprint=preview.fingerprint))
    assert floor.standing.fixing_due


@pytest.mark.parametrize(
    ("rules", "limit"), [("brvm-1998", price(1010)), ("brvm-2013", None), ("dsx", None), ("bvmac", None)]
)
def test_what_is_left_of_a_market_order_becomes_a_limit_under_the_1998_rules_only(new_floor, rules, limit):
    floor = new_floor(rules).open()
    floor.sell(60, 1010)
    order = floor.buy(100)
    floor.fix()
    left = floor.order(order)
    assert (left.quantity, left.limit, left.number) == (40, limit, 2)  # brvm 2222


def test_a_market_order_stays_unpriced_when_no_price_is_quoted(new_floor):
    floor = new_floor("brvm-1998").open()
    order = floor.buy(100, validity=Validity.MONTH)
    assert floor.next_session().order(order).limit is None


def test_a_price_with_reduction_serves_clients_first_and_shares_pro_rata(new_floor):
    floor = new_floor("brvm-1998").open()
    floor.buy(100, 1000, origin=Origin.HOUSE)
    first, second, sell = floor.buy(200, 1000), floor.buy(100, 1000, member="C"), floor.sell(150, 1000)
    assert floor.fix(reduce=("AAA",)).status is Status.REDUCED
    assert floor.deals() == [(first, sell, 100, 1000), (second, sell, 50, 1000)]
    assert floor.audit().fault == ""


def test_a_reduction_is_refused_where_it_is_no_officials_choice(floor):
    floor.go_to(Activity.FIXING)
    with refused("no_reduction"):
        floor.official.submit(RunFixing(Decisions(reduce=("AAA",))))


@pytest.mark.parametrize(
    ("demand", "unconfirmed", "status", "volume", "reference"),
    [
        (115, ("AAA",), Status.REDUCED, 100, 1100),
        (116, ("AAA",), Status.NO_COUNTERPARTY, 0, 1000),
        (400, (), Status.REDUCED, 100, 1100),
        (401, (), Status.NO_COUNTERPARTY, 0, 1000),
    ],
)
def test_douala_reduces_a_market_pushed_to_its_threshold(
    new_floor, demand, unconfirmed, status, volume, reference
):
    floor = new_floor("dsx").open()
    floor.buy(demand)
    floor.sell(100, 1000)
    outcome = floor.fix(unconfirmed=unconfirmed)
    floor.close()
    assert (outcome.status, outcome.volume, floor.thresholds()[1]) == (status, volume, reference)
    assert floor.audit().fault == ""
