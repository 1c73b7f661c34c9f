"""Sending a PDF to a printer. Everything here may be slow, and runs off the Qt thread."""

from PySide6.QtCore import QBuffer, QByteArray, QRectF, QSize
from PySide6.QtGui import QPageLayout, QPageSize, QPainter, QTransform
from PySide6.QtPdf import QPdfDocument
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo

from station.market.refusal import Refusal

DOTS_PER_INCH = 300


def printer_names() -> list[str]:
    """The default printer first."""
    default = QPrinterInfo.defaultPrinterName()
    return sorted(QPrinterInfo.availablePrinterNames(), key=lambda name: name != default)


def send_to_printer(pdf: bytes, name: str, title: str) -> None:
    found = QPrinterInfo.printerInfo(name)
    if found.isNull() or found.state() is QPrinter.PrinterState.Error:
        raise _failed(name)
    printer = QPrinter(found, QPrinter.PrinterMode.HighResolution)
    printer.setDocName(title)
    paint_pages(pdf, printer)


def paint_pages(pdf: bytes, printer: QPrinter) -> None:
    """Every sheet is fed upright and a landscape page is turned, since drivers mishandle a change in mid-job."""
    source = QBuffer()
    source.setData(QByteArray(pdf))
    source.open(QBuffer.OpenModeFlag.ReadOnly)
    document = QPdfDocument()
    document.load(source)
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    printer.setPageOrientation(QPageLayout.Orientation.Portrait)
    printer.setFullPage(True)
    painter = QPainter()
    if not document.pageCount() or not painter.begin(printer):
        raise _failed(printer.printerName())
    try:
        for page in range(document.pageCount()):
            if page and not printer.newPage():
                raise _failed(printer.printerName())
            size = document.pagePointSize(page) * DOTS_PER_INCH / 72
            image = document.render(page, QSize(round(size.width()), round(size.height())))
            if image.width() > image.height():
                image = image.transformed(QTransform().rotate(-90))
            painter.drawImage(QRectF(printer.paperRect(QPrinter.Unit.DevicePixel)), image)
    finally:
        sent = painter.end()
        document.close()
    if not sent or printer.printerState() is QPrinter.PrinterState.Error:
        raise _failed(printer.printerName())


def _failed(name: str) -> Refusal:
    return Refusal(
        "printer_failed",
        "L’imprimante « {name} » ne répond pas. Vérifiez-la, choisissez-en une autre, ou enregistrez le PDF.",
        name=name,
    )
