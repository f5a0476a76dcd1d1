"""Dates, integers and NULL as arguments."""

import random
import re

import pytest

RULES = "'years 2000 to 2099'"
CALLS = {
    "read_date": ["'5/3/24'", "'dmy'", "1950"],
    "try_read_date": ["'5/3/24'", "'dmy'", "1950"],
    "explain_date": ["'n/a'", "'dmy'", "1950"],
    "date_order": ["'25/3/99'", "1950"],
    "write_date": ["'2024-01-31'", "'%d/%m/%Y'"],
    "date_field": ["'2024-01-31'", "'year'", "1"],
    "start_of": ["'2024-01-31'", "'year'", "1"],
    "end_of": ["'2024-01-31'", "'year'", "1"],
    "add_months": ["'2024-01-31'", "1", "'keep'"],
    "months_between": ["'2024-01-31'", "'2024-01-31'", "'keep'"],
    "years_between": ["'2024-01-31'", "'2024-01-31'", "'keep'"],
    "year_fraction": ["'2024-01-31'", "'2024-01-31'", "'act/360'"],
    "from_excel": ["45356", "1904"],
    "add_workdays": ["'2024-01-31'", "1", RULES, "'none'"],
    "count_workdays": ["'2024-01-31'", "'2024-01-31'", RULES, "'both'"],
    "is_workday": ["'2024-01-31'", RULES],
}


def calls_with(value, instead_of=None):
    """Give each call with `value` as one argument: any, or one that is among `instead_of`."""
    return [
        f"{name}({', '.join([*arguments[:place], value, *arguments[place + 1:]])})"
        for name, arguments in CALLS.items()
        for place, argument in enumerate(arguments)
        if instead_of is None or argument in instead_of
    ]


def assert_all_fail(shell, calls, cause):
    output, errors = shell.attempt("".join(f"SELECT {call};\n" for call in calls))
    assert calls and output == "" and errors.count(cause) == len(calls), errors


def test_null_stays_null(shell):
    assert None not in shell.values(f"{name}({', '.join(each)})" for name, each in CALLS.items())
    assert set(shell.values(calls_with("NULL"))) == {None}


@pytest.mark.parametrize(
    "number", [2**31, -(2**31) - 1, 2**32 + 1950, 2**63 - 1, 2**64, 1.5, "9e999", "'1x'", "''"]
)
def test_no_integer_wraps_or_is_cut_off(shell, number):
    calls = calls_with(str(number), ["1", "1950", "1904"])
    assert_all_fail(shell, calls, "not an integer of 32 bits")


@pytest.mark.parametrize(
    "function, names",
    [
        ("write_date", "date pattern"),
        ("date_field", "date name first"),
        ("start_of", "date unit first"),
        ("end_of", "date unit first"),
        ("add_months", "date months month_end"),
        ("months_between", "start end month_end"),
        ("year_fraction", "start end basis"),
        ("from_excel", "serial system"),
    ],
)
def test_an_error_names_the_bad_argument(shell, function, names):
    calls = [call for call in calls_with("'bad'") if call.startswith(f"{function}(")]
    for call, name in zip(calls, names.split(), strict=True):
        assert re.search(rf"'bad': .* \(argument {name} of {function}\)", shell.error(call))


def test_a_whole_number_may_be_text_or_real(shell):
    calls = [f"add_months('2024-01-31', {number})" for number in ["'1'", "1.0", "'1.0'"]]
    assert shell.values(calls) == ["2024-02-29"] * 3


