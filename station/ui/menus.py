"""The menu bar, and the other ways to start that the wizard offers."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from station import __version__
from station.exchange.desk import LocalDesk
from station.files.rulebooks import built_in_names, load_rulebook
from station.ui.book_menu import BookMenu
from station.ui.dialogs.form import inform
from station.ui.dialogs.help import show_guide
from station.ui.main_window import MainWindow
from station.ui.preferences import remember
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
        tr("Se connecter à un site central…"): application.connect_to,
        tr("Démarrer depuis un kit…"): lambda: application.choose_kit(application.new_book()),
    }


def add_menus(application: "Application", window: MainWindow) -> None:
    bar = window.menuBar()
    file = bar.addMenu(tr("&Fichier"))
    file.addAction(tr("Ouvrir un livre…"), "Ctrl+O", lambda: application.choose_book(window))
    file.addAction(tr("Nouveau marché…"), application.new_book)
    file.addAction(tr("Démarrer depuis un kit…"), lambda: application.choose_kit(window))
    file.addAction(tr("Se connecter à un site central…"), application.connect_to)
    demos = file.addMenu(tr("Démonstration"))
    for name in built_in_names():
        demos.addAction(name, partial(lambda name: application.open_demo(load_rulebook(name)), name))
    file.addSeparator()
    file.addAction(tr("Fermer"), "Ctrl+Q", window.close)
    if isinstance(window.client.desk, LocalDesk):
        bar.addMenu(BookMenu(window, window.client.desk, application.restore))
    languages = bar.addMenu("Langue / Language")
    for code, name in (("fr", "Français"), ("en", "English")):
        languages.addAction(name, partial(_choose_language, window, code))
    help_menu = bar.addMenu(tr("&Aide"))
    help_menu.addAction(tr("Guide de l’utilisateur"), "F12", lambda: show_guide(window, window.user))
    help_menu.addAction(
        tr("À propos"), lambda: inform(window, f"Parquet Station {__version__}", _about(window))
    )


def _choose_language(window: MainWindow, code: str) -> None:
    remember("language", code)
    inform(
        window,
        "Langue / Language",
        "La langue changera au prochain démarrage.\nThe language will change at the next start.",
    )


def _about(window: MainWindow) -> str:
    desk = window.client.desk
    place = tr("Livre : {path}", path=desk.exchange.book.path) if isinstance(desk, LocalDesk) else ""
    return tr("La station de négociation des bourses d’Afrique francophone.") + f"\n{place}"
