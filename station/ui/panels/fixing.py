"""The fixing: the official's preview of every security with its reasons, then the published results."""

from dataclasses import dataclass

from station.exchange.desk import Desk
from station.exchange.fixings import Decisions, Fixings, PreviewFixing, RunFixing
from station.exchange.market_views import Quotes
from station.exchange.overview import Standing, Stationery
from station.exchange.records import FixingRecord
from station.exchange.requests import CENTRAL_SITES
from station.market.explanation import explain, headline, short_service_warning
from station.market.market_data import SheetRow
from station.market.numbers import count, percent, variation
from station.market.securities import Grid
from station.market.terms import Activity
from station.printing import fixing_papers
from station.printing.paper import Paper
from station.printing.plot import Plot, curves_plot
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.form import confirm
from station.ui.panels.columns import sheet_columns, titles
from station.ui.panels.page import Loader, Page
from station.ui.widgets.basics import (
    DECIDE_KEYS,
    PRINT_KEYS,
    STRETCH,
    button,
    column,
    holding,
    label,
    row,
    say,
    split,
)
from station.ui.widgets.chart import Chart
from station.ui.widgets.fields import Tick
from station.ui.widgets.reasons import Reasons
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


@dataclass(frozen=True)
class FixingData:
    """A preview has a `fingerprint`; published results have none."""

    records: tuple[FixingRecord, ...]
    fingerprint: str = ""
    decisions: Decisions = Decisions()
    reserved: frozenset[str] = frozenset()


