"""The blocks window of the BRVM and Douala: acheté/vendu, trades on file, and counterpart."""

from collections.abc import Callable, Sequence
from typing import Any

from station.exchange.blocks import LIVE, BlockLine, Blocks, RefuseBlock, WithdrawBlock
from station.exchange.desk import Desk
from station.exchange.market_views import MarketWatch
from station.exchange.overview import Standing, Stationery
from station.exchange.powers.off_market import (
    ActAsCounterpart,
    AuthoriseOffMarket,
    Cautions,
    DeclareCross,
    FileDossier,
    PublicRegister,
    RecordOffMarket,
)
from station.exchange.records import BlockStatus, Declaration, Dossier
from station.exchange.requests import Command
from station.market.dossier import Document, Ground, optional_documents, required_documents
from station.market.numbers import day
from station.market.terms import Side
from station.printing.certificates import attestation, public_register
from station.printing.paper import Paper
from station.ui.client import Client
from station.ui.dialogs.form import ask_reason, confirm
from station.ui.language import titled
from station.ui.panels.blocks import declaration_columns, in_words
from station.ui.panels.page import Loader, Page
from station.ui.powers.asking import Ticks, ask, member_field, symbol_field
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, holding, label, menu_button
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Data = tuple[Sequence[BlockLine], list[str]]


