"""A file read against the market: every row as understood and every fault, before anything is stored."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from station.codec import dumps
from station.exchange.desk import Desk
from station.exchange.imports import EarlierImport, Import
from station.exchange.overview import Overview, Stationery
from station.exchange.records import Imported
from station.files.export import Export, export_table
from station.files.reading import Fault, Source, understand
from station.importing.kind import Kind, Market
from station.importing.orders import ORDERS
from station.market.refusal import Refusal, cited
from station.market.rulebook import BeyondThresholds

Progress = Callable[[int, int], None]
CHUNK = 500  # orders checked in one request, so that the book is never held up for long


@dataclass(frozen=True)
class Answers:
    """What the user has said of a file: its columns, values for every row, and values for single lines."""

    matched: Mapping[str, int]
    given: Mapping[str, str] = field(default_factory=dict)
    corrections: Mapping[int, Mapping[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Preview:
    kind: Kind
    source: Source
    good: list[tuple[int, Any]]
    faults: list[Fault]
    passed_over: int  # total rows, and rows of a history that a later one outdates
    digest: str
    earlier: Imported | None

    def command(self, again: bool = False) -> Import:
        return self.kind.command(
            tuple(item for _, item in self.good), tuple(line for line, _ in self.good), self.digest, again
        )

    def save_rejects(self, path: Path) -> None:
        """The faulty rows as they were, with their faults in one more column. Once mended, the file imports."""
        causes: dict[int, list[str]] = {}
        for fault in self.faults:
            causes.setdefault(fault.line, []).append(str(fault))
        rows = [(cells, " ".join(causes[line])) for line, cells in self.source.rows if line in causes]
        width = max([len(self.source.header), *(len(cells) for cells, _ in rows)])

        def padded(cells: list[str], last: str) -> list[str]:
            return [*cells, *[""] * (width - len(cells)), last]

        export_table(
            path,
            Export(
                padded(self.source.header, "Faute"), [False] * (width + 1), [padded(*row) for row in rows]
            ),
        )


def preview(
    desk: Desk, kind: Kind, source: Source, answers: Answers, progress: Progress | None = None
) -> Preview:
    """`progress` may raise, which cancels."""
    report = progress or (lambda done, total: None)
    market, matched, total = (
        Market(desk.ask(Overview()), desk.ask(Stationery())),
        dict(answers.matched),
        2 * len(source.rows),
    )
    if market.standing.user.role not in kind.roles:
        raise Refusal(
            "forbidden",
            "Cette opération n’est pas ouverte au rôle « {role} ».",
            role=market.standing.user.role,
        )
    outdated = kind.outdated(source.rows, matched)
    current = (
        replace(source, rows=[row for row in source.rows if row[0] not in outdated]) if outdated else source
    )
    reading = understand(
        current,
        kind.columns,
        kind.reader(market),
        matched,
        answers.given,
        lambda done, _: report(done, total),
        answers.corrections,
    )
    faults, records = reading.faults, reading.records
    if kind is ORDERS and "limit" not in matched and not answers.given.get("limit"):
        # Without it, every order would silently become a market order.
        faults, records = (
            [
                *faults,
                Fault(
                    source.header_line,
                    "",
                    "la colonne « Limite » manque. Désignez-la, ou donnez « au mieux » pour toutes les lignes.",
                ),
            ],
            [],
        )
    titles = {column.key: column.title for column in kind.columns} | {
        key: source.header[p] for key, p in matched.items()
    }
    independent = (
        kind is ORDERS
        and market.standing.rules.prices.beyond_thresholds is not BeyondThresholds.PRICE_REFUSED
    )
    step = CHUNK if independent else max(1, len(records))
    for start in range(0, len(records), step):
        report(len(source.rows) + start, total)
        lines, items = zip(*records[start : start + step], strict=True)
        faults += [
            Fault(f.line, titles.get(f.field, ""), f.message + cited(f.article))
            for f in desk.ask(kind.trial(kind.command(items, lines)))
        ]
    faulty = {fault.line for fault in faults}
    good = [record for record in records if record[0] not in faulty]
    digest = sha256(kind.name.encode())
    for _, item in good:
        digest.update(dumps(kind.shown(item)).encode(errors="replace"))
    faults.sort(key=lambda fault: fault.line)
    return Preview(
        kind,
        source,
        good,
        faults,
        len(outdated) + len(reading.totals),
        digest.hexdigest(),
        desk.ask(EarlierImport(digest.hexdigest())),
    )
