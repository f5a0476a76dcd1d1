"""The expressions of Polars, and the index of a Dask frame."""

from datetime import date, timedelta

import dask.dataframe as dd
import pandas as pd
import pytest
from kinds import need

import daycalc

DATES = [date(2024, 1, 1 + n % 12) for n in range(300_000)] + [date(2024, 1, 31)] * 4000
CALENDAR = daycalc.Workdays("years 2024 to 2025")


@pytest.fixture(scope="module")
def frame():
    pl = need("polars", "1.25")
    frame = pl.DataFrame({"day": [*DATES, None]}).with_columns(n=pl.int_range(pl.len()) % 5)
    frame = frame.with_columns(placed=pl.col("day").dt.strftime("%m/%d/%Y"))
    return pl.concat(frame.iter_slices(10_000), rechunk=False).lazy()


@pytest.mark.parametrize("engine", ["in-memory", "streaming"])
def test_a_query_gives_what_polars_gives(frame, engine):
    """Only the last rows show the order."""
    pl = need("polars")
    day, read = pl.col("day"), daycalc.read(pl.col("placed"))
    ours = {
        "due": CALENDAR.add(read, 3, "following"),
        "moved": daycalc.add_months(read, pl.col("n")),
        "week": daycalc.to_week(day)[1],
        "text": daycalc.write(day, "%d %b"),
        "works": CALENDAR.contains(day),
        "years": daycalc.year_fraction("2024-01-01", day, "act/360"),
        "built": daycalc.from_calendar(pl.lit(2024), pl.col("n") + 1, 1),
    }
    theirs = {
        "due": day.dt.add_business_days(3, roll="forward"),
        "moved": day.dt.offset_by(pl.format("{}mo", "n")),
        "week": day.dt.week().cast(pl.Int64),
        "text": day.dt.strftime("%d %b"),
        "works": day.dt.weekday() < 6,
        "years": (day - date(2024, 1, 1)).dt.total_days() / 360,
        "built": pl.date(2024, pl.col("n") + 1, 1),
    }
    expected = frame.select(**theirs).collect()
    assert frame.select(**ours).collect_schema() == expected.schema
    need("polars.testing").assert_frame_equal(frame.select(**ours).collect(engine=engine), expected)
    assert frame.select(read).head(2).collect(engine=engine)["placed"].to_list() == DATES[:2]


def test_an_expression_keeps_its_name_and_its_errors(frame):
    pl = need("polars")
    assert frame.select(
        daycalc.add_months(pl.col("day"), pl.col("n"))
    ).collect_schema().names() == ["day"]
    with pytest.raises(Exception, match="row 300000, '01/31/2024'"):
        frame.select(daycalc.read(pl.col("placed"), order="dmy")).collect()
    with pytest.raises(TypeError, match="months must be one value or a Polars expression"):
        daycalc.add_months(pl.col("day"), [1])
    with pytest.raises(Exception, match="expression of one column"):
        frame.select(daycalc.add_months(pl.col("day", "placed"), pl.col("n"))).collect()
    with pytest.raises(TypeError, match="no rows yet"):
        daycalc.Reader().bad_rows(pl.col("placed"))


def test_a_moved_index_finds_its_rows():
    index = pd.date_range("2024-01-01", periods=90)
    parts = dd.from_pandas(pd.DataFrame({"n": range(90)}, index), npartitions=3)
    parts.index = daycalc.add_months(parts.index, 12)
    wanted = pd.Timestamp(date(2025, 1, 1) + timedelta(10))
    assert parts.loc[wanted:wanted].compute(scheduler="sync")["n"].tolist() == [10]
