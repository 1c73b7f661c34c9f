"""One book under every rulebook, side by side."""

from collections.abc import Sequence
from dataclasses import replace
from operator import itemgetter

from PySide6.QtWidgets import QTabWidget, QWidget

from station.exchange.desk import Desk
from station.exchange.market_views import CompareRulebooks
from station.exchange.overview import Overview
from station.files.rulebooks import built_in_rulebooks
from station.market.comparison import Verdict, side_by_side
from station.market.explanation import Reason, explain, headline
from station.market.rulebook import Rulebook
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.widgets.basics import STRETCH, button, column, label, row, split
from station.ui.widgets.reasons import Reasons
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class Comparison(Dialog):
    def __init__(self, parent: QWidget, client: Client, symbol: str):
        super().__init__(parent, tr("Comparer les règlements"))
        title = tr("Le carnet de {symbol} sous chaque règlement", symbol=symbol)
        self.table: Table[list[str]] = Table(client, "comparaison", [], tr("Calcul…"), title, tint=_differing)
        self.reasons = QTabWidget()
        note = label(
            tr("Chaque règlement applique son propre écart maximal, avec le pas de cotation de ce marché."),
            "quiet",
        )
        parts = split((self.table, 5), (self.reasons, 4), stacked=True)
        self.setLayout(
            column(parts, row(note, STRETCH, button(tr("Fermer"), self.accept)), grow=parts, margin=12)
        )
        self.take_most_of_screen()
        self.open()

        def load(desk: Desk) -> list[Verdict]:
            others = built_in_rulebooks()
            verdicts = desk.ask(CompareRulebooks(symbol, tuple(rules.text for rules in others)))
            named = {rules.venue.name: rules for rules in (*others, desk.ask(Overview()).rules)}
            return [_translated(verdict, named[verdict.rulebook]) for verdict in verdicts]

        client.run(self, load, self._display, slow=True)

    def _display(self, verdicts: Sequence[Verdict]) -> None:
        venues: list[Column[list[str]]] = [
            Column(v.rulebook, itemgetter(n), 150, True) for n, v in enumerate(verdicts, 1)
        ]
        self.table.set_columns([Column("", itemgetter(0), 150, bold=True), *venues])
        self.table.show_rows(side_by_side(verdicts))
        same = Reason(tr("Même résultat"), tr("Même cours, même volume, mêmes ordres servis."), "")
        partings = [(verdict.rulebook, verdict.parting or same) for verdict in verdicts[1:]]
        summary = [
            Reason(f"{name} — {reason.title}", reason.text, reason.article) for name, reason in partings
        ]
        self.reasons.addTab(Reasons(summary), tr("Où ils s’écartent de {name}", name=verdicts[0].rulebook))
        for verdict in verdicts:
            self.reasons.addTab(Reasons(verdict.reasons), verdict.rulebook)


def _translated(verdict: Verdict, rules: Rulebook) -> Verdict:
    """The exchange words a verdict in French. A parting that is not one of its steps stays so."""
    outcome, grid, parting = verdict.outcome, verdict.grid, verdict.parting
    reasons = explain(outcome, grid, rules, tr)
    said = {french.text: reason for french, reason in zip(verdict.reasons, reasons, strict=True)}
    if parting and parting.text in said:
        parting = replace(said[parting.text], article=parting.article)
    return replace(verdict, headline=headline(outcome, grid, rules, tr), reasons=reasons, parting=parting)


def _differing(cells: list[str]) -> str | None:
    return "#fff6df" if len(set(cells[1:])) > 1 else None
