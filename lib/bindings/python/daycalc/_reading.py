"""Reading a column's cells. Text goes to the library's parser, and a date is only checked."""

import enum
import re

import numpy as np

from ._cells import Part, Places, among, merge, parts_of, text_at, where, wrong_type
from ._chunks import Chunk, chunk_of_bytes, chunk_of_strings
from ._columns import Column
from ._days import FAR, days_in
from ._library import BLOCK, MISSING, UNIX, Array, CData, call, iso_text, lib, memory
from ._numbers import INEXACT, split
from ._settings import UNKNOWN, Settings

SERIAL = re.compile(r"\s*([1-9][0-9]{4})(?:[.,]([0-9]+))?\s*")
YEAR_FIRST = re.compile(r"\s*\d{4}[-/.]\d\d?[-/.]\d")
_FOUR_DIGITS = np.frombuffer("".join(f"{n:04}" for n in range(10_000)).encode(), np.uint32)


class Doubt(enum.IntEnum):
    """Why a value has no day, if it may be bad. The cause is put into words only when asked for."""

    NONE = 0
    UNREAD = 1  # text that was not read, which may yet be a marker
    OTHER_TYPE = 2
    FRACTION = 3
    INEXACT = 4
    TOO_FAR = 5
    OUTSIDE = 6  # a date that `within` does not allow
    TWO_DAYS = 7  # text that two patterns read differently
    NOT_SWAPPED = 8  # a day above 12, with swapped=True


def _digits(numbers: Array) -> Chunk:
    """Write numbers of up to eight digits from a table, which is far quicker than NumPy's cast."""
    fours = np.empty((len(numbers), 2), np.uint32)
    texts, halves = fours.view("S8")[:, 0], np.empty((min(len(numbers), BLOCK), 2), np.intp)
    for start in range(0, len(numbers), BLOCK):
        some, rows = numbers[start : start + BLOCK].astype(np.int32), slice(start, start + BLOCK)
        high = some // 10_000
        halves[: len(some), 0], halves[: len(some), 1] = high, some - high * 10_000
        _FOUR_DIGITS.take(halves[: len(some)], out=fours[rows], mode="wrap")
        if high.min() < 1000:
            texts[rows][high < 1000] = np.char.lstrip(texts[rows][high < 1000], b"0")
    return chunk_of_bytes(texts)


def _read_chunk(chunk: Chunk, handles: list[CData], days: Array) -> Array | None:
    """Fill in the days, and give the doubts if there are any."""
    status, first_bad = chunk.read(handles[0], days)
    clashes = None
    for handle in handles[1:]:
        others = np.empty_like(days)
        first_bad = max(first_bad, chunk.read(handle, others)[1])
        differ = (days != others) & (days != MISSING) & (others != MISSING)
        clashes = differ if clashes is None else clashes | differ
        np.maximum(days, others, out=days)
    if not status and clashes is None:
        return None
    chunk.check()
    doubts: Array = ((days == MISSING) & ~chunk.nulls()).view(np.uint8)
    doubts[:first_bad] = Doubt.NONE
    if clashes is not None:
        days[clashes], doubts[clashes] = MISSING, Doubt.TWO_DAYS
    return doubts


