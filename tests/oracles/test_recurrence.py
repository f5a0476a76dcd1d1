"""Random recurrence rules against dateutil, and SKIP against libical."""

import ctypes.util
import itertools
import random
from datetime import date, datetime, timedelta

import cffi
import pytest
from binding import call, day_of, ffi, lib
from dateutil.rrule import rrulestr

WEEKDAYS = "MO TU WE TH FR SA SU".split()


def ours(text, start, most):
    rule = ffi.gc(
        call("recurrence_new", text.encode(), len(text), day_of(start))[0],
        lib.daycalc_recurrence_free,
    )
    out = ffi.new("daycalc_day[]", most)
    return list(out[0 : call("recurrence_list", rule, 0, day_of(date.max), out, most)])


def invent(generator):
    """dateutil is wrong on mixed BYDAY lists, weekly BYSETPOS, and weeks at the turn of a year."""

    def some(values):
        return ",".join(map(str, generator.sample(list(values), generator.randint(1, 3))))

    def signed(most):
        return [n for n in range(-most, most + 1) if n]

    frequency = generator.choice(["DAILY", "WEEKLY", "MONTHLY", "YEARLY"])
    long = frequency in ("MONTHLY", "YEARLY")
    days = [f"BYDAY={some(WEEKDAYS)}"]
    days += [f"BYMONTHDAY={some(signed(31))}"] * (frequency != "WEEKLY")
    days += [f"BYDAY={some(f'{n}{day}' for n in signed(5) for day in WEEKDAYS)}"] * long
    days += [f"BYDAY={some(WEEKDAYS)};BYSETPOS={some(signed(4))}"] * long
    if frequency == "YEARLY":
        days += [f"BYYEARDAY={some(signed(366))}"]
        days += [f"BYWEEKNO={some(range(2, 52))};BYDAY={some(WEEKDAYS)}"]
    parts = [
        f"INTERVAL={generator.randint(1, 5)}",
        f"BYMONTH={some(range(1, 13))}",
        f"WKST={generator.choice(WEEKDAYS)}",
        f"COUNT={generator.randint(1, 40)}",
        generator.choice(days),
    ]
    return ";".join([f"FREQ={frequency}", *(part for part in parts if generator.random() < 0.6)])


def test_dateutil_gives_the_same_days():
    """They start late, since dateutil looks for a missing day until the year 9999."""
    generator = random.Random(1)
    found = 0
    for _ in range(1500):
        text, start = invent(generator), date(9960, 1, 1) + timedelta(generator.randrange(5000))
        rule = rrulestr(text, dtstart=datetime(start.year, start.month, start.day))
        days = ours(text, start, 30)
        days = [day for day in days if day < day_of(date(9999, 1, 1))]
        theirs = itertools.islice(itertools.takewhile(lambda d: d.year < 9999, rule), 30)
        assert days == [day_of(d.date()) for d in theirs], (text, start)
        found += len(days)
    assert found > 20000


@pytest.mark.parametrize("week", [1, 2, 52, 53])
@pytest.mark.parametrize("interval", [1, 2, 3])
def test_an_interval_counts_the_years_of_iso_weeks(interval, week):
    for start in (date(2020, 12, 24) + timedelta(days) for days in range(0, 2300, 3)):
        weeks = (
            date.fromisocalendar(year, week, weekday)
            for year in itertools.count(start.isocalendar().year, interval)
            if week <= date(year, 12, 28).isocalendar().week
            for weekday in (1, 7)
        )
        theirs = itertools.islice((day_of(day) for day in weeks if day >= start), 8)
        text = f"FREQ=YEARLY;INTERVAL={interval};BYWEEKNO={week};BYDAY=MO,SU"
        assert ours(text, start, 8) == list(theirs), start


@pytest.mark.parametrize("interval", [1, 2, 3])
def test_skip_moves_a_week_that_the_year_lacks(interval):
    """The weeks come from datetime. 28 December is always in a year's last week."""
    years = range(2020, 2140, interval)
    weeks = {year: date(year, 12, 28).isocalendar().week for year in years}
    moved = {
        ("53", "BACKWARD"): [date.fromisocalendar(y, weeks[y], 3) for y in years],
        ("53", "FORWARD"): [date.fromisocalendar(y, 52, 3) + timedelta(7) for y in years],
        ("-53", "FORWARD"): [date.fromisocalendar(y, 1, 3) for y in years],
        ("-53", "BACKWARD"): [date.fromisocalendar(y, weeks[y], 3) - timedelta(364) for y in years],
    }
    for (week, skip), dates in moved.items():
        text = f"RSCALE=GREGORIAN;FREQ=YEARLY;INTERVAL={interval};BYWEEKNO={week};SKIP={skip}"
        assert ours(text, dates[0], len(dates)) == list(map(day_of, dates)), text


@pytest.mark.parametrize("skip", ["OMIT", "BACKWARD", "FORWARD"])
@pytest.mark.parametrize(
    "frequency",
    ["MONTHLY", "MONTHLY;INTERVAL=5", "YEARLY", "YEARLY;BYYEARDAY=366", "YEARLY;BYYEARDAY=-366"],
)
def test_libical_skips_the_same_way(frequency, skip):
    theirs = cffi.FFI()
    theirs.cdef("int icalrecur_expand_recurrence(const char *, long, int, long *);")
    ical = theirs.dlopen(ctypes.util.find_library("ical"))
    text = f"RSCALE=GREGORIAN;FREQ={frequency};SKIP={skip}"
    for start in date(2026, 1, 31), date(2024, 2, 29), date(2025, 4, 30):
        seconds = theirs.new("long[]", 25)
        first = (start - date(1970, 1, 1)).days * 86400 + 43200
        assert ical.icalrecur_expand_recurrence(text.encode(), first, 25, seconds)
        # With the day -366, libical can give a date twice.
        days = sorted({day_of(start) + (s - first + 43200) // 86400 for s in seconds})
        assert len(days) > 20 and ours(text, start, len(days)) == days
