"""The kinds of column: how each gives up its values, and how it takes a result.

Another library is looked for among the modules that are loaded already. If it is not there, the
caller cannot have one of its objects.
"""

import datetime
import functools
import sys
from collections.abc import Callable, Mapping, Set
from typing import Any

import numpy as np

from ._arrow import ArrowValues, take_arrow
from ._distinct import distinct, expand
from ._errors import BadRow, DateError, row_error
from ._library import MISSING, Array, call, cause, iso_text, lib, ma, memory
from ._zones import NAT, Zoned, zone_of

Values = Array | ArrowValues | Zoned
TICKS_PER_DAY = {"D": 1, "h": 24, "m": 1440} | {
    unit: 86_400 * 1000**power for power, unit in enumerate(["s", "ms", "us", "ns", "ps"])
}
FIRST_DATE, LAST_DATE = (
    int(np.datetime64(end, "D").astype(np.int64)) for end in (datetime.date.min, datetime.date.max)
)


def is_a(kind: type, module: str, *classes: str) -> bool:
    found = (getattr(sys.modules.get(module), name, None) for name in classes)
    return issubclass(kind, tuple(c for c in found if c is not None))


def to_datetime64(days: Array, unit: str) -> Array | None:
    """Give None if some day does not fit the unit."""
    ticks = np.empty(len(days), np.int64)
    per_day = TICKS_PER_DAY[unit]
    status = call(lib.daycalc_array_to_ticks, days, len(days), per_day, ticks, memory.NULL)
    return ticks.view(f"M8[{unit}]") if status == lib.DAYCALC_OK else None


class Column:
    """A NumPy array, and the base of the other kinds.

    Usually there is one of `values` for each row. A categorical or a dictionary has only the
    entries that are used, and `codes` then says which entry each row has.
    """

    rank = 2  # Of a call's arguments, the first with the highest rank gives the result its kind.

    def __init__(self, name: str, source: Any) -> None:
        self.name, self.source = name, source
        self.values, self.codes = self.take(source)
        self.length = len(self.values if self.codes is None else self.codes)

    def __len__(self) -> int:
        return self.length

    def take(self, source: Any) -> tuple[Values, Array | None]:
        return (source, None) if isinstance(source, np.ndarray) else take_arrow(source)

    def expand(self, each: Array, missing: object) -> Array:
        """Turn a result for each value into a result for each row."""
        return each if self.codes is None else expand(each, self.codes, missing)

    def place(self, row: int) -> int:
        """Give the place of a row's value."""
        return row if self.codes is None else int(self.codes[row])

    def label(self, row: int) -> object:
        return row

    def give_dates(self, days: Array) -> object:
        return to_datetime64(days, "D")

    def give_numbers(self, numbers: Array, missing: Array) -> object:
        """Give integers, booleans or floats. A missing float is NaN."""
        if numbers.dtype.kind == "f" or not missing.any():
            return numbers
        return ma.masked_array(np.where(missing, numbers.dtype.type(0), numbers), missing)

    def give_texts(self, entries: list[str], codes: Array) -> object:
        return expand(np.array(entries, object), codes, None)

    def refuse(
        self, bad: Array, shown: Callable[[int], str], status: int, why: str = ""
    ) -> DateError:
        """Make the error for the rows that `bad` marks. `shown` gives a row's text."""
        at = int(bad.argmax())
        row = BadRow(at, self.label(at), shown(at), why or cause(status))
        return row_error(row, status, int(np.count_nonzero(bad)))

    def python_dates(self, days: Array) -> list[datetime.date]:
        bad = (days != MISSING) & ((days < FIRST_DATE) | (days > LAST_DATE))
        if bad.any():
            why = "datetime.date holds only the years 1 to 9999; use a NumPy array"
            raise self.refuse(bad, lambda row: iso_text(int(days[row])), lib.DAYCALC_E_RANGE, why)
        dates: Any = to_datetime64(days, "D")
        return list(dates.tolist())


def python_dates(days: Array) -> list[datetime.date]:
    """Give days that are the rows of no column."""
    return Column("dates", days).python_dates(days)


