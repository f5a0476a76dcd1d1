"""The built library through cffi, for the Python oracles and the benchmark."""

import datetime
import os
from pathlib import Path
from typing import Any, Sequence

import cffi

ffi = cffi.FFI()
ffi.cdef(Path(os.environ["DAYCALC_DECLARATIONS"]).read_text())
lib = ffi.dlopen("libdaycalc.so.1")

UNIX = 719468


def call(name: str, *arguments: Any) -> Any:
    """Call a function that must succeed, and give its outputs: the arguments left out."""
    function = getattr(lib, f"daycalc_{name}")
    outputs = [ffi.new(c_type) for c_type in ffi.typeof(function).args[len(arguments) :]]
    status = function(*arguments, *outputs)
    if status != lib.DAYCALC_OK:
        raise ValueError(f"{name}{arguments}: {ffi.string(lib.daycalc_strerror(status))!r}")
    return outputs[0][0] if len(outputs) == 1 else tuple(output[0] for output in outputs)


def day_of(date: datetime.date) -> int:
    return (date - datetime.date(1970, 1, 1)).days + UNIX


def calendar(mask: int, holidays: Sequence[int], extra: Sequence[int] = ()) -> Any:
    handle = call("workdays_new", mask, list(holidays), len(holidays), list(extra), len(extra))
    return ffi.gc(handle, lib.daycalc_workdays_free)


def pointer(array: Any) -> Any:
    """Give a NumPy array's own memory."""
    return ffi.from_buffer(f"{array.dtype.name}_t[]", array)
