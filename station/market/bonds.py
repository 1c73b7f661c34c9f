"""A bond's nominal, coupon schedule and accrued coupon."""

from dataclasses import dataclass
from datetime import date

from station.market.calendar import end_of_month
from station.market.numbers import DECIMALS, WHOLE, Money, Percent, round_half_up
from station.market.rulebook import BondRules, DayCount
from station.market.terms import Quotation

FREQUENCIES = (1, 2, 3, 4, 6, 12)


@dataclass(frozen=True)
class Repayment:
    """Part of one title's nominal, paid back on a coupon date."""

    on: date
    amount: Money


@dataclass(frozen=True)
class Coupon:
    on: date
    nominal: Money
    amount: Money
    repaid: Money


@dataclass(frozen=True)
class Bond:
    """`nominal` and `outstanding` stand before any of `repayments`.

    A bulletin gives the next coupon but no maturity: `maturity` is then that coupon's date, and not `final`.
    """

    nominal: Money
    rate: Percent
    frequency: int
    maturity: date
    outstanding: Money = 0
    quotation: Quotation = Quotation.PER_CENT
    issued: date | None = None
    repayments: tuple[Repayment, ...] = ()
    final: bool = True

    def nominal_on(self, day: date) -> Money:
        return self.nominal - sum(repayment.amount for repayment in self.repayments if repayment.on <= day)

    def period(self, day: date) -> tuple[date, date]:
        """The coupon dates around `day`, counted back from maturity; a coupon date opens a period."""
        months = (self.maturity.year - day.year) * 12 + self.maturity.month - day.month
        periods = months * self.frequency // 12
        while self._coupon_date(periods) > day:
            periods += 1
        return self._coupon_date(periods), self._coupon_date(periods - 1)

    def accrued(self, day: date, rules: BondRules) -> Money:
        """The coupon that one title has earned by `day`."""
        start, end = self.period(day)
        days = max(0, (day - max(start, self.issued or start)).days)
        year = (end - start).days * self.frequency if rules.day_count is DayCount.PERIOD else 365
        step = 10 ** (DECIMALS - rules.accrued_decimals)
        return round_half_up(self.nominal_on(day) * self.rate * days, WHOLE * year, step)

    def schedule(self, after: date) -> tuple[Coupon, ...]:
        """What one title is still to receive."""
        coupons: list[Coupon] = []
        day = max(after, self.issued or after)
        while day < self.maturity if self.final else not coupons:
            start, end = self.period(day)
            nominal, length = self.nominal_on(day), (end - start).days
            earning = (end - max(start, self.issued or start)).days
            amount = round_half_up(nominal * self.rate * earning, WHOLE * self.frequency * length, 100)
            left = 0 if self.final and end == self.maturity else self.nominal_on(end)
            coupons.append(Coupon(end, nominal, amount, nominal - left))
            day = end
        return tuple(coupons)

    def _coupon_date(self, periods_before_maturity: int) -> date:
        months = self.maturity.year * 12 + self.maturity.month - 1
        year, month = divmod(months - periods_before_maturity * 12 // self.frequency, 12)
        last = end_of_month(date(year, month + 1, 1))
        return last.replace(day=min(last.day, self.maturity.day))
