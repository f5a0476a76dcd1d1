"""The C library, and what it takes to call it."""

import re
from pathlib import Path
from typing import Any, TypeAlias

import _cffi_backend
import cffi
import numpy as np
from numpy.typing import NDArray

from ._errors import DateError

Array: TypeAlias = NDArray[Any]
CData: TypeAlias = Any  # a pointer or a function of cffi
ma: Any = np.ma  # which has no types in NumPy 1

ffi = cffi.FFI()
ffi.cdef(Path(__file__).with_name("daycalc.cdef").read_text(encoding="utf-8"))
# This has the methods of `ffi` that handle memory, written in C, so that small jobs are quicker.
memory = _cffi_backend.FFI()


def _load() -> tuple[CData, str]:
    """A wheel has its own copy of the library. Otherwise the system's is used."""
    advice = (
        "daycalc needs libdaycalc 1.4 or later. Install the Debian package libdaycalc1, or install "
        "daycalc again with pip on a machine that has a C compiler."
    )
    own = Path(__file__).with_name("libdaycalc-own.so")
    try:
        library = ffi.dlopen(str(own) if own.exists() else "libdaycalc.so.1")
    except OSError as error:
        raise ImportError(f"libdaycalc.so.1 was not found. {advice}") from error
    version = memory.string(library.daycalc_version()).decode()
    if [int(part) for part in version.split(".")[:2]] < [1, 4]:
        raise ImportError(f"libdaycalc {version} is too old. {advice}")
    return library, version


lib, VERSION = _load()

# Inside the package, a column of days is an int32 array that counts from 1970-01-01.
UNIX: int = lib.DAYCALC_EPOCH_UNIX
MISSING: int = lib.DAYCALC_NO_DAY
LARGEST: int = lib.DAYCALC_MAX_DAY
BLOCK = 1 << 15  # how many rows are worked on at a time, where all at once would take much memory

_C_TYPES = {np.dtype(name): f"{name}_t[]" for name in ("uint8", "int32", "int64", "uint64")}
_C_TYPES[np.dtype(float)] = "double[]"


def call(function: CData, *arguments: object) -> int:
    """Call a function of the library. A NumPy array is passed as its own memory."""
    passed = [
        memory.from_buffer(_C_TYPES[a.dtype], a) if isinstance(a, np.ndarray) else a
        for a in arguments
    ]
    status: int = function(*passed)
    if status == lib.DAYCALC_E_MEMORY:
        raise MemoryError
    return status


def cause(status: int) -> str:
    return str(memory.string(lib.daycalc_strerror(status)).decode())


def check(name: str, function: CData, *arguments: object) -> None:
    """Make a call that takes the setting with this name."""
    if status := call(function, *arguments):
        raise DateError(f"{name}: {cause(status)}", status)


def explain(function: CData, subject: object, text: bytes) -> str:
    """Give the library's sentence. Its "column 7" would be taken for a column of the table."""
    line = memory.new("char[]", lib.DAYCALC_EXPLAIN_SIZE)
    call(function, subject, text, len(text), line, len(line), memory.NULL)
    return re.sub(r"^(line \d+, )?column ", r"\1character ", memory.string(line).decode())


def encode(name: str, text: object) -> bytes:
    if not isinstance(text, (str, bytes)):
        raise TypeError(f"{name} must be text, not {type(text).__name__}")
    return text if isinstance(text, bytes) else text.encode(errors="surrogatepass")


def compile_text(
    name: str, text: object, kind: int, reader: CData, free: CData, *settings: int
) -> CData:
    """Make the handle of a pattern, a calendar or a recurrence, or say why its text is refused."""
    data = encode(name, text)
    out, at = ffi.new(ffi.typeof(reader).args[-2]), memory.new("size_t *")
    if status := call(reader, data, len(data), *settings, out, at):
        why = explain(lib.daycalc_explain, kind, data) or cause(status)
        raise DateError(f"{name}, {why}", status, at[0])
    return memory.gc(out[0], free)


def iso_text(day: int) -> str:
    """Give a day, counted from 1970, as ISO 8601 text."""
    text = memory.new("char[]", lib.DAYCALC_ISO_SIZE)
    if abs(day + UNIX) > LARGEST or lib.daycalc_format_iso(
        day + UNIX, text, len(text), memory.NULL
    ):
        return "infinity, or a date too far away"
    return str(memory.string(text).decode())
