"""The first-run wizard: venue, first official, members, securities, users."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any
from uuid import uuid4

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QStackedWidget

from station.exchange.desk import Desk, LocalDesk
from station.exchange.exchange import Exchange
from station.exchange.overview import Overview, Standing
from station.exchange.records import Purpose, Role, User
from station.exchange.settings import Found
from station.files.rulebooks import built_in_rulebooks, load_rulebook
from station.market.refusal import Refusal
from station.market.rulebook import Rulebook
from station.paths import user_folder
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.files import choose_destination, choose_source
from station.ui.dialogs.form import Form
from station.ui.dialogs.password import NewPassword
from station.ui.panels.page import Page
from station.ui.panels.people import MembersPage, UsersPage
from station.ui.panels.securities import SecuritiesPage
from station.ui.widgets.basics import STRETCH, button, column, holding, label, row
from station.ui.widgets.fields import Choice, text_field
from station.ui.widgets.tab_order import tab_stops, tab_through_bars
from station.ui.worker import Worker
from station.wording import tr

STEPS = 5


class Wizard(Dialog):
    """The book is created after the second step, so the lists that follow are stored as they are typed."""

    created = Signal(object)  # the desk, still signed in

    def __init__(self, others: Mapping[str, Callable[[], object]]):
        super().__init__(None, tr("Parquet Station — nouveau marché"))
        self.worker: Worker = Worker(self)
        self.client: Client | None = None
        self._rulebooks = {rules.venue.name: rules for rules in built_in_rulebooks()}
        self.venue = Choice("rules", tr("Bourse et règlement"), self._venues())
        self.path = text_field("path", tr("Fichier du livre"), str(_free_name()))
        self.login, self.name = text_field("login", tr("Identifiant")), text_field("name", tr("Nom"))
        self.password = NewPassword(tr("Mot de passe"))
        self.forms = [Form([self.venue, self.path]), Form([self.name, self.login, *self.password.fields])]
        self.heading, self.explanation = label(kind="huge"), label(kind="quiet", wrap=True)
        self.steps = QStackedWidget()
        other_file = button(
            tr("Autre règlement, depuis un fichier…"),
            lambda: choose_source(self, tr("Règlement"), self._add_rulebook, [".toml"]),
        )
        other_place = button(
            tr("Placer le livre ailleurs…"),
            lambda: choose_destination(self, _free_name().name, lambda to: self.path.set(str(to)), [".db"]),
        )
        elsewhere = row(*(button(text, action) for text, action in others.items()), STRETCH)
        self.steps.addWidget(
            holding(
                column(
                    self.forms[0],
                    row(other_file, other_place, STRETCH),
                    STRETCH,
                    label(tr("Ou bien :"), "quiet"),
                    elsewhere,
                )
            )
        )
        self.steps.addWidget(holding(column(self.forms[1], STRETCH)))
        for form in self.forms:
            form.setMaximumWidth(720)
        self.back = button(tr("Précédent"), lambda: self._show_step(self.steps.currentIndex() - 1))
        self.next = button("", self._advance, "primary")
        self.next.setDefault(True)
        self.setLayout(
            column(
                self.heading,
                self.explanation,
                self.steps,
                row(STRETCH, self.back, self.next),
                grow=self.steps,
                margin=20,
                spacing=12,
            )
        )
        self.resize(1300, 540)  # for the securities' table
        self._show_step(0)

    @property
    def rulebook(self) -> Rulebook:
        return self._rulebooks[self.venue.value()]

    def done(self, result: int) -> None:
        """Once the book exists, leaving the wizard by any door opens it."""
        self.worker.stop()
        if self.client:
            client, self.client = self.client, None
            client.stop()
            self.created.emit(client.desk)
        super().done(result)

    def _venues(self) -> dict[str, str]:
        return {name: f"{rules.venue.title} ({name})" for name, rules in self._rulebooks.items()}

    def _add_rulebook(self, path: Path) -> None:
        def add(rules: Rulebook) -> None:
            self._rulebooks[path.name] = rules
            self.venue.offer(self._venues())
            self.venue.set(path.name)

        self.worker.start(self, lambda: load_rulebook(str(path)), add, self._refused)

    def _show_step(self, step: int) -> None:
        headings = [
            (
                tr("Votre marché"),
                tr(
                    "Le livre garde le journal, les ordres et les transactions. Placez-le sur un disque de cette machine, jamais sur un partage réseau."
                ),
            ),
            (
                tr("Le premier officiel"),
                tr(
                    "Il conduit les séances et crée les autres comptes. Personne ne peut retrouver son mot de passe : créez ensuite un second officiel."
                ),
            ),
            (
                tr("Les membres"),
                tr("Le livre est créé. Ces listes restent modifiables dans la page « Listes »."),
            ),
            (tr("Les valeurs"), tr("Le cours de référence est le dernier cours coté.")),
            (
                tr("Les utilisateurs"),
                tr("Créez un compte pour chaque négociateur : il ne verra que les ordres de son membre."),
            ),
        ]
        self.steps.setCurrentIndex(step)
        self.heading.setText(f"{step + 1} / {STEPS}   {headings[step][0]}")
        self.explanation.setText(headings[step][1])
        self.back.setVisible(step not in (0, 2))
        self.next.setEnabled(True)
        self.next.setText({1: tr("Créer le livre"), STEPS - 1: tr("Terminer")}.get(step, tr("Suivant")))
        if step < len(self.forms):
            self.forms[step].fields[0].focus()
        elif page := self.steps.currentWidget():
            next(stop for stop in tab_stops(page) if isinstance(stop, QPushButton)).setFocus()
        self._refresh()

    def _advance(self) -> None:
        step = self.steps.currentIndex()
        if step == 1:
            self._create()
        elif step + 1 < STEPS:
            self._show_step(step + 1)
        else:
            self.accept()

    def _create(self) -> None:
        try:
            password = self.password.value()
        except Refusal as refusal:
            self._refused(refusal)
            return
        rules, path = (
            self.rulebook,
            Path(self.path.value() or _free_name()).expanduser(),
        )
        official = User(self.login.value().casefold(), self.name.value(), Role.OFFICIAL)

        def create() -> tuple[Desk, Standing]:
            found = Found(uuid4().hex, Purpose.REAL, rules.text, (official,), password)
            desk = LocalDesk(Exchange.create(path, found, official, rules))
            desk.sign_in(official.login, password)
            return desk, desk.ask(Overview())

        self.next.setEnabled(False)
        self.worker.start(self, create, self._created, self._refused)

    def _refused(self, refusal: Refusal) -> None:
        if refusal.code == "book_unwritable":
            refusal.field = "path"
        step = int(any(field.key == refusal.field for field in self.forms[1].fields))
        self._show_step(step)
        self.forms[step].show_refusal(refusal)

    def _created(self, made: tuple[Desk, Standing]) -> None:
        self.client = Client(made[0], self)
        self.client.changed.connect(self._refresh)
        self.client.said.connect(lambda text, _: self.explanation.setText(text))
        for kind in (MembersPage, SecuritiesPage, UsersPage):
            page = kind(self.client, made[1])
            if layout := page.layout():
                layout.setContentsMargins(0, 0, 0, 0)
            self.steps.addWidget(page)
        tab_through_bars(self)
        self._show_step(2)

    def _refresh(self) -> None:
        page = self.steps.currentWidget()
        if self.client is None or not isinstance(page, Page):
            return
        loader = page.loader()

        def load(desk: Desk) -> tuple[Standing, Any]:
            standing = desk.ask(Overview())
            return standing, loader(desk, standing)

        def show(loaded: tuple[Standing, Any]) -> None:
            page.set_standing(loaded[0])
            page.display(loaded[1])

        self.client.run(self, load, show)


def _free_name() -> Path:
    names = (user_folder() / "livres" / f"marche{f'-{n}' * (n > 1)}.db" for n in range(1, 10_000))
    return next(name for name in names if not name.exists())
