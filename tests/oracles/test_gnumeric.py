"""YEARFRAC against Gnumeric, whose DAYS360 is not that of other spreadsheets."""

import csv
import random
import subprocess
from datetime import date, timedelta

import pytest
from binding import call, day_of, lib

BASES = {0: "YEARFRAC_0", 1: "YEARFRAC_1", 2: "ACT_360", 3: "ACT_365_FIXED", 4: "30E_360"}


def test_yearfrac(tmp_path):
    generator = random.Random(1)

    def near_a_month_end(year):
        return date(year, generator.choice([1, 2, 3, 3, 3, 4, 8]), 1) + timedelta(
            generator.randint(-3, 1)
        )

    years = [generator.randint(2094, 2105) for _ in range(3000)]
    pairs = [sorted(map(near_a_month_end, (y, y + generator.choice([0, 1, 1, 5])))) for y in years]
    with open(tmp_path / "in.csv", "w", newline="") as sheet:
        for pair in pairs:
            dates = ",".join(f"DATE({d.year},{d.month},{d.day})" for d in pair)
            csv.writer(sheet).writerow([0, *(f"=YEARFRAC({dates},{basis})" for basis in BASES)])
    command = ["ssconvert", "--recalc", tmp_path / "in.csv", tmp_path / "out.csv"]
    subprocess.run(command, check=True, env={"PATH": "/usr/bin", "HOME": tmp_path, "LC_ALL": "C"})
    rows = list(csv.reader((tmp_path / "out.csv").read_text().splitlines()))
    for pair, (_, *row) in zip(pairs, rows, strict=True):
        for name, theirs in zip(BASES.values(), row, strict=True):
            ours = call("year_fraction", *map(day_of, pair), getattr(lib, f"DAYCALC_BASIS_{name}"))
            assert ours == pytest.approx(float(theirs), rel=1e-13), (name, pair)
