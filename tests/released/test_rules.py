"""Holiday rules that a release opened give the same days. .ci/released runs this."""

import random
import re
from ctypes import byref, c_int32, c_size_t, c_void_p
from pathlib import Path

import pytest
from libraries import NEW, OLD, RELEASE, ROUNDS

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
WEEKDAYS = ["mon", "Tues", "wed", "THU", "friday", "sat", "sun"]
CALENDARS = ["hebrew", "islamic-umalqura", "islamic-civil", "persian", "chinese", "dangi"]
# The two corrections of 1.2: a hyphen before a later day, and a year of two digits.
RANGE = re.compile(r"(\d+)(?:-\s*|\s+-\s+)(\d+)(?![\dW-])")
SHORT_YEAR = re.compile(r"(from|until|except)(\s*\d+\s)*\s*\d\d?(?!\d)", re.I)

pytestmark = pytest.mark.skipif(
    not hasattr(OLD, "daycalc_workdays_parse"), reason="this release has no holiday rules"
)


def generate(generator):
    choose, between = generator.choice, generator.randint
    start = choose([2020, 2020, 1900, 1901, 2049, 2098])

    def year():
        return start + between(-1, 3)

    def day():
        return f"{choose(['jan', 'Feb', 'may', 'Sept', 'december'])} {between(1, 30)}"

    def date():
        month, mday = choose([1, 6, 12]), between(1, 30)
        forms = [f"{year()}-{month:02}-{mday:02}", f"{year()}{month:02}{mday:02}"]
        return choose([*forms, f'"{forms[0]}"', f"{year()}-W{mday:02}-3", f"{year()}-1{mday:02}"])

    def clause():
        days = " ".join(generator.sample(WEEKDAYS, between(1, 3)))
        moves = [f"{days} to {choose(WEEKDAYS)}", f"{days} to next"]
        years = [f"from {year()}", f"until {year()}", f"except {year()} {year()}"]
        return choose(moves * 2 + years)

    def yearly():
        dates = [
            day(),
            f"{choose(['first', 'second', 'third', 'fourth', 'last'])} {choose(WEEKDAYS)} of may",
            f"{choose(WEEKDAYS)} {choose(['before', 'after'])} {day()}",
            choose(["easter", "orthodox easter"]),
            f"{choose(CALENDARS)} {between(1, 12)} {between(1, 29)}",
        ]
        shift = choose(["", "", choose(["+", " +", "-", " -", " - "]) + str(between(0, 40))])
        return ", ".join([choose(dates) + shift, *(clause() for _ in range(between(0, 2)))])

    def line():
        listed = [date() + choose(["", ",,", " ;"]), f"{date()} to {date()}", f"work {date()}"]
        weekend = f"weekend {choose(['none', 'fri sat'])}{choose(['', f', until {year()}'])}"
        return choose([yearly(), yearly(), yearly(), choose(listed), choose([weekend, "", ";"])])

    lines = [f"years {start} to {start + 1}"] + [line() for _ in range(between(1, 4))]
    generator.shuffle(lines)
    text = choose(["\n", "\r\n", " # note\n"]).join(lines).replace(" ", choose([" ", " ", "\t"]))
    at = generator.randrange(len(text))
    return choose([text, text[:at] + choose(["", *" ,-#1\n"]) + text[at + choose([0, 1]) :]])


def days_of(library, text):
    """Give the coverage, and whether each of its first days is worked; or None."""
    calendar, first, last = c_void_p(), c_int32(), c_int32()
    if library.daycalc_workdays_parse(text, c_size_t(len(text)), byref(calendar), None) != 0:
        return None
    library.daycalc_workdays_coverage(calendar, byref(first), byref(last))
    days = range(first.value, min(last.value + 1, first.value + 40000))
    worked = [library.daycalc_workdays_contains(calendar, day) for day in days]
    library.daycalc_workdays_free(calendar)
    return first.value, last.value, worked


def is_corrected(text):
    ranges = any(int(first) < int(last) <= 31 for first, last in RANGE.findall(text))
    return ranges or SHORT_YEAR.search(text) is not None


def test_generated_rules():
    generator = random.Random(1)
    same = 0
    for _ in range(ROUNDS // 10):
        text = generate(generator)
        if (old := days_of(OLD, text.encode())) is not None:
            is_same = days_of(NEW, text.encode()) == old
            same += is_same
            assert is_same or (RELEASE < (1, 2) and is_corrected(text)), text
    assert same > ROUNDS // 50


def generate_list(generator):
    """Give a list as a spreadsheet saves it, with one byte changed half of the time."""
    choose, between = generator.choice, generator.randint
    titles = ["Date", "Name", '"a,b"', "holidays", "Tag", "é", "# note", "dates 2", "Sunday", ""]
    names = [
        "New Year",
        '"King, Jr."',
        '"open',
        'shut"',
        "Day #2",
        "2024",
        "July 4",
        "Monday",
        "",
        "Day 2",
        "# 2024-01-01",
        "yes",
        "N",
        "-",
        "sun to next",
        "第3天",
        '"two\nlines"',
    ]
    mark = choose([",", ";", "\t", ", ", "\t\t"])

    def row():
        day = choose([f"2024-{between(1, 12)}-{between(1, 28)}", "2024-07-04", "20240704"])
        date = choose([day, day, f'"{day}"', f"\t{day}", f"{day} 00:00", f"{day} to 2024-12-30"])
        cells = [choose([date, date, date, f"work {day}"]), *generator.sample(names, between(0, 3))]
        return choose([mark, mark, mark, ","]).join(cells)

    header = mark.join(generator.sample(titles, between(0, 3)))
    rows = [choose([row(), row(), row(), "dec 25", "", mark]) for _ in range(between(1, 4))]
    text = choose(["\n", "\r\n"]).join([choose(["", "years 2024"]), header, *rows])
    at = generator.randrange(len(text))
    return choose([text, text[:at] + choose(["", *' ,;"-#1\t\n']) + text[at + choose([0, 1]) :]])


def test_generated_lists():
    generator = random.Random(2)
    same = 0
    for _ in range(ROUNDS // 10):
        text = generate_list(generator)
        if (old := days_of(OLD, text.encode())) is not None:
            new = days_of(NEW, text.encode())
            same += new == old
            says_no = new is None and "N" in text and re.search(r"\b(yes|y|t|1)\b", text)
            assert new == old or (RELEASE < (1, 3) and says_no), text
    assert same > ROUNDS // (100 if RELEASE >= (1, 2) else 2000)


@pytest.mark.parametrize("name", ["target2", "us-federal", "nyse", "england-and-wales"])
def test_example_files(name):
    text = (EXAMPLES / f"{name}.rules").read_bytes()
    assert days_of(NEW, text) == days_of(OLD, text) is not None
