"""Reading text, in every kind of column. The expected dates come from datetime."""

import pickle
import random
import tracemalloc
import warnings
from datetime import date, datetime, timedelta

import numpy as np
import pandas as pd
import pytest
from kinds import KINDS, make, values_of

import daycalc
from daycalc import DateError, Reader, lib

each_kind = pytest.mark.parametrize("kind", KINDS)
CENTURY = date(2001, 1, 1), date(2025, 12, 31)


@each_kind
@pytest.mark.parametrize("form", ["%d/%m/%Y", "%m/%d/%y", "%d-%b-%y", "%A, %d %B %Y 10:00"])
def test_a_column_gives_its_dates_in_its_own_kind(kind, form):
    generator = random.Random(1)
    dates = [CENTURY[0] + timedelta(generator.randrange(9000)) for _ in range(700)] + [None]
    column = make(kind, [day and day.strftime(form) for day in dates])
    for result in daycalc.read(column, within=CENTURY), daycalc.read(column, form, first_year=2000):
        assert values_of(result) == dates
        assert type(result) is type(column) or "pyarrow" in type(result).__module__
        assert getattr(result, "name", None) == getattr(column, "name", None)
        assert not isinstance(column, pd.Series) or result.index.equals(column.index)


@each_kind
def test_the_last_row_decides_for_all_parts(kind):
    column = make(kind, ["01/02/2024", "03/04/2024", None, "05/06/2024", "12/31/2024"])
    assert Reader().find_order(column) == "mdy"
    assert values_of(daycalc.read(column))[:2] == [date(2024, 1, 2), date(2024, 3, 4)]


@each_kind
@pytest.mark.parametrize("cells", [[], [None, None], ["", "  ", "NA", None]])
def test_a_column_without_dates_is_all_missing(kind, cells):
    assert values_of(daycalc.read(make(kind, cells), missing="NA")) == [None] * len(cells)


@each_kind
def test_bad_rows_are_listed_named_and_coerced(kind):
    cells = ["13/01/2024", "1900-01-01", "31/04/2024", None, "sometime in the spring"]
    column, reader = make(kind, cells), Reader(missing="1900-01-01")
    step = 10 if kind in ("pandas", "categorical", "dask", "pandas_arrow") else 1
    rows = reader.bad_rows(column)
    assert [row[:3] for row in rows] == [(2, 2 * step, cells[2]), (4, 4 * step, cells[4])]
    assert rows[0].why == "character 1: April has 30 days"
    assert values_of(reader.read(column, "coerce")) == [date(2024, 1, 13), *[None] * 4]
    with pytest.raises(DateError) as caught:
        values_of(reader.read(column))
    if kind != "dask":  # which reports whichever partition fails first
        error = pickle.loads(pickle.dumps(caught.value))
        assert str(error) == f"row {2 * step}, '31/04/2024': {rows[0].why} (2 rows are bad)"
        assert (error.status, error.position) == (lib.DAYCALC_E_DAY, 2)


@each_kind
def test_numbers_are_read_as_their_digits(kind):
    for cells in [20240305, None], [20240305.0, None]:
        assert values_of(daycalc.read(make(kind, cells))) == [date(2024, 3, 5), None]


@pytest.mark.parametrize("values", [[True], {}, object(), np.array([1j]), [timedelta(1)]])
def test_a_column_of_another_type_is_refused(values):
    with pytest.raises(TypeError, match="values"):
        daycalc.read(values)


def test_an_odd_cell_or_one_that_has_lost_digits_is_a_bad_row():
    cells = ["13/01/2024", np.float32(20240305), 3.5, float("inf"), True, timedelta(1)]
    assert [row.position for row in Reader().bad_rows(cells)] == [1, 2, 3, 4, 5]
    assert daycalc.read(np.array([20240305], np.float32), order=None, errors="coerce").tolist() == [
        None
    ]
    assert daycalc.read([2024.10], "%Y.%m", partial=True, errors="coerce") == [None]


def test_the_arrays_of_pandas_are_read():
    cells = pd.Series(["13/01/2024", "13/01/2024"], dtype="string")
    assert list(daycalc.write(daycalc.read(cells.unique()))) == ["2024-01-13"]


def test_dates_just_after_the_range_are_not_read_with_the_year_first():
    with pytest.raises(DateError):
        daycalc.read(["21/01/25", "22/01/25", "23/01/25"], within=("2020-01-01", "2024-12-31"))


@pytest.mark.parametrize("first", [1925, 1926, 1927, 2024])
def test_each_year_of_a_range_is_read(first):
    dates = [date(first, 1, 13), date(2024, 12, 31)]
    texts = [day.strftime("%d/%m/%y") for day in dates]
    assert daycalc.read(texts, order="dmy", within=dates) == dates


