"""Changing one's own password."""

from PySide6.QtWidgets import QWidget

from station.exchange.people import ChangePassword
from station.market.refusal import Refusal
from station.ui.client import Client
from station.ui.dialogs.form import FormDialog
from station.ui.widgets.fields import password_field
from station.wording import tr


class NewPassword:
    """A password typed twice."""

    def __init__(self, title: str):
        self.fields = [
            password_field("password", title, tr("8 caractères au moins")),
            password_field("again", tr("Confirmation")),
        ]

    def value(self) -> str:
        first, again = (field.value() for field in self.fields)
        if first != again:
            raise Refusal(
                "passwords_differ", "Les deux saisies diffèrent. Retapez le mot de passe.", field="again"
            )
        return first


def change_password(parent: QWidget, client: Client, provisional: bool = False) -> None:
    old, new = (
        password_field("old_password", tr("Mot de passe actuel")),
        NewPassword(tr("Nouveau mot de passe")),
    )
    intro = (
        tr("Un officiel a choisi votre mot de passe. Remplacez-le par un que vous seul connaissez.")
        * provisional
    )
    FormDialog(
        parent,
        client,
        tr("Changer de mot de passe"),
        [old, *new.fields],
        lambda: ChangePassword(old.value(), new.value()),
        intro=intro,
    )
