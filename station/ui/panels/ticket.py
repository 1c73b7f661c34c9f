"""The order ticket. Enter reads the order back, a second Enter sends it, Escape abandons."""

from collections.abc import Mapping
from typing import Any
from uuid import uuid4

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QSizePolicy

from station.exchange.market_views import WatchLine
from station.exchange.orders import AmendOrder, CheckAmendment, CheckOrder, Draft, EnterOrder, Terms
from station.exchange.overview import Standing
from station.exchange.records import Role
from station.exchange.requests import Receipt
from station.link.outbox import Fate, KeepsOutbox
from station.market.numbers import count, day, figure
from station.market.orders import Order
from station.market.refusal import Refusal
from station.market.terms import Condition, Origin, Side, Validity
from station.ui.client import Client
from station.ui.language import titled
from station.ui.panels.order_wording import cautions, limits_hint, read_back
from station.ui.powers.asking import moment_field
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, holding, label, restyle, row, say
from station.wording import tr


class Ticket(QFrame):
    symbol_typed = Signal(str)
    abandoned = Signal()
    placed = Signal(int)  # the order's id

    def __init__(self, client: Client, standing: Standing):
        super().__init__()
        self.setObjectName("card")
        self._client, self._rules = client, standing.rules
        self._lines: Mapping[str, WatchLine] = {}
        self._side = Side.BUY
        self._amending: Order | None = None
        self._reviewed: tuple[EnterOrder | AmendOrder, str] | None = None
        self._edits = 0  # an answer about fields that have changed since is dropped
        self._sending = False
        self._unacknowledged = ""  # the id of the order on show, while its fate is unknown
        self._phase = standing.phase_mark
        self._make_fields(standing)
        self.sides = {
            Side.BUY: button(tr("ACHAT  F1"), lambda: self.start(Side.BUY), "buy"),
            Side.SELL: button(tr("VENTE  F2"), lambda: self.start(Side.SELL), "sell"),
        }
        self.send = button("", self._advance, "primary")
        for pressed in (*self.sides.values(), self.send):
            pressed.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            pressed.setCheckable(pressed is not self.send)
        self.message = label(wrap=True)
        self.message.setMinimumHeight(38)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        self._cells = {
            field: holding(column(label(field.title, "caption"), field.widget, spacing=0))
            for field in self._fields
        }
        entry = row(spacing=6)
        for field, cell in self._cells.items():
            # On a crowded ticket the lists give way, so that what is bought and at what price stays whole.
            field.widget.setMinimumWidth(76 if field in (self.symbol, self.quantity, self.limit) else 60)
            field.on_edit(self._on_edit)
            entry.addWidget(
                cell,
                3 if field in (self.client, self.comment) else 2 if isinstance(field, fields.Typed) else 0,
            )
        self.symbol.on_edit(lambda: self.symbol_typed.emit(self._typed_symbol()))
        verdict = row(*self.sides.values(), self.message, self.send, grow=self.message)
        self.setLayout(column(entry, verdict, margin=7, spacing=3))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self._clear()

    def _make_fields(self, standing: Standing) -> None:
        orders, active = self._rules.orders, [member.code for member in standing.members if member.active]
        self.member = fields.Choice("member", self._rules.venue.member, fields.plain_options(active))
        self.symbol = fields.text_field("symbol", tr("Valeur"))
        self.quantity = fields.optional_count_field("quantity", tr("Quantité"))
        self.amount = fields.optional_figure_field("amount", tr("ou montant"))
        self.limit = fields.optional_figure_field("limit", tr("Cours limite"), hint=tr("au mieux"))
        self.best_limit = fields.Choice(
            "best_limit", tr("Sans limite"), {False: tr("Au marché"), True: tr("Meilleure limite")}
        )
        self.validity = fields.Choice(
            "validity", tr("Validité"), fields.labels(self._rules.validities.offered())
        )
        self.until = fields.optional_date_field("until", tr("Jusqu’au"))
        self.origin = fields.Choice("origin", tr("Mention"), fields.labels(Origin))
        self.condition = fields.Choice(
            "condition", tr("Stipulation"), fields.labels([Condition.NONE, *orders.conditions])
        )
        self.minimum = fields.optional_count_field("minimum", tr("Minimum"))
        self.client = fields.text_field("client", tr("Réf. client"))
        self.comment = fields.text_field("comment", tr("Commentaire"))
        self.received = moment_field("received", tr("Reçu à"), standing, "hh:mm")
        self._fields: list[fields.Field[Any]] = [
            *[self.member] * (standing.user.role is not Role.NEGOTIATOR),
            self.symbol,
            self.quantity,
            *[self.amount] * orders.by_amount,
            self.limit,
            *[self.best_limit] * orders.best_limit,
            self.validity,
            self.until,
            self.origin,
            *((self.condition, self.minimum) if orders.conditions else ()),
            self.client,
            *[self.received] * orders.member_stamp,
            self.comment,
        ]

    def follow(self, standing: Standing, lines: Mapping[str, WatchLine]) -> None:
        if lines.keys() != self._lines.keys():
            self.symbol.suggest(lines)
        self._lines = lines
        self.member.offer(fields.plain_options(member.code for member in standing.members if member.active))
        if self._unacknowledged:
            self._show_fate()
        elif standing.phase_mark != self._phase and self._reviewed and not self._sending:
            self._on_edit()  # it was read back for another phase
        self._phase = standing.phase_mark
        if self.message.property("kind") == "quiet":
            self._show_hint()

    def start(self, side: Side) -> None:
        if self._amending:
            self._clear()
        self._side = side
        self._on_edit()
        self._fields[0].focus()

    def fill_from(self, line: WatchLine) -> None:
        if not self._amending:
            self.symbol.set(line.security.symbol)
            price = (line.quote and line.quote.last) or (line.outcome and line.outcome.price)
            self.limit.set(line.grid.show(price or line.grid.floor(line.grid.reference)))

    def amend(self, order: Order) -> None:
        self._clear()
        self._amending, self._side = order, order.side
        terms = Terms.of(order)
        self.member.set(order.member)
        self.symbol.set(order.symbol)
        self.quantity.set(count(order.quantity))
        self.limit.set(figure(order.limit) if order.limit else "")
        self.best_limit.set(order.best_limit)
        self.validity.set(order.validity)
        self.until.set(day(terms.until) if terms.until else "")
        self.origin.set(order.origin)
        self.condition.set(order.condition)
        self.minimum.set(count(terms.minimum) if terms.minimum else "")
        self.client.set(order.client)
        self.comment.set(order.comment)
        self._on_edit()
        self.quantity.focus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            # A key held down must not read back and send in one go.
            if not event.isAutoRepeat():
                self._advance()
        elif event.key() == Qt.Key.Key_Escape:
            if self._reviewed:
                self._on_edit()
            else:
                self._clear()
                self.abandoned.emit()
        else:
            super().keyPressEvent(event)

    def _clear(self) -> None:
        """The security stays, since the next order is often on the same one."""
        self._amending = None
        for typed in (
            self.quantity,
            self.amount,
            self.limit,
            self.until,
            self.minimum,
            self.client,
            self.received,
            self.comment,
        ):
            typed.set("")
        self.best_limit.set(False)
        self.validity.set(self._rules.orders.default_validity)
        self.origin.set(Origin.CLIENT)
        self.condition.set(Condition.NONE)
        self._on_edit()

    def _on_edit(self) -> None:
        self._edits += 1
        self._reviewed, self._unacknowledged = None, ""
        self._cells[self.until].setVisible(self.validity.value() is Validity.DATED)
        if self.minimum in self._cells:
            self._cells[self.minimum].setVisible(self.condition.value() is Condition.MINIMUM)
        for fixed in (self.member, self.symbol, self.origin, self.received):
            fixed.widget.setEnabled(not self._amending)
        self.best_limit.widget.setEnabled(not self.limit.widget.text().strip())
        for side, pressed in self.sides.items():
            pressed.setChecked(side is self._side)
        restyle(self, "side", self._side.value)
        fields.point_at(self._fields, None)
        self.send.setText(tr("Vérifier  ↵"))
        self._show_hint()

    def _show_hint(self) -> None:
        hint = limits_hint(self._lines.get(self._typed_symbol()), self._rules)
        if self._amending:
            hint = (
                tr("Modification de l’ordre n° {number}. Échap pour renoncer.", number=self._amending.number)
                + f" {hint}"
            )
        say(self.message, hint, "quiet")

    def _typed_symbol(self) -> str:
        typed = self.symbol.value()
        return next((symbol for symbol in self._lines if symbol.casefold() == typed.casefold()), typed)

    def _command(self) -> EnterOrder | AmendOrder:
        limit, condition = self.limit.value(), self.condition.value()
        terms = Terms(
            quantity=self.quantity.value() or 0,
            limit=limit,
            condition=condition,
            minimum=(self.minimum.value() or 0) if condition is Condition.MINIMUM else 0,
            best_limit=limit is None and self.best_limit.value(),
            validity=self.validity.value(),
            until=self.until.value() if self.validity.value() is Validity.DATED else None,
            client=self.client.value(),
            comment=self.comment.value(),
            amount=self.amount.value(),
        )
        if self._amending:
            return AmendOrder(self._amending.id, terms, self._amending.quantity)
        return EnterOrder(
            self.member.value(),
            self._typed_symbol(),
            self._side,
            terms,
            self.origin.value(),
            self.received.value(),
        )

    def _advance(self) -> None:
        if self._sending:
            return
        edits = self._edits
        if self._reviewed:
            command, command_id = self._reviewed
            self._sending = True
            say(self.message, tr("Envoyé. En attente de l’accusé de réception…"), "warning")
            self._client.submit(
                self, command, lambda receipt: self._accepted(receipt, edits), self._refused, command_id
            )
            return
        try:
            command = self._command()
        except Refusal as refusal:
            refusal.article = refusal.article or self._rules.articles.order_content
            self._refused(refusal)
            return
        check = CheckOrder(command) if isinstance(command, EnterOrder) else CheckAmendment(command)
        self._client.run(
            self,
            lambda desk: desk.ask(check),
            lambda draft: self._read_back(command, draft, edits),
            self._refused,
        )

    def _read_back(self, command: EnterOrder | AmendOrder, draft: Draft, edits: int) -> None:
        line = self._lines.get(draft.order.symbol)
        if edits != self._edits or line is None:
            return
        self._reviewed = (command, uuid4().hex)
        warnings = cautions(draft, line, self._rules)
        say(
            self.message,
            " ".join([read_back(draft.order, line, self._rules), *warnings]),
            "warning" if warnings else "strong",
        )
        self.send.setText(tr("Envoyer  ↵"))

    def _accepted(self, receipt: Receipt, edits: int) -> None:
        self._sending = False
        self.placed.emit(receipt.subject)
        # What was typed meanwhile is the next order: it is kept.
        if edits == self._edits:
            self._clear()
            self.symbol.focus()
            say(self.message, receipt.text, "good")

    def _show_fate(self) -> None:
        desk = self._client.desk
        item = desk.sent(self._unacknowledged) if isinstance(desk, KeepsOutbox) else None
        if item is None or item.fate is Fate.SENT:
            return
        if item.fate in (Fate.RECOVERED, Fate.ACKNOWLEDGED):
            self._clear()
            say(self.message, item.text, "good")
        else:
            self._on_edit()
            text = tr(
                "Le site central n’a pas reçu cet ordre. Vérifiez-le et renvoyez-le, ou Échap pour renoncer."
            )
            say(self.message, text, "error")

    def _refused(self, refusal: Refusal) -> None:
        self._sending = False
        if refusal.code == "unacknowledged":
            # The order keeps its id until its fate is known, so one more Enter cannot double it.
            self._unacknowledged = self._reviewed[1] if self._reviewed else ""
            say(self.message, refusal.shown(), "warning")
            self._show_fate()
            return
        if refusal.code != "link_down":
            self._reviewed, self._unacknowledged = None, ""
        elif self._unacknowledged:  # "nothing was sent" would be false of the first try
            say(
                self.message,
                tr("La liaison est toujours coupée. Le sort de cet ordre s’affichera à la reconnexion."),
                "warning",
            )
            return
        self.send.setText(tr("Envoyer  ↵") if self._reviewed else tr("Vérifier  ↵"))
        faulty = fields.point_at(self._fields, refusal)
        say(self.message, titled(faulty.title if faulty else "", refusal.shown()), "error")
