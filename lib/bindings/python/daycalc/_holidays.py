"""The days off in an object of the package `holidays`.

Such an object is a dict that fills in a year only when it is asked about one. Its weekend may
change over the years, and some weekend days may be worked. So it is asked about each day.
"""

import copy
import datetime
import warnings
from typing import Any

from ._columns import FIRST_DATE, LAST_DATE
from ._days import ORDINAL
from ._library import UNIX

_TO_ORDINAL = UNIX - ORDINAL


def _dates_of(year: int) -> list[datetime.date]:
    first, last = datetime.date(year, 1, 1), datetime.date(year, 12, 31)
    return list(map(datetime.date.fromordinal, range(first.toordinal(), last.toordinal() + 1)))


def _is_weekend(country: Any, date: datetime.date) -> bool:
    """Older releases of the package have no method for this."""
    if hasattr(country, "_is_weekend"):
        return bool(country._is_weekend(date))
    return date.weekday() in getattr(country, "weekend", (5, 6))


def _weekends(country: Any, years: range) -> dict[int, set[datetime.date]]:
    """Give the weekend days of each year that a country covers without a warning.

    The warning comes when a year is filled in, so this fills in a copy that has been emptied.
    """
    probe, weekends = copy.deepcopy(country), {}
    probe.years, probe.expand = set(), True
    dict.clear(probe)
    for year in years:
        if getattr(probe, "start_year", 1) <= year <= getattr(probe, "end_year", 9999):
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                probe.get(datetime.date(year, 1, 1))
            if all(issubclass(each.category, DeprecationWarning) for each in caught):
                weekends[year] = {date for date in _dates_of(year) if _is_weekend(probe, date)}
    return weekends


def _works(country: Any, date: datetime.date, is_weekend: bool) -> bool:
    if hasattr(country, "is_working_day") and _is_weekend(country, date) == is_weekend:
        return bool(country.is_working_day(date))
    return date in getattr(country, "weekend_workdays", ()) if is_weekend else date not in country


def _covered(source: Any, years: range, weekends: list[dict[int, set[datetime.date]]]) -> range:
    covered = [year for year in years if all(year in each for each in weekends)]
    covered = [year for year in covered if source.expand or year in source.years]
    if not covered:
        raise ValueError("holidays covers none of the years from first to last")
    span = range(covered[0], covered[-1] + 1)
    if gaps := sorted(set(span) - set(covered)):
        raise ValueError(f"holidays does not cover the year {gaps[0]}, between first and last")
    return span


def days_off(
    source: Any, first: int, last: int, weekend: set[int] | None
) -> tuple[set[int], int, int]:
    """Give the days off from `first` to `last`, and those two as far as the object covers them.

    Days count from 1970. A given `weekend`, where Monday is 0, replaces the object's own.
    """
    ends = (min(max(day, FIRST_DATE), LAST_DATE) + _TO_ORDINAL for day in (first, last))
    first_year, last_year = (datetime.date.fromordinal(each).year for each in ends)
    source, years = copy.deepcopy(source), range(first_year, last_year + 1)
    countries = getattr(source, "holidays", None) or [source]  # A sum has a list of its countries.
    weekends = [_weekends(country, years) for country in countries]
    years, off = _covered(source, years, weekends), set()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        # A year may move a holiday, or a day that is worked, into the year before or after it.
        for year in range(max(years[0] - 1, 1), min(years[-1] + 1, 9999) + 1):
            source.get(datetime.date(year, 1, 1))
    for year in years:
        own = weekends[0][year]
        if weekend is None and any(each[year] != own for each in weekends):
            raise ValueError(
                f"the countries in holidays have different weekends in {year}; give weekend="
            )
        for date in _dates_of(year):
            if weekend is not None:
                is_off = date.weekday() in weekend or date in source
            elif date in own or countries[0] is source:
                is_off = not all(_works(country, date, date in own) for country in countries)
            else:
                is_off = date in source
            if is_off:
                off.add(date.toordinal() - _TO_ORDINAL)
    first = max(first, _dates_of(years[0])[0].toordinal() - _TO_ORDINAL)
    return off, first, min(last, _dates_of(years[-1])[-1].toordinal() - _TO_ORDINAL)
