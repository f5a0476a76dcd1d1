"""What a type checker knows: the options, and that the kind of column that goes in comes out.

The decorators here change nothing when the program runs. A column of another library is known by
its methods, so that none of those libraries needs to be installed.
"""

# The overloads overlap, since a column of one kind may have the methods of another. The first wins.
# mypy: disable-error-code="misc"

import datetime
import decimal
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Concatenate, Generic, Literal, ParamSpec, Protocol, TypeVar, cast, overload

import numpy as np

from ._library import Array

Errors = Literal["raise", "coerce"]
Order = Literal["detect", "dmy", "mdy", "ymd"]
System = Literal[1900, 1904]
MonthEnd = Literal["clamp", "keep", "carry", "reject"]
Unit = Literal["week", "month", "quarter", "year"]
Field = Literal["year", "quarter", "month", "day", "day_of_year", "weekday", "iso_year", "iso_week"]
Roll = Literal[
    "none", "following", "preceding", "modified_following", "modified_preceding", "reject"
]
Include = Literal["start", "end", "both", "neither"]
Join = Literal["both", "either"]
Stub = Literal["none", "short_first", "long_first", "short_last", "long_last"]
Tick = Literal["D", "s", "ms", "us", "ns"]
# fmt: off
Epoch = Literal[
    "unix", "jdn", "mjd", "rata_die", "postgresql", "sas", "stata", "cobol", "dotnet", "matlab",
    "ole",
]
Calendar = Literal[
    "gregorian", "julian", "hebrew", "islamic_civil", "islamic_tbla", "islamic_umalqura", "persian",
    "coptic", "ethiopic", "indian", "chinese", "dangi",
]
Basis = Literal[
    "act/360", "act/365 fixed", "act/act isda", "30/360 bond", "30/360 us", "30e/360",
    "30e/360 isda", "30e/360 isda final", "nl/365", "30/360 psa",
    "act_360", "act_365_fixed", "act_act_isda", "30_360_bond", "30_360_us", "30e_360",
    "30e_360_isda", "30e_360_isda_final", "nl_365", "30_360_psa", "yearfrac_0", "yearfrac_1",
]
# fmt: on
NameList = Iterable[str | Sequence[str]]
Day = datetime.date | np.datetime64 | str
One = Day | bytes | int | float | decimal.Decimal | np.generic


class _HasIsna(Protocol):
    """A column of pandas or of Dask."""

    def isna(self) -> Any: ...


class _HasIsNull(Protocol):
    """A column of pyarrow or of Polars, or an expression."""

    def is_null(self) -> Any: ...


class _HasArrowArray(Protocol):
    def __arrow_c_array__(self) -> Any: ...


class _HasArrowStream(Protocol):
    def __arrow_c_stream__(self) -> Any: ...


Listed = list[Any] | tuple[Any, ...] | range
Arrayed = Array | _HasArrowArray | _HasArrowStream
Values = One | None | Listed | Arrayed | _HasIsna | _HasIsNull
Same = TypeVar("Same", bound=_HasIsna | _HasIsNull)
T = TypeVar("T")
P = ParamSpec("P")  # the arguments after the first
Lists = list[T | None]
_ListsOfIntegers = tuple[list[int | None], ...]
_IntegersOrNone = tuple[int | None, ...]


# fmt: off
class OfOne(Protocol[P, T]):
    """A function of one column, which gives T for each row."""

    @overload
    def __call__(self, a: Same, /, *args: P.args, **kwargs: P.kwargs) -> Same: ...
    @overload
    def __call__(self, a: Arrayed, /, *args: P.args, **kwargs: P.kwargs) -> Array: ...
    @overload
    def __call__(self, a: Listed, /, *args: P.args, **kwargs: P.kwargs) -> Lists[T]: ...
    @overload
    def __call__(self, a: One, /, *args: P.args, **kwargs: P.kwargs) -> T: ...
    @overload
    def __call__(self, a: One | None, /, *args: P.args, **kwargs: P.kwargs) -> T | None: ...
    @overload
    def __call__(self, **by_name: object) -> Any: ...


class OfTwo(Protocol[P, T]):
    """A function whose second argument may be a column too, given by its place or by its name."""

    @overload
    def __call__(self, a: Same, /, *args: P.args, **kwargs: P.kwargs) -> Same: ...
    @overload
    def __call__(self, a: Values, b: Same, /, *args: object, **kwargs: object) -> Same: ...
    @overload
    def __call__(self, a: Arrayed, /, *args: P.args, **kwargs: P.kwargs) -> Array: ...
    @overload
    def __call__(self, a: Values, b: Arrayed, /, *args: object, **kwargs: object) -> Array: ...
    @overload
    def __call__(self, a: Listed, /, *args: P.args, **kwargs: P.kwargs) -> Lists[T]: ...
    @overload
    def __call__(self, a: Values, b: Listed, /, *args: object, **kwargs: object) -> Lists[T]: ...
    @overload
    def __call__(self, a: One, /, **b: Listed | Arrayed | _HasIsna | _HasIsNull) -> Any: ...
    @overload
    def __call__(self, a: One, /, *args: P.args, **kwargs: P.kwargs) -> T: ...
    @overload
    def __call__(self, a: One | None, /, *args: P.args, **kwargs: P.kwargs) -> T | None: ...
    @overload
    def __call__(self, **by_name: object) -> Any: ...


class Several(Protocol[P]):
    """A function of one column, which gives several columns of integers."""

    @overload
    def __call__(self, a: Same, /, *args: P.args, **kwargs: P.kwargs) -> tuple[Same, ...]: ...
    @overload
    def __call__(self, a: Arrayed, /, *args: P.args, **kwargs: P.kwargs) -> tuple[Array, ...]: ...
    @overload
    def __call__(self, a: Listed, /, *args: P.args, **kwargs: P.kwargs) -> _ListsOfIntegers: ...
    @overload
    def __call__(self, a: One, /, *args: P.args, **kwargs: P.kwargs) -> tuple[int, ...]: ...
    @overload
    def __call__(self, a: One | None, /, *args: P.args, **kwargs: P.kwargs) -> _IntegersOrNone: ...
    @overload
    def __call__(self, **by_name: object) -> Any: ...
# fmt: on


class Gives(Generic[T]):
    """Decorators that say what a function or a method gives for each row."""

    def of_one(self, function: Callable[Concatenate[Any, P], Any]) -> "OfOne[P, T]":
        return cast("OfOne[P, T]", function)

    def of_two(self, function: Callable[Concatenate[Any, P], Any]) -> "OfTwo[P, T]":
        return cast("OfTwo[P, T]", function)

    def method_of_one(self, method: Callable[Concatenate[Any, Any, P], Any]) -> "OfOne[P, T]":
        return cast("OfOne[P, T]", method)

    def method_of_two(self, method: Callable[Concatenate[Any, Any, P], Any]) -> "OfTwo[P, T]":
        return cast("OfTwo[P, T]", method)


def gives_several(function: Callable[Concatenate[Any, P], Any]) -> "Several[P]":
    return cast("Several[P]", function)


gives_dates = Gives[datetime.date]()
gives_dates_or_none = Gives[datetime.date | None]()
gives_integers, gives_floats = Gives[int](), Gives[float]()
gives_booleans, gives_texts = Gives[bool](), Gives[str]()
