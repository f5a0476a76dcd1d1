"""Writing dates, converting them, and their arithmetic."""

from typing import Any

import numpy as np

from ._buffers import BLOCK, days_of, integers_of, reals_of
from ._columns import Column, One
from ._jobs import calculate, give_numbers, run
from ._library import (
    LARGEST,
    MISSING,
    UNIX,
    Array,
    check,
    choose,
    constants,
    encode,
    ffi,
    lib,
    new_pattern,
    whole_number,
)

MONTH_ENDS, UNITS, BASES = constants("MONTH_END"), constants("UNIT"), constants("BASIS")


def _write_block(handle: Any, days: Array, separator: str) -> list[str]:
    offsets = np.empty(len(days) + 1, np.int32)
    start = "dates", lib.daycalc_array_format, handle, days, len(days), UNIX
    check(*start, ffi.NULL, 0, offsets, ffi.NULL)
    text = bytearray(int(offsets[-1]))
    check(*start, ffi.from_buffer(text), len(text), offsets, ffi.NULL)
    return text.decode().split(separator)[:-1]


def write(dates: Any, pattern: str = "%Y-%m-%d") -> Any:
    """Write dates by a pattern, whose directives are those of strftime.

    >>> write([date(2024, 3, 5), None], "%-d %B %Y")
    ['5 March 2024', None]
    """
    status = lib.daycalc_pattern_format(new_pattern(pattern), 0, ffi.new("char *"), 1, ffi.NULL)
    if status == lib.DAYCALC_E_ARGUMENT:
        raise ValueError("pattern must have no zone, since a date has none")
    text = encode("pattern", pattern).decode()
    # With a separator after each date, Python makes all the strings of a block in one call.
    separator = next(c for c in map(chr, [0x1F, *range(0xE000, 0xE200)]) if c not in text)

    def job(lead: Column, dates: Column) -> Any:
        days, handle = days_of(dates), new_pattern(text + separator)
        missing = days == MISSING
        texts: list[str] = []
        for start in range(0, len(days), BLOCK):
            texts += _write_block(handle, days[start : start + BLOCK], separator)
        out = np.empty(len(days), object)
        out[~missing] = np.fromiter(texts, object, len(texts))
        return lead.give(out, missing)

    return run(job, dates=dates)


def _shifted(lead: Column, values: Array, shift: int) -> Array:
    wide = np.where(values == MISSING, 0, values.astype(np.int64) + shift)
    if (bad := np.abs(wide) > LARGEST).any():
        raise lead.refuse(bad, values.__getitem__, lib.DAYCALC_E_RANGE)
    return np.where(values == MISSING, MISSING, wide).astype(np.int32)


def to_day_number(dates: Any) -> Any:
    """Give the days since 1 March of the year 0, as the C library counts them.

    >>> to_day_number(date(1970, 1, 1))
    719468
    """

    def job(lead: Column, dates: Column) -> Any:
        return give_numbers(lead, _shifted(lead, days_of(dates), UNIX))

    return run(job, dates=dates)


def from_day_number(numbers: Any) -> Any:
    """Give the dates of day numbers.

    >>> from_day_number(719468)
    datetime.date(1970, 1, 1)
    """

    def job(lead: Column, numbers: Column) -> Any:
        return lead.give_dates(_shifted(lead, integers_of(numbers), -UNIX))

    return run(job, numbers=numbers)


def from_excel(serials: Any, system: int = 1900) -> Any:
    """Give the dates of a spreadsheet's numbers. `system` is the workbook's: 1900 or 1904.

    >>> from_excel(45356.75)
    datetime.date(2024, 3, 5)
    """
    chosen = choose("system", system, {1900: lib.DAYCALC_EXCEL_1900, 1904: lib.DAYCALC_EXCEL_1904})

    def job(lead: Column, serials: Column) -> Any:
        arguments = reals_of(serials), len(lead), chosen, UNIX
        return lead.give_dates(calculate(lead, "from_excel", *arguments))

    return run(job, serials=serials)


