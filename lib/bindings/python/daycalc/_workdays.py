"""Working days."""

from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any

import numpy as np

from ._buffers import day_numbers, days_of, integers_of
from ._columns import Column
from ._jobs import calculate, give_numbers, run, spread
from ._library import MISSING, UNIX, check, choose, compile_text, constants, ffi, lib

ROLLS, ENDS = constants("ROLL"), constants("INCLUDE")
_NAMES = "monday tuesday wednesday thursday friday saturday sunday".split()
WEEKDAYS = {key: 1 << bit for bit, name in enumerate(_NAMES) for key in (name[:3], name)}


def _listed(weekmask: int, holidays: list[int], first: int, last: int) -> "Workdays":
    endless, limited = ffi.new("daycalc_workdays **"), ffi.new("daycalc_workdays **")
    arguments = weekmask, holidays, len(holidays), ffi.NULL, 0, endless
    check("holidays", lib.daycalc_workdays_new, *arguments)
    whole = ffi.gc(endless[0], lib.daycalc_workdays_free)
    check("first and last", lib.daycalc_workdays_limit, whole, first, last, limited)
    calendar = Workdays.__new__(Workdays)
    calendar._handle = ffi.gc(limited[0], lib.daycalc_workdays_free)
    calendar._recipe = _listed, (weekmask, holidays, first, last)
    return calendar


class Workdays:
    """A calendar of working days, from holiday rules or from a list as a spreadsheet saves it.

    An answer that needs a day outside the years that the calendar covers raises DateError.

    >>> calendar = Workdays("years 2020 to 2030\\ndec 25\\njan 1")
    >>> calendar.add(date(2026, 12, 24), 1)
    datetime.date(2026, 12, 28)
    """

    def __init__(self, rules: str | bytes) -> None:
        functions = lib.daycalc_workdays_parse, lib.daycalc_workdays_free
        self._handle = compile_text("rules", rules, lib.DAYCALC_TEXT_HOLIDAYS, *functions)
        self._recipe: tuple[Any, ...] = Workdays, (rules,)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._recipe

    @staticmethod
    def from_dates(
        holidays: Any, first: Any, last: Any, weekend: Iterable[str] = ("sat", "sun")
    ) -> "Workdays":
        """Make a calendar from its holidays, which are complete from `first` to `last`.

        >>> calendar = Workdays.from_dates(["2026-12-25"], "2026-01-01", "2026-12-31", ["sun"])
        >>> calendar.add(date(2026, 12, 24), 1)
        datetime.date(2026, 12, 26)
        """
        names = weekend.split() if isinstance(weekend, str) else weekend
        if not isinstance(names, Iterable):
            raise TypeError(f"weekend must name weekdays, not {type(weekend).__name__}")
        weekmask = 127 - sum({choose("weekend", name, WEEKDAYS) for name in names})
        if weekmask == 0:
            raise ValueError("weekend cannot have all seven days")
        (start,), (end,) = day_numbers("first", [first]), day_numbers("last", [last])
        if start > end:
            raise ValueError("first must not be after last")
        listed = list(holidays) if isinstance(holidays, Set | Mapping | Iterator) else holidays
        return _listed(weekmask, day_numbers("holidays", listed), start, end)

    def add(self, dates: Any, count: Any, roll: str = "none") -> Any:
        """Move by working days. A day off is first rolled, as by roll().

        With "none", one working day after a Saturday is Monday. With "following" it is Tuesday.

        >>> Workdays("years 2026").add(date(2026, 1, 3), [1, -1])
        [datetime.date(2026, 1, 5), datetime.date(2026, 1, 2)]
        """
        rule = choose("roll", roll, ROLLS)

        def job(lead: Column, dates: Column, count: Column) -> Any:
            arguments = self._handle, days_of(dates), integers_of(count), len(lead), UNIX, rule
            return lead.give_dates(calculate(lead, "workdays_add", *arguments))

        return run(job, dates=dates, count=count)

    def roll(self, dates: Any, roll: str) -> Any:
        """Move each day off to a working day.

        `roll` is "following" or "preceding". "modified_following" and "modified_preceding" go the
        other way where that would leave the month. "none" moves nothing, and "reject" raises.

        >>> Workdays("years 2026").roll(date(2026, 1, 31), "modified_following")
        datetime.date(2026, 1, 30)
        """
        return self.add(dates, 0, roll)

    def count(self, start: Any, end: Any) -> Any:
        """Count the working days, with `start` and without `end`.

        >>> Workdays("years 2026").count(date(2026, 1, 5), date(2026, 1, 12))
        5
        """

        def job(lead: Column, start: Column, end: Column) -> Any:
            first, after = spread(lead, days_of(start)), spread(lead, days_of(end))
            # The end is not counted, so the calendar needs to cover only the day before it.
            is_edge = (after == self._last_day() + 1) & (first < after)
            counts = self._count(lead, (first, after - is_edge), ENDS["from"])
            if (is_edge := is_edge & (counts != MISSING)).any():
                last = np.where(is_edge, after - 1, MISSING).astype(np.int32)
                counts += self._count(lead, (last, last), ENDS["from"] | ENDS["to"]) == 1
            return give_numbers(lead, counts)

        return run(job, start=start, end=end)

    def contains(self, dates: Any) -> Any:
        """Say whether each date is a working day.

        >>> Workdays("2026-01-01").contains([date(2026, 1, 1), date(2026, 1, 2), None])
        [False, True, None]
        """

        def job(lead: Column, dates: Column) -> Any:
            days, both = days_of(dates), ENDS["from"] | ENDS["to"]
            counts = self._count(lead, (days, days), both)
            return lead.give(np.equal(counts, 1), counts == MISSING)

        return run(job, dates=dates)

    def _last_day(self) -> int:
        last = ffi.new("daycalc_day *")
        lib.daycalc_workdays_coverage(self._handle, ffi.NULL, last)
        return int(last[0]) - UNIX

    def _count(self, lead: Column, days: tuple[Any, Any], include: int) -> Any:
        arguments = self._handle, *days, len(lead), UNIX, include
        return calculate(lead, "workdays_count", *arguments, shows=1 if days[0] is days[1] else 2)
