"""The demo's outage drill: a spare central station and one book per branch, each in a window of its own."""

from pathlib import Path
from typing import TYPE_CHECKING

from station.demo.market import Demo
from station.exchange.box.board import BoxBoard
from station.exchange.box.kit import OutageKit
from station.exchange.box.outpost import open_outpost
from station.exchange.desk import LocalDesk
from station.market.refusal import Refusal
from station.ui.main_window import MainWindow
from station.ui.preferences import remember
from station.wording import tr

if TYPE_CHECKING:
    from station.ui.application import Application


def start_drill(application: "Application", window: MainWindow, demo: Demo) -> None:
    assert demo.exchange.book.path
    folder: Path = demo.exchange.book.path.parent
    stick = folder / "cle-usb"
    if any(other.property("drill") == str(folder) for other in application.windows):
        window.client.report(Refusal("drill_running", "L’exercice est déjà ouvert dans d’autres fenêtres."))
        return

    def prepare() -> list[LocalDesk]:
        official = demo.cast.official
        desks = []
        for branch in (*official.ask(BoxBoard(demo.cast.standing().day)).branches, ""):
            desk = LocalDesk(open_outpost(official.ask(OutageKit(branch)), folder, demo.cast.clock))
            desk.sign_in(desk.welcome().open_accounts[0].login if branch else "officiel")
            desks.append(desk)
        stick.mkdir(exist_ok=True)
        return desks

    def show(desks: list[LocalDesk]) -> None:
        remember("folder", str(stick))
        for desk in desks:
            outpost = application.show_desk(desk)
            outpost.setProperty("drill", str(folder))
            outpost.wanted_page = "box-notice"
            outpost.add_note(
                tr(
                    "Exercice : une fenêtre par antenne et une pour le poste de secours. Suivez l’aide-mémoire (Boîte › Préparation) dès l’étape 4, sans attendre les heures. Le dossier proposé tient lieu de clé USB, et la démonstration, en rôle Officiel, de poste principal."
                )
            )
            outpost.resume()
            window.closed.connect(outpost.close)

    window.client.start(window, prepare, show, window.client.report, slow=True)
