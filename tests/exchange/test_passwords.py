from contextlib import closing

import pytest

from station.exchange.desk import LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.orders import Register
from station.exchange.overview import Overview
from station.exchange.passwords import digest
from station.exchange.people import ChangePassword, SaveUser
from station.exchange.records import Purpose, Role, User
from station.exchange.settings import Found
from station.files.rulebooks import load_rulebook
from station.rehearsal.cast import OFFICIAL, SUPERVISOR
from station.rehearsal.clock import SimulatedClock
from tests.support import START, refused

PASSWORD = "clé du parquet"


def real_market(path, password=PASSWORD):
    rules = load_rulebook("sgbv")
    found = Found("test", Purpose.REAL, rules.text, (OFFICIAL,), password, holidays=())
    return Exchange.create(path, found, OFFICIAL, rules, SimulatedClock(START))


@pytest.fixture
def desk(tmp_path):
    with closing(LocalDesk(real_market(tmp_path / "real.db"), "test")) as desk:
        yield desk


def fail(desk, times, login=OFFICIAL.login):
    for _ in range(times):
        with refused("wrong_password"):
            desk.sign_in(login, "pas le bon")


def test_a_real_market_opens_to_the_right_password_only(desk):
    assert desk.welcome().open_accounts == ()
    with refused("wrong_password"):
        desk.sign_in(OFFICIAL.login, "")
    with refused("signed_out"):
        desk.ask(Overview())
    assert desk.sign_in(" Officiel ", PASSWORD) == OFFICIAL


@pytest.mark.parametrize("password", ["", "1234567"])
def test_a_real_market_is_not_founded_on_a_short_password(tmp_path, password):
    with refused("weak_password"):
        real_market(tmp_path / "real.db", password)
    assert list(tmp_path.iterdir()) == []


def test_a_real_user_needs_a_password(desk):
    desk.sign_in(OFFICIAL.login, PASSWORD)
    with refused("weak_password"):
        desk.submit(SaveUser(SUPERVISOR))


def test_digests_are_salted():
    assert digest(PASSWORD) != digest(PASSWORD)


def test_the_delay_after_three_failures_grows_and_outlives_a_restart(desk):
    clock, path = desk.exchange.clock, desk.exchange.book.path
    fail(desk, 3)
    desk.close()
    desk.exchange = Exchange.open(path, clock)
    with refused("too_many_tries"):
        desk.sign_in(OFFICIAL.login, PASSWORD)
    clock.advance(5)
    fail(desk, 1)
    clock.advance(9)
    with refused("too_many_tries"):
        desk.sign_in(OFFICIAL.login, PASSWORD)
    clock.advance(1)
    assert desk.sign_in(OFFICIAL.login, PASSWORD) == OFFICIAL
    fail(desk, 2)  # a success gives the free tries back


def test_an_unknown_login_is_answered_like_a_known_one(floor):
    desk = floor.new_desk()
    fail(desk, 3, "inconnu")
    with refused("too_many_tries"):
        desk.sign_in("inconnu", "pas le bon")


def test_a_password_set_by_an_official_is_provisional_until_changed_and_never_stored(floor):
    user = User("second", "Second officiel", Role.OFFICIAL)
    floor.official.submit(SaveUser(user, "provisoire-1"))
    desk = floor.new_desk()
    assert user not in desk.welcome().open_accounts
    desk.sign_in(user.login, "provisoire-1")
    assert desk.ask(Overview()).provisional_password
    with refused("wrong_password"):
        desk.submit(ChangePassword("pas le bon", "definitif-2"))
    desk.submit(ChangePassword("provisoire-1", "definitif-2"))
    assert not desk.ask(Overview()).provisional_password
    with refused("wrong_password"):
        desk.sign_in(user.login, "provisoire-1")
    assert desk.sign_in(user.login, "definitif-2") == user
    floor.exchange.close()
    stored = floor.path.read_bytes()
    assert b"ChangePassword" in stored
    assert b"provisoire-1" not in stored
    assert b"definitif-2" not in stored


def test_a_failed_sign_in_leaves_the_desk_signed_out(floor):
    desk = floor.new_desk()
    desk.sign_in("officiel")
    with refused("wrong_password"):
        desk.sign_in("inconnu", "pas le bon")
    with refused("signed_out"):
        desk.ask(Register())
