"""Reading dates from text."""

from typing import Any

import numpy as np

from ._errors import BadRow, DateError
from ._jobs import run
from ._library import choose, ffi, lib
from ._settings import Settings, first_year_of, markers_of, names_of, range_of
from ._texts import FIXED, UNKNOWN, Texts, Whole, name_of

DETECT = lib.DAYCALC_ORDER_DETECT
ORDERS: dict[Any, int] = {"detect": DETECT, None: UNKNOWN}
ORDERS.update(FIXED)
ERRORS = {"raise": 1, "coerce": 0}


class Reader:
    """Reads text by a pattern such as "%d/%m/%Y", or without one as people write dates.

    order: "dmy", "mdy" or "ymd". "detect" finds the one order of each column, and raises DateError
        if the rows do not show it. None reads each row by itself, if it has only one meaning.
    first_year: the first of the hundred years in which a year of two digits lies. Without it, they
        end with the last year of `within`. Without both, such a year is bad, unless a pattern reads
        it: "%y" is then 1969 to 2068.
    within: the first and the last date that a row may have.
    missing: one text or several that stand for no date. A cell of spaces is always missing.
    month_names, weekday_names: 12 and 7 names, or pairs of a full and a short name, from January
        and from Monday.
    partial: lets a pattern such as "%Y-%m" read a period as its first day.

    >>> reader = Reader(within=(date(2000, 1, 1), date(2026, 12, 31)), missing="n/a")
    >>> reader.read(["31/12/99", "25/12/26", "01/02/24", "n/a"], errors="coerce")
    [None, datetime.date(2026, 12, 25), datetime.date(2024, 2, 1), None]
    """

    def __init__(
        self,
        pattern: str | None = None,
        *,
        order: str | None = "detect",
        first_year: int | None = None,
        within: tuple[Any, Any] | None = None,
        missing: Any = (),
        month_names: Any = None,
        weekday_names: Any = None,
        partial: bool = False,
    ) -> None:
        self._order = choose("order", order, ORDERS)
        if pattern is not None and self._order in FIXED.values():
            raise ValueError("order cannot be given with a pattern, which has its own")
        if not isinstance(partial, bool | np.bool_):
            raise TypeError(f"partial must be True or False, not {partial!r}")
        days = range_of(within)
        self._settings = Settings(
            pattern,
            first_year_of(first_year, days),
            days,
            markers_of(missing),
            names_of("month_names", month_names, 12),
            names_of("weekday_names", weekday_names, 7),
            bool(partial),
        )
        handle, day = self._settings.handle(UNKNOWN), ffi.new("daycalc_day *")
        if lib.daycalc_pattern_parse(handle, b"x", 1, day, ffi.NULL) == lib.DAYCALC_E_ARGUMENT:
            raise ValueError("pattern must give a whole date, or with partial=True a period")

    def read(self, values: Any, errors: str = "raise") -> Any:
        """Give the dates. A bad row raises DateError, or with errors="coerce" becomes missing.

        >>> Reader("%Y-Q%q", partial=True).read("2024-Q3")
        datetime.date(2024, 7, 1)
        """
        raises = bool(choose("errors", errors, ERRORS))
        whole, settings = Whole(self._settings, values), self._settings
        order = self._order_for(whole)
        if whole.texts is not None:
            return whole.texts.give(order, raises)
        return run(lambda _, column: Texts(settings, column).give(order, raises), values=values)

    def bad_rows(self, values: Any) -> list[BadRow]:
        """List the rows that read() refuses.

        >>> Reader().bad_rows(["30/04/2024", "31/04/2024"])
        [BadRow(position=1, label=1, text='31/04/2024', why='column 1: April has 30 days')]
        """
        whole = Whole(self._settings, values)
        try:
            order = self._order_for(whole)
        except DateError:
            if whole.has_dates():
                raise
            order = UNKNOWN
        start, found = 0, []
        for rows, length in whole.ask(lambda texts: texts.bad_rows(order)):
            found += [row._replace(position=start + row.position) for row in rows]
            start += length
        return found

    def find_order(self, values: Any) -> str:
        """Give the order that the rows show, whatever the reader's own order is.

        If every order reads the rows alike, as with YYYY-MM-DD, this gives "dmy".

        >>> Reader().find_order(["01/02/2024", "01/31/2024"])
        'mdy'
        """
        if self._settings.pattern is not None:
            raise ValueError("a pattern has its own order; use a Reader without one")
        order = Whole(self._settings, values).find_order()
        if order is None:
            raise DateError("every row is missing, so there is no order", lib.DAYCALC_E_AMBIGUOUS)
        return name_of(order)

    def _order_for(self, whole: Whole) -> int:
        if self._order != DETECT or self._settings.pattern is not None:
            return self._order
        return whole.find_order() or UNKNOWN


def read(values: Any, pattern: str | None = None, *, errors: str = "raise", **settings: Any) -> Any:
    """Read dates from text. The settings are those of Reader.

    >>> read(["05/03/2024", "31/12/2024", " "])
    [datetime.date(2024, 3, 5), datetime.date(2024, 12, 31), None]
    """
    return Reader(pattern, **settings).read(values, errors)
