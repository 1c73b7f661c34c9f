"""The sign-in screen, which is also the lock screen."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from station.exchange.desk import Welcome
from station.exchange.records import Purpose
from station.market.refusal import Refusal
from station.ui.dialogs.form import Form
from station.ui.widgets.basics import STRETCH, button, column, holding, label, row
from station.ui.widgets.fields import Choice, password_field, text_field
from station.wording import tr


class SignInScreen(QWidget):
    attempted = Signal(str, str)

    def __init__(self) -> None:
        super().__init__()
        self.venue, self.subtitle = label(kind="huge"), label(kind="quiet", wrap=True)
        self.notice = label(kind="warning", wrap=True)
        self.login, self.password = (
            text_field("login", tr("Identifiant")),
            password_field("password", tr("Mot de passe")),
        )
        self.accounts = Choice("account", tr("Sans mot de passe"), {"": ""})
        self.accounts.on_edit(lambda: self.login.set(self.accounts.value()))
        self.form = Form([self.accounts, self.login, self.password])
        self.form.reveal(False, self.accounts)
        self.enter = button(tr("Se connecter"), self._attempt, "primary")
        self.login.widget.returnPressed.connect(self.password.focus)
        self.password.widget.returnPressed.connect(self.enter.click)
        card = holding(
            column(self.venue, self.subtitle, self.notice, self.form, self.enter, margin=28, spacing=12),
            "card",
        )
        card.setFixedWidth(440)
        self.setLayout(column(STRETCH, row(STRETCH, card, STRETCH), STRETCH))

    def greet(self, welcome: Welcome) -> None:
        self.venue.setText(welcome.venue)
        self.subtitle.setText(
            welcome.title + f" — {tr(welcome.purpose.label)}" * (welcome.purpose is not Purpose.REAL)
        )
        self.accounts.offer({"": "—"} | {user.login: user.name for user in welcome.open_accounts})
        self.form.reveal(bool(welcome.open_accounts), self.accounts)

    def present(self, login: str = "", notice: str = "") -> None:
        self.login.set(login)
        self.password.set("")
        self.notice.setText(notice)
        self.notice.setVisible(bool(notice))
        self.form.show_refusal(None)
        self.enter.setEnabled(True)
        (self.password if login else self.login).focus()

    def refuse(self, refusal: Refusal) -> None:
        self.enter.setEnabled(True)
        self.form.show_refusal(refusal)

    def _attempt(self) -> None:
        self.enter.setEnabled(False)
        self.attempted.emit(self.login.value(), self.password.value())
