"""The settings of a Reader, checked, and the library's patterns that they make."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ._buffers import day_numbers, text_of
from ._columns import One
from ._library import call, check, encode, ffi, lib, new_pattern, whole_number

Names = list[tuple[bytes, bytes]]


@dataclass(frozen=True)
class Settings:
    pattern: str | None
    first_year: int | None
    within: list[int] | None
    missing: list[bytes]
    month_names: Names
    weekday_names: Names
    partial: bool

    def handle(self, order: int) -> Any:
        """Make a new pattern each time, so that threads never share one that changes."""
        if self.pattern is None:
            out = ffi.new("daycalc_pattern **")
            check("order", lib.daycalc_pattern_new_loose, order, 0, out)
            handle = ffi.gc(out[0], lib.daycalc_pattern_free)
        else:
            handle = new_pattern(self.pattern)
        if call(lib.daycalc_pattern_set_partial, handle, self.partial):
            raise ValueError('partial needs a pattern, such as "%Y-%m"')
        if self.first_year is not None:
            check("first_year", lib.daycalc_pattern_set_first_year, handle, self.first_year)
        if self.within is not None:
            check("within", lib.daycalc_pattern_set_range, handle, *self.within)
        for marker in [b"", *self.missing]:  # the empty marker is a cell of spaces
            if call(lib.daycalc_pattern_add_missing, handle, marker, len(marker)):
                raise ValueError("missing takes up to 31 texts of up to 32 bytes each")
        for name, names, function in (
            ("month_names", self.month_names, lib.daycalc_pattern_set_month_name),
            ("weekday_names", self.weekday_names, lib.daycalc_pattern_set_weekday_name),
        ):
            for number, (full, short) in enumerate(names, 1):
                if call(function, handle, number, full, len(full), short, len(short)):
                    raise ValueError(f"each of {name} must be text of 1 to 64 bytes")
        return handle


def range_of(within: Any) -> list[int] | None:
    if within is None:
        return None
    if isinstance(within, str | bytes) or not isinstance(within, Sequence) or len(within) != 2:
        raise TypeError("within must be a first and a last date")
    first, last = day_numbers("within", list(within))
    if first > last:
        raise ValueError("within must have its earlier date first")
    return [first, last]


def first_year_of(first_year: Any, within: list[int] | None) -> int | None:
    if first_year is not None:
        return whole_number("first_year", first_year, 1000, 9900)
    if within is None:
        return None
    years = ffi.new("int32_t[2]")
    for end in 0, 1:
        lib.daycalc_to_ymd(within[end], years + end, ffi.NULL, ffi.NULL)
    first, last = map(int, years)
    if last >= 9999:  # Such a range has no end, and says nothing about a century.
        return None
    # A shorter range lies in the middle of the hundred years. Its dates are read just the same, and
    # a date just after it is seen as that, and not as one that is a century earlier.
    return max(last - 99, (first + last - 98) // 2)


def markers_of(missing: Any) -> list[bytes]:
    is_one = isinstance(missing, str | bytes) or not isinstance(missing, Iterable)
    texts = (text_of(One("missing", m), m, True) for m in ([missing] if is_one else missing))
    return [encode("missing", text) for text in texts]


def names_of(name: str, names: Any, count: int) -> Names:
    if names is None:
        return []
    if isinstance(names, str | bytes | dict) or not isinstance(names, Iterable):
        raise TypeError(f"{name} must be a list, not {type(names).__name__}")
    pairs = [pair if isinstance(pair, list | tuple) else (pair, pair) for pair in names]
    if len(pairs) != count or any(len(pair) != 2 for pair in pairs):
        raise ValueError(f"{name} must have {count} names, or pairs of a full and a short name")
    return [(encode(name, full), encode(name, short)) for full, short in pairs]
