"""Turning the numbers of any library into whole numbers and fractions, without rounding."""

import decimal
import math
from typing import Any, NamedTuple

import numpy as np

from ._cells import merge, parts_of, text_at, wrong_type
from ._columns import Column
from ._errors import DateError
from ._library import LARGEST, MISSING, Array, lib

# This stands for infinity, for a number beyond 64 bits, and for a float that may have lost digits:
# 20240305 as a float32 is 20240304.
INEXACT = 2**63 - 1
WHY_INEXACT = "the number is too large, or its type may have lost some of its digits"


def _split_object(number: Any) -> tuple[int, float]:
    is_finite = not isinstance(number, decimal.Decimal) or number.is_finite()
    if not is_finite or not -INEXACT < number < INEXACT:
        return INEXACT, 0.0
    whole = math.floor(number)
    return whole, 0.0 if number == whole else max(float(number) - whole, math.ulp(0))


def split(numbers: Array) -> tuple[Array, Array | None]:
    """Give each number's floor as int64, and what is left over, or None if all are whole."""
    if numbers.dtype.kind == "u":
        return np.minimum(numbers.astype(np.uint64), np.uint64(INEXACT)).astype(np.int64), None
    if numbers.dtype.kind == "i":
        return numbers.astype(np.int64, copy=False), None
    if numbers.dtype.kind == "O":
        pairs = np.fromiter(map(_split_object, numbers), "i8, f8", len(numbers))
        return pairs["f0"], pairs["f1"] if pairs["f1"].any() else None
    is_exact = np.abs(numbers) < 2.0 ** min(np.finfo(numbers.dtype).nmant + 1, 62)
    exact = np.where(is_exact, numbers, 0)
    floors = np.floor(exact)
    fractions = (exact - floors).astype(float, copy=False)
    return np.where(is_exact, floors.astype(np.int64), INEXACT), (
        fractions if fractions.any() else None
    )


class Numbers(NamedTuple):
    """The rows of a column. A missing row has 0 in `whole` and in `fractions`."""

    column: Column
    whole: Array
    fractions: Array
    missing: Array

    def refuse(self, bad: Array, why: str = "", status: int = lib.DAYCALC_E_RANGE) -> DateError:
        column = self.column
        return column.refuse(bad, lambda row: text_at(column, column.place(row)), status, why)


def numbers_of(column: Column) -> Numbers:
    wholes, fractions, present = [], [], []
    for part in parts_of(column):
        if part.kind != "number":
            raise wrong_type(column, "numbers", part)
        whole, fraction = split(part.cells)
        wholes.append((part.places, whole))
        fractions += [] if fraction is None else [(part.places, fraction)]
        present.append((part.places, np.ones(len(whole), bool)))
    numbers = Numbers(
        column,
        column.expand(merge(column, wholes, 0, np.int64), 0),
        column.expand(merge(column, fractions, 0, float), 0),
        ~column.expand(merge(column, present, False, bool), False),
    )
    if (bad := (numbers.whole == INEXACT) | (numbers.whole <= -INEXACT)).any():
        raise numbers.refuse(bad, f"{WHY_INEXACT}, so it is not taken for {column.name}")
    return numbers


def integers_of(column: Column) -> Array:
    """Give int32 numbers, with MISSING where one is missing."""
    numbers = numbers_of(column)
    if (bad := (np.abs(numbers.whole) > LARGEST) | (numbers.fractions != 0)).any():
        why = f"{column.name} must hold whole numbers from {-LARGEST:,} to {LARGEST:,}"
        raise numbers.refuse(bad, why)
    integers = numbers.whole.astype(np.int32)
    integers[numbers.missing] = MISSING
    return integers
