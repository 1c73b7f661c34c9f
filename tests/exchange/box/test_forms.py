from random import Random

import pytest

from station.exchange.box.confirmation import ConfirmForms
from station.exchange.box.forms import CloseBranch
from station.exchange.box.recording import NumberForms, WithdrawForm
from station.exchange.box.records import Channel
from station.exchange.records import Member
from station.exchange.sessions import NextPhase
from station.market.terms import Origin
from tests.exchange.box.outage import buy, confirm, declare, forms, lasting, record, sell
from tests.support import RULEBOOKS, refused


@pytest.fixture
def box(main):
    declare(main)
    return main


def fills(floor):
    found = {}
    for trade in floor.trades():
        for leg in (trade.buying, trade.selling):
            found[leg.form] = found.get(leg.form, 0) + trade.quantity
    return found


@pytest.mark.parametrize(
    ("fault", "code"),
    [
        ({"stated_lines": 3}, "lines_differ"),
        ({"stated_total": 31}, "total_differs"),
        ({"received": "11:30"}, "in_the_future"),
        ({"channel": Channel.FAX}, "wrong_code"),
    ],
)
def test_a_form_that_disagrees_with_its_paper_is_not_recorded(box, fault, code):
    with refused(code):
        record(box, "A", "F-1", buy(10), sell(20, 1010), **fault)
    assert forms(box) == {}


def test_a_member_without_a_branch_faxes_its_form_without_a_code(new_floor):
    main = new_floor("brvm-1998", members=(Member("A", "Alpha"),))
    declare(main)
    record(main, "A", "F-1", buy(10), channel=Channel.FAX)
    assert forms(main)["F-1"].channel is Channel.FAX


def test_a_form_typed_twice_is_caught_under_any_number_or_member(box):
    record(box, "A", "F-1", buy(10))
    with refused("form_twice"):
        record(box, "A", "F-1", buy(20))
    for member, reference in (("A", "F-2"), ("C", "F-1")):
        with refused("twin_form"):
            record(box, member, reference, buy(10))
    record(box, "A", "F-2", buy(10), distinct=True)
    record(box, "C", "F-3", buy(10))
    assert list(forms(box)) == ["F-1", "F-2", "F-3"]


def test_a_form_received_less_than_an_hour_before_needs_a_reason(box):
    record(box, "A", "F-1", buy(10), received="10:00")
    confirm(box)
    late = record(box, "B", "F-2", sell(10), received="10:01")
    with refused("late_form", "II-D 3"):
        confirm(box)
    with refused("forbidden"):
        box.branch.submit(ConfirmForms((late,), "route coupée"))
    confirm(box, "route coupée")
    assert [form.reason for form in forms(box).values()] == ["", "route coupée"]


def test_the_quotation_waits_for_every_form_and_every_branch(box):
    record(box, "A", "F-1", buy(10))
    with refused("forms_unconfirmed"):
        box.official.submit(NextPhase(0))
    confirm(box)
    with refused("forms_missing"):
        box.official.submit(CloseBranch("Nord", 2))
    box.official.submit(CloseBranch("Nord", 1))
    with refused("branches_missing", "II-D 4") as caught:
        box.official.submit(NextPhase(0))
    assert caught.value.values["branches"] == "Sud"


def test_a_corrected_or_withdrawn_form_leaves_no_order_behind(box):
    first, second = record(box, "A", "F-1", buy(10), buy(20)), record(box, "C", "F-2", buy(5))
    confirm(box)
    record(box, "A", "F-1", buy(40), corrects=first)
    box.official.submit(WithdrawForm(second, "demande du membre"))
    assert box.resting() == {}
    confirm(box)
    assert list(box.resting().values()) == [40]


def test_a_line_beyond_the_thresholds_is_turned_down_alone_and_can_be_sent_again(new_floor):
    main = new_floor("sgbv").open()
    number = main.order(main.buy(10, 1000)).number
    declare(main)
    record(main, "A", "F-1", buy(10, 1051, presents=number), buy(20, 1050))
    assert "F-1, ligne 1 rejetée" in confirm(main).warning
    record(main, "A", "F-2", buy(10, 1050, presents=number))
    record(main, "B", "F-3", sell(100))
    confirm(main)
    main.fix()
    assert fills(main) == {"F-1, l. 2": 20, "F-2, l. 1": 10, "F-3, l. 1": 30}


def test_two_lines_never_present_the_same_order(main):
    number = main.open().order(main.buy(100, 1000, validity=lasting(main))).number
    declare(main)
    with refused("bad_presented", "II-D 6"):
        record(main, "A", "F-1", buy(60, presents=number), buy(40, presents=number))
    record(main, "A", "F-1", buy(150, presents=number))
    with refused("bad_presented", "II-D 6"):
        record(main, "A", "F-2", buy(40, presents=number))
    assert "n’a plus que 100 titres" in confirm(main).warning


def test_no_two_blank_forms_share_a_number(main):
    assert [main.branch.submit(NumberForms(10)).subject, main.official.submit(NumberForms(1)).subject] == [
        1,
        11,
    ]


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_the_last_rank_shares_pro_rata(new_floor, rules):
    main = new_floor(rules)
    declare(main)
    record(main, "A", "F-1", buy(100), buy(30, 1005))
    record(main, "C", "F-2", buy(200))
    record(main, "B", "F-3", sell(130))
    confirm(main)
    main.fix()
    # 100 are left for 300: 33.3 and 66.7, and the title over goes to the larger remainder.
    assert fills(main) == {"F-1, l. 2": 30, "F-1, l. 1": 33, "F-2, l. 1": 67, "F-3, l. 1": 130}


@pytest.mark.parametrize(("seed", "rules"), list(enumerate(RULEBOOKS)))
def test_the_order_of_typing_changes_no_trade(new_floor, seed, rules):
    random = Random(seed)

    def line(side):
        origin = random.choice([Origin.CLIENT] * 3 + [Origin.HOUSE])
        return side(random.choice([11, 11, 17]), random.choice([995, 1000, 1000, 1000, 1005]), origin=origin)

    handed = [(random.choice("ABC"), f"F-{n}", line(buy), line(buy), line(sell)) for n in range(8)]
    results = []
    for _ in range(3):
        main = new_floor(rules)
        declare(main)
        for form in random.sample(handed, len(handed)):
            record(main, *form, distinct=True)
            confirm(main)
        main.fix()
        results.append([(t.buying.form, t.selling.form, t.quantity, t.price) for t in main.trades()])
    assert results[0]
    assert results[0] == results[1] == results[2]
