"""Turning the dates and timestamps of any library into days."""

import datetime
import functools
from typing import Any

import numpy as np

from ._arrow import ArrowValues
from ._cells import merge, parts_of, text_at, wrong_type
from ._chunks import malformed
from ._columns import TICKS_PER_DAY, Column, One, column_of, is_a
from ._errors import quote
from ._library import LARGEST, MISSING, UNIX, Array, CData, call, ffi, iso_text, lib, memory
from ._zones import NAT, Zoned, zone_of

FAR = LARGEST  # stands for infinity, and for a date that is beyond the range of days
ORDINAL: int = lib.DAYCALC_EPOCH_RATA_DIE  # A day number is date.toordinal() plus this.
_from_ordinal = datetime.date.fromordinal
new_day = functools.partial(memory.new, ffi.typeof("int32_t *"))
# Databases write infinity as the largest count of microseconds, and minus infinity as its negative.
# Those are days of the years 294247 and -290308, and stay so when they are cast to another unit.
_INFINITY = (2**63 - 1) // TICKS_PER_DAY["us"]
Dates = Array | ArrowValues | Zoned


def mark_far(days: Array) -> Array:
    """Change each infinity to FAR. A zone may have moved it by a day."""
    size = np.abs(days)  # which leaves MISSING negative
    if len(days) and size.max() >= _INFINITY - 1:
        is_infinite = ((size >= _INFINITY - 1) & (size <= _INFINITY + 2)) | (size >= LARGEST - 1)
        days[is_infinite | (days > LARGEST - UNIX)] = FAR
    return days


def _ticks_of(dates: Array) -> tuple[Array, int, Array | None]:
    """Give the ticks of datetime64, how many of them a day has, and which have overflowed."""
    unit, step = np.datetime_data(dates.dtype)
    plain = "ps" if unit in ("fs", "as") else "D" if unit in ("Y", "M", "W", "generic") else unit
    lost, factor = None, step * (366 if unit in ("Y", "M", "W") else 1)
    if factor > 1:  # A cast to a finer unit may overflow, and older NumPy does not say so.
        lost = np.abs(dates.astype(np.int64)) > -NAT // 2 // factor
        dates = dates.copy()
        dates[lost] = np.zeros(1, dates.dtype)
    return np.ascontiguousarray(dates, f"M8[{plain}]").view("i8"), TICKS_PER_DAY[plain], lost


def _of_datetime64(dates: Array) -> Array:
    ticks, per_day, lost = _ticks_of(dates)
    days = np.empty(len(ticks), np.int32)
    status = call(lib.daycalc_array_from_ticks, ticks, len(days), per_day, days, memory.NULL)
    if status or lost is not None:
        days[((days == MISSING) | (False if lost is None else lost)) & ~np.isnat(dates)] = FAR
    return days


def _of_objects(dates: Array) -> Array:
    """A time with a zone gives its local day."""
    cells = dates.tolist()
    days = np.fromiter(map(datetime.date.toordinal, cells), np.int32, len(cells))
    days += ORDINAL - UNIX
    if is_a(type(cells[0]), "pandas", "Timestamp"):
        # Outside the years 1 to 9999, the date in a Timestamp has a stand-in for its year.
        out = memory.new("int32_t *")
        for at, cell in enumerate(cells):
            if not 1 <= cell.year <= 9999:
                year = max(-LARGEST, min(cell.year, LARGEST))
                status = lib.daycalc_from_ymd(year, cell.month, cell.day, out)
                days[at] = FAR if status or out[0] - UNIX <= MISSING else out[0] - UNIX
    return days


def _zoned(stamps: ArrowValues) -> Zoned:
    each = [np.where(chunk.nulls(), NAT, chunk.fixed("i8")) for chunk in stamps.chunks]
    ticks = np.concatenate([np.empty(0, np.int64), *each])
    return Zoned(ticks, stamps.format[2], zone_of(stamps.format[4:]))


