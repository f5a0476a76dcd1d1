"""Checking the arguments that are options, not columns."""

import operator
from collections.abc import Mapping
from typing import Any, SupportsIndex

import numpy as np

from ._errors import quote
from ._library import lib


def constants(prefix: str) -> dict[str, int]:
    """Give the constants of one kind by their names in Python: DAYCALC_ROLL_NONE is "none"."""
    start = f"DAYCALC_{prefix}_"
    names = (name for name in dir(lib) if name.startswith(start))
    return {name.removeprefix(start).lower(): getattr(lib, name) for name in names}


def choose(name: str, value: object, choices: Mapping[Any, int]) -> int:
    """Give an option's constant. "ACT/360" is the same option as "act_360"."""
    if type(value) is str and value in choices:
        return choices[value]
    key = value.lower().replace("/", "_").replace(" ", "_") if isinstance(value, str) else value
    if (key is None or isinstance(key, str | int | np.integer)) and key in choices:
        return choices[key]
    raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {quote(value)}")


def whole_number(name: str, value: object, low: int, high: int) -> int:
    if isinstance(value, bool) or not isinstance(value, SupportsIndex):
        raise TypeError(f"{name} must be a whole number, not {type(value).__name__}")
    if not low <= operator.index(value) <= high:
        raise ValueError(f"{name} must be from {low} to {high}, not {quote(value)}")
    return operator.index(value)


def flag(name: str, value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False, not {quote(value)}")
    return bool(value)
