"""An official notice (avis) on paper."""

from station.exchange.desk import Desk
from station.exchange.messages import OneNotice
from station.exchange.overview import Letterhead, Stationery
from station.exchange.records import Message
from station.market.numbers import moment
from station.printing.paper import Paper, member_name


def notice(head: Letterhead, message: Message) -> Paper:
    values = {
        "number": str(message.number),
        "at": moment(message.at),
        "to": member_name(head, message.member) or "Tous les membres",
        "author": head.names.get(message.author, ""),
        "article": message.article,
        "text": message.text,
    }
    return Paper("notice", f"notice/{message.number}", f"avis-{message.number}", head, values)


def notice_numbered(desk: Desk, number: int) -> Paper:
    message = desk.ask(OneNotice(number))
    return notice(desk.ask(Stationery(message.day)), message)
