"""Which calendars a connection builds, and how much memory they hold."""

import pytest

COUNTER = """#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
int daycalc_workdays_parse(const char *text, size_t length, void *out, size_t *at)
{
    int (*parse)(const char *, size_t, void *, size_t *);
    *(void **)&parse = dlsym(RTLD_NEXT, "daycalc_workdays_parse");
    fputs("built\\n", stderr);
    return parse(text, length, out, at);
}
"""
LARGE = "'years 1 to 9999 #' || "  # Such a calendar takes 12 MB, and a comment makes another.


@pytest.fixture
def count_builds(shell, stage):
    (stage.scratch / "counter.c").write_text(COUNTER)
    counter = stage.compile("counter.c", "-shared", "-fPIC", "-Wl,--no-as-needed")
    stage.environment["LD_PRELOAD"] = str(counter)

    def count(script, expected_output):
        output, errors = shell.attempt(script)
        assert output == expected_output and set(errors.split()) == {"built"}
        return len(errors.split())

    return count


@pytest.mark.parametrize("calendars", [1, 2, 257, 3000])
def test_rows_that_alternate_between_calendars_build_each_once(count_builds, calendars):
    """Each calendar has one holiday."""
    query = f"""SELECT count(*), sum(is_workday(day, day)) FROM (
        SELECT date('2024-01-01', (value % {calendars} * 7) || ' days') AS day
        FROM generate_series(1, 6000));"""
    assert count_builds(query, "6000|0\n") == calendars


def test_functions_and_tables_share_a_calendar(count_builds):
    script = """SELECT is_workday('2024-01-01', 'years 2024');
        SELECT count(*) FROM workdays('2024-01-01', '2024-01-07', 'years 2024');"""
    assert count_builds(script, "1\n5\n") == 1


def test_a_few_calendars_too_many_are_no_cliff(count_builds):
    """The budget holds 398 calendars of a century."""
    query = """SELECT sum(is_workday('2024-01-01', 'years 2000 to 2099 #' || (value % 410)))
        FROM generate_series(1, 4100);"""
    assert 410 < count_builds(query, "4100\n") < 820


def test_a_statement_keeps_its_constant_calendar_while_others_pass(count_builds):
    query = f"""SELECT sum(is_workday(2460310 + value, 'years 2024')),
        sum(is_workday(2460311, {LARGE} value)) FROM generate_series(1, 28);"""
    assert count_builds(query, "20|28\n") == 1 + 28


def test_an_open_table_keeps_its_handle_while_others_pass(shell, stage):
    stage.environment["MALLOC_PERTURB_"] = "85"  # This makes glibc overwrite what is freed.
    query = f"""SELECT count(*), sum(is_workday(w.day, {LARGE} w.day || o.day))
        FROM occurrences('FREQ=WEEKLY', '2024-01-01', '2024-01-01', '2024-01-31') AS o,
             workdays(o.day, date(o.day, '+6 days'), 'years 2024') AS w;"""
    assert shell.run(query) == "25|25\n"


def test_large_calendars_stay_within_the_budget(stage):
    """Forty such calendars take 480 MB, and the shell may map 150 MB."""
    query = f"SELECT sum(is_workday('2024-01-01', {LARGE} value)) FROM generate_series(1, 40)"
    shell = "sqlite3", "-init", "/dev/null", "-cmd", ".load mod_daycalc", ":memory:", query
    assert stage.run("prlimit", "--as=150000000", *shell) == "40\n"


def test_one_text_has_a_handle_for_each_use(shell):
    script = """SELECT read_date('05/03/24', '%d/%m/%y', column1), write_date(20240305, '%d/%m/%y')
        FROM (VALUES (1900), (2000), (1900));"""
    assert shell.run(script).split() == [f"{year}-03-05|05/03/24" for year in (1924, 2024, 1924)]
