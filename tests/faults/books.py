"""Books to put through a fault."""

import shutil
from contextlib import closing, contextmanager

from station.exchange.exchange import Exchange
from station.rehearsal.cast import users_for
from station.rehearsal.clock import SimulatedClock
from tests.support import MEMBERS, START, Floor


class Reopened(Floor):
    def __init__(self, path):
        self.path, self.clock, self.users = path, SimulatedClock(START), users_for(MEMBERS)
        self._attach(Exchange.open(path, self.clock))


@contextmanager
def reopened(path):
    floor = Reopened(path)
    with closing(floor.exchange):
        yield floor


def trade(floor, pairs):
    for number in range(pairs):
        floor.buy(10 + number, 1000 + number % 3 * 5)
        floor.sell(25, 1000 - number % 2 * 5)


def in_second_session(path, rules="sgbv", pairs=3):
    """A closed session with its backup, then orders that no backup holds."""
    floor = Floor(path, rules).open()
    trade(floor, pairs)
    floor.next_session()
    trade(floor, pairs)
    return floor


def copy_as_after_a_crash(floor, folder):
    """Closes the floor. In the copy, the latest entries are in the WAL alone."""
    shutil.copytree(floor.path.parent, folder)
    floor.exchange.close()
    return folder / floor.path.name
