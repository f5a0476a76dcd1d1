"""Working days."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any

import numpy as np

from ._columns import Column, is_a, python_dates
from ._days import ORDINAL, days_of, one_date, setting_day, setting_days
from ._errors import DateError, quote
from ._holidays import days_off
from ._jobs import attempt, calculate, failed, run, show_days, spread
from ._library import (
    UNIX,
    Array,
    CData,
    call,
    check,
    compile_text,
    ffi,
    iso_text,
    lib,
    memory,
)
from ._numbers import integers_of
from ._options import choose, constants
from ._stored import Stored, arguments_text
from ._types import Day, Include, Join, Roll, Values, gives_booleans, gives_dates, gives_integers

ROLLS, JOINS = constants("ROLL"), constants("JOIN")
_START, _END = lib.DAYCALC_INCLUDE_FROM, lib.DAYCALC_INCLUDE_TO
INCLUDES = {"start": _START, "end": _END, "both": _START | _END, "neither": 0}
_NAMES = "monday tuesday wednesday thursday friday saturday sunday".split()
WEEKDAYS = {key: number for number, name in enumerate(_NAMES) for key in (name[:3], name)}


def _weekdays_of(weekend: object) -> set[int]:
    names = weekend.split() if isinstance(weekend, str) else weekend
    if not isinstance(names, Iterable):
        raise TypeError(f"weekend must name weekdays, not {type(weekend).__name__}")
    weekdays = {choose("weekend", name, WEEKDAYS) for name in names}
    if len(weekdays) == 7:
        raise ValueError("weekend cannot have all seven days")
    return weekdays


def _made_by(name: str, function: CData, *arguments: object) -> CData:
    out = ffi.new("daycalc_workdays **")
    check(name, function, *arguments, out)
    return memory.gc(out[0], lib.daycalc_workdays_free)


def _handle_of_lists(holidays: Any, first: Day, last: Day, weekend: Any, worked: Any = ()) -> CData:
    weekmask = 127 - sum(1 << weekday for weekday in _weekdays_of(weekend))
    off, on, ends = (
        [day + UNIX for day in setting_days("holidays", dates)]
        for dates in (holidays, worked, [first, last])
    )
    whole = _made_by("holidays", lib.daycalc_workdays_new, weekmask, off, len(off), on, len(on))
    return _made_by("first and last", lib.daycalc_workdays_limit, whole, *ends)


def _handle_of_two(calendar: "Workdays", other: "Workdays", how: Join) -> CData:
    handles, out = (calendar._handle, other._handle), ffi.new("daycalc_workdays **")
    if status := call(lib.daycalc_workdays_join, *handles, choose("how", how, JOINS), out):
        raise DateError("the calendars have no day, or no working weekday, in common", status)
    return memory.gc(out[0], lib.daycalc_workdays_free)


def _new(**given: Any) -> "Workdays":
    calendar = Workdays.__new__(Workdays)
    calendar._build(**given)
    return calendar


def _from_lists(
    off: Iterable[int], first: int, last: int, weekend: set[int], **more: Any
) -> "Workdays":
    names = [_NAMES[weekday][:3] for weekday in sorted(weekend)]
    holidays = [iso_text(day) for day in sorted(off) if first <= day <= last]
    return _new(
        holidays=holidays, first=iso_text(first), last=iso_text(last), weekend=names, **more
    )


def _listed(weekmask: int, holidays: list[int], first: int, last: int) -> "Workdays":
    """The pickles of 1.3 call this, with day numbers."""
    weekend = {weekday for weekday in range(7) if not weekmask >> weekday & 1}
    return _from_lists((day - UNIX for day in holidays), first - UNIX, last - UNIX, weekend)


def _from_package(holidays: Any, first: int, last: int, weekend: set[int] | None) -> "Workdays":
    """List the days that differ from the usual weekend."""
    off, first, last = days_off(holidays, first, last, weekend)
    usual = {5, 6} if weekend is None else weekend
    days = range(first, last + 1)
    weekends = {day for day in days if lib.daycalc_weekday(day + UNIX) - 1 in usual}
    worked = [iso_text(day) for day in sorted(weekends - off)]
    return _from_lists(off - weekends, first, last, usual, worked=worked)


class Workdays(Stored):
    """A calendar of working days, from holiday rules or from a list as a spreadsheet saves it.

    An answer that needs a day outside the years that the calendar covers raises DateError.

    >>> calendar = Workdays("years 2020 to 2030\\ndec 25\\njan 1")
    >>> calendar.add(date(2026, 12, 24), 1)
    datetime.date(2026, 12, 28)
    """

    def __init__(self, rules: str | bytes) -> None:
        self._build(rules=rules)

    def _build(self, **given: Any) -> None:
        self._given = given
        if "rules" in given:
            functions = lib.daycalc_workdays_parse, lib.daycalc_workdays_free
            self._handle = compile_text(
                "rules", given["rules"], lib.DAYCALC_TEXT_HOLIDAYS, *functions
            )
        elif "how" in given:
            self._handle = _handle_of_two(**given)
        else:
            self._handle = _handle_of_lists(**given)

    def __repr__(self) -> str:
        given = self._given
        if "how" in given:
            return f"{given['calendar']!r}.join({given['other']!r}, {quote(given['how'])})"
        return (
            super().__repr__()
            if "rules" in given
            else f"Workdays.from_dates({arguments_text(given)})"
        )

    @staticmethod
    def from_dates(
        holidays: Values | Iterable[Day],
        first: Day,
        last: Day,
        weekend: Iterable[str] | None = None,
    ) -> "Workdays":
        """Make a calendar from its holidays, which are complete from `first` to `last`.

        The weekend is Saturday and Sunday, unless it is given. `holidays` may also be an object of
        the package `holidays`, which has a weekend of its own, and may cover fewer years.

        >>> calendar = Workdays.from_dates(["2026-12-25"], "2026-01-01", "2026-12-31", ["sun"])
        >>> calendar.add(date(2026, 12, 24), 1)
        datetime.date(2026, 12, 26)
        """
        weekdays = None if weekend is None else _weekdays_of(weekend)
        start, end = setting_day("first", first), setting_day("last", last)
        if start > end:
            raise ValueError("first must not be after last")
        if is_a(type(holidays), "holidays", "HolidayBase"):
            return _from_package(holidays, start, end, weekdays)
        listed = list(holidays) if isinstance(holidays, Set | Mapping | Iterator) else holidays
        off = set(setting_days("holidays", listed))
        return _from_lists(off, start, end, {5, 6} if weekdays is None else weekdays)

    def join(self, other: "Workdays", how: Join = "both") -> "Workdays":
        """Give a calendar of the days that are worked in "both" calendars, or in "either".

        It covers the days that both cover.

        >>> Workdays("2026-01-01").join(Workdays("2026-01-02")).add(date(2026, 1, 1), 1)
        datetime.date(2026, 1, 5)
        """
        if not isinstance(other, Workdays):
            raise TypeError(f"other must be a Workdays, not {type(other).__name__}")
        return _new(calendar=self, other=other, how=how)

    def _covered(self) -> tuple[int, int]:
        ends = memory.new("int32_t[2]")
        lib.daycalc_workdays_coverage(self._handle, ends, ends + 1)
        return ends[0] - UNIX, ends[1] - UNIX

    @property
    def coverage(self) -> tuple[datetime.date, datetime.date]:
        """The first and the last date that the calendar covers."""
        first, last = python_dates(np.array(self._covered(), np.int32))
        return first, last

    @gives_dates.method_of_two
    def add(self, dates: Values, count: Values, roll: Roll = "none") -> Any:
        """Move by working days. A day off is first rolled, as by roll().

        With "none", one working day after a Saturday is Monday. With "following" it is Tuesday.

        >>> Workdays("years 2026").add(date(2026, 1, 3), [1, -1])
        [datetime.date(2026, 1, 5), datetime.date(2026, 1, 2)]
        """
        rule = choose("roll", roll, ROLLS)
        if type(dates) is datetime.date and type(count) is int:
            day = dates.toordinal() + ORDINAL
            if date := one_date(lib.daycalc_workdays_add, self._handle, day, count, rule):
                return date

        def job(lead: Column, dates: Column, count: Column) -> Array:
            arguments = self._handle, days_of(dates), integers_of(count), len(lead), UNIX, rule
            return calculate(lead, "workdays_add", *arguments)

        return run(job, "Date", dates=dates, count=count)

    @gives_dates.method_of_one
    def roll(self, dates: Values, roll: Roll) -> Any:
        """Move each day off to a working day.

        `roll` is "following" or "preceding". "modified_following" and "modified_preceding" go the
        other way where that would leave the month. "none" moves nothing, and "reject" raises.

        >>> Workdays("years 2026").roll(date(2026, 1, 31), "modified_following")
        datetime.date(2026, 1, 30)
        """
        return self.add(dates, 0, roll)

    def _count(self, lead: Column, start: Array, end: Array, ends: int) -> Array:
        def count(first: Array, last: Array, ends: int) -> tuple[Array, int]:
            return attempt(lead, "workdays_count", self._handle, first, last, len(lead), UNIX, ends)

        counts, status = count(start, end, ends)
        if not status:
            return counts
        # An end that is not counted moves a day inward, so it may lie a day outside the calendar.
        (low, high), again = self._covered(), failed(lead, counts, start, end)
        start_moves, end_moves = int(not ends & _START), int(not ends & _END)
        is_outside = (start < low - start_moves) | (start > high + start_moves)
        is_outside |= (end < low - end_moves) | (end > high + end_moves)
        if (bad := again & is_outside).any():
            raise lead.refuse(
                bad, show_days(lead, *[start, end][: 1 if start is end else 2]), status
            )
        step = np.where(start <= end, np.int32(1), np.int32(-1))
        first, last = start + step * start_moves, end - step * end_moves
        inner = step * abs(count(first, last, _START | _END)[0]) * ((last - first) * step >= 0)
        return np.where(again, inner, counts)

    @gives_integers.method_of_two
    def count(self, start: Values, end: Values, include: Include = "start") -> Any:
        """Count the working days. `include` is "start", "end", "both" or "neither".

        The count is negative if `end` is earlier.

        >>> Workdays("years 2026").count(date(2026, 1, 5), date(2026, 1, 12))
        5
        """
        ends = choose("include", include, INCLUDES)

        def job(lead: Column, start: Column, end: Column) -> Array:
            return self._count(lead, spread(lead, days_of(start)), spread(lead, days_of(end)), ends)

        return run(job, "Int64", start=start, end=end)

    @gives_booleans.method_of_one
    def contains(self, dates: Values) -> Any:
        """Say whether each date is a working day.

        >>> Workdays("2026-01-01").contains([date(2026, 1, 1), date(2026, 1, 2), None])
        [False, True, None]
        """

        def job(lead: Column, dates: Column) -> Array:
            days = days_of(dates)
            return self._count(lead, days, days, _START | _END)

        return run(job, "Boolean", dates=dates)

    def dates(self, first: Day, last: Day) -> list[datetime.date]:
        """List the working days from `first` to `last`, with both.

        >>> Workdays("2026-01-01").dates("2026-01-01", "2026-01-05")
        [datetime.date(2026, 1, 2), datetime.date(2026, 1, 5)]
        """
        start, end = setting_day("first", first), setting_day("last", last)
        low, high = self._covered()
        if start <= end and (start < low or end > high):
            message = f"the calendar covers only {iso_text(low)} to {iso_text(high)}"
            raise DateError(message, lib.DAYCALC_E_NOT_COVERED)
        python_dates(np.array([start, end], np.int32))  # which limits the length of the list
        days = np.arange(start, end + 1).astype("M8[D]")
        return list(days[self.contains(days)].tolist())
