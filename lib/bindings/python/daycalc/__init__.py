"""Read, write and calculate columns of dates with libdaycalc.

What goes in comes out: one value, a list, a NumPy array, a pandas Series, a pyarrow array, a Polars
Series or expression, or a Dask Series. Missing values stay missing, and a bad one raises DateError.

>>> dates = read(["31/01/2024", "NA", "5 Mar 2024"], missing="NA")
>>> write(add_months(dates, 1))
['2024-02-29', None, '2024-04-05']

`lib` has every function and constant of the C library, and `ffi` is its cffi.FFI.
"""

from ._dates import add_months, end_of, months_between, start_of, year_fraction, years_between
from ._epochs import from_day_number, from_epoch, from_excel, to_day_number
from ._errors import BadRow, DateError
from ._fields import field, from_calendar, to_calendar, to_week
from ._library import VERSION, ffi, lib
from ._reader import Reader, read
from ._series import Recurrence, schedule
from ._workdays import Workdays
from ._writing import write

__version__ = VERSION
__all__ = [
    "BadRow",
    "DateError",
    "Reader",
    "Recurrence",
    "Workdays",
    "add_months",
    "end_of",
    "ffi",
    "field",
    "from_calendar",
    "from_day_number",
    "from_epoch",
    "from_excel",
    "lib",
    "months_between",
    "read",
    "schedule",
    "start_of",
    "to_calendar",
    "to_day_number",
    "to_week",
    "write",
    "year_fraction",
    "years_between",
]
