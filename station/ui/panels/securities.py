"""The list of securities, and each bond's coupon schedule."""

from collections.abc import Callable, Sequence

from station.exchange.market_views import MarketWatch, WatchLine
from station.exchange.overview import Standing
from station.importing.securities import SECURITIES, shown_security
from station.market.bonds import Bond, Coupon
from station.market.numbers import count, day, figure, percent
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.security import edit_security
from station.ui.panels.list_page import ListPage
from station.ui.panels.page import Loader
from station.ui.widgets.basics import button, column
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


def _of_bond(title: str, width: int, text: Callable[[Bond], str]) -> Column[WatchLine]:
    return Column(title, lambda line: text(line.security.bond) if line.security.bond else "", width, True)


def _exported(key: str) -> Column[WatchLine]:
    """Not shown, but needed for the export to import again whole."""
    position, known = next((p, column) for p, column in enumerate(SECURITIES.columns) if column.key == key)
    return Column(tr(known.title), lambda line: shown_security(line.security)[position], 0, known.numeric)


class SecuritiesPage(ListPage[WatchLine]):
    name = "securities"

    def __init__(self, client: Client, standing: Standing):
        columns: list[Column[WatchLine]] = [
            Column(tr("Symbole"), lambda line: line.security.symbol, 70, bold=True),
            Column(tr("Nom"), lambda line: line.security.name, 170),
            Column(tr("ISIN"), lambda line: line.security.isin, 108),
            Column(tr("Nature"), lambda line: tr(line.security.kind.label), 74),
            Column(tr("Compartiment"), lambda line: line.security.compartment, 130),
            Column(tr("Référence"), lambda line: figure(line.grid.reference), 72, True),
            Column(tr("Seuil bas"), lambda line: figure(line.grid.low) if line.grid.low else "", 96, True),
            Column(
                tr("Seuil haut"), lambda line: figure(line.grid.high) if line.grid.high else "", 100, True
            ),
            Column(tr("Pas"), lambda line: figure(line.grid.tick), 42, True),
            Column(tr("Quotité"), lambda line: count(line.grid.lot), 56, True),
            _of_bond(tr("Nominal"), 66, lambda bond: figure(bond.nominal)),
            _of_bond(tr("Taux"), 56, lambda bond: percent(bond.rate)),
            _of_bond(tr("Coupons/an"), 82, lambda bond: str(bond.frequency)),
            _of_bond(tr("Échéance"), 82, lambda bond: day(bond.maturity) * bond.final),
            *(
                _exported(key)
                for key in (
                    "group",
                    "band",
                    "next_coupon",
                    "issued",
                    "outstanding",
                    "quotation",
                    "repayments",
                )
            ),
        ]
        self.schedule = button(tr("Échéancier"), self._show_schedule)
        empty = tr("Aucune valeur. Ajoutez chaque action et chaque obligation avec son cours de référence.")
        super().__init__(
            client, standing, columns, lambda line: line.security.symbol, empty, more=[self.schedule]
        )
        self.table.selection_changed.connect(
            lambda: self.schedule.setEnabled(bool(self.table.current and self.table.current.security.bond))
        )

    def caption(self) -> str:
        return tr("Valeurs")

    def loader(self) -> Loader[Sequence[WatchLine]]:
        return lambda desk, standing: desk.ask(MarketWatch())

    def edit(self, row: WatchLine | None) -> None:
        edit_security(self, self.client, self.standing.rules, row.security if row else None)

    def _show_schedule(self) -> None:
        line = self.table.current
        if line is None or line.security.bond is None:
            return
        columns: list[Column[Coupon]] = [
            Column(tr("Date"), lambda coupon: day(coupon.on), 90),
            Column(tr("Nominal restant"), lambda coupon: figure(coupon.nominal), 110, True),
            Column(tr("Coupon"), lambda coupon: figure(coupon.amount, 2), 90, True),
            Column(
                tr("Amortissement"), lambda coupon: figure(coupon.repaid) if coupon.repaid else "", 110, True
            ),
        ]
        dialog = Dialog(self, tr("Échéancier"))
        table = Table(
            self.client,
            "echeancier",
            columns,
            tr("Cette obligation est échue."),
            tr("{symbol}, par titre", symbol=line.security.symbol),
        )
        table.show_rows(line.security.bond.schedule(self.standing.now.date()))
        dialog.setLayout(column(table, margin=12))
        dialog.resize(560, 380)
        dialog.open()
