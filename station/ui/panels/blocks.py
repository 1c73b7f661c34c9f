"""The blocks window: declare, see what is allowed while typing, authorise or refuse."""

from typing import Any

from PySide6.QtWidgets import QWidget

from station.exchange.blocks import (
    LIVE,
    AllowedBlocks,
    AuthoriseBlock,
    BlockLine,
    Blocks,
    DeclareBlock,
    RefuseBlock,
    WithdrawBlock,
)
from station.exchange.desk import Desk
from station.exchange.market_views import MarketWatch, WatchLine
from station.exchange.overview import Standing
from station.exchange.records import BlockStatus, Declaration
from station.exchange.requests import Receipt
from station.market.blocks import BlockTerms, Tier
from station.market.numbers import count, figure, percent
from station.market.refusal import Refusal
from station.market.terms import Activity, Origin, Side
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import Form, ask_reason, confirm
from station.ui.language import titled
from station.ui.panels.columns import side_column
from station.ui.panels.page import Loader, Page
from station.ui.widgets import fields
from station.ui.widgets.basics import DECIDE_KEYS, STRETCH, button, column, holding, label, row, say, shortcut
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Data = tuple[tuple[BlockLine, ...], dict[str, WatchLine], BlockTerms | Refusal]


class BlocksPage(Page[Data]):
    name = "blocks"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._terms: BlockTerms | None = None
        self._lines: dict[str, WatchLine] = {}
        self.authorise = button(tr("Autoriser…"), self._authorise, "primary", DECIDE_KEYS)
        self.refuse = button(tr("Refuser…"), self._refuse)
        self.withdraw = button(tr("Retirer…"), self._withdraw)
        actions = [*[self.authorise, self.refuse] * self.is_official, *[self.withdraw] * self.for_members]
        empty = tr(
            "Aucune déclaration. L’acheteur et le vendeur déclarent chacun le bloc ; un officiel l’autorise après le fixing."
        )
        self.table = Table(
            client,
            "blocs",
            declaration_columns(standing),
            empty,
            tr("Déclarations de blocs"),
            lambda line: line.declaration.number,
            actions,
        )
        self.table.selection_changed.connect(self._enable)
        card = self._make_card()
        self.setLayout(row(card, self.table, grow=self.table, margin=8))

    def _make_card(self) -> QWidget:
        word = self.standing.rules.venue.member
        self.member = fields.Choice(
            "member", word, fields.plain_options(m.code for m in self.standing.members)
        )
        self.side = fields.Choice("side", tr("Sens"), {side: tr(side.label).upper() for side in Side})
        self.counterparty = fields.Choice("counterparty", tr("Autre partie"), self._counterparties())
        self.symbol = fields.Choice[str]("symbol", tr("Valeur"), {"": ""})
        self.quantity = fields.count_field("quantity", tr("Quantité"))
        self.price = fields.figure_field("price", tr("Cours"))
        self.origin = fields.Choice("origin", tr("Mention"), fields.labels(Origin))
        self.reference = fields.text_field("client", tr("Réf. client"))
        declaring: list[fields.Field[Any]] = [
            self.side,
            self.counterparty,
            self.symbol,
            self.quantity,
            self.price,
            self.origin,
            self.reference,
        ]
        self.form = Form(
            [*[self.member] * (len(self.standing.members) > 1), *declaring]
            if self.for_members
            else [self.symbol]
        )
        self.symbol.on_edit(self.stale.emit)
        for typed in (self.quantity, self.price):
            typed.on_edit(self._check_as_typed)
        self.basis, self.verdict = label(kind="quiet", wrap=True), label(wrap=True)
        columns: list[Column[Tier]] = [
            Column(tr("À partir de"), lambda tier: count(tier.quantity), 80, True),
            Column(tr("Marge"), lambda tier: percent(tier.margin), 50, True),
            Column(tr("Cours mini"), lambda tier: figure(tier.low), 74, True),
            Column(tr("Cours maxi"), lambda tier: figure(tier.high), 74, True),
        ]
        self.tiers = Table(
            self.client,
            "marges",
            columns,
            tint=lambda tier: "#fff0c2" if tier == self._typed_tier() else None,
        )
        self.tiers.view.setFixedHeight(34 + 3 * 23)
        self.declare = button(tr("Déclarer…"), self._declare, "primary")
        heading = label(tr("Déclarer un bloc") if self.for_members else tr("Conditions d’un bloc"), "title")
        foot = [row(self.verdict, self.declare, grow=self.verdict)] * self.for_members
        card = holding(column(heading, self.form, *foot, self.basis, self.tiers, STRETCH, margin=10), "card")
        card.setFixedWidth(380)
        for keys in ("Return", "Enter"):
            shortcut(self.form, keys, self.declare.click if self.for_members else self.stale.emit)
        return card

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.rules.offers(Activity.DECLARE_BLOCKS)

    def caption(self) -> str:
        return tr("Blocs")

    def awaiting(self) -> int:
        return self.standing.blocks_matched * self.is_official

    def take_focus(self) -> None:
        (self.form.fields[0].widget if self.for_members else self.table).setFocus()

    def loader(self) -> Loader[Data]:
        symbol = self.symbol.value()

        def load(desk: Desk, standing: Standing) -> Data:
            lines = {line.security.symbol: line for line in desk.ask(MarketWatch())}
            terms: BlockTerms | Refusal
            try:
                terms = desk.ask(AllowedBlocks(symbol or next(iter(lines), "")))
            except Refusal as refusal:
                terms = refusal
            return desk.ask(Blocks(standing.day)), lines, terms

        return load

    def display(self, data: Data) -> None:
        declarations, self._lines, terms = data
        self.symbol.offer(
            {symbol: f"{symbol} — {line.security.name}"[:34] for symbol, line in self._lines.items()}
            or {"": ""}
        )
        self.counterparty.offer(self._counterparties())
        self._terms = None if isinstance(terms, Refusal) else terms
        if isinstance(terms, Refusal):
            self.basis.setText(terms.shown())
        else:
            text = tr(
                "Taille normale : {size} titres, sur un cours de {price}.",
                size=count(terms.normal_size),
                price=figure(terms.base),
            )
            provisional = self.standing.session is not None and not self.standing.session.round
            self.basis.setText(f"{text} {tr('Le fixing peut encore les changer.') * provisional}")
        self.table.show_rows(declarations, select_first=True)
        self._check_as_typed()

    def _counterparties(self) -> dict[str, str]:
        """The own member comes last: a block between two of its clients is the rarer one."""
        return fields.plain_options(
            sorted(self.standing.counterparties, key=lambda code: code == self.member.value())
        )

    def _typed_tier(self) -> Tier | None:
        try:
            return self._terms.tier_for(self.quantity.value()) if self._terms else None
        except Refusal:
            return None

    def _check_as_typed(self) -> None:
        self.tiers.show_rows(self._terms.tiers if self._terms else ())
        tier, line = self._typed_tier(), self._lines.get(self.symbol.value())
        try:
            quantity = self.quantity.value()
            if self._terms and not tier:
                say(self.verdict, tr("Sous la taille normale."), "warning")
            elif tier and not tier.low <= self.price.value() <= tier.high:
                say(self.verdict, tr("Cours hors de la marge."), "warning")
            elif line:
                say(
                    self.verdict,
                    self.standing.rules.money(line.valuation.full(quantity, self.price.value())),
                    "strong",
                )
        except Refusal:
            self.verdict.clear()

    def _declare(self) -> None:
        try:
            command = DeclareBlock(
                self.member.value(),
                self.side.value(),
                self.counterparty.value(),
                self.symbol.value(),
                self.quantity.value(),
                self.price.value(),
                self.origin.value(),
                self.reference.value(),
            )
        except Refusal as refusal:
            self.form.show_refusal(refusal)
            return
        self.form.show_refusal(None)
        confirm(
            self,
            self.client,
            tr("Déclarer ce bloc ?"),
            in_words(command),
            tr("Déclarer"),
            command,
            self._declared,
        )

    def _declared(self, receipt: Receipt) -> None:
        for typed in (self.quantity, self.price, self.reference):
            typed.set("")

    def _enable(self) -> None:
        status = self.table.current.declaration.status if self.table.current else None
        self.authorise.setEnabled(status is BlockStatus.MATCHED)
        self.refuse.setEnabled(status in LIVE)
        self.withdraw.setEnabled(status in LIVE)

    def _authorise(self) -> None:
        if line := self.table.current:
            text = in_words(line.declaration) + " " + tr("La transaction sera enregistrée aussitôt.")
            confirm(
                self,
                self.client,
                tr("Autoriser ce bloc ?"),
                text,
                tr("Autoriser"),
                AuthoriseBlock(line.declaration.number),
            )

    def _refuse(self) -> None:
        if line := self.table.current:
            number = line.declaration.number
            ask_reason(
                self,
                self.client,
                tr("Refuser ce bloc ?"),
                in_words(line.declaration),
                tr("Refuser"),
                lambda why: RefuseBlock(number, why),
            )

    def _withdraw(self) -> None:
        if line := self.table.current:
            command = WithdrawBlock(line.declaration.number)
            confirm(
                self,
                self.client,
                tr("Retirer cette déclaration ?"),
                in_words(line.declaration),
                tr("Retirer"),
                command,
            )


