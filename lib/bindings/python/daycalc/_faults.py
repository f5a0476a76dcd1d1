"""Saying which rows of a reading are bad, and why. Only the rows that are shown are explained."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ._errors import BadRow, DateError, quote, row_error
from ._library import BLOCK, CData, encode, explain, lib, memory
from ._numbers import WHY_INEXACT
from ._reading import SERIAL, Doubt, Reading

_MOST_COUNTED = 10_000  # An error looks at this many more rows, to say how many are bad.
_CAUSES = {
    Doubt.OTHER_TYPE: (lib.DAYCALC_E_SYNTAX, "a cell must be text, a date or a number"),
    Doubt.FRACTION: (lib.DAYCALC_E_SYNTAX, "a number with a fraction is no date in digits"),
    Doubt.INEXACT: (lib.DAYCALC_E_SYNTAX, WHY_INEXACT),
    Doubt.TOO_FAR: (lib.DAYCALC_E_RANGE, "the date is beyond the range of a column"),
    Doubt.OUTSIDE: (lib.DAYCALC_E_RANGE, "the date is outside the range {} to {}"),
    Doubt.TWO_DAYS: (
        lib.DAYCALC_E_AMBIGUOUS,
        "two patterns read it as different days; within= may settle it",
    ),
    Doubt.NOT_SWAPPED: (
        lib.DAYCALC_E_DAY,
        "a day above 12 cannot have been swapped with its month",
    ),
}
_MAY_BE_A_COUNT = (
    "five digits may count days, but the number does not say from when. A spreadsheet's serial is "
    "read with excel=1900 or from_excel(); SAS, Stata and R count from other days, for from_epoch()"
)


class Fault(NamedTuple):
    """What is wrong with a value. If it is missing after all, the status is OK."""

    text: str
    status: int
    doubt: Doubt
    pattern: int  # which of the patterns came nearest to reading it


def _judge(reading: Reading, place: int, day: CData, at: CData) -> Fault:
    text, doubt = reading.text(place), Doubt(reading.doubts.item(place))
    if doubt != Doubt.UNREAD:
        is_marker = doubt in (Doubt.FRACTION, Doubt.INEXACT) and text in reading.settings.markers
        return Fault(text, lib.DAYCALC_OK if is_marker else _CAUSES[doubt][0], doubt, 0)
    data, tries = encode("values", text).rstrip(b"\0"), []
    for number, handle in enumerate(reading.handles):
        status = lib.daycalc_pattern_parse(handle, data, len(data), day, at)
        if not data or status == lib.DAYCALC_E_MISSING:
            return Fault(text, lib.DAYCALC_OK, doubt, 0)
        if status == lib.DAYCALC_OK:  # a date, but too early to be counted from 1970
            return Fault(text, lib.DAYCALC_E_RANGE, Doubt.TOO_FAR, 0)
        tries.append((status != lib.DAYCALC_E_SYNTAX, at[0], -number, status))
    *_, number, status = max(tries)
    return Fault(text, status, doubt, -number)


def _doubted(reading: Reading) -> Iterator[tuple[int, Fault]]:
    """Judge each row that has a doubt. Rows that share a value share its fault."""
    doubts = reading.column.expand(reading.doubts, Doubt.NONE)
    day, at = memory.new("int32_t *"), memory.new("size_t *")
    for start in range(0, len(doubts), BLOCK):
        faults: dict[int, Fault] = {}
        for row in (np.flatnonzero(doubts[start : start + BLOCK]) + start).tolist():
            place = reading.column.place(row)
            if place not in faults:
                faults[place] = _judge(reading, place, day, at)
            yield row, faults[place]


def _why(reading: Reading, fault: Fault) -> str:
    patterns = reading.settings.patterns
    if fault.doubt in (Doubt.UNREAD, Doubt.FRACTION) and SERIAL.fullmatch(fault.text):
        if not patterns:
            return _MAY_BE_A_COUNT
    if fault.doubt == Doubt.OUTSIDE:
        return _CAUSES[fault.doubt][1].format(*reading.settings.given["within"])
    if fault.doubt != Doubt.UNREAD:
        return _CAUSES[fault.doubt][1]
    text = encode("values", fault.text).rstrip(b"\0")
    why = explain(lib.daycalc_pattern_explain, reading.handles[fault.pattern], text)
    if len(patterns) > 1:
        return f"no pattern reads it; for {quote(patterns[fault.pattern])}, {why}"
    return why


def bad_rows(reading: Reading) -> Iterator[tuple[BadRow, int]]:
    """Give each bad row with its status."""
    last, why = None, ""
    for row, fault in _doubted(reading):
        if fault.status:
            why, last = why if fault == last else _why(reading, fault), fault
            yield BadRow(row, reading.column.label(row), fault.text, why), fault.status


def error_of(reading: Reading) -> DateError | None:
    """Give the error that names the first bad row, if there is one."""
    doubted = _doubted(reading)
    for row, fault in doubted:
        if fault.status:
            bad = BadRow(row, reading.column.label(row), fault.text, _why(reading, fault))
            more = sum(each.status != 0 for _, each in itertools.islice(doubted, _MOST_COUNTED))
            return row_error(bad, fault.status, 1 + more, at_least=any(doubted))
    return None
