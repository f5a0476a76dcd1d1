"""Fields, epochs, recurrences and more on working days, against pandas, NumPy and dateutil."""

import pickle
import random
from datetime import date, datetime, timedelta, timezone

import numpy as np
import pandas as pd
import pytest
from dateutil.relativedelta import relativedelta
from dateutil.rrule import rrulestr
from kinds import KINDS, make, need, values_of

import daycalc
from daycalc import DateError, Recurrence, Workdays, lib

each_kind = pytest.mark.parametrize("kind", KINDS)
_generator = random.Random(6)
DATES = [date(1999, 12, 20) + timedelta(_generator.randrange(9000)) for _ in range(400)]
DAY = date(2024, 3, 5)
FIELDS = {
    "year": lambda day: day.year,
    "quarter": lambda day: pd.Timestamp(day).quarter,
    "month": lambda day: day.month,
    "day": lambda day: day.day,
    "day_of_year": lambda day: day.timetuple().tm_yday,
    "weekday": date.isoweekday,
    "iso_year": lambda day: day.isocalendar()[0],
    "iso_week": lambda day: day.isocalendar()[1],
}


@each_kind
def test_fields_and_weeks(kind):
    column = make(kind, [*DATES, None])
    expected = {name: [*map(field, DATES), None] for name, field in FIELDS.items()}
    assert {name: values_of(daycalc.field(column, name)) for name in FIELDS} == expected
    assert [*map(values_of, daycalc.to_week(column))] == [
        expected["iso_year"],
        expected["iso_week"],
    ]
    fields = daycalc.to_calendar(column, "gregorian")
    assert [*map(values_of, fields)] == [expected[name] for name in ("year", "month", "day")]
    assert values_of(daycalc.from_calendar(*fields)) == [*DATES, None]


@each_kind
def test_another_calendar(kind):
    """From 1900 to 2100, the Julian calendar is 13 days behind."""
    fields = daycalc.to_calendar(make(kind, [*DATES, None]), "julian")
    expected = [(day - timedelta(13)).timetuple()[:3] for day in DATES]
    assert list(zip(*map(values_of, fields))) == [*expected, (None, None, None)]
    assert values_of(daycalc.from_calendar(*fields, "julian")) == [*DATES, None]


@pytest.mark.parametrize("first", range(2, 13))
def test_a_fiscal_year_has_the_number_of_its_start(first):
    periods = pd.PeriodIndex(DATES, freq=f"Q-{date(2000, first - 1, 1):%b}".upper())
    assert daycalc.field(DATES, "quarter", first) == periods.quarter.tolist()
    assert daycalc.field(DATES, "year", first) == (periods.qyear - 1).tolist()


@each_kind
@pytest.mark.parametrize("unit", ["D", "s", "ms", "us", "ns"])
def test_unix_time(kind, unit):
    starts = np.array([date(1969, 12, 31), *DATES], "M8[D]").astype(f"M8[{unit}]")
    ticks = np.concatenate([starts, starts - np.timedelta64(1, unit)])
    found = daycalc.from_epoch(make(kind, [*ticks.view("i8").tolist(), None]), unit)
    assert values_of(found) == [*ticks.astype("M8[D]").tolist(), None]


@pytest.mark.parametrize(
    "number, unit, epoch, expected",
    [
        (19725.0, "D", "sas", date(1960, 1, 1) + timedelta(19725)),
        (-0.25, "D", "unix", date(1969, 12, 31)),
        (-1e-300, "s", "unix", date(1969, 12, 31)),
        (2451545, "D", "jdn", date(2000, 1, 1)),
        (51544.5, "D", "mjd", date(2000, 1, 1)),
        (DAY.toordinal(), "D", "rata_die", DAY),
        (-1, "us", "postgresql", date(1999, 12, 31)),
        (-1, "D", "ole", date(1899, 12, 29)),
    ],
)
def test_other_epochs(number, unit, epoch, expected):
    assert daycalc.from_epoch(number, unit, epoch) == expected


def moved(day, months, rule):
    """Add months as the manual describes each rule, by dateutil."""
    if rule == "carry":
        return day.replace(day=1) + relativedelta(months=months) + timedelta(day.day - 1)
    is_last = rule == "keep" and (day + timedelta(1)).day == 1
    return day + relativedelta(months=months, day=31 if is_last else None)


