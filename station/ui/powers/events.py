"""Corporate events."""

from collections.abc import Sequence

from station.exchange.market_views import MarketWatch
from station.exchange.overview import Standing
from station.exchange.powers.deductions import DETACHMENTS
from station.exchange.powers.events import (
    WITH_AMOUNT,
    WITH_NAME,
    WITH_RATIO,
    WITHDRAWN,
    DeclareEvent,
    DeductFromOrders,
    Events,
    WithdrawEvent,
)
from station.exchange.powers.records import Event
from station.importing.kinds import KINDS
from station.market.numbers import day, figure
from station.market.rulebook import RestingLimits
from station.market.terms import EventKind
from station.ui import theme
from station.ui.client import Client
from station.ui.importing.entry_points import import_button
from station.ui.language import titled
from station.ui.panels.page import Loader, Page
from station.ui.powers.asking import ask, member_field, symbol_field
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Data = tuple[Sequence[Event], list[str]]


class EventsPage(Page[Data]):
    name = "events"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._symbols: list[str] = []
        self.withdraw = button(tr("Retirer…"), self._withdraw)
        self.deduct = button(tr("Déduire de mes limites…"), self._deduct)
        actions = [button(tr("Déclarer…"), self._declare, "primary"), self.withdraw] * self.is_official
        if self.is_official:
            actions.append(import_button(self, client, KINDS["dividends"]))
        actions += [self.deduct] * (
            self.for_members and standing.rules.events.limits is RestingLimits.MEMBER_DEDUCTS
        )
        columns: list[Column[Event]] = [
            Column(tr("Valeur"), lambda event: event.symbol, 70, bold=True),
            Column(
                tr("Événement"),
                lambda event: titled(tr(event.kind.label), event.becomes),
                240,
            ),
            Column(tr("Montant"), lambda event: figure(event.amount) if event.amount else "", 80, True),
            Column(tr("Parité"), lambda event: figure(event.ratio) if event.ratio else "", 60, True),
            Column(tr("Fermeture des registres"), lambda event: day(event.record), 160),
            Column(tr("Date ex"), lambda event: day(event.ex_date), 90, bold=True),
            Column(tr("Avis"), lambda event: str(event.notice), 50, True),
            Column(
                tr("État"), _state, 200, colour=lambda event: theme.QUIET if event.applied else theme.AMBER
            ),
        ]
        self.table = Table(
            client,
            "evenements",
            columns,
            tr("Aucun événement n’est déclaré."),
            tr("Événements sur valeurs"),
            lambda event: event.number,
            actions,
        )
        self.table.selection_changed.connect(self._enable)
        self.setLayout(column(self.table, margin=8))

    def caption(self) -> str:
        return tr("Événements")

    def loader(self) -> Loader[Data]:
        return lambda desk, standing: (
            desk.ask(Events()),
            [line.security.symbol for line in desk.ask(MarketWatch())],
        )

    def display(self, data: Data) -> None:
        self._symbols = data[1]
        self.table.show_rows(data[0], select_first=True)

    def _enable(self) -> None:
        event = self.table.current
        self.withdraw.setEnabled(event is not None and event.applied is None)
        self.deduct.setEnabled(
            event is not None and event.applied not in (None, WITHDRAWN) and event.kind in DETACHMENTS
        )

    def _declare(self) -> None:
        kind = fields.Choice("kind", tr("Événement"), fields.labels(EventKind))
        record = fields.date_field("record", tr("Fermeture des registres, ou effet"))
        amount = fields.figure_field("amount", tr("Montant par titre"))
        ratio = fields.figure_field(
            "ratio", tr("Parité"), hint=tr("10 : un titre en donne dix, ou dix en font un")
        )
        becomes = fields.text_field("becomes", tr("Devient"))
        excuse = fields.text_field(
            "short_notice", tr("Motif d’un préavis abrégé"), hint=tr("seulement s’il est abrégé")
        )
        dialog = ask(
            self,
            self.client,
            tr("Déclarer un événement"),
            DeclareEvent,
            [symbol_field(self._symbols), kind, record, amount, ratio, becomes, excuse],
        )

        def follow_kind() -> None:
            dialog.form.reveal(kind.value() in WITH_AMOUNT, amount)
            dialog.form.reveal(kind.value() in WITH_RATIO, ratio)
            dialog.form.reveal(kind.value() in WITH_NAME, becomes)

        dialog.form.reveal(bool(self.standing.rules.events.notice_days), excuse)
        kind.on_edit(follow_kind)
        follow_kind()

    def _withdraw(self) -> None:
        if event := self.table.current:
            ask(
                self,
                self.client,
                tr("Retirer l’événement"),
                WithdrawEvent,
                [fields.reason_field()],
                f"{event.symbol} · {tr(event.kind.label)} · {day(event.record)}",
                number=event.number,
            )

    def _deduct(self) -> None:
        if event := self.table.current:
            intro = tr(
                "Vos limites sur {symbol}, antérieures au détachement, baissent d’autant et gardent leur rang.",
                symbol=event.symbol,
            )
            ask(
                self,
                self.client,
                tr("Déduire de mes limites"),
                DeductFromOrders,
                [member_field(self.standing)],
                intro,
                symbol=event.symbol,
            )


def _state(event: Event) -> str:
    if event.applied is None:
        return tr("À venir")
    return (
        tr("Retiré")
        if event.applied == WITHDRAWN
        else tr("Appliqué à la séance du {day}", day=day(event.applied))
    )
