"""write_date, and reading with a pattern."""

import random
from datetime import date, datetime

import pytest

READERS = ["read_date", "try_read_date", "explain_date"]
DAYS = [*map(date.fromordinal, random.Random(1).sample(range(365000, 3650000), 200))]


@pytest.mark.parametrize(
    "pattern", ["%d/%m/%Y", "%A %-d %B %Y", "%G-W%V-%u", "%Y%j", "%Y年%m月%d日", "%F %T %%M"]
)
def test_writing_and_reading_agree_with_datetime(shell, pattern):
    shell.check({f"write_date('{day}', '{pattern}')": day.strftime(pattern) for day in DAYS})
    shell.check({f"read_date('{day.strftime(pattern)}', '{pattern}')": str(day) for day in DAYS})


def test_each_row_may_have_its_own_pattern(shell):
    query = """SELECT sum(write_date(day, pattern) = strftime(pattern, day)) FROM (
        SELECT date(2459000 + value) AS day, '%Y %j %W ' || (value % 7) AS pattern
        FROM generate_series(1, 1500));"""
    assert shell.run(query) == "1500\n"


def test_the_longest_text_is_written_whole(shell):
    day = "-5879611-08-22"
    assert shell.values([f"write_date('{day}', '{'%F' * 512}')"]) == [day * 512]


@pytest.mark.parametrize(
    "value, is_midnight",
    [
        ("'2024-01-31T00:00:00.000Z'", True),
        ("'2024-01-31 01:00+01:00'", True),
        ("'2024-01-30 19:00-05:00'", True),
        ("2460340.5", True),
        ("'2024-01-31 00:01'", False),
        ("'2024-01-31 00:00:10'", False),
        ("'2024-01-31 00:00:00.001'", False),
        ("'2024-01-31 00:00-05:00'", False),
        ("'2024-01-31 24:00'", False),
        ("2460341", False),
    ],
)
def test_only_midnight_is_written_as_a_time(shell, value, is_midnight):
    assert shell.values([f"write_date({value}, '%d %%H')"]) == ["31 %H"]
    if is_midnight:
        shell.check({f"write_date({value}, '%F %T') = datetime({value})": 1})
    else:
        calls = "".join(f"SELECT write_date({value}, '%F %-{each}');\n" for each in "HIMSpfTR")
        output, errors = shell.attempt(calls)
        assert output == "" and errors.count("only midnight can be written") == 8


@pytest.mark.parametrize(
    "pattern, cause",
    [
        ("dd/mm/yyyy", "a pattern needs directives, as in '%d/%m/%Y'"),
        ("DD-MON-YY", "as in '%d-%b-%y'"),
        ("dddd, d mmmm yyyy", "as in '%A, %-d %B %Y'"),
        ("yyyy-MM-ddTHH:mm:ss", "as in '%Y-%m-%dT%H:%M:%S'"),
        ("iso", "as in '%Y-%m-%d'"),
        ("100%%", "as in '%Y-%m-%d'"),
        ("d " * 300, "as in '%Y-%m-%d'"),
        ("%d/%M/%Y", "%M is the minute and %m is the month, as in '%d/%m/%Y'"),
        ("%H:%M %d/%M/%Y", "as in '%H:%M %d/%m/%Y'"),
        ("%Y-%-M", "as in '%Y-%-m'"),
        ("%d/%M/%Y %H:%m", "as in '%H:%M'"),
        ("%Y-%m-%Q", "character 7: this directive is not known"),
        ("%Y" * 513, "longer than the limit"),
    ],
    ids=lambda text: text[:20],
)
def test_a_mistaken_pattern_is_refused_for_reading_and_writing(shell, pattern, cause):
    for name in [*READERS, "write_date"]:
        assert cause in shell.error(f"{name}('2024-01-31', '{pattern}')")


def test_a_minute_may_stand_with_an_hour_or_a_month(shell):
    day = datetime(2024, 1, 31)
    patterns = ["%H:%M", "%I:%M", "%b %M", "%D %M"]
    shell.check({f"write_date('{day}', '{each}')": day.strftime(each) for each in patterns})


@pytest.mark.parametrize("zone", ["%z", "%Z"])
def test_a_pattern_with_a_zone_cannot_write(shell, zone):
    assert "with a zone cannot write" in shell.error(f"write_date('2024-01-31', '%F {zone}')")


@pytest.mark.parametrize("text", ["2024-01", ""])
def test_a_pattern_must_give_a_whole_date_even_when_trying(shell, text):
    for name in READERS:
        error = shell.error(f"{name}('{text}', '%Y-%m')")
        assert "must give a whole date" in error and "text || '-01' with '%Y-%m-%d'" in error


@pytest.mark.parametrize(
    "arguments, day, why",
    [
        ("'5/3/68', '%d/%m/%y'", "2068-03-05", None),
        ("'5/3/69', '%d/%m/%y'", "1969-03-05", None),
        ("'5/3/68', '%d/%m/%y', 1950", "1968-03-05", None),
        ("'2024-01-31 23:00-0500', '%F %R%z'", "2024-01-31", None),
        ("20240305.0, '%Y%m%d'", "2024-03-05", None),
        ("'20240305120000.0', '%Y%m%d%H%M%S.%f'", "2024-03-05", None),
        ("' ', '%d/%m/%Y'", None, None),
        ("'5/3/68', '%d/%m/%y', 0", None, "character 5: a year of two digits"),
        ("'31/04/2024', '%d/%m/%Y'", None, "character 1: April has 30 days"),
        ("'5 March 2024', '%d/%m/%Y'", None, "character 2: the pattern expects"),
    ],
)
def test_the_three_readers_agree(shell, arguments, day, why):
    tried, explained = shell.values([f"try_read_date({arguments})", f"explain_date({arguments})"])
    assert tried == day
    if why:
        assert explained.startswith(why) and explained in shell.error(f"read_date({arguments})")
    else:
        assert explained is None and shell.values([f"read_date({arguments})"]) == [day]
