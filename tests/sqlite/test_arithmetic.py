"""Months, years, day counts, serials and working days."""

import random
from datetime import date, timedelta

import numpy
import pytest
import QuantLib as ql
from dateutil.relativedelta import relativedelta

HOLIDAYS = ["2024-03-29", "2024-04-01", "2024-05-01", "2024-05-31", "2024-12-25"]
RULES = "'years 2023 to 2025\n" + "\n".join(HOLIDAYS) + "'"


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


def add_months(day, months, month_end):
    if month_end == "carry":
        return day.replace(day=1) + relativedelta(months=months) + timedelta(day.day - 1)
    stays_last = month_end == "keep" and (day + timedelta(1)).day == 1
    return day + relativedelta(months=months, day=31 if stays_last else None)


def days_near_month_ends(chance, count):
    firsts = (date(chance.randint(2022, 2025), chance.randint(1, 12), 1) for _ in range(count))
    return [first + timedelta(chance.randint(-4, 3)) for first in firsts]


@pytest.mark.parametrize("month_end", ["clamp", "carry", "keep"])
def test_months_between_is_the_most_months_that_can_be_added(shell, month_end):
    chance, expected = random.Random(month_end), {}
    for start in days_near_month_ends(chance, 100):
        sums = {months: add_months(start, months, month_end) for months in range(-50, 51)}
        for months in chance.sample(sorted(sums), 10):
            expected[f"add_months('{start}', {months}, '{month_end}')"] = str(sums[months])
        for end in [start, *days_near_month_ends(chance, 40)]:
            low, high = sorted([start, end])
            months = max((n for n, day in sums.items() if low <= day <= high), key=abs)
            expected[f"months_between('{start}', '{end}', '{month_end}')"] = months
            expected[f"years_between('{start}', '{end}', '{month_end}')"] = int(months / 12)
    shell.check(expected)


def test_months_are_counted_to_both_ends_of_the_range_of_days(shell):
    first, last, months = "'-5879611-08-22'", "'+5879610-09-09'", 12 * (5879610 + 5879611)
    calls = [f"months_between({ends}, 'keep')" for ends in [f"{first},{last}", f"{last},{first}"]]
    assert shell.values(calls) == [months, -months]


@pytest.mark.parametrize(
    "basis, counter",
    [
        ("act_360", ql.Actual360()),
        ("ACT/365 Fixed", ql.Actual365Fixed()),
        ("act_act_isda", ql.ActualActual(ql.ActualActual.ISDA)),
        ("30/360 bond", ql.Thirty360(ql.Thirty360.BondBasis)),
        ("30E/360", ql.Thirty360(ql.Thirty360.European)),
        ("30e_360_isda", ql.Thirty360(ql.Thirty360.German)),
        ("nl_365", ql.Actual365Fixed(ql.Actual365Fixed.NoLeap)),
    ],
)
def test_year_fractions_agree_with_quantlib(shell, basis, counter):
    days = days_near_month_ends(random.Random(basis), 600)
    spans = [sorted(pair) for pair in zip(days[::2], days[1::2])]
    found = shell.values(f"year_fraction('{start}', '{end}', '{basis}')" for start, end in spans)
    expected = [counter.yearFraction(*map(ql.Date.from_date, span)) for span in spans]
    assert found == pytest.approx(expected, abs=1e-12)


def test_a_serial_counts_from_its_workbooks_epoch(shell):
    expected = {"from_excel(1)": "1900-01-01", "from_excel(59)": "1900-02-28"}
    for serial in random.Random(1).sample(range(61, 2900000), 200):
        for number in [serial, serial + 0.75, f"'{serial}'"]:
            expected[f"from_excel({number})"] = str(date(1899, 12, 30) + timedelta(serial))
            expected[f"from_excel({number}, 1904)"] = str(date(1904, 1, 1) + timedelta(serial))
    shell.check(expected)


def test_a_blank_serial_gives_null(shell):
    blanks = ["''", "' '", "char(9, 160)", "x''", "'', 1904"]
    shell.check({f"from_excel({blank})": None for blank in blanks})


