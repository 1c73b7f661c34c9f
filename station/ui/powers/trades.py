"""A session's trades, with their papers and what can still be done to one."""

from collections.abc import Callable, Sequence
from functools import partial

from station.exchange.desk import Desk
from station.exchange.overview import Letterhead, Standing, Stationery
from station.exchange.people import SetFees
from station.exchange.powers.annulments import AnnulPrice, AnnulTrade, CorrectTrade
from station.exchange.powers.defaults import NoticeDefault
from station.exchange.powers.records import Failure
from station.exchange.records import Fees, Role, Session, Trade
from station.exchange.sessions import Sessions
from station.exchange.trades import Trades
from station.market.numbers import count, day, figure
from station.market.terms import Origin, Side
from station.printing.advices import client_advice, transaction_notice
from station.printing.paper import Paper
from station.ui.client import Client
from station.ui.dialogs.form import inform
from station.ui.panels.columns import trade_columns
from station.ui.panels.page import Loader, Page
from station.ui.powers.asking import SessionChoice, ask
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, menu_button
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Data = tuple[Sequence[Session], Sequence[Trade]]


class TradesPage(Page[Data]):
    name = "trades"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        rules = standing.rules
        self.day = SessionChoice()
        self.day.on_edit(self.stale.emit)
        papers = {tr("Avis de transaction"): partial(self._print, transaction_notice)}
        papers |= (
            {tr("Avis d’opéré du client"): partial(self._print, client_advice)} if self.for_members else {}
        )
        offered: list[tuple[bool, str, Callable[[Trade], object]]] = [
            (self.is_official and rules.grants("annul_trade"), tr("Annuler la transaction…"), self._annul),
            (self.is_official and rules.grants("annul_price"), tr("Annuler le cours…"), self._annul_price),
            (self.is_official and rules.defaults.procedure, tr("Signaler un défaut…"), self._default),
            (
                self.for_members and rules.grants("correct_trade"),
                tr("Demander une correction…"),
                self._correct,
            ),
        ]
        self._acts = [
            button(text, partial(self._on_selected, act)) for wanted, text, act in offered if wanted
        ]
        self.papers = menu_button(tr("Imprimer"), papers)
        tariff = [button(tr("Tarif…"), self._set_fees)] * (
            rules.papers.advices and standing.user.role is Role.NEGOTIATOR
        )
        columns = [
            *trade_columns(rules),
            Column[Trade](tr("Dénouement"), lambda trade: day(trade.settles), 94),
        ]
        actions = [self.day.widget, *[self.papers] * rules.papers.advices, *self._acts, *tariff]
        self.table = Table(
            client,
            "transactions-seance",
            columns,
            tr("Aucune transaction dans cette séance."),
            tr("Transactions"),
            lambda trade: trade.number,
            actions,
        )
        self.table.selection_changed.connect(self._enable)
        self.setLayout(column(self.table, margin=8))

    def caption(self) -> str:
        return tr("Transactions")

    def loader(self) -> Loader[Data]:
        wanted = self.day.value()
        return lambda desk, standing: (
            desk.ask(Sessions()),
            [trade for trade in desk.ask(Trades(wanted or standing.day)) if trade.buyer],
        )

    def display(self, data: Data) -> None:
        self.day.list_sessions(data[0])
        self.table.show_rows(data[1], select_first=True)

    def _enable(self) -> None:
        trade = self.table.current
        self.papers.setEnabled(trade is not None)
        for act in self._acts:
            act.setEnabled(trade is not None and not trade.annulled)

    def _on_selected(self, act: Callable[[Trade], object]) -> None:
        if trade := self.table.current:
            act(trade)

    def _own_sides(self, trade: Trade) -> list[Side]:
        return [
            side for side in Side if trade.party(side) in {member.code for member in self.standing.members}
        ]

    def _print(self, make: Callable[[Letterhead, Trade, Side], Paper]) -> None:
        if (trade := self.table.current) is None:
            return
        sides = self._own_sides(trade)
        if make is client_advice:
            sides = [side for side in sides if trade.leg(side).origin is Origin.CLIENT]
        if not sides:
            inform(self, tr("Avis d’opéré"), tr("Cette transaction n’est pas faite pour un client."))
            return

        def papers(desk: Desk) -> list[Paper]:
            return [make(desk.ask(Stationery(trade.day)), trade, side) for side in sides]

        self.preview(papers)

    def _annul(self, trade: Trade) -> None:
        intro = f"{_in_words(trade)}. " + tr(
            "Les bordereaux, les statistiques et la référence seront corrigés. Les ordres ne sont pas rétablis."
        )
        ask(
            self,
            self.client,
            tr("Annuler la transaction"),
            AnnulTrade,
            [fields.reason_field()],
            intro,
            number=trade.number,
        )

    def _annul_price(self, trade: Trade) -> None:
        intro = tr(
            "Toutes les transactions de la séance sur {symbol} au cours coté de {price} seront annulées.",
            symbol=trade.symbol,
            price=figure(trade.price),
        )
        ask(
            self,
            self.client,
            tr("Annuler le cours"),
            AnnulPrice,
            [fields.reason_field()],
            intro,
            day=trade.day,
            symbol=trade.symbol,
            price=trade.price,
        )

    def _default(self, trade: Trade) -> None:
        failure = fields.Choice("failure", tr("Nature"), fields.labels(Failure))
        ask(
            self,
            self.client,
            tr("Signaler un défaut"),
            NoticeDefault,
            [failure, fields.reason_field()],
            _in_words(trade),
            number=trade.number,
        )

    def _correct(self, trade: Trade) -> None:
        side = self._own_sides(trade)[0]
        quantity = fields.count_field("quantity", tr("Quantité, ou 0 pour annuler"), trade.quantity)
        origin = fields.Choice("origin", tr("Mention"), fields.labels(Origin), trade.leg(side).origin)
        client = fields.text_field("client", tr("Réf. client"), trade.leg(side).client)
        ask(
            self,
            self.client,
            tr("Demander une correction"),
            CorrectTrade,
            [quantity, origin, client, fields.reason_field()],
            _in_words(trade),
            member=trade.party(side),
            number=trade.number,
        )

    def _set_fees(self) -> None:
        fees = self.standing.members[0].fees
        titles = {
            "brokerage": tr("Courtage, en %"),
            "minimum": tr("Courtage minimal"),
            "other": tr("Autres frais, en %"),
            "tax": tr("Taxe sur les frais, en %"),
        }
        shown = [fields.figure_field(key, title, getattr(fees, key)) for key, title in titles.items()]
        ask(self, self.client, tr("Tarif des avis d’opéré"), lambda **values: SetFees(Fees(**values)), shown)


def _in_words(trade: Trade) -> str:
    return tr(
        "La transaction n° {number} du {day} ({quantity} {symbol} à {price})",
        number=trade.number,
        day=day(trade.day),
        quantity=count(trade.quantity),
        symbol=trade.symbol,
        price=figure(trade.price),
    )
