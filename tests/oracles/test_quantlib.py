"""Agreement with QuantLib's day counters and calendars."""

import random

import pytest
import QuantLib as ql
from binding import calendar, call, day_of, lib

COUNTERS = {
    "ACT_360": lambda end: ql.Actual360(),
    "ACT_365_FIXED": lambda end: ql.Actual365Fixed(),
    "ACT_ACT_ISDA": lambda end: ql.ActualActual(ql.ActualActual.ISDA),
    "30_360_BOND": lambda end: ql.Thirty360(ql.Thirty360.BondBasis),
    "30_360_US": lambda end: ql.Thirty360(ql.Thirty360.USA),
    "30E_360": lambda end: ql.Thirty360(ql.Thirty360.European),
    "30E_360_ISDA": lambda end: ql.Thirty360(ql.Thirty360.ISDA, end + 400),
    "30E_360_ISDA_FINAL": lambda end: ql.Thirty360(ql.Thirty360.ISDA, end),
    "NL_365": lambda end: ql.Actual365Fixed(ql.Actual365Fixed.NoLeap),
}
ROLLS = {ql.Following: 1, ql.Preceding: 2, ql.ModifiedFollowing: 3, ql.ModifiedPreceding: 4}


def day(date):
    return day_of(date.to_date())


def random_date(generator):
    """Mostly at the end of a month, and often of February, where the bases differ."""
    month = generator.choice([2, generator.randint(1, 12)])
    last = ql.Date.endOfMonth(ql.Date(1, month, generator.randint(1990, 2110)))
    return last - generator.choice([0, 0, 1, 2, generator.randint(0, 27)])


def is_quantlib_30_360_us_fault(basis, start, end):
    """QuantLib 1.29 tests an end on the 31st before it moves a start at the end of February."""
    from_february_end = start.month() == 2 and ql.Date.isEndOfMonth(start)
    return basis == "30_360_US" and from_february_end and end.dayOfMonth() == 31


@pytest.mark.parametrize("basis", COUNTERS)
def test_year_fractions(basis):
    generator = random.Random(1)
    for _ in range(3000):
        start, end = sorted([random_date(generator), random_date(generator)])
        if start != end and not is_quantlib_30_360_us_fault(basis, start, end):
            got = call(
                "year_fraction", day(start), day(end), getattr(lib, f"DAYCALC_BASIS_{basis}")
            )
            assert abs(got - COUNTERS[basis](end).yearFraction(start, end)) < 1e-12, (start, end)


@pytest.mark.parametrize("per_year", [1, 2, 4, 12])
def test_icma(per_year):
    generator = random.Random(2)
    for _ in range(1000):
        first = random_date(generator)
        last = first + ql.Period(12 // per_year, ql.Months)
        start, end = sorted(first + generator.randint(0, last - first) for _ in range(2))
        expected = ql.ActualActual(ql.ActualActual.ISMA).yearFraction(start, end, first, last)
        got = call("year_fraction_icma", day(start), day(end), day(first), day(last), per_year)
        assert abs(got - expected) < 1e-14


@pytest.mark.parametrize("theirs", [ql.TARGET(), ql.China(ql.China.IB)], ids=str)
def test_working_days(theirs):
    every = [ql.Date(1, 1, 2005) + i for i in range(6000)]
    holidays = [day(d) for d in every if not theirs.isBusinessDay(d) and d.weekday() not in (1, 7)]
    extra = [day(d) for d in every if theirs.isBusinessDay(d) and d.weekday() in (1, 7)]
    assert bool(extra) == (theirs != ql.TARGET())
    ours = calendar(31, holidays, extra)
    generator = random.Random(3)
    for date in every[500:-500]:
        n, include = generator.randint(-200, 200) | 1, generator.randint(0, 3)
        assert call("workdays_add", ours, day(date), n, 0) == day(theirs.advance(date, n, ql.Days))
        for convention, roll in ROLLS.items():
            assert call("workdays_roll", ours, day(date), roll) == day(
                theirs.adjust(date, convention)
            )
        span = (date, date + abs(n))
        expected = theirs.businessDaysBetween(*span, bool(include & 1), bool(include & 2))
        assert call("workdays_count", ours, *map(day, span), include) == expected