@pytest.mark.parametrize("rule", ["clamp", "keep", "carry"])
def test_the_most_months_that_can_be_added(rule):
    ends = [date(2023, 1, 1) + timedelta(n) for n in range(800)]
    ends = [day for day in ends if not 3 < day.day < 27]
    for start in ends[::5]:
        reached = {months: moved(start, months, rule) for months in range(-28, 29)}
        expected = [
            (
                max(n for n in reached if n >= 0 and reached[n] <= end)
                if end >= start
                else min(n for n in reached if n <= 0 and reached[n] >= end)
            )
            for end in ends
        ]
        assert daycalc.months_between(start, [*ends, None], rule) == [*expected, None]
        assert daycalc.years_between(start, ends, rule) == [int(n / 12) for n in expected]


@each_kind
def test_a_recurrence(kind):
    text, start = "FREQ=MONTHLY;BYDAY=-1FR;COUNT=200", datetime(2001, 1, 1)
    ours, theirs = pickle.loads(pickle.dumps(Recurrence(text, start))), rrulestr(
        text, dtstart=start, cache=True
    )
    times = [datetime(day.year, day.month, day.day) for day in DATES]
    for method, search in (ours.next, theirs.after), (ours.previous, theirs.before):
        expected = [(found := search(time, True)) and found.date() for time in times]
        assert values_of(method(make(kind, [*DATES, None]))) == [*expected, None]
    assert ours.dates(date.min, date.max) == [time.date() for time in theirs]


def test_a_long_list_of_occurrences():
    last = date(2000, 1, 1) + timedelta(2 * 2**15 - 1)
    rule = Recurrence("FREQ=DAILY", "2000-01-01")
    assert (
        rule.dates("1999-01-01", last)
        == np.arange(date(2000, 1, 1), last + timedelta(1), dtype="M8[D]").tolist()
    )
    assert rule.dates(last, "2000-01-01") == []


def test_an_event_may_need_its_offset():
    text = "DTSTART;TZID=America/New_York:20260115T220000\nRRULE:FREQ=DAILY;UNTIL=20260117T025959Z"
    with pytest.raises(DateError, match="utc_offset="):
        Recurrence(text)
    event = pickle.loads(pickle.dumps(Recurrence(text, utc_offset=timedelta(hours=-5))))
    assert event.dates("2026-01-01", "2026-12-31") == [date(2026, 1, 15)]


@pytest.mark.parametrize(
    "start",
    [
        datetime(2026, 1, 5, 9),
        datetime(2026, 1, 5, tzinfo=timezone(timedelta(hours=-5))),
        np.datetime64("2026-01-05T09:00"),
    ],
)
def test_the_time_of_a_start_is_not_passed_over_where_it_matters(start):
    """By RFC 5545, the first rule ends on 12 January, before its time on the 19th."""
    with pytest.raises(ValueError, match="put DTSTART in the text"):
        Recurrence("FREQ=WEEKLY;until=20260119T045959Z", start)
    with pytest.raises(ValueError, match="put DTSTART in the text"):
        Recurrence("FREQ=WEEKLY;BYHOUR=8;COUNT=2", start)
    assert Recurrence("FREQ=WEEKLY;UNTIL=20260119", start).previous(date.max) == date(2026, 1, 19)
    midnight = Recurrence("FREQ=WEEKLY;UNTIL=20260119T045959", datetime(2026, 1, 5))
    assert midnight.previous(date.max) == date(2026, 1, 19)


HOLIDAYS = [date(2024, 1, 1), date(2024, 12, 25)]
CALENDAR = Workdays.from_dates(HOLIDAYS, "2024-01-01", "2024-12-31")


@pytest.mark.parametrize("include", ["start", "end", "both", "neither"])
def test_each_end_of_a_count(include):
    """An end that is not counted may be the day before or after those that the calendar covers."""
    near = [date(2023, 12, 30) + timedelta(n) for n in (*range(9), *range(363, 370))]
    for start in near:
        for end in near:
            step = 1 if end >= start else -1
            days = [start + timedelta(n * step) for n in range(abs((end - start).days) + 1)]
            days = days[
                include in ("end", "neither") : len(days) - (include in ("start", "neither"))
            ]
            counted = {"start": [start], "end": [end], "both": [start, end]}.get(include, [])
            if all(day.year == 2024 for day in counted) and not {start, end} & {near[0], near[-1]}:
                expected = step * sum(np.is_busday(day, holidays=HOLIDAYS) for day in days)
                assert CALENDAR.count(start, end, include) == expected
            else:
                with pytest.raises(DateError, match=f"{start} to {end}"):
                    CALENDAR.count(start, end, include)


