"""Lays a paper out on A4 pages, block after block, as its report file lists them."""

import tomllib
from collections.abc import Callable, Sequence
from functools import cache
from io import BytesIO
from typing import Any

from reportlab import rl_config
from reportlab.lib.pagesizes import A4, landscape
from reportlab.pdfgen.canvas import Canvas

from station.exchange.records import Purpose
from station.market.numbers import moment
from station.paths import REPORTS
from station.printing.chart import draw_plot
from station.printing.fonts import BOLD, REGULAR, font, width, wrap
from station.printing.page import BLACK, CENTRE, LEFT, NAVY, PALE, RIGHT, SIGNS, WHITE, Page
from station.printing.paper import HEADING, TOTAL, Line, Paper

Block = dict[str, Any]
MARGIN, FOOT, GAP, PADDING = 36.0, 46.0, 11.0, 3.0
TEXT = 9.5
# Nobody should sign a page that shows no figure: a table's last rows go with the signatures.
SIGNED_ROWS, SIGNED_HEIGHT = 3, 175.0


def render(papers: Sequence[Paper], progress: Callable[[int], None] | None = None) -> bytes:
    """One PDF. Each paper starts a page and counts its own."""
    output = BytesIO()
    rl_config.useA85 = False  # an eighth of the time, for a larger file
    font(REGULAR)
    canvas = Canvas(output, pagesize=A4, initialFontName=REGULAR, lang="fr")  # type: ignore[arg-type]
    canvas.setTitle(papers[0].name)
    canvas.setCreator("Parquet Station")
    canvas.setAuthor(papers[0].head.rules.venue.title)
    for paper in papers:
        for page in _Layout(paper).pages:
            page.draw(canvas)
            if progress:
                progress(canvas.getPageNumber() - 1)
    canvas.save()
    return output.getvalue()


@cache
def report(name: str) -> Block:
    return tomllib.loads((REPORTS / f"{name}.toml").read_text(encoding="utf-8"))


