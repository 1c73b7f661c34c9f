"""What members are told: acknowledgements, execution messages and official notices."""

from dataclasses import dataclass, replace
from datetime import date

from station.exchange.records import Message, Session, Topic, Trade
from station.exchange.requests import OVERSEERS, Actor, Query, Receipt, members_of
from station.exchange.state import State
from station.market.numbers import count, figure
from station.market.refusal import Refusal
from station.market.terms import Side

MOST_SHOWN = 2000
OVERSEERS_ONLY = "(bourse)"  # an addressee that no member's code can be


def tell(
    state: State,
    by: Actor,
    topic: Topic,
    member: str,
    text: str,
    article: str = "",
    number: int = 0,
    order: int | None = None,
) -> None:
    """A message sent between two sessions is filed with the last one."""
    day = state.latest_session.day if state.latest_session else date.min
    key = state.next_number("message")
    state.put(Message(key, day, by.now, by.user.login, topic, member, text, article, number, by.entry, order))


def publish_notice(state: State, by: Actor, text: str, article: str, member: str = "") -> Receipt:
    number = state.next_number("notice")
    tell(state, by, Topic.NOTICE, member, text, article, number)
    return Receipt(f"Avis n° {number} : {text}", number)


@dataclass(frozen=True)
class Messages(Query[tuple[Message, ...]]):
    """A session's latest messages, newest first."""

    day: date

    def read(self, state: State, by: Actor) -> tuple[Message, ...]:
        messages = state.find(Message, newest=MOST_SHOWN, day=self.day, member=_addressed_to(state, by))
        messages += executions(state, by, self.day, MOST_SHOWN)
        messages.sort(key=lambda message: (message.entry, message.id <= 0, abs(message.id)), reverse=True)
        return tuple(_unsigned(message, by) for message in messages[:MOST_SHOWN])


@dataclass(frozen=True)
class Notices(Query[tuple[Message, ...]]):
    """The official notices filed with one session, oldest first."""

    day: date

    def read(self, state: State, by: Actor) -> tuple[Message, ...]:
        return tuple(state.find(Message, day=self.day, topic=Topic.NOTICE, member=_addressed_to(state, by)))


@dataclass(frozen=True)
class OneNotice(Query[Message]):
    number: int

    def read(self, state: State, by: Actor) -> Message:
        found = state.one(Message, topic=Topic.NOTICE, number=self.number, member=_addressed_to(state, by))
        if found is None:
            raise Refusal("not_found", "Ce numéro ne correspond à rien dans vos registres.")
        return found


def opening_entry(state: State, day: date) -> int:
    """The journal tells what came before a session opened. The clock cannot, since it may be set back."""
    return state.find(Message, day=day, topic=Topic.SESSION, member="")[0].entry


def closing_entry(state: State, session: Session | None) -> int:
    """0 if this book did not close that session."""
    told = session and state.one(Message, day=session.day, topic=Topic.SESSION, at=session.closed)
    return told.entry if told else 0


def last_notice(state: State, by: Actor) -> Message | None:
    return state.one(Message, topic=Topic.NOTICE, member=_addressed_to(state, by))


def executions(state: State, by: Actor, day: date, most: int) -> list[Message]:
    """A member's execution messages, newest first. They say nothing that the trades do not, so are not stored."""
    if by.user.role in OVERSEERS:
        return []
    members = members_of(state, by.user)
    found = [_execution(trade, Side.BUY) for trade in state.find(Trade, newest=most, day=day, buyer=members)]
    found += [
        _execution(trade, Side.SELL) for trade in state.find(Trade, newest=most, day=day, seller=members)
    ]
    return sorted(found, key=lambda message: message.id)


def _addressed_to(state: State, by: Actor) -> list[str]:
    return ["", *members_of(state, by.user), *[OVERSEERS_ONLY] * (by.user.role in OVERSEERS)]


def _unsigned(message: Message, by: Actor) -> Message:
    """A login could name another member, as when its order reserves a security."""
    return message if by.user.role in OVERSEERS else replace(message, author="")


def _execution(trade: Trade, side: Side) -> Message:
    leg = trade.leg(side)
    text = (
        f"Transaction n° {trade.number}{' (annulée)' * bool(trade.annulled)} : {side.label.upper()} de {count(trade.quantity)} {trade.symbol} "
        f"à {figure(trade.price)}"
    )
    text += (
        f", ordre n° {leg.number}, reste {count(leg.left)}."
        if leg.order
        else f" ({trade.kind.label.lower()})."
    )
    key = -2 * trade.number - (side is Side.SELL)
    return Message(key, trade.day, trade.at, "", Topic.EXECUTION, trade.party(side), text, entry=trade.entry)
