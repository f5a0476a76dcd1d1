"""Making the library's patterns, and refusing those that are a mistake."""

import re
from collections.abc import Iterable

from ._errors import quote
from ._library import CData, call, compile_text, encode, ffi, lib, memory

Names = list[tuple[str | bytes, str | bytes]]
_HANDLE = ffi.typeof("daycalc_pattern **")
_DIRECTIVE = re.compile(r"%[-_0]?(.)", re.DOTALL)
# How spreadsheets, SQL and Java write each field. The longer spelling must come first.
_SPELLINGS = {
    "yyyy": "%Y",
    "yy": "%y",
    "mmmm": "%B",
    "month": "%B",
    "mmm": "%b",
    "mon": "%b",
    "hh:mm": "%H:%M",
    "mm": "%m",
    "m": "%-m",
    "dddd": "%A",
    "ddd": "%a",
    "dd": "%d",
    "d": "%-d",
    "ss": "%S",
}


def directives_of(pattern: str | bytes) -> list[str]:
    """Give the letters of a pattern's fields: "%-d %B" has "d" and "B"."""
    text = pattern.decode() if isinstance(pattern, bytes) else pattern
    return [letter for letter in _DIRECTIVE.findall(text) if letter not in "%nt"]


def _refuse_mistake(text: str) -> None:
    letters = directives_of(text)
    hours = letters.count("H") + letters.count("I")
    if text in ("dmy", "mdy", "ymd"):
        raise ValueError(f"pattern {text!r} has no directive; did you mean order={text!r}?")
    if not letters:
        meant = re.sub("|".join(_SPELLINGS), lambda at: _SPELLINGS[at[0].lower()], text, flags=re.I)
        is_guess = meant != text and not re.search("[a-z]", _DIRECTIVE.sub("", meant))
        why, meant = "has no directive", meant if is_guess else "%Y-%m-%d"
    elif re.search(r"%[HI]:%m", text):
        why = "has %m, which is the month, in place of the minute"
        meant = re.sub(r"(%[HI]:)%m", r"\1%M", text.replace("%M", "%m"))
    elif letters.count("M") > hours and not set(letters) & set("mbhBFD"):
        why = "has %M, which is the minute, but no month"
        meant = re.sub(r"(?<!%[HI]:)(?<!%[HI])(%[-_0]?)M", r"\1m", text, count=1)
    else:
        return
    raise ValueError(f"pattern {quote(text)} {why}; did you mean {quote(meant)}?")


def new_pattern(pattern: str | bytes) -> CData:
    functions = lib.daycalc_pattern_new, lib.daycalc_pattern_free
    return compile_text("pattern", pattern, lib.DAYCALC_TEXT_PATTERN, *functions)


def checked_pattern(pattern: str | bytes) -> CData:
    handle = new_pattern(pattern)
    _refuse_mistake(pattern.decode() if isinstance(pattern, bytes) else pattern)
    return handle


def loose_pattern(order: int) -> CData:
    out = memory.new(_HANDLE)
    if lib.daycalc_pattern_new_loose(order, 0, out):
        raise MemoryError
    return memory.gc(out[0], lib.daycalc_pattern_free)


def names_of(name: str, names: object, count: int) -> Names | None:
    """Give a full and a short name for each month or weekday."""
    if names is None:
        return None
    if isinstance(names, str | bytes | dict) or not isinstance(names, Iterable):
        raise TypeError(f"{name} must be a list, not {type(names).__name__}")
    pairs = [pair if isinstance(pair, list | tuple) else (pair, pair) for pair in names]
    if len(pairs) != count or any(len(pair) != 2 for pair in pairs):
        raise ValueError(f"{name} must have {count} names, or pairs of a full and a short name")
    return [(full, short) for full, short in pairs]


def set_names(handle: CData, months: Names | None, weekdays: Names | None) -> None:
    for name, names, function in (
        ("month_names", months, lib.daycalc_pattern_set_month_name),
        ("weekday_names", weekdays, lib.daycalc_pattern_set_weekday_name),
    ):
        for number, pair in enumerate(names or [], 1):
            full, short = (encode(name, each) for each in pair)
            if call(function, handle, number, full, len(full), short, len(short)):
                raise ValueError(f"each of {name} must be text of 1 to 64 bytes")
