"""A column's values in the forms that the library takes: days, numbers and texts."""

import datetime
import decimal
import numbers
import zoneinfo
from typing import Any, NoReturn

import numpy as np

from ._arrow import ArrowColumn, Chunk
from ._columns import TICKS_PER_DAY, Column, One, column_of, to_datetime64
from ._library import LARGEST, MISSING, UNIX, Array, call, ffi, lib, ma
from ._zones import local_days

BLOCK = 1 << 15  # rows of text that are joined at a time
_UNIX_ORDINAL = datetime.date(1970, 1, 1).toordinal()


def _is_missing(value: Any) -> bool:
    """None, NaN, NaT, and the NA of pandas and of NumPy."""
    if value is None or type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return True
    can_be_nan = isinstance(value, float | np.floating | np.datetime64 | decimal.Decimal)
    return can_be_nan and bool(value != value)


def _wrong_type(column: Column, wanted: str, found: Any) -> NoReturn:
    if isinstance(found, ArrowColumn):
        kind = "text" if found.is_text else f"the Arrow type {found.format!r}"
    else:
        kind = str(found.dtype) if isinstance(found, np.ndarray) else type(found).__name__
    advice = "; daycalc.read() reads text" if kind in ("str", "text") and wanted == "dates" else ""
    raise TypeError(f"{column.name} must hold {wanted}, not {kind}{advice}")


def _is_all_missing(data: Any) -> bool:
    """A column with no value at all has whatever type its maker guessed."""
    if isinstance(data, ArrowColumn):
        return data.format == "n"
    return data.dtype.kind == "f" and bool(np.isnan(ma.filled(data, np.nan)).all())


def _from_datetime64(column: Column, values: Array) -> Array:
    values = ma.filled(values, np.datetime64("NaT"))
    unit = np.datetime_data(values.dtype)[0]
    unit = "ps" if unit in ("fs", "as") else "D" if unit in ("Y", "M", "W", "generic") else unit
    # The column keeps its own unit where it can, since NumPy's casts overflow without a word.
    plain = np.ascontiguousarray(values, f"M8[{unit}]")
    days = np.empty(len(plain), np.int32)
    per_day = TICKS_PER_DAY[unit]
    status = call(
        lib.daycalc_array_from_ticks, plain.view("i8"), len(days), per_day, days, ffi.NULL
    )
    if status or (plain.dtype != values.dtype and unit != "ps"):
        bad = ~np.isnat(values) & ((days == MISSING) | (plain.astype(values.dtype) != values))
        if bad.any():
            raise column.refuse(bad, values.__getitem__, lib.DAYCALC_E_RANGE)
    return days


def _from_zone(column: Column, data: ArrowColumn) -> Array:
    ticks, zone = data.numbers(), zoneinfo.ZoneInfo(data.format[4:])
    days = local_days(ticks.data, ma.getmaskarray(ticks), data.format[2], zone)
    return _from_datetime64(column, days)


def _from_arrow(column: Column, data: ArrowColumn) -> Array:
    days, failed, start = np.empty(len(data), np.int32), ffi.new("size_t *"), 0
    for chunk in data.chunks:
        status = chunk.read(ffi.NULL, UNIX, days[start : start + len(chunk)], failed)
        if status == lib.DAYCALC_E_ARGUMENT and data.format.startswith("ts") and data.format[4:]:
            return _from_zone(column, data)
        if status:
            bad = np.arange(len(data)) == start + failed[0]
            raise column.refuse(bad, lambda _: "infinity, or a date too far away", status)
        start += len(chunk)
    return days


def _day_of(column: Column, value: Any) -> int:
    if type(value) is not datetime.date and _is_missing(value):
        return MISSING
    if isinstance(value, datetime.date):  # a time with a zone gives its local day
        return value.toordinal() - _UNIX_ORDINAL
    if isinstance(value, np.datetime64):
        return int(_from_datetime64(column, np.array([value]))[0])
    _wrong_type(column, "dates", value)


def _iso_day(column: Column, text: str) -> int:
    data, day = text.encode(errors="replace"), ffi.new("daycalc_day *")
    if lib.daycalc_parse_iso(data, len(data), day, ffi.NULL) or day[0] - UNIX <= MISSING:
        raise ValueError(f"{column.name} must be a date or YYYY-MM-DD, not {text!r}")
    return int(day[0]) - UNIX


def days_of(column: Column, *, is_setting: bool = False) -> Array:
    """Give a new array of days. One value, and each date of a setting, may be ISO text."""
    data = column.data
    if _is_all_missing(data):
        return np.full(len(data), MISSING, np.int32)
    if isinstance(data, ArrowColumn):
        return _from_arrow(column, data) if data.is_date else _wrong_type(column, "dates", data)
    if data.dtype.kind == "M":
        return _from_datetime64(column, data)
    takes_text = is_setting or isinstance(column, One)
    if data.dtype.kind not in ("OU" if takes_text else "O"):
        _wrong_type(column, "dates", data)
    days = (
        _iso_day(column, value) if takes_text and isinstance(value, str) else _day_of(column, value)
        for value in data.tolist()
    )
    return np.fromiter(days, np.int32, len(data))


def day_numbers(name: str, dates: Any) -> list[int]:
    """Give the library's numbers for the dates of a setting, of which none may be missing."""
    days = days_of(column_of(name, dates), is_setting=True).tolist()
    if MISSING in days or max(days, default=0) + UNIX > LARGEST:
        raise ValueError(f"{name} has a date that is missing, or beyond the range of days")
    return [day + UNIX for day in days]


