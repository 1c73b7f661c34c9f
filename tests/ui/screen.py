"""Drives a real window as a user would: by the words on its buttons, its fields and its keys."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtPdf import QPdfDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QComboBox,
    QDialog,
    QFileDialog,
    QLabel,
    QLineEdit,
    QMenu,
    QWidget,
)

from station.ui.widgets.table import Table
from station.ui.worker import Worker


def plain(text):
    return " ".join(text.replace("&", "").split())


def pdf_pages(path):
    document = QPdfDocument()
    document.load(str(path))
    pages = [plain(document.getAllText(page).text()) for page in range(document.pageCount())]
    document.close()
    return pages


class Screen:
    def __init__(self, qtbot, window, folder):
        self.qtbot, self.window, self.folder = qtbot, window, folder
        self.settle()

    def settle(self):
        def calm():
            QApplication.processEvents()
            return getattr(self.window, "settled", True) and not any(
                w.busy for w in self.window.findChildren(Worker)
            )

        self.qtbot.waitUntil(lambda: calm() and calm(), timeout=60_000)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    @property
    def top(self):
        """The dialog in front, or else the window."""
        dialogs = [dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible()]
        return dialogs[-1] if dialogs else self.window

    def visible(self, kind, name=""):
        return [
            widget
            for widget in self.top.findChildren(kind)
            if widget.isVisible() and name in ("", widget.objectName())
        ]

    @property
    def text(self):
        return " | ".join(plain(label.text()) for label in self.visible(QLabel))

    @property
    def status(self):
        return plain(self.window.status.text())

    def buttons(self):
        return {plain(button.text()): button for button in self.visible(QAbstractButton)}

    def button(self, start):
        buttons = self.buttons()
        found = buttons.get(start) or next(
            (button for text, button in buttons.items() if text.startswith(start)), None
        )
        assert found, f"no button {start!r} among {list(buttons)}; the screen says {self.text}"
        return found

    def press(self, *starts):
        for start in starts:
            button = self.button(start)
            assert button.isEnabled(), f"{start!r} is disabled; the screen says {self.text}"
            button.click()
            self.settle()

    def choose(self, start):
        """Trigger an entry of any of the window's menus."""
        actions = [
            a
            for menu in self.window.findChildren(QMenu)
            for a in menu.actions()
            if a.isVisible() and a.isEnabled()
        ]
        next(action for action in actions if plain(action.text()).startswith(start)).trigger()
        self.settle()

    def fill(self, **values):
        for name, value in values.items():
            (widget,) = self.visible(QWidget, name)
            assert widget.isEnabled(), name
            if isinstance(widget, QComboBox):
                items = [plain(widget.itemText(n)) for n in range(widget.count())]
                widget.setCurrentIndex(next(n for n, item in enumerate(items) if item.startswith(value)))
            elif isinstance(widget, QCheckBox):
                if widget.isChecked() != value:
                    widget.click()
            else:
                widget.setText(str(value))
        self.settle()

    def value(self, name):
        (widget,) = self.visible(QWidget, name)
        return plain(widget.currentText() if isinstance(widget, QComboBox) else widget.text())

    def keys(self, *strokes):
        """Type into whatever has the focus. A tab or a line feed in a text is that key."""
        self.top.activateWindow()
        self.qtbot.waitUntil(lambda: QApplication.activeWindow() is self.top)
        for stroke in strokes:
            for key in stroke if isinstance(stroke, str) else [stroke]:
                special = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(key, key)
                QTest.keyClick(QApplication.focusWidget() or self.top, special)
                if special is not key or not isinstance(key, str):
                    self.settle()

    def go_to(self, page):
        assert self.window.workspace.go_to(page), f"no page {page}"
        self.settle()

    def table(self, name):
        (table,) = self.visible(Table, name)
        return table

    def rows(self, name, *titles):
        table = self.table(name)
        columns = [
            next(column for column in table.model.columns if column.title == title) for title in titles
        ]
        return [tuple(plain(column.text(row)) for column in columns) for row in table.rows]

    def pick(self, name, title, text):
        self.table(name).view.selectRow(self.rows(name, title).index((text,)))
        self.settle()

    def give_file(self, name):
        """Answer the file dialog."""
        assert isinstance(self.top, QFileDialog), self.text
        path = self.folder / name
        self.top.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        self.top.accept()
        self.settle()
        return path

    def save_pdf(self):
        """Save what the preview shows, and give its text."""
        self.press("Enregistrer en PDF")
        return " ".join(pdf_pages(self.give_file(f"paper-{len(list(self.folder.glob('*.pdf')))}.pdf")))

    def sign_in(self, login, password=""):
        self.window.lock()
        self.settle()
        self.fill(login=login, password=password)
        self.press("Se connecter")

    def next_phase(self):
        self.press("Phase suivante…", "Phase suivante")
