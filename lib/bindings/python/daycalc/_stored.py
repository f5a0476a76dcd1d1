"""Objects that are pickled as their public settings, with a version."""

from typing import Any

from ._errors import quote

_VERSION = 1


class Stored:
    """`_given` has the settings, by the names of their arguments, as plain Python values.

    Pickles must open in every later release, so the names of the subclasses and of their modules
    stay as they are.
    """

    _given: dict[str, Any]

    def _build(self, **given: Any) -> None:
        raise NotImplementedError

    def __getstate__(self) -> dict[str, Any]:
        return {"version": _VERSION, **self._given}

    def __setstate__(self, state: dict[str, Any]) -> None:
        given = dict(state)
        if given.pop("version") > _VERSION:
            raise ValueError(f"this {type(self).__name__} was stored by a later release of daycalc")
        self._build(**given)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({arguments_text(self._given)})"


def arguments_text(given: dict[str, Any]) -> str:
    return ", ".join(f"{name}={quote(value)}" for name, value in given.items())