def _real_of(column: Column, value: Any) -> float:
    if _is_missing(value):
        return float("nan")
    if isinstance(value, bool | np.timedelta64) or not isinstance(
        value, numbers.Real | decimal.Decimal
    ):
        _wrong_type(column, "numbers", value)
    # A huge integer has no float, but infinity is refused just the same.
    return float("inf") if isinstance(value, int) and abs(value) >> 1000 else float(value)


def reals_of(column: Column) -> Array:
    """Give floats, with NaN where one is missing."""
    data = column.data
    if _is_all_missing(data):
        return np.full(len(data), np.nan)
    if isinstance(data, ArrowColumn):
        data = data.numbers() if data.is_number else _wrong_type(column, "numbers", data)
    if data.dtype.kind == "O":
        return np.fromiter((_real_of(column, value) for value in data.tolist()), float, len(data))
    if data.dtype.kind not in "iuf":
        _wrong_type(column, "numbers", data)
    return np.ascontiguousarray(ma.filled(data.astype(float), np.nan))


def integers_of(column: Column) -> Array:
    """Give int32 numbers. A float holds each of those exactly."""
    reals = reals_of(column)
    missing = np.isnan(reals)
    bad = ~missing & ((np.abs(reals) > LARGEST) | (reals != np.trunc(reals)))
    if bad.any():
        why = f"{column.name} must hold whole numbers from {-LARGEST:,} to {LARGEST:,}"
        raise column.refuse(bad, lambda row: f"{reals[row]:.16g}", lib.DAYCALC_E_RANGE, why)
    return np.where(missing, MISSING, reals).astype(np.int32)


def text_of(column: Column, value: Any, takes_dates: bool) -> str | None:
    """Give a cell as text, or None if it has none. 20240305.0 is taken as digits."""
    if isinstance(value, str):
        return value
    if _is_missing(value):
        return ""
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    if isinstance(value, numbers.Integral) and not isinstance(value, bool | np.timedelta64):
        return str(value)
    if isinstance(value, float | np.floating):
        number: Any = value
        # 2024.1 may have been 2024.10, and a narrow float may have been rounded.
        is_exact = float(number).is_integer() and np.spacing(abs(number)) <= 1
        return str(int(number)) if is_exact else f"the inexact number {number}"
    if takes_dates and isinstance(value, datetime.date | np.datetime64):
        return _iso_texts(np.array([_day_of(column, value)], np.int32))[0]
    return None


def _cell_text(column: Column, value: Any, takes_dates: bool) -> str:
    """A cell of another type becomes a text that is no date, so that it is one bad row."""
    text = text_of(column, value, takes_dates)
    return f"the {type(value).__name__} object {value}" if text is None else text


def _iso_texts(days: Array) -> list[str]:
    dates: Any = to_datetime64(days, "D")
    return ["" if text == "NaT" else text for text in np.datetime_as_string(dates).tolist()]


class Block:
    """Python's strings, copied into one buffer. Each ends in a NUL, which the library ignores."""

    def __init__(self, rows: list[str]) -> None:
        rows.append("")
        self.data = "\0".join(rows).encode(errors="surrogatepass")
        rows.pop()
        ends = np.flatnonzero(np.frombuffer(self.data, np.uint8) == 0)
        if len(ends) != len(rows):  # some row has a NUL of its own
            ends = np.cumsum([len(row.encode(errors="surrogatepass")) + 1 for row in rows]) - 1
        if len(self.data) > LARGEST:
            raise ValueError("the cells are too long to be dates")
        self.offsets = np.zeros(len(rows) + 1, np.int32)
        np.add(ends, 1, out=self.offsets[1:], casting="unsafe")
        self.arguments = self.data, len(self.data), self.offsets, len(rows)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def read(self, pattern: Any, epoch: int, days: Array, failed: Any) -> int:
        return call(lib.daycalc_array_parse, pattern, *self.arguments, epoch, days, failed)

    def tally(self, pattern: Any, tally: Any) -> int:
        return call(lib.daycalc_array_tally_order, pattern, *self.arguments, tally)

    def text(self, row: int) -> bytes:
        return self.data[self.offsets[row] : self.offsets[row + 1]]


def _block_of(column: Column, cells: Array, takes_dates: bool) -> Block:
    # tolist() would widen a narrow float, and hide that it has lost digits.
    rows = list(cells) if cells.dtype.kind == "f" else cells.tolist()
    try:
        return Block(rows)
    except TypeError:
        rows.pop()
        return Block([r if type(r) is str else _cell_text(column, r, takes_dates) for r in rows])


def texts_of(column: Column, takes_dates: bool) -> list[Block] | list[Chunk]:
    """Give the column in parts. With `takes_dates`, what is a date already becomes ISO text."""
    data = column.data
    is_arrow = isinstance(data, ArrowColumn)
    if is_arrow and data.is_text:
        return list[Chunk](data.chunks)
    if takes_dates and (data.is_date if is_arrow else data.dtype.kind == "M"):
        data = np.array(_iso_texts(days_of(column)), object)
    elif is_arrow:
        data = data.numbers() if data.is_number else _wrong_type(column, "text", data)
    elif data.dtype.kind not in "OUSTiuf":
        _wrong_type(column, "text", data)
    elif len(data) and all(text_of(column, cell, takes_dates) is None for cell in data):
        _wrong_type(column, "text", data[0])
    starts = range(0, len(data), BLOCK)
    return [_block_of(column, data[at : at + BLOCK], takes_dates) for at in starts]
