"""Block trades (sgbv 30 to 30 bis 3). At 1 000 DA the normal size is 5 000 titles."""

import pytest

from station.exchange.blocks import (
    AllowedBlocks,
    AuthoriseBlock,
    Blocks,
    DeclareBlock,
    Difference,
    RefuseBlock,
    WithdrawBlock,
)
from station.exchange.records import BlockStatus, SlipStatus, TradeKind
from station.exchange.slips import DisputeSlip, OneSlip, Slips
from station.market.terms import Activity, Side
from tests.support import bond, equity, price, refused


def declare(floor, member, side, counterparty, quantity=5000, limit=1000, symbol="AAA"):
    return floor.member(member).submit(
        DeclareBlock(member, side, counterparty, symbol, quantity, price(limit))
    )


def matched(floor, **terms):
    declare(floor, "A", Side.BUY, "B", **terms)
    return declare(floor, "B", Side.SELL, "A", **terms).subject


def statuses(floor):
    return [line.declaration.status for line in floor.official.ask(Blocks(floor.day))]


def tiers(floor, symbol="AAA"):
    return [
        (tier.quantity, tier.low, tier.high) for tier in floor.member("A").ask(AllowedBlocks(symbol)).tiers
    ]


def test_a_block_counts_in_the_statistics_and_never_moves_the_reference(floor):
    number = matched(floor, limit=1010)
    floor.go_to(Activity.RECORD_BLOCKS)
    floor.official.submit(AuthoriseBlock(number))
    (trade,), quote = floor.trades(), floor.watch().quote
    assert (trade.kind, trade.buyer, trade.seller, trade.amount) == (
        TradeKind.BLOCK,
        "A",
        "B",
        price(5_050_000),
    )
    assert (quote.block_volume, quote.block_amount, quote.last) == (5000, price(5_050_000), None)
    with refused("block_not_ready"):
        floor.official.submit(AuthoriseBlock(number))
    floor.close()
    assert (statuses(floor), floor.thresholds()[1]) == ([BlockStatus.RECORDED] * 2, 1000)


def test_size_and_margins_follow_this_sessions_fixing(floor):
    assert tiers(floor)[0] == (5000, price(990), price(1010))
    floor.cross(100, 1030)
    floor.fix()
    # 5 000 000 / 1 030 is 4 854.4, rounded up.
    assert tiers(floor) == [
        (4855, price(1020), price(1040)),
        (24_275, price(979), price(1081)),
        (48_550, price(927), price(1133)),
    ]


def test_a_bonds_normal_size_is_a_quarter_per_cent_of_its_outstanding_amount(new_floor):
    floor = new_floor("sgbv", [bond(outstanding=price(10**9)), bond("SANS")]).open()
    assert tiers(floor, "OBL") == [
        (250, price(99), price(101)),
        (1250, price("97.5"), price("102.5")),
        (2500, price(95), price(105)),
    ]
    with refused("no_outstanding"):
        tiers(floor, "SANS")


@pytest.mark.parametrize(("quantity", "limit"), [(5000, 990), (25_000, 1050), (50_000, 900), (50_000, 1100)])
def test_a_price_exactly_on_the_margin_is_allowed(floor, quantity, limit):
    floor.go_to(Activity.RECORD_BLOCKS)
    floor.official.submit(AuthoriseBlock(matched(floor, quantity=quantity, limit=limit)))
    assert floor.deals() == [(None, None, quantity, limit)]


@pytest.mark.parametrize(
    ("quantity", "limit", "code", "article"),
    [
        (4999, 1000, "block_too_small", "30 bis 3"),
        (24_999, 1011, "block_price", "30 bis 2"),
        (49_999, 949, "block_price", "30 bis 2"),
        (10**6, 1101, "block_price", "30 bis 2"),
        (5000, "1000.5", "off_tick", "40"),
    ],
)
def test_a_block_outside_the_terms_is_refused(floor, quantity, limit, code, article):
    floor.go_to(Activity.RECORD_BLOCKS)
    with refused(code, article):
        declare(floor, "A", Side.BUY, "B", quantity, limit)


def test_a_block_declared_early_waits_for_the_fixing_and_is_held_to_its_price(floor):
    number = matched(floor)
    floor.cross(100, 1050)
    with refused("wrong_phase"):
        floor.official.submit(AuthoriseBlock(number))
    floor.go_to(Activity.RECORD_BLOCKS)
    with refused("block_price"):
        floor.official.submit(AuthoriseBlock(number))


