"""Months, years and working days."""

import random

import numpy
import pytest

HOLIDAYS = ["2024-03-29", "2024-04-01", "2024-05-01", "2024-05-31", "2024-12-25"]
RULES = "'years 2023 to 2025\n" + "\n".join(HOLIDAYS) + "'"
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


@pytest.mark.parametrize(
    "start, end, months, years",
    [
        ("2024-01-15", "2024-02-15", 1, 0),
        ("2024-01-31", "2024-02-29", 0, 0),
        ("2000-06-15", "2024-06-14", 287, 23),
        ("2024-06-15", "2000-06-15", -288, -24),
    ],
)
def test_complete_months_and_years(shell, start, end, months, years):
    calls = [f"{unit}_between('{start}', '{end}')" for unit in ["months", "years"]]
    assert shell.values(calls) == [months, years]


def test_working_days_agree_with_numpy(shell):
    chance = random.Random(1)
    expected = {}
    for day in numpy.arange("2024-01-01", "2025-01-01", dtype="datetime64[D]"):
        days, end = chance.randint(-40, 40), day + chance.randrange(60)
        expected[f"is_workday('{day}', {RULES})"] = numpy.is_busday(day, holidays=HOLIDAYS)
        count = numpy.busday_count(day, end, holidays=HOLIDAYS)
        expected[f"count_workdays('{day}', '{end}', {RULES})"] = count
        for roll in ["", "following", "preceding", "modified_following", "modified_preceding"]:
            name = roll.replace("_", "") or "following"
            call = f"add_workdays('{day}', {days}, {RULES}{roll and f', {roll!r}'})"
            expected[call] = str(numpy.busday_offset(day, days, name, holidays=HOLIDAYS))
    assert dict(zip(expected, shell.values(expected))) == expected


def test_without_a_roll_monday_is_one_working_day_after_saturday(shell):
    assert shell.values([f"add_workdays('2024-01-06', 1, {RULES}, 'none')"]) == ["2024-01-08"]


def test_counting_back_includes_the_start_and_not_the_end(shell):
    monday_to_sunday = f"count_workdays('2024-01-08', '2024-01-07', {RULES})"
    saturday_to_friday = f"count_workdays('2024-01-06', '2024-01-05', {RULES})"
    assert shell.values([monday_to_sunday, saturday_to_friday]) == [-1, 0]


@pytest.mark.parametrize(
    "call, cause",
    [
        ("add_months('2024-01-31', 2147483647)", "out of range"),
        (f"add_workdays('2024-01-06', 1, {RULES}, 'reject')", "'2024-01-06': not a working day"),
        (f"add_workdays('2024-01-06', 1, {RULES}, 'next')", "'next': the roll must be none,"),
        (f"add_workdays('2025-12-31', 1, {RULES})", "run from 2023-01-01 to 2025-12-31"),
        (f"count_workdays('2024-01-01', '2030-01-01', {RULES})", "not covered"),
        (f"is_workday('2030-01-01', {RULES})", "not covered"),
        ("is_workday('2024-01-31', 'dec 25')", "the rules: line 1, column 1: a yearly rule needs"),
        ("is_workday('2024-01-31', x'')", "the rules: line 1, column 1: the text covers no year"),
    ],
)
def test_an_error_names_its_cause(shell, call, cause):
    assert cause in shell.error(call)


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16le", "UTF-16be"])
def test_rules_are_read_in_any_encoding_of_the_database(shell, stage, encoding):
    (stage.scratch / "days.rules").write_bytes("2024-12-25  # Noël\n".encode())
    script = f"""PRAGMA encoding = '{encoding}';
        CREATE TABLE calendars AS VALUES (readfile('days.rules')), ('2024-12-25  # Noël');
        SELECT add_workdays('2024-12-24', 1, column1) FROM calendars;
        SELECT add_workdays('2024-12-24', 1, readfile('days.rules'));"""
    assert shell.run(script) == "2024-12-26\n" * 3


@pytest.mark.parametrize("calendars, builds", [(1, 1), (2, 2), (256, 256), (300, 600)])
def test_rows_that_alternate_between_calendars_build_each_once(shell, stage, calendars, builds):
    """Each calendar has one holiday. With more than are kept, the answers are still right."""
    (stage.scratch / "counter.c").write_text(COUNTER)
    counter = stage.compile("counter.c", "-shared", "-fPIC", "-Wl,--no-as-needed")
    stage.environment["LD_PRELOAD"] = str(counter)
    output, errors = shell.attempt(f"""SELECT count(*), sum(is_workday(day, day)) FROM (
            SELECT date('2024-01-01', (value % {calendars} * 7) || ' days') AS day
            FROM generate_series(1, 600));""")
    assert (output, errors) == ("600|0\n", "built\n" * builds)


def test_a_count_may_end_on_the_day_after_the_rules(shell):
    assert shell.values(["count_workdays('2024-01-01', '2025-01-01', 'years 2024')"]) == [262]
    assert "'2025-01-02'" in shell.error("count_workdays('2024-01-01', '2025-01-02', 'years 2024')")


def test_digits_that_are_stored_as_real_are_read(shell):
    assert shell.values(["read_date(20240305.0)", "try_read_date(20240305.5)"]) == [
        "2024-03-05",
        None,
    ]
