"""Papers before they go out: to a printer or to a PDF file."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPdfWidgets import QPdfView
from PySide6.QtWidgets import QWidget

from station.exchange.desk import Desk
from station.exchange.overview import RecordPrinting
from station.files.text import write_whole
from station.market.refusal import Refusal
from station.printing.paper import Paper, Papers, marking_duplicates
from station.ui import printer
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.files import choose_destination
from station.ui.preferences import remember, remembered
from station.ui.widgets.basics import PRINT_KEYS, button, column, label, row, say
from station.ui.widgets.fields import Choice, plain_options
from station.wording import tr


class PaperPreview(Dialog):
    """It closes once the papers are out, so that another copy is marked as a duplicate."""

    _progressed = Signal(int)

    def __init__(self, parent: QWidget, client: Client, make: Papers):
        super().__init__(parent, tr("Aperçu avant impression"))
        self._client = client
        self.papers: Sequence[Paper] = ()
        self.pdf = b""
        self._closed = False
        self._document, self._source = QPdfDocument(self), QBuffer(self)
        self._view = QPdfView(self)
        self._view.setPageMode(QPdfView.PageMode.MultiPage)
        self._view.setZoomMode(QPdfView.ZoomMode.FitToWidth)
        # A bar that appears later would narrow the page, and its first image would be squeezed to fit.
        self._view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        palette = self._view.palette()
        palette.setColor(QPalette.ColorRole.Dark, QColor("#8b95a5"))
        self._view.setPalette(palette)
        self.status = label(tr("Mise en page…"), "quiet", wrap=True)
        self.printers = Choice("printer", tr("Imprimante"), {"": tr("Recherche des imprimantes…")})
        self.printers.widget.setMinimumWidth(210)
        self.print_button = button(tr("Imprimer"), self._print, "primary", PRINT_KEYS)
        self.save_button = button(tr("Enregistrer en PDF…"), self._choose_file, keys="Ctrl+S")
        bar = row(
            self.status,
            self.printers.widget,
            self.print_button,
            self.save_button,
            button(tr("Fermer"), self.reject),
            grow=self.status,
        )
        self.setLayout(column(self._view, bar, grow=self._view, margin=10))
        self._progressed.connect(self._show_progress)
        self._set_ready(False)
        self.take_most_of_screen()
        self.open()
        client.run(self, lambda desk: self._lay_out(desk, make), self._show, self._failed, slow=True)
        client.start(self, printer.printer_names, self._list_printers, self._failed, slow=True)

    def done(self, result: int) -> None:
        self._closed = True
        super().done(result)

    def save_to(self, path: Path) -> None:
        self._send(lambda: write_whole(path, self.pdf), tr("Enregistré dans {path}.", path=path))

    def _lay_out(self, desk: Desk, make: Papers) -> tuple[Sequence[Paper], bytes]:
        from station.printing.layout import render  # reportlab is slow to load, and this is off the Qt thread

        def progress(pages: int) -> None:
            if self._closed:
                raise Refusal("cancelled", "Abandonné.")
            self._progressed.emit(pages)

        papers = marking_duplicates(desk, make(desk))
        if not papers:
            raise Refusal("nothing_to_print", "Il n’y a rien à imprimer.")
        return papers, render(papers, progress)

    def _show_progress(self, pages: int) -> None:
        if not self.pdf:
            self.status.setText(tr("Mise en page… {pages} page(s)", pages=pages))

    def _show(self, made: tuple[Sequence[Paper], bytes]) -> None:
        self.papers, self.pdf = made
        self._source.setData(QByteArray(self.pdf))
        self._source.open(QBuffer.OpenModeFlag.ReadOnly)
        self._document.load(self._source)
        self._view.setDocument(self._document)
        self._view.pageNavigator().jump(0, QPointF())
        pages = self._document.pageCount()
        say(
            self.status,
            tr("{papers} document(s), {pages} page(s)", papers=len(self.papers), pages=pages),
            "quiet",
        )
        self._set_ready(True)

    def _list_printers(self, names: list[str]) -> None:
        self.printers.offer(plain_options(names) or {"": tr("Aucune imprimante")})
        self.printers.set(remembered("printer"))
        self._set_ready(self.save_button.isEnabled())

    def _set_ready(self, ready: bool) -> None:
        self.save_button.setEnabled(ready)
        self.print_button.setEnabled(ready and bool(self.printers.value()))
        if ready:
            main = self.print_button if self.print_button.isEnabled() else self.save_button
            main.setDefault(True)
            self._view.setFocus()

    def _choose_file(self) -> None:
        first = self.papers[0]
        name = (
            first.file_name
            if len(self.papers) == 1
            else f"{first.name.split('-')[0]}-{len(self.papers)}-documents.pdf"
        )
        choose_destination(self, name, self.save_to, [".pdf"])

    def _print(self) -> None:
        name = self.printers.value()
        remember("printer", name)
        self._send(
            lambda: printer.send_to_printer(self.pdf, name, self.papers[0].name),
            tr("Envoyé à l’imprimante {name}.", name=name),
        )

    def _send(self, output: Callable[[], None], success: str) -> None:
        keys = tuple(paper.key for paper in self.papers if paper.key)

        def job(desk: Desk) -> None:
            output()
            if keys:
                desk.submit(RecordPrinting(keys))

        def sent(_: None) -> None:
            self._client.said.emit(success, "good")
            self.accept()
            # When the file dialog has only just closed too, some desktops give the keyboard to no window.
            if parent := self.parentWidget():
                parent.activateWindow()

        self._set_ready(False)
        say(self.status, tr("Envoi en cours…"), "quiet")
        self._client.run(self, job, sent, self._failed, slow=True)

    def _failed(self, refusal: Refusal) -> None:
        say(self.status, refusal.shown(), "error")
        self._set_ready(bool(self.pdf))
