"""Agreement with Python's datetime and dateutil."""

import random
from datetime import date, timedelta

from binding import call, day_of, ffi, lib
from dateutil import easter
from dateutil.relativedelta import relativedelta, weekday


def dates(count=20000):
    generator = random.Random(1)
    return [date.fromordinal(generator.randint(40000, 3600000)) for _ in range(count)]


def test_fields_and_text():
    for d in dates():
        day = day_of(d)
        assert call("to_ymd", day) == (d.year, d.month, d.day)
        assert call("to_iso_week", day) == tuple(d.isocalendar())
        assert call("to_serial", day, lib.DAYCALC_EPOCH_RATA_DIE) == d.toordinal()
        week_date = "{:04}-W{:02}-{}".format(*d.isocalendar())
        for text in (d.isoformat(), week_date, week_date.replace("-", "")):
            assert call("parse_iso", text.encode(), len(text)) == (day, 0)
        buffer = ffi.new("char[]", lib.DAYCALC_ISO_SIZE)
        call("format_iso", day, buffer, len(buffer))
        assert ffi.string(buffer).decode() == d.isoformat()


def test_sums():
    generator = random.Random(2)
    for d in dates():
        years, months, days = (generator.randint(-n, n) for n in (50, 300, 1000))
        expected = d + relativedelta(years=years, months=months, days=days)
        assert call("add_ymd", day_of(d), years, months, days, 0) == day_of(expected)


def test_differences():
    generator = random.Random(3)
    # dateutil clamps before it asks whether a month is complete, so it differs from the 29th on.
    for start in (d for d in dates() if d.day <= 28):
        end = start + timedelta(generator.randint(-3000, 3000))
        delta = relativedelta(end, start)
        expected = (delta.years, delta.months, delta.days)
        assert call("diff_ymd", day_of(start), day_of(end)) == expected


def test_nth_weekday():
    generator = random.Random(4)
    for d in dates(5000):
        n = generator.choice([-4, -3, -2, -1, 1, 2, 3, 4])
        expected = d + relativedelta(day=1 if n > 0 else 31, weekday=weekday(d.weekday(), n))
        assert call("nth_weekday", d.year, d.month, n, d.isoweekday()) == day_of(expected)


def test_easter():
    for year in range(1583, 4100):  # the years that dateutil is documented for
        western = easter.easter(year, easter.EASTER_WESTERN)
        assert call("easter", year, lib.DAYCALC_EASTER_WESTERN) == day_of(western)
        orthodox = call("easter", year, lib.DAYCALC_EASTER_ORTHODOX)
        assert orthodox == day_of(easter.easter(year, easter.EASTER_ORTHODOX))
        assert date(*call("to_julian", orthodox)) == easter.easter(year, easter.EASTER_JULIAN)
