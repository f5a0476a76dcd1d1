"""The kinds of column: how each gives up its values, and how it takes a result.

Another library is looked for among the modules that are loaded already. If it is not there, the
caller cannot have one of its objects.
"""

import datetime
import sys
from collections.abc import Mapping, Set
from typing import Any

import numpy as np

from ._arrow import ArrowColumn
from ._errors import BadRow, DateError, row_error
from ._library import MISSING, Array, call, cause, ffi, lib, ma
from ._zones import local_days

TICKS_PER_DAY = {"D": 1, "h": 24, "m": 1440} | {
    unit: 86_400 * 1000**power for power, unit in enumerate(["s", "ms", "us", "ns", "ps"])
}
FIRST_DATE, LAST_DATE = (
    int(np.datetime64(end, "D").astype(np.int64)) for end in (datetime.date.min, datetime.date.max)
)


def is_a(value: Any, module: str, *classes: str) -> bool:
    found = (getattr(sys.modules.get(module), name, None) for name in classes)
    return isinstance(value, tuple(c for c in found if c is not None))


def to_datetime64(days: Array, unit: str) -> Array | None:
    """Give None if some day does not fit the unit."""
    ticks = np.empty(len(days), np.int64)
    per_day = TICKS_PER_DAY[unit]
    status = call(lib.daycalc_array_to_ticks, days, len(days), per_day, ticks, ffi.NULL)
    return ticks.view(f"M8[{unit}]") if status == lib.DAYCALC_OK else None


class Column:
    """A NumPy array, and the base of the other kinds. `data` has the values of the argument."""

    rank = 2  # Of a call's arguments, the first with the highest rank gives the result its kind.

    def __init__(self, name: str, source: Any) -> None:
        self.name, self.source = name, source
        self.data: Any = self.take(source)

    def __len__(self) -> int:
        return len(self.data)

    def take(self, source: Any) -> Any:
        return source if isinstance(source, np.ndarray) else ArrowColumn(source)

    def label(self, position: int) -> Any:
        return position

    def give_dates(self, days: Array) -> Any:
        return to_datetime64(days, "D")

    def give(self, values: Array, missing: Array) -> Any:
        """Give numbers, booleans or texts. A missing float is NaN, and a missing text None."""
        if values.dtype.kind in "fO" or not missing.any():
            return values
        return ma.masked_array(np.where(missing, values.dtype.type(0), values), missing)

    def refuse(self, bad: Array, shown: Any, status: int, why: str = "") -> DateError:
        """Make the error for the rows that `bad` marks. `shown` gives a row's text."""
        at = int(bad.argmax())
        row = BadRow(at, self.label(at), str(shown(at)), why or cause(status))
        return row_error(row, status, int(bad.sum()))

    def python_dates(self, days: Array) -> Any:
        dates: Any = to_datetime64(days, "D")
        bad = (days != MISSING) & ((days < FIRST_DATE) | (days > LAST_DATE))
        if bad.any():
            why = "datetime.date holds only the years 1 to 9999; use a NumPy array"
            raise self.refuse(bad, dates.__getitem__, lib.DAYCALC_E_RANGE, why)
        return dates.tolist()


class List(Column):
    rank = 1

    def take(self, source: Any) -> Any:
        return np.fromiter(source, object, len(source))

    def give_dates(self, days: Array) -> Any:
        return self.python_dates(days)

    def give(self, values: Array, missing: Array) -> Any:
        return ma.masked_array(values, missing).tolist()


class One(List):
    rank = 0

    def take(self, source: Any) -> Any:
        is_scalar = is_a(source, "pyarrow", "Scalar")
        return super().take([source.as_py() if is_scalar else source])

    def give_dates(self, days: Array) -> Any:
        return super().give_dates(days)[0]

    def give(self, values: Array, missing: Array) -> Any:
        return super().give(values, missing)[0]


