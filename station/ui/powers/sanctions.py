"""Fines, bans and appeals."""

from collections.abc import Sequence
from datetime import date

from station.exchange.overview import Standing
from station.exchange.people import Users
from station.exchange.powers.records import AppealStage, Penalty, Sanction
from station.exchange.powers.sanctions import Appeal, ImposeSanction, RuleOnAppeal, Sanctions
from station.exchange.records import Role, User
from station.market.numbers import day, figure
from station.ui.client import Client
from station.ui.panels.page import Loader, Page
from station.ui.powers.asking import ask, member_field
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr


class SanctionsPage(Page[Sequence[Sanction]]):
    name = "sanctions"

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self.impose = button(
            tr("Sanctionner…"), lambda: client.run(self, lambda desk: desk.ask(Users()), self._impose)
        )
        self.appeal = button(tr("Faire appel…"), self._appeal)
        self.rule = button(tr("Décision d’appel…"), self._rule)
        columns: list[Column[Sanction]] = [
            Column(tr("N°"), lambda found: str(found.number), 36, True),
            Column(tr("Date"), lambda found: day(found.at), 90),
            Column(
                tr("Concerne"),
                lambda found: found.member + f" · {found.login}" * bool(found.login),
                140,
                bold=True,
            ),
            Column(tr("Sanction"), _penalty, 230),
            Column(tr("Motif"), lambda found: found.reason, 300),
            Column(tr("Appel jusqu’au"), lambda found: day(found.appeal_by), 110),
            Column(tr("État"), lambda found: tr(found.appeal.label), 140),
        ]
        actions = (
            [self.impose, self.appeal, self.rule] if self.is_official else [self.appeal] * self.for_members
        )
        self.table = Table(
            client,
            "sanctions",
            columns,
            tr("Aucune sanction."),
            tr("Sanctions"),
            lambda found: found.number,
            actions,
        )
        self.table.selection_changed.connect(self._enable)
        self.setLayout(column(self.table, margin=8))

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return bool(standing.rules.floor.committee_fine) and standing.user.role is not Role.BRANCH

    def caption(self) -> str:
        return tr("Sanctions")

    def loader(self) -> Loader[Sequence[Sanction]]:
        return lambda desk, standing: desk.ask(Sanctions())

    def display(self, data: Sequence[Sanction]) -> None:
        self.table.show_rows(data, select_first=True)

    def _enable(self) -> None:
        stage = self.table.current.appeal if self.table.current else None
        self.appeal.setEnabled(stage is AppealStage.NONE)
        self.rule.setEnabled(stage is AppealStage.LODGED)

    def _impose(self, users: Sequence[User]) -> None:
        floor, money = self.standing.rules.floor, self.standing.rules.money
        member, login = member_field(self.standing), fields.Choice("login", tr("Personne"), {"": ""})
        penalty = fields.Choice("penalty", tr("Sanction"), fields.labels(Penalty))
        committee = fields.Choice(
            "committee", tr("Décidée par"), {False: tr("Un officiel"), True: tr("Le comité de négociation")}
        )
        amount, until = (
            fields.figure_field("amount", tr("Montant")),
            fields.date_field("until", tr("Jusqu’au")),
        )
        intro = tr(
            "Amende maximale : {official} pour un officiel, {committee} pour le comité.",
            official=money(floor.official_fine),
            committee=money(floor.committee_fine),
        )
        dialog = ask(
            self,
            self.client,
            tr("Sanctionner"),
            ImposeSanction,
            [member, login, penalty, committee, amount, until, fields.reason_field()],
            intro,
        )

        def follow() -> None:
            login.offer(
                {"": tr("Le membre lui-même")}
                | {user.login: user.name for user in users if user.member == member.value()}
            )
            dialog.form.reveal(penalty.value() is Penalty.FINE, amount)
            dialog.form.reveal(penalty.value() is Penalty.BAN, until)

        member.on_edit(follow)
        penalty.on_edit(follow)
        if self.standing.members:
            follow()

    def _appeal(self) -> None:
        if found := self.table.current:
            ask(
                self,
                self.client,
                tr("Faire appel"),
                Appeal,
                [fields.reason_field()],
                f"{_penalty(found)} · {found.reason}",
                number=found.number,
            )

    def _rule(self) -> None:
        if found := self.table.current:
            quashed = fields.Choice(
                "quashed", tr("La sanction est"), {False: tr("confirmée"), True: tr("annulée")}
            )
            ask(
                self,
                self.client,
                tr("Décision d’appel"),
                RuleOnAppeal,
                [quashed, fields.reason_field()],
                tr("Motif de l’appel : {grounds}", grounds=found.grounds),
                number=found.number,
            )


def _penalty(found: Sanction) -> str:
    until = tr("jusqu’au {time}", time=day(found.until)) if found.until and found.until != date.max else ""
    return f"{tr(found.penalty.label)} {figure(found.amount) if found.amount else until}"