@pytest.mark.parametrize(
    ("terms", "difference"),
    [
        ({"quantity": 5001}, Difference.QUANTITY),
        ({"limit": 1001}, Difference.PRICE),
        ({"symbol": "BBB"}, Difference.SYMBOL),
        ({"side": Side.BUY}, Difference.SIDE),
    ],
)
def test_a_mismatch_names_the_field_and_is_not_recorded(new_floor, terms, difference):
    floor = new_floor("sgbv", [equity("AAA"), equity("BBB")]).open()
    floor.go_to(Activity.RECORD_BLOCKS)
    declare(floor, "A", Side.BUY, "B")
    receipt = declare(floor, "B", counterparty="A", **{"side": Side.SELL} | terms)
    assert difference.label in receipt.warning
    assert [line.differences for line in floor.official.ask(Blocks(floor.day))] == [(difference,)] * 2
    with refused("block_not_ready"):
        floor.official.submit(AuthoriseBlock(receipt.subject))


def test_a_third_members_declaration_matches_nothing_and_lapses_at_the_close(floor):
    declare(floor, "A", Side.BUY, "B")
    declare(floor, "C", Side.SELL, "A")
    assert statuses(floor) == [BlockStatus.WAITING] * 2
    floor.close()
    assert (statuses(floor), floor.trades()) == ([BlockStatus.LAPSED] * 2, ())


def test_one_member_on_both_sides_declares_once(floor):
    floor.go_to(Activity.RECORD_BLOCKS)
    floor.official.submit(AuthoriseBlock(declare(floor, "A", Side.SELL, "A").subject))
    assert [(trade.buyer, trade.seller) for trade in floor.trades()] == [("A", "A")]


def test_an_official_refuses_both_sides_with_a_reason(floor):
    number = matched(floor)
    with refused("missing_reason"):
        floor.official.submit(RefuseBlock(number, ""))
    floor.official.submit(RefuseBlock(number, "Irrégulier"))
    (line,) = floor.member("A").ask(Blocks(floor.day))
    assert (statuses(floor), line.declaration.reason) == ([BlockStatus.REFUSED] * 2, "Irrégulier")


def test_a_withdrawal_puts_the_other_side_back_to_waiting(floor):
    floor.member("B").submit(WithdrawBlock(matched(floor)))
    assert statuses(floor) == [BlockStatus.WAITING, BlockStatus.WITHDRAWN]


def test_no_block_trades_during_a_suspension(floor):
    floor.go_to(Activity.RECORD_BLOCKS)
    number = matched(floor)
    floor.set_suspended(True)
    with refused("suspended", "30 bis 1"):
        floor.official.submit(AuthoriseBlock(number))
    with refused("suspended", "30 bis 1"):
        matched(floor)


def test_a_block_recorded_after_the_slips_replaces_those_of_its_parties(floor):
    floor.buy(100, 1000)
    floor.sell(100, 1000, member="C")
    floor.go_to(Activity.SLIPS)
    floor.cast.validate_slips()
    floor.official.submit(AuthoriseBlock(matched(floor)))
    assert [(slip.member, slip.status) for slip in floor.official.ask(Slips(floor.day))] == [
        ("A", SlipStatus.VOID),
        ("C", SlipStatus.VALIDATED),
        ("A", SlipStatus.ISSUED),
        ("B", SlipStatus.ISSUED),
    ]
    assert [[t.quantity for t in floor.official.ask(OneSlip(n)).trades] for n in (1, 3)] == [
        [100],
        [100, 5000],
    ]


def test_a_dispute_passes_to_the_slip_that_a_block_reissues(floor):
    floor.cross()
    floor.go_to(Activity.SLIPS)
    floor.member("A").submit(DisputeSlip(1, "Quantité inexacte"))
    floor.official.submit(AuthoriseBlock(matched(floor)))
    slip = floor.member("A").ask(Slips(floor.day))[-1]
    assert (slip.number, slip.status, slip.dispute) == (3, SlipStatus.DISPUTED, "Quantité inexacte")


def test_the_bvmac_has_no_blocks(new_floor):
    with refused("not_offered"):
        matched(new_floor("bvmac").open())
