"""Time NumPy, and the library called from Python, on a million elements."""

import timeit
from typing import Any, Callable, Iterator

import numpy as np
from binding import UNIX, calendar, call, ffi, lib, pointer
from numpy.typing import NDArray

COUNT = 1_000_000
Column = NDArray[Any]
Job = tuple[str, Callable[[], Any], Callable[[], Any]]


def library(name: str, *arguments: Any) -> Column:
    """Like NumPy, this makes a new array for the result."""
    out = np.empty(COUNT, np.int32)
    call(name, *(pointer(a) if isinstance(a, np.ndarray) else a for a in (*arguments, out)))
    return out


def format_column(days: Column) -> Column:
    text = np.empty(COUNT, "S10")
    library_text = ffi.from_buffer(text)
    offsets = np.empty(COUNT + 1, np.int32)
    call(
        "array_format_iso", pointer(days), COUNT, UNIX, library_text, text.nbytes, pointer(offsets)
    )
    return text


def workday_jobs(holiday_count: int, days: Column, others: Column) -> Iterator[Job]:
    """The holidays and steps are made as in workdays.cc."""
    holidays = np.arange(holiday_count) * 45161 % 73049 - 25567
    ours = calendar(31, (holidays + UNIX).tolist())
    theirs = np.busdaycalendar(holidays=holidays.astype("M8[D]"))
    steps = np.fmod(others, 251)
    early, late = np.minimum(days, others), np.maximum(days, others)
    dates, early_dates, late_dates = (column.astype("M8[D]") for column in (days, early, late))
    wide_steps = steps.astype(np.int64)
    yield (
        f"workdays_add_{holiday_count}",
        lambda: library("array_workdays_add", ours, days, steps, COUNT, UNIX, 1),
        lambda: np.busday_offset(dates, wide_steps, "following", busdaycal=theirs).view(np.int64),
    )
    yield (
        f"workdays_count_{holiday_count}",
        lambda: library("array_workdays_count", ours, early, late, COUNT, UNIX, 1),
        lambda: np.busday_count(early_dates, late_dates, busdaycal=theirs),
    )


def jobs() -> Iterator[Job]:
    days, others = np.random.default_rng(1).integers(-25567, 47482, (2, COUNT), np.int32)
    dates = days.astype("M8[D]")
    text = dates.astype("S10")
    offsets = np.arange(COUNT + 1, dtype=np.int32) * 10
    yield (
        "parse_iso",
        lambda: library(
            "array_parse_iso", ffi.from_buffer(text), text.nbytes, offsets, COUNT, UNIX
        ),
        lambda: text.astype("M8[D]").view(np.int64),
    )
    yield "format_iso", lambda: format_column(days), lambda: dates.astype("S10")
    yield (
        "month_start",
        lambda: library("array_start_of", days, COUNT, UNIX, lib.DAYCALC_UNIT_MONTH, 1),
        lambda: dates.astype("M8[M]").astype("M8[D]").view(np.int64),
    )
    for holiday_count in (2000, 20000):
        yield from workday_jobs(holiday_count, days, others)


def measure(repetitions: int) -> dict[str, list[float]]:
    """Give nanoseconds an element, by job/data/contender."""
    times: dict[str, list[float]] = {}
    for name, ours, theirs in jobs():
        if not np.array_equal(ours(), theirs()):
            raise ValueError(f"{name}: the contenders disagree")
        for _ in range(repetitions):
            for contender, job in (("daycalc", ours), ("NumPy", theirs)):
                seconds = timeit.timeit(job, number=1)
                times.setdefault(f"{name}/python/{contender}", []).append(seconds * 1e9 / COUNT)
    return times
