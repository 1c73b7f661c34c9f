import pytest

from station.exchange.powers.procedure import Requests
from station.exchange.powers.records import Penalty
from station.exchange.powers.sanctions import Appeal, ImposeSanction, RuleOnAppeal, Sanctions
from tests.exchange.powers.acts import WHY, june, notices, official_of, second, set_clock
from tests.support import price, refused

PERSON = "negociateur-1"


def fine(amount, committee=False):
    return ImposeSanction("A", "", Penalty.FINE, committee, WHY, price(amount))


@pytest.mark.parametrize(("committee", "ceiling", "article"), [(False, 2000, "22"), (True, 8000, "21")])
def test_a_fine_keeps_under_its_ceiling_and_only_its_member_hears_of_it(venue, committee, ceiling, article):
    floor = venue("sgbv")
    with refused("fine_ceiling", article):
        floor.cast.decide(fine(ceiling + 1, committee))
    floor.cast.decide(fine(ceiling, committee))
    assert [found.amount for found in floor.member("A").ask(Sanctions())] == [price(ceiling)]
    assert not (
        floor.member("B").ask(Sanctions()) or floor.member("B").ask(Requests()) or notices(floor, "B")
    )


def test_a_barred_person_cannot_sign_in_until_the_ban_ends(venue):
    floor = venue("sgbv")
    floor.buy(1, 1000)
    with refused("bad_ban"):
        floor.cast.decide(ImposeSanction("A", PERSON, Penalty.BAN, False, WHY, until=june(4)))
    floor.cast.decide(ImposeSanction("A", PERSON, Penalty.BAN, True, WHY, until=june(4)))
    set_clock(floor, june(4), 23)
    for act in (lambda: floor.new_desk().sign_in(PERSON), lambda: floor.buy(1, 1000)):
        with refused("account_closed"):
            act()
    set_clock(floor, june(5))
    floor.new_desk().sign_in(PERSON)


def test_two_officials_expel_for_the_day(venue):
    floor = venue("sgbv")
    expulsion = ImposeSanction("A", PERSON, Penalty.EXPULSION, False, WHY)
    floor.official.submit(expulsion)
    assert floor.official.ask(Sanctions()) == ()
    floor.cast.decide(expulsion)
    assert floor.official.ask(Sanctions())[0].until == june(2)


def test_an_appeal_is_open_for_ten_business_days(venue):
    floor = venue("sgbv")
    floor.cast.decide(fine(100))
    floor.cast.decide(fine(200))
    set_clock(floor, june(16))
    with refused("not_found"):
        floor.member("B").submit(Appeal(1, WHY))
    floor.member("A").submit(Appeal(1, WHY))
    set_clock(floor, june(17))
    with refused("too_late", "23"):
        floor.member("A").submit(Appeal(2, WHY))


def test_an_appeal_won_lifts_the_bar_and_no_party_rules_on_it(venue):
    floor = venue("sgbv")
    floor.cast.decide(ImposeSanction("A", PERSON, Penalty.EXPULSION, True, WHY))
    floor.official.submit(Appeal(1, WHY))
    for desk in (floor.official, official_of(floor, "A")):
        with refused("own_dispute", "19"):
            desk.submit(RuleOnAppeal(1, True, WHY))
    second(floor).submit(RuleOnAppeal(1, True, WHY))
    assert floor.order(floor.buy(1, 1000)).member == "A"


def test_the_other_texts_set_no_fines(venue):
    with refused("not_offered"):
        venue("dsx").cast.decide(fine(100))
