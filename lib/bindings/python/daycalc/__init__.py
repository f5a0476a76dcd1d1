"""Read, write and calculate columns of dates with libdaycalc.

What goes in comes out: one value, a list, a NumPy array, a pandas Series, a pyarrow array, a Polars
Series or a Dask Series. Missing values stay missing, and a bad one raises DateError.

>>> dates = read(["31/01/2024", "NA", "5 Mar 2024"], missing="NA")
>>> write(add_months(dates, 1))
['2024-02-29', None, '2024-04-05']

`lib` has every function and constant of the C library, and `ffi` is its cffi.FFI.
"""

from ._dates import (
    add_months,
    end_of,
    from_day_number,
    from_excel,
    months_between,
    start_of,
    to_day_number,
    write,
    year_fraction,
    years_between,
)
from ._errors import BadRow, DateError
from ._library import ffi, lib
from ._reader import Reader, read
from ._workdays import Workdays

__all__ = [
    "BadRow",
    "DateError",
    "Reader",
    "Workdays",
    "add_months",
    "end_of",
    "ffi",
    "from_day_number",
    "from_excel",
    "lib",
    "months_between",
    "read",
    "start_of",
    "to_day_number",
    "write",
    "year_fraction",
    "years_between",
]
