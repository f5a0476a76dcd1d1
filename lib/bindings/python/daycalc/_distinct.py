"""Columns with few different values, so that the work on each value is done once.

Such a column is its `entries` and a `code` for each row, which is the place of the row's entry. A
missing row has the code after the last entry. So 7, missing, 7, 3 has the entries 3 and 7, and the
codes 1, 2, 1, 0.
"""

import numpy as np

from ._library import Array


def distinct(
    numbers: Array, missing: Array | None = None, *, only_used: bool = True
) -> tuple[Array, Array]:
    """Give the entries of a column of integers, in rising order, and its codes.

    Without `only_used`, a few entries that no row has may save the search for those that are used.
    """
    if missing is not None and missing.any():
        entries, present = distinct(numbers[~missing], only_used=only_used)
        codes = np.full(len(numbers), len(entries), np.uint32)
        codes[~missing] = present
        return entries, codes
    low, high = (int(numbers.min()), int(numbers.max())) if len(numbers) else (0, 0)
    if high - low >= 8 * len(numbers):  # A table of every value between them would cost more.
        entries, inverse = np.unique(numbers, return_inverse=True)
        return entries, inverse.astype(np.uint32)
    if not only_used and high - low < len(numbers) // 32:
        codes = (numbers - numbers.dtype.type(low)).astype(np.uint32)
        return np.arange(low, high + 1, dtype=numbers.dtype), codes
    places = np.subtract(numbers, low, dtype=np.int64)
    is_used = np.zeros(high - low + 1, bool)
    is_used[places] = True
    codes = (np.cumsum(is_used, dtype=np.uint32) - np.uint32(1)).take(places)
    return (np.flatnonzero(is_used) + low).astype(numbers.dtype), codes


def expand(entries: Array, codes: Array, missing: object) -> Array:
    """Give each row its entry, or else the value `missing`."""
    rows: Array = np.append(entries, np.array([missing], entries.dtype)).take(codes)
    return rows
