"""docs/examples/with_sqlite.c, from the sqlite3 shell."""

from pathlib import Path

import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "docs" / "examples"
RULES = f"readfile('{EXAMPLES / 'target2.rules'}')"
COUNTER = """#include <stdio.h>
int __real_daycalc_workdays_parse(void *text, size_t length, void *out, void *at);
int __wrap_daycalc_workdays_parse(void *text, size_t length, void *out, void *at)
{
    fputs("built\\n", stderr);
    return __real_daycalc_workdays_parse(text, length, out, at);
}
"""


@pytest.fixture
def select(stage):
    """Give the output and the errors of a query. Each calendar that is built adds to the latter."""
    (stage.scratch / "counter.c").write_text(COUNTER)
    options = "-shared", "-fPIC", "counter.c", "-Wl,--wrap=daycalc_workdays_parse"
    extension = stage.compile(EXAMPLES / "with_sqlite.c", *options)

    def run(query):
        load = f".load '{extension}'"
        done = stage.attempt("sqlite3", "-cmd", load, ":memory:", f"SELECT {query}")
        return done.stdout.decode(), done.stderr.decode()

    return run


def test_each_function(select):
    dates = "read_date('5 March 2024'), read_date('5/3/24', 'dmy', 1950)"
    sums = f"add_months('2024-01-31', 1), add_workdays('2026-04-02', 2, {RULES})"
    assert select(f"{dates}, {sums}")[0] == "2024-03-05|2024-03-05|2024-02-29|2026-04-08\n"


def test_null_stays_null(select):
    calls = ["read_date(NULL)", "add_months('2024-01-31', NULL)", "add_workdays(NULL, 1, 'x')"]
    assert select(", ".join(f"{call} IS NULL" for call in calls)) == ("1|1|1\n", "")


def test_a_bad_value_is_an_error_that_names_the_cause(select):
    for query, cause in {
        "read_date('30 Feb 2024')": "30 Feb 2024: no such day",
        "read_date('5/3/2024', 'dym')": "dym: the order must be",
        "add_months('2024-01-31', 1.5)": "1.5: not an integer",
        "add_months('2024-01-31', 4294967297)": "not an integer",
        "add_workdays('2024-01-31', 1, 'dec 25')": "line 1, column 1: a yearly rule needs",
        "add_workdays('2030-01-31', 1, '2024-12-25')": "2030-01-31: not covered",
    }.items():
        output, errors = select(query)
        assert output == "" and cause in errors


def test_a_calendar_is_built_once_for_many_rows(select):
    query = f"max(add_workdays('2026-12-01', value, {RULES})) FROM generate_series(1, 17)"
    assert select(query) == ("2026-12-24\n", "built\n")


def test_other_rules_build_another_calendar(select):
    query = "add_workdays('2024-12-23', 1, '2024-12-2' || value) FROM generate_series(4, 5)"
    assert select(query)[0] == "2024-12-25\n2024-12-24\n"
