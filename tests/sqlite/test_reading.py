"""read_date, try_read_date, explain_date and date_order."""

import pytest

READERS = ["read_date", "try_read_date", "explain_date"]


@pytest.mark.parametrize(
    "arguments, day",
    [
        ("'5 March 2024'", "2024-03-05"),
        ("'5/3/24', 'dmy', 1950", "2024-03-05"),
        ("'5/3/50', 'MDY', '1950'", "1950-05-03"),
        ("'5/3/24', 'ymd', 1950", None),
        ("'24/03/05', 'ymd', 1950", "2024-03-05"),
        ("'31/12/99', '', 1950", "1999-12-31"),
        ("'5/3/2024', 'dmy', 0", "2024-03-05"),
        ("20240305", "2024-03-05"),
        ("CAST('2024年3月5日' AS BLOB)", "2024-03-05"),
        ("'2024-01-31 23:00-05:00'", "2024-01-31"),
        ("'30 Feb 2024'", None),
        ("'13/02/2024', 'mdy'", None),
        ("'2024-03-05' || char(0) || '1'", None),
        ("printf('%.1000c', 'é')", None),
    ],
)
def test_the_three_readers_agree(shell, arguments, day):
    tried, why = shell.values([f"try_read_date({arguments})", f"explain_date({arguments})"])
    assert tried == day
    if day:
        assert why is None and shell.values([f"read_date({arguments})"]) == [day]
    else:
        assert why and why in shell.error(f"read_date({arguments})")


def test_an_error_names_the_text_and_the_cause(shell):
    assert "'31/4/2024': character 1: April has 30 days" in shell.error("read_date('31/4/2024')")
    assert "1 February or 2 January" in shell.error("read_date('1/2/2024')")
    assert "give a first year" in shell.error("read_date('5/3/24', 'dmy')")


@pytest.mark.parametrize("blank", ["''", "'  '", "char(9, 13)", "x''"])
def test_a_blank_cell_is_null(shell, blank):
    assert shell.values(f"{name}({blank})" for name in [*READERS, "date_order"]) == [None] * 4


@pytest.mark.parametrize("year", [50, 999, 10000, -1950])
def test_a_first_year_has_four_digits(shell, year):
    calls = [f"{name}('5/3/24', 'dmy', {year})" for name in READERS]
    for call in [*calls, f"date_order('5/3/24', {year})"]:
        assert "a first year has four digits" in shell.error(call)


@pytest.mark.parametrize("order", ["'dym'", "'dm'", "'dmyy'", "'detect'", "1"])
def test_a_bad_order_is_an_error_even_when_trying(shell, order):
    for name in READERS:
        assert "the order must be dmy, mdy or ymd" in shell.error(f"{name}('5/3/2024', {order})")


def rows(*texts):
    return "(VALUES " + ", ".join(f"({text!r})" if text else "(NULL)" for text in texts) + ")"


@pytest.mark.parametrize(
    "texts, order",
    [
        (["01/02/2024", None, " ", "n/a", "25/12/2024"], "dmy"),
        (["01/02/2024", "12/25/2024"], "mdy"),
        (["99/02/01", "98/03/04"], "ymd"),
        (["2024-02-01"], "dmy"),
        ([None, " "], None),
    ],
)
def test_a_columns_order(shell, texts, order):
    columns = [rows(*texts), rows(*reversed(texts))]
    found = shell.values(f"(SELECT date_order(column1, 1950) FROM {each})" for each in columns)
    assert found == [order, order]


@pytest.mark.parametrize(
    "texts, why",
    [
        (["n/a", "01/02/2024", "03/04/2024"], "the rows fit several orders"),
        (["25/12/2024", "12/25/2024"], "the rows need different orders"),
        ([" ", "25/12/99", "n/a"], "for '25/12/99': character 7: a year of two digits"),
    ],
)
def test_a_column_without_an_order_says_why(shell, texts, why):
    assert why in shell.error(f"date_order(column1) FROM {rows(*texts)}")


def test_each_group_has_its_own_order(shell):
    table = "(VALUES ('uk', '25/12/2024'), ('us', '12/25/2024'), ('uk', '1/2/2024'))"
    query = f"SELECT column1, date_order(column2) FROM {table} GROUP BY 1 ORDER BY 1;"
    assert shell.run(query) == "uk|dmy\nus|mdy\n"


def test_no_rows_have_no_order(shell):
    assert shell.values(["(SELECT date_order('25/12/2024') WHERE 0)"]) == [None]


def test_a_column_has_one_first_year(shell):
    query = "date_order('25/12/99', value) FROM generate_series(1950, 1951)"
    assert "the same first year for every row" in shell.error(query)
