"""The journal's entries and their chain."""

from dataclasses import dataclass, replace
from hashlib import sha256

from station.codec import dumps
from station.storage.tables import Table

GENESIS = "0" * 64


@dataclass(frozen=True)
class Entry:
    """One accepted command. `changes` holds every row that it wrote, so the journal alone rebuilds the tables."""

    number: int
    at: str
    author: str
    station: str
    command_id: str
    command: str
    receipt: str
    previous: str
    hash: str
    # Last, so that SQLite reads the other columns without walking through these.
    arguments: str
    changes: str

    def digest(self) -> str:
        heading = [self.number, self.at, self.author, self.station, self.command_id, self.command]
        # Compact JSON holds no line feed, so the parts cannot run into each other.
        parts = [dumps(heading), self.arguments, self.changes, self.receipt, self.previous]
        return sha256("\n".join(parts).encode()).hexdigest()

    def sealed(self) -> "Entry":
        return replace(self, hash=self.digest())


@dataclass(frozen=True)
class Head:
    """The journal's last entry. Papers print it, so that paper exposes a rewritten file."""

    number: int = 0
    hash: str = GENESIS

    def __str__(self) -> str:
        return f"{self.number}:{self.hash[:16]}"


JOURNAL = Table("journal", Entry, ("number",))
