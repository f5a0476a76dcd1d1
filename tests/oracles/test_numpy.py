"""Agreement with NumPy's datetime64 and working days, through the array calls."""

import numpy as np
import pytest
from binding import UNIX, calendar, call, lib, pointer

COUNT = 20000
ROLLS = {"following": 1, "preceding": 2, "modifiedfollowing": 3, "modifiedpreceding": 4}


def random_days(generator, count=COUNT):
    return generator.integers(-25567, 47482, count, np.int32)


def result_of(name, *arguments):
    out = np.empty(COUNT, np.int32)
    call(name, *(pointer(a) if isinstance(a, np.ndarray) else a for a in (*arguments, out)))
    return out


def calendars(seed):
    generator = np.random.default_rng(seed)
    mask = 31 if seed == 0 else int(generator.integers(1, 128))
    holidays = random_days(generator, int(generator.choice([0, 2000, 20000])))
    theirs = np.busdaycalendar([mask >> i & 1 for i in range(7)], holidays.astype("M8[D]"))
    return generator, calendar(mask, (holidays + UNIX).tolist()), theirs


@pytest.mark.parametrize("unit", ["D", "h", "m", "s", "ms", "us", "ns"])
def test_ticks(unit):
    per_day = int(np.timedelta64(1, "D") / np.timedelta64(1, unit))
    limit = min(per_day * 2**30, 2**62)
    ticks = np.random.default_rng(1).integers(-limit, limit, COUNT)
    expected = ticks.view(f"M8[{unit}]").astype("M8[D]").view(np.int64)
    assert (result_of("array_from_ticks", ticks, COUNT, per_day) == expected).all()


@pytest.mark.parametrize("unit, code", [("M", 2), ("Y", 4)])
def test_starts_over_the_whole_range(unit, code):
    days = np.random.default_rng(2).integers(-2140000000, 2140000000, COUNT, np.int32)
    expected = days.astype("M8[D]").astype(f"M8[{unit}]").astype("M8[D]").view(np.int64)
    assert (result_of("array_start_of", days, COUNT, UNIX, code, 1) == expected).all()


@pytest.mark.parametrize("seed", range(8))
def test_offsets(seed):
    generator, ours, theirs = calendars(seed)
    days, steps = random_days(generator), generator.integers(-3000, 3000, COUNT, np.int32)
    for name, roll in ROLLS.items():
        expected = np.busday_offset(days.astype("M8[D]"), steps, name, busdaycal=theirs)
        got = result_of("array_workdays_add", ours, days, steps, COUNT, UNIX, roll)
        assert (got == expected.view(np.int64)).all()


@pytest.mark.parametrize("seed", range(8))
def test_counts(seed):
    generator, ours, theirs = calendars(seed)
    start, end = random_days(generator), random_days(generator)
    # Left out: NumPy 1.24 counts the wrong end of a span that goes backwards.
    start, end = np.minimum(start, end), np.maximum(start, end)
    expected = np.busday_count(start.astype("M8[D]"), end.astype("M8[D]"), busdaycal=theirs)
    got = result_of("array_workdays_count", ours, start, end, COUNT, UNIX, lib.DAYCALC_INCLUDE_FROM)
    assert (got == expected).all()
