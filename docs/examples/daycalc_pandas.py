"""libdaycalc for pandas columns. Copy this file into your project.

Each function takes a Series and gives one with the same index. Missing values stay missing, and a
bad row raises a ValueError that names it. Dates go in as datetime64, whose time of day is dropped,
and come out as datetime64[ns].

The library works in NumPy's own memory. Only Python strings must be copied, once, into one buffer.
"""

import functools
import operator
import os
import subprocess
from datetime import date
from pathlib import Path
from typing import Any, Iterable

import cffi
import numpy as np
import pandas as pd
from numpy.typing import NDArray

# For a library that is not installed, the variable names its daycalc.cdef.
path = os.environ.get("DAYCALC_DECLARATIONS") or subprocess.check_output(
    ["pkg-config", "--variable=declarations", "daycalc"], text=True
)
ffi = cffi.FFI()
ffi.cdef(Path(path.strip()).read_text())
lib = ffi.dlopen("libdaycalc.so.1")

UNIX = lib.DAYCALC_EPOCH_UNIX
NANOSECONDS_PER_DAY = 86_400 * 10**9
ORDERS = ["dmy", "mdy", "ymd", "detect"]  # the constants DAYCALC_ORDER_, from 1
Array = NDArray[Any]


def read_dates(
    texts: pd.Series,
    pattern: str | None = None,
    order: str = "detect",
    first_year: int = 0,
    missing: Iterable[str] = (),
    within: tuple[date, date] | None = None,
) -> pd.Series:
    """Read text by a pattern such as "%d/%m/%Y", or else as people write dates.

    `first_year` starts the hundred years in which a year of two digits lies. `missing` lists texts
    such as "NA". A date that is not `within` two dates is a bad row.
    """
    reader = _pattern(pattern) if pattern is not None else _loose(order)
    _set_up(reader, first_year, missing, within)
    days = np.empty(len(texts), np.int32)
    _call(texts, lib.daycalc_array_parse, reader, *_buffer(texts), len(texts), UNIX, days)
    return _dates(texts, days)


def find_order(texts: pd.Series, first_year: int = 0) -> str:
    """Find whether a column has the day, the month or the year first, for read_dates()."""
    order = np.zeros(1, np.int32)
    _call(texts, lib.daycalc_array_detect_order, *_buffer(texts), len(texts), first_year, order)
    return ORDERS[int(order[0]) - 1]


def tally_order(
    texts: pd.Series,
    first_year: int = 0,
    missing: Iterable[str] = (),
    within: tuple[date, date] | None = None,
) -> Array:
    """Count what a part of a column says about its order. The parts' tallies add up with +."""
    reader, tally = _loose("detect"), np.zeros(lib.DAYCALC_TALLY_SIZE, np.uint64)
    _set_up(reader, first_year, missing, within)
    data, size, offsets = _buffer(texts)
    arrays = ffi.from_buffer("int32_t[]", offsets), len(texts), ffi.from_buffer("uint64_t[]", tally)
    _check(lib.daycalc_array_tally_order(reader, data, size, *arrays))
    return tally


def order_from_tally(tally: Array) -> str:
    """Find the order of all the rows that a tally has counted, for read_dates()."""
    order = ffi.new("int32_t *")
    _check(lib.daycalc_order_from_tally(tally.tolist(), order, ffi.NULL))
    return ORDERS[int(order[0]) - 1]


def add_months(dates: pd.Series, months: int) -> pd.Series:
    """31 January plus one month is the last day of February."""
    days, clamp = _days(dates), lib.DAYCALC_MONTH_END_CLAMP
    _call(dates, lib.daycalc_array_add_months, days, len(days), UNIX, months, clamp, days)
    return _dates(dates, days)


def add_workdays(dates: pd.Series, count: int, rules: str) -> pd.Series:
    """Count from the first working day on or after each date. `rules` is a calendar's text."""
    if abs(count) >= 2**31:
        raise OverflowError(f"{count} working days are too many")
    days, counts = _days(dates), np.full(len(dates), operator.index(count), np.int32)
    arguments = _calendar(rules), days, counts, len(days), UNIX, lib.DAYCALC_ROLL_FOLLOWING, days
    _call(dates, lib.daycalc_array_workdays_add, *arguments)
    return _dates(dates, days)


def write_dates(dates: pd.Series, pattern: str = "%Y-%m-%d") -> pd.Series:
    """Write dates by a pattern. A missing date gives None."""
    _pattern(pattern)  # so that a fault is reported as it was typed
    days, offsets = _days(dates), np.empty(len(dates) + 1, np.int32)
    # A separator after each date lets Python make all the strings in one call.
    start = dates, lib.daycalc_array_format, _pattern(pattern + "\x1f"), days, len(days), UNIX
    _call(*start, ffi.NULL, 0, offsets)
    text = bytearray(int(offsets[-1]))
    _call(*start, ffi.from_buffer(text), len(text), offsets)
    out = np.empty(len(days), object)
    out[days != lib.DAYCALC_NO_DAY] = np.array(text.decode().split("\x1f")[:-1], object)
    return pd.Series(out, dates.index, object, dates.name)