class Reading:
    """A column in memory, or one partition of a Dask Series, and how its values are read.

    `days` and `doubts` have an element for each of the column's values. Dates and serials are
    *known* from the start. read() fills in the texts, and may be called again with another order.
    """

    def __init__(self, settings: Settings, column: Column) -> None:
        self.settings, self.column = settings, column
        self.doubts = np.zeros(len(column.values), np.uint8)
        self.handles = settings.handles
        self.texts: list[Part] = []
        self.known: list[tuple[Places, Array]] = []
        parts = parts_of(column)
        self.has_text = any(part.kind == "text" for part in parts)  # apart from digits of numbers
        for part in parts:
            if part.kind == "text":
                self._add_texts(part)
            elif part.kind == "date":
                self.known.append((part.places, days_in(part.cells)))
            elif part.kind == "number":
                self._add_numbers(part)
            else:
                self.doubts[part.places] = Doubt.OTHER_TYPE
        if parts and parts[0].kind == "other":
            if (column.expand(self.doubts, Doubt.NONE) == Doubt.OTHER_TYPE).all():
                raise wrong_type(column, "text, dates or numbers", parts[0])
        self.days = self.known_days = merge(column, self.known, MISSING, np.int32)
        if self.known:
            self._check_known()

    def _add_serials(self, places: Places, serials: Array) -> None:
        if not len(serials):
            return
        days, system = np.empty(len(serials), np.int32), self.settings.excel
        call(lib.daycalc_array_from_excel, serials, len(days), system, UNIX, days, memory.NULL)
        self.known.append((places, days))

    def _add_numbers(self, part: Part) -> None:
        """A whole number is read as its digits, unless it is a serial."""
        whole, fractions = split(part.cells)
        numbers = Part("text", part.places, whole)
        if fractions is None and not self.settings.excel and len(whole):
            if whole.min() > 0 and whole.max() < 10**8:
                self.texts.append(numbers._replace(cells=_digits(whole)))
                return
        is_left = whole != INEXACT
        self.doubts[among(part.places, np.flatnonzero(~is_left))] = Doubt.INEXACT
        if self.settings.excel:
            reals = whole + (0.0 if fractions is None else fractions)
            markers = [float(m) for m in self.settings.markers if re.fullmatch(r"\d+(\.\d+)?", m)]
            is_serial = (whole >= 10_000) & (whole < 100_000) & ~np.isin(reals, markers)
            self._add_serials(where(numbers, is_serial).places, reals[is_serial])
            is_left &= ~is_serial
        if fractions is not None:  # 2024.1 may have been 2024.10.
            self.doubts[where(numbers, is_left & (fractions != 0)).places] = Doubt.FRACTION
            is_left &= fractions == 0
        is_short = (whole > 0) & (whole < 10**8)
        short, long = where(numbers, is_left & is_short), where(numbers, is_left & ~is_short)
        self.texts.append(short._replace(cells=_digits(short.cells)))
        self.texts.append(long._replace(cells=chunk_of_bytes(long.cells.astype("S20"))))

    def _add_texts(self, part: Part) -> None:
        """Take out the text that a spreadsheet made of its dates, if a setting asks for that."""
        settings = self.settings
        if settings.excel or settings.swapped:
            markers = {marker.strip() for marker in settings.markers}
            is_left, serials, converted = np.ones(len(part.cells), bool), {}, []
            for row in range(len(part.cells)):
                text = part.cells.text(row).decode(errors="replace")
                if (
                    settings.excel
                    and (at := SERIAL.fullmatch(text))
                    and text.strip() not in markers
                ):
                    serials[row] = float(f"{at[1]}.{at[2] or 0}")
                elif settings.swapped and YEAR_FIRST.match(text):
                    converted.append(row)
            rows = np.array(list(serials), np.int64)
            self._add_serials(among(part.places, rows), np.array(list(serials.values()), float))
            is_left[rows] = False
            rows, days = np.array(converted, np.int64), np.empty(len(converted), np.int32)
            _read_chunk(part.cells.take(rows), settings.new_handles(UNKNOWN, ranged=False), days)
            rows, days = rows[days != MISSING], days[days != MISSING]
            self.known.append((among(part.places, rows), days))
            is_left[rows] = False
            part = where(part, is_left)
        self.texts.append(part)

    def _refuse_known(self, mask: Array, doubt: Doubt) -> None:
        if mask.any():
            self.doubts[mask] = doubt
            self.days = np.where(mask, np.int32(MISSING), self.days)

    def _check_known(self) -> None:
        settings = self.settings
        if len(self.days) and self.days.max() == FAR:
            self._refuse_known(self.days == FAR, Doubt.TOO_FAR)
        if settings.missing_days:
            self._refuse_known(np.isin(self.days, settings.missing_days), Doubt.NONE)
        if settings.swapped:
            swapped = exchange(self.days)
            self._refuse_known((swapped == MISSING) & (self.days != MISSING), Doubt.NOT_SWAPPED)
            self.known_days = np.where(swapped == MISSING, self.known_days, swapped)
            self.days = swapped
            self._refuse_known(np.isin(swapped, settings.missing_days), Doubt.NONE)
        if settings.within:
            first, last = settings.within
            is_outside = (self.days != MISSING) & ((self.days < first) | (self.days > last))
            self._refuse_known(is_outside, Doubt.OUTSIDE)

    def is_known(self) -> Array:
        marks = [(places, np.ones(len(days), bool)) for places, days in self.known]
        return merge(self.column, marks, False, bool)

    def tally(self) -> Array:
        """Count what the rows say about the order. A known date counts as ISO text would."""
        tally, handle = np.zeros(lib.DAYCALC_TALLY_SIZE, np.uint64), self.settings.handles[0]

        def add(chunk: Chunk, times: int) -> None:
            once = np.zeros_like(tally)
            chunk.tally(handle, once)
            tally[:] += once * np.uint64(times)

        if self.column.codes is None:
            for part in self.texts:
                part.cells.tally(handle, tally)
        else:  # An entry that 5 rows use is in the batches that count once and four times.
            uses = np.bincount(self.column.codes, minlength=len(self.days))
            for part in self.texts:
                for bit in range(int(uses[part.places].max(initial=0)).bit_length()):
                    add(part.cells.take(np.flatnonzero(uses[part.places] >> bit & 1)), 1 << bit)
        if self.known:
            is_kept = self.is_known() & (self.days != MISSING)
            if count := np.count_nonzero(self.column.expand(is_kept, False)):
                add(chunk_of_strings([iso_text(int(self.days[is_kept.argmax()]))]), count)
        return tally

    def read(self, order: int, tally: Array | None = None, years_on: int = 0) -> "Reading":
        """Read the texts, in an order or as a tally says."""
        settings = self.settings
        if not self.texts:
            return self
        is_usual = settings.patterns or (order == settings.order and tally is None)
        if is_usual and not years_on:
            self.handles = settings.handles
        else:
            self.handles = settings.new_handles(order, tally, years_on=years_on)
        for _, places, chunk in self.texts:
            is_run = isinstance(places, slice)
            days = self.days[places] if is_run else np.empty(len(chunk), np.int32)
            doubts = _read_chunk(chunk, self.handles, days)
            self.doubts[places] = 0 if doubts is None else doubts
            if not is_run:
                self.days[places] = days
        if settings.missing_days:
            self.days[np.isin(self.days, settings.missing_days)] = MISSING
            # Such a day is looked for outside the range too, and in any order that gives it.
            for way in (order, tally), (UNKNOWN, None):
                days = self._unread_days(settings.new_handles(*way, ranged=False))
                self.doubts[np.isin(days, settings.missing_days)] = Doubt.NONE
        return self

    def _unread_days(self, handles: list[CData]) -> Array:
        """Give the days that other handles find in the texts which were not read."""
        days = np.full(len(self.days), MISSING, np.int32)
        for _, places, chunk in self.texts:
            if len(rows := np.flatnonzero(self.doubts[places] == Doubt.UNREAD)):
                found = np.empty(len(rows), np.int32)
                _read_chunk(chunk.take(rows), handles, found)
                days[among(places, rows)] = found
        return days

    def days_by_any_setting(self) -> Array:
        """Give the days, also of cells that the range, the pattern or the order has refused."""
        days = np.where(self.doubts == Doubt.OUTSIDE, self.known_days, self.days)
        markers = self.settings.given.get("missing")
        for order in "dmy", "mdy":
            loose = Settings(order=order, first_year=1950, missing=markers)
            days = np.where(days == MISSING, self._unread_days(loose.handles), days)
        return days

    def rows(self) -> Array:
        """Give each row's day."""
        return self.column.expand(self.days, MISSING)

    def count_read(self) -> int:
        return int(np.count_nonzero(self.rows() != MISSING))

    def text(self, place: int) -> str:
        """Give a value as text. For a known date, that is the day that it was taken for."""
        if self.doubts.item(place) in (Doubt.TOO_FAR, Doubt.OUTSIDE, Doubt.NOT_SWAPPED):
            day = self.known_days.item(place)
            return iso_text(FAR if day == MISSING else day)
        return text_at(self.column, place)


def exchange(days: Array) -> Array:
    """Exchange the day and the month of each date. One with a day above 12 becomes missing."""
    count, out = len(days), np.empty_like(days)
    years, months, mdays = np.empty_like(days), np.empty(count, np.uint8), np.empty(count, np.uint8)
    call(lib.daycalc_array_to_ymd, days, count, UNIX, years, months, mdays, memory.NULL)
    call(lib.daycalc_array_from_ymd, years, mdays, months, count, UNIX, out, memory.NULL)
    return out
