"""The message panel: acknowledgements, executions and official notices."""

from station.exchange.messages import Messages
from station.exchange.overview import Standing, Stationery
from station.exchange.records import Message, Topic
from station.exchange.requests import CENTRAL_SITES
from station.market.numbers import moment
from station.printing.notice_papers import notice
from station.ui import theme
from station.ui.client import Client
from station.ui.panels.page import Loader, Page
from station.ui.widgets.basics import PRINT_KEYS, button, column, holding, label
from station.ui.widgets.table import Table
from station.ui.widgets.table_model import Column
from station.wording import tr

_COLOURS = {Topic.NOTICE: theme.AMBER, Topic.EXECUTION: theme.GOOD}


class MessagesPage(Page[tuple[Message, ...]]):
    name = "messages"
    sites = CENTRAL_SITES

    def __init__(self, client: Client, standing: Standing):
        super().__init__(client, standing)
        self._read_up_to = standing.last_notice.number if standing.last_notice else 0
        self.print_notice = button(tr("Imprimer l’avis"), self._print, keys=PRINT_KEYS)
        columns: list[Column[Message]] = [
            Column(tr("Date et heure"), lambda message: moment(message.at), 130),
            Column(tr("Objet"), _subject, 80, colour=lambda message: _COLOURS.get(message.topic), bold=True),
            Column(tr("Pour"), lambda message: message.member or tr("Tous"), 50),
            Column(tr("Message"), lambda message: message.text, 800),
            Column(tr("Article"), lambda message: message.article, 76),
        ]
        self.table = Table(
            client,
            "messages",
            columns,
            tr("Aucun message."),
            tr("Messages et avis"),
            lambda m: m.id,
            [self.print_notice],
        )
        self.text = label(wrap=True)
        self.text.setMinimumHeight(40)
        self.table.selection_changed.connect(self._on_selection)
        self.table.opened.connect(self.print_notice.click)
        self.setLayout(
            column(self.table, holding(column(self.text, margin=8), "card"), grow=self.table, margin=8)
        )

    def caption(self) -> str:
        return tr("Messages")

    def awaiting(self) -> int:
        last = self.standing.last_notice
        if last and self.isVisible():
            self._read_up_to = last.number
        return bool(last and last.number > self._read_up_to and not self.is_official)

    def loader(self) -> Loader[tuple[Message, ...]]:
        return lambda desk, standing: desk.ask(Messages(standing.day))

    def display(self, data: tuple[Message, ...]) -> None:
        self.table.show_rows(data, select_first=True)

    def _on_selection(self) -> None:
        message = self.table.current
        self.text.setText(message.text if message else "")
        self.print_notice.setEnabled(bool(message and message.number))

    def _print(self) -> None:
        if message := self.table.current:
            self.preview(lambda desk: [notice(desk.ask(Stationery(message.day)), message)])


def _subject(message: Message) -> str:
    return tr("Avis n° {n}", n=message.number) if message.number else tr(message.topic.label)
