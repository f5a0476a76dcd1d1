"""Everything in docs/examples, against the installed libdaycalc.so.1."""

import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
LEAP_DAYS = "2024-02-29 is Unix day 19782\n2023-02-29: no such day\n"
OUTPUTS = {
    "with_dlopen.c": LEAP_DAYS,
    "with_ctypes.py": LEAP_DAYS,
    "with_luajit.lua": LEAP_DAYS,
    "with_ruby.rb": LEAP_DAYS,
    "with_numpy.py": """ISO week: [52, None, 52, 1]
month start: ['2024-12-01'        'NaT' '2024-12-01' '2024-12-01']
settlement: ['2024-12-27'        'NaT' '2025-01-02' '2025-01-02']
row 2: not a working day
""",
    "with_arrow.c": "row 2: no such day\n2 nulls, bitmap 0x9\n2024-12-31\nnull\nnull\n2025-03-31\n",
    "target2.c": """2026-04-02 T+2: 2026-04-08
2026-12-23 T+2: 2026-12-28
2026-12-25 T+2: not a working day
""",
}
INTERPRETERS = {".py": sys.executable, ".lua": "luajit", ".rb": "ruby"}
PROGRAMS = sorted(p.name for p in EXAMPLES.iterdir() if p.suffix in (".c", *INTERPRETERS))


@pytest.mark.parametrize("name", PROGRAMS)
def test_output(stage, name):
    path = EXAMPLES / name
    if path.suffix == ".c":
        query = ["--cflags"] + ["--libs"] * (name != "with_dlopen.c")
        command = [stage.compile(path, query=query)]
    else:
        command = [INTERPRETERS[path.suffix], path]
    assert stage.run(*command) == OUTPUTS[name]
