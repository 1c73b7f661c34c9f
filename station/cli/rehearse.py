"""`station rehearse`: play scripted sessions into a new book."""

from argparse import Namespace
from contextlib import closing

from station.cli.output import print_json
from station.exchange.exchange import check_absent
from station.files.text import at_line
from station.market.refusal import Refusal
from station.rehearsal.scenario import read_steps
from station.rehearsal.steps import Rehearsal


def run(options: Namespace) -> int:
    check_absent(options.book)
    with closing(Rehearsal(options.book, options.out, options.over_link)) as rehearsal:
        for line, step in read_steps(options.scenario):
            try:
                answer = {"ok": True, **rehearsal.play(step)}
            except Refusal as refusal:
                if refusal.code in _FATAL:
                    raise at_line(options.scenario, line, refusal) from None
                answer = {
                    "ok": False,
                    "code": refusal.code,
                    "article": refusal.article,
                    "message": refusal.message,
                }
            print_json(answer)
    return 0


# These are no answer of the market's: nothing after them could be trusted or played.
_FATAL = {
    "book_unwritable",
    "book_damaged",
    "unwritable",
    "unknown_rulebook",
    "bad_rulebook",
    "link_lost",
    "link_down",
    "unacknowledged",
    "unreachable",
}
