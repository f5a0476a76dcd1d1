"""Series of dates: payment schedules, and the recurrences of iCalendar."""

import datetime
import functools
import re
from typing import Any, Literal

import numpy as np

from ._columns import Column, column_of, python_dates
from ._days import days_of, has_time, setting_day
from ._errors import DateError
from ._jobs import for_each_day, run
from ._library import (
    BLOCK,
    LARGEST,
    MISSING,
    UNIX,
    Array,
    call,
    compile_text,
    encode,
    iso_text,
    lib,
    memory,
)
from ._options import choose, constants, whole_number
from ._stored import Stored
from ._types import Day, Stub, Values, gives_dates_or_none

STUBS = constants("STUB")
_SECOND = datetime.timedelta(seconds=1)
_IRREGULAR = (
    "start and end do not fit the schedule. Its dates are counted from start, or from end if the "
    "stub comes first, and that date must be on mday. The other one must be a regular date too, "
    "unless stub= is given"
)


def schedule(
    start: Day,
    end: Day,
    months: int,
    *,
    stub: Stub = "none",
    mday: int | Literal["third_wednesday"] | None = None,
) -> list[datetime.date]:
    """List a start, the dates that follow in steps of `months`, and an end.

    stub: where a period of another length may be: "short_first", "long_first", "short_last" or
        "long_last". The dates are counted from the other end.
    mday: the day of the month, where 31 is its last day, or "third_wednesday". Without it, that is
        the day of the date that they are counted from.

    >>> write(schedule("2024-02-29", "2024-11-15", 3, stub="short_last", mday=31))
    ['2024-02-29', '2024-05-31', '2024-08-31', '2024-11-15']
    """
    first, last = setting_day("start", start), setting_day("end", end)
    if first >= last:
        raise ValueError("end must be after start")
    python_dates(np.array([first, last], np.int32))  # which limits the length of the list
    if isinstance(mday, str):
        name = "mday may be 1 to 31; as text it"
        day = choose(name, mday, {"third_wednesday": lib.DAYCALC_MDAY_THIRD_WEDNESDAY})
    else:
        day = lib.DAYCALC_MDAY_OF_ANCHOR if mday is None else whole_number("mday", mday, 1, 31)
    step, count = whole_number("months", months, 1, LARGEST), memory.new("size_t *")
    arguments = first + UNIX, last + UNIX, step, day, choose("stub", stub, STUBS)
    lib.daycalc_schedule(*arguments, memory.NULL, 0, count)
    days = np.empty(count[0], np.int32)
    if status := call(lib.daycalc_schedule, *arguments, days, len(days), count):
        raise DateError(_IRREGULAR, status)
    return python_dates(days - UNIX)


def _seconds_of(offset: object) -> int:
    if offset is None:
        return int(lib.DAYCALC_OFFSET_UNKNOWN)
    if not isinstance(offset, datetime.timedelta):
        raise TypeError(f"utc_offset must be a timedelta, not {type(offset).__name__}")
    if offset % _SECOND or abs(offset) >= datetime.timedelta(days=1):
        raise ValueError("utc_offset must be whole seconds, and less than 24 hours")
    return offset // _SECOND


def _day_of_start(start: object, text: str | bytes) -> int:
    """A bare rule drops times, so it cannot tell which of two times on one day comes first."""
    day = setting_day("start", start)
    if re.search(rb"UNTIL=\d{8}T|BYHOUR|BYMINUTE|BYSECOND", encode("text", text), re.IGNORECASE):
        if getattr(start, "tzinfo", None) or has_time(column_of("start", start)).any():
            raise ValueError(
                "start and the rule both have a time, which only an event compares; put DTSTART "
                "in the text, or give start as a date to count whole days, which may add one"
            )
    return day


class Recurrence(Stored):
    """The days of an RRULE from its `start`, or without a start the days of an iCalendar event.

    An event's text has its DTSTART, and any RRULE, RDATE and EXDATE. `utc_offset` is the offset of
    its zone where the series ends, not where it starts. DateError says when it is needed.

    >>> rule = Recurrence("FREQ=MONTHLY;BYDAY=-1FR", "2026-01-01")
    >>> rule.dates("2026-01-01", "2026-02-28")
    [datetime.date(2026, 1, 30), datetime.date(2026, 2, 27)]
    """

    def __init__(
        self,
        text: str | bytes,
        start: Day | None = None,
        *,
        utc_offset: datetime.timedelta | None = None,
    ) -> None:
        if start is not None and utc_offset is not None:
            raise ValueError("utc_offset is for an event, which has its own start")
        if start is not None:
            self._build(text=text, start=iso_text(_day_of_start(start, text)))
        elif utc_offset is not None:
            self._build(text=text, utc_offset=_seconds_of(utc_offset) * _SECOND)
        else:
            self._build(text=text)

    def _build(self, **given: Any) -> None:
        self._given = given
        if "start" in given:
            kind, reader = lib.DAYCALC_TEXT_RRULE, lib.daycalc_recurrence_new
            setting = setting_day("start", given["start"]) + UNIX
        else:
            kind, reader = lib.DAYCALC_TEXT_EVENT, lib.daycalc_recurrence_parse
            setting = _seconds_of(given.get("utc_offset"))
        free = lib.daycalc_recurrence_free
        try:
            self._handle = compile_text("text", given["text"], kind, reader, free, setting)
        except DateError as error:
            if "start" not in given and b"DTSTART" not in encode("text", given["text"]).upper():
                error.args = (f"{error}. A rule without DTSTART needs start=",)
            elif error.status == lib.DAYCALC_E_AMBIGUOUS and "offset" in str(error):
                error.args = (f"{error} as utc_offset=",)
            raise

    def dates(self, first: Day, last: Day) -> list[datetime.date]:
        """List the occurrences from `first` to `last`, with both."""
        day, end = setting_day("first", first) + UNIX, setting_day("last", last) + UNIX
        days, count, dates = np.empty(BLOCK, np.int32), memory.new("size_t *"), []
        while day <= end:
            call(lib.daycalc_recurrence_list, self._handle, day, end, days, BLOCK, count)
            dates += python_dates(days[: count[0]] - UNIX)
            day = int(days[-1]) + 1 if count[0] == BLOCK else end + 1
        return dates

    def _search(self, direction: str, lead: Column, dates: Column) -> Array:
        function = getattr(lib, f"daycalc_recurrence_{direction}")
        _, days = for_each_day(days_of(dates), functools.partial(function, self._handle), 1)
        return np.where(days < UNIX - LARGEST, np.int32(MISSING), days - np.int32(UNIX))

    @gives_dates_or_none.method_of_one
    def next(self, dates: Values) -> Any:
        """Give the first occurrence on or after each date. If there is none, it is missing.

        >>> Recurrence("FREQ=YEARLY;COUNT=2", "2024-02-29").next("2024-03-01")
        datetime.date(2028, 2, 29)
        """
        return run(lambda *columns: self._search("next", *columns), "Date", dates=dates)

    @gives_dates_or_none.method_of_one
    def previous(self, dates: Values) -> Any:
        """Give the last occurrence on or before each date. If there is none, it is missing."""
        return run(lambda *columns: self._search("previous", *columns), "Date", dates=dates)
