"""The installed file, the functions in a schema, and docs/sqlite.md."""

import re
import shutil

import pytest

SCHEMA = """
PRAGMA trusted_schema = OFF;
CREATE TABLE t(
    written, rules,
    day AS (read_date(written, 'dmy')) STORED,
    due AS (add_workdays(add_months(day || ' 10:00', 1), 1, rules, 'none')),
    CHECK (explain_date(written, 'dmy') IS NULL)
);
CREATE INDEX by_day ON t(try_read_date(written, 'dmy')) WHERE is_workday(day, rules);
CREATE INDEX by_span ON t(months_between(day, due), years_between(day, due));
CREATE VIEW v AS SELECT date_order(written), due, count_workdays(day, due, rules) FROM t;
INSERT INTO t VALUES ('31/01/2024', 'years 2024 to 2024');
"""


def test_the_functions_work_in_a_schema_that_is_not_trusted(shell):
    shell.run(SCHEMA, "stored.db")
    script = """PRAGMA trusted_schema = OFF;
        SELECT * FROM v;
        SELECT written FROM t INDEXED BY by_day
            WHERE try_read_date(written, 'dmy') = '2024-01-31' AND is_workday(day, rules);
        PRAGMA integrity_check;"""
    assert shell.run(script, "stored.db") == "dmy|2024-03-01|22\n31/01/2024\nok\n"


def test_it_exports_only_its_entry_point_and_links_to_the_shared_library(stage):
    module = stage.libdir / "mod_daycalc.so"
    exported = stage.run("nm", "--dynamic", "--defined-only", "--format=just-symbols", module)
    assert exported.split() == ["sqlite3_moddaycalc_init"]
    needed = re.findall(r"NEEDED +(\S+)", stage.run("objdump", "-p", module))
    assert "libdaycalc.so.1" in needed and "libsqlite3.so.0" not in needed


def test_loading_again_failing_and_closing_leave_nothing_behind(stage):
    work = """SELECT is_workday('2024-01-31 10:00', '2024-12-25'), explain_date('n/a') > '';
        SELECT date_order('n/a');
        SELECT date_order(column1, column2) FROM (VALUES ('n/a', 1950), ('n/a', 50));
        SELECT load_extension('mod_daycalc');\n"""
    script = f".load mod_daycalc\n{work}" * 2
    checker = "valgrind", "--quiet", "--leak-check=full", "--show-leak-kinds=definite,possible"
    done = stage.attempt(*checker, "sqlite3", "-init", "/dev/null", stdin=script.encode())
    assert done.stdout == b"1|1\n" * 2
    assert [line[:13] for line in done.stderr.splitlines()] == [b"Runtime error"] * 6, done.stderr


@pytest.fixture
def host(stage):
    return stage.compile(
        stage.source / "tests/sqlite/host.c", query=["--cflags", "--libs", "sqlite3"]
    )


def test_a_load_that_fails_half_way_is_an_error_and_no_crash(stage, host):
    error, result = stage.run(host, "clash").splitlines()
    assert "is_workday() cannot be added" in error and result == "2024-02-29"


@pytest.mark.parametrize(
    "call, result",
    [
        ("add_months('2024-01-31 23:00-05:00', '1')", "2024-03-01"),
        ("add_months(20240131.0, 1)", "2024-02-29"),
        ("add_months(1990, 1)", "'1990': as a Julian day"),
        ("add_workdays(2460100, 1, 'years 2023\njun 5, mon to next', 'none')", "2023-06-05"),
        ("is_workday('2024-01-31', 'dec 25')", "the rules: line 1"),
        ("is_workday('2024-01-31', 'years 1800\nchinese 1 1')", "the rules: line 2"),
        ("read_date(31042024, 'dmy')", "'31042024': column 1: April has 30 days"),
        ("explain_date('n/a')", "column 1:"),
        ("date_order(25122024)", "dmy"),
        ("date_order('n/a')", "no order: no row can be read"),
    ],
)
def test_an_allocation_that_fails_is_reported_as_that(stage, host, call, result):
    *starved, fed = stage.run(host, "starve", f"SELECT {call}").splitlines()
    # If a query is refused anyway, SQLite may lack the memory to keep the message.
    refusal = "SQL logic error" if ": " in result else fed
    assert fed.startswith(result) and set(starved) - {fed, refusal} == {"SQLITE_NOMEM"}


def test_the_manual_shows_what_its_sql_prints(stage):
    page = (stage.source / "docs/sqlite.md").read_text()

    def blocks(language):
        return "".join(re.findall(rf"^```{language}\n(.*?)^```", page, re.S | re.M))

    (stage.scratch / "orders.csv").write_text(blocks("csv"))
    shutil.copy(stage.source / "docs/examples/target2.rules", stage.scratch)
    output = stage.run("sqlite3", "-init", "/dev/null", stdin=blocks("sql").encode())
    assert output and output == blocks("text")
