"""A datetime64[ns] column with NaT goes in; ISO weeks, month starts and settlement dates come out.

cffi hands the library each array's own memory, so nothing is copied on the way.
"""

import subprocess
from pathlib import Path
from typing import Any

import cffi
import numpy as np
from numpy.typing import NDArray

path = subprocess.check_output(["pkg-config", "--variable=declarations", "daycalc"], text=True)
ffi = cffi.FFI()
ffi.cdef(Path(path.strip()).read_text())
lib = ffi.dlopen("libdaycalc.so.1")

UNIX = lib.DAYCALC_EPOCH_UNIX
NANOSECONDS_PER_DAY = 86_400 * 10**9


def pointer(array: NDArray[Any]) -> Any:
    return ffi.from_buffer(f"{array.dtype.name}_t[]", array)


def call(function: Any, *arguments: Any, dtype: Any = np.int32) -> NDArray[Any]:
    """Make an array call: add the output and `first_failed`, and raise on a bad element."""
    arrays = [argument for argument in arguments if isinstance(argument, np.ndarray)]
    out = np.empty(len(arrays[0]), dtype)
    failed = ffi.new("size_t *")
    passed = [pointer(a) if isinstance(a, np.ndarray) else a for a in (*arguments, out)]
    status = function(*passed, failed)
    if status != lib.DAYCALC_OK:
        cause = ffi.string(lib.daycalc_strerror(status)).decode()
        raise ValueError(f"row {failed[0]}: {cause}")
    return out


def to_days(stamps: NDArray[Any]) -> NDArray[Any]:
    ticks = stamps.view(np.int64)  # NaT is INT64_MIN, which the library takes as missing
    return call(lib.daycalc_array_from_ticks, ticks, len(ticks), NANOSECONDS_PER_DAY)


def to_dates(days: NDArray[Any]) -> NDArray[Any]:
    ticks = call(lib.daycalc_array_to_ticks, days, len(days), 1, dtype=np.int64)
    return ticks.view("datetime64[D]")


trades = np.array(["2024-12-23T16:30", "NaT", "2024-12-28T09:00", "2024-12-30"], "datetime64[ns]")
days = to_days(trades)
count = len(days)

weeks = call(lib.daycalc_array_field, days, count, UNIX, lib.DAYCALC_FIELD_ISO_WEEK)
print("ISO week:", [None if week == lib.DAYCALC_NO_DAY else week for week in weeks.tolist()])

starts = call(lib.daycalc_array_start_of, days, count, UNIX, lib.DAYCALC_UNIT_MONTH, 1)
print("month start:", to_dates(starts))

# A calendar takes day numbers, so the epoch is added to its holidays.
holidays = to_days(np.array(["2024-12-25", "2024-12-26", "2025-01-01"], "datetime64[ns]")) + UNIX
handle = ffi.new("daycalc_workdays **")
weekmask = lib.DAYCALC_WEEKMASK_MONDAY_TO_FRIDAY
if lib.daycalc_workdays_new(weekmask, pointer(holidays.astype(np.int32)), 3, ffi.NULL, 0, handle):
    raise MemoryError
calendar = ffi.gc(handle[0], lib.daycalc_workdays_free)

lag = np.full(count, 2, np.int32)
for roll in (lib.DAYCALC_ROLL_FOLLOWING, lib.DAYCALC_ROLL_REJECT):
    try:
        settled = call(lib.daycalc_array_workdays_add, calendar, days, lag, count, UNIX, roll)
        print("settlement:", to_dates(settled))
    except ValueError as error:
        print(error)