def _cause(status: int) -> str:
    return str(ffi.string(lib.daycalc_strerror(status)).decode())


def _check(status: int) -> None:
    if status != lib.DAYCALC_OK:
        raise ValueError(_cause(status))


def _call(column: pd.Series, function: Any, *arguments: Any) -> None:
    """Make an array call, and name the column's first bad row if it fails."""
    failed = ffi.new("size_t *")
    passed = (
        ffi.from_buffer(f"{a.dtype.name}_t[]", a) if isinstance(a, np.ndarray) else a
        for a in arguments
    )
    status = function(*passed, failed)
    if status != lib.DAYCALC_OK and failed[0] < len(column):
        row = failed[0]
        raise ValueError(f"row {column.index[row]}, {column.iloc[row]!r}: {_cause(status)}")
    _check(status)


def _handle(kind: int, reader: Any, free: Any, text: str) -> Any:
    """Make a pattern or a calendar from its text, or say why the text is refused."""
    data, out = text.encode(), ffi.new(ffi.typeof(reader).args[2])
    if reader(data, len(data), out, ffi.NULL) != lib.DAYCALC_OK:
        why = ffi.new("char[]", lib.DAYCALC_EXPLAIN_SIZE)
        _check(lib.daycalc_explain(kind, data, len(data), why, len(why), ffi.NULL))
        raise ValueError(ffi.string(why).decode())
    return ffi.gc(out[0], free)


def _pattern(text: str) -> Any:
    kind = lib.DAYCALC_TEXT_PATTERN
    return _handle(kind, lib.daycalc_pattern_new, lib.daycalc_pattern_free, text)


@functools.lru_cache(maxsize=16)
def _calendar(rules: str) -> Any:
    kind = lib.DAYCALC_TEXT_HOLIDAYS
    return _handle(kind, lib.daycalc_workdays_parse, lib.daycalc_workdays_free, rules)


def _loose(order: str) -> Any:
    if order not in ORDERS:
        raise ValueError(f"the order must be one of {ORDERS}")
    out = ffi.new("daycalc_pattern **")
    _check(lib.daycalc_pattern_new_loose(ORDERS.index(order) + 1, 0, out))
    return ffi.gc(out[0], lib.daycalc_pattern_free)


def _set_up(
    reader: Any, first_year: int, missing: Iterable[str], within: tuple[date, date] | None
) -> None:
    if first_year:
        _check(lib.daycalc_pattern_set_first_year(reader, first_year))
    for marker in (text.encode() for text in missing):
        _check(lib.daycalc_pattern_add_missing(reader, marker, len(marker)))
    if within:
        days_within = (UNIX + end.toordinal() - date(1970, 1, 1).toordinal() for end in within)
        _check(lib.daycalc_pattern_set_range(reader, *days_within))


def _buffer(texts: pd.Series) -> tuple[bytes, int, Array]:
    """Give the text, its size and its offsets. Each row ends in a NUL, which is padding."""
    try:
        data = "\0".join([*texts.tolist(), ""]).encode()
    except TypeError:  # An empty row is missing to the library.
        rows = texts.astype(object).where(texts.notna(), "").astype(str)
        data = "\0".join([*rows.tolist(), ""]).encode()
    ends = np.flatnonzero(np.frombuffer(data, np.uint8) == 0)
    if len(ends) != len(texts) or len(data) >= 2**31:
        raise ValueError("a row has a NUL character, or the column has over 2 GiB of text")
    offsets = np.zeros(len(texts) + 1, np.int32)
    np.add(ends, 1, out=offsets[1:], casting="unsafe")
    return data, len(data), offsets


def _days(dates: pd.Series) -> Array:
    """Give days since 1970. NaT is the lowest int64, which the library takes as missing."""
    local = dates.dt.tz_localize(None) if isinstance(dates.dtype, pd.DatetimeTZDtype) else dates
    if not isinstance(local.dtype, np.dtype) or local.dtype.kind != "M":
        raise TypeError(f"the dates must be datetime64, not {dates.dtype}")
    # The column keeps its own unit, since NumPy's cast to nanoseconds overflows without a word.
    per_day = int(np.timedelta64(1, "D") // np.timedelta64(1, np.datetime_data(local.dtype)))
    ticks = np.ascontiguousarray(local.to_numpy()).view(np.int64)
    days = np.empty(len(ticks), np.int32)
    _call(dates, lib.daycalc_array_from_ticks, ticks, len(ticks), per_day, days)
    return days


def _dates(like: pd.Series, days: Array) -> pd.Series:
    ticks = np.empty(len(days), np.int64)
    _call(like, lib.daycalc_array_to_ticks, days, len(days), NANOSECONDS_PER_DAY, ticks)
    return pd.Series(ticks.view("datetime64[ns]"), like.index, name=like.name, copy=False)
