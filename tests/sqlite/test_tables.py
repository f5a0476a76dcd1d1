"""The tables workdays and occurrences."""

import itertools
import random
from datetime import date, datetime, timedelta

import numpy
import pytest
from dateutil.relativedelta import relativedelta
from dateutil.rrule import rrulestr

HOLIDAYS = ["2024-03-29", "2024-04-01", "2024-12-30", "2024-12-31"]
RULES = "'" + "\n".join(HOLIDAYS) + "'"
WORKDAYS = f"workdays('2024-03-28', '2024-04-03', {RULES})"
MONDAYS = "occurrences('FREQ=WEEKLY', '2024-01-01', '2024-03-25', '2024-04-08')"
EVENT = "'DTSTART;TZID=Europe/Paris:20240101T003000\nRRULE:FREQ=DAILY;UNTIL=20240102T233000Z'"
JANUARY = "'2024-01-01', '2024-01-31'"


def check_both_orders(shell, expected):
    """`expected` maps a table to its days."""
    lists = {}
    for table, days in expected.items():
        for order, step in [("", 1), ("ORDER BY day", 1), ("ORDER BY day DESC", -1)]:
            query = f"(SELECT json_group_array(day) FROM (SELECT day FROM {table} {order}))"
            lists[f"json({query})"] = [str(day) for day in days][::step]
    shell.check(lists)


def test_working_days_agree_with_numpy(shell):
    chance, expected = random.Random(1), {}
    year = numpy.arange("2024-01-01", "2025-01-01", dtype="datetime64[D]")
    works = year[numpy.is_busday(year, holidays=HOLIDAYS)]
    spans = [(0, 365), (364, 365), (0, 0), *(chance.choices(range(366), k=2) for _ in range(100))]
    for first, last in [(year[a], year[b]) for a, b in spans]:
        days = works[(works >= first) & (works <= last)]
        expected[f"workdays('{first}', '{last}', {RULES})"] = days
    check_both_orders(shell, expected)


@pytest.mark.parametrize(
    "rule",
    [
        "FREQ=DAILY;INTERVAL=11",
        "RRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH;COUNT=30",
        "FREQ=MONTHLY",
        "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;UNTIL=20250601",
        "FREQ=YEARLY;BYMONTH=11;BYDAY=4TH",
    ],
)
def test_occurrences_agree_with_dateutil(shell, rule):
    chance, expected = random.Random(rule), {}
    for _ in range(60):
        start, first = (datetime(2024, 1, 1) + timedelta(chance.randrange(400)) for _ in "ab")
        last = first + timedelta(chance.randrange(-5, 600))
        days = [day.date() for day in rrulestr(rule, dtstart=start).between(first, last, True)]
        expected[f"occurrences('{rule}', '{start}', '{first}', '{last}')"] = days
    check_both_orders(shell, expected)


def test_an_event_has_its_own_start_and_may_need_an_offset(shell):
    text = "DTSTART:20240101T090000\nRRULE:FREQ=WEEKLY;COUNT=3\nEXDATE:20240108T090000"
    days = [day.date() for day in rrulestr(text)]
    expected = {f"occurrences('{text}', {start}, {JANUARY})": days for start in ["NULL", "''"]}
    expected[f"occurrences('{text}', '', {JANUARY}, '')"] = days
    # At +01:00, the end of the series is half an hour into 3 January.
    for offset, count in [("+01:00", 3), ("+00:59", 2), ("-01:00", 2), ("Z", 2)]:
        days = [date(2024, 1, 1 + n) for n in range(count)]
        expected[f"occurrences({EVENT}, NULL, {JANUARY}, '{offset}')"] = days
    check_both_orders(shell, expected)


@pytest.mark.parametrize("tables", ["{s}, {o}", "{o}, {s}", "{s} LEFT JOIN {o}"])
def test_arguments_come_from_a_join(shell, tables):
    starts = [date(2023, 1, 1) + timedelta(n) for n in range(365)]
    rule = "FREQ=MONTHLY;RSCALE=GREGORIAN;SKIP=BACKWARD"
    rows = ", ".join(f"('{start}')" for start in starts)
    bills = f"occurrences('{rule}', s.start, '2024-02-01', '2024-03-31')"
    script = f"""CREATE TABLE s(start); INSERT INTO s VALUES {rows};
        SELECT day FROM {tables.format(s="s", o=bills)} ORDER BY day;"""
    days = [start + relativedelta(year=2024, month=month) for start in starts for month in (2, 3)]
    assert shell.run(script).split() == sorted(map(str, days))


