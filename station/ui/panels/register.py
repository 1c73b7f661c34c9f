"""The order register, with what can be done to an order."""

from PySide6.QtCore import Signal

from station.exchange.orders import CancelOrder
from station.exchange.overview import Standing
from station.exchange.powers.order_procedures import AskConfirmation, ConfirmOrder
from station.exchange.records import Role
from station.market.numbers import count, day
from station.market.orders import Order, OrderStatus
from station.printing.order_papers import acceptance_notice
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import ask_reason, confirm
from station.ui.dialogs.preview import PaperPreview
from station.ui.panels.columns import condition_text, limit_text, side_column, titles
from station.ui.widgets.basics import Item, button, shortcut
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class RegisterTable(Table[Order]):
    amend_wanted = Signal()

    def __init__(self, client: Client, standing: Standing, instructs: bool, more: list[Item]):
        self.amend = button(tr("Modifier  F3"), lambda: self.amend_wanted.emit())
        self.cancel = button(tr("Annuler  Suppr"), self._cancel)
        self.notice = button(tr("Avis d’acceptation"), self._print_notice)
        empty = (
            tr("Aucun ordre. F1 ouvre un achat, F2 une vente.") if instructs else tr("Aucun ordre en carnet.")
        )
        self._instructs = instructs
        self._asks = standing.user.role is Role.OFFICIAL and standing.rules.grants("ask_confirmation")
        self.confirmation = button(
            tr("Demander confirmation…") if self._asks else tr("Confirmer l’ordre"), self._confirm
        )
        actions = [self.confirmation, *[self.amend, self.cancel] * instructs, self.notice, *more]
        super().__init__(
            client,
            "registre",
            order_columns(standing),
            empty,
            tr("Registre"),
            lambda order: order.id,
            actions,
        )
        self.selection_changed.connect(self._enable)
        self._enable()
        if instructs:
            self.opened.connect(self.amend.click)
            shortcut(self.view, "Del", self.cancel.click)

    def _enable(self) -> None:
        order = self.current
        for action in (self.amend, self.cancel):
            action.setEnabled(order is not None and order.status is OrderStatus.OPEN)
        self.notice.setEnabled(order is not None)
        waiting = order is not None and order.status is OrderStatus.OPEN and order.unconfirmed
        self.confirmation.setVisible(self._asks or (waiting and self._instructs))
        self.confirmation.setEnabled(
            order is not None and order.status is OrderStatus.OPEN and waiting != self._asks
        )

    def _confirm(self) -> None:
        if (order := self.current) is None:
            return
        if self._asks:
            title = tr("Demander la confirmation de l’ordre n° {number}", number=order.number)
            ask_reason(
                self,
                self._client,
                title,
                tr("Il sort du carnet jusqu’à ce que son membre le confirme."),
                tr("Confirmer"),
                lambda reason: AskConfirmation(order.id, reason),
            )
        else:
            self._client.submit(self, ConfirmOrder(order.id))

    def _cancel(self) -> None:
        if order := self.current:
            text = f"{tr(order.side.label).upper()} · {count(order.quantity)} {order.symbol} · {limit_text(order)}"
            title = tr("Annuler l’ordre n° {number} ?", number=order.number)
            confirm(self, self._client, title, text, tr("Annuler l’ordre"), CancelOrder(order.id))

    def _print_notice(self) -> None:
        if order := self.current:
            PaperPreview(self, self._client, lambda desk: [acceptance_notice(desk, order.id)])


def order_columns(standing: Standing) -> list[Column[Order]]:
    def stamped(order: Order) -> str:
        return f"{order.stamped:%H:%M:%S}" if order.session == standing.day else day(order.session)

    member: list[Column[Order]] = [Column(standing.rules.venue.member, lambda order: order.member, 56)]
    condition: list[Column[Order]] = [Column(tr("Stipulation"), condition_text, 80)]
    return [
        Column(tr("N°"), lambda order: str(order.number), 42, True),
        Column(tr("Horodatage"), stamped, 88),
        *member * (standing.user.role is not Role.NEGOTIATOR),
        Column(tr("Valeur"), lambda order: order.symbol, 66, bold=True),
        side_column(lambda order: order.side),
        Column(tr("Reste"), lambda order: titles(order.quantity), 58, True),
        Column(tr("Exécuté"), lambda order: titles(order.filled), 58, True),
        Column(tr("Limite"), limit_text, 66, True),
        Column(
            tr("État"),
            _status,
            80,
            colour=lambda order: (
                theme.AMBER
                if order.aside or order.unconfirmed
                else None
                if order.status is OrderStatus.OPEN
                else theme.QUIET
            ),
        ),
        Column(tr("Validité"), lambda order: tr(order.validity.label), 0),
        Column(tr("Minimum"), lambda order: titles(order.minimum), 0, True),
        Column(tr("Jusqu’au"), lambda order: day(order.expires), 80),
        Column(tr("Mention"), lambda order: tr(order.origin.label), 72),
        *condition * bool(standing.rules.orders.conditions),
        Column(tr("Réf. client"), lambda order: order.client, 76),
        Column(tr("Commentaire"), lambda order: order.comment, 90),
    ]


def _status(order: Order) -> str:
    if order.status is OrderStatus.OPEN and (order.aside or order.unconfirmed):
        return tr("Écarté") if order.aside else tr("À confirmer")
    return tr(order.status.label)
