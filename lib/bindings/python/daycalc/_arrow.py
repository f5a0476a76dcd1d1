"""Taking the chunks of a column from any library that has Arrow's C data interface."""

import bisect
import ctypes
import itertools
import struct
from typing import Any

import numpy as np

from ._chunks import ARRAY, NUMBERS, SCHEMA, STREAM, Chunk, format_of, malformed
from ._distinct import distinct
from ._library import Array, CData, ma, memory

_get_pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)


class ArrowValues:
    """Chunks of one type, which is given in Arrow's own notation: "u" is text."""

    def __init__(self, form: str, chunks: list[Chunk]) -> None:
        self.format, self.chunks = form, chunks
        self.starts = [0, *itertools.accumulate(map(len, chunks))]

    def __len__(self) -> int:
        return self.starts[-1]

    def text(self, at: int) -> bytes:
        number = bisect.bisect_right(self.starts, at) - 1
        return self.chunks[number].text(at - self.starts[number])


def _open(capsule: object, name: bytes, c_type: CData) -> CData:
    return memory.cast(c_type, _get_pointer(capsule, name))


def _release(structure: CData) -> None:
    if structure.release:
        structure.release(structure)


def _pull(stream: CData, function: CData, c_type: CData) -> CData:
    """Give what a stream hands over. It is released when the last reference to it goes."""
    out = memory.new(c_type)
    if code := function(stream, out):
        why = stream.get_last_error(stream)
        raise OSError(code, memory.string(why).decode() if why else "an Arrow stream failed")
    return memory.gc(out, _release) if out.release else None


def _export(source: Any, c_type: CData) -> CData:
    out = memory.gc(memory.new(c_type), _release)
    source._export_to_c(int(memory.cast("uintptr_t", out)))
    return out


def _import(source: Any) -> tuple[CData, list[CData], object]:
    """Give the schema, the arrays and their owner. A capsule releases what it holds by itself."""
    if hasattr(source, "__arrow_c_stream__"):
        capsule = source.__arrow_c_stream__()
        stream = _open(capsule, b"arrow_array_stream", STREAM)
        schema, arrays = _pull(stream, stream.get_schema, SCHEMA), []
        while array := _pull(stream, stream.get_next, ARRAY):
            arrays.append(array)
        return schema, arrays, capsule
    if hasattr(source, "__arrow_c_array__"):
        capsules = source.__arrow_c_array__()
        schema = _open(capsules[0], b"arrow_schema", SCHEMA)
        return schema, [_open(capsules[1], b"arrow_array", ARRAY)], capsules
    # pyarrow 15 and older lack one or both of those methods.
    arrays = [_export(chunk, ARRAY) for chunk in getattr(source, "chunks", [source])]
    return _export(source.type, SCHEMA), arrays, None


def _only_field(table: CData) -> CData:
    """Give the one column of a batch of rows, as a query gives them."""
    field = memory.new(ARRAY, table.children[0][0])
    field.offset, field.length, field.null_count = field.offset + table.offset, table.length, -1
    return field


def _is_extension(schema: CData) -> bool:
    """The numbers of an extension type stand for something else, such as the periods of pandas."""

    def number_at(place: CData) -> int:
        return int(struct.unpack("=i", memory.unpack(place, 4))[0])

    key = schema.metadata + 4
    for _ in range(number_at(schema.metadata) if schema.metadata else 0):
        if memory.unpack(key + 4, number_at(key)) == b"ARROW:extension:name":
            return True
        value = key + 4 + number_at(key)
        key = value + 4 + number_at(value)
    return False


def _identity(indexes: Chunk) -> tuple[object, ...]:
    """Slices of one column have the same dictionary, at the same place."""
    entries = indexes.array.dictionary
    if not entries:
        raise malformed()
    return entries.offset, entries.length, *(entries.buffers[n] for n in range(entries.n_buffers))


def _used_entries(chunks: list[Chunk]) -> tuple[list[Chunk], Array]:
    """Give the entries of the dictionaries that some row uses, and the code of each row."""
    entries, codes, nulls, count = [], [], [], 0
    for _, group in itertools.groupby(chunks, _identity):
        slices = list(group)
        first = slices[0]
        indexes = np.concatenate([each.fixed(NUMBERS[each.format]) for each in slices])
        nulls.append(np.concatenate([each.nulls() for each in slices]))
        used, local = distinct(indexes.astype(np.int64), nulls[-1])
        if len(used) and not 0 <= used[0] <= used[-1] < first.array.dictionary.length:
            raise malformed()
        entries.append(Chunk(first.schema.dictionary, first.array.dictionary, first.owner, used))
        codes.append(local + np.uint32(count))
        count += len(used)
    return entries, np.where(np.concatenate(nulls), np.uint32(count), np.concatenate(codes))


def take_arrow(source: object) -> tuple[ArrowValues | Array, Array | None]:
    """Give the values, and for a dictionary the codes. Numbers become a masked NumPy array."""
    schema, arrays, capsules = _import(source)
    owner, form, codes = (capsules, schema, arrays), format_of(schema), None
    if form == "+s" and schema.n_children == 1:
        if not any(Chunk(schema, array, owner).nulls().any() for array in arrays):
            schema, arrays = schema.children[0], [_only_field(array) for array in arrays]
            form = format_of(schema)
    chunks = [Chunk(schema, array, owner) for array in arrays if array.length]
    if schema.dictionary:
        schema, form = schema.dictionary, format_of(schema.dictionary)
        chunks, codes = _used_entries(chunks) if chunks else ([], None)
    if form == "n":
        return np.full(sum(map(len, chunks)), np.nan), codes
    if form in NUMBERS or form.startswith("d:"):
        if schema.dictionary or _is_extension(schema):
            return ArrowValues("dictionary" if schema.dictionary else "extension", chunks), codes
        numbers = [chunk.numbers() for chunk in chunks] or [np.empty(0, NUMBERS.get(form, "i8"))]
        return numbers[0] if len(numbers) == 1 else ma.concatenate(numbers), codes
    return ArrowValues(form, chunks), codes
