"""Local weeks against ICU, and fiscal years against pandas."""

from datetime import date

import icu
import pandas as pd
import pytest
from binding import UNIX, call, day_of


@pytest.mark.parametrize("weekday", range(1, 8))
@pytest.mark.parametrize("min_days", range(1, 8))
def test_icu_has_the_same_january_weeks(weekday, min_days):
    theirs = icu.GregorianCalendar(icu.TimeZone.getGMT())
    theirs.setFirstDayOfWeek(weekday % 7 + 1)
    theirs.setMinimalDaysInFirstWeek(min_days)
    fields = icu.UCalendarDateFields
    for year in range(2085, 2130):
        for day in range(day_of(date(year, 1, 1)) - 10, day_of(date(year, 1, 11))):
            theirs.setTime((day - UNIX) * 86400.0)
            week = theirs.get(fields.YEAR_WOY), theirs.get(fields.WEEK_OF_YEAR)
            assert call("to_week", day, 1, weekday, min_days) == week
            assert call("from_week", *week, (day + 2) % 7 + 1, 1, weekday, min_days) == day


@pytest.mark.parametrize("variation, min_days", [("nearest", 4), ("last", 1)])
@pytest.mark.parametrize("last_month", range(1, 13))
def test_pandas_has_the_same_fiscal_years(last_month, variation, min_days):
    for last_weekday in range(7):
        step = pd.offsets.FY5253(
            weekday=last_weekday, startingMonth=last_month, variation=variation
        )
        rule = last_month % 12 + 1, (last_weekday + 1) % 7 + 1, min_days
        for year in range(2000, 2029):
            end = day_of(step.get_year_end(pd.Timestamp(year, 6, 1)).date())
            number = year + (last_month == 12)
            assert call("to_week", end + 1, *rule) == (number, 1)
            assert call("to_week", end, *rule) in [(number - 1, 52), (number - 1, 53)]
