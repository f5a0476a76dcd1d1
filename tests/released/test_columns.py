"""Columns whose order a release found keep their days. .ci/released runs this."""

import itertools
import random
from ctypes import byref, c_int32, c_size_t, c_void_p
from datetime import date, timedelta

import pytest
from libraries import NEW, OLD, RELEASE, ROUNDS

DETECT, NO_DAY = 4, -(2**31)
SPELLINGS = ["%d/%m/%Y", "%-m/%-d/%Y", "%d/%m/%y", "%m/%d/%y", "%y-%m-%d", "%d-%b-%y", "%Y%m%d"]

pytestmark = pytest.mark.skipif(RELEASE < (1, 2), reason="this release has no ORDER_DETECT")


def number_of(day):
    return day.toordinal() + 305


def read(library, rows, order, within):
    pattern, days = c_void_p(), (c_int32 * len(rows))()
    offsets = (c_int32 * (len(rows) + 1))(0, *itertools.accumulate(map(len, rows)))
    text = "".join(rows).encode()
    assert library.daycalc_pattern_new_loose(order, 1950, byref(pattern)) == 0
    assert not within or library.daycalc_pattern_set_range(pattern, *map(number_of, within)) == 0
    failed = c_size_t()
    status = library.daycalc_array_parse(
        pattern, text, c_size_t(len(text)), offsets, c_size_t(len(rows)), 0, days, byref(failed)
    )
    library.daycalc_pattern_free(pattern)
    return list(days), status, failed.value


def invent(generator):
    """Give 3 to 400 dates: random, daily, weekly, or the starts or the ends of months."""
    count = generator.randint(3, generator.choice([30, 400]))
    start = date(1990, 1, 1) + timedelta(generator.randrange(13000))
    span, kind = generator.choice([30, 365, 3650]), generator.randrange(5)
    if kind < 3:
        steps = ([generator.randrange(span), i, 7 * i][kind] for i in range(count))
        return [start + timedelta(step) for step in steps]
    months = (12 * start.year + start.month + i - count * 3 // 4 for i in range(count))
    return [date(month // 12, month % 12 + 1, 1) - timedelta(kind - 3) for month in months]


@pytest.mark.parametrize("wide_range", [False, True])
def test_nearly_as_many_clean_columns_are_read(wide_range):
    generator = random.Random(1)
    by_old = by_new = 0
    for _ in range(ROUNDS // 50):
        dates, spelling = invent(generator), generator.choice(SPELLINGS)
        rows, truth = [day.strftime(spelling) for day in dates], list(map(number_of, dates))
        first = min(dates) - timedelta(generator.randint(365, 7300))
        within = wide_range and (first, max(dates) + timedelta(generator.randint(365, 3650)))
        new = read(NEW, rows, DETECT, within)[0]
        assert all(day in (true, NO_DAY) for day, true in zip(new, truth)), rows
        by_old += read(OLD, rows, DETECT, within)[0] == truth
        by_new += new == truth
    print(f"{by_new} columns are read, and {by_old} were")
    assert by_new >= 0.98 * by_old > ROUNDS // 100


def test_a_stated_order_gives_the_same_results():
    generator = random.Random(1)
    for _ in range(ROUNDS // 100):
        dates, spelling = invent(generator), generator.choice(SPELLINGS)
        rows = [day.strftime(spelling) for day in dates]
        for i in generator.choices(range(len(rows)), k=generator.randrange(4)):
            at = generator.randrange(len(rows[i]))
            rows[i] = rows[i][:at] + generator.choice("0139/ ") + rows[i][at + 1 :]
        within = generator.choice([None, sorted(generator.choices(dates, k=2))])
        # 1.3 corrects a mistyped YYYYMMDD that is read day first, such as 20120231.
        for order in {0, 1, 2, 3} - ({1} if spelling == "%Y%m%d" else set()):
            assert read(NEW, rows, order, within) == read(OLD, rows, order, within), rows
