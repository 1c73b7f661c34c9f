"""The transaction slips: print, validate, dispute, settle."""

from collections.abc import Sequence

from station.exchange.desk import Desk
from station.exchange.overview import Standing
from station.exchange.records import Slip, SlipStatus, Trade
from station.exchange.slips import DisputeSlip, OneSlip, RuleOnSlip, Slips, SlipView, ValidateSlip
from station.market.terms import Activity
from station.printing import trade_papers
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import ask_reason, confirm
from station.ui.panels.columns import trade_columns
from station.ui.panels.page import Loader, Page
from station.ui.widgets.basics import DECIDE_KEYS, PRINT_KEYS, button, column, label, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Data = tuple[list[Slip], SlipView | None]
_COLOURS = {SlipStatus.ISSUED: theme.AMBER, SlipStatus.DISPUTED: theme.SELL}


class SlipsPage(Page[Data]):
    name = "slips"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        several = len(standing.members) > 1
        self._number = 0
        self.print_one = button(tr("Imprimer le bordereau"), self._print_one, "primary", PRINT_KEYS)
        self.print_all = button(tr("Tout imprimer"), lambda: self._print(self.slips.rows))
        self.validate = button(tr("Valider…"), self._validate, "primary", DECIDE_KEYS)
        self.dispute = button(tr("Contester…"), self._dispute)
        self.rule = button(tr("Trancher…"), self._rule)
        actions = [
            self.print_one,
            *[self.print_all] * several,
            *[self.validate, self.dispute] * self.for_members,
            *[self.rule] * self.is_official,
        ]
        columns: list[Column[Slip]] = [
            Column(tr("N°"), lambda slip: str(slip.number), 44, True),
            Column(standing.rules.venue.member, lambda slip: slip.member, 70, bold=True),
            Column(
                tr("État"),
                lambda slip: tr(slip.status.label),
                150,
                colour=lambda s: _COLOURS.get(s.status, theme.GOOD),
                bold=True,
            ),
            Column(tr("Contestation"), lambda slip: slip.dispute, 300),
            Column(tr("Décision de l’officiel"), lambda slip: slip.ruling, 300),
        ]
        phase = next(phase.name for phase in standing.phases if Activity.SLIPS in phase.allows)
        empty = tr(
            "Aucun bordereau. Ils sont établis en phase « {phase} », pour chaque membre qui a négocié.",
            phase=tr(phase),
        )
        self.slips = Table(
            client,
            "bordereaux",
            columns,
            empty,
            tr("Bordereaux de transactions"),
            lambda slip: slip.member,
            actions,
        )
        self.totals = label(kind="strong")
        self.trades: Table[Trade] = Table(
            client,
            "transactions",
            trade_columns(standing.rules),
            title=tr("Transactions"),
            actions=[self.totals],
        )
        self.slips.selection_changed.connect(self._on_selection)
        self.slips.opened.connect(self.print_one.click)
        self.setLayout(
            column(split((self.slips, 4 if several else 2), (self.trades, 7), stacked=True), margin=8)
        )

    def caption(self) -> str:
        return tr("Bordereaux")

    def awaiting(self) -> int:
        return len(self.standing.slips_pending) * (self.for_members or self.is_official)

    def loader(self) -> Loader[Data]:
        wanted = self._number

        def load(desk: Desk, standing: Standing) -> Data:
            slips = [slip for slip in desk.ask(Slips(standing.day)) if slip.status is not SlipStatus.VOID]
            shown = next((slip for slip in slips if slip.number == wanted), slips[0] if slips else None)
            return slips, desk.ask(OneSlip(shown.number)) if shown else None

        return load

    def display(self, data: Data) -> None:
        slips, view = data
        self.slips.show_rows(slips, select_first=True)
        self.trades.show_rows(view.trades if view else ())
        self.totals.clear()
        if view:
            money, member = self.standing.rules.money, view.slip.member
            bought = money(sum(trade.amount for trade in view.trades if trade.buyer == member))
            sold = money(sum(trade.amount for trade in view.trades if trade.seller == member))
            self.totals.setText(
                tr("{member} : achats {bought}, ventes {sold}", member=member, bought=bought, sold=sold)
            )

    def _on_selection(self) -> None:
        slip = self.slips.current
        status = slip.status if slip else None
        self.print_one.setEnabled(slip is not None)
        self.print_all.setEnabled(bool(self.slips.rows))
        self.validate.setEnabled(status is SlipStatus.ISSUED)
        self.dispute.setEnabled(status is SlipStatus.ISSUED)
        self.rule.setEnabled(status in _COLOURS)
        self.rule.setText(tr("Clore sans réponse…") if status is SlipStatus.ISSUED else tr("Trancher…"))
        if slip and slip.number != self._number:
            self._number = slip.number
            self.stale.emit()

    def _print_one(self) -> None:
        if slip := self.slips.current:
            self._print([slip])

    def _print(self, slips: Sequence[Slip]) -> None:
        self.preview(lambda desk: [trade_papers.slip(desk, slip.number) for slip in slips])

    def _validate(self) -> None:
        if slip := self.slips.current:
            title = tr("Valider le bordereau n° {number} ?", number=slip.number)
            text = tr("Vous attestez qu’il est conforme à vos registres. Il ne pourra plus être contesté.")
            confirm(self, self.client, title, text, tr("Valider"), ValidateSlip(slip.number))

    def _dispute(self) -> None:
        if slip := self.slips.current:
            title = tr("Contester le bordereau n° {number}", number=slip.number)
            text = tr("Indiquez la transaction et l’écart constaté. Un officiel tranchera avant la clôture.")
            ask_reason(
                self,
                self.client,
                title,
                text,
                tr("Contester"),
                lambda reason: DisputeSlip(slip.number, reason),
            )

    def _rule(self) -> None:
        if slip := self.slips.current:
            title = tr("Bordereau n° {number} de {member}", number=slip.number, member=slip.member)
            text = (
                tr("Contestation : {text}", text=slip.dispute)
                if slip.dispute
                else tr("Le membre n’a pas répondu.")
            )
            ask_reason(
                self,
                self.client,
                title,
                text,
                tr("Enregistrer la décision"),
                lambda reason: RuleOnSlip(slip.number, reason),
            )