class OffMarketPage(Page[Data]):
    name = "off-market"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        offered = standing.rules.off_market
        self._symbols: list[str] = []
        kinds = [
            (offered.cross, tr("Acheté/vendu…"), self._cross),
            (offered.on_file, tr("Transaction sur dossier…"), self._file),
            (offered.counterpart, tr("Contrepartie…"), self._counterpart),
        ]
        self.authorise = button(
            tr("Autoriser…"), lambda: self._decide(tr("Autoriser"), AuthoriseOffMarket), "primary"
        )
        self.record = button(
            tr("Enregistrer…"),
            lambda: self._decide(tr("Enregistrer la transaction"), RecordOffMarket),
            "primary",
        )
        self.refuse, self.withdraw = (
            button(tr("Refuser…"), self._refuse),
            button(tr("Retirer…"), self._withdraw),
        )
        self.attest = button(tr("Attestation"), self._attest)
        actions = [
            menu_button(tr("Déclarer"), {text: act for wanted, text, act in kinds if wanted}),
            self.withdraw,
        ] * self.for_members
        actions += [self.authorise, self.record, self.refuse] * self.is_official
        actions += [
            self.attest,
            button(tr("Registre public"), lambda: self.preview(_register)),
        ] * offered.on_file
        number, *rest = declaration_columns(standing)
        columns: list[Column[BlockLine]] = [
            number,
            Column(tr("Nature"), lambda line: tr(line.declaration.kind.label), 104, bold=True),
            Column(tr("Séance"), lambda line: day(line.declaration.day), 84),
            *rest,
        ]
        empty = tr("Aucune déclaration. Un membre déclare, un officiel autorise, puis l’enregistre.")
        self.table = Table(
            client,
            "hors-marche",
            columns,
            empty,
            tr("Hors marché"),
            lambda line: line.declaration.number,
            actions,
        )
        self.detail = label(wrap=True)
        self.table.selection_changed.connect(self._on_selection)
        self.setLayout(
            column(self.table, holding(column(self.detail, margin=8), "card"), grow=self.table, margin=8)
        )

    @staticmethod
    def wanted(standing: Standing) -> bool:
        offered = standing.rules.off_market
        return offered.cross or offered.on_file or offered.counterpart

    def caption(self) -> str:
        return tr("Hors marché")

    def awaiting(self) -> int:
        return self.standing.blocks_matched * self.is_official

    def loader(self) -> Loader[Data]:
        return lambda desk, standing: (
            desk.ask(Blocks(standing.day)),
            [line.security.symbol for line in desk.ask(MarketWatch())],
        )

    def display(self, data: Data) -> None:
        self._symbols = data[1]
        self.table.show_rows(data[0][::-1], select_first=True)

    def _on_selection(self) -> None:
        declaration = self.table.current.declaration if self.table.current else None
        status = declaration.status if declaration else None
        self.authorise.setEnabled(status is BlockStatus.MATCHED)
        self.record.setEnabled(status is BlockStatus.AUTHORISED)
        self.refuse.setEnabled(status in LIVE)
        self.withdraw.setEnabled(status in LIVE)
        self.attest.setEnabled(
            bool(declaration and declaration.dossier)
            and status in (BlockStatus.AUTHORISED, BlockStatus.RECORDED)
        )
        self.detail.setText(_detail(declaration) if declaration else "")

    def _terms(self, other_side: str) -> list[fields.Field[Any]]:
        counterparty = fields.Choice(
            "counterparty", other_side, fields.plain_options(self.standing.counterparties)
        )
        return [
            member_field(self.standing),
            counterparty,
            symbol_field(self._symbols),
            fields.count_field("quantity", tr("Quantité")),
            fields.figure_field("price", tr("Cours")),
        ]

    def _cross(self) -> None:
        side = fields.Choice("side", tr("Sens"), {side: tr(side.label).upper() for side in Side})
        shown = [
            side,
            *self._terms(tr("Autre partie")),
            fields.text_field("client", tr("Réf. client")),
            fields.reason_field(),
        ]
        ask(
            self,
            self.client,
            tr("Acheté/vendu"),
            DeclareCross,
            shown,
            tr("Pour la prochaine séance, au cours de celle qui la précède. Chaque membre déclare son côté."),
        )

    def _file(self) -> None:
        ground = fields.Choice("ground", tr("Cas"), fields.labels(Ground))
        documents = Ticks("documents", tr("Pièces remises"), fields.labels(Document))

        def command(
            ground: Ground, buyer: str, seller: str, documents: tuple[Document, ...], **terms: Any
        ) -> Command:
            return FileDossier(dossier=Dossier(ground, buyer, seller, documents), **terms)

        def follow_ground() -> None:
            for document, box in documents.boxes.items():
                needed = document in required_documents(ground.value())
                box.setText(tr(document.label) + " *" * needed)
                box.setVisible(needed or document in optional_documents(ground.value()))

        names = [
            fields.text_field("seller", tr("Identité du vendeur")),
            fields.text_field("buyer", tr("Identité de l’acquéreur")),
        ]
        intro = tr("Le membre du vendeur dépose le dossier. Les pièces marquées * sont obligatoires.")
        ask(
            self,
            self.client,
            tr("Transaction sur dossier"),
            command,
            [*self._terms(tr("Membre de l’acquéreur")), *names, ground, documents],
            intro,
        )
        ground.on_edit(follow_ground)
        follow_ground()

    def _counterpart(self) -> None:
        shown: list[fields.Field[Any]] = [
            member_field(self.standing),
            fields.Choice(
                "side", tr("Le client"), {Side.BUY: tr("achète au membre"), Side.SELL: tr("vend au membre")}
            ),
            symbol_field(self._symbols),
            fields.count_field("quantity", tr("Quantité")),
            fields.text_field("client", tr("Réf. client")),
            fields.Tick("managed", tr("Le membre gère le compte de ce client")),
            fields.text_field("reason", tr("Motif"), hint=tr("seulement pour une dérogation")),
        ]
        ask(
            self,
            self.client,
            tr("Contrepartie"),
            ActAsCounterpart,
            shown,
            tr("Au cours coté de la séance, à prix net. Elle est enregistrée aussitôt."),
        )

    def _decide(self, verb: str, command: Callable[[int], Command]) -> None:
        if line := self.table.current:
            declaration = line.declaration

            def show(cautions: Sequence[str]) -> None:
                text = "\n".join(filter(None, [in_words(declaration), _detail(declaration), *cautions]))
                confirm(
                    self,
                    self.client,
                    titled(verb, tr(declaration.kind.label)),
                    text,
                    verb,
                    command(declaration.number),
                )

            self.client.run(self, lambda desk: desk.ask(Cautions(declaration.number)), show)

    def _refuse(self) -> None:
        if line := self.table.current:
            number = line.declaration.number
            ask_reason(
                self,
                self.client,
                tr("Refuser cette déclaration ?"),
                in_words(line.declaration),
                tr("Refuser"),
                lambda why: RefuseBlock(number, why),
            )

    def _withdraw(self) -> None:
        if line := self.table.current:
            confirm(
                self,
                self.client,
                tr("Retirer cette déclaration ?"),
                in_words(line.declaration),
                tr("Retirer"),
                WithdrawBlock(line.declaration.number),
            )

    def _attest(self) -> None:
        if line := self.table.current:
            self.preview(lambda desk: [attestation(desk.ask(Stationery()), line.declaration)])


def _register(desk: Desk) -> list[Paper]:
    return [public_register(desk.ask(Stationery()), desk.ask(PublicRegister()))]


def _detail(declaration: Declaration) -> str:
    if (dossier := declaration.dossier) is None:
        return declaration.motive
    documents = ", ".join(tr(document.label) for document in dossier.documents)
    return tr(
        "{ground}. Vendeur : {seller}. Acquéreur : {buyer}. Pièces : {documents}.",
        ground=tr(dossier.ground.label),
        seller=dossier.seller,
        buyer=dossier.buyer,
        documents=documents,
    )
