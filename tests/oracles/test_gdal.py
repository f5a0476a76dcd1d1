"""Columns that another program made: GDAL's, through the Arrow C data interface."""

import ctypes.util
import random
from datetime import date, timedelta

import cffi
import pytest
from binding import UNIX, call, day_of, ffi, lib

theirs = cffi.FFI()
theirs.cdef(
    """
    struct ArrowSchema { const char *format, *name, *metadata; int64_t flags, n_children;
        struct ArrowSchema **children, *dictionary; void (*release)(void *); void *private_data; };
    struct ArrowArray { int64_t length, null_count, offset, n_buffers, n_children; void *buffers;
        struct ArrowArray **children, *dictionary; void (*release)(void *); void *private_data; };
    struct ArrowArrayStream { int (*get_schema)(void *, void *); int (*get_next)(void *, void *);
        void *get_last_error; void (*release)(void *); void *private_data; };
    void GDALAllRegister(void);
    void *GDALOpenEx(const char *, unsigned, void *, void *, void *);
    void *GDALVectorTranslate(const char *, void *, int, void **, void *, int *);
    void GDALClose(void *);
    void *GDALDatasetGetLayer(void *, int);
    bool OGR_L_GetArrowStream(void *, struct ArrowArrayStream *, char **);
    """
)
gdal = theirs.dlopen(ctypes.util.find_library("gdal"))
VECTOR = 4
GENERATOR = random.Random(1)
# GDAL 3.6 itself exports the dates of a CSV a day late before 1970.
DATES = [
    None if GENERATOR.random() < 0.1 else date(1970, 1, 1) + timedelta(GENERATOR.randrange(73000))
    for _ in range(5000)
]


def open_layer(folder, suffix):
    rows = (f"{i},{d},{d} 23:59:59,{d:%-m/%-d/%Y}" if d else f"{i},,," for i, d in enumerate(DATES))
    (folder / "dates.csv").write_text("\n".join(["id,day,stamp,text", *rows, ""]))
    (folder / "dates.csvt").write_text("Integer,Date,DateTime,String")
    gdal.GDALAllRegister()
    source = gdal.GDALOpenEx(bytes(folder / "dates.csv"), VECTOR, *[theirs.NULL] * 3)
    if suffix == "csv":
        return source
    copy = bytes(folder / f"dates.{suffix}")
    gdal.GDALClose(gdal.GDALVectorTranslate(copy, theirs.NULL, 1, [source], *[theirs.NULL] * 2))
    gdal.GDALClose(source)
    return gdal.GDALOpenEx(copy, VECTOR, *[theirs.NULL] * 3)


@pytest.mark.parametrize("suffix", ["csv", "gpkg"])
def test_dates_timestamps_and_text_with_nulls(tmp_path, suffix):
    source = open_layer(tmp_path, suffix)
    stream, schema, batch = (
        theirs.new(f"struct Arrow{name} *") for name in ("ArrayStream", "Schema", "Array")
    )
    assert gdal.OGR_L_GetArrowStream(gdal.GDALDatasetGetLayer(source, 0), stream, theirs.NULL)
    assert stream.get_schema(stream, schema) == 0 and stream.get_next(stream, batch) == 0
    columns = {
        theirs.string(schema.children[i].name): (
            ffi.cast("struct ArrowSchema *", schema.children[i]),
            ffi.cast("struct ArrowArray *", batch.children[i]),
        )
        for i in range(schema.n_children)
    }
    order, _ = call("arrow_detect_order", *columns[b"text"], 0)
    assert order == lib.DAYCALC_ORDER_MDY
    pattern = ffi.gc(call("pattern_new_loose", order, 0), lib.daycalc_pattern_free)
    expected = [day_of(d) - UNIX if d else lib.DAYCALC_NO_DAY for d in DATES]
    for name in (b"day", b"stamp", b"text"):
        days = ffi.new("int32_t[]", batch.length)
        call("arrow_read", *columns[name], pattern, UNIX, days)
        assert list(days) == expected, name
    with pytest.raises(ValueError, match="invalid argument"):
        call("arrow_read", *columns[b"id"], pattern, UNIX, days)
    for made in (batch, schema, stream):
        made.release(made)
    gdal.GDALClose(source)