@pytest.mark.parametrize("include", ["start", "end", "both", "neither"])
def test_only_the_days_that_are_counted_must_be_covered(shell, include):
    """Both ends go from two days outside the year 2024 to some days inside it."""
    edges = date(2023, 12, 30), date(2024, 12, 26)
    ends = [edge + timedelta(n) for edge in edges for n in range(8)]
    expected, refused = {}, []
    for start, end in [(start, end) for start in ends for end in ends]:
        call = f"count_workdays('{start}', '{end}', 'years 2024', '{include}')"
        omitted = {"start": [end], "end": [start], "both": [], "neither": [start, end]}[include]
        days = [min(start, end) + timedelta(n) for n in range(abs((end - start).days) + 1)]
        count = sum(day.weekday() < 5 for day in days if day not in omitted)
        counted = {"start": [start], "end": [end], "both": [start, end], "neither": []}[include]
        if {start, end} & {ends[0], ends[-1]} or any(day.year != 2024 for day in counted):
            refused.append(call)
        else:
            expected[call] = count if start <= end else -count
    shell.check(expected)
    output, errors = shell.attempt("".join(f"SELECT {call};\n" for call in refused))
    assert output == "" and errors.count("not covered") == len(refused)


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
    shell.check(expected)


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
        ("add_months('2024-01-31', 1, 'reject')", "has no such day, and month_end is reject"),
        ("add_months('2024-01-31', 1, 'last')", "must be clamp, reject, carry or keep"),
        ("months_between('2024-01-31', '2024-03-31', 'reject')", "must be clamp, carry or keep"),
        ("year_fraction('2024-01-31', '2024-03-31', 'act')", "the basis must be act_360, act_365"),
        ("year_fraction('2024-01-31', '2024-03-31', 0)", ", yearfrac_0 or yearfrac_1"),
        ("from_excel(60)", "'60': no such day; a spreadsheet shows 29 February 1900"),
        ("from_excel(0)", "out of range; serials run from 1 January 1900"),
        ("from_excel(-1, 1904)", "out of range; serials run from 1 January 1904"),
        ("from_excel(20240305)", "read_date() reads digits"),
        ("from_excel('2024-03-05')", "not a number"),
        ("from_excel('', 1901)", "the system must be 1900 or 1904"),
        ("from_excel(4294967296 + 45356)", "out of range"),
        ("from_excel(9e999)", "out of range"),
        ("from_excel('45356x')", "not a number"),
        ("from_excel(45356, 1901)", "the system must be 1900 or 1904"),
        (f"count_workdays(20240101, 20240102, {RULES}, 'all')", "neither, start, end or both"),
        (f"add_workdays('2024-01-06', 1, {RULES}, 'reject')", "'2024-01-06': not a working day"),
        (f"add_workdays('2024-01-06', 1, {RULES}, 'next')", "'next': the roll must be none,"),
        (f"add_workdays('2025-12-31', 1, {RULES})", "run from 2023-01-01 to 2025-12-31"),
        (f"count_workdays('2024-01-01', '2030-01-01', {RULES})", "not covered"),
        (f"is_workday('2030-01-01', {RULES})", "not covered"),
        ("is_workday('2024-01-31', 'dec 25')", "the rules: line 1, character 1: a yearly rule"),
        ("is_workday('2024-01-31', x'')", "the rules: line 1, character 1: the text covers no"),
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


def test_a_count_may_end_on_the_day_after_the_rules(shell):
    assert shell.values(["count_workdays('2024-01-01', '2025-01-01', 'years 2024')"]) == [262]
    assert "'2025-01-02'" in shell.error("count_workdays('2024-01-01', '2025-01-02', 'years 2024')")


def test_digits_that_are_stored_as_real_are_read(shell):
    assert shell.values(["read_date(20240305.0)", "try_read_date(20240305.5)"]) == [
        "2024-03-05",
        None,
    ]
