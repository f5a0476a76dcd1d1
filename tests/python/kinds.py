"""Each kind of column that the package takes: how to make one, and how to get its values back."""

import datetime
import importlib
from typing import Any

import numpy as np
import pandas as pd
import pytest

KINDS = [
    "list",
    "numpy",
    "pandas",
    "categorical",
    "dask",
    "pandas_arrow",
    "pyarrow",
    "sliced",
    "chunked",
    "dictionary",
    "polars",
]


def need(module: str, version: str | None = None) -> Any:
    return pytest.importorskip(
        module, version, reason=f"{module} is not installed; .ci/python has it"
    )


def make(kind: str, values: list[Any]) -> Any:
    """The values are texts, dates or numbers, with None where one is missing."""
    is_dates = any(isinstance(value, datetime.date) for value in values)
    array = np.array(values, "M8[D]" if is_dates else object)
    index = [10 * row for row in range(len(values))]
    if kind in ("list", "numpy"):
        return values if kind == "list" else array
    if kind in ("pandas", "categorical", "dask"):
        series = pd.Series(array, index, None if is_dates else object, "when")
        if kind == "dask" and any(type(value) is int for value in values):
            series = pd.Series(values, index, "Int64", "when")  # without a detour through floats
        if kind == "dask":
            series = series if is_dates else series.infer_objects().convert_dtypes()
            return importlib.import_module("dask.dataframe").from_pandas(series, npartitions=3)
        return series.astype("category") if kind == "categorical" else series
    if kind == "polars":
        return need("polars").Series("when", values)
    pa = need("pyarrow")
    whole = pa.array(values)
    if kind == "pandas_arrow":
        return pd.Series(pd.arrays.ArrowExtensionArray(whole), index, name="when")
    if kind == "sliced":
        return pa.array(values[-1:] * 3 + values + values[:1])[3 : 3 + len(values)]
    if kind == "chunked":
        return pa.chunked_array([whole[:1], whole[:0], whole[1:]])
    return whole.dictionary_encode() if kind == "dictionary" else whole


def values_of(column: Any) -> list[Any]:
    if hasattr(column, "compute"):
        column = column.compute(scheduler="sync")
    if isinstance(column, pd.Series):
        found = [None if pd.isna(value) else value for value in column.tolist()]
        return [value.date() if isinstance(value, pd.Timestamp) else value for value in found]
    for method in ("to_pylist", "to_list", "tolist"):
        if hasattr(column, method):
            return [None if value != value else value for value in getattr(column, method)()]
    return list(column)
