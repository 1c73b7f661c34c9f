"""Moving through the day by the clock. Whatever needs an official's judgement waits for one."""

import logging
import time
from datetime import datetime, timedelta

from station.exchange.exchange import Exchange
from station.exchange.fixings import RunFixing
from station.exchange.requests import Command
from station.exchange.sessions import CloseSession, NextPhase, OpenSession, next_session_day
from station.exchange.state import State
from station.market.refusal import Refusal
from station.market.terms import Activity

RETRY_SECONDS = 2


class Autopilot:
    def __init__(self, exchange: Exchange):
        self._exchange = exchange
        self._waiting_for = ""
        self._retry_at = 0.0

    def step(self) -> None:
        if time.monotonic() < self._retry_at:
            return
        try:
            with self._exchange.reading() as state:
                if command := _due(state, self._exchange.clock().astimezone(state.rules.venue.time_zone)):
                    logging.getLogger("station.link").info(
                        "clock: %s", self._exchange.by_the_clock(command).text
                    )
                    self._waiting_for = ""
        except Refusal as refusal:
            self._retry_at = time.monotonic() + RETRY_SECONDS
            if refusal.message != self._waiting_for:
                self._waiting_for = refusal.message
                logging.getLogger("station.link").warning("clock waits: %s", refusal.message)
        except Exception:  # the stations' news must go on, and an official can still move by hand
            self._retry_at = time.monotonic() + RETRY_SECONDS
            logging.getLogger("station.link").exception("clock failed")


def _due(state: State, now: datetime) -> Command | None:
    """The fixing is published at the end of its phase, which leaves an official the time to look."""
    session, rules = state.open_session, state.rules
    if session is None:
        opening = datetime.combine(now.date(), rules.calendar.opening, rules.venue.time_zone)
        length = timedelta(minutes=sum(phase.minutes for phase in rules.phases))
        return (
            OpenSession(now.date())
            if opening <= now < opening + length and next_session_day(state, now.date()) == now.date()
            else None
        )
    if session.box or session.suspended or now < session.phase_ends:
        return None
    if Activity.FIXING in state.phase.allows and not session.fixed:
        if doubtful := [s.symbol for s in state.securities() if state.theoretical(s).needs_confirmation]:
            raise Refusal(
                "needs_official",
                "La cotation réduite de {symbols} demande la confirmation d’un officiel.",
                symbols=", ".join(doubtful),
            )
        return RunFixing()
    return CloseSession() if session.phase + 1 == len(state.phases) else NextPhase(session.phase)