@pytest.mark.parametrize(
    "call, day",
    [
        ("add_months(2460100, 1)", "2023-07-04"),
        ("add_months('2460100', 1)", "2023-07-04"),
        ("add_months(datetime('2024-01-31 10:00'), 1)", "2024-02-29"),
        ("add_months('2024-01-31 23:00-05:00', 1)", "2024-03-01"),
        ("add_months('2024-W05-3', 1)", "2024-02-29"),
        ("add_months('2024-031', 1)", "2024-02-29"),
        ("add_months(20240131, 1)", "2024-02-29"),
        ("add_months(20240131.0, 0)", "2024-01-31"),
        ("add_months('20240131.0', 0)", "2024-01-31"),
        ("read_date(20240131.0)", "2024-01-31"),
        ("read_date('20240131.0')", "2024-01-31"),
        ("read_date(5032024.0, 'dmy')", "2024-03-05"),
        ("add_months('07500131', 0)", "0750-01-31"),
        ("add_months(1721059.5, 0)", "0000-01-01"),
        ("add_months(' +2.4601e6 ', 0)", "2023-06-04"),
        ("add_months('-0044-03-15', 0)", "-000044-03-15"),
        ("add_months('-1799-02-04 00:00+13:00', 0)", "-001799-02-03"),
        ("add_months('2024-01-31 23:59:59.999999', 0)", "2024-01-31"),
        ("add_months('2024-02-01 00:59:59.999999+01:00', 0)", "2024-01-31"),
        ("add_months('2024-01-31 24:00', 0)", "2024-01-31"),
        ("add_months(add_months('9999-12-31', 1), -1)", "9999-12-31"),
    ],
)
def test_known_dates(shell, call, day):
    assert shell.values([call]) == [day]


@pytest.mark.parametrize(
    "value, cause",
    [
        *[(f"'{word}'", "not a date") for word in ["now", "NOW", "subsec", "subsecond", ""]],
        ("'now' || char(0) || '1'", "not a date"),
        ("CAST('now' AS BLOB)", "not a date"),
        ("'31/01/2024'", "not a date"),
        ("'2024-01-31 25:00'", "not a date"),
        ("1706659200", "not a date"),
        ("5400001", "not a date"),
        ("20240131.5", "not a date"),
        ("'05032024'", "not a date"),
        *[
            (number, "before the year 0")
            for number in ["1990", "'1990'", "45356.5", "19725", "-1.5"]
        ],
        *[(number, "read_date() for digits") for number in ["1240305", "1721059.49", "-9e999"]],
        *[(f"'{time}'", "without a date") for time in ["00:00:00", "14:07", "14:07:09.5+01:00"]],
        ("'2023-02-29'", "no such day"),
        ("'2024-04-31 23:00-05:00'", "no such day"),
        ("'-0001-02-30 10:00+01:00'", "no such day"),
        ("'2024-13-01'", "no such month"),
    ],
)
def test_what_is_no_stored_date_is_an_error(shell, value, cause):
    assert_all_fail(shell, calls_with(value, ["'2024-01-31'"]), cause)


def time_value(chance):
    """Give SQL for a value that is often close to midnight, and sometimes malformed."""
    pick, below = chance.choice, chance.randrange
    number = below(1721060, 5373485) + pick([0, 0.5, 0.499999993, 0.499999995, chance.random()])
    year = pick([f"{below(10000):04}", f"{below(1990, 2040)}", f"-{below(4713):04}"])
    date = f"{year}-{below(1, 13):02}-{below(1, 29):02}"
    date = pick([date, date, f"{year}-12-31", f"{year}-04-30"])
    clock = pick([f"{below(24):02}:{below(61):02}", "25:00", "00:00", "23:59"])
    clock += pick(["", "", ":00", ":59.999", ":59.", ":60"])
    clock += pick(["", "", "Z", " z", f"{pick('+-')}{below(16):02}:{pick(['00', '45'])}", "+0100"])
    # Before the year 0, date() can be a day off when it applies an offset, so no time is added.
    timed = [date + gap + clock for gap in [" ", "T", "", "  "] if not year.startswith("-")]
    text = pick([date, number, *timed])
    return pick([repr(number), f"'{text}'", f"'{text}'", f"'{text} '", f"CAST('{text}' AS BLOB)"])


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16le"])
def test_a_date_is_the_day_that_sqlite_gives(shell, encoding):
    """Versions of date() differ on 24:00 and within a millisecond of it, so those are above."""
    chance = random.Random(encoding)
    values = [time_value(chance) for _ in range(20000)]

    def days(call):
        queries = [f"SELECT {n}, {call.format(value)};\n" for n, value in enumerate(values)]
        output, _ = shell.attempt(f"PRAGMA encoding = '{encoding}';\n" + "".join(queries))
        found = re.findall(r"^(\d+)\|(-?\d+)-(\d+)-(\d+)$", output, re.M)
        return {values[int(n)]: tuple(map(int, date)) for n, *date in found}, output.count("\n")

    expected, _ = days("date({})")
    found, answered = days("add_months({}, 0)")
    assert len(expected) > 10000 and len(expected) < answered < len(values)
    assert found == expected
