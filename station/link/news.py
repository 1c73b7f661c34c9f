"""What changed since the last news, worked out once for all stations."""

from dataclasses import dataclass

from station.codec import dumps, encode
from station.exchange.exchange import Exchange
from station.exchange.market_views import watch_lines
from station.exchange.state import Touched
from station.link.guest import Guest
from station.market.refusal import Refusal


@dataclass(frozen=True)
class News:
    """`lines` holds the changed securities' watch lines as JSON, for members and for those who oversee."""

    touched: Touched
    entry: int
    phase: str
    lines: dict[bool, str]
    expelled: dict[Guest, Refusal]

    def text(self, oversees: bool, yours: bool) -> str:
        flags = dumps({"event": "changed", "entry": self.entry, "phase": self.phase, "yours": yours})
        return f'{flags[:-1]},"watch":{self.lines[oversees]}}}'


def gather_news(exchange: Exchange, guests: list[Guest]) -> News | None:
    exchange.tick()
    with exchange.reading() as state:
        touched, state.touched = state.touched, Touched()
        if not touched.any:
            return None
        expelled = {}
        for guest in guests if touched.everything else ():
            if guest.gone:
                continue
            try:
                guest.refresh_rights() if guest.signed_in else guest.check_admitted()
            except Refusal as refusal:
                if refusal.code in ("station_closed", "account_closed", "member_systems_barred"):
                    guest.sign_out()
                    expelled[guest] = refusal
        securities = [s for s in state.securities() if touched.everything or s.symbol in touched.symbols]
        today = exchange.clock().astimezone(state.rules.venue.time_zone).date()
        audiences = {guest.oversees for guest in guests} | {False}
        lines = {
            oversees: dumps(encode(watch_lines(state, securities, oversees, today))) for oversees in audiences
        }
        return News(touched, state.book.head().number, state.phase_mark, {True: "[]"} | lines, expelled)
