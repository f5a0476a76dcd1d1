"""Reading dates from text."""

import datetime
import functools
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._columns import Column, column_of
from ._days import ORDINAL, new_day
from ._errors import BadRow, DateError, quote, warn
from ._faults import bad_rows, error_of
from ._jobs import engine_of, run
from ._library import MISSING, Array, iso_text, lib, memory
from ._options import choose
from ._order import Whole, name_of, verdict_of
from ._reading import Reading
from ._settings import DETECT, UNKNOWN, Settings, given_in_1_3
from ._stored import Stored
from ._swapped import sign_of
from ._types import Day, Errors, NameList, Order, System, Values, gives_dates

ERRORS = {"raise": 1, "coerce": 0}
_OFFSETS = [memory.new("int32_t[2]", [0, size]) for size in range(64)]  # of a column of one text
_parse, _NULL = lib.daycalc_array_parse, memory.NULL
_from_ordinal, _LAST_ORDINAL = datetime.date.fromordinal, datetime.date.max.toordinal()
Patterns = str | bytes | Sequence[str] | None


def _warn_of_centuries(reading: Reading, order: int, tally: Array | None) -> None:
    """A wide range does not settle the century of a year of two digits."""
    others = [reading.read(order, tally, years).rows().copy() for years in (-100, 100)]
    days = reading.read(order, tally).rows()
    for other in others:
        if (differs := (days != other) & (days != MISSING) & (other != MISSING)).any():
            row = int(differs.argmax())
            warn(
                f"row {quote(reading.column.label(row))} is read as {iso_text(int(days[row]))}, "
                f"but within= also allows {iso_text(int(other[row]))}; give first_year="
            )
            return


def _finish(reading: Reading, order: int, tally: Array | None, raises: bool, swaps: bool) -> Array:
    """Read a column or a partition. With `swaps`, look whether it is half swapped."""
    reading.read(order, tally)
    if swaps and reading.settings.swapped is None:
        sign_of(reading, is_whole=True).report()
    is_typed = getattr(reading.column.values, "dtype", None) != object
    if reading.settings.patterns and is_typed and not reading.texts and reading.count_read():
        warn(
            "the column holds dates already, so the pattern is not used. If a loader made them "
            "from text, it may have guessed their order; load the column as text"
        )
    if reading.settings.is_wide and reading.texts:
        _warn_of_centuries(reading, order, tally)
    if raises and np.count_nonzero(reading.doubts):
        errors = [error_of(reading)]
        if errors[0]:  # If a variable held the error, a cycle would keep the column alive.
            raise errors.pop()  # type: ignore[misc]
    return reading.rows()


