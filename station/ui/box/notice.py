"""Declaring the box session, and noting how each member was told."""

from datetime import timedelta
from typing import Any

from station.exchange.box.board import Board, BoxBoard
from station.exchange.box.notice import DeclareBox, RecordTold
from station.exchange.box.records import Channel, Told
from station.exchange.overview import Standing, Stationery
from station.exchange.records import Member, Role, Site
from station.exchange.requests import STAFF, Receipt
from station.market.box import is_short_notice
from station.market.terms import Activity
from station.printing import box_papers
from station.ui import theme
from station.ui.box.common import just_past, on_day, time_field
from station.ui.client import Client
from station.ui.dialogs.form import FormDialog
from station.ui.panels.page import Loader, Page
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, label, row, say
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Line = tuple[Member, Told | None]


class NoticePage(Page[Board]):
    name = "box-notice"
    sites = frozenset(Site)

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._board: Board | None = None
        self.summary = label(wrap=True)
        self.declare = button(tr("Déclarer…"), self._declare, "primary")
        self.print_notice = button(tr("Imprimer le préavis"), self._print)
        self.told = button(tr("Noter qu’il est prévenu…"), self._note_told)
        columns: list[Column[Line]] = [
            Column(standing.rules.venue.member, lambda line: line[0].code, 70, bold=True),
            Column(tr("Nom"), lambda line: line[0].name, 220),
            Column(tr("Antenne"), lambda line: line[0].branch, 110),
            Column(
                tr("Prévenu à"),
                lambda line: f"{line[1].at:%H:%M}" if line[1] else tr("Pas encore"),
                80,
                colour=lambda line: theme.GOOD if line[1] else theme.AMBER,
            ),
            Column(tr("Moyen"), lambda line: tr(line[1].channel.label) if line[1] else "", 150),
            Column(tr("Préavis abrégé"), self._short_notice, 260, colour=lambda _: theme.AMBER),
        ]
        acts = standing.user.role in STAFF
        self.table = Table(
            client,
            "membres-prevenus",
            columns,
            tr("Aucune cotation par boîte n’est déclarée."),
            tr("Membres prévenus"),
            lambda line: line[0].code,
            [self.told] * acts,
        )
        declares = self.is_official or standing.site is Site.BRANCH
        self.setLayout(
            column(
                row(self.summary, *[self.declare] * declares, self.print_notice, grow=self.summary),
                self.table,
                grow=self.table,
                margin=8,
            )
        )
        self.table.opened.connect(self.told.click)

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.user.role is not Role.NEGOTIATOR

    def caption(self) -> str:
        return tr("1. Préavis")

    def loader(self) -> Loader[Board]:
        return lambda desk, standing: desk.ask(BoxBoard(standing.day))

    def display(self, data: Board) -> None:
        self._board, notice = data, data.notice if self.standing.in_box else None
        if notice:
            text = tr(
                "Formulaires avant {deadline}, cotation à {quotation}.",
                deadline=f"{notice.deadline:%H:%M}",
                quotation=f"{notice.quotation:%H:%M}",
            )
            say(self.summary, text, "title")
        else:
            say(
                self.summary,
                tr("Déclarez la boîte lorsque la séance ne peut pas se tenir par les moyens usuels."),
                "quiet",
            )
        self.declare.setText(tr("Déclarer de nouveau…") if notice else tr("Déclarer…"))
        self.print_notice.setEnabled(notice is not None)
        self.told.setEnabled(self.standing.allows(Activity.FORMS) and self.standing.user.role in STAFF)
        members = [member for member in self.standing.members if member.active and notice]
        self.table.show_rows([(member, data.told.get(member.code)) for member in members], select_first=True)

    def _short_notice(self, line: Line) -> str:
        notice, told = self._board and self._board.notice, line[1]
        if not notice or not told or not is_short_notice(self.standing.rules, told.at, notice.quotation):
            return ""
        return told.short_notice or notice.short_notice or tr("Un officiel doit en donner le motif")

    def _declare(self) -> None:
        standing = self.standing
        central = standing.site is not Site.BRANCH
        # A branch never closes its session: on a later day, it is a new one that it declares.
        current = standing.day if central else max(standing.day, standing.now.date())
        when = fields.date_field(
            "day", tr("Date de la séance"), current if standing.phase else standing.next_day
        )
        # A quarter of an hour is left for reaching every member.
        soonest = standing.now + timedelta(minutes=standing.rules.box.notice_minutes + 19)
        hour = time_field(
            "quotation",
            tr("Heure de la cotation"),
            soonest - timedelta(minutes=soonest.minute % 5) if central else None,
        )
        cause = fields.text_field("cause", tr("Cause"), hint=tr("panne du système, de la liaison…"))
        excuse = fields.text_field(
            "short_notice", tr("Motif d’un préavis abrégé"), hint=tr("seulement s’il est abrégé")
        )

        def command() -> DeclareBox:
            return DeclareBox(
                when.value(), on_day(standing, when.value(), hour.value()), cause.value(), excuse.value()
            )

        intro = tr(
            "La saisie électronique s’arrête. Les ordres en carnet ne participeront que s’ils sont représentés."
        )
        shown: list[fields.Field[Any]] = [when, hour, cause, excuse] if central else [when, hour]
        FormDialog(
            self,
            self.client,
            tr("Déclarer une cotation par boîte"),
            shown,
            command,
            tr("Déclarer"),
            intro if central else tr("Recopiez la date et l’heure du préavis reçu du site central."),
        )

    def _print(self) -> None:
        if self._board and (notice := self._board.notice):
            self.preview(lambda desk: [box_papers.box_notice(desk.ask(Stationery(notice.day)), notice)])

    def _note_told(self) -> None:
        if (line := self.table.current) is None:
            return
        code, standing = line[0].code, self.standing
        channel = fields.Choice(
            "channel",
            tr("Moyen"),
            fields.labels([Channel.FAX, Channel.TELEPHONE, Channel.HAND]),
            line[1].channel if line[1] else Channel.FAX,
        )
        hour = time_field("at", tr("Heure"), line[1].at if line[1] else standing.now)
        excuse = fields.text_field(
            "short_notice",
            tr("Motif d’un préavis abrégé"),
            line[1].short_notice if line[1] else "",
            hint=tr("seulement s’il est abrégé"),
        )

        def next_member(_: Receipt) -> None:
            if waiting := [
                member.code for member, told in self.table.rows if told is None and member.code != code
            ]:
                self.table.select(waiting[0])

        FormDialog(
            self,
            self.client,
            tr("{member} est prévenu", member=code),
            [channel, hour, *[excuse] * self.is_official],
            lambda: RecordTold(code, channel.value(), just_past(standing, hour.value()), excuse.value()),
            done=next_member,
        )
