"""The liquidity providers' presence at each fixing."""

from collections.abc import Sequence

from station.exchange.overview import Standing
from station.exchange.powers.providers import Presences
from station.exchange.powers.records import Presence
from station.market.numbers import day, figure, percent, share
from station.ui import theme
from station.ui.client import Client
from station.ui.panels.columns import titles
from station.ui.panels.page import Loader, Page
from station.ui.widgets.basics import column, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class ProvidersPage(Page[Sequence[Presence]]):
    name = "providers"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        summary: list[Column[list[Presence]]] = [
            Column(tr("Valeur"), lambda group: group[0].symbol, 80, bold=True),
            Column(tr("Animateur"), lambda group: group[0].member, 90),
            Column(tr("Séances"), lambda group: str(len(group)), 70, True),
            Column(
                tr("Présent des deux côtés"),
                lambda group: percent(share(sum(bool(p.buys and p.sells) for p in group), len(group))),
                150,
                True,
            ),
        ]
        empty = tr(
            "Aucun relevé. Un officiel désigne l’animateur d’une valeur dans « Décisions », puis chaque fixing note sa présence."
        )
        self.summary = Table(
            client,
            "animation",
            summary,
            empty,
            tr("Présence des animateurs"),
            lambda group: (group[0].symbol, group[0].member),
        )
        columns: list[Column[Presence]] = [
            Column(tr("Séance"), lambda found: day(found.day), 90),
            Column(tr("Qté achat"), lambda found: titles(found.buys), 80, True, lambda _: theme.BUY),
            Column(
                tr("Achat"),
                lambda found: figure(found.bid) if found.bid else "",
                80,
                True,
                lambda _: theme.BUY,
            ),
            Column(
                tr("Vente"),
                lambda found: figure(found.offer) if found.offer else "",
                80,
                True,
                lambda _: theme.SELL,
            ),
            Column(tr("Qté vente"), lambda found: titles(found.sells), 80, True, lambda _: theme.SELL),
            Column(
                tr("Fourchette"),
                lambda p: percent(share(p.offer - p.bid, p.bid), 2) if p.bid and p.offer else "",
                80,
                True,
            ),
        ]
        self.sessions = Table(client, "presence", columns, title=tr("Par séance"))
        self.summary.selection_changed.connect(lambda: self.sessions.show_rows(self.summary.current or ()))
        self.setLayout(column(split((self.summary, 1), (self.sessions, 1)), margin=8))

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.rules.floor.liquidity_providers

    def caption(self) -> str:
        return tr("Animation")

    def loader(self) -> Loader[Sequence[Presence]]:
        return lambda desk, standing: desk.ask(Presences())

    def display(self, data: Sequence[Presence]) -> None:
        groups: dict[tuple[str, str], list[Presence]] = {}
        for presence in data:
            groups.setdefault((presence.symbol, presence.member), []).append(presence)
        self.summary.show_rows([group for _, group in sorted(groups.items())], select_first=True)
