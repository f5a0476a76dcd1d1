"""Time the Python package beside Polars, DuckDB and pandas, and print the times as JSON.

Each job goes from a column to a column, or from a value to a value, on one thread, and includes its
set-up. Its name ends in its number of rows, unless that is a million.
"""

import functools
import importlib
import itertools
import json
import os
import timeit
from collections.abc import Callable, Iterator
from datetime import date, datetime
from typing import Any

os.environ["POLARS_MAX_THREADS"] = "1"

import duckdb  # noqa: E402
import numpy as np  # noqa: E402
import pandas as pd  # noqa: E402
import polars as pl  # noqa: E402
import pyarrow as pa  # noqa: E402

import daycalc  # noqa: E402

# dateutil has no types.
parser = importlib.import_module("dateutil.parser")
relativedelta = importlib.import_module("dateutil.relativedelta").relativedelta

COUNT = 1_000_000
WITHIN = date(2001, 1, 1), date(2025, 12, 31)
RULES = "years 2000 to 2026\njan 1\nmay 1\ndec 25"
HOLIDAYS = [date(year, *day) for year in range(2000, 2027) for day in ((1, 1), (5, 1), (12, 25))]
Job = tuple[str, dict[str, Callable[[], Any]]]


def text_job(name: str, dates: Any, form: str, **settings: Any) -> Job:
    """The peers are given the format, and the package finds the order. Each gets its own layout."""
    series = dates.dt.strftime(form)
    array = series.to_arrow().cast(pa.string())
    database = duckdb.connect(config={"threads": 1})
    database.register("source", pa.table({"text": array}))
    query = f"select strptime(text, '{form}')::date from source"
    return name, {
        "daycalc": lambda: daycalc.read(array, **settings),
        "peer_Polars": lambda: series.str.to_date(form),
        "peer_Polars_uncached": lambda: series.str.to_date(form, cache=False),
        "peer_DuckDB": lambda: database.sql(query).to_arrow_table()[0],
    }


def column_jobs(days: Any) -> Iterator[Job]:
    dates, form = pl.Series(days), "%d/%m/%Y"
    yield text_job("read_numbers", dates, form)
    yield text_job("read_names", dates, "%d-%b-%y", within=WITHIN)
    yield "add_months", {
        "daycalc": lambda: daycalc.add_months(dates, 7),
        "peer_Polars": lambda: dates.dt.offset_by("7mo"),
    }
    yield "add_workdays", {
        "daycalc": lambda: daycalc.Workdays(RULES).add(dates, 2, "following"),
        "peer_Polars": lambda: dates.dt.add_business_days(2, holidays=HOLIDAYS, roll="forward"),
    }
    strings = pd.Series(dates.dt.strftime(form).to_list(), dtype=object)
    yield "read_strings", {
        "daycalc": lambda: daycalc.read(strings),
        "peer_pandas": lambda: pd.to_datetime(strings, format=form),
        "peer_pandas_uncached": lambda: pd.to_datetime(strings, format=form, cache=False),
    }
    stamps = pd.Series(days)
    yield "write", {
        "daycalc": lambda: daycalc.write(stamps, form),
        "peer_pandas": lambda: stamps.dt.strftime(form),
    }
    yield "write_polars", {
        "daycalc": lambda: daycalc.write(dates, form),
        "peer_Polars": lambda: dates.dt.strftime(form),
    }
    integers = dates.dt.strftime("%Y%m%d").cast(pl.Int64)
    yield "read_integers", {
        "daycalc": lambda: daycalc.read(integers),
        "peer_Polars": lambda: integers.cast(pl.String).str.to_date("%Y%m%d"),
        "peer_Polars_uncached": lambda: integers.cast(pl.String).str.to_date("%Y%m%d", cache=False),
    }
    times = pd.Series(days + np.timedelta64(37_000, "s")).astype("M8[us]")
    yield "read_timestamps", {
        "daycalc": lambda: daycalc.read(times),
        "peer_pandas": times.dt.normalize,
    }


