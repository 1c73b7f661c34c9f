"""What a remote station shows of its link: its loss, and the commands whose fate needs a look."""

import time
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFrame, QSizePolicy

from station.exchange.box.kit import OutageKit, file_word
from station.exchange.overview import Standing
from station.exchange.records import Role
from station.files.text import write_whole
from station.link.outbox import Fate, Sent
from station.link.remote_desk import RemoteDesk
from station.market.numbers import moment
from station.paths import user_folder
from station.ui import theme
from station.ui.client import Client
from station.ui.dialogs.base import Dialog
from station.ui.preferences import remember
from station.ui.widgets.basics import button, column, label, row, say
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import later, tr

KIT_SECONDS = 5  # the shortest time between two kits
_COUNTS = {
    Fate.LOST: later("{n} instruction(s) acceptée(s), mais absente(s) du livre restauré."),
    Fate.SENT: later("{n} instruction(s) sans accusé de réception."),
    Fate.NOT_RECEIVED: later("{n} instruction(s) non reçue(s) par le site central."),
    Fate.RECOVERED: later("{n} instruction(s) acceptée(s) pendant la coupure."),
}


class LinkBar(QFrame):
    box_wanted = Signal(object)  # the kit's path

    def __init__(self, client: Client, desk: RemoteDesk):
        super().__init__()
        self.setObjectName("hint")
        self._client, self._desk = client, desk
        self._standing: Standing | None = None
        self._kit: Path | None = None
        self._was_cut = False
        self._kit_timer = QTimer(self, singleShot=True)
        self._kit_timer.timeout.connect(self._fetch_kit)
        self._kit_at = -float(KIT_SECONDS)
        self.text = label(wrap=True)
        self.text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.details = button(tr("Voir ces instructions"), self._show_doubtful)
        self.box = button(
            tr("Passer en cotation par boîte"), lambda: self.box_wanted.emit(self._kit), "primary"
        )
        self.setLayout(row(self.text, self.details, self.box, grow=self.text, margin=6))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        client.changed.connect(self.follow)
        self.hide()

    def follow(self) -> None:
        trouble, doubtful = self._desk.trouble, self._desk.doubtful() if self._standing else []
        if self._was_cut != bool(trouble):
            # The last order's receipt must not pass for that of one sent since.
            self._client.said.emit("" if trouble else tr("Liaison rétablie."), "good")
        self._was_cut = bool(trouble)
        parts = [tr("Liaison coupée : l’écran n’est plus à jour.") + f" {trouble}"] * bool(trouble)
        parts += [
            tr(sentence, n=n)
            for fate, sentence in _COUNTS.items()
            if (n := sum(item.fate is fate for item in doubtful))
        ]
        say(
            self.text,
            " ".join(parts),
            "error" if trouble or any(item.fate is Fate.LOST for item in doubtful) else "warning",
        )
        self.details.setVisible(bool(doubtful))
        self.box.setVisible(bool(trouble) and self._kit is not None)
        self.setVisible(bool(parts))

    def display(self, standing: Standing | None) -> None:
        """None while the window is locked: the loss and box mode still show, but nobody's instructions."""
        self._standing = standing
        self.follow()
        if (
            standing
            and standing.user.role is Role.BRANCH
            and standing.rules.box.offered
            and not self._kit_timer.isActive()
        ):
            self._kit_timer.start(max(0, int(1000 * (self._kit_at + KIT_SECONDS - time.monotonic()))))

    def _fetch_kit(self) -> None:
        if self._standing is None or self._standing.user.role is not Role.BRANCH:
            return
        self._kit_at = time.monotonic()
        path = (
            user_folder()
            / "secours"
            / f"kit-{file_word(self._desk.welcome().identity[:6] + '-' + self._standing.user.branch)}.kit"
        )

        def kept(_: None) -> None:
            self._kit = path
            remember("kit", str(path))

        self._client.run(
            self,
            lambda desk: write_whole(path, desk.ask(OutageKit()).encode()),
            kept,
            lambda _: None,
            slow=True,
        )

    def _show_doubtful(self) -> None:
        zone = self._standing.rules.venue.time_zone if self._standing else None
        columns: list[Column[Sent]] = [
            Column(tr("Envoyée le"), lambda item: moment(datetime.fromtimestamp(item.at, zone)), 130),
            Column(
                tr("Sort"),
                lambda item: tr(item.fate.label),
                310,
                colour=lambda item: theme.GOOD if item.fate is Fate.RECOVERED else theme.SELL,
                bold=True,
            ),
            Column(tr("Instruction"), lambda item: item.text, 640),
        ]
        dialog = Dialog(self.window(), tr("Instructions à vérifier"))

        def file_away() -> None:
            for item in table.rows:
                if item.fate is not Fate.SENT:
                    self._desk.file_away(item)
            self.follow()
            dialog.accept()

        table = Table(
            self._client,
            "instructions",
            columns,
            title=tr("Instructions à vérifier"),
            actions=[button(tr("J’en ai pris note"), file_away)],
        )
        table.show_rows(self._desk.doubtful())
        advice = label(
            tr(
                "Rien n’est renvoyé sans vous. Signalez à un officiel toute instruction absente du livre restauré."
            ),
            "quiet",
            wrap=True,
        )
        dialog.setLayout(column(table, advice, grow=table, margin=12))
        dialog.resize(1150, 360)
        dialog.open()
