"""The settings of a Reader, checked, and the library's patterns that they make."""

import functools
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ._cells import kind_of, show
from ._days import iso_day, setting_days
from ._library import UNIX, Array, CData, call, check, encode, iso_text, lib, memory
from ._options import choose, flag, whole_number
from ._patterns import checked_pattern, loose_pattern, names_of, new_pattern, set_names

DETECT: int = lib.DAYCALC_ORDER_DETECT
UNKNOWN: int = lib.DAYCALC_ORDER_UNKNOWN
FIXED = {"dmy": lib.DAYCALC_ORDER_DMY, "mdy": lib.DAYCALC_ORDER_MDY, "ymd": lib.DAYCALC_ORDER_YMD}
ORDERS: dict[str | None, int] = dict([("detect", DETECT), (None, UNKNOWN), *FIXED.items()])
SYSTEMS = {1900: lib.DAYCALC_EXCEL_1900, 1904: lib.DAYCALC_EXCEL_1904}
DEFAULTS: dict[str, object] = {"order": "detect", "partial": False}  # The others are None.
_ISO = re.compile(r"\s*([-+]?\d+-\d\d-\d\d|\d{8})([T ]\d\d:.*)?\s*")  # with or without a time


def _patterns_of(pattern: Any) -> list[str | bytes]:
    if pattern is None:
        return []
    if isinstance(pattern, list | tuple) and not pattern:
        raise ValueError("pattern must not be an empty list")
    patterns = list(pattern) if isinstance(pattern, list | tuple) else [pattern]
    for each in patterns:
        checked_pattern(each)
    return patterns


def _range_of(within: object) -> list[int] | None:
    if within is None:
        return None
    if isinstance(within, str | bytes) or not isinstance(within, Sequence) or len(within) != 2:
        raise TypeError("within must be a first and a last date")
    first, last = setting_days("within", list(within))
    if first > last:
        raise ValueError("within must have its earlier date first")
    return [first, last]


def _years_of(within: list[int]) -> tuple[int, int]:
    years = memory.new("int32_t[2]")
    for end in 0, 1:
        lib.daycalc_to_ymd(within[end] + UNIX, years + end, memory.NULL, memory.NULL)
    return years[0], years[1]


