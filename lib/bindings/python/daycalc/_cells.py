"""Sorting a column's values by what they are: text, a date, a number, or something else.

This is the one place that knows the types. A missing value may be in no part at all.
"""

import datetime
import decimal
import numbers
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

import numpy as np

from ._arrow import ArrowValues
from ._chunks import chunk_of_bytes, chunk_of_strings
from ._columns import Column
from ._errors import quote
from ._library import BLOCK, Array, ma
from ._zones import Zoned

Kind = Literal["text", "date", "number", "other", "missing"]
Places = slice | Array


class Part(NamedTuple):
    """Some values of one kind, and their places among the values of the column.

    Text is a Chunk. Dates are an array of datetime64 or of objects, ArrowValues, or Zoned. Numbers
    and other values are an array.
    """

    kind: Kind
    places: Places
    cells: Any


def among(places: Places, chosen: Array) -> Array:
    """Give the places of some of a part's cells, which are chosen by their numbers in the part."""
    found: Array = chosen + places.start if isinstance(places, slice) else places[chosen]
    return found


def where(part: Part, mask: Array) -> Part:
    """Give the cells of a part that a mask marks."""
    if mask.all():
        return part
    chosen = np.flatnonzero(mask)
    return Part(part.kind, among(part.places, chosen), part.cells.take(chosen))


def merge(column: Column, results: list[tuple[Places, Array]], missing: Any, dtype: Any) -> Array:
    """Put the results of some parts in their places."""
    if len(results) == 1 and len(results[0][1]) == len(column.values):
        return results[0][1]
    merged = np.full(len(column.values), missing, dtype)
    for places, result in results:
        merged[places] = result
    return merged


def kind_of(kind: type) -> Kind:
    if issubclass(kind, str | bytes):
        return "text"
    if kind.__name__ in ("NoneType", "NAType", "NaTType", "MaskedConstant"):
        return "missing"
    if issubclass(kind, datetime.date | np.datetime64):
        return "date"
    is_number = issubclass(kind, numbers.Real | decimal.Decimal)
    return "number" if is_number and not issubclass(kind, bool | np.timedelta64) else "other"


def _parts_of_one_type(kind: type, part: Part) -> Iterator[Part]:
    """Give objects the form that a column of their type has."""
    places, cells = part.places, part.cells
    if part.kind == "text":
        texts = cells.tolist()
        texts = texts if issubclass(kind, str) else [t.decode(errors="replace") for t in texts]
        yield Part("text", places, chunk_of_strings(texts))
    elif kind is np.datetime64:  # One array of several units could overflow.
        units = np.array([cell.dtype.str for cell in cells])
        for unit in np.unique(units):
            some = where(part, units == unit)
            yield Part("date", some.places, np.array(some.cells.tolist(), unit))
    elif part.kind == "number" and issubclass(kind, float | np.number):
        yield from _parts_of_array(places, cells.astype(float if issubclass(kind, float) else kind))
    elif issubclass(kind, decimal.Decimal):
        present = where(part, ~np.array([cell.is_qnan() for cell in cells]))
        yield from [present] if len(present.cells) else []
    elif part.kind != "missing":
        yield part


def _parts_of_objects(places: Places, cells: Array) -> Iterator[Part]:
    objects = cells.tolist()
    try:
        yield Part("text", places, chunk_of_strings(objects))
        return
    except TypeError:
        cells = np.fromiter(objects, object, len(objects)) if cells.dtype != object else cells
    types = list(map(type, objects))
    different = dict.fromkeys(types)
    ids = np.fromiter(map(id, types), np.uintp, len(types)) if len(different) > 1 else None
    for kind in different:
        part = Part(kind_of(kind), places, cells)
        yield from _parts_of_one_type(kind, part if ids is None else where(part, ids == id(kind)))


def _ascii(texts: Array) -> Array | None:
    """Give an array of the kind S or U as one of the kind S, if every text is ASCII."""
    unit = np.uint8 if texts.dtype.kind == "S" else np.uint32
    letters = np.ascontiguousarray(texts, texts.dtype.newbyteorder("=")).view(unit)
    if not len(letters) or letters.max() > 127:
        return None
    return letters.astype(np.uint8, copy=False).view(f"S{len(letters) // len(texts)}")


def _parts_of_array(places: Places, cells: Array) -> Iterator[Part]:
    kind = cells.dtype.kind
    if kind == "f":  # A column with no value at all is often of floats, whatever it is meant for.
        present = where(Part("number", places, cells), ~np.isnan(cells))
        yield from [present] if len(present.cells) else []
    elif kind not in "OUST":
        yield Part("date" if kind == "M" else "number" if kind in "iu" else "other", places, cells)
    elif kind in "US" and (plain := _ascii(cells)) is not None:
        yield Part("text", places, chunk_of_bytes(plain))
    else:
        for start in range(0, len(cells), BLOCK):
            some = cells[start : start + BLOCK]
            if isinstance(places, slice):
                at: Places = slice(places.start + start, places.start + start + len(some))
            else:
                at = places[start : start + BLOCK]
            yield from _parts_of_objects(at, some)


def parts_of(column: Column) -> list[Part]:
    values, everywhere = column.values, slice(0, len(column.values))
    if isinstance(values, Zoned):
        return [Part("date", everywhere, values)]
    if isinstance(values, np.ndarray):
        if not isinstance(values, ma.MaskedArray):
            return list(_parts_of_array(everywhere, np.asarray(values)))
        part = where(Part("other", everywhere, ma.getdata(values)), ~ma.getmaskarray(values))
        return list(_parts_of_array(part.places, part.cells))
    if values.format.startswith(("td", "ts")):
        return [Part("date", everywhere, values)]
    if values.format not in ("u", "U", "vu") and not values.format.startswith("w:"):
        raise TypeError(f"{column.name} has the Arrow type {values.format!r}, which is not taken")
    spans = zip(values.starts, values.starts[1:], values.chunks)
    parts = [Part("text", slice(start, end), chunk) for start, end, chunk in spans]
    return parts or [Part("text", everywhere, chunk_of_bytes(np.empty(0, "S1")))]


def wrong_type(column: Column, wanted: str, part: Part) -> TypeError:
    found: str = "text" if part.kind == "text" else "dates"
    if isinstance(part.cells, np.ndarray):
        found = (
            type(part.cells[0]).__name__ if part.cells.dtype == object else part.cells.dtype.name
        )
    advice = "; daycalc.read() reads text" if found == "text" and wanted == "dates" else ""
    return TypeError(f"{column.name} must hold {wanted}, not {found}{advice}")


def show(cell: Any) -> str:
    """Give a cell that is no date as text. A whole number is its digits, so 5.0 is "5"."""
    kind = kind_of(type(cell))
    if kind == "text":
        return cell.decode(errors="replace") if isinstance(cell, bytes) else "".join([cell])
    if kind != "number":
        return "" if kind == "missing" else f"the {type(cell).__name__} object {quote(cell)}"
    if isinstance(cell, decimal.Decimal) and not cell.is_finite():
        return str(cell)
    if -(2**63) < float(cell) < 2**63 if isinstance(cell, np.floating) else -(2**63) < cell < 2**63:
        if cell == int(cell) and not (isinstance(cell, np.floating) and np.spacing(abs(cell)) > 1):
            return str(int(cell))
    return quote(cell) if isinstance(cell, numbers.Rational) else str(cell)


def text_at(column: Column, place: int) -> str:
    """Give a value that is no date as text."""
    values: Any = column.values
    if isinstance(values, ArrowValues):
        return values.text(place).decode(errors="replace")
    return show(values[place])
