"""The menu bar, and the other ways to start that the wizard offers."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from station import __version__
from station.exchange.audit import Audit, audit_book
from station.exchange.desk import LocalDesk
from station.exchange.requests import OVERSEERS
from station.files.rulebooks import built_in_names, load_rulebook
from station.ui.dialogs.form import inform
from station.ui.dialogs.help import show_guide
from station.ui.main_window import MainWindow
from station.wording import tr

if TYPE_CHECKING:
    from station.ui.application import Application


def other_ways_to_start(application: "Application") -> dict[str, Callable[[], object]]:
    def demo() -> None:
        if application.wizard:
            application.open_demo(application.wizard.rulebook)

    return {
        tr("Essayer la démonstration"): demo,
        tr("Ouvrir un livre existant…"): lambda: application.choose_book(application.new_book()),
        tr("Démarrer depuis un kit…"): lambda: application.choose_kit(application.new_book()),
    }


def add_menus(application: "Application", window: MainWindow) -> None:
    bar = window.menuBar()
    file = bar.addMenu(tr("&Fichier"))
    file.addAction(tr("Ouvrir un livre…"), "Ctrl+O", lambda: application.choose_book(window))
    file.addAction(tr("Nouveau marché…"), application.new_book)
    file.addAction(tr("Démarrer depuis un kit…"), lambda: application.choose_kit(window))
    demos = file.addMenu(tr("Démonstration"))
    for name in built_in_names():
        demos.addAction(name, partial(lambda name: application.open_demo(load_rulebook(name)), name))
    file.addSeparator()
    file.addAction(tr("Fermer"), "Ctrl+Q", window.close)
    if isinstance(window.client.desk, LocalDesk):
        _add_book_menu(bar.addMenu(tr("&Livre")), window, window.client.desk)
    help_menu = bar.addMenu(tr("&Aide"))
    help_menu.addAction(tr("Guide de l’utilisateur"), "F12", lambda: show_guide(window, window.user))
    help_menu.addAction(
        tr("À propos"), lambda: inform(window, f"Parquet Station {__version__}", _about(window))
    )


def _add_book_menu(menu: QMenu, window: MainWindow, desk: LocalDesk) -> None:
    path = desk.exchange.book.path
    assert path

    def show(audit: Audit) -> None:
        window.status.clear()
        inform(
            window,
            tr("Contrôle du livre"),
            audit.fault or audit.summary(),
            "error" if audit.fault else "good",
        )

    def verify() -> None:
        window.client.said.emit(tr("Contrôle du livre en cours…"), "quiet")
        window.client.run(window, lambda _: audit_book(path), show, slow=True)

    def follow_user() -> None:
        menu.menuAction().setVisible(window.user is not None and window.user.role in OVERSEERS)

    menu.addAction(tr("Contrôler le livre"), verify)
    window.displayed.connect(follow_user)
    follow_user()


def _about(window: MainWindow) -> str:
    desk = window.client.desk
    place = tr("Livre : {path}", path=desk.exchange.book.path) if isinstance(desk, LocalDesk) else ""
    return tr("La station de négociation des bourses d’Afrique francophone.") + f"\n{place}"
