"""Time the Python package beside Polars, DuckDB and pandas, and print the times as JSON.

Each job goes from a column of a million rows to a column, on one thread, and includes its set-up.
"""

import json
import os
import timeit
from collections.abc import Callable, Iterator
from datetime import date
from typing import Any

os.environ["POLARS_MAX_THREADS"] = "1"

import duckdb  # noqa: E402
import numpy as np  # noqa: E402
import pandas as pd  # noqa: E402
import polars as pl  # noqa: E402
import pyarrow as pa  # noqa: E402

import daycalc  # noqa: E402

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


def jobs() -> Iterator[Job]:
    first, last = (np.datetime64(end).astype(int) for end in WITHIN)
    days = np.random.default_rng(1).integers(first, last + 1, COUNT).astype("M8[D]")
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


def main() -> None:
    times: dict[str, list[float]] = {}
    for name, contenders in jobs():
        ours, *theirs = (np.asarray(job()) for job in contenders.values())
        if not all(np.array_equal(ours, result) for result in theirs):
            raise ValueError(f"{name}: the contenders disagree")
        for _ in range(5):
            for contender, job in contenders.items():
                seconds = timeit.timeit(job, number=1)
                times.setdefault(f"{name}/package/{contender}", []).append(seconds * 1e9 / COUNT)
    print(json.dumps(times))


if __name__ == "__main__":
    main()
