"""Real desks that count what they send, and check what every answer promises."""

from collections import Counter
from dataclasses import dataclass, field
from uuid import uuid4

from station.exchange.desk import LocalDesk
from station.market.refusal import Refusal
from tests.exchange.box.outage import Outpost
from tests.support import Floor


@dataclass
class Tally:
    tried: Counter = field(default_factory=Counter)
    accepted: Counter = field(default_factory=Counter)


class CheckedDesk(LocalDesk):
    def __init__(self, exchange, tally):
        super().__init__(exchange, "simulation")
        self.tally = tally

    def submit(self, command, command_id=""):
        name, book, command_id = type(command).__name__, self.exchange.book, command_id or uuid4().hex
        self.exchange.tick()  # what the clock lifts is not this command's doing
        head = book.head()
        self.tally.tried[name] += 1
        try:
            receipt = super().submit(command, command_id)
        except Refusal as refusal:
            assert book.head() == head, f"{name} was refused ({refusal.code}), yet the journal moved"
            assert refusal.code not in ("book_damaged", "book_unwritable"), f"{command!a:.900}: {refusal}"
            raise
        except Exception as error:
            error.add_note(f"{self.login} sent {command!a:.900}")
            raise
        assert receipt.entry == book.head().number == head.number + 1, f"{name} is not one journal entry"
        self.tally.accepted[name] += 1
        if receipt.entry % 10 == 0:
            assert super().submit(command, command_id).entry == receipt.entry, f"{name} ran twice"
        return receipt


class CheckedFloor(Floor):
    def __init__(self, tally, *arguments, **options):
        self.tally = tally
        super().__init__(*arguments, **options)

    def new_desk(self):
        return CheckedDesk(self.exchange, self.tally)


class CheckedOutpost(Outpost):
    def __init__(self, main, kit, folder):
        self.tally = main.tally
        super().__init__(main, kit, folder)

    def new_desk(self):
        return CheckedDesk(self.exchange, self.tally)
