"""One seeded run, audited."""

from collections import Counter

from station.exchange.audit import audit_book
from tests.simulation.auditor.audit import audit
from tests.simulation.simulator import Simulator


def simulate(folder, rules, seed, sessions):
    """Gives the tally of commands, and the count of what the auditor checked in the main book."""
    try:
        simulator = Simulator(folder, rules, seed)
        simulator.play(sessions)
        checked = Counter()
        for book in reversed(simulator.books):
            checked = audit(book)
            fault = audit_book(book).fault
            assert not fault, f"{book.name}: {fault}"
    except Exception as error:
        error.add_note(
            f"Seed {seed}. Replay: python -m tests.simulation --rules {rules} --seed {seed} --sessions {sessions}"
        )
        raise
    return simulator.tally, checked
