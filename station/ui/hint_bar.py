"""The demo's bar: what to do next, and one click to change role."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QPushButton, QSizePolicy

from station.demo.guide import Hint
from station.exchange.records import Role, User
from station.ui.widgets.basics import button, label, row, shortcut
from station.wording import tr

NARROW = 1200


class HintBar(QFrame):
    role_wanted = Signal(str)  # a login
    show_wanted = Signal()
    shortcut_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("hint")
        self.hint: Hint | None = None
        self.text = label(wrap=True)
        self.text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.show_me = button(tr("Montrer") + "  F7", self.show_wanted.emit, keys="F7")
        self.shortcut = button("", self.shortcut_wanted.emit, "primary", "F8")
        self.drill = button(tr("Exercice de panne"), lambda: None)
        self.roles: dict[str, QPushButton] = {}
        self._roles = row(spacing=3)
        caption = label("  " + tr("Rôle (F6) :"), "quiet")
        caption.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        controls = row(
            self.show_me,
            self.shortcut,
            caption,
            self._roles,
            self.drill,
            grow=caption,
        )
        self._parts = row(self.text, controls, grow=self.text, spacing=4)
        self._parts.setContentsMargins(12, 3, 12, 3)
        self.setLayout(self._parts)
        self._asked = ""  # the login that F6 last asked for, until it shows
        shortcut(self, "F6", self._next_role, anywhere=True)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Beside the buttons, a narrow window would leave the hint one word a line."""
        narrow = self.width() < NARROW
        self._parts.setDirection(
            QBoxLayout.Direction.TopToBottom if narrow else QBoxLayout.Direction.LeftToRight
        )
        super().resizeEvent(event)

    def offer(self, accounts: Sequence[User]) -> None:
        """Two negotiators are enough for a block; the other accounts are in the header's menu."""
        short = {
            Role.OFFICIAL: tr("Officiel"),
            Role.BRANCH: tr("Antenne"),
            Role.SUPERVISOR: tr("Superviseur"),
        }
        for role in Role:
            for user in [user for user in accounts if user.role is role][
                : 2 if role is Role.NEGOTIATOR else 1
            ]:
                made = button(short.get(role, user.member), partial(self.role_wanted.emit, user.login), "buy")
                made.setCheckable(True)
                made.setToolTip(user.name)
                made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
                self.roles[user.login] = made
                self._roles.addWidget(made)
        for first, second in pairwise([self.shortcut, *self.roles.values(), self.drill]):
            self.setTabOrder(first, second)

    def display(self, hint: Hint, user: User) -> None:
        self.hint = hint
        self.text.setText(hint.text)
        self.shortcut.setText(hint.shortcut_label + "  F8")
        self.shortcut.setEnabled(True)
        if user.login == self._asked:
            self._asked = ""
        for login, made in self.roles.items():
            made.setChecked(login == user.login)

    def _next_role(self) -> None:
        logins = list(self.roles)
        current = next((n for n, made in enumerate(self.roles.values()) if made.isChecked()), -1)
        if self._asked:
            current = logins.index(self._asked)
        self._asked = logins[(current + 1) % len(logins)]
        self.role_wanted.emit(self._asked)
