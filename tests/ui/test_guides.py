"""The guides, as the Help menu shows them."""

import re

from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QTextBrowser

from station.paths import GUIDES
from tests.ui.keyboard import Key


def test_every_link_and_picture_exists_and_no_picture_is_unused():
    texts = [guide.read_text(encoding="utf-8") for guide in GUIDES.glob("*.md")]
    targets = {GUIDES / target for text in texts for target in re.findall(r"\]\((.+?)\)", text)}
    assert [target for target in targets if not target.is_file()] == []
    assert {target for target in targets if target.suffix == ".png"} == set((GUIDES / "images").iterdir())


def test_help_opens_on_the_guide_of_the_role_and_follows_its_links(floor, sit_at):
    screen = sit_at(floor, "antenne-1")
    screen.keys(Key.Key_F12)
    (guide,) = screen.visible(QTextBrowser)
    assert guide.toPlainText().startswith("Guide de l’agent d’antenne")
    guide.anchorClicked.emit(QUrl("boite.md"))
    assert screen.visible(QTextBrowser)[0].toPlainText().startswith("Cotation par boîte")
