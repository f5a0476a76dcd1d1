"""One array of Arrow's C data interface, read in place and without any Arrow library.

The library reads all text in this form, so Python's and NumPy's strings are made into chunks too.
"""

import decimal
import struct
import sys
from typing import Any

import cffi
import numpy as np

from ._library import UNIX, Array, CData, lib, ma, memory
from ._patterns import loose_pattern

# These layouts are fixed by Arrow's specification.
_layouts = cffi.FFI()
_layouts.cdef("""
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
SCHEMA, ARRAY, STREAM = (_layouts.typeof(f"struct {n} *") for n in ("Schema", "Array", "Stream"))
NUMBERS = dict(zip("cCsSiIlLefg", "i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8".split()))
_VIEW = struct.Struct("=4i")  # a text's length, its first bytes, its buffer, and its offset there


def malformed() -> ValueError:
    return ValueError("the argument is a malformed Arrow column")


def format_of(schema: CData) -> str:
    return str(memory.string(schema.format).decode())


def _describe(form: str, length: int, *buffers: Array | bytes) -> tuple[CData, CData, object]:
    """Give a schema and an array without nulls, and what keeps their memory alive."""
    text = memory.new("char[]", form.encode())
    views = [memory.from_buffer(buffer) for buffer in buffers]
    pointers = memory.new("char *[]", [memory.NULL, *views])
    schema, array = memory.new(SCHEMA), memory.new(ARRAY)
    schema.format, array.length = text, length
    array.buffers, array.n_buffers = pointers, len(pointers)
    # The library only looks whether there is a function to release them. It never calls it.
    schema.release = memory.cast("void *", 1)
    array.release = memory.cast("void *", 1)
    return schema, array, (text, views, pointers)


class Chunk:
    """An array, or only the given `rows` of it. It keeps alive whatever owns its memory."""

    is_checked = False  # whether each text is known to lie within the buffers

    def __init__(self, schema: CData, array: CData, owner: object, rows: Array | None = None):
        self.schema, self.array, self.owner, self.rows = schema, array, owner, rows
        self.format = format_of(schema)
        self.length: int = array.length if rows is None else len(rows)
        if self.length < 0 or array.offset < 0:
            raise malformed()
        if rows is not None:  # The library reads the chosen rows as the indexes of a dictionary.
            schema, array, _ = self._indexes = _describe("l", len(rows), rows)
            schema.dictionary, array.dictionary = self.schema, self.array
        self._pointers = memory.cast("void *", schema), memory.cast("void *", array)

    def __len__(self) -> int:
        return self.length

    def take(self, rows: Array) -> "Chunk":
        rows = rows.astype(np.int64) if self.rows is None else self.rows[rows]
        some = Chunk(self.schema, self.array, self.owner, rows)
        some.is_checked = self.is_checked
        return some

    def read(self, pattern: CData, days: Array) -> tuple[int, int]:
        """Fill in the days. Give the status and the place of the first bad row, or the length."""
        out, failed = memory.from_buffer("int32_t[]", days), memory.new("size_t *")
        status = lib.daycalc_arrow_read(*self._pointers, pattern, UNIX, out, failed)
        self.is_checked |= not status
        return status, failed[0]

    def tally(self, pattern: CData, tally: Array) -> None:
        counters = memory.from_buffer("uint64_t[]", tally)
        if lib.daycalc_arrow_tally_order(*self._pointers, pattern, counters):
            raise malformed()
        self.is_checked = True

    def check(self) -> None:
        """A tally looks at the place of every text, where reading reports only its first fault."""
        if not self.is_checked:
            self.tally(loose_pattern(0), np.zeros(lib.DAYCALC_TALLY_SIZE, np.uint64))

    def _buffer(self, number: int, size: int) -> Array:
        if number >= self.array.n_buffers or (size and not self.array.buffers[number]):
            raise malformed()
        # The array may outlive this chunk, so its pointer holds the owner too.
        owner = self.owner
        pointer = memory.gc(self.array.buffers[number], lambda _: owner)
        return np.frombuffer(memory.buffer(pointer, size), np.uint8)

    def nulls(self) -> Array:
        array, start = self.array, self.array.offset
        if array.null_count == 0 or not array.n_buffers or not array.buffers[0]:
            return np.zeros(self.length, bool)
        bitmap = self._buffer(0, (start + array.length + 7) // 8)
        if self.rows is None:
            bits = np.unpackbits(bitmap[start // 8 :], bitorder="little")[start % 8 :]
        else:
            bits = bitmap[(self.rows + start) >> 3] >> ((self.rows + start) & 7) & 1
        nulls: Array = bits[: self.length] == 0
        return nulls

    def fixed(self, dtype: str) -> Array:
        """Give values of a fixed size, whether they are null or not."""
        size, start = np.dtype(dtype).itemsize, self.array.offset
        if not self.length:
            return np.empty(0, dtype)
        values = self._buffer(1, (start + self.array.length) * size).view(dtype)[start:]
        return values if self.rows is None else values[self.rows]

    def numbers(self) -> Any:
        """Give a masked array of the numbers. A decimal is a Decimal."""
        if self.format in NUMBERS:
            return ma.masked_array(self.fixed(NUMBERS[self.format]), self.nulls())
        _, scale, bits, *_ = *map(int, self.format[2:].split(",")), 128
        stored = self.fixed(f"V{bits // 8}").tolist()
        digits = (int.from_bytes(each, sys.byteorder, signed=True) for each in stored)
        decimals = (decimal.Decimal(f"{each}e{-scale}") for each in digits)
        return ma.masked_array(np.fromiter(decimals, object, self.length), self.nulls())

    def text(self, row: int) -> bytes:
        self.check()
        array = self.array
        at, buffers = (
            array.offset + (row if self.rows is None else self.rows.item(row)),
            array.buffers,
        )
        if array.null_count and buffers[0] and not ord(buffers[0][at // 8]) >> at % 8 & 1:
            return b""
        if self.format == "vu":
            view = memory.unpack(buffers[1] + 16 * at, 16)
            length, _, buffer, offset = _VIEW.unpack(view)
            if length <= 12:  # A view holds a short text itself.
                return bytes(view[4 : 4 + length]).rstrip(b"\0")
            start = buffers[2 + buffer] + offset
        elif self.format.startswith("w:"):
            length = int(self.format[2:])
            start = buffers[1] + at * length
        else:
            offsets = memory.cast("int32_t *" if self.format == "u" else "int64_t *", buffers[1])
            length, start = offsets[at + 1] - offsets[at], buffers[2] + offsets[at]
        return bytes(memory.unpack(start, length)).rstrip(b"\0") if length else b""


def _own_chunk(form: str, length: int, *buffers: Array | bytes) -> Chunk:
    chunk = Chunk(*_describe(form, length, *buffers))
    chunk.is_checked = True
    return chunk


def chunk_of_bytes(texts: Array) -> Chunk:
    """Give a NumPy array of the kind S as a chunk. The library ignores the NULs that pad it."""
    return _own_chunk(f"w:{texts.itemsize}", len(texts), np.ascontiguousarray(texts))


def chunk_of_strings(texts: list[str]) -> Chunk:
    """Copy strings into one buffer. Each ends in a NUL, which shows where the next starts."""
    data = ("\0".join(texts) + "\0").encode(errors="surrogatepass")
    ends = np.flatnonzero(np.frombuffer(data, np.uint8) == 0)
    if len(ends) != len(texts):  # Some text has a NUL of its own.
        ends = np.cumsum([len(text.encode(errors="surrogatepass")) + 1 for text in texts]) - 1
    is_large = len(data) >= 2**31
    offsets = np.zeros(len(texts) + 1, np.int64 if is_large else np.int32)
    offsets[1:] = ends + 1
    return _own_chunk("U" if is_large else "u", len(texts), offsets, data)
