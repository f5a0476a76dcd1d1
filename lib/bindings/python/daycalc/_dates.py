"""The arithmetic of dates: months, years and periods."""

import datetime
from typing import Any

import numpy as np

from ._columns import Column, One
from ._days import ORDINAL, days_of, one_date
from ._errors import warn
from ._jobs import attempt, calculate, run, spread
from ._library import MISSING, UNIX, Array, lib
from ._numbers import integers_of
from ._options import choose, constants, whole_number
from ._types import Basis, MonthEnd, Unit, Values, gives_dates, gives_floats, gives_integers

MONTH_ENDS, UNITS, BASES = constants("MONTH_END"), constants("UNIT"), constants("BASIS")
_COUNTED = {name: rule for name, rule in MONTH_ENDS.items() if name != "reject"}


@gives_dates.of_two
def add_months(dates: Values, months: Values, month_end: MonthEnd = "clamp") -> Any:
    """Add calendar months. `month_end` says what happens where a month is too short.

    31 January plus one month is the last day of February with "clamp", an error with "reject", and
    in March with "carry". "keep" clamps, and also takes a month's last day to a last day.

    >>> add_months(date(2024, 1, 31), [1, 2])
    [datetime.date(2024, 2, 29), datetime.date(2024, 3, 31)]
    """
    rule = choose("month_end", month_end, MONTH_ENDS)
    if type(dates) is datetime.date and type(months) is int:
        if date := one_date(lib.daycalc_add_months, dates.toordinal() + ORDINAL, months, rule):
            return date

    def job(lead: Column, dates: Column, months: Column) -> Array:
        days, counts = days_of(dates), integers_of(months)
        if isinstance(months, One) and counts[0] != MISSING:
            return calculate(lead, "add_months", days, len(lead), UNIX, int(counts[0]), rule)
        return calculate(lead, "add_months_each", days, counts, len(lead), UNIX, rule)

    return run(job, "Date", dates=dates, months=months)


def _most_months(lead: Column, start: Array, end: Array, complete: Array, rule: int) -> Array:
    """Give the most months that add_months() can add without passing the end.

    That is within one of the complete months, so it is found by trying those three counts.
    """
    step = np.where(complete == MISSING, 0, np.sign(end.astype(np.int64) - start)).astype(np.int32)
    months: Array = complete - step
    for _ in range(2):
        reached = attempt(lead, "add_months_each", start, months + step, len(lead), UNIX, rule)[0]
        months += step * ((reached != MISSING) & np.where(step > 0, reached <= end, reached >= end))
    return months


def _between(start: Values, end: Values, month_end: MonthEnd | None, months_each: int) -> Any:
    rule = None if month_end is None else choose("month_end", month_end, _COUNTED)

    def job(lead: Column, start: Column, end: Column) -> Array:
        days = spread(lead, days_of(start)), spread(lead, days_of(end))
        months = calculate(lead, "diff_months", *days, len(lead), UNIX)
        months = months if rule is None else _most_months(lead, *days, months, rule)
        return np.where(months == MISSING, months, np.sign(months) * (abs(months) // months_each))

    return run(job, "Int64", start=start, end=end)


@gives_integers.of_two
def months_between(start: Values, end: Values, month_end: MonthEnd | None = None) -> Any:
    """Count the complete months. The count is negative if `end` is earlier.

    With a `month_end`, it is the most months that add_months() can add without passing `end`.

    >>> months_between(date(2024, 1, 31), [date(2024, 2, 29), date(2024, 3, 1)])
    [0, 1]
    >>> months_between(date(2024, 1, 31), date(2024, 2, 29), "clamp")
    1
    """
    return _between(start, end, month_end, 1)


@gives_integers.of_two
def years_between(start: Values, end: Values, month_end: MonthEnd | None = None) -> Any:
    """Count the complete years, as an age is counted. `month_end` is as for months_between().

    >>> years_between(date(2000, 2, 29), [date(2023, 2, 28), date(2023, 3, 1)])
    [22, 23]
    """
    return _between(start, end, month_end, 12)


@gives_floats.of_two
def year_fraction(start: Values, end: Values, basis: Basis) -> Any:
    """Give the fraction of a year by a day count, named as the constants `lib.DAYCALC_BASIS_` are.

    >>> year_fraction(date(2024, 1, 1), date(2024, 3, 31), "act/360")
    0.25
    """
    chosen = choose("basis", basis, BASES)

    def job(lead: Column, start: Column, end: Column) -> Array:
        arguments = days_of(start), days_of(end), len(lead), UNIX, chosen
        return calculate(lead, "year_fraction", *arguments, dtype=np.float64)

    return run(job, "Float64", start=start, end=end)


def _period(dates: Values, unit: Unit, first: int, function: str) -> Any:
    chosen = choose("unit", unit, UNITS)
    number = whole_number("first", first, 1, 7 if chosen == lib.DAYCALC_UNIT_WEEK else 12)
    if chosen == lib.DAYCALC_UNIT_MONTH and number != 1:
        warn("first is not used for a month, which always starts on its 1st")

    def job(lead: Column, dates: Column) -> Array:
        return calculate(lead, function, days_of(dates), len(lead), UNIX, chosen, number)

    return run(job, "Date", dates=dates)


@gives_dates.of_one
def start_of(dates: Values, unit: Unit, first: int = 1) -> Any:
    """Give the first day of each date's "week", "month", "quarter" or "year".

    `first` is the first weekday of a week, where Monday is 1, or the first month of a fiscal year.

    >>> start_of(date(2024, 3, 5), "year", first=4)
    datetime.date(2023, 4, 1)
    """
    return _period(dates, unit, first, "start_of")


@gives_dates.of_one
def end_of(dates: Values, unit: Unit, first: int = 1) -> Any:
    """Give the last day of each date's period. The arguments are as for start_of().

    >>> end_of(date(2024, 2, 5), "month")
    datetime.date(2024, 2, 29)
    """
    return _period(dates, unit, first, "end_of")
