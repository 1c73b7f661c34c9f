"""What the supervisor and the officials look through: alerts, the journal, and one order's life."""

import json
from dataclasses import dataclass
from datetime import date, datetime

from station.exchange.records import Message, Sheet, SheetLines, Slip, Trade
from station.exchange.requests import OVERSEERS, Actor, Query, members_of, own
from station.exchange.state import State
from station.exchange.statistics import orders_of
from station.market.numbers import count, day, figure
from station.market.orders import Order, OrderStatus
from station.market.surveillance import Alert, alerts
from station.storage.journal import Entry

MOST_ENTRIES = 500


@dataclass(frozen=True)
class Alerts(Query[tuple[Alert, ...]]):
    """The session's orders, cancelled ones included, and those that rested in its book. Forms have no time order."""

    roles = OVERSEERS
    day: date

    def read(self, state: State, by: Actor) -> tuple[Alert, ...]:
        earlier = state.open_orders(session__to=self.day) + state.find(
            Order, ended__from=self.day, session__to=self.day
        )
        entered = {order.id for order in orders_of(state, self.day, members_of(state, by.user))}
        found = alerts(order for order in earlier if not order.form)
        return tuple(alert for alert in found if any(order.id in entered for order in alert.orders))[
            :MOST_ENTRIES
        ]


@dataclass(frozen=True)
class JournalLine:
    """An entry's arguments and rows stay in the book: they hold password hashes and keys."""

    number: int
    at: datetime
    author: str
    station: str
    command: str
    text: str
    hash: str


@dataclass(frozen=True)
class SearchJournal(Query[tuple[JournalLine, ...]]):
    """The latest entries that hold every word of `text` in their receipt, author, station or command."""

    roles = OVERSEERS
    text: str = ""
    on: date | None = None

    def read(self, state: State, by: Actor) -> tuple[JournalLine, ...]:
        rows = state.book.search_journal(self.text.split()[:10], f"{self.on or ''}", MOST_ENTRIES)
        return tuple(
            JournalLine(
                number,
                datetime.fromisoformat(at),
                author,
                station,
                command,
                json.loads(receipt)["text"],
                digest[:16],
            )
            for number, at, author, station, command, receipt, digest in rows
        )


@dataclass(frozen=True)
class FindOrders(Query[tuple[Order, ...]]):
    """Every order that bears this number; where numbers run per security there may be several."""

    roles = OVERSEERS
    number: int

    def read(self, state: State, by: Actor) -> tuple[Order, ...]:
        return tuple(state.find(Order, newest=100, number=self.number))


@dataclass(frozen=True)
class Episode:
    entry: int
    at: datetime
    author: str
    text: str


@dataclass(frozen=True)
class OrderStory(Query[tuple[Episode, ...]]):
    """From its entry to the slips that carry its trades."""

    roles = OVERSEERS
    order: int

    def read(self, state: State, by: Actor) -> tuple[Episode, ...]:
        order = own(state, by, Order, id=self.order)
        messages = state.find(Message, order=order.id)
        first = min([order.session, *(message.day for message in messages)])
        last = order.ended or date.max
        told = [(message.entry, message.text) for message in messages] or [
            (order.changed, f"Ordre n° {order.number}, ligne {order.line} d’un formulaire de boîte.")
        ]
        for sheet in state.find(Sheet, day__from=first, day__to=last, member=order.member):
            if any(line.id == order.id for line in state.find(SheetLines, number=sheet.number)[0].orders):
                told.append(
                    (
                        sheet.entry,
                        f"Porté sur la feuille de validation n° {sheet.number} ({sheet.status.label.lower()}).",
                    )
                )
        trades = [
            t
            for t in state.find(Trade, day__from=first, day__to=last, symbol=order.symbol)
            if t.leg(order.side).order == order.id
        ]
        for trade in trades:
            told.append(
                (
                    trade.entry,
                    f"Transaction n° {trade.number} : {count(trade.quantity)} titres à {figure(trade.price)}, contre {trade.party(order.side.opposite)}.",
                )
            )
            told += [(trade.annulled, f"Transaction n° {trade.number} annulée.")] * bool(trade.annulled)
        for slip in state.find(Slip, day=sorted({trade.day for trade in trades}), member=order.member):
            told.append((slip.entry, f"Bordereau n° {slip.number} ({slip.status.label.lower()})."))
        episodes = [
            self._episode(state, entry, text) for entry, text in sorted(told, key=lambda pair: pair[0])
        ]
        if order.status is OrderStatus.LAPSED:
            episodes.append(
                Episode(
                    0,
                    episodes[-1].at,
                    "",
                    f"Échu le {day(last)}, avec un solde de {count(order.quantity)} titres.",
                )
            )
        return tuple(episodes)

    @staticmethod
    def _episode(state: State, number: int, text: str) -> Episode:
        entry = state.find(Entry, number=number)[0]
        return Episode(number, datetime.fromisoformat(entry.at), entry.author, text)
