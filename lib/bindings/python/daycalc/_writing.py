"""Writing dates as text."""

from typing import Any

import numpy as np

from ._columns import Column
from ._days import days_of, has_time
from ._distinct import distinct
from ._jobs import run, show_days
from ._library import BLOCK, MISSING, UNIX, Array, CData, check, lib, memory
from ._patterns import Names, checked_pattern, directives_of, names_of, set_names
from ._types import NameList, Values, gives_texts


def _handle(pattern: str, months: Names | None, weekdays: Names | None) -> CData:
    handle = checked_pattern(pattern)
    if lib.daycalc_pattern_format(handle, 0, memory.new("char *"), 1, memory.NULL) == (
        lib.DAYCALC_E_ARGUMENT
    ):
        raise ValueError("pattern must have no zone, since a date has none")
    set_names(handle, months, weekdays)
    return handle


def _texts(handle: CData, days: Array) -> list[str]:
    offsets = np.empty(len(days) + 1, np.int32)
    start = "dates", lib.daycalc_array_format, handle, days, len(days), UNIX
    check(*start, memory.NULL, 0, offsets, memory.NULL)
    text = bytearray(int(offsets[-1]))
    check(*start, memory.from_buffer(text), len(text), offsets, memory.NULL)
    ends = offsets.tolist()
    if text.isascii():
        return list(map(text.decode().__getitem__, map(slice, ends, ends[1:])))
    return [text[at:end].decode() for at, end in zip(ends, ends[1:])]


def _write(
    dates: Column, pattern: str, months: Names | None, weekdays: Names | None
) -> tuple[list[str], Array]:
    """Write each different day once. Give those texts, and each row's code."""
    days, handle = days_of(dates), _handle(pattern, months, weekdays)
    if set(directives_of(pattern)) & set("HIMSpTRf") and (bad := has_time(dates)).any():
        why = "it has a time, but daycalc has only dates and would write midnight"
        raise dates.refuse(bad, show_days(dates, days), lib.DAYCALC_E_ARGUMENT, why)
    entries, codes = distinct(days, days == MISSING, only_used=False)
    blocks = (entries[start : start + BLOCK] for start in range(0, len(entries), BLOCK))
    return [text for block in blocks for text in _texts(handle, block)], codes


@gives_texts.of_one
def write(
    dates: Values,
    pattern: str = "%Y-%m-%d",
    *,
    month_names: NameList | None = None,
    weekday_names: NameList | None = None,
) -> Any:
    """Write dates by a pattern, whose directives are those of strftime. Names are as for Reader.

    >>> write([date(2024, 3, 5), None], "%-d %B %Y")
    ['5 March 2024', None]
    """
    names = names_of("month_names", month_names, 12), names_of("weekday_names", weekday_names, 7)
    _handle(pattern, *names)
    return run(lambda _, dates: _write(dates, pattern, *names), "String", dates=dates)
