"""Calendars from the package `holidays`, against what a fresh object of that package says."""

import pickle
from datetime import date, timedelta

import holidays
import pytest

from daycalc import Workdays

is_current = pytest.mark.skipif(
    not hasattr(holidays.HolidayBase, "is_working_day"),
    reason="this release of holidays knows no weekends; .ci/python has a current one",
)
FIRST, LAST = date(2010, 1, 1), date(2023, 12, 31)
DAYS = [FIRST + timedelta(n) for n in range((LAST - FIRST).days + 1)]
YEARS = range(2009, 2025)


def test_every_year_is_loaded_into_a_copy():
    given, full = holidays.US(), holidays.US(years=YEARS)
    calendar = pickle.loads(pickle.dumps(Workdays.from_dates(given, FIRST, LAST)))
    assert calendar.contains(DAYS) == [day.weekday() < 5 and day not in full for day in DAYS]
    assert not calendar.contains(date(2021, 12, 31)) and not given


def test_the_users_own_changes_and_weekend_hold():
    given = holidays.US(years=2023)
    given.pop(date(2023, 7, 4))
    given[date(2023, 7, 5)] = "A day of our own"
    calendar = Workdays.from_dates(given, FIRST, LAST, weekend=["sun"])
    assert calendar.dates("2023-07-01", "2023-07-05") == [date(2023, 7, day) for day in (1, 3, 4)]


def test_an_object_that_does_not_expand_covers_its_own_years():
    calendar = Workdays.from_dates(holidays.US(years=[2020, 2021], expand=False), FIRST, LAST)
    assert calendar.coverage == (date(2020, 1, 1), date(2021, 12, 31))
    for years, words in ([2020, 2022], "year 2021"), ([], "none of the years"):
        with pytest.raises(ValueError, match=words):
            Workdays.from_dates(holidays.US(years=years, expand=False), FIRST, LAST)


@is_current
@pytest.mark.parametrize("country", ["AE", "CN", "IL", "RU", "SA", "TW", "HU"])
def test_other_weekends_and_days_that_are_worked(country):
    full = holidays.country_holidays(country, years=YEARS)
    calendar = Workdays.from_dates(holidays.country_holidays(country), FIRST, LAST)
    expected = [full.is_working_day(day) for day in DAYS]
    assert pickle.loads(pickle.dumps(calendar)).contains(DAYS) == expected
    assert expected != [day.weekday() < 5 and day not in full for day in DAYS]


@is_current
@pytest.mark.parametrize("loaded", [None, 1995])
def test_years_that_the_package_does_not_vouch_for_are_not_covered(loaded, recwarn):
    india = holidays.country_holidays("IN", years=loaded)
    assert Workdays.from_dates(india, "1990-01-01", LAST).coverage == (date(2001, 1, 1), LAST)
    germany = holidays.country_holidays("DE")
    expected = date(germany.start_year, 1, 1), date(germany.end_year, 12, 31)
    assert Workdays.from_dates(germany, date.min, date.max).coverage == expected


@is_current
def test_a_sum_of_countries():
    def both(*countries, **options):
        one, other = (holidays.country_holidays(each, **options) for each in countries)
        return one + other, one, other

    for countries in ("US", "CN"), ("IL", "EG"):
        _, one, other = both(*countries, years=YEARS)
        expected = [one.is_working_day(day) and other.is_working_day(day) for day in DAYS]
        assert Workdays.from_dates(both(*countries)[0], FIRST, LAST).contains(DAYS) == expected
    with pytest.raises(ValueError, match="weekend="):
        Workdays.from_dates(both("US", "IL")[0], FIRST, LAST)
    assert Workdays.from_dates(both("US", "IL")[0], FIRST, LAST, "sat").contains("2023-07-02")
