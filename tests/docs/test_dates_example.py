"""docs/examples/dates, against the installed library."""

import csv
import re
import shutil
from datetime import date
from pathlib import Path

import pytest

SOURCES = sorted(Path(__file__).resolve().parents[2].glob("docs/examples/dates/*.c"))


def line(d):
    return f"{d} {d.toordinal() + 305} {d:%A}\n"


TWO_LINES = line(date(2024, 2, 29)) + line(date(1969, 7, 20))


@pytest.fixture(scope="module")
def programs():
    return []


@pytest.fixture
def dates(stage, programs):
    """The program, which is compiled only once."""
    if not programs:
        programs.append(stage.compile(*SOURCES))
    return programs[0]


def test_one_file_calls_the_library():
    calls = re.compile(r"daycalc_\w+\(")
    assert [path.name for path in SOURCES if calls.search(path.read_text())] == ["dates.c"]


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
        ([], b"date\nFeb 29, 2024\nSunday, July 20, 1969, 8:17 PM\n"),
        ([], b"2/29/2024, 2:07 PM\nSun, 20-Jul-1969\n"),
        ([], b"29 Feb 2024, BC\n20 July 1969, BC\n"),  # British Columbia
        ([], b"Lee, 29 Feb 2024\nKim, 20 July 1969\n"),
        ([], b"a|29 Feb 2024\nb|20 July 1969\n"),
        ([], b"ref,due\n2024060,20240229\n2024061,19690720\n"),
        ([], b"ref,account,code,due\n2024-001,10111234,240105,2024-02-29\n,,,1969-07-20\n"),
        (["--column=1"], b"2024060\n1969-201\n"),
        (["--order=dmy", "--first-year=1950"], b"a,290224\nb,200769\n"),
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
        '-: column 3 ("due") holds dates',
        '-:1: "due": note: passing over a header or title',
        "-: the order is dmy",
        *(f'-:{number}: "NA": note: passing over a missing date' for number in (3, 5, 7)),
        "-: rows passed over as missing: 497 more",
    ]


def test_an_ambiguous_file_says_so_once_and_a_range_settles_it(stage, dates):
    days = [date(2016, 8, mday) for mday in range(1, 32)] * 10
    text = "".join(f"{day:%d/%m/%y}\n" for day in days).encode()
    for options in [], ["--first-year=1950"]:
        done = stage.attempt(dates, *options, "-", stdin=text)
        (advice,) = [said for said in done.stderr.decode().splitlines() if "--order" in said]
        assert done.returncode == 1 and "--from" in advice and done.stderr.count(b"\n") == 5
    expected = "".join(map(line, days))
    assert stage.run(dates, "--from=1990", "--to", "2026-12-21", "-", stdin=text) == expected


def test_no_cause_is_reported_more_than_a_few_times(stage, dates):
    text = "1,2024-02-29\n" + "2,2023-02-29\n3,5/3/2567\n4\n" * 100 + "5,1969-07-20\n"
    done = stage.attempt(dates, "--column=2", "--to=2030", "-", stdin=text.encode())
    assert (done.returncode, done.stdout.decode()) == (1, TWO_LINES)
    messages = done.stderr.decode()
    assert len(messages.splitlines()) == 12 and messages.count("97 more") == 3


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
        (["--column=2"], b"a,2024-02-29\nb\nc,1969-07-20\n", '-:2: "b": the row has too few'),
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
    first, second, third, advice = done.stderr.decode().splitlines()
    assert first == '-:1: "2022-02-29": column 9: February has 28 days in that year'
    assert second.startswith('-:4: "01/02/2024": column 1: this may be 1 February or 2 January')
    assert third.startswith("-:5: ") and "--order" in advice


@pytest.mark.parametrize(
    "arguments, stdin, status, message",
    [
        (["-"], "2024-02-29\n".encode("utf-16")[:-1], 1, "UTF-16"),
        (["-"], b"PK\x03\x04\x14\x00", 1, "not text"),
        (["-"], b"13/02/2024\n02/13/2024\n", 1, "the file mixes orders; give --order"),
        (["-"], b"45351\n45352.5\n", 1, "spreadsheet serial"),
        (["-"], b"id,due\n1,soon\n", 1, "--column"),
        (["-"], b"a;b;c\n1/2/24;x;3 May 2024\n", 1, '3 ("c") holds dates\n-: choose one'),
        (["--from=2030", "--to=2020", "-"], b"", 2, "usage"),
        (["--from=soon", "-"], b"", 2, "usage"),
        (["--column=paid", "-"], b"id,due\n1,2024-02-29\n", 1, 'no column is named "paid"'),
        (["--column=due", "-"], b"due,Due\n2024-02-29,\n", 1, "two columns"),
        (["", "2024-01-01"], b"", 1, "empty"),
        (["-"], b"\r\n", 1, "no dates"),
        (["nowhere"], b"", 1, "No such file"),
        (["."], b"", 1, "Is a directory"),
        (["2024-13-01", "2024-01-01"], b"", 1, "no month 13"),
        (["--order=dym", "-"], b"", 2, "usage"),
        (["--first-year=x", "-"], b"", 2, "usage"),
        (["--first-year=50", "5/3/24", "6/3/24"], b"", 2, "usage"),
        (["--order"], b"", 2, "usage"),
        (["--colour=2", "-"], b"", 2, "usage"),
        ([], b"", 2, "usage"),
    ],
)
def test_refusals(stage, dates, arguments, stdin, status, message):
    done = stage.attempt(dates, *arguments, stdin=stdin)
    assert (done.returncode, done.stdout) == (status, b"") and message in done.stderr.decode()