class FixingPage(Page[FixingData]):
    name = "fixing"
    sites = CENTRAL_SITES

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._data = FixingData(())
        self._reduce: set[str] = set()
        self._confirmed: set[str] = set()
        self._early = ""
        self.banner = label(kind="strong", wrap=True)
        self.publish = button(tr("Publier le fixing…"), self._publish, "primary", DECIDE_KEYS)
        self.early = button("", self._toggle_early)
        self.print_all = button(tr("Imprimer les résultats"), self._print_results)
        self.print_sheet = button(tr("Imprimer la feuille de marché"), self._print_sheet, keys=PRINT_KEYS)
        self.reduce = Tick("reduce", tr("Coter avec réduction"))
        self.confirmation = Tick("confirm", tr("Confirmer la cotation réduite"))
        self.reduce.widget.clicked.connect(lambda checked: self._decide(self._reduce, checked))
        self.confirmation.widget.clicked.connect(lambda checked: self._decide(self._confirmed, checked))
        empty = tr("Aucun fixing publié dans cette séance. Le cours théorique est dans la page « Marché ».")
        self.results = Table(
            client, "fixing", self._columns(), empty, tr("Valeurs"), lambda record: record.symbol
        )
        self.heading = label(kind="title")
        self.reasons = Reasons()
        self.chart = Chart(tr("Aucun ordre ne participe."))
        self.sheet: Table[SheetRow] = Table(
            client,
            "feuille-de-marche",
            sheet_columns(self._grid),
            tr("Aucun ordre ne participe."),
            tint=self._tint,
        )
        figures = split((split((self.chart, 46), (self.sheet, 54)), 62), (self.reasons, 38), stacked=True)
        bar = row(self.heading, STRETCH, self.reduce.widget, self.confirmation.widget, self.print_sheet)
        self.detail = holding(column(bar, figures, grow=figures, spacing=4))
        parts = split((self.results, 33), (self.detail, 67))
        self.setLayout(
            column(
                row(self.banner, self.early, self.print_all, self.publish, grow=self.banner),
                parts,
                grow=parts,
                margin=8,
            )
        )
        for until_loaded in (self.publish, self.early, self.detail):
            until_loaded.hide()
        self.results.selection_changed.connect(self._on_selection)
        self.results.opened.connect(self.print_sheet.click)

    def caption(self) -> str:
        return tr("Fixing")

    def awaiting(self) -> int:
        return self.is_official and self.standing.fixing_due

    def loader(self) -> Loader[FixingData]:
        reduce, confirmed, early = tuple(sorted(self._reduce)), set(self._confirmed), self._early

        def load(desk: Desk, standing: Standing) -> FixingData:
            reserved = frozenset(
                quote.symbol for quote in desk.ask(Quotes(standing.day)) if quote.reserved and standing.phase
            )
            before_first = (
                standing.phase is not None and standing.session is not None and not standing.session.round
            )
            bringing_forward = early if early in reserved and not standing.fixing_due else ""
            if not self.oversees or not (standing.fixing_due or before_first or bringing_forward):
                latest = {record.symbol: record for record in desk.ask(Fixings(standing.day))}
                return FixingData(tuple(latest.values()), reserved=reserved)
            preview = desk.ask(PreviewFixing(Decisions(reduce), bringing_forward))
            doubtful = (
                r.symbol
                for r in preview.fixings
                if r.outcome.needs_confirmation and r.symbol not in confirmed
            )
            decisions = Decisions(reduce, tuple(doubtful))
            if decisions.unconfirmed:
                preview = desk.ask(PreviewFixing(decisions, bringing_forward))
            return FixingData(preview.fixings, preview.fingerprint, decisions, reserved)

        return load

    def display(self, data: FixingData) -> None:
        self._data = data
        if not data.fingerprint or self.standing.fixing_due:
            self._early = ""
        if not data.fingerprint:
            self._reduce, self._confirmed = set(), set()
        ready = bool(data.fingerprint) and (self.standing.fixing_due or bool(self._early))
        self.publish.setVisible(self.is_official and bool(data.fingerprint))
        self.publish.setEnabled(ready)
        self.print_all.setEnabled(bool(data.records))
        self.detail.setVisible(bool(data.records))  # empty, it would say that no order takes part
        if data.decisions.unconfirmed:
            text = tr(
                "Aperçu. Sans votre confirmation, ces valeurs resteront sans contrepartie : {symbols}.",
                symbols=", ".join(data.decisions.unconfirmed),
            )
            say(self.banner, text, "warning")
        elif ready:
            say(
                self.banner,
                tr("Aperçu : rien n’est encore publié. Relisez chaque valeur, puis publiez."),
                "warning",
            )
        elif data.fingerprint:
            phase = next(phase.name for phase in self.standing.phases if Activity.FIXING in phase.allows)
            say(
                self.banner,
                tr("Aperçu du carnet actuel. Le fixing se publie en phase « {phase} ».", phase=tr(phase)),
                "quiet",
            )
        else:
            published = max((record.at for record in data.records), default=None)
            say(
                self.banner,
                tr("Fixing publié à {time}.", time=f"{published:%H:%M:%S}") if published else "",
                "good",
            )
        self.results.show_rows(data.records, select_first=True)

    def _columns(self) -> list[Column[FixingRecord]]:
        def shown(record: FixingRecord) -> str:
            return headline(record.outcome, record.grid, self.standing.rules, tr)

        return [
            Column(tr("Valeur"), lambda record: record.symbol, 68, bold=True),
            Column(
                tr("Résultat"),
                shown,
                150,
                colour=lambda record: theme.GOOD if record.outcome.price else theme.AMBER,
            ),
            Column(
                tr("Cours"),
                lambda r: r.grid.show(r.outcome.price) if r.outcome.price else "",
                60,
                True,
                bold=True,
            ),
            Column(
                tr("Variation"),
                lambda r: variation(r.outcome.price, r.grid.reference) if r.outcome.price else "",
                66,
                True,
            ),
            Column(tr("Volume"), lambda record: titles(record.outcome.volume), 60, True),
        ]

    def _grid(self) -> Grid:
        return (self.results.current or self._data.records[0]).grid

    def _tint(self, line: SheetRow) -> str | None:
        record = self.results.current
        return "#fff0c2" if record and line.price and line.price == record.outcome.price else None

    def _on_selection(self) -> None:
        record, rules = self.results.current, self.standing.rules
        deciding = self.is_official and bool(self._data.fingerprint) and record is not None
        self.print_sheet.setEnabled(record is not None)
        self.reduce.widget.setVisible(deciding and rules.reduction.minimum_rate is not None)
        self.confirmation.widget.setVisible(
            deciding and record is not None and record.outcome.needs_confirmation
        )
        reserved = (
            record is not None and record.symbol in self._data.reserved and not self.standing.fixing_due
        )
        self.early.setVisible(self.is_official and rules.reservation.early_fixing and reserved)
        self.early.setText(tr("Renoncer") if self._early else tr("Avancer le fixing de cette valeur"))
        self.sheet.show_rows(record.sheet if record else ())
        if record is None:
            self.heading.clear()
            self.reasons.show_reasons(())
            self.chart.show_plot(Plot())
            return
        grid, outcome = record.grid, record.outcome
        self.reduce.widget.setChecked(record.symbol in self._reduce)
        self.confirmation.widget.setChecked(record.symbol in self._confirmed)
        traded = tr(
            "{volume} titres à {price}", volume=count(outcome.volume), price=grid.show(outcome.price or 0)
        )
        self.heading.setText(
            f"{record.symbol} — {traded if outcome.price else headline(outcome, grid, rules, tr)}"
        )
        warning = short_service_warning(record.short_served, tr) if record.short_served else ""
        if record.symbol in self._data.decisions.reduce and outcome.rate is None:
            warning += " " + tr(
                "Réduction impossible : il faut un cours coté, un solde, et un taux de service d’au moins {rate}. Le résultat ordinaire s’applique.",
                rate=percent(rules.reduction.minimum_rate or 0),
            )
        self.reasons.show_reasons(explain(outcome, grid, rules, tr, record.choices.simultaneous), warning)
        self.chart.show_plot(curves_plot(record.sheet, grid, outcome.price, tr))

    def _decide(self, symbols: set[str], chosen: bool) -> None:
        if record := self.results.current:
            (symbols.add if chosen else symbols.discard)(record.symbol)
            self.publish.setEnabled(False)  # until the preview shows the decision
            self.stale.emit()

    def _toggle_early(self) -> None:
        record = self.results.current
        self._early = record.symbol if record and not self._early else ""
        self.stale.emit()

    def _publish(self) -> None:
        data = self._data
        quoted = [record for record in data.records if record.outcome.price]
        text = tr(
            "{quoted} valeur(s) cotée(s) sur {total}, {volume} titres échangés. Les transactions engagent les membres : le fixing ne se relance pas.",
            quoted=len(quoted),
            total=len(data.records),
            volume=count(sum(record.outcome.volume for record in quoted)),
        )
        confirm(
            self,
            self.client,
            tr("Publier le fixing ?"),
            text,
            tr("Publier"),
            RunFixing(data.decisions, self._early, data.fingerprint),
        )

    def _print_results(self) -> None:
        data = self._data

        def make(desk: Desk) -> list[Paper]:
            head = desk.ask(Stationery(data.records[0].day))
            last = max(record.round for record in data.records)
            return [
                fixing_papers.results(
                    head, [r for r in data.records if r.round == last], not data.fingerprint
                )
            ]

        self.preview(make)

    def _print_sheet(self) -> None:
        published = not self._data.fingerprint
        if record := self.results.current:
            self.preview(
                lambda desk: [fixing_papers.market_sheet(desk.ask(Stationery(record.day)), record, published)]
            )
