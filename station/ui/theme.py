"""The window's colours and typeface. Buyers are blue and sellers red, everywhere."""

from string import Template

from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from station.market.terms import Side
from station.paths import RESOURCES, text_font_file

BUY, SELL, GOOD, AMBER = "#1759b8", "#b3261e", "#1b6e3c", "#8f5400"
INK, QUIET, LINE, GROUND, NAVY = "#17202e", "#566377", "#d3d9e3", "#f4f6fa", "#14263f"
FACE, PIXELS = "Source Sans Pro", 14
SIDE = {Side.BUY: BUY, Side.SELL: SELL}


def apply_theme(application: QApplication) -> None:
    for weight in ("Regular", "Semibold", "Bold"):
        QFontDatabase.addApplicationFont(str(text_font_file(weight)))
    font = QFont(FACE)
    font.setPixelSize(PIXELS)
    application.setStyle("Fusion")
    application.setFont(font)
    # A light palette whatever the desktop's, since the colours carry meaning.
    palette = QPalette(QColor(GROUND), QColor(GROUND))
    for role in (QPalette.ColorRole.WindowText, QPalette.ColorRole.Text, QPalette.ColorRole.ButtonText):
        palette.setColor(role, QColor(INK))
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#8a94a3"))
    palette.setColor(QPalette.ColorRole.Highlight, QColor(BUY))
    palette.setColor(QPalette.ColorRole.PlaceholderText, QColor("#778294"))
    application.setPalette(palette)
    names = {"buy": BUY, "sell": SELL, "good": GOOD, "amber": AMBER, "ink": INK, "quiet": QUIET, "line": LINE}
    names |= {"ground": GROUND, "navy": NAVY, "arrow": f'"{(RESOURCES / "icons" / "arrow.svg").as_posix()}"'}
    application.setStyleSheet(
        Template((RESOURCES / "theme.qss").read_text(encoding="utf-8")).safe_substitute(
            names, face=FACE, size=PIXELS
        )
    )
    application.setWindowIcon(QIcon(str(RESOURCES / "icons" / "station.svg")))
