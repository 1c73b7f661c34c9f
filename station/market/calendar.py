"""Business days, session days and settlement dates."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, timedelta

from station.market.rulebook import CalendarRules

ONE_DAY = timedelta(days=1)


def end_of_month(day: date) -> date:
    return (day.replace(day=28) + 4 * ONE_DAY).replace(day=1) - ONE_DAY


@dataclass(frozen=True)
class Calendar:
    rules: CalendarRules
    is_holiday: Callable[[date], bool]
    decided: Mapping[date, bool] = field(default_factory=dict)  # sessions added or called off by a notice

    def is_business_day(self, day: date) -> bool:
        return day.weekday() in self.rules.business_days and not self.is_holiday(day)

    def is_session_day(self, day: date) -> bool:
        if day in self.decided:
            return self.decided[day]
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

    def business_days_after(self, day: date, days: int) -> date:
        """A negative count goes back."""
        for _ in range(abs(days)):
            while not self.is_business_day(day := day + (ONE_DAY if days > 0 else -ONE_DAY)):
                pass
        return day

    def settlement(self, day: date) -> date:
        return self.business_days_after(day, self.rules.settlement_days)

    def ex_date(self, record: date) -> date:
        """The first day whose trades settle after the record date (brvm 2713, dsx 6.4)."""
        day = self.business_days_after(record, 1)
        while self.settlement(before := self.business_days_after(day, -1)) > record:
            day = before
        return day