def small_jobs(days: Any) -> Iterator[Job]:
    day, text, form = date(2024, 1, 31), "31/01/2024", "%d/%m/%Y"
    yield "add_months_1", {
        "daycalc": lambda: daycalc.add_months(day, 7),
        "peer_dateutil": lambda: day + relativedelta(months=7),
    }
    yield "read_1", {
        "daycalc": lambda: daycalc.read(text),
        "peer_dateutil": lambda: datetime.date(parser.parse(text)),
    }
    ours, theirs = daycalc.Workdays(RULES), np.busdaycalendar(holidays=HOLIDAYS)
    yield "add_workdays_1", {
        "daycalc": lambda: ours.add(day, 2, "following"),
        "peer_NumPy": lambda: np.busday_offset(day, 2, "following", busdaycal=theirs),
    }
    reader, texts = daycalc.Reader(), pl.Series(days[:100]).dt.strftime(form)
    yield "read_100", {
        "daycalc": lambda: reader.read(texts),
        "peer_Polars": lambda: texts.str.to_date(form),
        "peer_Polars_uncached": lambda: texts.str.to_date(form, cache=False),
    }


def first_bad_row(column: Any) -> int | None:
    try:
        daycalc.read(column, order="dmy")
    except daycalc.DateError as error:
        return error.position
    return None


def awkward_jobs(days: Any) -> Iterator[Job]:
    """Each of these is timed against the package itself, on the easy form of the same job."""
    for name, column in ("date_objects", days.astype(object)), ("date32", pa.array(days)):
        yield f"read_{name}", {
            "daycalc": functools.partial(daycalc.read, column),
            "peer_add_months": functools.partial(daycalc.add_months, column, 0),
        }
    unicode, ascii = days.astype("U10"), days.astype("S10")
    yield "read_bytes", {
        "daycalc": lambda: daycalc.read(ascii),
        "peer_unicode": lambda: daycalc.read(unicode),
    }
    numbers = pa.array(np.arange(COUNT) % 2000 + 1000, mask=np.arange(COUNT) % 9 == 0)
    slices = pa.chunked_array([numbers[at : at + 1000] for at in range(0, COUNT, 1000)])
    yield "slices", {
        "daycalc": lambda: daycalc.from_excel(slices),
        "peer_whole": lambda: daycalc.from_excel(numbers),
    }
    instants = pa.array(days.astype("M8[s]")).cast(pa.timestamp("s", "Asia/Tokyo"))
    coded = pa.DictionaryArray.from_arrays(pa.array(np.arange(COUNT, dtype=np.int32)), instants)
    parts = pa.chunked_array([coded[at : at + 1000] for at in range(0, COUNT, 1000)])
    yield "dictionary_slices", {
        "daycalc": lambda: daycalc.add_months(parts, 0),
        "peer_whole": lambda: daycalc.add_months(coded, 0),
    }
    bad = pa.array(np.char.add("31/04/", (np.arange(COUNT) % 9000 + 1000).astype("U4")))
    yield "raise", {
        "daycalc": lambda: first_bad_row(bad),
        "peer_coerce": lambda: daycalc.read(bad, order="dmy", errors="coerce")
        .is_null()
        .index(True),
    }


def plain(result: Any) -> Any:
    return np.asarray(result.as_py() if isinstance(result, pa.Scalar) else result)


def main() -> None:
    first, last = (np.datetime64(end).astype(int) for end in WITHIN)
    days = np.random.default_rng(1).integers(first, last + 1, COUNT).astype("M8[D]")
    times: dict[str, list[float]] = {}
    for name, contenders in itertools.chain(
        column_jobs(days), small_jobs(days), awkward_jobs(days)
    ):
        ours, *theirs = (plain(job()) for job in contenders.values())
        for result in theirs:
            np.testing.assert_array_equal(ours, result, f"{name}: the contenders disagree")
        last_word = name.rpartition("_")[2]
        rows, calls = (int(last_word), 500) if last_word.isdigit() else (COUNT, 1)
        for _ in range(5):
            for contender, job in contenders.items():
                each = timeit.timeit(job, number=calls) * 1e9 / calls / rows
                times.setdefault(f"{name}/package/{contender}", []).append(each)
    print(json.dumps(times))


if __name__ == "__main__":
    main()
