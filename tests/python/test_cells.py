"""Each type that a cell or a column may have is converted exactly, or refused."""

import enum
import gc
import tracemalloc
import warnings
import weakref
from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from kinds import KINDS, make, need, values_of

import daycalc
from daycalc import DateError, Reader, lib

DAY = date(2024, 3, 5)
ANCHOR = "2024-01-13"  # With a row that is a date, a bad row is not an error of the whole column.


class Text(str):
    def __str__(self):
        return "another text"


class Stamp(datetime):
    pass


Number = enum.IntEnum("Number", {"DAY": 20240305})
DATES = [
    DAY,
    datetime(2024, 3, 5, 23, 59, 59, 999999),
    datetime(2024, 3, 5, 23, tzinfo=timezone(timedelta(hours=-11))),
    Stamp(2024, 3, 5, 1),
    pd.Timestamp("2024-03-05 23:59:59.999999999"),
    pd.Timestamp("2024-03-05 00:30", tz="Asia/Tokyo"),
    np.datetime64("2024-03-05"),
    np.datetime64("2024-03-05T23:59:59.999999999"),
]
NUMBERS = [20240305, 20240305.0, Number.DAY, Decimal("20240305.00"), Fraction(20240305)]
NUMBERS += [kind(20240305) for kind in (np.int32, np.uint64, np.float64, np.longdouble)]
TEXTS = ["2024-03-05", Text("2024-03-05"), np.str_("2024-03-05"), b"2024-03-05"]
MISSING = [None, np.nan, np.float32("nan"), Decimal("NaN"), pd.NA, pd.NaT, np.ma.masked]
MISSING += [np.datetime64("NaT", "s")]
BAD = {
    "huge": 10**5000,
    "negative": -20240305,
    "zero": 0,
    "signalling": Decimal("sNaN"),
    "exponent": Decimal("1e999999"),
    "almost": Decimal("20240305." + "0" * 40 + "1"),
    "fraction": Fraction(40480611, 2),
    "infinity": np.inf,
    "float32": np.float32(20240305),
    "float16": np.float16(60000),
    "uint64": np.uint64(2**64 - 1),
    "bool": True,
    "numpy_bool": np.True_,
    "complex": 20240305 + 0j,
    "time": time(1),
    "timedelta64": np.timedelta64(20240305, "D"),
    "period": pd.Period("2024-03"),
    "list": [10**5000],
    "far": np.datetime64(2**62, "Y"),
    "bytes": b"2024-03-05\xff\xfe\x00x",
}


@pytest.mark.parametrize("cell", DATES + NUMBERS + TEXTS, ids=repr)
def test_a_cell_is_read_as_its_day(cell):
    assert daycalc.read([cell, ANCHOR, *DATES])[0] == daycalc.read(cell) == DAY


@pytest.mark.parametrize("cell", MISSING, ids=repr)
def test_a_missing_cell_stays_missing(cell):
    assert daycalc.read([cell, ANCHOR])[0] is None
    assert daycalc.add_months(
        [cell, DAY, DAY], [1, cell if cell is not MISSING[-1] else None, 0]
    ) == [None, None, DAY]


@pytest.mark.parametrize("name", BAD)
def test_any_other_cell_is_one_bad_row(name):
    cells = [ANCHOR, BAD[name]]
    assert daycalc.read(cells, errors="coerce")[1] is None
    assert [row.position for row in Reader().bad_rows(cells)] == [1]
    with pytest.raises(DateError, match="row 1, .*1 row is bad") as caught:
        daycalc.read(cells)
    assert len(str(caught.value)) < 300


@pytest.mark.parametrize("name", sorted(set(BAD) - {"negative", "zero"}))
def test_such_a_cell_is_no_count(name):
    with pytest.raises((TypeError, DateError), match="months"):
        daycalc.add_months(DAY, [0, BAD[name]])


