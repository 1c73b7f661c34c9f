"""The columns of the market watch."""

from collections.abc import Callable

from station.exchange.market_views import WatchLine
from station.market.explanation import headline
from station.market.market_data import Level
from station.market.numbers import Price, count, variation
from station.market.rulebook import Rulebook
from station.ui import theme
from station.ui.panels.columns import titles
from station.ui.widgets.table_model import Column
from station.wording import tr


def watch_columns(rules: Rulebook, forming: bool) -> list[Column[WatchLine]]:
    """While a fixing is `forming`, the price, volume and surplus are theoretical."""

    def priced(
        title: str, width: int, price: Callable[[WatchLine], Price | None], bold: bool = False
    ) -> Column[WatchLine]:
        return Column(
            title, lambda line: line.grid.show(at) if (at := price(line)) else "", width, True, bold=bold
        )

    return [
        Column(tr("Valeur"), lambda line: line.security.symbol, 68, bold=True),
        Column(tr("Nom"), lambda line: line.security.name, 130),
        priced(tr("Référence"), 70, lambda line: line.grid.reference),
        Column(
            tr("Qté achat"),
            lambda line: count(line.bid.quantity) if line.bid else "",
            68,
            True,
            lambda _: theme.BUY,
        ),
        Column(tr("Achat"), lambda line: _best(line, line.bid), 64, True, lambda _: theme.BUY),
        Column(tr("Vente"), lambda line: _best(line, line.offer), 64, True, lambda _: theme.SELL),
        Column(
            tr("Qté vente"),
            lambda line: count(line.offer.quantity) if line.offer else "",
            68,
            True,
            lambda _: theme.SELL,
        ),
        priced(tr("Théorique") if forming else tr("Dernier"), 72, _price, True),
        Column(
            tr("Variation"),
            lambda line: variation(at, line.grid.reference) if (at := _price(line)) else "",
            68,
            True,
            _trend,
        ),
        Column(tr("Volume"), lambda line: titles(_volume(line)), 62, True),
        Column(
            tr("Solde"),
            _surplus,
            56,
            True,
            lambda line: (
                theme.SIDE.get(line.outcome.heavy_side) if line.outcome and line.outcome.heavy_side else None
            ),
        ),
        Column(
            tr("État"),
            lambda line: _state(line, rules),
            156 if rules.reduction.push_ratio else 118,  # room for "Imparfaitement équilibré"
            colour=_state_colour,
        ),
    ]


def _best(line: WatchLine, level: Level | None) -> str:
    return "" if level is None else line.grid.show(level.price) if level.price else tr("Au mieux")


def _price(line: WatchLine) -> Price | None:
    return (
        line.outcome.price if line.theoretical and line.outcome else line.quote.last if line.quote else None
    )


def _volume(line: WatchLine) -> int:
    return (
        line.outcome.volume if line.theoretical and line.outcome else line.quote.volume if line.quote else 0
    )


def _surplus(line: WatchLine) -> str:
    return titles(line.outcome.surplus) if line.theoretical and line.outcome and line.outcome.price else ""


def _trend(line: WatchLine) -> str | None:
    change = (_price(line) or line.grid.reference) - line.grid.reference
    return theme.GOOD if change > 0 else theme.SELL if change < 0 else None


def _state_colour(line: WatchLine) -> str:
    traded = line.quote and line.quote.last and not line.quote.reserved
    blocked = line.halted or (line.outcome and line.outcome.indicative and not _price(line))
    return theme.QUIET if (_price(line) or traded) and not blocked else theme.AMBER


def _state(line: WatchLine, rules: Rulebook) -> str:
    if line.security.measures or line.halted:
        return ", ".join(tr(measure.kind.label) for measure in line.security.measures) or tr("Échue")
    if line.quote and line.quote.reserved and not (line.outcome and line.outcome.indicative):
        return tr("Réservée")
    if not line.theoretical and line.quote and line.quote.last and not (line.outcome and line.outcome.price):
        return tr("Cotée")
    if line.theoretical and line.outcome and line.outcome.price and not line.outcome.rate:
        return tr("Cours indicatif")
    if line.theoretical and line.quote and line.quote.last and not (line.outcome and line.outcome.indicative):
        return tr("Dernier : {price}", price=line.grid.show(line.quote.last))
    return headline(line.outcome, line.grid, rules, tr) if line.outcome else ""
