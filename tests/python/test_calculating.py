"""The functions on dates, against pandas, NumPy, dateutil and datetime."""

import pickle
import random
from datetime import date, datetime, timedelta, timezone

import numpy as np
import pandas as pd
import pytest
from dateutil.relativedelta import relativedelta
from kinds import KINDS, make, values_of

import daycalc
from daycalc import DateError, Workdays, lib

each_kind = pytest.mark.parametrize("kind", KINDS)
_generator = random.Random(2)
DATES = [date(2020, 1, 1) + timedelta(_generator.randrange(2000)) for _ in range(200)]
COUNTS = [_generator.randint(-30, 30) for _ in DATES]
HOLIDAYS = [date(year, 12, 25) for year in range(2015, 2031)]
RULES = "years 2015 to 2030\ndec 25"
END = date(2026, 6, 15)


def offset(day, count, roll):
    return np.busday_offset(day, count, roll, holidays=HOLIDAYS).item()


def months(day):
    apart = relativedelta(END, day)
    return 12 * apart.years + apart.months


def period(day, frequency):
    return pd.Period(day, frequency)


CALENDAR = Workdays(RULES)
JOBS = {
    "write": (lambda c: daycalc.write(c, "%d %b %Y\x1f"), lambda d: d.strftime("%d %b %Y\x1f")),
    "number": (daycalc.to_day_number, lambda d: d.toordinal() + 305),
    "add": (lambda c: daycalc.add_months(c, 13), lambda d: d + relativedelta(months=13)),
    "months": (lambda c: daycalc.months_between(c, END), months),
    "years": (lambda c: daycalc.years_between(END, c), lambda d: relativedelta(d, END).years),
    "fraction": (
        lambda c: daycalc.year_fraction(c, END, "ACT/360"),
        lambda d: (END - d).days / 360,
    ),
    "start": (
        lambda c: daycalc.start_of(c, "quarter", 2),
        lambda d: period(d, "Q-JAN").start_time.date(),
    ),
    "end": (lambda c: daycalc.end_of(c, "week"), lambda d: period(d, "W").end_time.date()),
    "workday": (lambda c: CALENDAR.add(c, 1), lambda d: offset(d, 1, "preceding")),
    "roll": (
        lambda c: CALENDAR.roll(c, "modified_following"),
        lambda d: offset(d, 0, "modifiedfollowing"),
    ),
    "count": (
        lambda c: CALENDAR.count(c, END),
        lambda d: np.busday_count(d, END, holidays=HOLIDAYS),
    ),
    "contains": (CALENDAR.contains, lambda d: np.is_busday(d, holidays=HOLIDAYS)),
}


@each_kind
@pytest.mark.parametrize("job", JOBS)
def test_each_function_on_each_kind(kind, job):
    ours, theirs = JOBS[job]
    assert values_of(ours(make(kind, [*DATES, None]))) == [*map(theirs, DATES), None]


@pytest.mark.parametrize("job", JOBS)
def test_one_value_and_no_values(job):
    ours, theirs = JOBS[job]
    assert ours(DATES[0]) == ours(DATES[0].isoformat()) == theirs(DATES[0])
    assert ours(None) is None and ours([]) == []
    assert values_of(ours(pd.Series([np.nan, np.nan]))) == [None, None]


@each_kind
def test_a_count_for_each_row(kind):
    dates, counts = make(kind, [*DATES, END]), make(kind, [*COUNTS, None])
    expected = [day + relativedelta(months=n) for day, n in zip(DATES, COUNTS)]
    assert values_of(daycalc.add_months(dates, counts)) == [*expected, None]
    expected = [offset(day, n, "following") for day, n in zip(DATES, COUNTS)]
    assert values_of(CALENDAR.add(dates, counts, "following")) == [*expected, None]


@each_kind
def test_numbers_become_dates(kind):
    assert values_of(daycalc.from_excel(make(kind, [45356.9, None]))) == [date(2024, 3, 5), None]
    assert values_of(daycalc.from_excel(make(kind, [0, None]), 1904)) == [date(1904, 1, 1), None]
    assert values_of(daycalc.from_day_number(make(kind, [719468, None]))) == [
        date(1970, 1, 1),
        None,
    ]


@pytest.mark.parametrize("kind", ["numpy", "pandas"])
def test_a_missing_number_stays_out_of_a_mean(kind):
    assert daycalc.years_between(make(kind, [date(2000, 1, 1), None]), END).mean() == 26


@pytest.mark.parametrize("unit", ["Y", "M", "W", "D", "h", "7h", "s", "ns"])
def test_each_unit_of_numpy(unit):
    stamps = np.array(["1969-12-31T23", "2024-03-05T01", "NaT"], "M8[h]").astype(f">M8[{unit}]")
    assert daycalc.add_months(stamps[::-1], 0).tolist() == stamps[::-1].astype("M8[D]").tolist()


def test_a_time_with_a_zone_gives_its_local_day():
    instant = datetime(2024, 3, 5, 23, tzinfo=timezone.utc)
    series = pd.Series([instant, None]).dt.tz_convert("Asia/Tokyo")
    for column in series, series.astype("category"), series.tolist(), pd.Index(series):
        assert list(daycalc.write(column))[0] == "2024-03-06"


