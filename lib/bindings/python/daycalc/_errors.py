"""What is said about bad input."""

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


def describe(row: BadRow) -> str:
    text = row.text if len(row.text) <= 80 else row.text[:77] + "..."
    return f"row {row.label!r}, {text!r}: {row.why}"


def row_error(row: BadRow, status: int, count: int) -> DateError:
    total = "1 row is bad" if count == 1 else f"{count:,} rows are bad"
    return DateError(f"{describe(row)} ({total})", status, row.position)
