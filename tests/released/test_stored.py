"""What a release's bindings stored opens today. .ci/released runs this."""

import os
import re
import subprocess
import sys
import textwrap

import pytest
from libraries import NEW_FOLDER, OLD_FOLDER, RELEASE, ROOT

pytestmark = pytest.mark.skipif(RELEASE < (1, 3), reason="this release has no bindings")

SIDES = {
    "old": (OLD_FOLDER, OLD_FOLDER.parent, OLD_FOLDER),
    "new": (NEW_FOLDER, ROOT, NEW_FOLDER / "bindings/sqlite"),
}
OBJECTS = """
import daycalc, pickle, sys
from datetime import date
months = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
objects = [
    daycalc.Reader(),
    daycalc.Reader(order=None, first_year=1930),
    daycalc.Reader(order="mdy", within=("1990-01-01", "2030-12-31"), missing=["NA", 99999999]),
    daycalc.Reader(within=("2020-01-01", "9999-12-31"), missing=date(9999, 12, 31)),
    daycalc.Reader(month_names=months.split(), weekday_names=[(c * 4, c * 2) for c in "abcdefg"]),
    daycalc.Reader("%Y-%m", partial=True),
    daycalc.Reader(b"%d/%m/%y"),
    daycalc.Workdays("years 2020 to 2030\\ndec 25, sat sun to next\\nweekend fri sat"),
    daycalc.Workdays(b"Name,Date\\nNew Year,1 January 2024\\nChristmas,25/12/2024"),
    daycalc.Workdays.from_dates(["2024-12-25"], "2024-01-01", "2024-12-31", ["sun"]),
    daycalc.BadRow(3, "label", "text", "why"),
    daycalc.DateError("message", 7, 3),
]
with open("stored", "wb") as file:
    pickle.dump([pickle.dumps(each, protocol) for each in objects for protocol in (2, 5)], file)
"""
USE = """
import daycalc, pickle
from datetime import date, timedelta
rows = ["13/02/2024", "01/02/24", "NA", "9999-12-31", "bb 5 mars 2024", "2024-03", "99999999"]
days = [date(2024, 1, 1) + timedelta(n) for n in range(366)]
for each in map(pickle.loads, pickle.load(open("stored", "rb"))):
    each = pickle.loads(pickle.dumps(each))
    if isinstance(each, daycalc.Reader):
        print(each.read(rows, "coerce"), [row.position for row in each.bad_rows(rows)])
    elif isinstance(each, daycalc.Workdays):
        print(each.contains(days))
    else:
        print(repr(each), getattr(each, "status", None), each.position)
"""
SCHEMA = """
CREATE TABLE people(
    name, born,
    age AS (years_between(born, '2024-01-01')),
    adult AS (add_months(born, 216)) STORED,
    written AS (try_read_date(born, 'dmy')) STORED
);
CREATE INDEX by_age ON people(years_between(born, '2024-01-01'));
INSERT INTO people VALUES
    ('text', '1990-06-15'), ('time', '1990-06-15 23:00-05:00'), ('julian', 2448057.5),
    ('digits', 19900615), ('week', '1990W245'), ('early', '-0044-03-15'),
    ('unknown', NULL);
"""
REFUSED = """INSERT INTO people VALUES
    ('year', 1990), ('year as text', '1990'), ('serial', 33039.5), ('clock', '00:00:00');"""


def run(side, folder, *command, stdin=""):
    library, source, module = SIDES[side]
    paths = {
        "LD_LIBRARY_PATH": f"{library}:{module}",
        "PYTHONPATH": f"{source}/lib/bindings/python",
    }
    options = {"cwd": folder, "env": os.environ | paths, "capture_output": True, "text": True}
    return subprocess.run(command, input=stdin, **options)


def output_of(done):
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


def sql(side, folder, script):
    shell = "sqlite3", "-init", "/dev/null", "-bail", "-cmd", ".load mod_daycalc", "stored.db"
    return run(side, folder, *shell, stdin=script)


def test_pickles_open_with_the_same_results(tmp_path):
    output_of(run("old", tmp_path, sys.executable, "-B", "-c", OBJECTS))
    old, new = (output_of(run(side, tmp_path, sys.executable, "-B", "-c", USE)) for side in SIDES)
    assert new == old and old.count("\n") == 24


def test_a_database_opens_unchanged(tmp_path):
    lists = """
        CREATE TABLE lists(rules, due AS (add_workdays('2024-12-24', 1, rules)) STORED);
        CREATE INDEX by_count ON lists(count_workdays('2024-01-01', '2025-01-01', rules));
        INSERT INTO lists VALUES ('Name,Date\n# Eve,#REF!\n####\nChristmas,25/12/2024');"""
    output_of(sql("old", tmp_path, SCHEMA + lists))
    query = """PRAGMA integrity_check; UPDATE people SET born = born;
        UPDATE lists SET rules = rules; REINDEX; SELECT * FROM people; SELECT * FROM lists;"""
    new = output_of(sql("new", tmp_path, query))
    assert new == output_of(sql("old", tmp_path, query))
    assert new.startswith("ok\ntext|1990-06-15|33")


@pytest.mark.skipif(RELEASE != (1, 3), reason="only 1.3 stored such rows")
def test_the_upgrade_steps_find_and_mend_each_refused_row(tmp_path):
    page = (ROOT / "docs/upgrading.md").read_text(encoding="utf-8")
    find, *mend = map(textwrap.dedent, re.findall(r"```sql\n(.*?) *```", page, re.S))
    output_of(sql("old", tmp_path, SCHEMA + REFUSED))
    kept = output_of(sql("old", tmp_path, "SELECT * FROM people WHERE rowid < 8;"))
    for blocked in "REINDEX;", "SELECT * FROM people;", "DELETE FROM people WHERE born = 1990;":
        assert "before the year 0" in sql("new", tmp_path, blocked).stderr
    assert output_of(sql("new", tmp_path, find)) == "8|1990\n9|1990\n10|33039.5\n11|00:00:00\n"
    output_of(sql("new", tmp_path, "".join(mend)))
    assert output_of(sql("new", tmp_path, "SELECT * FROM people; PRAGMA integrity_check;")) == (
        f"{kept}year|1990-01-01|34|2008-01-01|1990-01-01\n"
        "year as text|1990-01-01|34|2008-01-01|1990-01-01\n"
        "serial|1990-06-15|33|2008-06-15|1990-06-15\nclock||||\nok\n"
    )