class PyArrow(Column):
    rank = 3

    def take(self, source: Any) -> Any:
        if not hasattr(source, "__arrow_c_array__") and not hasattr(source, "__arrow_c_stream__"):
            return source.to_numpy(zero_copy_only=False)  # before pyarrow 15
        return ArrowColumn(source)

    def wrap(self, array: Any) -> Any:
        is_chunked = is_a(self.source, "pyarrow", "ChunkedArray")
        return sys.modules["pyarrow"].chunked_array([array]) if is_chunked else array

    def give_dates(self, days: Array) -> Any:
        pa = sys.modules["pyarrow"]
        bitmap, nulls = np.empty((len(days) + 7) // 8, np.uint8), ffi.new("size_t *")
        call(lib.daycalc_array_to_validity, days, len(days), bitmap, nulls)
        buffers = [pa.py_buffer(bitmap), pa.py_buffer(days)]
        return self.wrap(pa.Array.from_buffers(pa.date32(), len(days), buffers, nulls[0]))

    def give(self, values: Array, missing: Array) -> Any:
        pa = sys.modules["pyarrow"]
        return self.wrap(pa.array(values, pa.string() if values.dtype == object else None, missing))


class Polars(Column):
    rank = 3

    def take(self, source: Any) -> Any:
        is_objects = source.dtype == sys.modules["polars"].Object
        return source.to_numpy() if is_objects else ArrowColumn(source)

    def give_dates(self, days: Array) -> Any:
        return self.give(days, days == MISSING).cast(sys.modules["polars"].Date)

    def give(self, values: Array, missing: Array) -> Any:
        pl = sys.modules["polars"]
        if values.dtype == object:
            return pl.Series(self.source.name, values.tolist(), pl.String)
        series = pl.Series(self.source.name, values)
        return series.set(pl.Series(missing), None) if missing.any() else series


class Pandas(Column):
    """A Series."""

    rank = 4

    def take(self, source: Any) -> Any:
        array = source.array
        if is_a(array, "pandas.arrays", "ArrowExtensionArray"):
            return PyArrow(self.name, array.__arrow_array__()).data
        if is_a(array, "pandas", "Categorical"):
            entries = Pandas(self.name, source.dtype.categories.astype(object)).data
            return np.append(entries, np.array([None]))[array.codes]
        if getattr(array, "tz", None) is not None:
            utc = np.asarray(array.tz_convert(None))
            return local_days(
                utc.view("i8"), np.isnat(utc), np.datetime_data(utc.dtype)[0], array.tz
            )
        if hasattr(source.dtype, "numpy_dtype"):  # nullable numbers
            values = array.to_numpy(source.dtype.numpy_dtype, na_value=0)
            return ma.masked_array(values, array.isna())
        return np.asarray(array)

    def label(self, position: int) -> Any:
        return self.source.index[position : position + 1].tolist()[0]

    def wrap(self, values: Any, dtype: Any = None) -> Any:
        series = sys.modules["pandas"].Series
        return series(values, self.source.index, dtype, self.source.name, copy=False)

    @staticmethod
    def version() -> int:
        return int(sys.modules["pandas"].__version__.partition(".")[0])

    def give_dates(self, days: Array) -> Any:
        """pandas 1 has only nanoseconds, which reach from 1677 to 2262. Beyond, it has objects."""
        dates = to_datetime64(days, "s" if self.version() >= 2 else "ns")
        return self.wrap(self.python_dates(days), object) if dates is None else self.wrap(dates)

    def give(self, values: Array, missing: Array) -> Any:
        arrays = sys.modules["pandas"].arrays
        if values.dtype == object:
            return self.wrap(values, "str" if self.version() >= 3 else object)
        if values.dtype.kind == "f":
            return self.wrap(values)
        nullable = arrays.BooleanArray if values.dtype == bool else arrays.IntegerArray
        return self.wrap(nullable(values, missing))


class PandasValues(Pandas):
    """An Index, or an array such as Series.unique() gives. These have no labels."""

    rank = 3

    def __init__(self, name: str, source: Any) -> None:
        super().__init__(name, sys.modules["pandas"].Series(source))
        self.is_index = is_a(source, "pandas", "Index")

    def wrap(self, values: Any, dtype: Any = None) -> Any:
        series = super().wrap(values, dtype)
        return sys.modules["pandas"].Index(series) if self.is_index else series.array


def column_of(name: str, value: Any) -> Column:
    """Take any argument but a Dask Series."""
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = None if ma.is_masked(value) else value[()]
    is_table = hasattr(value, "columns") and type(value).__module__.startswith(
        ("pandas", "polars", "pyarrow", "dask")
    )
    if is_table or isinstance(value, Mapping | Set) or getattr(value, "ndim", 1) > 1:
        raise TypeError(f"{name} must be one value or a single column, not {type(value).__name__}")
    if is_a(value, "pandas", "Series"):
        return Pandas(name, value)
    if is_a(value, "pandas", "Index") or is_a(value, "pandas.api.extensions", "ExtensionArray"):
        return PandasValues(name, value)
    if is_a(value, "pyarrow", "Array", "ChunkedArray"):
        return PyArrow(name, value)
    if is_a(value, "polars", "Series"):
        return Polars(name, value)
    is_arrow = hasattr(value, "__arrow_c_array__") or hasattr(value, "__arrow_c_stream__")
    if isinstance(value, np.ndarray) or is_arrow:
        return Column(name, value)
    return (List if isinstance(value, list | tuple | range) else One)(name, value)


def lead_of(columns: list[Column]) -> Column:
    """Give the column whose kind the result has. The others must have the same rows."""
    lead = max(columns, key=lambda column: column.rank)
    for other in columns:
        if other.rank > 0 and len(other) != len(lead):
            raise ValueError(f"{other.name} has {len(other)} rows, but {lead.name} has {len(lead)}")
        if other.rank == Pandas.rank and not other.source.index.equals(lead.source.index):
            raise ValueError(f"{other.name} and {lead.name} have different indexes")
    return lead
