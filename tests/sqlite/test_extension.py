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


@pytest.mark.parametrize(
    "call, result",
    [
        ("read_date(day, '%Y-%m-%d')", "2024-01-31"),
        ("write_date(day, '%d/%m/%Y')", "31/01/2024"),
        ("date_field(day, 'quarter', 4)", "4"),
        ("start_of(day, 'week')", "2024-01-29"),
        ("end_of(day, 'quarter')", "2024-03-31"),
        ("add_months(day, 1, 'carry')", "2024-03-02"),
        ("months_between(day, '2024-02-29', 'clamp')", "1"),
        ("years_between(day, '2025-01-31', 'clamp')", "1"),
        ("count_workdays(day, day, 'years 2024', 'both')", "1"),
        ("year_fraction(day, '2024-04-30', 'act/360')", "0.25"),
        ("from_excel(length(day))", "1900-01-10"),
    ],
)
def test_each_function_works_in_a_column_an_index_and_a_view(shell, call, result):
    script = f"""PRAGMA trusted_schema = OFF;
        CREATE TABLE t(day, made AS ({call}) STORED);
        CREATE INDEX by_call ON t({call});
        CREATE VIEW v AS SELECT made, {call} FROM t INDEXED BY by_call WHERE {call} > -1;
        INSERT INTO t VALUES ('2024-01-31');
        SELECT * FROM v;
        PRAGMA integrity_check;"""
    assert shell.run(script) == f"{result}|{result}\nok\n"


def test_it_exports_only_its_entry_point_and_links_to_the_shared_library(stage):
    module = stage.libdir / "mod_daycalc.so"
    exported = stage.run("nm", "--dynamic", "--defined-only", "--format=just-symbols", module)
    assert exported.split() == ["sqlite3_moddaycalc_init"]
    needed = re.findall(r"NEEDED +(\S+)", stage.run("objdump", "-p", module))
    assert "libdaycalc.so.1" in needed and "libsqlite3.so.0" not in needed


def test_loading_again_failing_and_closing_leave_nothing_behind(stage):
    work = """SELECT is_workday('2024-01-31 10:00', '2024-12-25'), explain_date('n/a') > '';
        SELECT date_order('n/a');
        SELECT write_date(day, '%u'), read_date(day, '%F') > ''
            FROM workdays(2460311, 2460399, 'years 2024') LIMIT 1;
        SELECT count(*) FROM workdays('2024-12-01', '2025-01-31', 'years 2024');
        SELECT count(*) FROM (VALUES ('FREQ=DAILY'), ('bad')),
            occurrences(column1, 2460311, 2460311, 2460399);
        SELECT write_date(2460311, '%z');
        SELECT date_order(column1, column2) FROM (VALUES ('n/a', 1950), ('n/a', 50));
        SELECT load_extension('mod_daycalc');\n"""
    script = f".load mod_daycalc\n{work}" * 2
    checker = "valgrind", "--quiet", "--leak-check=full", "--show-leak-kinds=definite,possible"
    done = stage.attempt(*checker, "sqlite3", "-init", "/dev/null", stdin=script.encode())
    assert done.stdout == b"1|1\n" * 4
    assert [line[:13] for line in done.stderr.splitlines()] == [b"Runtime error"] * 12, done.stderr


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
        ("read_date(31042024, 'dmy')", "'31042024': character 1: April has 30 days"),
        ("explain_date('n/a')", "character 1:"),
        ("read_date('31/01/2024', '%d/%m/%Y')", "2024-01-31"),
        ("write_date('2024-01-31', '%d/%m/%Y')", "31/01/2024"),
        ("write_date('2024-01-31', '%Q')", "'%Q': character 1:"),
        ("start_of('2024-01-31', 'day')", "'day': the unit must be"),
        ("day FROM workdays('2024-01-06', '2024-01-31', 'years 2024')", "2024-01-08"),
        ("day FROM workdays('2024-01-06', '2024-01-31')", "workdays needs its argument rules"),
        ("day FROM occurrences('FREQ=DAILY', 20240106, 20240101, 20240131)", "2024-01-06"),
        ("day FROM occurrences('DTSTART:20240106', '', 20240101, 20240131, 'Z')", "2024-01-06"),
        ("day FROM occurrences('DTSTART:2024', '', 20240101, 20240131)", "'DTSTART:2024': line"),
        ("date_order(25122024)", "dmy"),
        ("date_order('n/a')", "no order: no row can be read"),
    ],
)
def test_an_allocation_that_fails_is_reported_as_that(stage, host, call, result):
    *starved, fed = stage.run(host, "starve", f"SELECT {call}").splitlines()
    # If a query is refused anyway, SQLite may lack the memory to keep the message.
    refusal = "SQL logic error" if ": " in result or " needs " in result else fed
    assert fed.startswith(result) and set(starved) - {fed, refusal} == {"SQLITE_NOMEM"}


def test_the_manual_shows_what_its_sql_prints(stage):
    page = (stage.source / "docs/sqlite.md").read_text()

    def blocks(language):
        return "".join(re.findall(rf"^```{language}\n(.*?)^```", page, re.S | re.M))

    (stage.scratch / "orders.csv").write_text(blocks("csv"))
    shutil.copy(stage.source / "docs/examples/target2.rules", stage.scratch)
    output = stage.run("sqlite3", "-init", "/dev/null", stdin=blocks("sql").encode())
    assert output and output == blocks("text")
