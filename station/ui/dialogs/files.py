"""Choosing a file. No dialog here blocks: each calls back."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from station.exchange.desk import Desk
from station.exchange.requests import Command
from station.files.text import read_text, write_whole
from station.ui.client import Client
from station.ui.dialogs.form import inform
from station.ui.preferences import remember, remembered
from station.wording import tr


def choose_destination(
    parent: QWidget, name: str, chosen: Callable[[Path], object], suffixes: Sequence[str]
) -> None:
    dialog = _dialog(parent, tr("Enregistrer"), chosen)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters([f"{suffix[1:].upper()} (*{suffix})" for suffix in suffixes])
    dialog.setDefaultSuffix(suffixes[0])
    dialog.filterSelected.connect(lambda picked: dialog.setDefaultSuffix(picked.split()[0].lower()))
    dialog.selectFile(name)
    dialog.open()


def choose_source(
    parent: QWidget, title: str, chosen: Callable[[Path], object], suffixes: Sequence[str]
) -> None:
    dialog = _dialog(parent, title, chosen)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilters(
        [f"{title} ({' '.join('*' + suffix for suffix in suffixes)})", tr("Tous les fichiers (*)")]
    )
    dialog.open()


def _dialog(parent: QWidget, title: str, chosen: Callable[[Path], object]) -> QFileDialog:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    start = next(
        (folder for folder in (remembered("folder"), documents) if folder and Path(folder).is_dir()),
        str(Path.home()),
    )
    dialog = QFileDialog(parent, title, start)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def picked(name: str) -> None:
        remember("folder", str(Path(name).parent))
        chosen(Path(name))

    dialog.fileSelected.connect(picked)
    return dialog


def save_text(parent: QWidget, client: Client, name: str, text: Callable[[Desk], str]) -> None:
    def write(path: Path) -> None:
        saved = tr("Enregistré dans {path}.", path=path)
        client.run(
            parent,
            lambda desk: write_whole(path, text(desk).encode()),
            lambda _: client.said.emit(saved, "good"),
        )

    choose_destination(parent, name, write, [Path(name).suffix])


def submit_text(
    parent: QWidget, client: Client, title: str, suffix: str, command: Callable[[str], Command]
) -> None:
    """Send a file's text in a command. A refusal gets a dialog of its own, since the whole file is turned down."""

    def send(path: Path) -> None:
        client.run(
            parent,
            lambda desk: desk.submit(command(read_text(path))),
            client.announce,
            lambda refusal: inform(parent, tr("Fichier refusé"), refusal.shown(), "error"),
        )

    choose_source(parent, title, send, [suffix])