def test_listing_and_joining_calendars():
    other = Workdays("years 2023 to 2025\nweekend fri sat\nmay 1")
    ours = {day.date() for day in pd.bdate_range("2024", "2024-12-31", freq="C", holidays=HOLIDAYS)}
    options = {"freq": "C", "weekmask": "Sun Mon Tue Wed Thu", "holidays": ["2024-05-01"]}
    theirs = {day.date() for day in pd.bdate_range("2024", "2024-12-31", **options)}
    for how, expected in ("both", ours & theirs), ("either", ours | theirs):
        joined = pickle.loads(pickle.dumps(CALENDAR.join(other, how)))
        assert joined.coverage == (date(2024, 1, 1), date(2024, 12, 31))
        assert joined.dates(*joined.coverage) == sorted(expected)


@pytest.mark.parametrize(
    "call, words",
    [
        (lambda: daycalc.field(DAY, "week"), "name"),
        (lambda: daycalc.field(DAY, "month", 4), "first"),
        (lambda: daycalc.to_week(DAY, min_days=0), "min_days"),
        (lambda: daycalc.to_calendar(DAY, "mayan"), "calendar"),
        (lambda: daycalc.to_calendar([DAY, date(1800, 1, 1)], "chinese"), "row 1.*not published"),
        (lambda: daycalc.from_calendar(2023, 2, [28, 29]), "row 1, 'year 2023, month 2, day 29'"),
        (lambda: daycalc.from_calendar(2024, [1, 257], 1), "row 1"),
        (lambda: daycalc.from_calendar(2024, 1, [1, -255], "julian"), "row 1"),
        (lambda: daycalc.from_calendar([5784, 5785], 105, 1, "hebrew"), "row 1.*month"),
        (lambda: daycalc.from_calendar(2024.5, 1, 1), "years"),
        (lambda: daycalc.from_epoch(1, "h"), "unit"),
        (lambda: daycalc.from_epoch(1, "s", "excel"), "epoch"),
        (lambda: daycalc.from_epoch(2451545.25, "D", "jdn"), "whole days"),
        (lambda: daycalc.from_epoch(-1.25, "D", "ole"), "whole days"),
        (lambda: daycalc.from_epoch(-1, "s", "ole"), "whole days"),
        (lambda: daycalc.from_epoch(800_000, "D", "sas"), "SAS"),
        (lambda: daycalc.from_epoch(1.7e18, "ns"), "lost"),
        (lambda: daycalc.from_epoch(DAY, "D"), "numbers"),
        (lambda: daycalc.months_between(DAY, DAY, "reject"), "month_end"),
        (lambda: daycalc.schedule(DAY, DAY, 1), "end must be after"),
        (lambda: daycalc.schedule(DAY, "2024-12-31", 3), "stub="),
        (lambda: daycalc.schedule([DAY], "2024-12-05", 3), "start"),
        (lambda: daycalc.schedule(DAY, "2024-12-05", 0), "months"),
        (lambda: daycalc.schedule(DAY, "2024-12-05", 3, mday=32), "mday"),
        (lambda: Recurrence("FREQ=DAILY"), "text, line 1.*start="),
        (lambda: Recurrence("FREQ=DAILY;COUNT=x", DAY), "text, character"),
        (lambda: Recurrence("DTSTART:20240305", utc_offset=3600), "utc_offset"),
        (lambda: Recurrence("DTSTART:20240305", utc_offset=timedelta(1)), "utc_offset"),
        (lambda: Recurrence("FREQ=DAILY", DAY, utc_offset=timedelta(0)), "utc_offset"),
        (lambda: Recurrence("FREQ=DAILY", DAY).dates(DAY, "+012345-01-01"), "9999"),
        (lambda: CALENDAR.dates(DAY, "2025-01-01"), "covers only 2024-01-01 to 2024-12-31"),
        (lambda: CALENDAR.count(DAY, DAY, "from"), "include"),
        (lambda: CALENDAR.join(Workdays("years 2025")), "in common"),
        (lambda: CALENDAR.join("years 2024"), "other"),
        (lambda: CALENDAR.join(CALENDAR, "any"), "how"),
    ],
)
def test_a_wrong_argument_is_named(call, words):
    with pytest.raises((TypeError, ValueError), match=words):
        call()


def test_an_unknown_zone_says_what_to_install():
    pa = need("pyarrow")
    with pytest.raises(DateError, match="Mars/Olympus.*tzdata") as caught:
        daycalc.field(pa.array([0], pa.timestamp("s", "Mars/Olympus")), "year")
    assert caught.value.status == lib.DAYCALC_E_ARGUMENT