@pytest.mark.parametrize(
    "call, name",
    [
        (lambda: daycalc.add_months(["2024-01-31"], 1), "dates"),
        (lambda: daycalc.add_months("31/01/2024", 1), "dates"),
        (lambda: daycalc.add_months(np.array([20240131]), 1), "dates"),
        (lambda: daycalc.add_months(pd.DataFrame({"a": DATES}), 1), "dates"),
        (lambda: daycalc.add_months(END, 2**32 + 1), "months"),
        (lambda: daycalc.add_months(END, -(2**31)), "months"),
        (lambda: daycalc.add_months(END, 10**400), "months"),
        (lambda: daycalc.add_months(END, np.array([2**63], np.uint64)), "months"),
        (lambda: daycalc.add_months(END, [1.5]), "months"),
        (lambda: daycalc.add_months(END, True), "months"),
        (lambda: daycalc.add_months(END, "1"), "months"),
        (lambda: daycalc.add_months(DATES, [1]), "months has 1 rows"),
        (lambda: daycalc.add_months(make("pandas", DATES), pd.Series(COUNTS)), "indexes"),
        (lambda: daycalc.add_months(make("dask", DATES), COUNTS), "months"),
        (lambda: daycalc.add_months(make("dask", COUNTS), 1), "dates"),
        (lambda: daycalc.add_months(END, 1, "last"), "month_end"),
        (lambda: daycalc.start_of(END, "day"), "unit"),
        (lambda: daycalc.start_of(END, "week", 8), "first"),
        (lambda: daycalc.year_fraction(END, END, 1), "basis"),
        (lambda: daycalc.from_excel(1, 1901), "system"),
        (lambda: daycalc.write(END, "%F %z"), "pattern"),
        (lambda: CALENDAR.add(END, np.timedelta64(1, "D")), "count"),
        (lambda: CALENDAR.roll(END, "next"), "roll"),
        (lambda: Workdays("dec 25"), "rules, line 1, character 1: a yearly rule"),
        (lambda: Workdays(None), "rules"),
        (lambda: Workdays.from_dates([None], END, END), "holidays"),
        (lambda: Workdays.from_dates([], END, DATES[0]), "first"),
        (lambda: Workdays.from_dates([], END, END, ["samedi"]), "weekend"),
    ],
)
def test_a_wrong_argument_is_named(call, name):
    with pytest.raises((TypeError, ValueError), match=name):
        call()


@pytest.mark.parametrize(
    "call, status",
    [
        (lambda: daycalc.add_months([None, date(2023, 1, 31)], 1, "reject"), lib.DAYCALC_E_DAY),
        (lambda: daycalc.add_months([None, END], 10**8), lib.DAYCALC_E_RANGE),
        (lambda: daycalc.add_months([None, END], 10**6), lib.DAYCALC_E_RANGE),
        (lambda: daycalc.to_day_number(np.array([0, 2**31 - 1], "M8[D]")), lib.DAYCALC_E_RANGE),
        (lambda: daycalc.to_day_number(np.array([0, 2**32], "M8[D]")), lib.DAYCALC_E_RANGE),
        (lambda: daycalc.to_day_number(np.array([0, 2**62], "M8[Y]")), lib.DAYCALC_E_RANGE),
        (lambda: daycalc.from_day_number(np.array([0, 1 - 2**31])), lib.DAYCALC_E_RANGE),
        (lambda: daycalc.from_excel([1, 60]), lib.DAYCALC_E_DAY),
        (lambda: CALENDAR.contains([END, date(2031, 1, 2)]), lib.DAYCALC_E_NOT_COVERED),
        (lambda: CALENDAR.roll([END, date(2026, 1, 3)], "reject"), lib.DAYCALC_E_NOT_WORKDAY),
    ],
)
def test_a_bad_row_has_its_status_and_position(call, status):
    with pytest.raises(DateError, match="row 1, .*1 row is bad") as caught:
        call()
    assert (caught.value.status, caught.value.position) == (status, 1)


def test_calendars_can_be_pickled():
    listed = Workdays.from_dates(set(HOLIDAYS), "2015-01-01", date(2030, 12, 31))
    expected = [offset(day, 5, "following") for day in DATES]
    for calendar in CALENDAR, listed:
        assert pickle.loads(pickle.dumps(calendar)).add(DATES, 5, "following") == expected


def test_a_count_may_end_on_the_day_after_the_calendar():
    starts, end = [date(2030, 12, 1), date(2030, 12, 31), None], date(2031, 1, 1)
    expected = [np.busday_count(start, end, holidays=HOLIDAYS) for start in starts[:2]]
    assert CALENDAR.count(starts, end) == [*expected, None]
    with pytest.raises(DateError, match="2030-12-01 to 2031-01-02"):
        CALENDAR.count(starts, date(2031, 1, 2))


def test_the_last_timestamp_in_a_zone_does_not_wrap():
    series = pd.Series(np.array([2**63 - 1], "M8[ns]")).dt.tz_localize("UTC")
    assert daycalc.write(series.dt.tz_convert("Asia/Tokyo"))[0] == "2262-04-12"


def test_a_series_keeps_its_index_beside_an_index():
    series = pd.Series([END], ["a"])
    assert daycalc.months_between(pd.Index([END]), series).to_dict() == {"a": 0}
