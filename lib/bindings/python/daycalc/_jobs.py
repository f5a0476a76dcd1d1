"""Running a job on its arguments: here, or on each partition of a Dask Series."""

import functools
import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from ._columns import Column, One, column_of, is_a, lead_of, to_datetime64
from ._library import MISSING, Array, call, ffi, lib


def is_dask(value: Any) -> bool:
    return is_a(value, "dask.dataframe", "Series")


def _run_partition(job: Any, arguments: dict[str, Any], names: list[str], *parts: Any) -> Any:
    return run(job, **arguments | dict(zip(names, parts)))


def run(job: Callable[..., Any], **arguments: Any) -> Any:
    """Call `job` with the column that leads, and then with each argument as a Column.

    Dask pickles a job with the names that it uses, so it must not name `lib` or `ffi` itself.
    """
    lazy = {name: value for name, value in arguments.items() if is_dask(value)}
    columns = [column_of(name, value) for name, value in arguments.items() if name not in lazy]
    if not lazy:
        return job(lead_of(columns), *columns)
    (first_name, first), *others = lazy.items()
    for column in columns:
        if not isinstance(column, One):
            raise TypeError(f"{column.name} must be one value or a Dask Series, as {first_name} is")
    for name, other in others:
        if other.divisions != first.divisions:
            raise ValueError(f"{name} and {first_name} have different partitions")
    each = functools.partial(_run_partition, job, arguments | dict.fromkeys(lazy), list(lazy))
    # The job on no rows checks the types at once, and shows Dask the type of the result.
    meta = each(*(series._meta for series in lazy.values()))
    return first.map_partitions(each, *(other for _, other in others), meta=meta)


def on_partitions(function: Callable[[Any], Any], series: Any) -> list[Any]:
    """Compute something small from each partition of a Dask Series."""
    dask = sys.modules["dask"]
    return list(dask.compute(*(dask.delayed(function)(part) for part in series.to_delayed())))


def spread(lead: Column, values: Array) -> Array:
    """Repeat one value for each row of the column that leads."""
    return values if len(values) == len(lead) else np.full(len(lead), values[0], values.dtype)


def is_missing(values: Array) -> Array:
    missing: Array = np.isnan(values) if values.dtype.kind == "f" else values == MISSING
    return missing


def calculate(
    lead: Column, name: str, *arguments: Any, dtype: type[Any] = np.int32, shows: int = 1
) -> Array:
    """Call daycalc_array_ and the name, and give its output. Errors show its first arrays."""
    out = np.empty(len(lead), dtype)
    passed = [spread(lead, a) if isinstance(a, np.ndarray) else a for a in arguments]
    status = call(getattr(lib, f"daycalc_array_{name}"), *passed, out, ffi.NULL)
    if status == lib.DAYCALC_OK:
        return out
    inputs = [a for a in passed if isinstance(a, np.ndarray)]
    bad = is_missing(out) & ~np.logical_or.reduce([is_missing(a) for a in inputs])
    shown: Any = [a if a.dtype.kind == "f" else to_datetime64(a, "D") for a in inputs[:shows]]
    raise lead.refuse(bad, lambda row: " to ".join(str(a[row]) for a in shown), status)


def give_numbers(lead: Column, numbers: Array) -> Any:
    """Integers are widened, so that the caller's own arithmetic does not wrap around."""
    wide = numbers if numbers.dtype.kind == "f" else numbers.astype(np.int64)
    return lead.give(wide, is_missing(numbers))
