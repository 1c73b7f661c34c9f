"""Connecting to a central site. Its fingerprint is shown, and pinned only on the user's word."""

from collections.abc import Callable
from pathlib import Path

from station.link.certificate import same_fingerprint
from station.link.connection import site_fingerprint
from station.link.pins import pin, pinned
from station.link.remote_desk import RemoteDesk
from station.market.refusal import Refusal
from station.paths import user_folder
from station.ui.dialogs.base import Dialog
from station.ui.dialogs.form import Form
from station.ui.preferences import remember, remembered
from station.ui.widgets.basics import STRETCH, button, column, label, row, say
from station.ui.widgets.fields import text_field
from station.ui.worker import Worker
from station.wording import tr


class ConnectDialog(Dialog):
    def __init__(
        self,
        connected: Callable[[RemoteDesk], object],
        open_kit: Callable[[Path], object],
        address: str = "",
        expected: str = "",
    ):
        super().__init__(None, tr("Se connecter au site central"), snug=True)
        self._connected, self._expected = connected, expected
        self._presented = ""
        self._worker = Worker(self)
        self.address = text_field(
            "address", tr("Adresse"), address or remembered("site"), tr("machine ou machine:port")
        )
        self.address.on_edit(self._start_again)
        self.form = Form([self.address])
        self.question, self.fingerprint = label(wrap=True), label(kind="title", wrap=True)
        self.proceed = button("", self._advance, "primary")
        self._abandon = button(tr("Abandonner"), self.reject)
        kit = Path(remembered("kit"))
        self.box = button(tr("Passer en cotation par boîte"), lambda: open_kit(kit))
        heading = label(tr("Se connecter au site central"), "title")
        heading.setMinimumWidth(520)
        buttons = row(*[self.box] * kit.is_file(), STRETCH, self._abandon, self.proceed)
        layout = column(heading, self.form, self.question, self.fingerprint, buttons, margin=16, spacing=10)
        self.setLayout(layout)
        self._start_again()
        self.show()
        if address:
            self._advance()

    def _start_again(self) -> None:
        self._presented = ""
        self.question.hide()
        self.fingerprint.hide()
        self.proceed.setText(tr("Se connecter"))
        self.proceed.setDefault(True)

    def _advance(self) -> None:
        address, presented = self.address.value(), self._presented
        self.form.show_refusal(None)
        self._set_busy(True)
        if presented:
            self._worker.start(
                self,
                lambda: RemoteDesk(pin(address, presented), user_folder() / "accuses"),
                self._opened,
                self._refused,
            )
        else:
            self._worker.start(self, lambda: site_fingerprint(address), self._weigh, self._refused)

    def _weigh(self, presented: str) -> None:
        self._set_busy(False)
        known = self._expected or pinned(self.address.value())
        self._presented = presented
        if known and same_fingerprint(known, presented):
            self._advance()
            return
        if known:
            # One Enter too many must not trust an impostor.
            self._abandon.setDefault(True)
            self._abandon.setFocus()
            say(
                self.question,
                tr(
                    "Attention : ce n’est pas l’empreinte attendue. Quelqu’un se fait peut-être passer pour le site central. N’acceptez que si un officiel vous confirme celle-ci :"
                ),
                "error",
            )
        else:
            say(
                self.question,
                tr(
                    "Première connexion. Vérifiez auprès d’un officiel que l’empreinte du site central est bien :"
                ),
                "",
            )
        self.fingerprint.setText(f"{presented[:39]}\n{presented[40:]}")
        self.question.show()
        self.fingerprint.show()
        self.proceed.setText(tr("L’empreinte est la bonne"))

    def _opened(self, desk: RemoteDesk) -> None:
        remember("site", desk.where.address)
        self._connected(desk)
        self.accept()

    def _refused(self, refusal: Refusal) -> None:
        self._set_busy(False)
        self._start_again()
        self.form.show_refusal(refusal)

    def _set_busy(self, busy: bool) -> None:
        self.proceed.setEnabled(not busy)
        self.address.widget.setReadOnly(busy)
