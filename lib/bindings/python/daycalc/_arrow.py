"""Columns from Arrow's C data interface, read in place and without any Arrow library."""

import ctypes
import struct
from typing import Any

import cffi
import numpy as np

from ._library import Array, ffi, lib, ma

# These layouts are fixed by Arrow's specification.
_abi = cffi.FFI()
_abi.cdef("""
    struct Schema {
        const char *format, *name, *metadata;
        int64_t flags, n_children;
        struct Schema **children, *dictionary;
        void (*release)(struct Schema *);
        void *private_data;
    };
    struct Array {
        int64_t length, null_count, offset, n_buffers, n_children;
        const char **buffers;
        struct Array **children, *dictionary;
        void (*release)(struct Array *);
        void *private_data;
    };
    struct Stream {
        int (*get_schema)(struct Stream *, struct Schema *);
        int (*get_next)(struct Stream *, struct Array *);
        const char *(*get_last_error)(struct Stream *);
        void (*release)(struct Stream *);
        void *private_data;
    };
    """)
_get_pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)
_NUMBERS = dict(zip("cCsSiIlLefg", "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8".split()))


def _open(capsule: Any, name: bytes, c_type: str) -> Any:
    return _abi.cast(f"struct {c_type} *", _get_pointer(capsule, name))


def _release(structure: Any) -> None:
    if structure.release:
        structure.release(structure)


def _pull(stream: Any, function: Any, c_type: str) -> Any:
    """Give what a stream hands over. It is released when the last reference to it goes."""
    out = _abi.new(f"struct {c_type} *")
    if code := function(stream, out):
        message = stream.get_last_error(stream)
        raise OSError(code, _abi.string(message).decode() if message else "an Arrow stream failed")
    return _abi.gc(out, _release)


def _format(schema: Any) -> str:
    return str(_abi.string(schema.format).decode())


def _values(schema: Any, array: Any) -> Any:
    """Give the numbers of an array, its ticks or its dictionary's indexes, with nulls masked."""
    start, end = array.offset, array.offset + array.length
    dtype = np.dtype(_NUMBERS.get(_format(schema), "i8"))
    if start == end:
        return ma.masked_array(np.empty(0, dtype))
    values = np.frombuffer(_abi.buffer(array.buffers[1], end * dtype.itemsize), dtype)[start:]
    if not array.buffers[0]:
        return ma.masked_array(values)
    bitmap = np.frombuffer(_abi.buffer(array.buffers[0], (end + 7) // 8), np.uint8)
    return ma.masked_array(values, np.unpackbits(bitmap, bitorder="little")[start:end] == 0)


def _numbers(schema: Any, array: Any) -> Any:
    values = _values(schema, array)
    if not schema.dictionary:
        return values
    entries = _numbers(schema.dictionary, array.dictionary)
    with_null = ma.concatenate([entries, ma.masked_all(1, entries.dtype)])
    return with_null[values.astype(np.int64).filled(-1)]


def _text(schema: Any, array: Any, row: int) -> bytes:
    at, buffers, form = array.offset + row, array.buffers, _format(schema)
    if form == "n" or (buffers[0] and not ord(buffers[0][at // 8]) >> at % 8 & 1):
        return b""
    if schema.dictionary:
        size = np.dtype(_NUMBERS[form]).itemsize
        index = np.frombuffer(_abi.buffer(buffers[1] + at * size, size), _NUMBERS[form])[0]
        return _text(schema.dictionary, array.dictionary, int(index))
    if form == "vu":  # a view holds a short text itself
        view = _abi.buffer(buffers[1] + 16 * at, 16)[:]
        length, _, buffer, offset = struct.unpack("=4i", view)
        start = buffers[1] + 16 * at + 4 if length <= 12 else buffers[2 + buffer] + offset
    elif form.startswith("w:"):
        length = int(form[2:])
        start = buffers[1] + at * length
    else:
        offsets = _abi.cast("int32_t *" if form == "u" else "int64_t *", buffers[1])
        length, start = offsets[at + 1] - offsets[at], buffers[2] + offsets[at]
    return bytes(_abi.buffer(start, length)) if length else b""


class Chunk:
    """One array of a column. It keeps alive whatever owns its memory."""

    def __init__(self, schema: Any, array: Any, owner: Any) -> None:
        self.schema, self.array, self.owner = schema, array, owner
        self.pointers = ffi.cast("struct ArrowSchema *", schema), ffi.cast("void *", array)

    def __len__(self) -> int:
        return int(self.array.length)

    def read(self, pattern: Any, epoch: int, days: Array, failed: Any) -> int:
        out = ffi.from_buffer("int32_t[]", days)
        return int(lib.daycalc_arrow_read(*self.pointers, pattern, epoch, out, failed))

    def tally(self, pattern: Any, tally: Any) -> int:
        return int(lib.daycalc_arrow_tally_order(*self.pointers, pattern, tally))

    def text(self, row: int) -> bytes:
        return _text(self.schema, self.array, row)


def _only_field(table: Any) -> Any:
    """Give the one column of a batch of rows, as a query gives them."""
    field = _abi.new("struct Array *", table.children[0][0])
    field.offset, field.length, field.null_count = field.offset + table.offset, table.length, -1
    return field


class ArrowColumn:
    """The chunks of any object that has __arrow_c_array__ or __arrow_c_stream__."""

    def __init__(self, source: Any) -> None:
        # A capsule releases what it holds when it goes, so nothing is moved out of one.
        if hasattr(source, "__arrow_c_array__"):
            capsules = source.__arrow_c_array__()
            schema = _open(capsules[0], b"arrow_schema", "Schema")
            arrays = [_open(capsules[1], b"arrow_array", "Array")]
        else:
            capsules = source.__arrow_c_stream__()
            stream = _open(capsules, b"arrow_array_stream", "Stream")
            schema, arrays = _pull(stream, stream.get_schema, "Schema"), []
            while (array := _pull(stream, stream.get_next, "Array")).release:
                arrays.append(array)
        owner = capsules, schema, arrays
        has_nulls = any(a.null_count != 0 and a.n_buffers and a.buffers[0] for a in arrays)
        if _format(schema) == "+s" and schema.n_children == 1 and not has_nulls:
            schema, arrays = schema.children[0], [_only_field(array) for array in arrays]
        self.chunks = [Chunk(schema, array, owner) for array in arrays]
        self.format = _format(schema.dictionary or schema)
        self.is_text = self.format in ("u", "U", "vu", "n") or self.format.startswith("w:")
        self.is_date = self.format.startswith(("td", "ts"))
        self.is_number = self.format in _NUMBERS

    def __len__(self) -> int:
        return sum(map(len, self.chunks))

    def numbers(self) -> Any:
        """Give a masked array of the numbers, or of a timestamp's ticks."""
        parts = [_numbers(chunk.schema, chunk.array) for chunk in self.chunks]
        return ma.concatenate(parts) if parts else ma.masked_array(np.empty(0))
