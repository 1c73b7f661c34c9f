"""Members' defaults, from the notice to the reinstatement."""

from collections.abc import Sequence

from station.exchange.overview import Standing
from station.exchange.powers.defaults import CloseDefault, DeclareDefault, Defaults, ForceOrder, Reinstate
from station.exchange.powers.records import Default, DefaultStage, Failure
from station.market.numbers import count, figure, moment
from station.ui import theme
from station.ui.client import Client
from station.ui.language import titled
from station.ui.panels.columns import titles
from station.ui.panels.page import Loader, Page
from station.ui.powers.asking import ask
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class DefaultsPage(Page[Sequence[Default]]):
    name = "defaults"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self.declare = button(tr("Déclarer défaillant…"), self._declare)
        self.force = button(tr("Ordre d’office…"), self._force)
        self.finish = button(tr("Clore…"), self._close)
        self.reinstate = button(tr("Rétablir le membre…"), self._reinstate)
        columns: list[Column[Default]] = [
            Column(tr("N°"), lambda found: str(found.number), 36, True),
            Column(standing.rules.venue.member, lambda found: found.member, 66, bold=True),
            Column(tr("Nature"), lambda found: tr(found.failure.label), 190),
            Column(
                tr("Transaction"),
                lambda found: titled(
                    str(found.trade), f"{count(found.quantity)} {found.symbol} × {figure(found.price)}"
                ),
                200,
            ),
            Column(tr("À régulariser avant"), lambda found: moment(found.deadline)[:-3], 130),
            Column(
                tr("État"),
                lambda found: tr(found.stage.label),
                170,
                colour=lambda found: theme.QUIET if found.closed else theme.SELL,
            ),
            Column(tr("Titres couverts"), lambda found: titles(found.covered), 100, True),
            Column(tr("À sa charge"), lambda found: figure(max(0, found.charge)), 100, True),
        ]
        empty = tr("Aucun défaut. Un officiel en signale un depuis l’onglet « Transactions ».")
        actions = [self.declare, self.force, self.finish, self.reinstate] * self.is_official
        self.table = Table(
            client, "defauts", columns, empty, tr("Défauts"), lambda found: found.number, actions
        )
        self.table.selection_changed.connect(self._enable)
        self.setLayout(column(self.table, margin=8))

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.rules.defaults.procedure

    def caption(self) -> str:
        return tr("Défauts")

    def loader(self) -> Loader[Sequence[Default]]:
        return lambda desk, standing: desk.ask(Defaults())

    def display(self, data: Sequence[Default]) -> None:
        self.table.show_rows(data, select_first=True)

    def _enable(self) -> None:
        found = self.table.current
        coverable = found is not None and (
            found.failure is Failure.SECURITIES or self.standing.rules.defaults.guarantee
        )
        stage = found.stage if found else None
        self.declare.setEnabled(stage is DefaultStage.NOTICED)
        self.force.setEnabled(coverable and stage in (DefaultStage.DECLARED, DefaultStage.FORCED))
        self.finish.setEnabled(found is not None and not found.closed)
        self.reinstate.setEnabled(
            any(
                found and member.code == found.member and member.defaulting
                for member in self.standing.members
            )
        )

    def _declare(self) -> None:
        if found := self.table.current:
            intro = tr("Ses ordres quittent le carnet et son accès à la négociation est suspendu.")
            ask(
                self,
                self.client,
                tr("Déclarer {member} défaillant", member=found.member),
                DeclareDefault,
                [fields.reason_field()],
                intro,
                number=found.number,
            )

    def _force(self) -> None:
        if found := self.table.current:
            limit = fields.optional_figure_field("limit", tr("Cours limite"), hint=tr("au mieux"))
            intro = tr(
                "Un ordre du jour couvre les titres restants. L’écart défavorable est à la charge du membre."
            )
            ask(self, self.client, tr("Ordre d’office"), ForceOrder, [limit], intro, number=found.number)

    def _close(self) -> None:
        if found := self.table.current:
            indemnity = fields.figure_field("indemnity", tr("Indemnité, qui annule la transaction"), 0)
            dialog = ask(
                self,
                self.client,
                tr("Clore le défaut"),
                CloseDefault,
                [indemnity, fields.reason_field()],
                number=found.number,
            )
            dialog.form.reveal(
                self.standing.rules.defaults.guarantee and found.stage is DefaultStage.FORCED, indemnity
            )

    def _reinstate(self) -> None:
        if found := self.table.current:
            ask(
                self,
                self.client,
                tr("Rétablir {member}", member=found.member),
                Reinstate,
                [fields.reason_field()],
                member=found.member,
            )