@pytest.mark.parametrize("header", ["", "month{}sales\n", "Sales\nmonth{}sales\n(in euros)\n"])
@pytest.mark.parametrize("separator", [",", ", ", ";", "\t", "|"])
@pytest.mark.parametrize("row", ["Mar-24{}1250", "1{}March 2024", "3/24{}2020", '"Mar-24{}1250"'])
def test_two_cells_are_never_joined_into_a_date(stage, dates, header, separator, row):
    done = stage.attempt(dates, "-", stdin=(header + row).format(separator, separator).encode())
    assert (done.returncode, done.stdout) == (1, b"")
    assert b"has columns" in done.stderr or b"too few cells" in done.stderr


@pytest.mark.parametrize(
    "text", [b"day, sales\nMarch 24, 1250\n", b"date\n" * 20000 + b"Mar-24,1250\n"], ids=len
)
def test_any_row_shows_that_there_are_columns(stage, dates, text):
    done = stage.attempt(dates, "-", stdin=text)
    assert (done.returncode, done.stdout) == (1, b"") and b"has columns" in done.stderr


@pytest.mark.parametrize(
    "text",
    [
        b"ref\n2024060\n2024061\n",
        b"2024-001\n2024-002\n",
        b"ref,sum\n2024060,5\n2024061,6\n",
        b"ref,sum\n10111234,5\n13111235,6\n",
    ],
)
def test_reference_numbers_are_not_taken_for_dates(stage, dates, text):
    done = stage.attempt(dates, "-", stdin=text)
    assert (done.returncode, done.stdout) == (1, b"") and b"--column" in done.stderr


@pytest.mark.parametrize("column", ["end", "3"])
def test_a_stray_separator_does_not_move_another_date_into_the_column(stage, dates, column):
    text = b"name,start,end\nKim,2024-01-01,2024-02-29\nLee, A,2024-01-02,2024-03-01\n"
    done = stage.attempt(dates, "--column", column, "-", stdin=text)
    assert (done.returncode, done.stdout.decode()) == (1, line(date(2024, 2, 29)))
    assert b'-:3: "2024-01-02": the row has more cells' in done.stderr


ONE_ROW = "-: warning: one row decided the order; check it, or give --order"


@pytest.mark.parametrize(
    "options, rows, messages",
    [
        ([], "01/02/2024 13/02/2024", ["-: the order is dmy", ONE_ROW]),
        ([], "01/02/2024 02/13/2024", ["-: the order is mdy", ONE_ROW]),
        ([], "01/02/2024 02/13/2024 02/14/2024", ["-: the order is mdy"]),
        ([], "13/02/2024 14/02/2024", ["-: the order is dmy"]),
        (["--first-year=1950"], "99/02/13 98/02/14", ["-: the order is ymd"]),
        ([], "2024-02-13 2024-02-14", []),
        (["--order=dmy"], "01/02/2024 13/02/2024", []),
        ([], "2567-03-05", ['-:1: "2567-03-05": warning: the year is not in 1900 to 2099']),
        (["--from=1700", "--to=1800"], "1776-07-04", []),
    ],
)
def test_what_is_said_of_a_file_that_is_read(stage, dates, options, rows, messages):
    done = stage.attempt(dates, *options, "-", stdin=rows.replace(" ", "\n").encode())
    assert (done.returncode, done.stderr.decode().splitlines()) == (0, messages)


def test_a_row_is_explained_in_the_order_of_its_column(stage, dates):
    done = stage.attempt(dates, "-", stdin=b"13/04/2024\n14/04/2024\n31/04/2024\n")
    assert done.returncode == 1 and b'-:3: "31/04/2024": column 1: April has 30 days' in done.stderr


def test_the_readme_command_from_a_path_with_a_space(stage, source_copy):
    tree = shutil.copytree(source_copy, stage.scratch / "a clone")
    del stage.environment["PKG_CONFIG_SYSROOT_DIR"]
    assert stage.run(tree / "docs/examples/run", "1969-07-20", "2026-12-20").endswith(
        "20972 days\n"
    )


def test_a_row_below_a_named_header_is_no_title(stage, dates):
    done = stage.attempt(dates, "--column=d", "-", stdin=b"d,x\nPending,1\n12-Dec-2019,2\n")
    assert done.returncode == 1 and b'-:2: "Pending"' in done.stderr


def test_dates_just_before_the_range_are_not_read_with_the_year_first(stage, dates):
    options = "--from=2020-01-01", "--to=2024-12-31", "-"
    done = stage.attempt(dates, *options, stdin=b"21/12/19\n22/12/19\n23/12/19\n")
    assert (done.returncode, done.stdout) == (1, b"")
