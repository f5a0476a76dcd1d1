"""The parts of a date: its fields, its week, and its year, month and day in another calendar."""

from typing import Any

import numpy as np

from ._columns import Column
from ._days import days_of
from ._distinct import distinct, expand
from ._jobs import attempt, calculate, failed, for_each_day, run, show_days, spread
from ._library import LARGEST, MISSING, UNIX, Array, CData, call, lib, memory
from ._numbers import integers_of
from ._options import choose, constants, whole_number
from ._types import Calendar, Field, Values, gives_dates, gives_integers, gives_several

_NAMES = {"mday": "day", "yday": "day_of_year"}
FIELDS = {_NAMES.get(name, name): constant for name, constant in constants("FIELD").items()}
_GREGORIAN, _JULIAN = -1, -2  # These two have functions of their own.
CALENDARS = {"gregorian": _GREGORIAN, "julian": _JULIAN} | constants("CALENDAR")
_CLAMP: int = lib.DAYCALC_MONTH_END_CLAMP


@gives_integers.of_one
def field(dates: Values, name: Field, first: int = 1) -> Any:
    """Give one part of each date. Monday is weekday 1.

    `first` is the first month of a fiscal year, for the "year" and the "quarter". A fiscal year has
    the number of the year in which it starts, where pandas gives it the one in which it ends.

    >>> field(date(2024, 3, 5), "iso_week"), field(date(2024, 3, 5), "year", first=4)
    (10, 2023)
    """
    chosen, month = choose("name", name, FIELDS), whole_number("first", first, 1, 12)
    if month != 1 and chosen not in (FIELDS["year"], FIELDS["quarter"]):
        raise ValueError('first is used only for the "year" and the "quarter"')

    def job(lead: Column, dates: Column) -> Array:
        days = days_of(dates)
        if month != 1:
            days = calculate(lead, "add_months", days, len(lead), UNIX, 1 - month, _CLAMP)
        return calculate(lead, "field", days, len(lead), UNIX, chosen)

    return run(job, "Int64", dates=dates)


def _split(dates: Column, name: str, small: int, *settings: int) -> list[Array]:
    """Make an array call that gives years, and then `small` columns of bytes."""
    days, count = days_of(dates), len(dates)
    years, others = np.empty(count, np.int32), np.empty((small, count), np.uint8)
    function = getattr(lib, f"daycalc_array_{name}")
    if status := call(function, days, count, UNIX, *settings, years, *others, memory.NULL):
        raise dates.refuse(failed(dates, years, days), show_days(dates, days), status)
    return [years, *(np.where(years == MISSING, years, each) for each in others)]


@gives_several
def to_week(
    dates: Values, *, first_weekday: int = 1, min_days: int = 4, first_month: int = 1
) -> Any:
    """Give the year that each date's week belongs to, and the week. The defaults are ISO 8601's.

    A week starts on `first_weekday`, where Monday is 1. Week 1 is the first that has at least
    `min_days` days in `first_month`.

    >>> to_week(date(2021, 1, 3)), to_week(date(2021, 1, 3), first_weekday=7, min_days=1)
    ((2020, 53), (2021, 2))
    """
    settings = (
        whole_number("first_month", first_month, 1, 12),
        whole_number("first_weekday", first_weekday, 1, 7),
        whole_number("min_days", min_days, 1, 7),
    )
    return run(lambda _, dates: _split(dates, "to_week", 1, *settings), ("Int64",) * 2, dates=dates)


def _to_calendar(dates: Column, calendar: int) -> list[Array]:
    if calendar == _GREGORIAN:
        return _split(dates, "to_ymd", 2)

    def convert(day: int, out: CData) -> int:
        if calendar == _JULIAN:
            return int(lib.daycalc_to_julian(day, out, out + 1, out + 2))
        return int(lib.daycalc_to_calendar(day, calendar, out, out + 1, out + 2))

    days = days_of(dates)
    statuses, *fields = for_each_day(days, convert, 3)
    if statuses.any():
        why = "the calendar is not published for that year"
        raise dates.refuse(statuses != 0, show_days(dates, days), lib.DAYCALC_E_RANGE, why)
    return fields


@gives_several
def to_calendar(dates: Values, calendar: Calendar) -> Any:
    """Give the years, the months and the days in a calendar. The leap month after month 5 is 105.

    >>> to_calendar(date(2024, 3, 5), "hebrew")
    (5784, 105, 25)
    """
    chosen = choose("calendar", calendar, CALENDARS)
    return run(lambda _, dates: _to_calendar(dates, chosen), ("Int64",) * 3, dates=dates)


def _from_other(calendar: int, years: Array, months: Array, mdays: Array) -> tuple[Array, int]:
    """Make one call for each different date. Give the days, and the first bad row's status."""
    keys, codes = distinct(
        years.astype(np.int64) << 16 | months.astype(np.int64) << 8 | mdays, years == MISSING
    )
    days, statuses = np.empty((2, len(keys)), np.int32)
    out = memory.new("int32_t *")
    for at, key in enumerate(keys.tolist()):
        date = key >> 16, key >> 8 & 255, key & 255
        if calendar == _JULIAN:
            status = lib.daycalc_from_julian(*date, out)
        else:
            status = lib.daycalc_from_calendar(calendar, *date, out)
        statuses[at] = status or (lib.DAYCALC_E_RANGE if out[0] - UNIX < -LARGEST else 0)
        days[at] = MISSING if statuses[at] else out[0] - UNIX
    statuses = expand(statuses, codes, 0)
    return expand(days, codes, MISSING), (
        int(statuses[(statuses != 0).argmax()]) if len(codes) else 0
    )


def _from_calendar(lead: Column, calendar: int, *columns: Column) -> Array:
    given = [spread(lead, integers_of(column)) for column in columns]
    years = np.where((given[1] == MISSING) | (given[2] == MISSING), np.int32(MISSING), given[0])
    # No calendar has a month or a day 0 or 255, so what is bad stays bad.
    months, mdays = (np.clip(each, 0, 255).astype(np.uint8) for each in given[1:])
    if calendar == _GREGORIAN:
        days, status = attempt(lead, "from_ymd", years, months, mdays, len(lead), UNIX)
    else:
        days, status = _from_other(calendar, years, months, mdays)
    if status:
        form = "year {}, month {}, day {}"
        bad = failed(lead, days, years)
        raise lead.refuse(bad, lambda row: form.format(*(each[row] for each in given)), status)
    return days


@gives_dates.of_two
def from_calendar(
    years: Values, months: Values, days: Values, calendar: Calendar = "gregorian"
) -> Any:
    """Give the dates of years, months and days. If one of the three is missing, so is the date.

    >>> from_calendar(2024, 1, 1, "chinese")
    datetime.date(2024, 2, 10)
    """
    chosen = choose("calendar", calendar, CALENDARS)

    def job(lead: Column, *columns: Column) -> Array:
        return _from_calendar(lead, chosen, *columns)

    return run(job, "Date", years=years, months=months, days=days)
