"""Requests that wait for a consent, and the ones that members make."""

from collections.abc import Sequence

from station.exchange.market_views import MarketWatch
from station.exchange.overview import Standing
from station.exchange.powers.defaults import AskToLiquidate
from station.exchange.powers.order_procedures import GroupOrders, Part
from station.exchange.powers.procedure import Consent, Decline, Requests, may_answer
from station.exchange.powers.records import Request, RequestStatus
from station.exchange.requests import CENTRAL_SITES
from station.market.numbers import moment, parse_quantity
from station.market.terms import Side
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import ask_reason, confirm
from station.ui.language import titled
from station.ui.panels.page import Loader, Page
from station.ui.powers.asking import ask, member_field, symbol_field
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, holding, label
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Data = tuple[Sequence[Request], list[str]]


class RequestsPage(Page[Data]):
    name = "requests"
    sites = CENTRAL_SITES

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._symbols: list[str] = []
        rules = standing.rules
        self.consent = button(tr("Donner mon accord…"), self._consent, "primary")
        self.decline = button(tr("Refuser ou retirer…"), self._decline)
        actions = [button(tr("Ordre globalisé…"), self._group)] * (self.for_members and rules.orders.grouped)
        actions += [button(tr("Opération liquidative…"), self._liquidate)] * (
            self.for_members and rules.defaults.liquidating_orders
        )
        columns: list[Column[Request]] = [
            Column(tr("N°"), lambda request: str(request.number), 36, True),
            Column(tr("Date et heure"), lambda request: moment(request.at), 140),
            Column(tr("De"), lambda request: request.member or request.author, 90),
            Column(tr("Objet"), lambda request: request.summary, 620),
            Column(tr("Article"), lambda request: request.article, 70),
            Column(
                tr("État"),
                _state,
                240,
                colour=lambda request: (
                    theme.AMBER if request.status is RequestStatus.PENDING else theme.QUIET
                ),
            ),
        ]
        empty = tr("Aucune demande. Ce qui exige l’accord d’un officiel ou du superviseur attend ici.")
        self.table = Table(
            client,
            "demandes",
            columns,
            empty,
            tr("Demandes"),
            lambda request: request.number,
            [*actions, *[self.consent] * self.oversees, self.decline],
        )
        self.detail = label(wrap=True)
        self.table.selection_changed.connect(self._on_selection)
        self.setLayout(
            column(self.table, holding(column(self.detail, margin=8), "card"), grow=self.table, margin=8)
        )

    def caption(self) -> str:
        return tr("Demandes")

    def awaiting(self) -> int:
        return self.standing.requests

    def loader(self) -> Loader[Data]:
        return lambda desk, standing: (
            desk.ask(Requests()),
            [line.security.symbol for line in desk.ask(MarketWatch())],
        )

    def display(self, data: Data) -> None:
        self._symbols = data[1]
        self.table.show_rows(data[0], select_first=True)

    def _on_selection(self) -> None:
        request, user = self.table.current, self.standing.user
        self.detail.setText(request.summary if request else "")
        answers = request is not None and may_answer(request, user)
        self.consent.setEnabled(answers)
        self.decline.setEnabled(
            answers
            or (
                request is not None
                and request.status is RequestStatus.PENDING
                and request.author == user.login
            )
        )

    def _consent(self) -> None:
        if request := self.table.current:
            confirm(
                self,
                self.client,
                tr("Donner votre accord ?"),
                request.summary,
                tr("Donner mon accord"),
                Consent(request.number),
            )

    def _decline(self) -> None:
        if request := self.table.current:
            ask_reason(
                self,
                self.client,
                tr("Refuser ou retirer la demande"),
                request.summary,
                tr("Confirmer"),
                lambda reason: Decline(request.number, reason),
            )

    def _side(self) -> fields.Choice[Side]:
        return fields.Choice("side", tr("Sens"), {side: tr(side.label).upper() for side in Side})

    def _group(self) -> None:
        limit = fields.optional_figure_field("limit", tr("Cours limite"), hint=tr("au mieux"))
        parts = fields.Typed("parts", tr("Ventilation"), _parts, hint="C-101 = 20 ; C-102 = 35")
        intro = tr(
            "Pour la prochaine séance. Sans réponse avant l’ouverture, il est tenu pour accepté ; refusé, ses ordres entrent un par un."
        )
        ask(
            self,
            self.client,
            tr("Ordre globalisé"),
            GroupOrders,
            [
                member_field(self.standing),
                symbol_field(self._symbols),
                self._side(),
                limit,
                parts,
                fields.reason_field(),
            ],
            intro,
        )

    def _liquidate(self) -> None:
        quantity = fields.count_field("quantity", tr("Quantité"))
        intro = tr(
            "Un membre défaillant ne peut que liquider pour un client, avec la permission de la bourse."
        )
        ask(
            self,
            self.client,
            tr("Opération liquidative"),
            AskToLiquidate,
            [
                member_field(self.standing),
                symbol_field(self._symbols),
                self._side(),
                quantity,
                fields.reason_field(),
            ],
            intro,
        )


def _parts(text: str) -> tuple[Part, ...]:
    pairs = (part.rpartition("=") for part in text.split(";") if part.strip())
    return tuple(Part(client.strip(), parse_quantity(quantity)) for client, _, quantity in pairs)


def _state(request: Request) -> str:
    if request.status is RequestStatus.PENDING:
        return tr("Attend : {roles}", roles=", ".join(tr(role.label).lower() for role in request.awaits))
    return titled(tr(request.status.label), request.answer)
