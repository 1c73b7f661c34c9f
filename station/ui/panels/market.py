"""The main page: market watch, ticket, register and depth."""

from dataclasses import dataclass

from station.exchange.desk import Desk
from station.exchange.market_views import Depth, DepthView, MarketWatch, WatchLine
from station.exchange.orders import Register
from station.exchange.overview import Standing
from station.exchange.records import Site
from station.exchange.requests import CENTRAL_SITES
from station.exchange.suspensions import Resume, Suspend
from station.importing.orders import ORDERS
from station.market.numbers import count
from station.market.orders import Order
from station.market.terms import Activity, MeasureKind, Side
from station.ui.client import Client
from station.ui.dialogs.compare import Comparison
from station.ui.dialogs.form import ask_reason
from station.ui.dialogs.history import show_history
from station.ui.importing.entry_points import import_button
from station.ui.language import titled
from station.ui.panels.depth import DepthPanel
from station.ui.panels.page import Loader, Page
from station.ui.panels.register import RegisterTable, order_columns
from station.ui.panels.ticket import Ticket
from station.ui.panels.watch import watch_columns
from station.ui.widgets.basics import PRINT_KEYS, button, column, holding, shortcut, split
from station.ui.widgets.table import Table
from station.wording import tr

MOST_ORDERS = 1000  # beyond it the filter searches the book itself


@dataclass(frozen=True)
class MarketData:
    lines: dict[str, WatchLine]
    depth: DepthView | None
    orders: tuple[Order, ...]
    crowded: bool


class MarketPage(Page[MarketData]):
    name = "market"
    sites = CENTRAL_SITES

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        rules = standing.rules
        intervenes = self.is_official and rules.offers(Activity.INTERVENE)
        instructs = standing.site is Site.MAIN and (self.for_members or intervenes)
        self.suspend = button(tr("Suspendre…"), self._suspend)
        self.compare = button(tr("Comparer les règlements"), self._compare)
        empty = tr("Aucune valeur. Un officiel les inscrit dans la page « Listes ».")
        self.history = button(
            tr("Historique"), lambda: show_history(self, client, self._symbol, rules.venue.decimals)
        )
        actions = [
            self.history,
            *[self.compare] * self.oversees,
            *[self.suspend] * (self.is_official and rules.grants("suspend")),
        ]
        self.watch = Table(
            client,
            "cote",
            watch_columns(rules, True),
            empty,
            tr("Cote"),
            lambda line: line.security.symbol,
            actions,
        )
        self.register = RegisterTable(
            client, standing, instructs, [import_button(self, client, ORDERS)] if instructs else []
        )
        self.book = DepthPanel(client, rules)
        self.ticket = Ticket(client, standing) if instructs else None
        lower = column(*filter(None, [self.ticket]), self.register, grow=self.register)
        left = split((self.watch, 43), (holding(lower), 57), stacked=True)
        self.setLayout(column(split((left, 75), (self.book, 25)), margin=8))
        self._symbol = ""
        self._placed = 0
        self.watch.selection_changed.connect(self._on_security)
        self.register.filter.textChanged.connect(self.stale)
        shortcut(self, "F4", self._go_to_register, anywhere=True)
        shortcut(self, PRINT_KEYS, self.register.notice.click, anywhere=True)
        if self.ticket:
            self._wire(self.ticket)

    def caption(self) -> str:
        return tr("Marché")

    def start_order(self, side: Side) -> None:
        if self.ticket:
            self.ticket.start(side)

    def loader(self) -> Loader[MarketData]:
        wanted, search = self._symbol, self.register.filter.text()

        def load(desk: Desk, standing: Standing) -> MarketData:
            lines = {line.security.symbol: line for line in desk.ask(MarketWatch())}
            symbol = wanted if wanted in lines else next(iter(lines), "")
            orders = desk.ask(Register(standing.day, MOST_ORDERS))
            crowded = len(orders) >= MOST_ORDERS
            if crowded and search:
                orders = desk.ask(Register(standing.day, MOST_ORDERS, search))
            return MarketData(lines, desk.ask(Depth(symbol)) if symbol else None, orders, crowded)

        return load

    def display(self, data: MarketData) -> None:
        lines = list(data.lines.values())
        self.watch.set_columns(watch_columns(self.standing.rules, all(line.theoretical for line in lines)))
        self.watch.show_rows(lines)
        if data.depth and self.watch.current is None:
            self.watch.select(data.depth.symbol)
        self.register.set_columns(order_columns(self.standing))
        self.register.show_rows(data.orders)
        # F3 and Suppr then act on the order just sent, not on one chosen before it.
        if any(order.id == self._placed for order in data.orders):
            self.register.select(self._placed)
            self._placed = 0
        latest = tr("Registre : les {most} derniers", most=count(MOST_ORDERS))
        self.register.title.setText(latest if data.crowded else tr("Registre"))
        self.book.display(data.lines.get(data.depth.symbol) if data.depth else None, data.depth)
        if self.ticket:
            self.ticket.follow(self.standing, data.lines)

    def _wire(self, ticket: Ticket) -> None:
        def fill() -> None:
            if line := self.watch.current:
                ticket.fill_from(line)

        def amend() -> None:
            if order := self.register.current:
                ticket.amend(order)

        def placed(order: int) -> None:
            self._placed = order
            self.stale.emit()

        ticket.placed.connect(placed)
        self.watch.picked.connect(fill)
        self.watch.opened.connect(fill)
        self.watch.opened.connect(ticket.quantity.focus)
        self.register.amend_wanted.connect(amend)
        ticket.symbol_typed.connect(self._follow_ticket)
        ticket.abandoned.connect(self.watch.setFocus)
        shortcut(self, "F3", self.register.amend.click, anywhere=True)

    def _go_to_register(self) -> None:
        self.register.setFocus()
        self.register.show_rows(self.register.model.all_rows, select_first=True)

    def _follow_ticket(self, symbol: str) -> None:
        if any(line.security.symbol == symbol for line in self.watch.rows):
            self.watch.select(symbol)

    def _on_security(self) -> None:
        line = self.watch.current
        for action in (self.suspend, self.compare, self.history):
            action.setEnabled(line is not None)
        if line:
            self.suspend.setText(
                tr("Reprendre…") if line.security.under(MeasureKind.SUSPENSION) else tr("Suspendre…")
            )
            if line.security.symbol != self._symbol:
                self._symbol = line.security.symbol
                self.stale.emit()

    def _suspend(self) -> None:
        if line := self.watch.current:
            symbol, resuming = line.security.symbol, line.security.under(MeasureKind.SUSPENSION)
            verb = tr("Reprendre la cotation") if resuming else tr("Suspendre la cotation")
            text = tr("Un avis numéroté en informe tous les membres.")
            ask_reason(
                self,
                self.client,
                titled(verb, symbol),
                text,
                verb,
                lambda reason: (Resume if resuming else Suspend)(symbol, reason),
            )

    def _compare(self) -> None:
        Comparison(self, self.client, self._symbol)
