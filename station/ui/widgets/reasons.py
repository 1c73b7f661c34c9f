"""Numbered reasons, each with its article."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTextBrowser

from station.market.explanation import Reason
from station.ui import theme


class Reasons(QTextBrowser):
    def __init__(self, reasons: Sequence[Reason] = ()):
        super().__init__()
        self.setTabChangesFocus(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._shown = ""
        self.show_reasons(reasons)

    def show_reasons(self, reasons: Sequence[Reason], warning: str = "") -> None:
        rows = "".join(
            f'<tr><td width="24" style="color:{theme.QUIET}">{number}.</td>'
            f"<td><b>{escape(reason.title)}.</b> {escape(reason.text)}</td>"
            f'<td align="right" style="color:{theme.BUY}; white-space:nowrap">{escape(f"art. {reason.article}") * bool(reason.article)}</td></tr>'
            for number, reason in enumerate(reasons, 1)
        )
        html = f'<table cellpadding="3" width="100%">{rows}</table>'
        if warning:
            html = f'<p style="color:{theme.AMBER}; margin:3px"><b>{escape(warning)}</b></p>{html}'
        if html != self._shown:
            self._shown = html
            self.setHtml(html)
