"""The ways into an import: a file, the clipboard, or a drop."""

from pathlib import Path

from PySide6.QtWidgets import QApplication, QPushButton, QWidget

from station.files.workbook import SUFFIXES
from station.importing.kind import Kind
from station.importing.kinds import write_template
from station.ui.client import Client
from station.ui.dialogs.files import choose_destination, choose_source
from station.ui.importing.dialog import ImportDialog
from station.ui.widgets.basics import menu_button
from station.ui.widgets.drops import accept_drops
from station.wording import tr


def import_button(page: QWidget, client: Client, kind: Kind) -> QPushButton:
    """It also makes `page` take what is dropped on it."""

    def start(source: Path | str) -> None:
        ImportDialog(page, client, kind, source)

    def save_template(path: Path) -> None:
        saved = tr("Enregistré dans {path}.", path=path)
        client.start(
            page,
            lambda: write_template(kind.columns, path),
            lambda _: client.said.emit(saved, "good"),
            client.report,
            slow=True,
        )

    accept_drops(page, start)
    return menu_button(
        tr("Importer"),
        {
            tr("Depuis un fichier…"): lambda: choose_source(page, tr("Tableau"), start, SUFFIXES),
            tr("Coller depuis un tableur"): lambda: start(QApplication.clipboard().text()),
            tr("Enregistrer un modèle vierge…"): lambda: choose_destination(
                page, f"modele-{kind.name}.xlsx", save_template, (".xlsx", ".csv")
            ),
        },
    )
