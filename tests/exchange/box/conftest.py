import pytest

from station.exchange.box.kit import OutageKit
from tests.exchange.box.outage import Outpost


@pytest.fixture
def outpost(tmp_path):
    """Starts a book from a fresh kit: a branch's, or with no name the spare site's."""
    started = []

    def start(main, branch=""):
        started.append(Outpost(main, main.official.ask(OutageKit(branch)), tmp_path / f"post-{len(started)}"))
        return started[-1]

    yield start
    for post in started:
        post.exchange.close()


@pytest.fixture
def main(new_floor):
    """Abidjan, before its first session, that of Monday 1 June 2026."""
    return new_floor("brvm-1998")
