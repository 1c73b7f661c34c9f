"""The day's forms: typing them, sending them to the central site, and confirming them there."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from station.exchange.box.board import Board, BoxBoard
from station.exchange.box.confirmation import ConfirmForms, NoteConfirmation
from station.exchange.box.forms import CloseBranch
from station.exchange.box.kit import file_word
from station.exchange.box.recording import WithdrawForm
from station.exchange.box.records import BranchReturn, Form, FormStatus
from station.exchange.box.transfer import BatchFile, ReceiveBatch, Reports
from station.exchange.desk import Desk
from station.exchange.overview import Letterhead, Standing, Stationery
from station.exchange.records import Role, Site
from station.exchange.requests import STAFF
from station.market.numbers import count
from station.market.terms import Activity
from station.printing import box_papers
from station.printing.paper import Paper
from station.ui import theme
from station.ui.box.form_dialog import FormEntry
from station.ui.client import Client
from station.ui.dialogs.files import save_text, submit_text
from station.ui.dialogs.form import FormDialog, ask_reason
from station.ui.panels.page import Loader, Page
from station.ui.widgets import fields
from station.ui.widgets.basics import button, column, label, menu_button, row, say, split
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

Branch = tuple[str, BranchReturn | None]
_COLOURS = {FormStatus.CONFIRMED: theme.GOOD, FormStatus.WITHDRAWN: theme.QUIET}


class FormsPage(Page[Board]):
    name = "box-forms"
    sites = frozenset(Site)

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._board = Board(None, {}, (), {}, "")
        self._at_branch = standing.site is Site.BRANCH
        self.summary = label(wrap=True)
        self.add = button(tr("Saisir…"), lambda: self._type(None), "primary")
        self.correct = button(tr("Corriger…"), lambda: self._type(self.table.current))
        self.withdraw = button(tr("Retirer…"), self._withdraw)
        self.confirm = button(
            tr("Noter la confirmation") if self._at_branch else tr("Confirmer…"), self._confirm
        )
        self.confirm_all = button(tr("Confirmer ceux à l’heure"), self._confirm_all)
        self.receive = button(
            tr("Recevoir un lot…"),
            lambda: submit_text(self, client, tr("Lot de formulaires"), ".lot", ReceiveBatch),
            "primary",
        )
        self.transmit = menu_button(
            tr("Transmettre"),
            {
                tr("Par fichier…"): self._save_batch,
                tr("Par télécopie"): lambda: self._print(box_papers.transmittal),
                tr("Par téléphone"): lambda: self._print(lambda *given: [box_papers.form_script(*given)]),
            },
        )
        actions = [self.add, self.correct, self.withdraw] * (standing.user.role in STAFF)
        actions += [self.confirm] * (self._at_branch or self.is_official)
        self.table = Table(
            client,
            "formulaires",
            self._columns(),
            tr("Aucun formulaire. Saisissez chacun dès sa réception."),
            tr("Formulaires"),
            lambda form: form.id,
            actions,
        )
        self.table.selection_changed.connect(self._enable)
        top = [self.transmit] if self._at_branch else [self.receive, self.confirm_all] * self.is_official
        body = (
            split((self.table, 7), (self._make_branches(), 3), stacked=True) if self.oversees else self.table
        )
        self.setLayout(column(row(self.summary, *top, grow=self.summary), body, grow=body, margin=8))

    def _make_branches(self) -> QWidget:
        self.complete = button(tr("Antenne complète…"), self._close_branch)
        self.acknowledge = button(tr("Imprimer son accusé de réception"), self._acknowledge)
        columns: list[Column[Branch]] = [
            Column(tr("Antenne"), lambda line: line[0], 120, bold=True),
            Column(
                tr("État"),
                self._branch_state,
                600,
                colour=lambda line: theme.GOOD if line[1] and not self._is_early(line[1]) else theme.AMBER,
                bold=True,
            ),
        ]
        actions = [self.complete, self.acknowledge] * self.is_official
        self.branches = Table(
            self.client,
            "antennes",
            columns,
            tr("Aucune antenne n’est attendue."),
            tr("Antennes"),
            lambda line: line[0],
            actions,
        )
        return self.branches

    @staticmethod
    def wanted(standing: Standing) -> bool:
        return standing.user.role is not Role.NEGOTIATOR

    def caption(self) -> str:
        return tr("2. Formulaires")

    def loader(self) -> Loader[Board]:
        return lambda desk, standing: desk.ask(BoxBoard(standing.day))

    def display(self, data: Board) -> None:
        self._board = data
        if data.notice and self._open:
            say(
                self.summary,
                tr("Heure limite de dépôt : {deadline}.", deadline=f"{data.notice.deadline:%H:%M}"),
                "title",
            )
        else:
            say(self.summary, tr("Le dépôt des formulaires n’est pas ouvert."), "quiet")
        self.table.show_rows(data.forms, select_first=True)
        if self.oversees:
            self.branches.show_rows(list(data.branches.items()) if data.notice else [], select_first=True)
            self.complete.setEnabled(self._open and bool(self.branches.rows))
            self.acknowledge.setEnabled(bool(self.branches.rows))

    @property
    def _open(self) -> bool:
        return self.standing.allows(Activity.FORMS)

    def _is_late(self, form: Form) -> bool:
        return self._board.notice is not None and form.received > self._board.notice.deadline

    def _is_early(self, returned: BranchReturn) -> bool:
        """Members may still hand forms in after such a batch."""
        return self._open and self._board.notice is not None and returned.at < self._board.notice.deadline

    def _branch_state(self, line: Branch) -> str:
        if (returned := line[1]) is None:
            return tr("Manquante")
        at = f"{returned.at:%H:%M}"
        if self._is_early(returned):
            text = tr(
                "{forms} formulaire(s) à {time}, avant l’heure limite : d’autres peuvent suivre",
                time=at,
                forms=returned.forms,
            )
        else:
            text = tr("Complète à {time} : {forms} formulaire(s)", time=at, forms=returned.forms)
        return text + f" — {returned.reason}" * bool(returned.reason)

    def _columns(self) -> list[Column[Form]]:
        def received(form: Form) -> str:
            return f"{form.received:%H:%M}" + f" {tr('en retard')}" * self._is_late(form)

        return [
            Column(tr("N°"), lambda form: form.reference, 100, bold=True),
            Column(self.standing.rules.venue.member, lambda form: form.member, 60),
            Column(
                tr("Reçu à"), received, 104, colour=lambda form: theme.SELL if self._is_late(form) else None
            ),
            Column(tr("Signé par"), lambda form: form.signer, 150),
            Column(tr("Lignes"), lambda form: str(len(form.lines)), 50, True),
            Column(tr("Total"), lambda form: count(sum(line.quantity for line in form.lines)), 70, True),
            Column(tr("Code"), lambda form: form.code, 60, bold=True),
            Column(tr("Venu par"), lambda form: tr(form.channel.label), 150),
            Column(
                tr("État"),
                lambda form: tr(form.status.label),
                100,
                colour=lambda form: _COLOURS.get(form.status, theme.AMBER),
                bold=True,
            ),
            Column(
                tr("Remarques"),
                lambda form: " ; ".join(
                    filter(None, [form.reason, *form.remarks, tr("saisi deux fois") * form.typed_twice])
                ),
                260,
            ),
        ]

    def _enable(self) -> None:
        form = self.table.current
        live = self._open and form is not None and form.status is not FormStatus.WITHDRAWN
        for action in (self.add, self.receive, self.transmit):
            action.setEnabled(self._open)
        self.correct.setEnabled(live)
        self.withdraw.setEnabled(live)
        self.confirm.setEnabled(live and form is not None and form.status is not FormStatus.CONFIRMED)
        self.confirm_all.setEnabled(self._open and bool(self._on_time()))

    def _on_time(self) -> tuple[int, ...]:
        return tuple(
            form.id
            for form in self._board.forms
            if form.status is FormStatus.RECEIVED and not self._is_late(form)
        )

    def _type(self, old: Form | None) -> None:
        self.client.run(
            self,
            lambda desk: desk.ask(Stationery()),
            lambda head: FormEntry(self, self.client, self.standing, head, old),
        )

    def _withdraw(self) -> None:
        if form := self.table.current:
            title = tr("Retirer le formulaire {reference} ?", reference=form.reference)
            ask_reason(
                self,
                self.client,
                title,
                tr("Ses lignes ne participeront pas."),
                tr("Retirer"),
                lambda reason: WithdrawForm(form.id, reason),
            )

    def _confirm(self) -> None:
        if (form := self.table.current) is None:
            return
        if self._at_branch:
            self.client.submit(self, NoteConfirmation(form.id))
        elif self._is_late(form):
            title = tr("Admettre le formulaire {reference}, en retard ?", reference=form.reference)
            ask_reason(
                self, self.client, title, "", tr("Confirmer"), lambda reason: ConfirmForms((form.id,), reason)
            )
        else:
            self.client.submit(self, ConfirmForms((form.id,)))

    def _confirm_all(self) -> None:
        self.client.submit(self, ConfirmForms(self._on_time()))

    def _save_batch(self) -> None:
        name = f"lot-{file_word(self.standing.branch)}-{self.standing.day}.lot"
        save_text(self, self.client, name, lambda desk: desk.ask(BatchFile()))

    def _print(self, make: Callable[[Letterhead, str, Sequence[Form]], Sequence[Paper]]) -> None:
        standing, forms = self.standing, self._board.forms
        self.preview(lambda desk: make(desk.ask(Stationery(standing.day)), standing.branch, forms))

    def _close_branch(self) -> None:
        if line := self.branches.current:
            forms = fields.count_field("forms", tr("Formulaires annoncés"))
            reason = fields.text_field("reason", tr("Motif"), hint=tr("seulement pour passer outre"))
            intro = tr("Demandez à l’antenne combien de formulaires elle a reçus.")
            FormDialog(
                self,
                self.client,
                tr("Antenne {branch}", branch=line[0]),
                [forms, reason],
                lambda: CloseBranch(line[0], forms.value(), reason.value()),
                intro=intro,
            )

    def _acknowledge(self) -> None:
        line, day = self.branches.current, self.standing.day

        def make(desk: Desk) -> list[Paper]:
            head = desk.ask(Stationery(day))
            return [
                box_papers.acknowledgement(head, report)
                for report in desk.ask(Reports(day))
                if line and report.branch == line[0]
            ]

        self.preview(make)