def test_dates_in_several_units_do_not_overflow():
    cells = [np.datetime64("2999-01-01"), np.datetime64("2024-03-05T00:00:00.000000001")]
    assert daycalc.add_months(cells, 0) == [date(2999, 1, 1), DAY]


def test_a_timestamp_beyond_the_years_of_datetime():
    if int(pd.__version__.partition(".")[0]) < 2:
        expected = ["2262-04-11"]
        cells = [pd.Timestamp.max]
    else:
        expected = ["+012345-03-05", "-000044-03-15"]
        cells = [pd.Timestamp(np.datetime64(text, "s")) for text in ("12345-03-05", "-0044-03-15")]
    assert daycalc.write(cells) == [daycalc.write(daycalc.read(np.array([t])))[0] for t in expected]


@pytest.mark.parametrize("dtype", ["S10", "U10", ">U10", "S30", "U30", object])
def test_each_layout_of_text_in_numpy(dtype):
    texts = np.array(["13/01/2024", "5/3/2024", "", "31/04/2024"] * 2).astype(dtype)[::-1]
    expected = [None, None, DAY, date(2024, 1, 13)] * 2
    assert daycalc.read(texts, errors="coerce").tolist() == expected
    masked = np.ma.masked_array(texts, [True, False, True, False] + [False] * 4)
    assert [row[::2] for row in Reader().bad_rows(masked)] == [(4, "31/04/2024")]


def test_text_that_is_not_ascii_in_numpy():
    texts = np.array(
        ["2024年3月5日", "\u0132024-03-05"]
    )  # whose first letter ends in the byte of "2"
    for column in texts, np.char.encode(texts, "utf-8"):
        assert daycalc.read(column, "%Y年%m月%d日", errors="coerce").tolist() == [DAY, None]


@pytest.mark.parametrize("kind", KINDS)
def test_an_integer_column_that_has_lost_its_zeros(kind):
    column = make(kind, [5032024, 25122023, None, 1012024])
    expected = [DAY, date(2023, 12, 25), None, date(2024, 1, 1)]
    assert (
        values_of(daycalc.read(column)) == values_of(daycalc.read(column, order="dmy")) == expected
    )


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "dask"])
def test_a_stated_order_still_sees_that_a_digit_is_lost(kind):
    column = make(kind, ["2017092", "20171225"])
    assert [row.position for row in Reader(order="ymd").bad_rows(column)] == [0]


def test_each_length_of_a_number_is_read_as_its_digits():
    numbers = [7, 2024, 240305, 2024065, 20240305, 202403051407, 0, -1]
    patterns = ["%y%m%d", "%Y%j", "%Y%m%d", "%Y%m%d%H%M"]
    for pattern in patterns:
        for some in numbers, numbers[:5]:
            expected = daycalc.read([str(n) for n in some], pattern, errors="coerce")
            assert daycalc.read(np.array(some), pattern, errors="coerce").tolist() == expected
        assert DAY in daycalc.read(numbers, pattern, errors="coerce")


