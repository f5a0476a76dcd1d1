"""docs/examples/daycalc_pandas.py, against pandas' own calls."""

import sys
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
START = f"""
import sys
from datetime import date
import pandas as pd, pytest
from pandas.testing import assert_series_equal as same
sys.path.insert(0, {str(EXAMPLES)!r})
import daycalc_pandas as daycalc
dates = pd.Series([*pd.date_range("2020-01-01", "2029-01-01", freq="5D"), pd.NaT], name="day")[::-1]
dates = dates.astype("datetime64[ns]")  # pandas 3 starts with microseconds.
"""


def test_it_agrees_with_pandas(stage):
    code = """
texts = dates.dt.strftime("%d/%m/%Y")
same(daycalc.read_dates(texts), dates)
same(daycalc.read_dates(texts.astype("string"), "%d/%m/%Y"), dates)
same(daycalc.read_dates(texts.fillna("n/a").astype("category"), missing=["N/A"]), dates)
same(daycalc.read_dates(dates.dt.strftime("%d/%m/%y"), order="dmy", first_year=1950), dates)
same(daycalc.write_dates(dates, "%d/%m/%Y").fillna(""), texts.astype(object).fillna(""))
same(daycalc.add_months(dates, 13), dates + pd.DateOffset(months=13))
same(daycalc.add_months(dates.dt.tz_localize("Asia/Tokyo"), 0), dates)
off = pd.offsets.CDay(holidays=[f"{year}-12-25" for year in range(2020, 2031)])
expected = dates.map(lambda day: off.rollforward(day) + 9 * off, na_action="ignore")
same(daycalc.add_workdays(dates, 9, "years 2020-2030\\ndec 25"), expected.astype(dates.dtype))
assert daycalc.find_order(dates.dt.strftime("%m/%d/%Y")) == "mdy"
assert len(daycalc.read_dates(texts[:0], order="dmy")) == len(daycalc.write_dates(dates[:0])) == 0
print("agreed")
"""
    assert stage.run(sys.executable, "-B", "-c", START + code) == "agreed\n"


def test_an_error_names_its_row_or_its_place(stage):
    code = """
def column(text):
    return pd.Series(["14/03/2024", text], index=["a", "b"])
for job in [
    lambda: daycalc.read_dates(column("31/04/2024")),
    lambda: daycalc.read_dates(column("31/12/9999")),
    lambda: daycalc.read_dates(column("5/3/1900"), within=(date(1990, 1, 1), date(2030, 1, 1))),
    lambda: daycalc.read_dates(column("a\\0b")),
    lambda: daycalc.write_dates(dates, "%Y %"),
    lambda: daycalc.add_workdays(dates, 1, "dec 25"),
]:
    with pytest.raises(ValueError) as error:
        job()
    print(str(error.value).partition(":")[0])
"""
    assert stage.run(sys.executable, "-B", "-c", START + code).splitlines() == [
        "row b, '31/04/2024'",
        "row b, '31/12/9999'",
        "row b, '5/3/1900'",
        "a row has a NUL character, or the column has over 2 GiB of text",
        "column 4",
        "line 1, column 1",
    ]


def test_no_column_or_count_overflows_silently(stage):
    code = """
import numpy as np
# A column of seconds, which pandas 2 makes by itself and pandas 1.5 only in this way.
seconds = np.array(["2500-01-31", "NaT", "1969-12-31T23:59:59"], "datetime64[s]")
far = pd.Series(pd.arrays.DatetimeArray._simple_new(seconds, dtype=seconds.dtype))
print(daycalc.write_dates(far).tolist())
with pytest.raises(ValueError, match="row 0"):
    daycalc.add_months(far, 1)
with pytest.raises(TypeError, match="must be datetime64"):
    daycalc.add_months(dates - dates, 1)
for count, error in [(-(2**31), OverflowError), (2**32, OverflowError), (1.5, TypeError)]:
    with pytest.raises(error):
        daycalc.add_workdays(dates, count, "years 2020-2030")
"""
    printed = stage.run(sys.executable, "-B", "-c", START + code)
    assert printed == "['2500-01-31', None, '1969-12-31']\n"
