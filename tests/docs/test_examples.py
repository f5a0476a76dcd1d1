"""Everything in docs/examples, against the installed libdaycalc.so.1."""

import csv
import shutil
import sys
from datetime import date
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
    "with_dask.py": "dmy ['2026-04-08', '2026-04-09', None, '2026-12-28']\n",
    "with_arrow.c": "row 2: no such day\n2 nulls, bitmap 0x9\n2024-12-31\nnull\nnull\n2025-03-31\n",
    "target2.c": """2026-04-02 T+2: 2026-04-08
2026-12-23 T+2: 2026-12-28
2026-12-25 T+2: not a working day
""",
}
INTERPRETERS = {".py": sys.executable, ".lua": "luajit", ".rb": "ruby"}
PROGRAMS = sorted(
    {p.name for p in EXAMPLES.iterdir() if p.suffix in (".c", *INTERPRETERS)}
    - {"dates.c", "daycalc_pandas.py", "events.c", "with_sqlite.c"}  # which have tests of their own
)


def line(d):
    return f"{d} {d.toordinal() + 305} {d:%A}\n"


TWO_LINES = line(date(2024, 2, 29)) + line(date(1969, 7, 20))


@pytest.fixture
def dates(stage):
    return stage.compile(EXAMPLES / "dates.c")


@pytest.mark.parametrize("name", PROGRAMS)
def test_output(stage, name):
    path = EXAMPLES / name
    if path.suffix == ".c":
        query = ["--cflags"] + ["--libs"] * (name != "with_dlopen.c")
        command = [stage.compile(path, query=query)]
    else:
        command = [INTERPRETERS[path.suffix], path]
    assert stage.run(*command) == OUTPUTS[name]


def test_two_dates(stage, dates):
    expected = line(date(1969, 7, 20)) + line(date(2026, 12, 20)) + "20972 days\n"
    assert stage.run(dates, "1969-07-20", "2026-12-20") == expected


def test_debian_releases(stage, dates):
    with open("/usr/share/distro-info/debian.csv", encoding="utf-8") as file:
        releases = [row["release"] for row in csv.DictReader(file) if row["release"]] * 500
    assert len("".join(releases)) > 1 << 16  # more than one read
    (stage.scratch / "releases").write_text("\n".join(releases))
    assert stage.run(dates, "releases") == "".join(line(date.fromisoformat(r)) for r in releases)


@pytest.mark.parametrize(
    "options, text",
    [
        ([], b"\xef\xbb\xbf2024-02-29\r\n\r\n \t\r\n1969-07-20\r\n"),
        ([], b"\xef\xbb\xbf\n2024-W09-4\rJuly 20th, 1969 8:17 PM"),
        ([], b'"Feb 29, 2024",\n"";;\n "1969-07-20" \n'),
        (["--order=dmy", "--first-year=1950"], b"29/2/24\n20071969\n"),
        ([], "2024-02-29\r\n1969-07-20".encode("utf-16")),
        ([], "2024年2月29日\n1969-07-20\n".encode("utf-16-be")),
        (["--column=2"], b'a,"Feb 29, 2024"\n,\n"b ""\n,""",1969-07-20,c\n'),
        (["--column", "Due"], b"Bills\n\nsum; due\n1,5;29.2.2024\n2;\n2,5;20.7.1969\n"),
        (["--column=due"], "note\tdue\na, b; c\t2/29/2024\n\t7/20/1969\n".encode("utf-16")),
        (["--column=due"], b"sep=|\nnote|due\na,b|2024-02-29\nc,d|1969-07-20\n"),
    ],
)
def test_files_as_people_save_them(stage, dates, options, text):
    assert stage.run(dates, *options, "-", stdin=text) == TWO_LINES


@pytest.mark.parametrize("text", [b"01/02/2024\n13/02/2024\n", b"2/1/2024\n2/13/2024\n"])
def test_one_line_shows_the_order_of_all(stage, dates, text):
    assert stage.run(dates, "-", stdin=text) == line(date(2024, 2, 1)) + line(date(2024, 2, 13))


def test_the_one_column_of_dates_is_found(stage, dates):
    rows = "".join(f'{n},"Lee, A",{day},12.50\n' for n, day in enumerate(["29/2/2024", "NA"] * 500))
    done = stage.attempt(dates, "-", stdin=f"id,name,due,sum\n{rows}".encode())
    assert (done.returncode, done.stdout.decode()) == (0, line(date(2024, 2, 29)) * 500)
    assert done.stderr.decode().splitlines() == [
        '-: dates are in column 3 ("due"), so that one is read',
        '-:1: "due": note: passing over a header or title',
        '-:3: "NA": note: passing over a missing date (and 499 more like it)',
    ]


