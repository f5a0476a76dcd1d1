"""Finding a column that a spreadsheet has half swapped.

A spreadsheet that is set to the other order turns 05/03/2024 into a date for 3 May, and leaves
25/03/2024 as text. So every *converted* cell has a day of at most 12, and every cell that was
*left* has a day above 12. One cell that breaks this shows that the column is sound.
"""

import re
from collections.abc import Iterable

import numpy as np

from ._cells import text_at
from ._errors import DateError, warn
from ._library import MISSING, UNIX, Array, call, lib, memory
from ._reading import YEAR_FIRST, Reading, exchange

_YEAR_LAST = re.compile(r"\s*(\d\d?)[-/. ]+(\d\d?)[-/. ]+\d\d")
_SAMPLE = 200
_RAISES, _WARNS = 5, 3  # how many different dates of each kind it takes
_MONTH = 31  # days


class Sign:
    """The different days of each kind of cell, as far as they matter."""

    def __init__(self) -> None:
        self.converted: set[int] = set()
        self.left: set[int] = set()
        self.is_sound = False

    def add(self, other: "Sign") -> None:
        self.converted |= other.converted
        self.left |= other.left
        self.is_sound |= other.is_sound

    def look_at(self, reading: Reading, found: Array, places: Iterable[int]) -> None:
        fields = memory.new("int32_t[2]")
        is_known = reading.is_known() if reading.known else None
        for place in places:
            if (day := found.item(place)) == MISSING:
                continue
            lib.daycalc_to_ymd(day + UNIX, memory.NULL, fields, fields + 1)
            month, mday = fields
            if mday == month:
                continue
            text = (
                None if is_known is not None and is_known[place] else text_at(reading.column, place)
            )
            if text is None or YEAR_FIRST.match(text):
                days, self.is_sound = self.converted, mday > 12
            elif (at := _YEAR_LAST.match(text)) and {*map(int, at.groups())} == {month, mday}:
                days, self.is_sound = self.left, mday <= 12
            else:
                continue
            if self.is_sound:
                return
            if len(days) <= _MONTH:
                days.add(day)

    def is_one_month(self) -> bool:
        """Whether swapping back puts three or more dates within a month, as in a week's export."""
        back = exchange(np.array([*self.converted], np.int32)).tolist()
        days = {*back, *self.left}
        return len(days) >= _WARNS and max(days) - min(days) < _MONTH

    def report(self) -> None:
        count = 0 if self.is_sound else min(len(self.converted), len(self.left))
        if count == 0 or (count < _WARNS and not self.is_one_month()):
            return
        message = (
            "the dates and the text with the year first all have a day of at most 12, and the text "
            "with the year last has a day above 12. A spreadsheet does that when it swaps the day "
            "and the month wherever it can. Give swapped=True to swap them back, or swapped=False "
            "if they are right"
        )
        if count >= _RAISES:
            raise DateError(message, lib.DAYCALC_E_AMBIGUOUS)
        warn(message)


def _sign_in(reading: Reading, days: Array, is_whole: bool) -> Sign:
    """Look at as few cells as will do."""
    sign, count = Sign(), len(days)
    # Steps of the golden ratio spread over a column, and do not fall in with a period of its rows.
    spread = (int(n * 0.6180339887 % 1 * count) for n in range(_SAMPLE))
    sign.look_at(reading, days, range(count) if count <= _SAMPLE else spread)
    if sign.is_sound or count <= _SAMPLE:
        return sign
    if not (sign.converted or sign.left or reading.known):
        if np.count_nonzero(days == MISSING) < count // 2:
            return sign  # The dates are written another way, such as with the names of months.
    mdays = np.empty(count, np.int32)
    call(lib.daycalc_array_field, days, count, UNIX, lib.DAYCALC_FIELD_MDAY, mdays, memory.NULL)
    groups = [(mdays > 12, sign.left), ((mdays > 0) & (mdays <= 12), sign.converted)]
    for is_in, found in sorted(groups, key=lambda group: np.count_nonzero(group[0])):
        sign.look_at(reading, days, map(int, np.flatnonzero(is_in)))
        if sign.is_sound or (is_whole and not found):
            break
    return sign


def sign_of(reading: Reading, *, is_whole: bool) -> Sign:
    """Give the sign of a column, or of a part. Those of the parts add up to the column's."""
    if is_whole and not reading.has_text:
        return Sign()
    sign = _sign_in(reading, reading.days, is_whole)
    if not sign.is_sound and reading.doubts.any():
        if not (reading.settings.within or reading.count_read()):
            return sign  # No date can be wrong.
        # A narrow range or a mistaken setting refuses many cells, and they count all the same.
        wider = _sign_in(reading, reading.days_by_any_setting(), is_whole)
        return sign if wider.is_sound else wider
    return sign
