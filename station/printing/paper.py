"""A paper's content, ready to lay out. Its wording and columns are in the file `reports/<report>.toml`."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from station.exchange.desk import Desk
from station.exchange.overview import Copies, Letterhead
from station.market.numbers import Money, day, figure
from station.printing.plot import Plot

Line = Mapping[str, str]  # a table's row by column key; "style" may be STRONG, TOTAL or HEADING
STRONG, TOTAL, HEADING = "strong", "total", "heading"


@dataclass(frozen=True)
class Paper:
    """`key` names it in the journal of printings; a paper without one is a draft and never a duplicate."""

    report: str
    key: str
    name: str  # of its file
    head: Letterhead
    values: Mapping[str, str] = field(default_factory=dict)
    tables: Mapping[str, Sequence[Line]] = field(default_factory=dict)
    plots: Mapping[str, Plot] = field(default_factory=dict)
    stamps: tuple[str, ...] = ()

    @property
    def file_name(self) -> str:
        return re.sub(r"[^\w.-]+", "-", self.name) + ".pdf"

    def wording(self) -> dict[str, str]:
        """The placeholders that a report may use."""
        venue, session = self.head.rules.venue, self.head.session
        return {
            "member_word": venue.member,
            "venue": venue.short_name,
            "regulator": venue.regulator,
            "currency": venue.currency_sign,
            "day": day(session.day) if session else "",
            "settles": day(session.settles) if session else "",
            **self.values,
        }


Papers = Callable[[Desk], Sequence[Paper]]


def marking_duplicates(desk: Desk, papers: Sequence[Paper]) -> list[Paper]:
    copies = desk.ask(Copies(tuple(paper.key for paper in papers)))
    return [
        replace(paper, stamps=(*paper.stamps, "DUPLICATA")) if printed else paper
        for paper, printed in zip(papers, copies, strict=True)
    ]


def member_name(head: Letterhead, code: str) -> str:
    member = head.members.get(code)
    return f"{code} — {member.name}" if member and member.name != code else code


def amount(head: Letterhead, value: Money) -> str:
    return figure(value, head.rules.venue.decimals)


def cite(article: str) -> str:
    return f"(Article {article}.)" if article else ""
