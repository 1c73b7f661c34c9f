from collections import Counter

import pytest

from station.exchange.orders import CancelOrder
from tests.simulation.draws import KINDS
from tests.simulation.runs import simulate
from tests.support import RULEBOOKS

SEED, SESSIONS = 1, 6


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    return {rules: simulate(tmp_path_factory.mktemp(rules), rules, SEED, SESSIONS) for rules in RULEBOOKS}


def test_each_rulebook_passes_its_audit_with_trades_box_sessions_and_a_merge(runs):
    for rules, (_, checked) in runs.items():
        assert checked["fixing trades"] and checked["box sessions"] and checked["merges"], rules
    assert runs["brvm-2013"][1]["continuous trades"]


def test_every_kind_of_command_is_tried_and_most_are_accepted(runs):
    tried = sum((tally.tried for tally, _ in runs.values()), Counter())
    accepted = sum((tally.accepted for tally, _ in runs.values()), Counter())
    never_accepted = sorted(KINDS.keys() - accepted.keys())
    print("Never accepted:", ", ".join(never_accepted))
    assert sorted(KINDS.keys() - tried.keys()) == []
    assert len(never_accepted) < len(KINDS) / 3, never_accepted


def test_an_error_that_is_no_refusal_fails_the_run_with_the_line_that_replays_it(tmp_path, monkeypatch):
    monkeypatch.setattr(CancelOrder, "apply", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError) as caught:
        simulate(tmp_path, "dsx", 7, 20)
    assert "python -m tests.simulation --rules dsx --seed 7 --sessions 20" in caught.value.__notes__[-1]
