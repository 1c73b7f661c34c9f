import pytest

from station.exchange.orders import AmendOrder, CheckAmendment, Terms
from station.market.orders import OrderStatus
from station.market.terms import Condition, Validity
from tests.support import RULEBOOKS, price, refused


def keeps_rank(floor, first_terms, **changes):
    """Amend the earlier of two buys at 1 000, and see which of them a small sale serves."""
    first = floor.buy(**{"quantity": 100, "limit": 1000} | first_terms)
    floor.buy(100, 1000, member="C")
    floor.sell(20, 1000)
    before = floor.order(first)
    floor.clock.advance(60)
    floor.amend(first, **changes)
    after = floor.order(first)
    floor.fix()
    ((served, *_),) = floor.deals()
    kept = served == first
    assert (after.number, after.stamped == before.stamped) == ((1, True) if kept else (4, False))
    return kept


@pytest.mark.parametrize(
    ("rules", "kept"),
    [("brvm-1998", False), ("brvm-2013", False), ("sgbv", True), ("dsx", True), ("bvmac", True)],
)
def test_lowering_a_quantity_costs_the_rank_at_the_brvm_only(new_floor, rules, kept):
    assert keeps_rank(new_floor(rules).open(), {}, quantity=50) is kept


@pytest.mark.parametrize("rules", RULEBOOKS)
@pytest.mark.parametrize(
    ("terms", "changes"),
    [({}, {"quantity": 101}), ({"limit": 995}, {"limit": 1000}), ({"limit": None}, {"limit": 1000})],
    ids=["more titles", "new price", "market to limit"],
)
def test_a_larger_quantity_or_a_new_price_loses_the_rank(new_floor, rules, terms, changes):
    assert not keeps_rank(new_floor(rules).open(), terms, **changes)


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "sgbv"])
def test_removing_a_condition_loses_the_rank(new_floor, rules):
    assert not keeps_rank(
        new_floor(rules).open(), {"condition": Condition.ALL_OR_NONE}, condition=Condition.NONE
    )


@pytest.mark.parametrize("rules", ["brvm-1998", "brvm-2013", "sgbv", "bvmac"])
def test_a_new_validity_or_comment_keeps_the_rank(new_floor, rules):
    assert keeps_rank(new_floor(rules).open(), {}, validity=Validity.REVOCATION, comment="confirmé")


def test_the_ticket_warns_of_a_lost_rank_beforehand(floor):
    order = floor.buy(100, 1000)
    drafts = [
        floor.member("A").ask(CheckAmendment(AmendOrder(order, Terms(n, price(1000))))) for n in (99, 101)
    ]
    assert [draft.loses_rank for draft in drafts] == [False, True]
    assert floor.resting() == {order: 100}


def test_a_refused_amendment_leaves_the_order_as_it_was(floor):
    order = floor.buy(100, 1000)
    before = floor.order(order)
    with refused("beyond_thresholds", "39c"):
        floor.amend(order, quantity=50, limit=1051)
    with refused("bad_quantity"):
        floor.amend(order, quantity=0)
    assert floor.order(order) == before


def test_a_cancelled_order_is_neither_amended_nor_cancelled_again(floor):
    order = floor.buy(100, 1000)
    floor.cancel(order)
    with refused("order_ended", "44"):
        floor.cancel(order)
    with refused("order_ended", "44"):
        floor.amend(order, quantity=5)
    assert floor.order(order).status is OrderStatus.CANCELLED


def test_an_amendment_typed_before_a_trade_does_not_restore_the_titles_sold(new_floor):
    floor = new_floor("brvm-2013").open()
    order = floor.buy(100, 1000)
    floor.fix()
    floor.sell(30, 1000)
    with refused("order_changed"):
        floor.member("A").submit(AmendOrder(order, Terms(100, price(995)), seen=100))
    assert floor.resting() == {order: 70}


def test_a_partly_served_order_keeps_its_rank_in_the_next_session(floor):
    old = floor.buy(100, 1000, validity=Validity.REVOCATION)
    floor.sell(40, 1000)
    floor.next_session()
    new, sell = floor.buy(100, 1000, member="C"), floor.sell(70, 1000)
    floor.fix()
    assert floor.deals() == [(old, sell, 60, 1000), (new, sell, 10, 1000)]
