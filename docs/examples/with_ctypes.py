"""libdaycalc from Python's standard library alone."""

import ctypes

EPOCH_UNIX = 719468

lib = ctypes.CDLL("libdaycalc.so.1")
lib.daycalc_from_ymd.argtypes = [ctypes.c_int32] * 3 + [ctypes.POINTER(ctypes.c_int32)]
lib.daycalc_strerror.argtypes = [ctypes.c_int32]
lib.daycalc_strerror.restype = ctypes.c_char_p


def unix_day(year: int, month: int, mday: int) -> int:
    day = ctypes.c_int32()
    status = lib.daycalc_from_ymd(year, month, mday, ctypes.byref(day))
    if status != 0:
        raise ValueError(lib.daycalc_strerror(status).decode())
    return day.value - EPOCH_UNIX


for year in (2024, 2023):
    try:
        print(f"{year}-02-29 is Unix day {unix_day(year, 2, 29)}")
    except ValueError as error:
        print(f"{year}-02-29: {error}")
