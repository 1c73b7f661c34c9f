"""The user guides, in the window."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QTabWidget, QTextBrowser, QWidget

from station.exchange.records import Role, User
from station.paths import GUIDES
from station.ui.dialogs.form import Dialog
from station.ui.widgets.basics import STRETCH, button, column, row
from station.wording import tr

_FILES = {Role.NEGOTIATOR: "negociateur.md", Role.OFFICIAL: "officiel.md", Role.BRANCH: "antenne.md"}


class _Guide(QTextBrowser):
    def __init__(self, name: str):
        super().__init__()
        self.setOpenLinks(False)
        self.document().setDocumentMargin(18)
        self.setMarkdown((GUIDES / name).read_text(encoding="utf-8"))

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Screenshots are scaled to fit the page."""
        if kind != QTextDocument.ResourceType.ImageResource:
            return None
        image = QImage(str(GUIDES / QUrl(name).path()))
        return image.scaledToWidth(min(image.width(), 900), Qt.TransformationMode.SmoothTransformation)


def show_guide(parent: QWidget, user: User | None) -> None:
    dialog = Dialog(parent, tr("Guide de l’utilisateur"))
    tabs = QTabWidget()
    for role, name in _FILES.items():
        tabs.addTab(_Guide(name), tr(role.label))
    tabs.addTab(_Guide("boite.md"), tr("Cotation par boîte"))
    role = user.role if user else Role.NEGOTIATOR
    tabs.setCurrentIndex(list(_FILES).index(role if role in _FILES else Role.OFFICIAL))
    dialog.setLayout(column(tabs, row(STRETCH, button(tr("Fermer"), dialog.accept)), margin=10))
    dialog.take_most_of_screen(1000)
    dialog.open()
