"""One value takes a quicker way, and must give what a column of it gives, errors included."""

import random
from datetime import date

import pytest

import daycalc


def outcome(call, *arguments, **settings):
    try:
        result = call(*arguments, **settings)
    except (TypeError, ValueError) as error:
        return type(error), str(error), getattr(error, "status", None)
    return result[0] if isinstance(result, list) else result


def random_text(generator):
    numbers = [
        "0",
        "00",
        "1",
        "02",
        "04",
        "12",
        "13",
        "21",
        "29",
        "30",
        "31",
        "33",
        "99",
        "2024",
        "1900",
    ]
    fields = generator.choices(numbers * 3 + ["Feb", "april", "NA", "\0", "Tue", "٣"], k=3)
    return generator.choice(["/", "/", "-", " ", "", ""]).join(fields) + generator.choice(
        ["", "", " 10:00", "\0"]
    )


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"first_year": 1950},
        {"order": "dmy", "first_year": 1950},
        {"order": None, "errors": "coerce"},
        {"within": ("2021-01-01", "2024-02-15"), "missing": "01/02/2024"},
        {"pattern": "%d/%m/%y"},
    ],
    ids=str,
)
def test_one_text(settings):
    generator, read = random.Random(4), 0
    for _ in range(1500):
        text = random_text(generator)
        one = outcome(daycalc.read, text, **settings)
        assert one == outcome(daycalc.read, [text], **settings), text
        read += isinstance(one, date)
    assert read > 10


def test_one_date():
    calendar = daycalc.Workdays("years 2023 to 2024\ndec 25")
    days = [date.min, date.max, date(2024, 1, 31), date(2023, 1, 1), date(2024, 12, 28)]
    counts = [0, 1, -1, 13, 300, 10**6, 2**31 - 1, -(2**31), 2**32 + 1, 2**64 + 1]
    for day in days:
        for count in counts:
            for call, rules in (
                (daycalc.add_months, ["clamp", "keep", "carry", "reject"]),
                (calendar.add, ["none", "following", "modified_preceding", "reject"]),
            ):
                for rule in rules:
                    assert outcome(call, day, count, rule) == outcome(call, [day], count, rule)
