from station.market.market_data import Level, SheetRow, by_limit, by_order, market_sheet
from station.market.terms import Side
from tests.market.examples import ALL_OR_NONE, HOUSE, book_of, buy, exact, fix, rulebook, sell

BOOK = book_of(
    rulebook("bvmac"),
    *(buy(10, 990), buy(20, 1020), buy(30), buy(40, 1010), buy(50, 990), buy(60, 980)),
    *(sell(70, 1030), sell(80, 995)),
)


def level(price, quantity, orders=1, conditional=False):
    return Level(exact(price), quantity, orders, conditional)


def test_orders_show_best_first_up_to_the_number_asked():
    shown = by_order(BOOK, Side.BUY, None, 4)
    assert shown == (level(None, 30), level(1020, 20), level(1010, 40), level(990, 10))


def test_a_limit_better_than_the_theoretical_price_shows_at_that_price():
    assert by_order(BOOK, Side.SELL, exact(1000), 5) == (level(1000, 80), level(1030, 70))
    assert by_limit(BOOK, Side.BUY, exact(1000), 2) == (
        level(None, 30),
        level(1000, 60, 2),
        level(990, 60, 2),
    )


def test_unpriced_orders_do_not_use_up_one_of_the_limits_shown():
    assert by_limit(BOOK, Side.BUY, None, 1) == (level(None, 30), level(1020, 20))
    assert by_limit(BOOK, Side.SELL, None, 1) == (level(995, 80),)


def test_the_display_goes_by_price_even_where_service_does_not():
    book = book_of(rulebook("sgbv"), buy(10, 990), buy(20, 1000, **HOUSE), buy(30, 1010, **ALL_OR_NONE))
    shown = by_order(book, Side.BUY, None, 5)
    assert shown == (level(1010, 30, conditional=True), level(1000, 20), level(990, 10))


def test_the_market_sheet_accumulates_demand_downward_and_supply_upward():
    curves = fix(rulebook("dsx"), buy(5), buy(20, 1010), buy(30, 990), sell(40, 990), sell(7, 1010)).curves
    sheet = market_sheet(curves, also=exact(1000))
    assert sheet == (
        SheetRow(None, buys=5, demand=5, sells=0, supply=0),
        SheetRow(exact(1010), buys=20, demand=25, sells=7, supply=47),
        SheetRow(exact(1000), buys=0, demand=25, sells=0, supply=40),
        SheetRow(exact(990), buys=30, demand=55, sells=40, supply=40),
    )
    assert [(row.volume, row.surplus) for row in sheet[1:]] == [(25, 22), (25, 15), (40, 15)]


def test_the_market_sheet_leaves_out_orders_that_take_no_part():
    curves = fix(rulebook("brvm-2013"), buy(10, 1000), sell(10, 995, **ALL_OR_NONE)).curves
    assert market_sheet(curves) == (SheetRow(exact(1000), buys=10, demand=10, sells=0, supply=0),)


def test_an_empty_book_shows_nothing():
    rules = rulebook("bvmac")
    assert market_sheet(fix(rules).curves) == by_limit(book_of(rules), Side.BUY, None, 5) == ()
