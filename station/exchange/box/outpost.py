"""Starting a branch's or a spare site's book from its kit."""

from pathlib import Path
from uuid import uuid4

from station.exchange.box.kit import StartFromKit, file_word, read_kit
from station.exchange.exchange import Clock, Exchange, system_clock
from station.market.rulebook_text import parse_rulebook


def open_outpost(kit_text: str, folder: Path, clock: Clock = system_clock) -> Exchange:
    """The same kit opens the same book again, so a restart in mid-outage loses no form."""
    kit = read_kit(kit_text)
    market = kit.market
    path = folder / f"secours-{file_word(market.branch or 'central')}-{market.identity[:6]}-{market.kit}.db"
    if path.exists():
        return Exchange.open(path, clock)
    return Exchange.create(
        path, StartFromKit(kit, uuid4().hex), kit.users[0], parse_rulebook(kit.rulebook), clock
    )
