"""abi/check fails on each kind of break, made in a scratch copy, and passes proper changes."""

import os
import subprocess

import pytest

HEADER, SOURCE = "include/daycalc/date.h", "lib/calendar/date.c"
MAP, SYMBOLS = "abi/daycalc.map", "debian/libdaycalc1.symbols"
LEAP = "int32_t daycalc_is_leap_year(int32_t year)"
LEAP_SYMBOL = " daycalc_is_leap_year@DAYCALC_1.0 1.0.0\n"
LAST_NODE_END = "local:\n    *;\n};\n"


def retype(prototype):
    return [(HEADER, LEAP, prototype), (SOURCE, LEAP, prototype)]


def add_function(since):
    """Everything but the symbol map."""
    return [
        (HEADER, LEAP + ";", f"{LEAP};\n/** @since {since} */\nint32_t daycalc_new(void);"),
        (SOURCE, LEAP, "int32_t daycalc_new(void) { return 1; }\n" + LEAP),
        (SYMBOLS, LEAP_SYMBOL, f"{LEAP_SYMBOL} daycalc_new@DAYCALC_{since} {since}.0\n"),
    ]


def add_node(name):
    return (MAP, LAST_NODE_END, f"{LAST_NODE_END}DAYCALC_1.99 {{ global: {name}; }} DAYCALC_1.0;\n")


UNMAP = (MAP, "    daycalc_is_leap_year;\n", "")
BREAKS = {
    "removed symbol": (
        [
            (HEADER, LEAP + ";", ""),
            (SOURCE, LEAP, "static " + LEAP),
            UNMAP,
            (SYMBOLS, LEAP_SYMBOL, ""),
        ],
        "had daycalc_is_leap_year@DAYCALC_1.0",
    ),
    "re-versioned symbol": (
        [
            UNMAP,
            add_node("daycalc_is_leap_year"),
            (HEADER, f"1.0\n */\n{LEAP}", f"1.99\n */\n{LEAP}"),
            (SYMBOLS, LEAP_SYMBOL, LEAP_SYMBOL.replace("1.0", "1.99")),
        ],
        "had daycalc_is_leap_year@DAYCALC_1.0",
    ),
    "wider argument": (retype(LEAP.replace("(int32_t", "(int64_t")), "incompatible with 1.0"),
    "unsigned argument": (retype(LEAP.replace("(int32_t", "(uint32_t")), "incompatible with 1.0"),
    "return type": (retype("u" + LEAP), "incompatible with 1.0"),
    "another kind of handle": (
        [
            (file, "recurrence_free(daycalc_recurrence *", "recurrence_free(struct tm *")
            for file in ("include/daycalc/recurrence.h", "lib/recurrence/compile.c")
        ]
        + [("include/daycalc/recurrence.h", "typedef struct", "struct tm;\ntypedef struct")],
        "incompatible with 1.1",
    ),
    "SONAME": ([("lib/meson.build", "soversion: '1'", "soversion: '2'")], "had SONAME"),
    "constant": ([("include/daycalc/epoch.h", "= 678881", "= 678882")], "had DAYCALC_EPOCH_MJD"),
    "addition to a released node": (
        [*add_function("1.0"), (MAP, "local:", "    daycalc_new;\nlocal:")],
        "a recorded node",
    ),
    "not in the map": (add_function("1.99"), "not in the symbol map"),
    "not in the library": (
        [edit for edit in add_function("1.99") if edit[0] != SOURCE] + [add_node("daycalc_new")],
        "not in the library",
    ),
    "not in the headers": ([(HEADER, LEAP + ";", "")], "not in the headers"),
    "not in Debian's file": ([(SYMBOLS, LEAP_SYMBOL, "")], "not in Debian's symbols file"),
    "no debug information": (
        [("lib/meson.build", "'-Wl,-Bsymbolic-functions'", "'-Wl,--strip-debug'")],
        "no debug information",
    ),
}
PROPER = {
    "nothing": [],
    "new function": [*add_function("1.99"), add_node("daycalc_new")],
    "new constant": [("include/daycalc/epoch.h", "= 678881,", "= 678881, DAYCALC_EPOCH_NEW = 1,")],
    "inside of a handle": [
        ("lib/business/index.h", "dc_weekly weekly;", "double x; dc_weekly weekly;"),
        ("lib/recurrence/recurrence.h", "int64_t origin;", "double x; int64_t origin;"),
    ],
}


@pytest.fixture(scope="module", autouse=True)
def without_kernels(source_copy):
    """They export nothing, and take longer to compile than the rest."""
    build = source_copy / "lib/meson.build"
    build.write_text(
        build.read_text().replace("if host_machine.cpu_family() == 'x86_64'", "if false")
    )


def write(path, text):
    """A public header keeps its time, so only the edited sources are compiled again."""
    before = path.stat()
    path.write_text(text)
    if path.parent.match("include/daycalc"):
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def check(tree, edits, *options):
    originals = {name: (tree / name).read_text() for name, _, _ in edits}
    try:
        for name, old, new in edits:
            text = (tree / name).read_text()
            assert old in text
            write(tree / name, text.replace(old, new, 1))
        return subprocess.run([tree / "abi/check", *options], capture_output=True, text=True)
    finally:
        for name, text in originals.items():
            write(tree / name, text)


@pytest.mark.parametrize("name", PROPER)
def test_a_proper_change_passes(source_copy, name):
    done = check(source_copy, PROPER[name])
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.parametrize("name", BREAKS)
def test_a_break_fails(source_copy, name):
    edits, message = BREAKS[name]
    done = check(source_copy, edits)
    assert done.returncode != 0 and message in done.stderr, done.stdout + done.stderr


def test_a_version_is_recorded_until_it_is_released(source_copy):
    released = [("meson.build", "  version: '1.", "  version: '1.0.1', # was ")]
    assert "1.0 is released" in check(source_copy, released, "--record").stderr
    version = [("meson.build", "  version: '1.", "  version: '1.99.0', # was ")]
    assert check(source_copy, version + PROPER["new function"], "--record").returncode == 0
    dumps = "".join(path.read_text() for path in source_copy.glob("abi/dumps/1.99/*"))
    assert "daycalc_new" in dumps and str(source_copy) not in dumps
    assert "1.99 had daycalc_new" in check(source_copy, []).stderr
    assert check(source_copy, version, "--record").returncode == 0
    assert "daycalc_new" not in (source_copy / "abi/dumps/1.99/symbols.txt").read_text()
