"""Objects that have only Arrow's C interface, and the types that are Arrow's own."""

import gc
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from kinds import need, values_of

import daycalc

CELLS = ["13/01/2024", None, "the 31st of April 2024", "x"]


class OnlyArray:
    def __init__(self, array):
        need("pyarrow", "14")
        self.__arrow_c_array__ = array.__arrow_c_array__


class OnlyStream:
    def __init__(self, chunks):
        need("pyarrow", "16")
        self.__arrow_c_stream__ = chunks.__arrow_c_stream__


@pytest.mark.parametrize("name", ["string", "large_string", "string_view"])
def test_each_layout_of_text(name):
    pa = need("pyarrow", "16")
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
    pa = need("pyarrow", "16")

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
    chunks = pa.chunked_array([array.dictionary_encode(null_encoding="encode")])
    for column in array, chunks, array.dictionary_encode(), pl.Series(array):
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


@pytest.mark.parametrize("index", [2, -1, 2**31 - 1])
@pytest.mark.parametrize("entries", [["x", "13/01/2024"], [0.5, 1], [date.min, date.max]], ids=str)
def test_an_index_outside_its_dictionary_is_malformed(index, entries):
    pa = need("pyarrow")
    column = pa.DictionaryArray.from_arrays(pa.array([0, 1, index], "int32"), entries, safe=False)
    for call in daycalc.read, daycalc.Reader("%F").bad_rows, daycalc.write:
        with pytest.raises(ValueError, match="malformed"):
            call(column)


@pytest.mark.parametrize(
    "settings", [{}, {"pattern": "%F"}, {"order": None}, {"excel": 1900}], ids=str
)
def test_bad_offsets_after_a_bad_row_are_malformed(settings):
    pa, offsets = need("pyarrow"), np.array([0, 1, 2, 3], np.int32)
    column = pa.Array.from_buffers(
        pa.string(), 3, [None, pa.py_buffer(offsets), pa.py_buffer(b"abc")]
    )
    offsets[2] = 2**30
    with pytest.raises(ValueError, match="malformed"):
        daycalc.read(column, errors="coerce", **settings)


def test_slices_and_chunks_of_dictionaries():
    pa, zone = need("pyarrow"), ZoneInfo("Asia/Tokyo")
    times = [datetime(2024, 1, 1, tzinfo=timezone.utc) + timedelta(hours=n) for n in range(500)]
    entries = pa.array([None, *times], pa.timestamp("s", "Asia/Tokyo"))
    indexes = [None if n % 11 == 0 else 7 * n % 501 for n in range(900)]
    whole = pa.DictionaryArray.from_arrays(pa.array(indexes, "int16"), entries)
    other = pa.DictionaryArray.from_arrays(pa.array([0, None], "int16"), entries[30:])
    column = pa.chunked_array([*(whole[at : at + 100] for at in range(0, 900, 100)), other])
    expected = [times[n - 1].astimezone(zone).date() if n else None for n in [*indexes, 30, None]]
    assert daycalc.read(column).to_pylist() == daycalc.add_months(column, 0).to_pylist() == expected


def test_a_scalar_is_one_value():
    pa = need("pyarrow")
    late = pa.array([2**31 - 1, None], pa.timestamp("s", "Asia/Tokyo"))
    assert [daycalc.write(each) for each in late] == ["2038-01-19", None]
    assert daycalc.add_months([date(2024, 1, 31)], pa.scalar(1)) == [date(2024, 2, 29)]
    with pytest.raises(daycalc.DateError, match="lost"):
        daycalc.read(pa.scalar(20240305.0, pa.float32()), order="ymd")


def test_a_type_whose_numbers_mean_something_else_is_refused():
    pa, pd = need("pyarrow"), need("pandas")
    periods = pa.array(pd.period_range("2024-01", periods=2, freq="M").array)
    for column in periods, pa.array([1], pa.duration("s")), pa.array([True]), pa.array([[1]]):
        with pytest.raises(TypeError, match="numbers has the Arrow type"):
            daycalc.from_epoch(column, "D")


def test_a_date_column_of_polars_in_chunks():
    pl, dates = need("polars"), [date(2024, 1, 31), None]
    series = pl.concat([pl.Series(dates), pl.Series(dates)], rechunk=False)
    for column in series, series.cast(pl.Datetime), series[1:], series.rechunk():
        assert daycalc.add_months(column, 1).to_list()[-2:] == [date(2024, 2, 29), None]


def test_numbers_outlive_the_stream_that_gave_them():
    pa = need("pyarrow", "16")
    batches = (pa.record_batch({"n": pa.array(range(1000))}) for _ in range(1))
    stream = pa.RecordBatchReader.from_batches(pa.schema({"n": "int64"}), batches)

    class Overwrites:
        def __arrow_c_array__(self):
            self.others = [pa.array([-1] * 1000) for _ in range(100)]
            return pa.array([1] * 1000).__arrow_c_array__()

    found = daycalc.from_calendar(stream, Overwrites(), 1)
    assert found.tolist()[1:] == [date(year, 1, 1) for year in range(1, 1000)]