def declaration_columns(standing: Standing) -> list[Column[BlockLine]]:
    return [
        Column(tr("N°"), lambda line: str(line.declaration.number), 34, True),
        Column(standing.rules.venue.member, lambda line: line.declaration.member, 56, bold=True),
        side_column(lambda line: line.declaration.side),
        Column(tr("Autre partie"), lambda line: line.declaration.counterparty, 86),
        Column(tr("Valeur"), lambda line: line.declaration.symbol, 64, bold=True),
        Column(tr("Quantité"), lambda line: count(line.declaration.quantity), 70, True),
        Column(tr("Cours"), lambda line: figure(line.declaration.price), 60, True),
        Column(tr("Mention"), lambda line: tr(line.declaration.origin.label), 72),
        Column(tr("État"), _state, 330, colour=_colour),
    ]


def in_words(block: Declaration | DeclareBlock) -> str:
    return tr(
        "{side} par {member} de {quantity} {symbol} à {price}, avec {counterparty}.",
        side=tr(block.side.label).upper(),
        member=block.member,
        quantity=count(block.quantity),
        symbol=block.symbol,
        price=figure(block.price),
        counterparty=block.counterparty,
    )


def _state(line: BlockLine) -> str:
    declaration = line.declaration
    if line.differences:
        return tr(
            "Diffère de la contrepartie par {fields}",
            fields=", ".join(tr(field.label) for field in line.differences),
        )
    detail = (
        tr("transaction n° {number}", number=declaration.trade) if declaration.trade else declaration.reason
    )
    return titled(tr(declaration.status.label), detail)


def _colour(line: BlockLine) -> str:
    if line.differences:
        return theme.SELL
    status = line.declaration.status
    return theme.AMBER if status in LIVE else theme.GOOD if status is BlockStatus.RECORDED else theme.QUIET
