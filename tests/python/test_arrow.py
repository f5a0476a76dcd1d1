"""Objects that have only Arrow's C interface, and the types that are Arrow's own."""

import gc
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest
from kinds import need, values_of

import daycalc

CELLS = ["13/01/2024", None, "the 31st of April 2024", "x"]


class OnlyArray:
    def __init__(self, array):
        self.__arrow_c_array__ = array.__arrow_c_array__


class OnlyStream:
    def __init__(self, chunks):
        self.__arrow_c_stream__ = chunks.__arrow_c_stream__


@pytest.mark.parametrize("name", ["string", "large_string", "string_view"])
def test_each_layout_of_text(name):
    pa = need("pyarrow")
    array = pa.array(["pad", *CELLS], getattr(pa, name)())[1:]
    for column in OnlyArray(array), OnlyStream(pa.chunked_array([array[:3], array[3:]])):
        assert [row.text for row in daycalc.Reader().bad_rows(column)] == CELLS[2:]
        assert daycalc.read(column, errors="coerce").tolist() == [date(2024, 1, 13), *[None] * 3]


def test_fixed_binary_and_the_categories_of_polars():
    pa, pl = need("pyarrow"), need("polars")
    cells = [b"20240305", b"20240231"]
    texts = [cell.decode() for cell in cells]
    for column in pa.array(cells, pa.binary(8)), pl.Series(texts, dtype=pl.Categorical):
        assert [row.text for row in daycalc.Reader().bad_rows(column)] == ["20240231"]


@pytest.mark.parametrize("cell", ["13/01/2024", "31/04/2024"])
def test_what_was_handed_over_is_released(cell):
    pa = need("pyarrow")
    gc.collect()
    before = pa.total_allocated_bytes()
    for wrap in OnlyArray, lambda array: OnlyStream(pa.chunked_array([array, array])):
        try:
            daycalc.read(wrap(pa.array([cell] * 1000)))
        except daycalc.DateError:
            assert cell == "31/04/2024"
    gc.collect()
    assert pa.total_allocated_bytes() == before


def test_a_stream_that_fails_says_why():
    pa = need("pyarrow")

    def batches():
        yield pa.record_batch({"when": ["13/01/2024"]})
        raise RuntimeError("the disk is gone")

    with pytest.raises(OSError, match="the disk is gone"):
        daycalc.read(pa.RecordBatchReader.from_batches(pa.schema({"when": "string"}), batches()))


def test_one_column_of_a_query():
    query = "select strftime(date '2024-01-01' + i::int, '%d/%m/%Y') from range(5000) t(i)"
    duckdb = need("duckdb")
    expected = duckdb.sql(f"select strptime(#1, '%d/%m/%Y')::date from ({query})").fetchall()
    assert daycalc.read(duckdb.sql(query)).tolist() == [row[0] for row in expected]
    with pytest.raises(TypeError, match="values"):
        daycalc.read(duckdb.sql("select 'a', 'b'"))


@pytest.mark.parametrize("zone, mday", [("Asia/Tokyo", 6), ("America/Lima", 5), ("+09:00", 6)])
def test_a_timestamp_with_a_zone_gives_its_local_day(zone, mday):
    pa, pl = need("pyarrow"), need("polars")
    array = pa.array(
        [datetime(2024, 3, 5, 23, tzinfo=timezone.utc), None], pa.timestamp("us", zone)
    )
    for column in array, OnlyArray(array), array.dictionary_encode(), pl.Series(array):
        assert values_of(daycalc.add_months(column, 0)) == [date(2024, 3, mday), None]


def test_infinity_is_no_date():
    pa = need("pyarrow")
    with pytest.raises(daycalc.DateError, match="row 1"):
        daycalc.add_months(pa.array([0, 2**31 - 1], pa.date32()), 0)


@pytest.mark.parametrize("name", ["America/New_York", "America/Sao_Paulo", "Australia/Sydney"])
def test_each_hour_of_years_with_summer_time(name):
    pa, pl, zone = need("pyarrow"), need("polars"), ZoneInfo(name)
    starts = [datetime(year, 1, 1, tzinfo=timezone.utc) for year in (2017, 2040, 2100, 9500)]
    times = [start + timedelta(hours=hour) for start in starts for hour in range(8760)]
    array = pa.array(times, pa.timestamp("us", "UTC")).cast(pa.timestamp("us", name))
    for column in array, pl.Series(array):
        assert values_of(daycalc.add_months(column, 0)) == [
            t.astimezone(zone).date() for t in times
        ]