class _Layout:
    def __init__(self, paper: Paper):
        self.paper, self.report, self.words = paper, report(paper.report), paper.wording()
        self.size = landscape(A4) if self.report.get("landscape") else A4
        self.right, self.bottom = self.size[0] - MARGIN, self.size[1] - FOOT
        self.span = self.right - MARGIN
        self.tinted = "masthead" in self.report  # a publication, not a paper to fax
        self.pages: list[Page] = []
        self._cells: list[tuple[str, float, float, float]] = []  # of the table being laid out
        self._new_page()
        for block in self.report["block"]:
            if "when" not in block or self.words.get(block["when"]):
                kind = next(
                    kind
                    for kind in ("facts", "tiles", "text", "table", "plot", "card", "signatures")
                    if kind in block
                )
                getattr(self, f"_{kind}")(block)
        for number, page in enumerate(self.pages, 1):
            self._footer(page, number)

    def _say(self, template: str) -> str:
        return template.format_map(self.words)

    def _new_page(self) -> None:
        page = self.page = Page(self.size)
        self.pages.append(page)
        head = self.paper.head
        venue = head.rules.venue
        if self.report.get("masthead") and len(self.pages) == 1:
            self._masthead(page)
            return
        page.text(MARGIN, 40, venue.short_name, 13, BOLD)
        page.text(MARGIN + width(venue.short_name, BOLD, 13) + 7, 40, venue.title, TEXT)
        page.text(
            self.right,
            40,
            self._say("Séance du {day}" + ", par boîte" * head.session.box) if head.session else "",
            10.5,
            BOLD,
            RIGHT,
        )
        page.rule(MARGIN, self.right, 46, 1.2)
        x = self.right
        for stamp in (*self.paper.stamps, *[head.purpose.label.upper()] * (head.purpose is not Purpose.REAL)):
            across = width(stamp, BOLD, TEXT) + 12
            page.box(x - across, 55, across, 17, 1.2)
            page.text(x - across / 2, 67, stamp, TEXT, BOLD, CENTRE)
            x -= across + 5
        size = 16 if len(self.pages) == 1 else 12
        self.y = 52.0
        for line in wrap(self._say(self.report["title"]), BOLD, size, x - MARGIN - 5):
            self.y += size + 2
            page.text(MARGIN, self.y, line, size, BOLD)
        self.y = max(self.y, 68) + GAP

    def _masthead(self, page: Page) -> None:
        head = self.paper.head
        page.fill(MARGIN, 30, self.span, 76, NAVY)
        page.text(
            MARGIN + 14, 52, f"{head.rules.venue.short_name}  ·  {head.rules.venue.title}", 11, colour=WHITE
        )
        page.text(MARGIN + 14, 79, self._say(self.report["title"]), 24, BOLD, colour=WHITE)
        page.text(MARGIN + 14, 96, self._say(self.report["masthead"]), 11, BOLD, colour=WHITE)
        stamps = (*self.paper.stamps, *[head.purpose.label.upper()] * (head.purpose is not Purpose.REAL))
        page.text(self.right - 14, 96, "  ·  ".join(stamps), 10, BOLD, RIGHT, WHITE)
        self.y = 106 + GAP

    def _tiles(self, block: Block) -> None:
        across = (self.span - 8 * (len(block["tiles"]) - 1)) / len(block["tiles"])
        self._room_for(54)
        for position, (label, value, note) in enumerate(block["tiles"]):
            x, figure = MARGIN + position * (across + 8), self._say(value)
            self.page.fill(x, self.y, across, 54, PALE)
            self.page.text(x + 8, self.y + 14, self._say(label), 8.5)
            self.page.text(
                x + 8,
                self.y + 34,
                figure,
                min(16, 16 * (across - 16) / (width(figure, BOLD, 16) or 1)),
                BOLD,
                colour=NAVY,
            )
            self.page.text(x + 8, self.y + 47, self._say(note), 8.5)
        self.y += 54 + GAP

    def _footer(self, page: Page, number: int) -> None:
        head, y = self.paper.head, self.bottom + 20
        page.rule(MARGIN, self.right, y - 11)
        printed = (
            f"Édité le {moment(head.now)} par {head.printed_by[:40]}  ·  Empreinte du journal {head.head}"
        )
        page.text(MARGIN, y, printed, 8)
        page.text(self.right, y, f"page {number} / {len(self.pages)}", 8.5, BOLD, RIGHT)

    def _room_for(self, height: float) -> bool:
        """Turn the page if need be, and say whether it turned."""
        if self.y + height <= self.bottom:
            return False
        self._new_page()
        return True

    def _heading(self, block: Block, with_room_for: float) -> None:
        self._room_for(with_room_for + 18 * ("heading" in block))
        if "heading" in block:
            self.page.text(
                MARGIN,
                self.y + 11,
                self._say(block["heading"]),
                11.5,
                BOLD,
                colour=NAVY if self.tinted else BLACK,
            )
            self.y += 18

    def _facts(self, block: Block) -> None:
        facts = [(self._say(label), said) for label, value in block["facts"] if (said := self._say(value))]
        across = block.get("across", 4)
        room = self.span / across
        self._heading(block, 30)
        for start in range(0, len(facts), across):
            row = [
                (label, wrap(value, BOLD, 10.5, room - 8)) for label, value in facts[start : start + across]
            ]
            height = 15 + 12.5 * max(len(lines) for _, lines in row)
            self._room_for(height)
            for position, (label, lines) in enumerate(row):
                x = MARGIN + position * room
                self.page.text(x, self.y + 8, label, 8.5)
                for number, line in enumerate(lines):
                    self.page.text(x, self.y + 20.5 + 12.5 * number, line, 10.5, BOLD)
            self.y += height
        self.y += GAP - 4

    def _text(self, block: Block) -> None:
        size, face = block.get("size", TEXT), BOLD if block.get("bold") else REGULAR
        # A declaration stays on the page of the signatures that follow it.
        self._heading(block, size * 2.7 + block.get("keep", 0))
        for line in wrap(self._say(block["text"]).strip(), face, size, self.span):
            self._room_for(size * 1.35)
            self.page.text(MARGIN, self.y + size, line, size, face)
            self.y += size * 1.35
        self.y += GAP - 3

    def _plot(self, block: Block) -> None:
        """Several names set their plots side by side."""
        plots = [
            plot
            for name in block["plot"].split()
            if (plot := self.paper.plots.get(name)) and (plot.traces or plot.bars)
        ]
        height = block.get("height", 170)
        if plots:
            self._heading(block, height)
            for position, plot in enumerate(plots):
                draw_plot(
                    self.page,
                    plot,
                    MARGIN + position * self.span / len(plots),
                    self.y,
                    self.span / len(plots),
                    height,
                    NAVY if self.tinted else BLACK,
                )
            self.y += height + GAP

    def _card(self, block: Block) -> None:
        """The size of a bank card, with room for a photograph."""
        page, top = self.page, self.y + GAP
        title, name, *details = map(self._say, block["card"])
        page.box(MARGIN, top, 243, 153, 1)
        page.fill(MARGIN, top, 243, 24, BLACK)
        page.text(MARGIN + 121, top + 16, title, 10.5, BOLD, CENTRE, WHITE)
        page.box(MARGIN + 10, top + 34, 66, 84)
        page.text(MARGIN + 43, top + 79, "Photo", 8, anchor=CENTRE)
        lines = [(line, BOLD, 12.0) for line in wrap(name, BOLD, 12, 150)[:2]]
        lines += [
            (line, REGULAR, 9.0) for detail in details for line in wrap(detail, REGULAR, 9, 150)[:2] if line
        ]
        for position, (line, face, size) in enumerate(lines):
            page.text(MARGIN + 86, top + 45 + 12.5 * position, line, size, face)
        page.text(MARGIN + 10, top + 144, "Le titulaire", 7.5)
        page.text(MARGIN + 140, top + 144, "Pour la bourse", 7.5)
        self.y = top + 153 + GAP

    def _signatures(self, block: Block) -> None:
        labels, height = block["signatures"], 66
        across = min(260, (self.span - 14 * (len(labels) - 1)) / len(labels))
        self._room_for(height + 3)
        for position, label in enumerate(labels):
            x = MARGIN + position * (across + 14)
            self.page.box(x, self.y + 3, across, height)
            self.page.text(x + 6, self.y + 16, self._say(label), TEXT, BOLD)
            self.page.text(x + 6, self.y + 27, "Nom, heure et signature", 8)
        self.y += height + GAP

    def _table(self, block: Block) -> None:
        rows = self.paper.tables.get(block["table"], ())
        if not rows:
            if "empty" in block:
                self._text(block | {"text": block["empty"]})
            return
        size = block.get("size", 8.5)
        listed = block["columns"]
        listed = self.report["columns"][listed] if isinstance(listed, str) else listed
        columns = [c for c in listed if not c.get("optional") or any(row.get(c["key"]) for row in rows)]
        scale = self.span / sum(column["width"] for column in columns)
        cells, x = [], MARGIN
        for column in columns:
            cells.append(
                (
                    column["key"],
                    x,
                    column["width"] * scale,
                    {"right": RIGHT, "centre": CENTRE}.get(column.get("align"), LEFT),
                )
            )
            x += column["width"] * scale
        titles = {column["key"]: self._say(column["title"]) for column in columns} | {"style": TOTAL}
        self._heading(block, 70)
        self._row(titles, cells, size, block, None)
        first_signed = len(rows) - SIGNED_ROWS if self._precedes_signatures(block) else 0
        for position, row in enumerate(rows):
            if position and position == first_signed and self._room_for(SIGNED_HEIGHT):
                self._row(titles, cells, size, block, None)
            self._row(row, cells, size, block, titles)
        self.y += GAP

    def _precedes_signatures(self, table: Block) -> bool:
        following = self.report["block"][self.report["block"].index(table) + 1 :]
        return any("signatures" in block for block in following) and not any(
            self.paper.tables.get(block.get("table", "")) for block in following
        )

    def _row(
        self,
        row: Line,
        cells: list[tuple[str, float, float, float]],
        size: float,
        block: Block,
        titles: Line | None,
    ) -> None:
        style = row.get("style")
        face, leading = BOLD if style else REGULAR, size * 1.2
        if style == HEADING:
            cells = [("text", MARGIN, self.span, LEFT)]
        # A figure never wraps, which could be misread: it shrinks instead.
        texts = [
            [row.get(key, "")]
            if anchor == RIGHT and titles
            else wrap(row.get(key, ""), face, size, room - 2 * PADDING)
            for key, _, room, anchor in cells
        ]
        height = max(leading * max(map(len, texts)) + 4.5, block.get("row_height", 0) if titles else 0)
        if self._room_for(height + 16 * (style == HEADING)) and titles:
            self._row(titles, self._cells, size, block, None)
        if titles is None:
            self._cells = cells
        page, ink = self.page, WHITE if self.tinted and titles is None else BLACK
        if self.tinted and (titles is None or style in (HEADING, TOTAL)):
            page.fill(MARGIN, self.y, self.span, height, PALE if titles else NAVY)
        for (_, x, room, anchor), lines in zip(cells, texts, strict=True):
            inner = room - 2 * PADDING
            for number, line in enumerate(lines):
                fitted = size if anchor != RIGHT else min(size, size * inner / (width(line, face, size) or 1))
                page.text(
                    x + PADDING + anchor * inner,
                    self.y + size + 1.5 + leading * number,
                    line,
                    fitted,
                    face,
                    anchor,
                    SIGNS.get(line[:1], ink) if self.tinted else ink,
                )
            if block.get("ruled"):
                page.box(x, self.y, room, height, 0.5)
        if style == TOTAL:
            page.rule(MARGIN, self.right, self.y, 0.9)
        self.y += height
        if self.tinted and style != TOTAL:
            page.fill(MARGIN, self.y - 0.25, self.span, 0.5, PALE)
        else:
            page.rule(MARGIN, self.right, self.y, 0.9 if style == TOTAL else 0.2)
