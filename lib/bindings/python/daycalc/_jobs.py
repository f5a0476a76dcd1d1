"""Running a job on its arguments: on values and columns now, or on lazy columns later."""

import functools
import sys
from collections.abc import Callable
from typing import Any, Literal

import numpy as np

from ._columns import Column, One, column_of, is_a, lead_of
from ._distinct import distinct, expand
from ._library import MISSING, UNIX, Array, call, iso_text, lib, memory

# A job gives dates, integers and booleans as int32 with MISSING, floats with NaN, and text as its
# entries and codes. These are the names of those types in Polars.
Result = Literal["Date", "Int64", "Boolean", "Float64", "String"]
Job = Callable[..., Any]


def _engine_of(kind: type) -> str | None:
    """Name the library whose lazy columns have this type."""
    if is_a(kind, "dask.dataframe", "Series"):
        return "Dask"
    return "Polars" if is_a(kind, "polars", "Expr") else None


engine_of: Callable[[type], str | None] = functools.lru_cache(maxsize=256)(_engine_of)


def is_missing(values: Array) -> Array:
    missing: Array = np.isnan(values) if values.dtype.kind == "f" else values == MISSING
    return missing


def _give(lead: Column, gives: Result, result: Any) -> object:
    if gives == "Date":
        return lead.give_dates(result)
    if gives == "String":
        return lead.give_texts(*result)
    # Integers are widened, so that the caller's own arithmetic does not wrap around.
    values = result == 1 if gives == "Boolean" else result.astype(gives.lower(), copy=False)
    return lead.give_numbers(values, is_missing(result))


class _Later:
    """One output of a job, for each batch of its lazy arguments."""

    def __init__(self, job: Job, gives: Result, output: int | None, arguments: dict[str, Any]):
        self.job, self.gives, self.output = job, gives, output
        self.lazy = [name for name, value in arguments.items() if engine_of(type(value))]
        self.arguments = arguments | dict.fromkeys(self.lazy)

    def __call__(self, *batches: object) -> object:
        arguments = self.arguments | dict(zip(self.lazy, batches, strict=True))
        columns = [column_of(name, value) for name, value in arguments.items()]
        lead = lead_of(columns)
        result = self.job(lead, *columns)
        return _give(lead, self.gives, result if self.output is None else result[self.output])

    def on_fields(self, batch: Any) -> object:
        fields = batch.struct.unnest().get_columns()
        if len(fields) != len(self.lazy):
            raise TypeError(
                f"each of {' and '.join(self.lazy)} must be an expression of one column"
            )
        return self(*fields)


def _on_dask(each: _Later, first: Any, *others: Any) -> object:
    for name, other in zip(each.lazy[1:], others):
        if other.divisions != first.divisions:
            raise ValueError(f"{name} and {each.lazy[0]} have different partitions")
    # The job on no rows checks the types at once, and shows Dask the type of the result.
    meta = each(first._meta, *(other._meta for other in others))
    result = first.map_partitions(each, *others, meta=meta)
    # The divisions of an index are its own values, which the job has changed.
    return result.clear_divisions() if is_a(type(result), "dask.dataframe", "Index") else result


def _on_polars(each: _Later, needs_whole: bool, first: Any, *others: Any) -> object:
    pl = sys.modules["polars"]
    # A struct carries several expressions, and has the name of the first.
    fields = [other.alias(f"daycalc {name}") for name, other in zip(each.lazy[1:], others)]
    source, function = (pl.struct(first, *fields), each.on_fields) if others else (first, each)
    dtype = getattr(pl, each.gives)
    return source.map_batches(function, return_dtype=dtype, is_elementwise=not needs_whole)