def _of_arrow(dates: ArrowValues) -> Array:
    days, has_named_zone = np.empty(len(dates), np.int32), False
    for start, chunk in zip(dates.starts, dates.chunks):
        some = days[start : start + len(chunk)]
        status = 0 if has_named_zone else chunk.read(memory.NULL, some)[0]
        if status == lib.DAYCALC_E_ARGUMENT:
            if not dates.format[4:]:
                raise malformed()
            has_named_zone, days = True, _of_datetime64(_zoned(dates).local()[0])
        if has_named_zone:  # The library would refuse these ticks as infinity.
            ticks = chunk.fixed("i8")
            is_infinite = (ticks <= NAT + 1) | (ticks >= -NAT - 1)
            days[start : start + len(chunk)][is_infinite & ~chunk.nulls()] = FAR
        elif status:
            some[(some == MISSING) & ~chunk.nulls()] = FAR
    return days


def days_in(dates: Dates) -> Array:
    """Give a new array with the days of a part. Some of them may be MISSING or FAR."""
    if isinstance(dates, ArrowValues):
        return mark_far(_of_arrow(dates))
    dates = dates.local()[0] if isinstance(dates, Zoned) else dates
    return mark_far(_of_objects(dates) if dates.dtype == object else _of_datetime64(dates))


def _times_in(dates: Dates) -> Array:
    if isinstance(dates, ArrowValues):
        return _times_in(_zoned(dates)) if dates.format[1] == "s" else np.zeros(len(dates), bool)
    if isinstance(dates, Zoned):
        seconds, rest = dates.local()
        return np.logical_or(_times_in(seconds), rest).astype(bool)
    if dates.dtype == object:
        names = "hour", "minute", "second", "microsecond", "nanosecond"
        return np.array([any(getattr(cell, name, 0) for name in names) for cell in dates], bool)
    ticks, per_day, _ = _ticks_of(dates)
    return np.logical_and(ticks != NAT, ticks % per_day).astype(bool)


def has_time(column: Column) -> Array:
    """Mark the rows that have a time other than midnight."""
    parts = [
        (part.places, _times_in(part.cells)) for part in parts_of(column) if part.kind == "date"
    ]
    return column.expand(merge(column, parts, False, bool), False)


def iso_day(text: str) -> int | None:
    data, day = text.encode(errors="replace"), memory.new("int32_t *")
    is_bad = lib.daycalc_parse_iso(data, len(data), day, memory.NULL) or day[0] - UNIX <= MISSING
    return None if is_bad else int(day[0]) - UNIX


def _day_of_text(column: Column, place: int) -> int:
    text = text_at(column, place)
    if (day := iso_day(text)) is None:
        raise ValueError(f"{column.name} must be a date or YYYY-MM-DD, not {quote(text)}")
    return day


def days_of(column: Column, *, is_setting: bool = False) -> Array:
    """Give a new array of days. One value, and each date of a setting, may be ISO text."""
    results = []
    for part in parts_of(column):
        if part.kind == "date":
            results.append((part.places, days_in(part.cells)))
        elif part.kind == "text" and (is_setting or isinstance(column, One)):
            places = np.arange(len(column.values))[part.places].tolist()
            days = np.array([_day_of_text(column, place) for place in places], np.int32)
            results.append((part.places, days))
        else:
            raise wrong_type(column, "dates", part)
    days = column.expand(merge(column, results, MISSING, np.int32), MISSING)
    if len(days) and days.max() == FAR:
        raise column.refuse(days == FAR, lambda _: iso_text(FAR), lib.DAYCALC_E_RANGE)
    return days


def setting_days(name: str, dates: object) -> list[int]:
    """Give the days of a setting, of which none may be missing."""
    days: list[int] = days_of(column_of(name, dates), is_setting=True).tolist()
    if MISSING in days:
        raise ValueError(f"{name} has a date that is missing")
    return days


def setting_day(name: str, date: object) -> int:
    if not isinstance(column_of(name, date), One):
        raise TypeError(f"{name} must be one date, not {type(date).__name__}")
    return setting_days(name, date)[0]


def one_date(function: CData, *arguments: Any) -> datetime.date | None:
    """Make a call whose last argument takes one day, which is quicker than a column of one.

    If this gives None, the caller goes the way of a column, which has the rules for every error.
    """
    out = new_day()
    try:
        function(*arguments, out)
        return _from_ordinal(out[0] - ORDINAL)
    except (OverflowError, ValueError):  # which the missing day of a failure gives too
        return None
