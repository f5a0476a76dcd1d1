"""What is said about bad input."""

import inspect
import warnings
from typing import Any, NamedTuple


class BadRow(NamedTuple):
    """A row that is no date: its place from 0, its label in the index, its text, and the cause."""

    position: int
    label: Any
    text: str
    why: str


class DateError(ValueError):
    """A row, a pattern or a calendar that the library refuses.

    `status` is one of the constants `lib.DAYCALC_E_`. `position` is the place of the first bad row,
    from 0. For a pattern or a calendar it is the offset of the fault in bytes. It is None if no one
    row is at fault.

    >>> try:
    ...     read(["2024-02-29", "2023-02-29"])
    ... except DateError as error:
    ...     print(error.position, error.status == lib.DAYCALC_E_DAY)
    1 True
    """

    def __init__(self, message: str, status: int = 0, position: int | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.position = position


def _cut(text: str | bytes) -> str:
    whole = text if isinstance(text, str) else text[:81].decode(errors="replace")
    return whole if len(whole) <= 80 else whole[:77] + "..."


def quote(value: object) -> str:
    """Give a value's repr for a message, cut short if it is long."""
    try:
        return repr(_cut(value)) if isinstance(value, str | bytes) else _cut(repr(value))
    except ValueError:  # Python does not print an integer of thousands of digits.
        return f"a huge {type(value).__name__}"


def describe(row: BadRow) -> str:
    return f"row {quote(row.label)}, {quote(row.text)}: {row.why}"


def row_error(row: BadRow, status: int, count: int, *, at_least: bool = False) -> DateError:
    total = "1 row is bad" if count == 1 else f"{count:,} rows are bad"
    message = f"{describe(row)} ({'at least ' if at_least else ''}{total})"
    return DateError(message, status, row.position)


def warn(message: str) -> None:
    """Give a warning at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
