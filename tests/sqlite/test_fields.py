"""date_field, start_of and end_of."""

import random
from datetime import date, timedelta

import pytest
from dateutil.relativedelta import relativedelta

DAYS = [
    *(date(year, 1, 1) + timedelta(n) for year in range(2015, 2027) for n in range(-4, 5)),
    *map(date.fromordinal, random.Random(1).sample(range(800, 3650000), 200)),
    date(2024, 2, 29),
]


def period_start(day, months, first):
    """Step back month by month, to one that starts a period."""
    start = day.replace(day=1)
    while (start.month - first) % months:
        start -= relativedelta(months=1)
    return start


def test_fields_agree_with_datetime(shell):
    expected = {}
    for day in DAYS:
        fields = dict(zip(["iso_year", "iso_week", "weekday"], day.isocalendar()))
        fields |= {"year": day.year, "month": day.month, "day": day.day}
        fields |= {"quarter": (day.month + 2) // 3, "day_of_year": day.timetuple().tm_yday}
        for name, value in fields.items():
            expected[f"date_field('{day}', '{name}')"] = value
            expected[f"date_field('{day}', '{name.upper()}', 1)"] = value
    shell.check(expected)


def test_a_fiscal_year_has_the_number_of_the_year_in_which_it_starts(shell):
    expected = {}
    for day, first in [(day, first) for day in DAYS for first in range(1, 13)]:
        start = period_start(day, 12, first)
        expected[f"date_field('{day}', 'year', {first})"] = start.year
        quarter = relativedelta(day, start).months // 3 + 1
        expected[f"date_field('{day}', 'quarter', {first})"] = quarter
    shell.check(expected)


@pytest.mark.parametrize("unit, months", [("quarter", 3), ("year", 12)])
def test_fiscal_periods_agree_with_dateutil(shell, unit, months):
    expected = {}
    for day, first in [(day, first) for day in DAYS for first in range(1, 13)]:
        start = period_start(day, months, first)
        end = start + relativedelta(months=months, days=-1)
        expected[f"start_of('{day}', '{unit}', {first})"] = str(start)
        expected[f"end_of('{day}', '{unit}', {first})"] = str(end)
    shell.check(expected)


@pytest.mark.parametrize(
    "call, modifiers",
    [
        ("start_of(day, 'month')", "'start of month'"),
        ("end_of(day, 'month', 1)", "'start of month', '+1 month', '-1 day'"),
        ("start_of(day, 'year')", "'start of year'"),
        ("start_of(day, 'week')", "'-6 days', 'weekday 1'"),
        *[(f"start_of(day, 'week', {n})", f"'-6 days', 'weekday {n % 7}'") for n in range(1, 8)],
        *[(f"end_of(day, 'week', {n})", f"'weekday {n - 1}'") for n in range(1, 8)],
    ],
)
def test_periods_agree_with_sqlite(shell, call, modifiers):
    query = f"""SELECT sum({call} = date(day, {modifiers}))
        FROM (SELECT date(2459000 + value) AS day FROM generate_series(1, 1500));"""
    assert shell.run(query) == "1500\n"


def test_each_row_may_name_its_own_field(shell):
    query = "SELECT date_field('2024-01-31', column1) FROM (VALUES ('day'), ('year'), ('month'));"
    assert shell.run(query).split() == ["31", "2024", "1"]


@pytest.mark.parametrize(
    "call, cause",
    [
        ("date_field('2024-01-31', 'week')", "must be year, quarter, month, day, day_of_year, "),
        ("date_field('2024-01-31', 'month', 4)", "'4': first is not used for the month"),
        ("date_field('2024-01-31', 'iso_year', 4)", "first is not used for the iso_year"),
        ("date_field('2024-01-31', 'year', 13)", "first must be 1 to 12 for the year"),
        ("date_field('2024-01-31', 'quarter', -2147483648)", "first must be 1 to 12"),
        ("date_field('-5879611-08-22', 'year', 4)", "out of range"),
        ("start_of('2024-01-31', 'day')", "the unit must be week, month, quarter or year"),
        ("start_of('2024-01-31', 'month', 6)", "first is not used for the month"),
        ("start_of('2024-01-31', 'week', 0)", "first must be 1 to 7 for the week"),
        ("end_of('2024-01-31', 'week', 8)", "first must be 1 to 7 for the week"),
        ("end_of('+5879610-09-09', 'year')", "out of range"),
    ],
)
def test_an_error_names_its_cause(shell, call, cause):
    assert cause in shell.error(call)
