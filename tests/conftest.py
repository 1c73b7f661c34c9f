import os
from itertools import count
from subprocess import CompletedProcess

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
pytest.register_assert_rewrite("tests.support")


@pytest.fixture(autouse=True)
def station_home(tmp_path_factory, monkeypatch):
    """No test reads or writes the user's own folder."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("STATION_HOME", str(home))
    return home


@pytest.fixture
def new_floor(tmp_path):
    """Makes floors, each with a book of its own, and closes them after the test."""
    from tests.support import Floor

    floors, numbers = [], count(1)

    def make(*arguments, **options):
        floors.append(Floor(tmp_path / f"book-{next(numbers)}.db", *arguments, **options))
        return floors[-1]

    yield make
    for floor in floors:
        floor.exchange.close()


@pytest.fixture
def floor(new_floor):
    """Algiers on Tuesday 2 June 2026, in the order-entry phase."""
    return new_floor("sgbv").open()


@pytest.fixture
def station(capsys):
    """The command line, run in this process. An exception that would be a traceback fails the test."""
    from station.cli.main import main

    def run(*arguments):
        try:
            status = main(list(map(str, arguments)))
        except SystemExit as stop:
            status = stop.code
        return CompletedProcess(arguments, status, *capsys.readouterr())

    return run