@pytest.mark.parametrize(
    "query, rows",
    [
        (f"day FROM {WORKDAYS} WHERE day = '2024-03-28' OR day = '2024-04-03'", "03-28 04-03"),
        (f"day FROM {WORKDAYS} WHERE day > '2024-03-28' LIMIT 1 OFFSET 1", "04-03"),
        (f"max(day) FROM {WORKDAYS}", "04-03"),
        (f"min(day) FROM {WORKDAYS}", "03-28"),
        (f"day FROM {WORKDAYS} WHERE first = '2024-04-02'", ""),
        (f"day FROM {WORKDAYS} GROUP BY rowid", "03-28 04-02 04-03"),
        (f"DISTINCT last FROM {WORKDAYS}", "04-03"),
        (f"* FROM {MONDAYS} GROUP BY day", "03-25 04-01 04-08"),
        (f"day FROM {MONDAYS} EXCEPT SELECT day FROM {WORKDAYS} ORDER BY 1", "03-25 04-01 04-08"),
        (
            f"day FROM {MONDAYS} LEFT JOIN {WORKDAYS} AS w USING (day) WHERE w.day IS NULL",
            "03-25 04-01 04-08",
        ),
        (
            "day FROM workdays WHERE first IN ('2024-04-02', '2024-04-03') AND "
            "last = '2024-04-04' AND rules = 'years 2024' ORDER BY day",
            "04-02 04-03 04-03 04-04 04-04",
        ),
    ],
)
def test_a_table_may_stand_in_any_query(shell, query, rows):
    assert shell.run(f"SELECT {query};").split() == [f"2024-{row}" for row in rows.split()]


@pytest.mark.parametrize(
    "table, choices",
    [
        ("workdays", {"rules": ["'years 2024'", RULES]}),
        (
            "occurrences",
            {"rule": ["'FREQ=DAILY'", "'FREQ=WEEKLY'"], "start": ["20240101", "20240102"]},
        ),
        ("occurrences", {"rule": [EVENT], "start": ["''"], "utc_offset": ["'+01:00'", "'Z'"]}),
    ],
)
def test_or_gives_the_union_of_its_sides(shell, table, choices):
    choices = {"first": ["20240101", "20240102"], "last": ["20240108", "20240109"], **choices}
    sides = [
        " AND ".join(f"{name} = {value}" for name, value in zip(choices, values))
        for values in itertools.product(*choices.values())
    ]
    sides.append(f"{sides[0]} AND day > '2024-01-01'")  # These rows must not come twice.
    select = f"SELECT day, {', '.join(choices)} FROM {table} WHERE "
    either = shell.run(select + " OR ".join(sides) + ";").splitlines()
    union = shell.run(" UNION ".join(select + side for side in sides) + ";").splitlines()
    assert union and sorted(either) == sorted(union)


@pytest.mark.parametrize("table", [WORKDAYS, MONDAYS])
@pytest.mark.parametrize("order", ["ASC", "DESC"])
def test_the_days_need_no_sort(shell, table, order):
    plan = shell.run(f"EXPLAIN QUERY PLAN SELECT day FROM {table} ORDER BY day {order};")
    assert "VIRTUAL TABLE" in plan and "B-TREE" not in plan


def test_only_the_rows_that_are_asked_for_are_found(stage):
    """A list of these days would not fit the 100 MB that the shell may map."""
    span = "'2024-01-01', '+1002024-01-01'"
    script = f""".load mod_daycalc
        SELECT day FROM workdays({span}, 'years 2024') ORDER BY day LIMIT 3;
        SELECT day FROM occurrences('FREQ=DAILY', '2024-01-01', {span}) ORDER BY day LIMIT 3;"""
    shell = "prlimit", "--as=100000000", "sqlite3", "-init", "/dev/null"
    days = stage.run(*shell, stdin=script.encode()).split()
    assert days == ["2024-01-01", "2024-01-02", "2024-01-03"] * 2


def test_a_table_ends_at_both_ends_of_the_range_of_days(shell):
    spans = [("-5879611-08-22", "-5879611-08-23"), ("+5879610-09-08", "+5879610-09-09")]
    tables = {f"occurrences('FREQ=DAILY', '{a}', '{a}', '{b}')": [a, b] for a, b in spans}
    check_both_orders(shell, tables)


@pytest.mark.parametrize("order", ["ASC", "DESC"])
@pytest.mark.parametrize(
    "first, last, name",
    [
        ("2023-12-31", "2024-01-05", "first"),
        ("2024-12-20", "2025-01-01", "last"),
        ("2024-12-30", "2025-01-01", "last"),
        ("2030-01-01", "2030-01-05", "first"),
    ],
)
def test_a_day_outside_the_calendar_is_an_error_and_not_the_end(shell, first, last, name, order):
    query = f"SELECT day FROM workdays('{first}', '{last}', {RULES}) ORDER BY day {order};"
    _, error = shell.attempt(query)
    assert f"run from 2024-01-01 to 2024-12-31 (argument {name} of workdays)" in error