def _century_of(first: int, last: int) -> int:
    """Give the first of the hundred years that end with a range of years.

    A shorter range lies in the middle of them. Its dates are read just the same, and a date just
    after it is seen as that, and not as one that is a century earlier.
    """
    return max(last - 99, (first + last - 98) // 2)


def _marker_of(value: object) -> str:
    kind = kind_of(type(value))
    if kind == "other":
        raise TypeError(f"missing must hold texts, dates or numbers, not {type(value).__name__}")
    if kind == "date":
        is_nat = isinstance(value, np.datetime64) and np.isnat(value)
        return "" if is_nat else iso_text(setting_days("missing", [value])[0])
    return "" if isinstance(value, float | np.floating) and np.isnan(value) else show(value)


def _markers_of(missing: Any) -> list[str]:
    is_one = isinstance(missing, str | bytes) or not isinstance(missing, Iterable)
    return [text for text in map(_marker_of, [missing] if is_one else missing) if text.strip()]


class Settings:
    """The arguments are those of Reader. Days count from 1970."""

    def __init__(self, **given: Any) -> None:
        get = (DEFAULTS | given).get
        self.patterns = _patterns_of(get("pattern"))
        self.order = choose("order", get("order"), ORDERS)
        if self.patterns and self.order in FIXED.values():
            raise ValueError("order cannot be given with a pattern, which has its own")
        self.within = _range_of(get("within"))
        self.first_year, self.is_wide = self._first_year(get("first_year"))
        self.markers = _markers_of(get("missing"))
        dated = (found[1] for found in map(_ISO.fullmatch, self.markers) if found)
        self.missing_days = [day for day in map(iso_day, dated) if day is not None]
        self.month_names = names_of("month_names", get("month_names"), 12)
        self.weekday_names = names_of("weekday_names", get("weekday_names"), 7)
        self.partial = flag("partial", get("partial"))
        self.excel = None if get("excel") is None else choose("excel", get("excel"), SYSTEMS)
        self.swapped = None if get("swapped") is None else flag("swapped", get("swapped"))
        self.given = self._plain(get("first_year") is not None)
        self.markers = self.markers + self._missing_serials()
        self.is_tallied = not self.patterns and self.order != UNKNOWN
        # Whether the library's handle does all that the settings ask for.
        self.is_plain = len(self.patterns) < 2 and not (
            self.is_wide or self.missing_days or self.excel or self.swapped
        )
        # These never change, so threads share them.
        self.handles = self.new_handles(self.order)
        for handle in self.handles:
            if call(
                lib.daycalc_pattern_parse, handle, b"x", 1, memory.new("int32_t *"), memory.NULL
            ) == (lib.DAYCALC_E_ARGUMENT):
                raise ValueError("pattern must give a whole date, or with partial=True a period")

    def __reduce__(self) -> tuple[Any, ...]:
        return functools.partial(Settings, **self.given), ()

    def _first_year(self, first_year: object) -> tuple[int | None, bool]:
        """Also say whether the range is so wide that it is only a bound."""
        if first_year is not None:
            return whole_number("first_year", first_year, 1000, 9900), False
        if self.within is None:
            return None, False
        first, last = _years_of(self.within)
        if last >= 9999:  # Such a range has no end, and says nothing about a century.
            return None, False
        if last - first < 100 or last < 2099:
            return _century_of(first, last), False
        return max(2000, first), True

    def _missing_serials(self) -> list[str]:
        """A missing day's serial may not have five digits: 9999-12-31 is 2958465."""
        serial, days = memory.new("int32_t *"), self.missing_days if self.excel else []
        statuses = (lib.daycalc_to_excel(day + UNIX, self.excel, serial) for day in days)
        return [str(serial[0]) for status in statuses if not status]

    def _plain(self, has_first_year: bool) -> dict[str, Any]:
        """Give the settings that are not the default, in plain types."""
        given = {
            "pattern": self.patterns[0] if len(self.patterns) == 1 else self.patterns or None,
            "order": next(name for name, order in ORDERS.items() if order == self.order),
            "first_year": self.first_year if has_first_year else None,
            "within": self.within and tuple(map(iso_text, self.within)),
            "missing": self.markers or None,
            "month_names": self.month_names,
            "weekday_names": self.weekday_names,
            "partial": self.partial,
            "excel": self.excel,
            "swapped": self.swapped,
        }
        return {name: value for name, value in given.items() if value != DEFAULTS.get(name)}

    def but(self, **changes: object) -> "Settings":
        return Settings(**self.given | changes)

    def new_handles(
        self, order: int, tally: Array | None = None, *, years_on: int = 0, ranged: bool = True
    ) -> list[CData]:
        """Give a handle for each pattern, or one loose handle with this order and tally.

        `years_on` moves the hundred years of two digits. Without `ranged`, any day is read.
        """
        handles = [*map(new_pattern, self.patterns)] or [loose_pattern(order)]
        for handle in handles:
            if self.partial and lib.daycalc_pattern_set_partial(handle, 1):
                raise ValueError('partial needs a pattern, such as "%Y-%m"')
            if self.first_year is not None:
                lib.daycalc_pattern_set_first_year(handle, self.first_year + years_on)
            if self.within and ranged:
                first, last = self.within
                check("within", lib.daycalc_pattern_set_range, handle, first + UNIX, last + UNIX)
            for marker in "", *self.markers:  # The empty marker is a cell of spaces.
                text = encode("missing", marker)
                if lib.daycalc_pattern_add_missing(handle, text, len(text)):
                    raise ValueError("missing takes up to 31 texts of up to 32 bytes each")
            if self.month_names or self.weekday_names:
                set_names(handle, self.month_names, self.weekday_names)
            if tally is not None:
                lib.daycalc_pattern_apply_tally(handle, memory.from_buffer("uint64_t[]", tally))
        return handles


def given_in_1_3(order: int, old: Settings) -> dict[str, Any]:
    """Give the settings in a pickle of 1.3, which stored the attributes of this class."""
    stored = vars(old)
    within = stored["within"] and [day - UNIX for day in stored["within"]]
    is_derived = within and stored["first_year"] == _century_of(*_years_of(within))
    markers = (text.decode(errors="surrogatepass") for text in stored["missing"])
    given = {
        "pattern": stored["pattern"],
        "order": next(name for name, each in ORDERS.items() if each == order),
        "first_year": None if is_derived else stored["first_year"],
        "within": within and tuple(map(iso_text, within)),
        "missing": [text.removeprefix("the inexact number ") for text in markers] or None,
        "month_names": stored["month_names"] or None,
        "weekday_names": stored["weekday_names"] or None,
        "partial": stored["partial"],
    }
    return {name: value for name, value in given.items() if value != DEFAULTS.get(name)}
