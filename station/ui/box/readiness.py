"""Being ready for an outage: forms, kits and the checklist."""

from collections.abc import Callable

from PySide6.QtWidgets import QFrame, QWidget

from station.exchange.box.board import Board, BoxBoard
from station.exchange.box.kit import OutageKit, kit_name
from station.exchange.box.recording import NumberForms
from station.exchange.desk import Desk
from station.exchange.orders import Register
from station.exchange.overview import Standing, Stationery
from station.exchange.records import Role, Site
from station.exchange.requests import FLOOR, STAFF
from station.market.numbers import divide_up
from station.market.refusal import Refusal
from station.printing import box_papers
from station.printing.paper import Paper
from station.ui.client import Client
from station.ui.dialogs.files import save_text
from station.ui.panels.page import Loader, Page
from station.ui.widgets import fields
from station.ui.widgets.basics import STRETCH, button, column, holding, label, row
from station.wording import tr


def _card(title: str, text: str, *controls: QWidget) -> QFrame:
    words = column(label(title, "title"), label(text, "quiet", wrap=True), spacing=2)
    return holding(row(words, *controls, grow=words, margin=12), "card")


class ReadinessPage(Page[Board]):
    name = "box-readiness"
    sites = frozenset(Site)

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self.how_many = fields.count_field("how_many", tr("Nombre"), 10)
        self.how_many.widget.setFixedWidth(60)
        self.member = fields.Choice("member", standing.rules.venue.member, self._members())
        self.site = fields.Choice("site", tr("Destinataire"), {"": ""})
        self.blank = button(tr("Imprimer des formulaires vierges"), self._print_blank)
        self.filled = button(tr("Imprimer le formulaire prérempli"), self._print_filled)
        self.kit = button(tr("Enregistrer le kit…"), self._save_kit)
        self.checklist = button(
            tr("Imprimer l’aide-mémoire"),
            lambda: self.preview(lambda desk: [box_papers.checklist(desk.ask(Stationery()))]),
        )
        role = standing.user.role
        cards = [
            _card(
                tr("Aide-mémoire"),
                tr("Toute la procédure sur une page, à garder près du poste."),
                self.checklist,
            )
        ]
        if role in FLOOR:
            cards.append(
                _card(
                    tr("Formulaires vierges"),
                    tr("Numérotés, à remettre aux membres avant toute panne."),
                    self.how_many.widget,
                    self.blank,
                )
            )
            text = tr("Un ordre en carnet ne participe à une boîte que si son membre le représente.")
            cards.append(_card(tr("Ordres en carnet à représenter"), text, self.member.widget, self.filled))
        if role in STAFF and standing.site is Site.MAIN:
            text = tr(
                "Chaque clôture en écrit un à côté du livre. Il contient des ordres et des clés : ne le remettez qu’à son destinataire."
            )
            cards.append(_card(tr("Kit de secours"), text, self.site.widget, self.kit))
        self.setLayout(column(*cards, STRETCH, margin=8, spacing=8))

    def caption(self) -> str:
        return tr("Préparation")

    def loader(self) -> Loader[Board]:
        return lambda desk, standing: desk.ask(BoxBoard(standing.day))

    def display(self, data: Board) -> None:
        self.member.offer(self._members())
        central = {"": tr("Poste de secours central")} if self.standing.user.role is Role.OFFICIAL else {}
        self.site.offer(central | {branch: tr("Antenne {branch}", branch=branch) for branch in data.branches})

    def _members(self) -> dict[str, str]:
        return fields.plain_options(member.code for member in self.standing.members if member.active)

    def _reading(self, act: Callable[[], object]) -> None:
        try:
            act()
        except Refusal as refusal:
            self.client.report(refusal)

    def _numbers(self, desk: Desk, how_many: int) -> list[str]:
        first, prefix = (
            desk.submit(NumberForms(how_many)).subject,
            desk.ask(BoxBoard(self.standing.day)).form_prefix,
        )
        return [f"{prefix}{number}" for number in range(first, first + how_many)]

    def _print_blank(self) -> None:
        def act() -> None:
            how_many = self.how_many.value()
            self.preview(lambda desk: box_papers.forms(desk.ask(Stationery()), self._numbers(desk, how_many)))

        self._reading(act)

    def _print_filled(self) -> None:
        def act() -> None:
            member = self.member.value()

            def make(desk: Desk) -> list[Paper]:
                resting = [
                    order
                    for order in reversed(desk.ask(Register()))
                    if order.member == member and not order.form
                ]
                numbers = self._numbers(desk, max(1, divide_up(len(resting), box_papers.FORM_ROWS)))
                return box_papers.forms(desk.ask(Stationery()), numbers, member, resting)

            self.preview(make)

        self._reading(act)

    def _save_kit(self) -> None:
        def act() -> None:
            branch = self.site.value()
            save_text(
                self,
                self.client,
                kit_name(branch, self.standing.now.date()),
                lambda desk: desk.ask(OutageKit(branch)),
            )

        self._reading(act)
