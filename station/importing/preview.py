"""A file read against the market: every row as understood and every fault, before anything is stored."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from station.exchange.desk import Desk
from station.exchange.imports import EarlierImport, Import, OwnImports
from station.exchange.overview import Overview, Stationery
from station.exchange.records import Imported
from station.files.cells import Number
from station.files.export import Export, export_table
from station.files.reading import Fault, Source, column_titles, understand
from station.importing.kind import Kind, Market
from station.importing.mappings import FAULTS, own_header
from station.importing.orders import ORDERS
from station.market.refusal import Refusal, cited
from station.market.rulebook import BeyondThresholds

Progress = Callable[[int, int], None]
MARK = 16  # a digest is the marks of the first and last rows, then that of them all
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
    answers: Answers
    good: list[tuple[int, Any]]
    faults: list[Fault]
    passed_over: int  # totals, repeated headers, indices, and rows of a history that a later one outdates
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
        header = own_header(self.source)

        def written(line: int, cells: list[str]) -> list[str]:
            own = [*map(_as_text, cells), *[""] * len(header)][: len(header)]
            for key, text in self.answers.corrections.get(line, {}).items():
                if self.answers.matched.get(key, len(own)) < len(own):
                    own[self.answers.matched[key]] = text
            # Cells beyond the header stay beyond it, or a figure cut in two would pass the second time.
            return [*own, " ".join(causes[line]), *cells[self.source.width :]]

        rows = [written(line, cells) for line, cells in self.source.rows if line in causes]
        width = max([len(header) + 1, *map(len, rows)])
        titles, *rows = ([*row, *[""] * (width - len(row))] for row in [[*header, FAULTS], *rows])
        export_table(path, Export(titles, [False] * width, rows))


def _as_text(cell: str) -> str:
    """A spreadsheet's 1.234 must not come back as a thousand."""
    whole, point, fraction = cell.partition(".")
    return f"{whole},{fraction}" + "0" * (len(fraction) == 3) if point and isinstance(cell, Number) else cell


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
    outdated = kind.passed_over(source.rows, matched)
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
    if kind is ORDERS and "limit" not in matched and not answers.given.get("limit") and records:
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
    titles = column_titles(source, kind.columns, matched)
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
    marks = [sha256(repr((kind.name, kind.shown(item))).encode()).hexdigest()[:MARK] for _, item in good]
    digest = "".join([*marks[:1], *marks[-1:], sha256("".join(marks).encode()).hexdigest()[: 2 * MARK]])
    faults.sort(key=lambda fault: fault.line)
    return Preview(
        kind,
        source,
        answers,
        good,
        faults,
        len(outdated) + len(reading.totals),
        digest,
        desk.ask(EarlierImport(digest)) or _partly_imported(desk, set(marks)),
    )


def _partly_imported(desk: Desk, marks: set[str]) -> Imported | None:
    """An import of the day whose first and last rows are here again, as when a file is mended or added to."""
    ends = ((found, {found.digest[:MARK], found.digest[MARK : 2 * MARK]}) for found in desk.ask(OwnImports()))
    return next((found for found, both in ends if both <= marks), None)
