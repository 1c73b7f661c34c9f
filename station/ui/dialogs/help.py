"""The user guides, in the window."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QTabWidget, QTextBrowser, QWidget

from station.exchange.records import Role, User
from station.paths import GUIDES
from station.ui.dialogs.base import Dialog
from station.ui.widgets.basics import STRETCH, button, column, row
from station.wording import tr

_FILES = {Role.NEGOTIATOR: "negociateur.md", Role.OFFICIAL: "officiel.md", Role.BRANCH: "antenne.md"}
_BOX_FILE = "boite.md"
_WIDEST_PICTURE = 900
_MARGINS = 100  # between the page and the edges of a small screen


class _Guide(QTextBrowser):
    def __init__(self, name: str):
        super().__init__()
        self.setOpenLinks(False)
        self.document().setDocumentMargin(18)
        self.setMarkdown((GUIDES / name).read_text(encoding="utf-8"))
        self._space_out()

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Screenshots are scaled to fit the page."""
        if kind != QTextDocument.ResourceType.ImageResource:
            return None
        image, density = QImage(str(GUIDES / QUrl(name).path())), self.devicePixelRatioF()
        room = self.screen().availableGeometry().width() - _MARGINS
        width = round(min(image.width(), _WIDEST_PICTURE, room) * density)
        image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(density)
        return image

    def _space_out(self) -> None:
        """Qt sets Markdown tight, and style sheets do not reach it."""
        block = self.document().begin()
        while block.isValid():
            cursor, shape = QTextCursor(block), block.blockFormat()
            if cursor.currentTable() is None:
                shape.setTopMargin(20 if shape.headingLevel() > 1 else 2 if block.textList() else 8)
                shape.setBottomMargin(3 if block.textList() else 8)
                cursor.setBlockFormat(shape)
            block = block.next()
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                grid = table.format()
                grid.setCellPadding(5)
                grid.setBorder(0)
                table.setFormat(grid)


def show_guide(parent: QWidget, user: User | None) -> None:
    dialog = Dialog(parent, tr("Guide de l’utilisateur"))
    titles = {name: tr(role.label) for role, name in _FILES.items()} | {_BOX_FILE: tr("Cotation par boîte")}
    guides = {name: _Guide(name) for name in titles}
    tabs = QTabWidget()
    for name, guide in guides.items():
        tabs.addTab(guide, titles[name])
        guide.anchorClicked.connect(lambda link: tabs.setCurrentWidget(guides[link.path()]))
    own = guides[_FILES.get(user.role if user else Role.NEGOTIATOR, _FILES[Role.OFFICIAL])]
    tabs.setCurrentWidget(own)
    dialog.setLayout(column(tabs, row(STRETCH, button(tr("Fermer"), dialog.accept)), margin=10))
    dialog.take_most_of_screen(1000)
    dialog.open()
    own.setFocus()
