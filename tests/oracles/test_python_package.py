"""The Python package's schedules against QuantLib, and its weeks and calendars against ICU."""

from datetime import date, datetime, timedelta, timezone

import icu
import pytest
import QuantLib as ql

import daycalc

DATES = [date(2019, 12, 20) + timedelta(3 * n) for n in range(700)]


def icu_fields(name, fields, **settings):
    calendar = icu.Calendar.createInstance(icu.TimeZone.getGMT(), icu.Locale(f"en@calendar={name}"))
    for setting, value in settings.items():
        getattr(calendar, setting)(value)
    for day in DATES:
        calendar.setTime(
            datetime(day.year, day.month, day.day, 12, tzinfo=timezone.utc).timestamp()
        )
        yield [calendar.get(field) for field in fields]


@pytest.mark.parametrize("weekday, min_days", [(7, 1), (6, 1), (1, 7), (3, 4)])
def test_weeks(weekday, min_days):
    settings = {"setFirstDayOfWeek": weekday % 7 + 1, "setMinimalDaysInFirstWeek": min_days}
    fields = icu.UCalendarDateFields.YEAR_WOY, icu.UCalendarDateFields.WEEK_OF_YEAR
    found = daycalc.to_week(DATES, first_weekday=weekday, min_days=min_days)
    assert [*map(list, zip(*found))] == [*icu_fields("gregorian", fields, **settings)]


@pytest.mark.parametrize(
    "name", ["islamic_civil", "islamic_umalqura", "persian", "coptic", "indian"]
)
def test_calendars(name):
    names = icu.UCalendarDateFields
    rows = icu_fields(name.replace("_", "-"), [names.YEAR, names.MONTH, names.DATE])
    years, months, days = map(list, zip(*((year, month + 1, day) for year, month, day in rows)))
    assert daycalc.to_calendar(DATES, name) == (years, months, days)
    assert daycalc.from_calendar(years, months, days, name) == DATES


@pytest.mark.parametrize(
    "start, end, options, rule, at_month_ends",
    [
        ("2024-01-15", "2026-01-15", {}, ql.DateGeneration.Forward, False),
        ("2024-01-15", "2026-03-20", {"stub": "short_last"}, ql.DateGeneration.Forward, False),
        ("2024-01-15", "2026-03-20", {"stub": "short_first"}, ql.DateGeneration.Backward, False),
        ("2024-02-29", "2026-05-31", {"mday": 31}, ql.DateGeneration.Forward, True),
        (
            "2024-03-20",
            "2026-03-18",
            {"mday": "third_wednesday"},
            ql.DateGeneration.ThirdWednesday,
            False,
        ),
    ],
)
def test_schedules(start, end, options, rule, at_month_ends):
    ends = map(ql.DateParser.parseISO, (start, end))
    settings = ql.Period(3, ql.Months), ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted
    expected = [day.to_date() for day in ql.Schedule(*ends, *settings, rule, at_month_ends)]
    assert daycalc.schedule(start, end, 3, **options) == expected
