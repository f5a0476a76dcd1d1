"""One table of cases gives the same results in SQL and in Python, or is refused by both."""

import itertools
import json
import re
from datetime import date, timedelta

import pytest

import daycalc

REFUSED = "refused"
RULES = ["years 2024\ndec 25\neaster -2", "years 2023 to 2024\nweekend fri sat"]
DAYS = [
    date.fromisoformat(text)
    for text in """2023-01-31 2023-02-28 2023-03-02 2023-08-31 2023-12-31 2024-01-01 2024-02-29
        2024-03-29 2024-03-31 2024-04-30 2024-12-30 2024-12-31 2025-01-01 2025-01-02""".split()
]
FIELDS = "year quarter month day day_of_year weekday iso_year iso_week week".split()
MONTH_ENDS = ["clamp", "carry", "keep", "reject"]
BASES = [name[14:].lower() for name in dir(daycalc.lib) if name.startswith("DAYCALC_BASIS_")]
PATTERNS = ["%d/%m/%Y", "%d/%m/%y", "%a %-d %b %Y", "%G-W%V", "%F %T", "%F%z"]
PATTERNS += ["d/m/yy", "%d/%M/%Y", "%Y-%M-%d %H:%M", "%Y-%M-%d %T", "%H:%M", "%%", "%n", "%Y-%m"]
TEXTS = ["05/03/2024", "5/3/68", "5/3/69", "31/04/2024", "Tue 5 Mar 2024", "2024-03-05+0100", " "]
RRULES = ["FREQ=MONTHLY", "FREQ=MONTHLY;RSCALE=GREGORIAN;SKIP=BACKWARD", "FREQ=WEEKLY;COUNT=9", "X"]
EVENTS = [
    "DTSTART:20240101\nRRULE:FREQ=WEEKLY;COUNT=4\nEXDATE:20240108",
    "DTSTART;TZID=Europe/Paris:20240101T003000\nRRULE:FREQ=DAILY;UNTIL=20240102T233000Z",
]
OFFSETS = {"": None, "+01:00": timedelta(hours=1), "-05:30": timedelta(hours=-5.5)}


def read_date(text, pattern, first_year=None):
    return daycalc.read([text], pattern=pattern, first_year=first_year)[0]


def count_workdays(start, end, rules, *include):
    return daycalc.Workdays(rules).count(start, end, *include)


def workdays(first, last, rules):
    return daycalc.Workdays(rules).dates(first, last)


def occurrences(rule, start, first, last, offset=""):
    return daycalc.Recurrence(rule, start or None, utc_offset=OFFSETS[offset]).dates(first, last)


# A name in SQL, and the values to try for each argument. Every combination is a case.
CASES = [
    ("read_date", TEXTS, PATTERNS),
    ("read_date", TEXTS, PATTERNS, [1950]),
    ("write_date", DAYS, PATTERNS),
    ("date_field", DAYS, FIELDS),
    ("date_field", DAYS, FIELDS, [0, 1, 4, 12, 13]),
    *[(name, DAYS, ["week", "month", "quarter", "year"]) for name in ["start_of", "end_of"]],
    *[(name, DAYS, ["week", "quarter", "year"], [2, 7, 12]) for name in ["start_of", "end_of"]],
    ("add_months", DAYS, [-13, -1, 0, 1, 6]),
    ("add_months", DAYS, [-13, -1, 0, 1, 6], MONTH_ENDS),
    *[(name, DAYS, DAYS) for name in ["months_between", "years_between"]],
    *[(name, DAYS, DAYS, MONTH_ENDS) for name in ["months_between", "years_between"]],
    ("year_fraction", DAYS, DAYS, [*BASES, "30E/360", "act"]),
    ("from_excel", [0, 1, 60, 61, 45356.75, 42988.99999999999, 2958466]),
    ("from_excel", [-1, 0, 60, 45356.75], [1900, 1904, 1901]),
    ("count_workdays", DAYS, DAYS, RULES),
    ("count_workdays", DAYS, DAYS, RULES, ["start", "end", "both", "neither"]),
    ("workdays", DAYS, DAYS, RULES),
    ("occurrences", RRULES, DAYS[:4], DAYS[::3], DAYS[::3]),
    ("occurrences", [*EVENTS, RRULES[0]], ["", DAYS[0]], DAYS[:1], DAYS[-1:], OFFSETS),
]
PYTHON_NAMES = {"write_date": "write", "date_field": "field"}


def in_python(name, arguments):
    function = globals().get(name) or getattr(daycalc, PYTHON_NAMES.get(name, name))
    try:
        result = function(*arguments)
    except ValueError:
        return REFUSED
    return json.loads(json.dumps(result, default=str))


def in_sql(shell, name, cases):
    script = ""
    for number, arguments in enumerate(cases):
        values = (f"'{each}'" if isinstance(each, str | date) else repr(each) for each in arguments)
        call = f"{name}({', '.join(values)})"
        is_table = name in ["workdays", "occurrences"]
        result = f"json_group_array(day) FROM {call}" if is_table else f"json_quote({call})"
        script += f"SELECT {number}, {result};\n"
    output, errors = shell.attempt(script)
    assert "Parse error" not in errors
    results = {int(number): json.loads(text) for number, text in re.findall(r"(\d+)\|(.*)", output)}
    return [results.get(number, REFUSED) for number in range(len(cases))]


@pytest.mark.parametrize("row", CASES, ids=lambda row: f"{row[0]}/{len(row) - 1}")
def test_sql_and_python_agree(shell, row):
    name, cases = row[0], [*itertools.product(*row[1:])]
    results = in_sql(shell, name, cases)
    differences = []
    for arguments, ours in zip(cases, results):
        theirs = in_python(name, arguments)
        # JSON from SQLite has 15 digits.
        if ours != (pytest.approx(theirs, rel=1e-14) if isinstance(theirs, float) else theirs):
            differences.append((arguments, ours, theirs))
    assert differences == [] and any(result != REFUSED for result in results)