def _later(each: _Later, arguments: dict[str, Any], needs_whole: bool) -> object:
    lazy = [arguments[name] for name in each.lazy]
    engine = engine_of(type(lazy[0]))
    for name, value in arguments.items():
        if engine_of(type(value)) != engine:
            if name in each.lazy or not isinstance(column_of(name, value), One):
                wanted = "Dask Series" if engine == "Dask" else "Polars expression"
                raise TypeError(f"{name} must be one value or a {wanted}, as {each.lazy[0]} is")
    return _on_dask(each, *lazy) if engine == "Dask" else _on_polars(each, needs_whole, *lazy)


def run(
    job: Job, gives: Result | tuple[Result, ...], needs_whole: bool = False, /, **arguments: Any
) -> Any:
    """Call `job` with the column that leads, and then with each argument as a Column.

    If `gives` is a tuple, the job has several outputs. With `needs_whole`, Polars gives the job all
    the rows at once. Dask pickles a job with the names that it uses, so it must not name `lib` or
    `ffi` itself.
    """
    if any(map(engine_of, map(type, arguments.values()))):
        if isinstance(gives, str):
            return _later(_Later(job, gives, None, arguments), arguments, needs_whole)
        outputs = (_Later(job, each, output, arguments) for output, each in enumerate(gives))
        return tuple(_later(each, arguments, needs_whole) for each in outputs)
    columns = [column_of(name, value) for name, value in arguments.items()]
    lead = lead_of(columns)
    result = job(lead, *columns)
    if isinstance(gives, str):
        return _give(lead, gives, result)
    return tuple(_give(lead, each, values) for each, values in zip(gives, result))


def on_partitions(function: Callable[[Any], Any], series: Any) -> list[Any]:
    """Compute something small from each partition of a Dask Series."""
    dask = sys.modules["dask"]
    return list(dask.compute(*(dask.delayed(function)(part) for part in series.to_delayed())))


def spread(lead: Column, values: Array) -> Array:
    """Repeat one value for each row of the column that leads."""
    return values if len(values) == len(lead) else np.full(len(lead), values[0], values.dtype)


def attempt(
    lead: Column, name: str, *arguments: object, dtype: Any = np.int32
) -> tuple[Array, int]:
    """Call daycalc_array_ and the name. Give its output, where a bad row is missing, and status."""
    out = np.empty(len(lead), dtype)
    passed = [spread(lead, a) if isinstance(a, np.ndarray) else a for a in arguments]
    return out, call(getattr(lib, f"daycalc_array_{name}"), *passed, out, memory.NULL)


def failed(lead: Column, out: Array, *inputs: Array) -> Array:
    """Mark the rows that have no result although none of their inputs is missing."""
    bad = is_missing(out)
    for each in inputs:
        bad &= ~is_missing(spread(lead, each))
    return bad


def show_days(lead: Column, *days: Array) -> Callable[[int], str]:
    return lambda row: " to ".join(iso_text(int(spread(lead, each)[row])) for each in days)


def calculate(
    lead: Column, name: str, *arguments: object, dtype: Any = np.int32, shows: int = 1
) -> Array:
    """Give the output of an array call. An error shows its first arrays, which are days."""
    out, status = attempt(lead, name, *arguments, dtype=dtype)
    if status:
        inputs = [each for each in arguments if isinstance(each, np.ndarray)]
        raise lead.refuse(failed(lead, out, *inputs), show_days(lead, *inputs[:shows]), status)
    return out


def for_each_day(days: Array, function: Callable[[int, Any], int], count: int) -> list[Array]:
    """Make a call that has no array form, once for each different day.

    `function` takes a day number and a pointer to `count` outputs. This gives each row's status,
    and then those outputs, which are MISSING if the status is not OK.
    """
    entries, codes = distinct(days, days == MISSING)
    table, statuses = np.empty((len(entries), count), np.int32), np.empty(len(entries), np.int32)
    out = memory.from_buffer("int32_t[]", table)
    for at, day in enumerate(entries.tolist()):
        statuses[at] = function(day + UNIX, out + at * count)
    table[statuses != 0] = MISSING
    return [expand(statuses, codes, 0), *(expand(each, codes, MISSING) for each in table.T)]
