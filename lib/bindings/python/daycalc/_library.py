"""The C library, and what it takes to call it."""

import operator
from collections.abc import Mapping
from importlib import resources
from typing import Any

import cffi
import numpy as np
from numpy.typing import NDArray

from ._errors import DateError

Array = NDArray[Any]
ma: Any = np.ma  # which has no types in NumPy 1

ffi = cffi.FFI()
ffi.cdef(resources.files("daycalc").joinpath("daycalc.cdef").read_text(encoding="utf-8"))


def _load() -> Any:
    advice = (
        "daycalc needs libdaycalc 1.4 or later. Install the Debian package libdaycalc1, or install "
        "the library from its source with meson and put its folder in LD_LIBRARY_PATH."
    )
    try:
        library = ffi.dlopen("libdaycalc.so.1")
    except OSError as error:
        raise ImportError(f"libdaycalc.so.1 was not found. {advice}") from error
    version = ffi.string(library.daycalc_version()).decode()
    if [int(part) for part in version.split(".")[:2]] < [1, 4]:
        raise ImportError(f"libdaycalc {version} is too old. {advice}")
    return library


lib = _load()

# Inside the package, a column of days is an int32 array that counts from 1970-01-01.
UNIX: int = lib.DAYCALC_EPOCH_UNIX
MISSING: int = lib.DAYCALC_NO_DAY
LARGEST: int = lib.DAYCALC_MAX_DAY


def call(function: Any, *arguments: Any) -> int:
    """Call a function of the library. A NumPy array is passed as its own memory."""
    passed = (
        (
            ffi.from_buffer("double[]" if a.dtype.kind == "f" else f"{a.dtype.name}_t[]", a)
            if isinstance(a, np.ndarray)
            else a
        )
        for a in arguments
    )
    status: int = function(*passed)
    if status == lib.DAYCALC_E_MEMORY:
        raise MemoryError
    return status


def cause(status: int) -> str:
    return str(ffi.string(lib.daycalc_strerror(status)).decode())


def check(name: str, function: Any, *arguments: Any) -> None:
    """Make a call that takes the setting with this name."""
    if status := call(function, *arguments):
        raise DateError(f"{name}: {cause(status)}", status)


def explain(function: Any, subject: Any, text: bytes) -> str:
    line = ffi.new("char[]", lib.DAYCALC_EXPLAIN_SIZE)
    call(function, subject, text, len(text), line, len(line), ffi.NULL)
    return str(ffi.string(line).decode())


def encode(name: str, text: Any) -> bytes:
    if not isinstance(text, (str, bytes)):
        raise TypeError(f"{name} must be text, not {type(text).__name__}")
    return text if isinstance(text, bytes) else text.encode(errors="surrogatepass")


def compile_text(name: str, text: Any, kind: int, reader: Any, free: Any) -> Any:
    """Make the handle of a pattern or a calendar, or say why its text is refused."""
    data = encode(name, text)
    out, at = ffi.new(ffi.typeof(reader).args[2]), ffi.new("size_t *")
    if status := call(reader, data, len(data), out, at):
        raise DateError(f"{name}, {explain(lib.daycalc_explain, kind, data)}", status, at[0])
    return ffi.gc(out[0], free)


def new_pattern(text: Any) -> Any:
    kind = lib.DAYCALC_TEXT_PATTERN
    return compile_text("pattern", text, kind, lib.daycalc_pattern_new, lib.daycalc_pattern_free)


def constants(prefix: str) -> dict[str, int]:
    """Give the constants of one kind by their names in Python: DAYCALC_ROLL_NONE is "none"."""
    start = f"DAYCALC_{prefix}_"
    names = (name for name in dir(lib) if name.startswith(start))
    return {name.removeprefix(start).lower(): getattr(lib, name) for name in names}


def choose(name: str, value: Any, choices: Mapping[Any, int]) -> int:
    key = value.lower().replace("/", "_").replace(" ", "_") if isinstance(value, str) else value
    for choice, constant in choices.items():
        if isinstance(key, str | int | np.integer | None) and key == choice:
            return constant
    raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")


def whole_number(name: str, value: Any, low: int, high: int) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be a whole number, not {type(value).__name__}")
    if not low <= operator.index(value) <= high:
        raise ValueError(f"{name} must be from {low} to {high}, not {value}")
    return operator.index(value)
