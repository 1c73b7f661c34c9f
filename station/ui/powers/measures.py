"""The official's powers over a security and over sessions, each offered only where the rulebook grants it."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from station.exchange.market_views import MarketWatch, WatchLine
from station.exchange.overview import Standing
from station.exchange.powers.on_securities import (
    BarOrderTypes,
    ChangeBand,
    ChangeReference,
    ChangeValidity,
    PurgeOrders,
    RefuseIndication,
)
from station.exchange.powers.on_sessions import (
    AddSession,
    CallOffSessions,
    MoveSession,
    ResumeSession,
    SuspendSession,
)
from station.exchange.powers.providers import NameProvider
from station.exchange.records import Site
from station.exchange.requests import CENTRAL_SITES, OVERSEERS, Command
from station.exchange.suspensions import Resume, Suspend
from station.market.numbers import day, figure, moment, percent
from station.market.securities import Security, band_of
from station.market.terms import Feature, MeasureKind, Side
from station.ui import theme
from station.ui.client import Client
from station.ui.language import titled
from station.ui.panels.page import Loader, Page
from station.ui.powers.asking import Ticks, ask, moment_field
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, menu_button
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class MeasuresPage(Page[Sequence[WatchLine]]):
    name = "measures"
    sites = CENTRAL_SITES

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        rules = standing.rules
        kinds = [
            kind
            for kind in MeasureKind
            if rules.grants(kind) and (self.is_official or kind is MeasureKind.SUSPENSION)
        ]
        on_security = {tr(kind.label) + "…": self._on_selected(partial(self._take, kind)) for kind in kinds}
        self.lift = button(tr("Lever la mesure…"), self._on_selected(self._lift))
        actions = [menu_button(tr("Mesure sur la valeur"), on_security)] * (
            self.is_official or rules.powers.supervisor_suspends
        )
        actions += [self.lift] * self.is_official
        if self.is_official and standing.site is Site.MAIN:
            actions += [
                menu_button(tr("Cours et ordres"), self._price_powers()),
                menu_button(tr("Séances"), self._session_powers()),
            ]
        columns: list[Column[WatchLine]] = [
            Column(tr("Valeur"), lambda line: line.security.symbol, 70, bold=True),
            Column(tr("Nom"), lambda line: line.security.name, 200),
            Column(tr("Référence"), lambda line: figure(line.grid.reference), 76, True),
            Column(
                tr("Écart"),
                lambda line: percent(band) if (band := band_of(line.security, rules)) else "",
                56,
                True,
            ),
            Column(
                tr("Mesures en cours"),
                lambda line: _in_force(line.security),
                520,
                colour=lambda _: theme.AMBER,
            ),
        ]
        if rules.floor.liquidity_providers:
            columns.append(Column(tr("Animateur"), lambda line: line.security.provider, 80))
        self.table = Table(
            client,
            "mesures",
            columns,
            tr("Aucune valeur."),
            tr("Valeurs"),
            lambda line: line.security.symbol,
            actions,
        )
        self.table.selection_changed.connect(
            lambda: self.lift.setEnabled(bool(self.table.current and self.table.current.security.measures))
        )
        self.setLayout(column(self.table, margin=8))

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.user.role in OVERSEERS

    def caption(self) -> str:
        return tr("Mesures")

    def loader(self) -> Loader[Sequence[WatchLine]]:
        return lambda desk, standing: desk.ask(MarketWatch())

    def display(self, data: Sequence[WatchLine]) -> None:
        self.table.show_rows(data, select_first=True)

    def _on_selected(self, act: Callable[[Security], object]) -> Callable[[], object]:
        return lambda: act(self.table.current.security) if self.table.current else None

    def _ask(
        self, title: str, command: Callable[..., Command], *shown: fields.Field[Any], **fixed: Any
    ) -> None:
        ask(
            self,
            self.client,
            title,
            command,
            [*shown, fields.reason_field()],
            tr("Un avis numéroté en informe tous les membres, motif compris."),
            **fixed,
        )

    def _take(self, kind: MeasureKind, security: Security) -> None:
        lines = [
            line.security.symbol
            for line in self.table.model.all_rows
            if line.security.parent == security.symbol
        ]
        shown: list[fields.Field[Any]] = []
        if kind is not MeasureKind.PRICE_ASIDE:
            shown.append(
                moment_field(
                    "until",
                    tr("Jusqu’à"),
                    self.standing,
                    tr("hh:mm, jj/mm/aaaa, ou vide jusqu’à nouvel avis"),
                )
            )
        if lines and kind is not MeasureKind.PRICE_ASIDE and self.standing.rules.powers.secondary_lines:
            shown.append(Ticks("secondary", tr("Lignes secondaires"), fields.plain_options(lines), lines))
        self._ask(titled(tr(kind.label), security.symbol), Suspend, *shown, symbol=security.symbol, kind=kind)

    def _lift(self, security: Security) -> None:
        kind = fields.Choice(
            "kind", tr("Mesure"), fields.labels(measure.kind for measure in security.measures)
        )
        self._ask(
            tr("Lever la mesure sur {symbol}", symbol=security.symbol), Resume, kind, symbol=security.symbol
        )

    def _price_powers(self) -> dict[str, Callable[[], object]]:
        rules = self.standing.rules
        renewal = {
            True: tr("Les clients renouvellent leurs ordres"),
            False: tr("Les membres les réintroduisent"),
        }
        members = {"": tr("Aucun")} | fields.plain_options(self.standing.counterparties)
        Fields = Callable[[Security], list[fields.Field[Any]]]
        offered: list[tuple[bool, str, Callable[..., Command], Fields]] = [
            (
                rules.grants("change_band"),
                tr("Modifier l’écart maximal"),
                ChangeBand,
                lambda s: [
                    fields.optional_figure_field(
                        "band", tr("Écart maximal, en %"), s.band, tr("celui du règlement")
                    )
                ],
            ),
            (
                rules.grants("change_reference"),
                tr("Modifier la référence"),
                ChangeReference,
                lambda s: [fields.figure_field("reference", tr("Cours de référence"), s.reference)],
            ),
            (
                rules.grants("refuse_indication"),
                tr("Refuser un prix demandé ou offert"),
                RefuseIndication,
                lambda s: [
                    Ticks("sides", tr("Prix refusé"), {Side.BUY: tr("Demandé"), Side.SELL: tr("Offert")})
                ],
            ),
            (
                rules.grants("bar_order_type"),
                tr("Interdire un type d’ordre"),
                BarOrderTypes,
                lambda s: [Ticks("barred", tr("Sont interdits"), fields.labels(Feature), s.barred)],
            ),
            (
                rules.grants("change_validity"),
                tr("Modifier la validité des ordres"),
                ChangeValidity,
                lambda s: [fields.date_field("until", tr("Jusqu’au"))],
            ),
            (
                rules.grants("purge"),
                tr("Purger le carnet"),
                PurgeOrders,
                lambda s: [
                    fields.optional_date_field(
                        "on",
                        tr("À compter du"),
                        hint="" if rules.powers.purge_notice_days else tr("tout de suite"),
                    ),
                    fields.Choice("clients_renew", tr("Ensuite"), renewal),
                ],
            ),
            (
                rules.floor.liquidity_providers,
                tr("Désigner l’animateur"),
                NameProvider,
                lambda s: [fields.Choice("member", rules.venue.member, members, s.provider)],
            ),
        ]

        def act(title: str, command: Callable[..., Command], shown: Fields, security: Security) -> None:
            self._ask(titled(title, security.symbol), command, *shown(security), symbol=security.symbol)

        return {
            f"{title}…": self._on_selected(partial(act, title, command, shown))
            for granted, title, command, shown in offered
            if granted
        }

    def _session_powers(self) -> dict[str, Callable[[], object]]:
        def symbols(text: str) -> tuple[str, ...]:
            return tuple(text.upper().replace(",", " ").split())

        offered: list[tuple[str, str, Callable[..., Command], Callable[[], list[fields.Field[Any]]]]] = [
            (
                "suspend_session",
                tr("Suspendre la séance en cours"),
                SuspendSession,
                lambda: [fields.Tick("for_good", tr("Jusqu’à la clôture : elle ne reprendra pas"))],
            ),
            ("suspend_session", tr("Reprendre la séance"), ResumeSession, list),
            (
                "suspend_session",
                tr("Suspendre des séances à venir"),
                CallOffSessions,
                lambda: [fields.date_field("first", tr("Du")), fields.date_field("last", tr("Au"))],
            ),
            (
                "move_session",
                tr("Avancer ou différer une séance"),
                MoveSession,
                lambda: [
                    fields.date_field("day", tr("Séance prévue le"), self.standing.next_day),
                    fields.date_field("to", tr("Nouvelle date")),
                ],
            ),
            (
                "add_session",
                tr("Ajouter une séance extraordinaire"),
                AddSession,
                lambda: [
                    fields.date_field("day", tr("Date")),
                    fields.Typed(
                        "only", tr("Limitée à"), symbols, hint=tr("des symboles, ou vide pour toute la cote")
                    ),
                ],
            ),
        ]

        def act(
            title: str, command: Callable[..., Command], shown: Callable[[], list[fields.Field[Any]]]
        ) -> None:
            self._ask(title, command, *shown())

        return {
            f"{title}…": partial(act, title, command, shown)
            for power, title, command, shown in offered
            if self.standing.rules.grants(power)
        }


def _in_force(security: Security) -> str:
    parts = [
        tr(m.kind.label) + (" " + tr("jusqu’au {time}", time=moment(m.until)[:-3]) if m.until else "")
        for m in security.measures
    ]
    parts += [
        tr("Interdits : {types}", types=", ".join(tr(feature.label) for feature in security.barred))
    ] * bool(security.barred)
    return " ; ".join(
        parts + ([tr("Purge le {day}", day=day(security.purge_on))] if security.purge_on else [])
    )
