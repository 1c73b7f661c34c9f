import json
from contextlib import closing

import pytest

from station.exchange.box.kit import OutageKit, kit_folder, read_kit
from station.exchange.box.outpost import open_outpost
from station.exchange.desk import LocalDesk
from station.exchange.people import ChangePassword
from station.exchange.sessions import OpenSession
from tests.exchange.box.outage import buy, declare, forms, lasting, record
from tests.fuzzing import PIECES, fuzz, mangled
from tests.support import RULEBOOKS, price, refused


def written(floor, name):
    return (kit_folder(floor.path) / f"kit-{name}.kit").read_text(encoding="utf-8")


@pytest.mark.parametrize("rules", RULEBOOKS)
def test_every_close_writes_the_kits_again(new_floor, rules):
    main = new_floor(rules)
    for limit in (1005, 1010):
        main.open().cross(100, limit)
        main.close()
        for name in ("central", "antenne-Nord", "antenne-Sud"):
            assert read_kit(written(main, name)).securities[0].reference == price(limit)


def test_a_branch_kit_holds_only_its_own_members_orders_and_staff(main):
    main.open()
    own = main.buy(10, 990, validity=lasting(main))
    other = main.sell(10, 1010, validity=lasting(main), client="CLIENT-DE-B")
    main.close()
    text, central = written(main, "antenne-Nord"), read_kit(written(main, "central"))
    north = read_kit(text)
    assert [order.id for order in north.orders] == [own]
    assert [member.code for member in north.members] == ["A", "C"]
    assert [user.login for user in north.users] == ["antenne-1"]
    assert "CLIENT-DE-B" not in text
    assert central.market.key not in text
    assert [order.id for order in central.orders] == [own, other]
    assert not [user for user in central.users if user.login.startswith("negociateur")]


def test_branch_staff_get_their_own_kit_whichever_they_ask_for(main):
    assert {read_kit(main.branch.ask(OutageKit(name))).market.branch for name in ("", "Sud")} == {"Nord"}
    with refused("forbidden"):
        main.member("A").ask(OutageKit("Nord"))


def test_passwords_work_on_a_book_started_from_a_kit(main, tmp_path):
    main.branch.submit(ChangePassword("", "une longue phrase"))
    with closing(open_outpost(main.official.ask(OutageKit("Nord")), tmp_path / "nord")) as exchange:
        desk = LocalDesk(exchange)
        assert desk.sign_in("antenne-1", "une longue phrase").branch == "Nord"
        for login in ("officiel", "antenne-1"):
            with refused("wrong_password"):
                desk.sign_in(login, "")


@pytest.mark.parametrize(
    ("damage", "code"),
    [
        (lambda text: text[:-200], "file_damaged"),
        (lambda text: "", "file_damaged"),
        (lambda text: "[]", "file_damaged"),
        (lambda text: text.replace("Alpha", "Alpho"), "file_altered"),
    ],
)
def test_a_damaged_kit_starts_no_book(main, tmp_path, damage, code):
    with refused(code):
        open_outpost(damage(main.official.ask(OutageKit())), tmp_path / "spare")
    assert not list(tmp_path.glob("spare/*"))


def test_the_same_kit_finds_its_forms_again_after_a_restart(main, outpost):
    north = outpost(main, "Nord")
    declare(north)
    record(north, "A", "N-1", buy(10))
    north.exchange.close()
    north._attach(open_outpost(main.official.ask(OutageKit("Nord")), north.path.parent, main.clock))
    assert list(forms(north)) == ["N-1"]


def test_a_spare_site_holds_no_ordinary_session(main, outpost):
    with refused("wrong_site"):
        outpost(main).official.submit(OpenSession(main.standing.next_day))


def test_a_mangled_kit_is_refused_or_says_the_same(main, tmp_path):
    sound = main.official.ask(OutageKit())

    def attempt(random):
        # Spaces between two values change nothing, and must not be the only damage tried.
        text = mangled(random, sound, random.choice([PIECES, [" "]]))
        open_outpost(text, tmp_path).close()
        assert json.loads(text) == json.loads(sound)

    fuzz(300, attempt)
