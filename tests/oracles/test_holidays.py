"""The example rule files and schedules, against QuantLib, pandas and workalendar."""

import random
from datetime import date, timedelta
from pathlib import Path

import pytest
import QuantLib as ql
from binding import call, day_of, ffi, lib
from pandas.tseries.holiday import USFederalHolidayCalendar
from workalendar.america import Colombia
from workalendar.europe import Netherlands

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"


def weekdays_off(name, weekdays=5):
    """Give the covered days among the first weekdays from Monday, and those that are off."""
    text = (EXAMPLES / f"{name}.rules").read_bytes() + b"weekend none" * (weekdays > 5)
    calendar = ffi.gc(call("workdays_parse", text, len(text))[0], lib.daycalc_workdays_free)
    first, last = call("workdays_coverage", calendar)
    start = date(*call("to_ymd", first))
    days = [start + timedelta(n) for n in range(last - first + 1)]
    days = [d for d in days if d.weekday() < weekdays]
    return days, {d for d in days if not lib.daycalc_workdays_contains(calendar, day_of(d))}


@pytest.mark.parametrize(
    "name, theirs, newer",
    [
        ("target2", ql.TARGET(), set()),
        ("us-federal", ql.UnitedStates(ql.UnitedStates.Settlement), {date(2021, 6, 18)}),
        ("nyse", ql.UnitedStates(ql.UnitedStates.NYSE), {date(2025, 1, 9)}),
        ("england-and-wales", ql.UnitedKingdom(ql.UnitedKingdom.Settlement), set()),
    ],
)
def test_quantlib_has_the_same_holidays(name, theirs, newer):
    """`newer` are the days that QuantLib 1.29 lacks."""
    days, ours = weekdays_off(name)
    assert ours == {d for d in days if theirs.isHoliday(ql.Date(d.day, d.month, d.year))} | newer


def test_quantlib_has_the_same_japanese_holidays():
    """Its calendar is that of the banks, which also close from 31 December to 3 January."""
    days, ours = weekdays_off("japan")
    banks = {d for d in days if (d.month, d.day) in [(12, 31), (1, 2), (1, 3)]}
    assert ours | banks == {d for d in days if ql.Japan().isHoliday(ql.Date.from_date(d))}


@pytest.mark.parametrize(
    "name, theirs, weekdays", [("colombia", Colombia(), 6), ("netherlands", Netherlands(), 7)]
)
def test_workalendar_has_the_same_holidays(name, theirs, weekdays):
    """For Colombia it also lists Palm Sunday and Easter Sunday, which the law does not."""
    days, ours = weekdays_off(name, weekdays)
    assert ours == {d for d in days if theirs.is_holiday(d)}


def test_pandas_has_the_same_federal_holidays():
    days, ours = weekdays_off("us-federal")
    assert ours == set(USFederalHolidayCalendar().holidays(days[0], days[-1]).date)


@pytest.mark.parametrize(
    "stub, rule",
    [("SHORT_FIRST", ql.DateGeneration.Backward), ("SHORT_LAST", ql.DateGeneration.Forward)],
)
def test_schedules(stub, rule):
    """QuantLib 1.29 is sound only with its end-of-month flag off."""
    generator = random.Random(1)
    out = ffi.new("daycalc_day[]", 200)
    for _ in range(3000):
        start = ql.Date(generator.randint(30000, 60000))
        end, months = start + generator.randint(1, 4000), generator.choice([1, 2, 3, 6, 12])
        plain = ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted
        theirs = ql.Schedule(start, end, ql.Period(months, ql.Months), *plain, rule, False)
        ends = day_of(start.to_date()), day_of(end.to_date())
        count = call("schedule", *ends, months, 0, getattr(lib, f"DAYCALC_STUB_{stub}"), out, 200)
        assert list(out[0:count]) == [day_of(d.to_date()) for d in theirs]
