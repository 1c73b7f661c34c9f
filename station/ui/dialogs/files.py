"""Choosing a file. No dialog here blocks: each calls back."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QFileDialog, QWidget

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
