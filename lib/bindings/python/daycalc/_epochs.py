"""The numbers by which this library and other systems count days."""

from typing import Any

import numpy as np

from ._columns import TICKS_PER_DAY, Column
from ._days import FAR, days_of, iso_day, mark_far
from ._errors import quote
from ._jobs import attempt, failed, run
from ._library import LARGEST, MISSING, UNIX, Array
from ._numbers import Numbers, numbers_of
from ._options import choose, constants
from ._settings import SYSTEMS
from ._types import Epoch, System, Tick, Values, gives_dates, gives_integers

EPOCHS = constants("EPOCH")
TICKS = {unit: TICKS_PER_DAY[unit] for unit in ("D", "s", "ms", "us", "ns")}
# A Julian Date starts at noon, and OLE's -1.25 is on day -1.
_WITHOUT_FRACTIONS = EPOCHS["jdn"], EPOCHS["ole"]


def _days_from(numbers: Numbers, counts: Array, epoch: int) -> Array:
    """Give the days for counts since an epoch."""
    first, last = -LARGEST + UNIX - epoch, LARGEST - epoch
    if (bad := (counts < first) | (counts > last)).any():
        raise numbers.refuse(bad)
    days = (counts + (epoch - UNIX)).astype(np.int32)
    days[numbers.missing] = MISSING
    return days


def _refuse_fractions(numbers: Numbers, has_fraction: Array, why: str) -> None:
    if has_fraction.any():
        raise numbers.refuse(has_fraction, why)


@gives_integers.of_one
def to_day_number(dates: Values) -> Any:
    """Give the days since 1 March of the year 0, as the C library counts them.

    >>> to_day_number(date(1970, 1, 1))
    719468
    """

    def job(_: Column, dates: Column) -> Array:
        days = days_of(dates)
        return np.where(days == MISSING, days, days + np.int32(UNIX))

    return run(job, "Int64", dates=dates)


@gives_dates.of_one
def from_day_number(numbers: Values) -> Any:
    """Give the dates of day numbers.

    >>> from_day_number(719468)
    datetime.date(1970, 1, 1)
    """

    def job(_: Column, column: Column) -> Array:
        numbers = numbers_of(column)
        _refuse_fractions(numbers, numbers.fractions != 0, "numbers must hold whole numbers")
        return _days_from(numbers, numbers.whole, 0)

    return run(job, "Date", numbers=numbers)


@gives_dates.of_one
def from_excel(serials: Values, system: System = 1900) -> Any:
    """Give the dates of a spreadsheet's numbers. `system` is the workbook's: 1900 or 1904.

    >>> from_excel(45356.75)
    datetime.date(2024, 3, 5)
    """
    chosen = choose("system", system, SYSTEMS)

    def job(lead: Column, serials: Column) -> Array:
        numbers = numbers_of(serials)
        reals = numbers.whole + numbers.fractions
        reals[numbers.missing] = np.nan
        days, status = attempt(lead, "from_excel", reals, len(lead), chosen, UNIX)
        if status:
            raise numbers.refuse(failed(lead, days, reals), status=status)
        return days

    return run(job, "Date", serials=serials)


def _from_epoch(column: Column, per_day: int, epoch: int, is_sas: bool) -> Array:
    numbers = numbers_of(column)
    counts = numbers.whole // per_day
    if epoch in _WITHOUT_FRACTIONS:
        why = "this epoch takes only whole days, since its fractions mean something else"
        _refuse_fractions(
            numbers, (numbers.fractions != 0) | (counts * per_day != numbers.whole), why
        )
    # Databases write infinity as the largest number of a type, whichever their epoch is.
    if (bad := mark_far(np.clip(counts, -LARGEST, LARGEST).astype(np.int32)) == FAR).any():
        raise numbers.refuse(bad, "the number is infinity, or too large for a date")
    days = _days_from(numbers, counts, epoch)
    if is_sas and (bad := days >= iso_day("4000-02-29")).any():
        why = "this is after 28 February 4000, where SAS's calendar leaves ours; is the unit right?"
        raise numbers.refuse(bad, why)
    return days


@gives_dates.of_one
def from_epoch(numbers: Values, unit: Tick, epoch: Epoch = "unix") -> Any:
    """Give the dates of counts since an epoch. `unit` is "D" for days, "s", "ms", "us" or "ns".

    The time of day is dropped, and no zone is applied. So Unix time gives the day in UTC.

    >>> from_epoch(1709640000, "s"), from_epoch(19725, "D", "sas")
    (datetime.date(2024, 3, 5), datetime.date(2014, 1, 2))
    """
    if not isinstance(unit, str) or unit not in TICKS:  # The letter case counts: "Ms" is not "ms".
        raise ValueError(f"unit must be one of {', '.join(map(repr, TICKS))}, not {quote(unit)}")
    settings = TICKS[unit], choose("epoch", epoch, EPOCHS), epoch.lower() == "sas"
    return run(lambda _, numbers: _from_epoch(numbers, *settings), "Date", numbers=numbers)