class Reader(Stored):
    """Reads text by a pattern such as "%d/%m/%Y", or without one as people write dates.

    pattern: one pattern, or a list. A row must then be read by one of them, and is bad if two read
        it as different days.
    order: "dmy", "mdy" or "ymd". "detect" finds the one order of each column, and raises DateError
        if the rows do not show it. None reads each row by itself, if it has only one meaning.
    first_year: the first of the hundred years in which a year of two digits lies. Without it, they
        are taken from `within`. Without both, such a year is bad, unless a pattern reads it: "%y"
        is then 1969 to 2068.
    within: the first and the last date that a row may have.
    missing: one value or several that stand for no date. A date matches however it is spelled. A
        cell of spaces is always missing.
    month_names, weekday_names: 12 and 7 names, or pairs of a full and a short name, from January
        and from Monday.
    partial: lets a pattern such as "%Y-%m" read a period as its first day.
    excel: 1900 or 1904. A number of five digits, or its text, is then a spreadsheet's serial.
    swapped: whether a spreadsheet has exchanged the day and the month of the cells that it turned
        into dates. With None, a column that looks so raises DateError.

    >>> reader = Reader(within=(date(2000, 1, 1), date(2026, 12, 31)), missing="n/a")
    >>> reader.read(["31/12/99", "25/12/26", "01/02/24", "n/a"], errors="coerce")
    [None, datetime.date(2026, 12, 25), datetime.date(2024, 2, 1), None]
    """

    def __init__(
        self,
        pattern: Patterns = None,
        *,
        order: Order | None = "detect",
        first_year: int | None = None,
        within: Sequence[Day] | None = None,
        missing: object = None,
        month_names: NameList | None = None,
        weekday_names: NameList | None = None,
        partial: bool = False,
        excel: System | None = None,
        swapped: bool | None = None,
    ) -> None:
        self._settings = Settings(
            pattern=pattern,
            order=order,
            first_year=first_year,
            within=within,
            missing=missing,
            month_names=month_names,
            weekday_names=weekday_names,
            partial=partial,
            excel=excel,
            swapped=swapped,
        )
        self._given = self._settings.given

    @functools.cached_property
    def _settings(self) -> Settings:
        """A stored reader is checked when it is used, so that a pickle that holds one opens."""
        return Settings(**self._given)

    def _build(self, **given: Any) -> None:
        self._given = given

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "version" in state:
            super().__setstate__(state)
        else:
            self._given = given_in_1_3(state["_order"], state["_settings"])

    @gives_dates.method_of_one
    def read(self, values: Values, errors: Errors = "raise") -> Any:
        """Give the dates. A bad row raises DateError, or with errors="coerce" becomes missing.

        >>> Reader("%Y-Q%q", partial=True).read("2024-Q3")
        datetime.date(2024, 7, 1)
        """
        raises, settings = bool(choose("errors", errors, ERRORS)), self._settings
        if type(values) is str and (date := self._read_one(values)):
            return date
        if engine_of(type(values)) != "Dask":
            return run(functools.partial(self._read_whole, raises), "Date", True, values=values)
        is_lazy, tally = settings.order != DETECT or bool(settings.patterns), None
        if not is_lazy:
            whole = Whole(settings, values)
            tally = whole.tally()
            whole.report_swapped(whole.order_of(tally) or UNKNOWN)

        def job(_: Column, part: Column) -> Array:
            return _finish(Reading(settings, part), settings.order, tally, raises, is_lazy)

        return run(job, "Date", values=values)

    def _read_one(self, text: str) -> datetime.date | None:
        """Give the library a column of one text. If it gives no date, the usual way says why."""
        settings, data = self._settings, text.encode("utf-8", "surrogatepass")
        if not settings.is_plain or (size := len(data)) >= len(_OFFSETS):
            return None
        day = new_day()  # The epoch makes this the date's ordinal.
        status = _parse(settings.handles[0], data, size, _OFFSETS[size], 1, ORDINAL, day, _NULL)
        return _from_ordinal(day[0]) if not status and 0 < day[0] <= _LAST_ORDINAL else None

    def _read_whole(self, raises: bool, _: Column, column: Column) -> Array:
        settings, tally = self._settings, None
        whole = Whole(settings, column)
        assert whole.reading
        # Dates that are known need no order, unless none of them is allowed.
        if settings.is_tallied and (whole.reading.texts or whole.reading.doubts.any()):
            tally = whole.tally()
            if settings.order == DETECT:
                whole.order_of(tally)
        return _finish(whole.reading, settings.order, tally, raises, True)

    def _whole(self, values: object) -> Whole:
        engine = engine_of(type(values))
        if engine == "Polars":
            raise TypeError("values must be a column, since an expression has no rows yet")
        return Whole(self._settings, values if engine else column_of("values", values))

    def bad_rows(self, values: Values) -> list[BadRow]:
        """List the rows that read() refuses.

        >>> Reader().bad_rows(["30/04/2024", "31/04/2024"])
        [BadRow(position=1, label=1, text='31/04/2024', why='character 1: April has 30 days')]
        """
        whole, order, tally = self._whole(values), self._settings.order, None
        if self._settings.is_tallied and (whole.reading or order == DETECT):
            tally = whole.tally()
        if order == DETECT and tally is not None:
            if not verdict_of(tally)[0] or whole.count_dates():
                whole.order_of(tally)

        def listed(reading: Reading) -> tuple[list[BadRow], int]:
            return [row for row, _ in bad_rows(reading.read(order, tally))], len(reading.column)

        start, found = 0, []
        for rows, length in whole.ask(listed):
            found += [row._replace(position=start + row.position) for row in rows]
            start += length
        return found

    def find_order(self, values: Values) -> Order:
        """Give the order that the rows show, whatever the reader's own order is.

        If every order reads the rows alike, as with YYYY-MM-DD, this gives "dmy".

        >>> Reader().find_order(["01/02/2024", "01/31/2024"])
        'mdy'
        """
        if self._settings.patterns:
            raise ValueError("a pattern has its own order; use a Reader without one")
        whole = self._whole(values)
        if (order := whole.order_of(whole.tally())) is None:
            raise DateError("every row is missing, so there is no order", lib.DAYCALC_E_AMBIGUOUS)
        return name_of(order)


_SETTINGS = (
    "order first_year within missing month_names weekday_names partial excel swapped".split()
)


def _new_reader(pattern: Patterns, *settings: Any) -> Reader:
    return Reader(pattern, **dict(zip(_SETTINGS, settings)))


# The library limits the size of a pattern, so these take under 1 MiB in all.
_kept_reader = functools.lru_cache(maxsize=32, typed=True)(_new_reader)


@gives_dates.of_one
def read(
    values: Values,
    pattern: Patterns = None,
    *,
    errors: Errors = "raise",
    order: Order | None = "detect",
    first_year: int | None = None,
    within: Sequence[Day] | None = None,
    missing: object = None,
    month_names: NameList | None = None,
    weekday_names: NameList | None = None,
    partial: bool = False,
    excel: System | None = None,
    swapped: bool | None = None,
) -> Any:
    """Read dates from text. The settings are those of Reader.

    >>> read(["05/03/2024", "31/12/2024", " "])
    [datetime.date(2024, 3, 5), datetime.date(2024, 12, 31), None]
    """
    is_small = within is missing is month_names is weekday_names is None
    make: Any
    make = _kept_reader if is_small and (pattern is None or type(pattern) is str) else _new_reader
    reader: Reader = make(
        pattern,
        order,
        first_year,
        within,
        missing,
        month_names,
        weekday_names,
        partial,
        excel,
        swapped,
    )
    if type(values) is str and errors == "raise" and (date := reader._read_one(values)):
        return date
    return reader.read(values, errors)
