"""Business days, session days and settlement dates."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta

from station.market.rulebook import CalendarRules

ONE_DAY = timedelta(days=1)


def end_of_month(day: date) -> date:
    return (day.replace(day=28) + 4 * ONE_DAY).replace(day=1) - ONE_DAY


@dataclass(frozen=True)
class Calendar:
    rules: CalendarRules
    is_holiday: Callable[[date], bool]

    def is_business_day(self, day: date) -> bool:
        return day.weekday() in self.rules.business_days and not self.is_holiday(day)

    def is_session_day(self, day: date) -> bool:
        if not self.is_business_day(day):
            return False
        if day.weekday() in self.rules.session_days:
            return True
        # A session that fell in the closed days just before is held today (sgbv 2b).
        while self.rules.holiday_moves_session and not self.is_business_day(day := day - ONE_DAY):
            if day.weekday() in self.rules.session_days:
                return True
        return False

    def session_after(self, day: date) -> date:
        while not self.is_session_day(day := day + ONE_DAY):
            pass
        return day

    def settlement(self, day: date) -> date:
        for _ in range(self.rules.settlement_days):
            while not self.is_business_day(day := day + ONE_DAY):
                pass
        return day
