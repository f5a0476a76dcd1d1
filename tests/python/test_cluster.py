"""A Dask Series on two worker processes, which listen on loopback only."""

from datetime import date

import dask.dataframe as dd
import pandas as pd
import pytest
from distributed import Client, LocalCluster
from kinds import values_of

import daycalc


@pytest.fixture(scope="module")
def cluster():
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    options["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, **options) as workers, Client(workers):
        yield


@pytest.mark.parametrize("partitions", [1, 2, 7])
def test_the_result_is_that_of_the_whole_column(cluster, partitions):
    dates = pd.Series([date(2026, month, mday) for month in range(1, 13) for mday in range(1, 5)])
    dates[len(dates)] = date(2026, 12, 24)  # the one row that shows the order
    texts = pd.Series([*(day.strftime("%m/%d/%Y") for day in dates), "NA", "soon"], name="due")
    parts, reader = dd.from_pandas(texts, npartitions=partitions), daycalc.Reader(missing="NA")
    later = daycalc.Workdays("years 2026").add(reader.read(parts, "coerce"), 1).compute()
    assert values_of(later) == [*((day + pd.offsets.BDay()).date() for day in dates), None, None]
    assert later.name == "due" and later.index.equals(texts.index)
    assert [row[:3] for row in reader.bad_rows(parts)] == [(50, 50, "soon")]
    with pytest.raises(daycalc.DateError, match="row 50, 'soon'"):
        reader.read(parts).compute()
