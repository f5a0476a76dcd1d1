"""Time the SQLite extension beside SQLite's own functions, and its cache beside an easier case.

Each job is one query over a million rows in memory. Run this file to print its ratios alone.
"""

import os
import random
import sqlite3
import time
from datetime import date, timedelta
from pathlib import Path

COUNT = 1_000_000
FIRST = date(2020, 1, 1)
ONE_RULE = "years 2020 to 2029\ndec 25"
LONG_LIST = "years 2020 to 2029\n" + "\n".join(str(FIRST + timedelta(3 * n)) for n in range(1000))

# Each job has our expression and then its peer, which must give the same results.
SAME = {
    "write": ("write_date(day, '%d/%m/%Y')", "strftime('%d/%m/%Y', day)"),
    "field": ("date_field(day, 'day_of_year')", "CAST(strftime('%j', day) AS INTEGER)"),
    "month": ("date_field(day, 'month')", "CAST(strftime('%m', day) AS INTEGER)"),
    "month_start": ("start_of(day, 'month')", "date(day, 'start of month')"),
    "month_used": ("length(start_of(day, 'month'))", "length(date(day, 'start of month'))"),
    "week_start": ("start_of(day, 'week')", "date(day, '-6 days', 'weekday 1')"),
}
JOBS = SAME | {
    "long_list": (f"is_workday(day, '{LONG_LIST}')", f"is_workday(day, '{ONE_RULE}')"),
    "many_calendars": ("is_workday(day, one_of_1000)", "is_workday(day, one_of_10)"),
}


def connect(module: Path) -> sqlite3.Connection:
    database = sqlite3.connect(":memory:")
    database.enable_load_extension(True)
    database.load_extension(str(module))
    chance = random.Random(1)
    days = [str(FIRST + timedelta(n)) for n in range(3653)]
    rules = [f"{ONE_RULE}\n{day}" for day in days]
    rows = ((chance.choice(days), rules[n % 1000], rules[n % 10]) for n in range(COUNT))
    database.execute("CREATE TABLE days(day, one_of_1000, one_of_10)")
    database.executemany("INSERT INTO days VALUES (?, ?, ?)", rows)
    return database


def measure(repetitions: int) -> dict[str, list[float]]:
    """Give nanoseconds of CPU time a row, by job/data/contender."""
    module = Path(os.environ["DAYCALC_BUILD"], "lib/bindings/sqlite/mod_daycalc.so")
    if not module.exists():
        print("skipped: the SQLite extension, since it is not built\n")
        return {}
    database = connect(module)
    for name, (ours, theirs) in SAME.items():
        if database.execute(f"SELECT 1 FROM days WHERE {ours} IS NOT {theirs}").fetchone():
            raise ValueError(f"{name}: the contenders disagree")
    times: dict[str, list[float]] = {}
    for name, expressions in [*JOBS.items()] * repetitions:
        for contender, expression in zip(("daycalc", "peer"), expressions):
            start = time.process_time_ns()
            database.execute(f"SELECT count({expression}) FROM days").fetchone()
            each = (time.process_time_ns() - start) / COUNT
            times.setdefault(f"{name}/sqlite/{contender}", []).append(each)
    return times


def main() -> None:
    times = measure(7)
    for name in JOBS if times else []:
        ours, peer = (min(times[f"{name}/sqlite/{each}"]) for each in ("daycalc", "peer"))
        print(f"{name}: {ours:.0f} ns, and its peer {peer:.0f} ns: {peer / ours:.2f}x")


if __name__ == "__main__":
    main()
