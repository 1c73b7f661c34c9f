"""The Livre menu, on the station that holds the book: audit, backup, restoration, and serving other stations."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QMenu

from station.exchange.audit import Audit, audit_book
from station.exchange.backups import save_copy
from station.exchange.desk import LocalDesk
from station.exchange.records import Role, Site
from station.exchange.requests import OVERSEERS
from station.link.protocol import DEFAULT_PORT
from station.ui.dialogs.files import choose_destination, choose_source
from station.ui.dialogs.form import FormDialog, inform
from station.ui.main_window import MainWindow
from station.ui.widgets import fields
from station.wording import tr

if TYPE_CHECKING:
    from station.link.server import CentralSite


class BookMenu(QMenu):
    def __init__(self, window: MainWindow, desk: LocalDesk, restore: Callable[[Path, Path], object]):
        super().__init__(tr("&Livre"), window)
        assert desk.exchange.book.path
        self._window, self._desk, self._path, self._restore = window, desk, desk.exchange.book.path, restore
        self.site: CentralSite | None = None
        self.addAction(tr("Contrôler le livre"), self._verify)
        self._for_officials = [
            self.addAction(
                tr("Sauvegarder…"),
                lambda: choose_destination(window, f"copie-{self._path.name}", self._back_up, [".db"]),
            ),
            self.addAction(
                tr("Restaurer une sauvegarde…"),
                lambda: choose_source(window, tr("Sauvegarde"), self._ask_to_restore, [".db"]),
            ),
        ]
        self._serving = self.addAction(tr("Ouvrir aux autres stations…"), self._ask_to_serve)
        window.displayed.connect(self._follow_user)
        window.closing.connect(lambda: self.site.stop() if self.site else None)
        self._follow_user()

    def _follow_user(self) -> None:
        user, standing = self._window.user, self._window.standing
        official = user is not None and user.role is Role.OFFICIAL
        self.menuAction().setVisible(user is not None and user.role in OVERSEERS)
        for action in self._for_officials:
            action.setVisible(official)
        self._serving.setVisible(official and standing is not None and standing.site is Site.MAIN)

    def _verify(self) -> None:
        def show(audit: Audit) -> None:
            self._window.status.clear()
            inform(
                self._window,
                tr("Contrôle du livre"),
                audit.fault or audit.summary(),
                "error" if audit.fault else "good",
            )

        self._window.client.said.emit(tr("Contrôle du livre en cours…"), "quiet")
        self._window.client.start(
            self, lambda: audit_book(self._path), show, self._window.client.report, slow=True
        )

    def _back_up(self, copy: Path) -> None:
        client = self._window.client
        client.start(
            self,
            lambda: save_copy(self._path, copy),
            lambda _: client.said.emit(tr("Enregistré dans {path}.", path=copy), "good"),
            client.report,
            slow=True,
        )

    def _ask_to_restore(self, backup: Path) -> None:
        def refuse(text: str) -> None:
            inform(self._window, tr("Restauration impossible"), text, "error")

        def restore() -> None:
            # Checked first, since restoring closes the window and cuts off its stations.
            self._window.client.start(
                self,
                lambda: audit_book(backup).fault,
                lambda fault: refuse(fault) if fault else self._restore_later(backup),
                lambda refusal: refuse(refusal.shown()),
                slow=True,
            )

        text = tr(
            "Le livre revient à l’état de {name} : ce qui a été saisi depuis sera à ressaisir. Le livre actuel est gardé à côté.",
            name=backup.name,
        )
        FormDialog(
            self._window,
            self._window.client,
            tr("Restaurer cette sauvegarde ?"),
            [],
            restore,
            tr("Restaurer"),
            text,
        )

    def _restore_later(self, backup: Path) -> None:
        """Not from within the worker that closing the window stops."""
        QTimer.singleShot(0, partial(self._restore, self._path, backup))

    def _ask_to_serve(self) -> None:
        if self.site:
            self._show_site()
            return
        hosts = {"127.0.0.1": tr("Cette machine seulement"), "0.0.0.0": tr("Tout le réseau")}
        host, port = (
            fields.Choice("address", tr("Ouvert à"), hosts),
            fields.count_field("port", tr("Port"), DEFAULT_PORT),
        )
        clock = fields.Tick("clock", tr("Enchaîner les phases à l’heure"))

        def serve() -> None:
            from station.link.server import CentralSite

            site = CentralSite(self._desk.exchange, f"{host.value()}:{port.value()}", clock.value())
            site.start()
            self.site = site
            self._serving.setText(tr("Adresse et empreinte du site central"))
            self._show_site()

        text = tr("Ce poste devient le site central tant que cette fenêtre reste ouverte.")
        FormDialog(
            self._window,
            self._window.client,
            tr("Ouvrir aux autres stations"),
            [host, port, clock],
            serve,
            tr("Ouvrir"),
            text,
        )

    def _show_site(self) -> None:
        if site := self.site:
            address = site.address if site.host != "0.0.0.0" else f"{self._desk.station}:{site.port}"
            inform(
                self._window,
                tr("Site central"),
                tr(
                    "Adresse : {address}\nEmpreinte à communiquer aux stations :\n{fingerprint}",
                    address=address,
                    fingerprint=site.fingerprint,
                ),
                "strong",
            )
