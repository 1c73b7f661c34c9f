"""What the box pages share: times of day, and files to and from a USB stick."""

import re
from datetime import date, datetime, time

from station.exchange.overview import Standing
from station.market.refusal import Refusal
from station.ui.widgets.fields import Typed, needed


def parse_time(text: str) -> time:
    found = re.fullmatch(r"([01]?[0-9]|2[0-3])\s*[:hH.]?\s*([0-5][0-9])", text.strip())
    if not found:
        raise Refusal(
            "not_a_time", "« {text} » n’est pas une heure. Écrivez par exemple 09:45.", text=text[:20]
        )
    return time(int(found[1]), int(found[2]))


def time_field(key: str, title: str, value: datetime | None) -> Typed[time]:
    return Typed(key, title, needed(parse_time), f"{value:%H:%M}" if value else "", "hh:mm")


def on_day(standing: Standing, when: date, hour: time) -> datetime:
    return datetime.combine(when, hour, standing.rules.venue.time_zone)


def just_past(standing: Standing, hour: time) -> datetime:
    """A time noted on paper: on the session's day, or today when the session was declared ahead."""
    return on_day(standing, min(standing.day, standing.now.date()), hour)