def test_an_ambiguous_file_says_so_once_and_a_range_settles_it(stage, dates):
    days = [date(2016, 8, mday) for mday in range(1, 32)] * 10
    text = "".join(f"{day:%d/%m/%y}\n" for day in days).encode()
    for options in [], ["--first-year=1950"]:
        done = stage.attempt(dates, *options, "-", stdin=text)
        (message,) = done.stderr.decode().splitlines()
        assert done.returncode == 1 and "--order" in message and "--from" in message
    expected = "".join(map(line, days))
    assert stage.run(dates, "--from=1990", "--to", "2026-12-21", "-", stdin=text) == expected


def test_no_cause_is_reported_more_than_a_few_times(stage, dates):
    text = "1,2024-02-29\n" + "2,2023-02-29\n3,5/3/2567\n4\n" * 100 + "5,1969-07-20\n"
    done = stage.attempt(dates, "--column=2", "--to=2030", "-", stdin=text.encode())
    assert (done.returncode, done.stdout.decode()) == (1, TWO_LINES)
    messages = done.stderr.decode()
    assert len(messages.splitlines()) == 10 and messages.count("97 more") == 3


def test_a_header_is_passed_over_with_a_note(stage, dates):
    text = b"Sales 2024\nExported 2024-03-05\n\ndate\n2024-02-29\n1969-07-20\n"
    done = stage.attempt(dates, "-", stdin=text)
    assert (done.returncode, done.stdout.decode()) == (0, TWO_LINES)
    assert done.stderr.decode().count("note: passing over") == 3


@pytest.mark.parametrize(
    "options, text, message",
    [
        ([], b"Febuary 28, 2024\n2024-02-29\n1969-07-20\n", "-:1: "),
        ([], b"2024-02-29\nsoon\n1969-07-20\n", "-:2: "),
        ([], b'"x\n2024-02-29\n"1969-07-20"\n"2024-01-01\n', "-:4: "),
        (["--column=2"], b"a,2024-02-29\nb\nc,1969-07-20\n", "-:2: the row has too few"),
    ],
)
def test_a_bad_date_is_no_header(stage, dates, options, text, message):
    done = stage.attempt(dates, *options, "-", stdin=text)
    assert (done.returncode, done.stdout.decode()) == (1, TWO_LINES)
    assert message in done.stderr.decode()


def test_each_bad_line_is_named_and_the_rest_is_done(stage, dates):
    text = b"2022-02-29\n2024-02-29\n\n01/02/2024\n2024-01-01" + b" " * 300 + b"x\n1969-07-20\n"
    done = stage.attempt(dates, "-", stdin=text)
    assert (done.returncode, done.stdout.decode()) == (1, TWO_LINES)
    first, second, third = done.stderr.decode().splitlines()
    assert first == '-:1: "2022-02-29": no such day, at byte 8'
    assert second.startswith('-:4: "01/02/2024"') and "--order" in second
    assert third.startswith("-:5: ")


@pytest.mark.parametrize(
    "arguments, stdin, status, message",
    [
        (["-"], "2024-02-29\n".encode("utf-16")[:-1], 1, "UTF-16"),
        (["-"], b"PK\x03\x04\x14\x00", 1, "not text"),
        (["-"], b"13/02/2024\n02/13/2024\n", 1, "-:2: the file mixes orders"),
        (["-"], b"45351\n45352.5\n", 1, "spreadsheet serial"),
        (["-"], b"id,due\n1,soon\n", 1, "--column"),
        (["-"], b"a;b;c\n1/2/24;x;3 May 2024\n", 1, 'column 1 ("a"), and column 3 ("c"); choose'),
        (["--from=2030", "--to=2020", "-"], b"", 2, "usage"),
        (["--from=soon", "-"], b"", 2, "usage"),
        (["--column=paid", "-"], b"id,due\n1,2024-02-29\n", 1, 'no column is named "paid"'),
        (["--column=due", "-"], b"due,Due\n2024-02-29,\n", 1, "two columns"),
        (["", "2024-01-01"], b"", 1, "not in the expected form"),
        (["-"], b"\r\n", 1, "no dates"),
        (["nowhere"], b"", 1, "No such file"),
        (["."], b"", 1, "Is a directory"),
        (["2024-13-01", "2024-01-01"], b"", 1, "no such month"),
        (["--order=dym", "-"], b"", 2, "usage"),
        (["--first-year=x", "-"], b"", 2, "usage"),
        ([], b"", 2, "usage"),
    ],
)
def test_refusals(stage, dates, arguments, stdin, status, message):
    done = stage.attempt(dates, *arguments, stdin=stdin)
    assert (done.returncode, done.stdout) == (status, b"") and message in done.stderr.decode()


def test_the_readme_command_from_a_path_with_a_space(stage, source_copy):
    tree = shutil.copytree(source_copy, stage.scratch / "a clone")
    del stage.environment["PKG_CONFIG_SYSROOT_DIR"]
    assert stage.run(tree / "docs/examples/run", "1969-07-20", "2026-12-20").endswith(
        "20972 days\n"
    )
