"""Always in sight: the venue, the date, the phase and its time left, who is signed in, and the official's controls."""

import time
from datetime import timedelta

from PySide6.QtCore import QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QMenu, QSizePolicy, QWidget

from station.exchange.overview import Standing
from station.exchange.records import Purpose, Role, Site
from station.market.numbers import day
from station.ui.client import Client
from station.ui.dialogs import session as dialogs
from station.ui.widgets.basics import STRETCH, button, column, label, restyle, row
from station.wording import tr


class _Steps(QWidget):
    """One segment per phase."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(6)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.total = self.current = 0

    def sizeHint(self) -> QSize:
        return QSize(250, 6)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        across = self.width() / max(1, self.total)
        for step in range(self.total):
            painter.setBrush(
                QColor("white" if step == self.current else "#6db1ff" if step < self.current else "#3c5170")
            )
            painter.drawRoundedRect(QRectF(step * across, 0, across - 4, self.height()), 3, 3)


class Header(QFrame):
    def __init__(self, client: Client, account_menu: QMenu):
        super().__init__()
        self.setObjectName("header")
        self._client = client
        self._standing: Standing | None = None
        self._received = 0.0
        self.venue, self.date = label(kind="title"), label(kind="quiet")
        self.badge, self.alarm = label(kind="badge"), label(tr("LIAISON COUPÉE"), "alarm")
        self.phase, self.steps, self.countdown = label(kind="title"), _Steps(), label(kind="clock")
        self.extend = button(tr("Prolonger…"), self._extend, keys="Shift+F9")
        self.advance = button("", self._advance, "primary", "F9")
        self.account = button("", lambda: None)
        self.account.setProperty("unfolds", True)
        self.account.setMenu(account_menu)
        identity = column(row(self.venue, self.badge, self.alarm, STRETCH), self.date, spacing=0)
        layout = row(
            identity,
            column(self.phase, self.steps, spacing=3),
            self.countdown,
            STRETCH,
            self.extend,
            self.advance,
            self.account,
            spacing=16,
        )
        layout.setContentsMargins(12, 5, 12, 6)
        self.setLayout(layout)
        self.alarm.hide()
        timer = QTimer(self, interval=250)
        timer.timeout.connect(self._tick)
        timer.start()

    def display(self, standing: Standing) -> None:
        self._standing, self._received = standing, time.monotonic()
        session, phase, user = standing.session, standing.phase, standing.user
        self.venue.setText(standing.rules.venue.short_name)
        marks = [tr(standing.purpose.label)] * (standing.purpose is not Purpose.REAL)
        marks += [f"{tr(standing.site.label)} {standing.branch}".strip()] * (standing.site is not Site.MAIN)
        self.badge.setText(" · ".join([*marks, *[tr("Boîte")] * standing.in_box]).upper())
        self.badge.setVisible(bool(self.badge.text()))
        self.account.setText(
            user.name.replace("&", "&&")[:40] + f" · {user.member}" * (user.member not in user.name)
        )
        self.account.setToolTip(tr(user.role.label))
        official = user.role is Role.OFFICIAL
        self.advance.setVisible(official and (phase is not None or standing.site is Site.MAIN))
        self.extend.setVisible(official and phase is not None)
        self.steps.total, self.steps.current = (
            len(standing.phases),
            session.phase if session and phase else -1,
        )
        self.steps.setToolTip("\n".join(f"{n}. {tr(step.name)}" for n, step in enumerate(standing.phases, 1)))
        self.steps.update()
        if session and phase:
            self.date.setText(tr("Séance du {day}", day=day(session.day)))
            self.phase.setText(tr("Séance suspendue") if session.suspended else tr(phase.name))
            last = session.phase + 1 == len(standing.phases)
            self.advance.setText(tr("Clôturer la séance…") if last else tr("Phase suivante…"))
        else:
            self.date.setText(
                tr("Prochaine séance le {day}", day=day(standing.next_day or standing.now.date()))
            )
            self.phase.setText(tr("Marché fermé"))
            self.advance.setText(tr("Ouvrir la séance…"))
        self._tick()

    def _tick(self) -> None:
        """The countdown follows the exchange's clock, not this machine's."""
        standing = self._standing
        if standing is None or standing.session is None or standing.phase is None:
            self.countdown.clear()
            return
        now = standing.now + timedelta(seconds=time.monotonic() - self._received)
        left = int((standing.session.phase_ends - now).total_seconds())
        hours, rest = divmod(abs(left), 3600)
        clock = f"{hours}:" * bool(hours) + f"{rest // 60:02}:{rest % 60:02}"
        self.countdown.setText(clock if left >= 0 else f"+{clock}")
        self.countdown.setToolTip(
            tr("Temps restant")
            if left >= 0
            else tr("Temps dépassé : la phase dure jusqu’à ce qu’un officiel la termine.")
        )
        restyle(self.countdown, "late", left <= 60)

    def _advance(self) -> None:
        if self._standing:
            dialogs.advance(self.window(), self._client, self._standing)

    def _extend(self) -> None:
        dialogs.extend(self.window(), self._client)