@pytest.mark.parametrize(
    "cells, setting, status",
    [
        (["01/02/2024", "03/04/2024"], "order='dmy'", lib.DAYCALC_E_AMBIGUOUS),
        (["13/01/2024", "01/13/2024"], "order=None", lib.DAYCALC_E_SYNTAX),
        (["31/12/24"], "first_year=", lib.DAYCALC_E_AMBIGUOUS),
        (["5 März 2024"], "month_names=", lib.DAYCALC_E_SYNTAX),
    ],
)
def test_an_order_that_is_not_found_raises_even_when_coercing(cells, setting, status):
    with pytest.raises(DateError, match=setting) as caught:
        daycalc.read(cells, errors="coerce")
    assert caught.value.status == status


def test_bad_rows_needs_the_order_only_if_some_row_is_a_date():
    assert [row.text for row in Reader().bad_rows(["soon", "a\0b", "\ud800"])][:2] == [
        "soon",
        "a\0b",
    ]
    with pytest.raises(DateError, match="Several orders"):
        Reader().bad_rows(["01/02/2024"])


def test_without_an_order_each_row_stands_alone():
    cells = ["13/01/2024", "01/13/2024", "01/02/2024"]
    assert daycalc.read(cells, order=None, errors="coerce") == [date(2024, 1, 13)] * 2 + [None]


@pytest.mark.parametrize("kind", ["list", "dask"])
def test_an_order_that_few_rows_prove_gives_a_warning(kind):
    with pytest.warns(UserWarning, match="only 1 of 100 rows") as caught:
        daycalc.read(make(kind, ["01/02/2024"] * 99 + ["13/02/2024"]))
    assert caught[0].filename == __file__
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        daycalc.read(make(kind, ["01/02/2024"] * 98 + ["13/02/2024"] + [None] * 500))


def test_a_range_gives_the_century_unless_it_has_no_end():
    assert daycalc.read("5 Mar 27", order="dmy", within=("1900-01-01", "2026-12-31")).year == 1927
    with pytest.raises(DateError, match="century"):
        daycalc.read("5 Mar 27", order="dmy", within=(date(1900, 1, 1), date.max))


def test_dates_among_the_cells_are_kept_and_checked():
    cells = [datetime(2024, 3, 5, 23), "13/01/2024", np.datetime64("1900-01-01"), pd.NaT, pd.NA]
    found = daycalc.read(cells, missing=date(1900, 1, 1))
    assert found == [date(2024, 3, 5), date(2024, 1, 13), None, None, None]
    typed = np.array(["2024-03-05", "2030-01-01", "NaT"], "M8[s]")
    assert [row.position for row in Reader(within=CENTURY).bad_rows(typed)] == [1]


def test_a_year_beyond_nanoseconds_is_kept():
    assert values_of(daycalc.read(pd.Series(["1600-01-01", None]))) == [date(1600, 1, 1), None]
    with pytest.raises(DateError, match="years 1 to 9999"):
        daycalc.read("+012345-01-01")


def test_a_reader_with_names_can_be_pickled():
    months = [(f"m{name}x", f"m{name}") for name in "abcdefghijkl"]
    weekdays = [f"w{name}" for name in "abcdefg"]
    reader = pickle.loads(pickle.dumps(Reader(month_names=months, weekday_names=weekdays)))
    assert reader.read(np.array(["wb 5 mcx 2024", "6 MC 2024"])).tolist() == [
        date(2024, 3, 5),
        date(2024, 3, 6),
    ]


@pytest.mark.parametrize(
    "settings",
    [
        {"pattern": "%K"},
        {"pattern": 5},
        {"pattern": "%Y-%m"},
        {"order": "dym"},
        {"order": 1},
        {"order": "dmy", "pattern": "%F"},
        {"first_year": 50},
        {"first_year": 2**32 + 1950},
        {"first_year": "1950"},
        {"within": (2020, 2026)},
        {"within": CENTURY[::-1]},
        {"within": (None, CENTURY[1])},
        {"within": "2020"},
        {"missing": "x" * 33},
        {"missing": [object()]},
        {"month_names": ["one"]},
        {"month_names": "abcdefghijkl"},
        {"weekday_names": [""] * 7},
        {"partial": True},
        {"partial": "yes"},
        {"errors": "ignore"},
    ],
    ids=str,
)
def test_a_wrong_setting_is_named(settings):
    with pytest.raises((TypeError, ValueError), match=next(iter(settings))):
        daycalc.read([], **settings)


def test_ten_million_rows_take_memory_in_step():
    cells = np.array([f"{day}/12/2024" for day in range(12, 32)], object)
    peaks = []
    for rows in 10**6, 10**7:
        column = pd.Series(np.tile(cells, rows // 20), dtype=object)
        tracemalloc.start()
        result = daycalc.read(column)
        peaks.append(tracemalloc.get_traced_memory()[1] / rows)
        tracemalloc.stop()
        assert (len(result), result.iloc[-1]) == (rows, pd.Timestamp(2024, 12, 31))
    assert peaks[1] < 1.1 * peaks[0] < 40
