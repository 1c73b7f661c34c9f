"""Short words for the powers' tests. The first session is on 1 June 2026, or the 2nd under sgbv and bvmac."""

from datetime import date, datetime, time

from station.exchange.messages import Notices
from station.exchange.people import SaveUser
from station.exchange.powers.procedure import Requests
from station.exchange.records import Role, User

WHY = "intérêt du marché"


def june(day):
    return date(2026, 6, day)


def set_clock(floor, day, hour=8):
    floor.clock.set(datetime.combine(day, time(hour), floor.standing.rules.venue.time_zone))


def traded(floor, quantity=100, limit=1000, **terms):
    floor.cross(quantity, limit, **terms)
    floor.fix()
    return floor.trades()[-1]


def notices(floor, member="C"):
    return [" ".join(notice.text.split()) for notice in floor.member(member).ask(Notices(floor.day))]


def request(floor):
    return floor.official.ask(Requests())[0]


def second(floor):
    return floor.cast.desk("officiel-2")


def official_of(floor, member):
    """An official who sits for a member (sgbv 15)."""
    login = f"officiel-{member.lower()}"
    floor.official.submit(SaveUser(User(login, login, Role.OFFICIAL, member)))
    return floor.cast.desk(login)
