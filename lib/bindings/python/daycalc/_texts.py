"""A column of text: its one order, its days and its bad rows."""

import functools
import inspect
import itertools
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ._buffers import texts_of
from ._columns import Column, column_of
from ._errors import BadRow, DateError, describe, row_error
from ._jobs import is_dask, on_partitions
from ._library import MISSING, UNIX, Array, check, explain, ffi, lib
from ._settings import Settings

UNKNOWN: int = lib.DAYCALC_ORDER_UNKNOWN
FIXED = {"dmy": lib.DAYCALC_ORDER_DMY, "mdy": lib.DAYCALC_ORDER_MDY, "ymd": lib.DAYCALC_ORDER_YMD}


class Texts:
    """A column of text in memory, or one partition of a Dask Series, with its settings."""

    def __init__(self, settings: Settings, column: Column) -> None:
        self.settings, self.column = settings, column
        self.parts = texts_of(column, takes_dates=settings.pattern is None)

    def tally(self) -> tuple[Array, int]:
        tally, handle = np.zeros(lib.DAYCALC_TALLY_SIZE, np.uint64), self.settings.handle(UNKNOWN)
        for part in self.parts:
            check("values", part.tally, handle, tally)
        return tally, len(self.column)

    def days(self, order: int) -> tuple[Array, bool]:
        """Give the days, and whether any row is bad."""
        days, handle = np.empty(len(self.column), np.int32), self.settings.handle(order)
        start, statuses = 0, set()
        for part in self.parts:
            statuses.add(part.read(handle, UNIX, days[start : start + len(part)], ffi.NULL))
            start += len(part)
        if lib.DAYCALC_E_ARGUMENT in statuses:
            raise ValueError("values is a malformed Arrow column")
        return days, any(statuses)

    def count_read(self, order: int) -> int:
        return int(np.count_nonzero(self.days(order)[0] != MISSING))

    def faults(self, order: int) -> Iterator[tuple[int, bytes, int, str]]:
        """Give the position, text, status and cause of each bad row."""
        days, has_bad = self.days(order)
        handle, day = self.settings.handle(order), ffi.new("daycalc_day *")

        @functools.lru_cache(maxsize=4096)
        def judge(text: bytes) -> tuple[int, str]:
            status = lib.daycalc_pattern_parse(handle, text, len(text), day, ffi.NULL)
            if status == lib.DAYCALC_OK:  # a date, but too early to be counted from 1970
                return lib.DAYCALC_E_RANGE, "the date is beyond the range of a column"
            return status, explain(lib.daycalc_pattern_explain, handle, text)

        start = 0
        for part in self.parts if has_bad else []:
            for row in np.flatnonzero(days[start : start + len(part)] == MISSING).tolist():
                text = part.text(row).rstrip(b"\0")
                status, why = judge(text)
                if why:
                    yield start + row, text, status, why
            start += len(part)

    def row(self, position: int, text: bytes, why: str) -> BadRow:
        return BadRow(position, self.column.label(position), text.decode(errors="replace"), why)

    def bad_rows(self, order: int) -> tuple[list[BadRow], int]:
        return [self.row(at, text, why) for at, text, _, why in self.faults(order)], len(
            self.column
        )

    def error(self, order: int) -> DateError | None:
        faults = self.faults(order)
        for at, text, status, why in faults:
            return row_error(self.row(at, text, why), status, 1 + sum(1 for _ in faults))
        return None

    def examples(self) -> list[tuple[BadRow, int]]:
        """Give some rows that are not read by themselves, with their statuses."""
        faults = itertools.islice(self.faults(UNKNOWN), 100)
        return [(self.row(at, text, why), status) for at, text, status, why in faults]

    def give(self, order: int, raises: bool) -> Any:
        days, has_bad = self.days(order)
        if has_bad and raises and (error := self.error(order)):
            raise error
        return self.column.give_dates(days)


def _ask_partition(settings: Settings, question: Callable[[Texts], Any], values: Any) -> Any:
    return question(Texts(settings, column_of("values", values)))


class Whole:
    """All of a column. ask() gives one answer for each of its partitions."""

    def __init__(self, settings: Settings, values: Any) -> None:
        self.settings, self.values = settings, values
        self.texts = None if is_dask(values) else Texts(settings, column_of("values", values))

    def ask(self, question: Callable[[Texts], Any]) -> list[Any]:
        if self.texts is not None:
            return [question(self.texts)]
        return on_partitions(
            functools.partial(_ask_partition, self.settings, question), self.values
        )

    def count_read(self, order: int) -> int:
        return sum(self.ask(lambda texts: texts.count_read(order)))

    def has_dates(self) -> bool:
        return any(self.count_read(order) for order in FIXED.values())

    def find_order(self) -> int | None:
        """Give None if every row is missing."""
        tallies, lengths = zip(*self.ask(Texts.tally))
        order, proofs = ffi.new("int32_t *"), ffi.new("uint64_t *")
        status = lib.daycalc_order_from_tally(np.sum(tallies, 0).tolist(), order, proofs)
        if status != lib.DAYCALC_OK:
            return self.refuse(status)
        if 0 < 100 * proofs[0] <= sum(lengths):
            rows = self.count_read(order[0])
            if 100 * proofs[0] <= rows:
                message = (
                    f"only {proofs[0]:,} of {rows:,} rows show that the order is "
                    f"{name_of(order[0])!r}, and they may be mistyped; give order= if you know it"
                )
                warnings.warn(message, stacklevel=_outside_level())
        return int(order[0])

    def refuse(self, status: int) -> int | None:
        """Raise the error for an order that is not found, unless every row is missing."""
        examples = [example for some in self.ask(Texts.examples) for example in some]
        # A row that lacks an order or a century says more than a title or a total does.
        examples.sort(key=lambda example: bool(example[1] != lib.DAYCALC_E_AMBIGUOUS))
        if status == lib.DAYCALC_E_SYNTAX:
            cause = "The rows have different orders. Give order='dmy', 'mdy' or 'ymd' and mend the "
            cause += "bad rows, or order=None to read each row by itself."
        elif self.has_dates():
            cause = "Several orders fit the rows. Give order='dmy', 'mdy' or 'ymd', a pattern, or "
            cause += "a narrower range in within=."
        elif examples:
            cause = "No row is a date in any order. Check first_year=, within=, month_names= and "
            cause += "missing=, or give a pattern."
            status = examples[0][1]
        else:
            return None
        if not examples:
            raise DateError(cause, status)
        row = examples[0][0]
        raise DateError(f"{describe(row)}. {cause}", status, row.position if self.texts else None)


def _outside_level() -> int:
    """Give the stack level of the code that called the package, for a warning."""
    frame: Any = inspect.currentframe()
    level = 0
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level


def name_of(order: int) -> str:
    return next(name for name, constant in FIXED.items() if constant == order)