class List(Column):
    rank = 1

    def take(self, source: Any) -> tuple[Values, Array | None]:
        return np.fromiter(source, object, len(source)), None

    def wrap(self, values: list[Any]) -> object:
        return values

    def give_dates(self, days: Array) -> object:
        return self.wrap(self.python_dates(days))

    def give_numbers(self, numbers: Array, missing: Array) -> object:
        return self.wrap(ma.masked_array(numbers, missing).tolist())

    def give_texts(self, entries: list[str], codes: Array) -> object:
        return self.wrap(expand(np.array(entries, object), codes, None).tolist())


class One(List):
    rank = 0

    def take(self, source: Any) -> tuple[Values, Array | None]:
        if not is_a(type(source), "pyarrow", "Scalar"):
            return super().take([source])
        if not source.is_valid:
            return super().take([None])
        return take_arrow(sys.modules["pyarrow"].repeat(source, 1))

    def wrap(self, values: list[Any]) -> object:
        return values[0]


class PyArrow(Column):
    rank = 3

    def wrap(self, array: object) -> object:
        is_chunked = is_a(type(self.source), "pyarrow", "ChunkedArray")
        return sys.modules["pyarrow"].chunked_array([array]) if is_chunked else array

    def give_dates(self, days: Array) -> object:
        pa = sys.modules["pyarrow"]
        bitmap, nulls = np.empty((len(days) + 7) // 8, np.uint8), memory.new("size_t *")
        call(lib.daycalc_array_to_validity, days, len(days), bitmap, nulls)
        buffers = [pa.py_buffer(bitmap), pa.py_buffer(days)]
        return self.wrap(pa.Array.from_buffers(pa.date32(), len(days), buffers, nulls[0]))

    def give_numbers(self, numbers: Array, missing: Array) -> object:
        return self.wrap(sys.modules["pyarrow"].array(numbers, mask=missing))

    def give_texts(self, entries: list[str], codes: Array) -> object:
        pa = sys.modules["pyarrow"]
        table = pa.array([*entries, None], pa.string())
        # One array of strings holds 2 GiB, and its take() does not always check that.
        step = max(1, (2**31 - 1) // (4 * max(map(len, ["x", *entries]))))
        parts = [table.take(codes[at : at + step]) for at in range(0, len(codes), step) or [0]]
        return self.wrap(parts[0]) if len(parts) == 1 else pa.chunked_array(parts)


class Polars(Column):
    rank = 3

    def take(self, source: Any) -> tuple[Values, Array | None]:
        pl = sys.modules["polars"]
        if type(source.dtype) is pl.Object:
            return source.to_numpy(), None
        try:
            return take_arrow(source)
        except (AttributeError, TypeError) as error:
            raise TypeError(
                f"{self.name} is a Series of Polars, which must be 1.10 or later"
            ) from error
        except OSError:  # Many releases of Polars 1 can hand over only numbers and plain text.
            dtype = source.dtype
        if dtype in (pl.Categorical, pl.Enum):
            return take_arrow(source.cast(pl.String))
        if dtype not in (pl.Date, pl.Datetime):
            raise TypeError(f"{self.name} has the type {dtype}, which this Polars cannot hand over")
        ticks = source.to_physical().cast(pl.Int64).fill_null(NAT).to_numpy()
        unit, zone = getattr(dtype, "time_unit", "D"), getattr(dtype, "time_zone", None)
        return Zoned(ticks, unit, zone_of(zone)) if zone else ticks.view(f"M8[{unit}]"), None

    def give_dates(self, days: Array) -> object:
        series = sys.modules["polars"].Series(self.source.name, days, sys.modules["polars"].Date)
        return self.with_nulls(series, days == MISSING)

    def give_numbers(self, numbers: Array, missing: Array) -> object:
        return self.with_nulls(sys.modules["polars"].Series(self.source.name, numbers), missing)

    def give_texts(self, entries: list[str], codes: Array) -> object:
        pl = sys.modules["polars"]
        return pl.Series(self.source.name, [*entries, None], pl.String).gather(codes)

    @staticmethod
    def with_nulls(series: Any, missing: Array) -> object:
        if not np.count_nonzero(missing):
            return series
        none = series.clear(1)
        return none.zip_with(sys.modules["polars"].Series(missing), series)


class Pandas(Column):
    """A Series."""

    rank = 4

    def take(self, source: Any) -> tuple[Values, Array | None]:
        if isinstance(source.dtype, np.dtype):
            return source.to_numpy(), None
        array = source.array
        if is_a(type(array), "pandas.arrays", "ArrowExtensionArray"):
            return take_arrow(array.__arrow_array__())
        if is_a(type(array), "pandas", "Categorical"):
            used, codes = distinct(array.codes, array.codes < 0)
            entries = self.take(array.categories.take(used))[0] if len(used) else np.empty(0)
            return entries, codes
        if getattr(array, "tz", None) is not None:
            utc = np.asarray(array.tz_convert(None))
            return Zoned(utc.view("i8"), np.datetime_data(utc.dtype)[0], array.tz), None
        if hasattr(source.dtype, "numpy_dtype"):  # nullable numbers
            numbers = array.to_numpy(source.dtype.numpy_dtype, na_value=0)
            return ma.masked_array(numbers, array.isna()), None
        return np.asarray(array), None

    def label(self, row: int) -> object:
        return self.source.index[row : row + 1].tolist()[0]

    def wrap(self, values: object, dtype: object = None) -> Any:
        series = sys.modules["pandas"].Series
        return series(values, self.source.index, dtype, self.source.name, copy=False)

    @staticmethod
    def version() -> int:
        return int(sys.modules["pandas"].__version__.partition(".")[0])

    def give_dates(self, days: Array) -> object:
        """pandas 1 has only nanoseconds, which reach from 1677 to 2262. Beyond, it has objects."""
        dates = to_datetime64(days, "s" if self.version() >= 2 else "ns")
        return self.wrap(self.python_dates(days), object) if dates is None else self.wrap(dates)

    def give_numbers(self, numbers: Array, missing: Array) -> object:
        if numbers.dtype.kind == "f":
            return self.wrap(numbers)
        arrays = sys.modules["pandas"].arrays
        nullable = arrays.BooleanArray if numbers.dtype == bool else arrays.IntegerArray
        return self.wrap(nullable(numbers, missing))

    def give_texts(self, entries: list[str], codes: Array) -> object:
        if self.version() < 3:
            return self.wrap(super().give_texts(entries, codes), object)
        return self.wrap(sys.modules["pandas"].array([*entries, None], "str").take(codes))


class PandasValues(Pandas):
    """An Index, or an array such as Series.unique() gives. These have no labels."""

    rank = 3

    def __init__(self, name: str, source: Any) -> None:
        super().__init__(name, sys.modules["pandas"].Series(source))
        self.is_index = is_a(type(source), "pandas", "Index")

    def wrap(self, values: object, dtype: object = None) -> Any:
        series = super().wrap(values, dtype)
        return sys.modules["pandas"].Index(series) if self.is_index else series.array


@functools.lru_cache(maxsize=256)
def _column_class(kind: type) -> type[Column] | None:
    if is_a(kind, "pandas", "Series"):
        return Pandas
    if is_a(kind, "pyarrow", "Array", "ChunkedArray"):
        return PyArrow
    if is_a(kind, "polars", "Series"):
        return Polars
    is_index = is_a(kind, "pandas", "Index")
    return (
        PandasValues if is_index or is_a(kind, "pandas.api.extensions", "ExtensionArray") else None
    )


def column_of(name: str, value: Any) -> Column:
    """Take any argument that is not lazy."""
    kind: type = type(value)
    if known := _column_class(kind):
        return known(name, value)
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = None if ma.is_masked(value) else value[()]
    is_table = hasattr(kind, "columns") and kind.__module__.startswith(
        ("pandas", "polars", "pyarrow", "dask")
    )
    if is_table or isinstance(value, Mapping | Set) or getattr(value, "ndim", 1) > 1:
        raise TypeError(f"{name} must be one value or a single column, not {kind.__name__}")
    is_arrow = hasattr(value, "__arrow_c_array__") or hasattr(value, "__arrow_c_stream__")
    if isinstance(value, np.ndarray) or is_arrow:
        return Column(name, value)
    return (List if isinstance(value, list | tuple | range) else One)(name, value)


def lead_of(columns: list[Column]) -> Column:
    """Give the column whose kind the result has. The others must have the same rows."""
    lead = columns[0]
    for other in columns[1:]:
        lead = other if other.rank > lead.rank else lead
    for other in columns:
        if other is lead:
            continue
        if other.rank > 0 and len(other) != len(lead):
            raise ValueError(f"{other.name} has {len(other)} rows, but {lead.name} has {len(lead)}")
        if other.rank == Pandas.rank and not other.source.index.equals(lead.source.index):
            raise ValueError(f"{other.name} and {lead.name} have different indexes")
    return lead
