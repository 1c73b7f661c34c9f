import os
from contextlib import closing

import pytest

from tests.faults.books import in_second_session

if os.name != "posix":
    collect_ignore = ["test_kills.py", "test_full_disk.py", "test_read_only.py"]


@pytest.fixture
def book(tmp_path):
    """Closed, in its second session, with the backup of its first."""
    floor = in_second_session(tmp_path / "market" / "book.db")
    with closing(floor.exchange):
        return floor.path