def test_a_narrow_float_is_refused_in_every_wrapping():
    floats = np.array([20240305], np.float32)
    for column in floats, pd.Series(floats, dtype="Float32"), list(floats):
        assert len(Reader(order="ymd").bad_rows(column)) == 1
        with pytest.raises(DateError, match="lost"):
            daycalc.from_epoch(column, "D")
    categorical = pd.Series(floats).astype("category")
    if categorical.dtype.categories.dtype == np.float32:  # pandas 1 has widened it already.
        assert len(Reader(order="ymd").bad_rows(categorical)) == 1


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("pattern", ["%d/%m/%Y", ["%F", "%Y%m%d"]])
def test_a_date_is_kept_whatever_the_pattern(kind, pattern):
    """DuckDB makes 1 February of 1/2/20 by itself, so a column of a date type gets a warning."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        dates = values_of(daycalc.read(make(kind, [DAY, None]), pattern, errors="coerce"))
    assert dates == [DAY, None]
    assert any("load the column as text" in str(w.message) for w in caught) == (kind != "list")


def test_an_entry_counts_as_often_as_it_is_used():
    cells = ["01/02/2024"] * 299 + ["13/02/2024"] * 3 + ["02/13/2024"]
    column = pd.Series(cells, dtype="category")[:-1]  # The last entry is no longer used.
    with pytest.warns(UserWarning, match="only 3 of 302 rows"):
        assert daycalc.read(column)[0] == pd.Timestamp(2024, 2, 1)


@pytest.mark.parametrize("ticks", [2**63 - 1, 1 - 2**63])
def test_the_infinity_of_a_database_is_a_bad_row(ticks):
    stamps = np.array([0, ticks], "M8[us]")
    for column in (
        stamps,
        np.array([0, ticks // 10**6], "M8[s]"),
        list(stamps),
        np.array([0, ticks >> 32], "M8[D]"),
    ):
        assert [row.position for row in Reader().bad_rows(column)] == [1]
        with pytest.raises(DateError, match="row 1, 'infinity"):
            daycalc.write(column)
    for epoch in "unix", "postgresql":
        with pytest.raises(DateError, match="row 1"):
            daycalc.from_epoch(np.array([0, ticks]), "us", epoch)
        with pytest.raises(DateError, match="row 1"):
            daycalc.from_epoch(np.array([0, ticks >> 32]), "D", epoch)


@pytest.mark.parametrize("sql_type", ["date", "timestamp", "timestamptz", "timestamp_ms"])
@pytest.mark.parametrize("sign", ["", "-"])
def test_the_infinity_of_duckdb(sql_type, sign):
    database = need("duckdb").connect()
    database.sql("set TimeZone = 'Asia/Tokyo'")
    query = f"select unnest(['2024-03-05', '{sign}infinity'])::{sql_type} as day"
    for column in database.sql(query), database.sql(query).pl()["day"]:
        assert values_of(daycalc.read(column, errors="coerce")) == [DAY, None]


def test_an_error_counts_only_so_many_rows():
    with pytest.raises(DateError, match=r"row 1, '31/04/2024'.*\(at least 10,001 rows") as caught:
        daycalc.read(["NA"] + ["31/04/2024"] * 20_000, order="dmy", missing="NA")
    assert caught.value.status == lib.DAYCALC_E_DAY
    with pytest.raises(DateError, match="row 50000, 'x'.*1 row is bad"):
        daycalc.read(["NA"] * 50_000 + ["x"], ["%F", "%D"], missing="NA")


@pytest.mark.parametrize(
    "call",
    [
        daycalc.read,
        lambda column: daycalc.read(column, order="dmy"),
        lambda column: daycalc.read(column, "%F"),
        lambda column: daycalc.add_months(
            daycalc.read(column, errors="coerce", order="dmy"), 10**9
        ),
    ],
)
def test_a_caught_error_does_not_keep_the_column(call):
    column = np.array(["01/02/2024", "x"], object)
    alive = weakref.ref(column)
    gc.disable()
    try:
        try:
            call(column)
        except DateError:
            del column
        assert alive() is None
    finally:
        gc.enable()


def peak_of(call):
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def test_dates_take_no_more_memory_to_read_than_to_move():
    dates = np.arange(10**6).astype("M8[D]")
    assert peak_of(lambda: daycalc.read(dates)) < 2 * peak_of(lambda: daycalc.add_months(dates, 1))


@pytest.mark.parametrize("kind", ["categorical", "dictionary"])
def test_a_huge_entry_is_paid_for_once(kind):
    entries, codes = ["x" * 10**6, ANCHOR], [0] * 1000 + [1]
    if kind == "categorical":
        column = pd.Series(pd.Categorical.from_codes(codes, entries))
    else:
        column = need("pyarrow").DictionaryArray.from_arrays(codes, entries)
    assert peak_of(lambda: Reader().bad_rows(column)) < 10**7
    assert len(Reader().bad_rows(column)) == 1000