def add_months(dates: Any, months: Any, month_end: str = "clamp") -> Any:
    """Add calendar months. `month_end` says what happens where a month is too short.

    31 January plus one month is the last day of February with "clamp", an error with "reject", and
    in March with "carry". "keep" clamps, and also takes a month's last day to a last day.

    >>> add_months(date(2024, 1, 31), [1, 2])
    [datetime.date(2024, 2, 29), datetime.date(2024, 3, 31)]
    """
    rule = choose("month_end", month_end, MONTH_ENDS)

    def job(lead: Column, dates: Column, months: Column) -> Any:
        days, counts = days_of(dates), integers_of(months)
        if isinstance(months, One) and counts[0] != MISSING:
            same = "add_months", days, len(lead), UNIX, int(counts[0]), rule
            return lead.give_dates(calculate(lead, *same))
        each = "add_months_each", days, counts, len(lead), UNIX, rule
        return lead.give_dates(calculate(lead, *each))

    return run(job, dates=dates, months=months)


def _between(start: Any, end: Any, months_each: int) -> Any:
    def job(lead: Column, start: Column, end: Column) -> Any:
        arguments = days_of(start), days_of(end), len(lead), UNIX
        months = calculate(lead, "diff_months", *arguments)
        counts = np.sign(months) * (np.abs(months) // months_each)
        return give_numbers(lead, np.where(months == MISSING, months, counts))

    return run(job, start=start, end=end)


def months_between(start: Any, end: Any) -> Any:
    """Count the complete months. The count is negative if `end` is earlier.

    >>> months_between(date(2024, 1, 15), [date(2024, 2, 14), date(2024, 2, 15)])
    [0, 1]
    """
    return _between(start, end, 1)


def years_between(start: Any, end: Any) -> Any:
    """Count the complete years, as an age is counted.

    >>> years_between(date(2000, 2, 29), [date(2023, 2, 28), date(2023, 3, 1)])
    [22, 23]
    """
    return _between(start, end, 12)


def year_fraction(start: Any, end: Any, basis: str) -> Any:
    """Give the fraction of a year by a day count, named as the constants `lib.DAYCALC_BASIS_` are.

    >>> year_fraction(date(2024, 1, 1), date(2024, 3, 31), "act/360")
    0.25
    """
    chosen = choose("basis", basis, BASES)

    def job(lead: Column, start: Column, end: Column) -> Any:
        arguments = days_of(start), days_of(end), len(lead), UNIX, chosen
        fractions = calculate(lead, "year_fraction", *arguments, dtype=np.float64)
        return give_numbers(lead, fractions)

    return run(job, start=start, end=end)


def _period(dates: Any, unit: str, first: int, function: str) -> Any:
    chosen = choose("unit", unit, UNITS)
    number = whole_number("first", first, 1, 7 if chosen == lib.DAYCALC_UNIT_WEEK else 12)

    def job(lead: Column, dates: Column) -> Any:
        arguments = days_of(dates), len(lead), UNIX, chosen, number
        return lead.give_dates(calculate(lead, function, *arguments))

    return run(job, dates=dates)


def start_of(dates: Any, unit: str, first: int = 1) -> Any:
    """Give the first day of each date's "week", "month", "quarter" or "year".

    `first` is the first weekday of a week, where Monday is 1, or else the first month of the year.

    >>> start_of(date(2024, 3, 5), "year", first=4)
    datetime.date(2023, 4, 1)
    """
    return _period(dates, unit, first, "start_of")


def end_of(dates: Any, unit: str, first: int = 1) -> Any:
    """Give the last day of each date's period. The arguments are as for start_of().

    >>> end_of(date(2024, 2, 5), "month")
    datetime.date(2024, 2, 29)
    """
    return _period(dates, unit, first, "end_of")
