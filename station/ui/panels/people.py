"""The lists of members and of users."""

from collections.abc import Sequence

from station.exchange.overview import Standing, Stationery
from station.exchange.people import SaveMember, SaveUser, Users
from station.exchange.records import Member, Role, User
from station.printing.certificates import access_card
from station.ui.client import Client
from station.ui.dialogs.form import FormDialog
from station.ui.panels.list_page import ListPage
from station.ui.panels.page import Loader
from station.ui.widgets import fields
from station.ui.widgets.basics import button
from station.ui.widgets.table_model import Column
from station.wording import tr


def _yes(active: bool) -> str:
    return tr("oui") if active else tr("non")


class MembersPage(ListPage[Member]):
    name = "members"

    def __init__(self, client: Client, standing: Standing):
        columns: list[Column[Member]] = [
            Column(tr("Code"), lambda member: member.code, 80, bold=True),
            Column(tr("Nom"), lambda member: member.name, 300),
            Column(tr("Antenne"), lambda member: member.branch, 140),
            Column(tr("Actif"), lambda member: _yes(member.active), 60),
        ]
        empty = tr("Aucun membre. Ajoutez chaque {word} de la place.", word=standing.rules.venue.member)
        super().__init__(client, standing, columns, lambda member: member.code, empty)

    def caption(self) -> str:
        return tr("Membres")

    def loader(self) -> Loader[Sequence[Member]]:
        return lambda desk, standing: standing.members

    def edit(self, row: Member | None) -> None:
        member = row or Member("", "")
        code = fields.text_field("code", tr("Code"), member.code)
        code.widget.setEnabled(row is None)
        name = fields.text_field("name", tr("Nom"), member.name)
        branch = fields.text_field("branch", tr("Antenne"), member.branch, tr("facultatif"))
        branch.suggest({other.branch for other in self.standing.members if other.branch})
        active = fields.Tick("active", tr("Admis à négocier"), member.active)

        def command() -> SaveMember:
            return SaveMember(Member(code.value(), name.value(), branch.value(), active.value()), row is None)

        FormDialog(
            self, self.client, member.code or tr("Nouveau membre"), [code, name, branch, active], command
        )


class UsersPage(ListPage[User]):
    name = "users"

    def __init__(self, client: Client, standing: Standing):
        columns: list[Column[User]] = [
            Column(tr("Identifiant"), lambda user: user.login, 120, bold=True),
            Column(tr("Nom"), lambda user: user.name, 220),
            Column(tr("Rôle"), lambda user: tr(user.role.label), 140),
            Column(standing.rules.venue.member, lambda user: user.member, 80),
            Column(tr("Antenne"), lambda user: user.branch, 110),
            Column(tr("Actif"), lambda user: _yes(user.active), 50),
        ]
        card = [button(tr("Carte d’accès"), self._print_card)] * (
            standing.rules.floor.access_cards and standing.user.role is Role.OFFICIAL
        )
        super().__init__(client, standing, columns, lambda user: user.login, more=card)

    def _print_card(self) -> None:
        if user := self.table.current:
            self.preview(lambda desk: [access_card(desk.ask(Stationery()), user)])

    def caption(self) -> str:
        return tr("Utilisateurs")

    def loader(self) -> Loader[Sequence[User]]:
        return lambda desk, standing: desk.ask(Users())

    def edit(self, row: User | None) -> None:
        user, members = row or User("", "", Role.NEGOTIATOR), self.standing.members
        login = fields.text_field("login", tr("Identifiant"), user.login)
        login.widget.setEnabled(row is None)
        name = fields.text_field("name", tr("Nom"), user.name)
        role = fields.Choice("role", tr("Rôle"), fields.labels(Role), user.role)
        codes = {"": "—"} | {member.code: f"{member.code} — {member.name}" for member in members}
        member = fields.Choice("member", self.standing.rules.venue.member, codes, user.member)
        branch = fields.text_field("branch", tr("Antenne"), user.branch)
        branch.suggest({other.branch for other in members if other.branch})
        hint = tr("laisser vide pour le garder") if row else tr("8 caractères au moins")
        password = fields.password_field("password", tr("Mot de passe provisoire"), hint)
        active = fields.Tick("active", tr("Peut se connecter"), user.active)

        def command() -> SaveUser:
            saved = User(
                login.value(), name.value(), role.value(), member.value(), branch.value(), active.value()
            )
            return SaveUser(saved, password.value(), row is None)

        dialog = FormDialog(
            self,
            self.client,
            user.login or tr("Nouvel utilisateur"),
            [login, name, role, member, branch, password, active],
            command,
        )

        def follow_role() -> None:
            dialog.form.reveal(role.value() in (Role.NEGOTIATOR, Role.OFFICIAL), member)
            dialog.form.reveal(role.value() is Role.BRANCH, branch)

        role.on_edit(follow_role)
        follow_role()
