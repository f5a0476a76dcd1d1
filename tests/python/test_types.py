"""What a type checker says about calls of the package."""

import re
import subprocess
import sys
import typing

import pytest
from kinds import need

from daycalc import _dates, _epochs, _fields, _series, _types, _workdays

PROGRAM = """
from datetime import date
from typing import Any
import numpy as np
import daycalc

class Series:
    def isna(self) -> Any: ...
class Expr:
    def is_null(self) -> "Expr": return self

day, rows, calendar = date(2024, 1, 1), ["1/1/2024"], daycalc.Workdays("years 2024")
daycalc.add_months(day, 1, "clmap")  # refused
daycalc.add_months(day, months=1, month_end="clmap")  # refused
daycalc.read(rows, ordre="dmy")  # refused
daycalc.add_months(day, 1).upper()  # refused
daycalc.write(rows).upper()  # refused
calendar.add(Series(), 1, "next")  # refused
daycalc.add_months(Series(), 1).is_null()  # refused
daycalc.Recurrence("", utc_offset=3600)  # refused
daycalc.Recurrence("").next(day).year  # refused
one: date = daycalc.add_months(day, months=1)
text: str = daycalc.write(daycalc.read("1/1/2024", ["%d/%m/%Y", "%F"]))
listed: list[date | None] = daycalc.add_months(day, [1, 2])
series: Series = calendar.add(daycalc.read(Series(), order="dmy"), 3)
second: Series = daycalc.years_between(day, Series())
named: Series = daycalc.years_between(day, end=Series())
years, weeks = daycalc.to_week(Expr())
expression: Expr = weeks
works: bool = calendar.contains(day)
daycalc.from_excel(np.ones(2)).astype(str)
daycalc.year_fraction(start=day, end=day, basis="act/360")
"""


def test_mistakes_are_refused_and_kinds_are_kept(tmp_path):
    need("mypy")
    (tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, "-m", "mypy", "--ignore-missing-imports", "program.py"]
    output = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    refused = {int(line) for line in re.findall(r"^program.py:(\d+): error", output, re.M)}
    lines = enumerate(PROGRAM.split("\n"), 1)
    assert refused == {number for number, line in lines if line.endswith("# refused")}, output


@pytest.mark.parametrize(
    "options, constants",
    [
        (_types.MonthEnd, _dates.MONTH_ENDS),
        (_types.Unit, _dates.UNITS),
        (_types.Basis, _dates.BASES),
        (_types.Epoch, _epochs.EPOCHS),
        (_types.Field, _fields.FIELDS),
        (_types.Calendar, _fields.CALENDARS),
        (_types.Stub, _series.STUBS),
        (_types.Roll, _workdays.ROLLS),
        (_types.Join, _workdays.JOINS),
    ],
)
def test_the_options_are_the_librarys(options, constants):
    assert {re.sub("[/ ]", "_", name) for name in typing.get_args(options)} == set(constants)
