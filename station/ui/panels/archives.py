"""Past sessions: their prices, their trades, and every paper to print again."""

from dataclasses import dataclass
from datetime import date

from PySide6.QtWidgets import QTabWidget

from station.exchange.desk import Desk
from station.exchange.market_views import Quotes
from station.exchange.overview import Standing
from station.exchange.records import Quote, Session, Trade
from station.exchange.requests import CENTRAL_SITES
from station.exchange.sessions import Sessions
from station.exchange.trades import Trades
from station.market.numbers import day
from station.printing.archive import Shelved, session_papers
from station.ui.client import Client
from station.ui.panels.columns import quote_columns, trade_columns
from station.ui.panels.page import Loader, Page
from station.ui.widgets.basics import PRINT_KEYS, button, column, holding, row
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


@dataclass(frozen=True)
class ArchiveData:
    sessions: tuple[Session, ...]
    papers: list[Shelved]
    quotes: tuple[Quote, ...]
    trades: tuple[Trade, ...]


class ArchivesPage(Page[ArchiveData]):
    name = "archives"
    sites = CENTRAL_SITES

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._day: date | None = None
        days: list[Column[Session]] = [
            Column(tr("Séance"), lambda session: day(session.day), 84, bold=True),
            Column(tr("État"), lambda session: tr("Close") if session.closed else tr("En cours"), 64),
        ]
        self.sessions = Table(
            client,
            "seances",
            days,
            tr("Aucune séance n’a encore été tenue."),
            key=lambda session: session.day,
        )
        self.sessions.setFixedWidth(190)
        self.print_one = button(tr("Imprimer"), self._print_one, "primary", PRINT_KEYS)
        self.print_all = button(tr("Tout imprimer"), lambda: self._print(list(self.papers.rows)))
        shelf: list[Column[Shelved]] = [
            Column(tr("Document"), lambda paper: paper.title, 260, bold=True),
            Column(tr("Concerne"), lambda paper: paper.subject, 120),
            Column(tr("État"), lambda paper: paper.status, 200),
        ]
        empty = tr("Aucun document pour cette séance.")
        self.papers = Table(
            client,
            "documents",
            shelf,
            empty,
            tr("Documents"),
            lambda p: (p.title, p.subject),
            [self.print_one, self.print_all],
        )
        symbol = Column[Quote](tr("Valeur"), lambda quote: quote.symbol, 70, bold=True)
        self.quotes = Table(
            client,
            "cours",
            [symbol, *quote_columns(standing.rules.venue.decimals)],
            title=tr("Cours de la séance"),
        )
        self.trades: Table[Trade] = Table(
            client,
            "transactions",
            trade_columns(standing.rules),
            tr("Aucune transaction dans cette séance."),
            tr("Transactions"),
        )
        self.tabs = QTabWidget()
        for table in (self.papers, self.quotes, self.trades):
            self.tabs.addTab(holding(column(table, margin=6)), table.title.text())
        self.sessions.selection_changed.connect(self._on_session)
        self.sessions.opened.connect(self.papers.setFocus)
        self.papers.selection_changed.connect(self._enable)
        self.papers.opened.connect(self.print_one.click)
        self.setLayout(row(self.sessions, self.tabs, grow=self.tabs, margin=8))

    def caption(self) -> str:
        return tr("Archives")

    def loader(self) -> Loader[ArchiveData]:
        wanted = self._day

        def load(desk: Desk, standing: Standing) -> ArchiveData:
            shown = wanted or standing.day
            return ArchiveData(
                desk.ask(Sessions()),
                session_papers(desk, shown),
                desk.ask(Quotes(shown)),
                desk.ask(Trades(shown)),
            )

        return load

    def display(self, data: ArchiveData) -> None:
        self.sessions.show_rows(data.sessions, select_first=True)
        self.papers.show_rows(data.papers, select_first=True)
        self.quotes.show_rows(data.quotes)
        self.trades.show_rows(data.trades)

    def _on_session(self) -> None:
        session = self.sessions.current
        if session and session.day != self._day:
            self._day = session.day
            self.stale.emit()

    def _enable(self) -> None:
        self.print_one.setEnabled(self.papers.current is not None)
        self.print_all.setEnabled(bool(self.papers.rows))

    def _print_one(self) -> None:
        if paper := self.papers.current:
            self._print([paper])

    def _print(self, papers: list[Shelved]) -> None:
        self.preview(lambda desk: [paper.make() for paper in papers])
