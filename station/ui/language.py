"""French is the source language; English comes from Qt's translation file."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PySide6.QtWidgets import QApplication

from station.paths import RESOURCES
from station.ui.preferences import remembered
from station.wording import install_translator, tr

CONTEXT = "station"


def apply_language(qt: QApplication) -> None:
    for old in qt.findChildren(QTranslator):
        qt.removeTranslator(old)
    translator = QTranslator(qt)
    if remembered("language") == "en":
        translator.load(str(RESOURCES / "translations" / "en.qm"))
        install_translator(lambda french: QCoreApplication.translate(CONTEXT, french))
    else:
        # Qt's own dialogs and menus need its French file.
        translator.load("qtbase_fr", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        QLocale.setDefault(QLocale(QLocale.Language.French))
        install_translator(str)
    qt.installTranslator(translator)


def titled(title: str, detail: str) -> str:
    """Both if there are both. French puts a space before the colon, and English does not."""
    return tr("{title} : {detail}", title=title, detail=detail) if title and detail else title or detail


def quoted(text: str) -> str:
    return tr("« {text} »", text=text)
