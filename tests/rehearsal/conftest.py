import json

import pytest


@pytest.fixture
def book(tmp_path):
    return tmp_path / "book.db"


@pytest.fixture
def rehearse(station, tmp_path, book):
    """Plays steps, each an object or a raw line, and adds `answers` to the finished command."""

    def run(steps, *options):
        lines = [step if isinstance(step, str) else json.dumps(step) for step in steps]
        (tmp_path / "day.jsonl").write_text("\n".join(lines) + "\n", encoding="utf-8")
        done = station("rehearse", tmp_path / "day.jsonl", "--book", book, *options)
        done.answers = [json.loads(line) for line in done.stdout.splitlines()]
        return done

    return run