@pytest.mark.parametrize(
    "table, arguments",
    [
        ("workdays", ["'2024-01-01'", "'2024-01-01'", RULES]),
        ("occurrences", ["'FREQ=DAILY'", "'2024-01-01'", "'2024-01-01'", "'2024-01-01'", "''"]),
    ],
)
def test_null_gives_no_rows(shell, table, arguments):
    lists = [[*arguments[:n], "NULL", *arguments[n + 1 :]] for n in range(len(arguments))]
    counts = [f"(SELECT count(*) FROM {table}({', '.join(each)}))" for each in [arguments, *lists]]
    assert shell.values(counts) == [1] + [0] * len(arguments)


@pytest.mark.parametrize(
    "table, cause",
    [
        ("workdays", "workdays needs its argument first"),
        ("workdays('2024-01-01')", "needs its argument last"),
        ("workdays WHERE first = 20240101 AND rules = 'years 2024'", "needs its argument last"),
        (f"workdays({JANUARY})", "needs its argument rules"),
        (f"workdays({JANUARY}, rules)", "write its table too, as in t.rules"),
        (f"workdays({JANUARY}, 'dec 25')", "the rules: line 1, character 1: a yearly rule needs"),
        (f"workdays('soon', '2024-01-31', {RULES})", "(argument first of workdays)"),
        (f"occurrences('FREQ=DAILY', {JANUARY})", "occurrences needs its argument last"),
        (f"occurrences('FREQ=DAILY', 1990, {JANUARY})", "(argument start of occurrences)"),
        (f"occurrences('FREQ=DAILY', '', {JANUARY})", "a rule without DTSTART needs a start"),
        (f"occurrences('FREQ=OFTEN', 20240101, {JANUARY})", "character 6: FREQ must be"),
        (f"occurrences('FREQ=DAILY', 20240101, {JANUARY}, 'Z')", "only an event uses an offset"),
        *[
            (f"occurrences('FREQ=DAILY;{part}', '2024-01-01 09:00', {JANUARY})", "has a time too")
            for part in ["until=20240103t080000", "BYHOUR=8", "BYMINUTE=5", "BYSECOND=5"]
        ],
        *[
            (f"occurrences('FREQ=WEEKLY;BYDAY=FR', '{start}', {JANUARY})", "another day in UTC")
            for start in ["2024-01-05T22:00-04:00", "2024-01-05 00:00+01:00"]
        ],
        (f"occurrences({EVENT}, 20240101, {JANUARY})", "an event has its own start"),
        (f"occurrences({EVENT}, NULL, {JANUARY})", "must give as utc_offset, such as '+01:00'"),
        (f"occurrences('SUMMARY:Rent', NULL, {JANUARY})", "the event needs a start"),
        *[
            (f"occurrences({EVENT}, '', {JANUARY}, {offset})", "not an offset such as '+01:00'")
            for offset in ["1", "3600", "'01:00'", "'+24:00'", "'+01:00x'", "'Z' || char(0)"]
        ],
    ],
)
def test_an_error_names_its_cause(shell, table, cause):
    assert cause in shell.error(f"day FROM {table}")


@pytest.mark.parametrize(
    "query",
    [
        "(SELECT min(day) FROM {0}, utc_offset)) FROM e",
        "1 FROM e WHERE EXISTS (SELECT 1 FROM {0}, utc_offset))",
        "day FROM e JOIN {0}, z.utc_offset) LEFT JOIN e AS z ON z.event = e.event",
        "day FROM e CROSS JOIN {0}, z.utc_offset) CROSS JOIN e AS z",
        "day FROM e, {0}) AS o WHERE o.utc_offset LIKE '-05:00'",
    ],
)
def test_an_offset_that_sqlite_cannot_pass_is_an_error(shell, query):
    table = f"occurrences(e.event, NULL, {JANUARY}"
    script = f"""CREATE TABLE e AS SELECT 'DTSTART:20240105' AS event, '-05:00' AS utc_offset;
        SELECT day FROM e, {table}, e.utc_offset);
        SELECT {query.format(table)};"""
    output, error = shell.attempt(script)
    assert output == "2024-01-05\n"
    assert "occurrences needs its argument utc_offset; join it after the tables" in error


def test_the_tables_work_in_a_view_that_is_not_trusted(shell):
    script = f"""PRAGMA trusted_schema = OFF;
        CREATE VIEW v AS SELECT count(*) FROM {WORKDAYS}, {MONDAYS};
        SELECT * FROM v;"""
    assert shell.run(script) == "9\n"


@pytest.mark.parametrize("name", ["workdays", "occurrences"])
def test_a_databases_own_table_keeps_its_name(shell, name):
    script = f"""SELECT day FROM {WORKDAYS}, (SELECT 1 FROM {MONDAYS}) LIMIT 0;
        CREATE TABLE {name}(day); INSERT INTO {name} VALUES ('own'); SELECT day FROM {name};"""
    assert shell.run(script) == "own\n"
