"""What is true of a whole column, also if it is in partitions: its order, and why it has none."""

import functools
import itertools
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np

from ._columns import Column, column_of
from ._errors import DateError, describe, warn
from ._faults import bad_rows
from ._jobs import on_partitions
from ._library import Array, lib, memory
from ._reading import Reading
from ._settings import FIXED, UNKNOWN, Settings
from ._swapped import Sign, sign_of
from ._types import Order

Answer = TypeVar("Answer")
_NO_CENTURY = "A year has two digits, so give first_year=, or a range in within=."
_NO_DATE = (
    "No row is a date in any order. Check first_year=, within=, month_names=, missing= and excel=, "
    "or give a pattern."
)
_NO_ORDER = {
    lib.DAYCALC_E_SYNTAX: "The rows have different orders. Give order='dmy', 'mdy' or 'ymd' and "
    "mend the bad rows, or order=None to read each row by itself.",
    lib.DAYCALC_E_AMBIGUOUS: "Several orders fit the rows. Give order='dmy', 'mdy' or 'ymd', a "
    "pattern, or a narrower range in within=.",
}


def name_of(order: int) -> Order:
    return cast(Order, next(name for name, constant in FIXED.items() if constant == order))


def verdict_of(tally: Array) -> tuple[int, int, int]:
    """Give the status, the order, and how many rows prove it."""
    order, proofs = memory.new("int32_t *"), memory.new("uint64_t *")
    status = lib.daycalc_order_from_tally(memory.from_buffer("uint64_t[]", tally), order, proofs)
    return status, order[0], proofs[0]


def _ask_partition(settings: Settings, question: Callable[[Reading], Answer], part: Any) -> Answer:
    return question(Reading(settings, column_of("values", part)))


def _survey(reading: Reading) -> tuple[Array, int, dict[int, Sign]]:
    """Give all that one pass over a partition is for. The order is not yet known."""
    orders = [FIXED["dmy"], FIXED["mdy"]] if reading.settings.swapped is None else []
    tally = reading.tally()
    signs = {order: sign_of(reading.read(order), is_whole=False) for order in orders}
    return tally, len(reading.column), signs


class Whole:
    """A Column, or a Dask Series. ask() gives one answer for each of its partitions."""

    def __init__(self, settings: Settings, values: Any) -> None:
        self.settings, self.values = settings, values
        self.reading = Reading(settings, values) if isinstance(values, Column) else None
        self.signs: list[dict[int, Sign]] = []

    def ask(self, question: Callable[[Reading], Answer]) -> list[Answer]:
        if self.reading:
            return [question(self.reading)]
        each = functools.partial(_ask_partition, self.settings, question)
        return on_partitions(each, self.values)

    def tally(self) -> Array:
        if self.reading:
            self.length = len(self.reading.column)
            return self.reading.tally()
        tallies, lengths, signs = zip(*self.ask(_survey))
        self.length, self.signs = sum(lengths), list(signs)
        total: Array = np.sum(tallies, 0, np.uint64)
        return total

    def report_swapped(self, order: int) -> None:
        """Add up what tally() has seen of the partitions of a Dask Series."""
        sign = Sign()
        for signs in self.signs:
            sign.add(signs.get(order, Sign()))
        sign.report()

    def count_read(self, order: int) -> int:
        return sum(self.ask(lambda reading: reading.read(order).count_read()))

    def count_dates(self) -> int:
        """Give the most rows that any order reads."""
        return max(map(self.count_read, FIXED.values()))

    def order_of(self, tally: Array) -> int | None:
        """Give the order that a tally shows, or None if every row is missing. Otherwise raise."""
        status, order, proofs = verdict_of(tally)
        if status:
            self.refuse(status)
            return None
        if 0 < 100 * proofs <= self.length and 100 * proofs <= (rows := self.count_read(order)):
            warn(
                f"only {proofs:,} of {rows:,} rows show that the order is {name_of(order)!r}, and "
                "they may be mistyped; give order= if you know it"
            )
        return order

    def advice(self, status: int) -> str:
        """Name each setting that is needed. Some century stands in for one that is not given."""
        count = self.count_dates()
        if self.settings.first_year is None:
            dated = Whole(self.settings.but(first_year=1950), self.values)
            if dated.count_dates() > count:
                return f"{_NO_CENTURY} {_NO_ORDER.get(verdict_of(dated.tally())[0], '')}".strip()
        return _NO_ORDER[status] if count else _NO_DATE

    def refuse(self, status: int) -> None:
        """Raise the error for an order that is not found, unless every row is missing."""
        found = self.ask(lambda reading: [*itertools.islice(bad_rows(reading.read(UNKNOWN)), 100)])
        # A row that lacks an order or a century says more than a title or a total does.
        examples = sorted(sum(found, []), key=lambda each: each[1] != lib.DAYCALC_E_AMBIGUOUS)
        advice = self.advice(status)
        if examples:
            row, its_status = examples[0]
            status = its_status if advice == _NO_DATE else status
            position = row.position if self.reading else None
            raise DateError(f"{describe(row)}. {advice}", status, position)
        if advice != _NO_DATE:
            raise DateError(advice, status)
