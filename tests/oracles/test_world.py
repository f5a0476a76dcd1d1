"""The other calendars against second sources. docs/calendars.md explains each difference.

DAYCALC_NPM may name a folder where `npm install icu@2.3.2 korean-lunar-calendar` was run.
"""

import json
import os
import shutil
import subprocess
import sys
from datetime import date, timedelta
from pathlib import Path

import convertdate
import ephem
import icu
import lunardate
import pytest
from binding import UNIX, call, day_of, lib

WORLD = Path(__file__).resolve().parents[2] / "lib" / "world"
NPM = os.environ.get("DAYCALC_NPM")
needs_npm = pytest.mark.skipif(not NPM, reason="DAYCALC_NPM is not set; Debian lacks these sources")
YEARS = {
    "HEBREW": (5500, 5999),
    "ISLAMIC_CIVIL": (1200, 1700),
    "ISLAMIC_TBLA": (1200, 1700),
    "ISLAMIC_UMALQURA": (1300, 1600),
    "PERSIAN": (1206, 1498),
    "COPTIC": (1500, 2000),
    "ETHIOPIC": (1800, 2300),
    "INDIAN": (1700, 2200),
    "CHINESE": (1901, 2099),
    "DANGI": (1901, 2049),
}


def months(name):
    """Give the first day of each month, by its year and number."""
    calendar, (first, last) = getattr(lib, f"DAYCALC_CALENDAR_{name}"), YEARS[name]
    return {
        (year, month): date(*call("to_ymd", call("from_calendar", calendar, year, month, 1)))
        for year in range(first, last + 1)
        for month in [*range(1, 14), *range(101, 113)]
        if lib.daycalc_calendar_days_in_month(calendar, year, month)
    }


def differences(name, theirs):
    """Give our first days of months on which a source has another date."""
    return sorted(str(day) for key, day in months(name).items() if theirs(day) != (*key, 1))


def from_nisan(*gregorian):
    year, month, mday = convertdate.hebrew.from_gregorian(*gregorian)
    adar = {12: 105 if convertdate.hebrew.leap(year) else 6, 13: 6}
    return year, adar.get(month, (month + 5) % 12 + 1), mday


@pytest.mark.parametrize(
    "name, theirs",
    [
        ("HEBREW", from_nisan),
        ("ISLAMIC_CIVIL", convertdate.islamic.from_gregorian),
        ("COPTIC", convertdate.coptic.from_gregorian),
        ("INDIAN", convertdate.indian_civil.from_gregorian),
    ],
)
def test_convertdate(name, theirs):
    assert differences(name, lambda d: theirs(d.year, d.month, d.day)) == []


@pytest.mark.parametrize("name", ["ISLAMIC_CIVIL", "ISLAMIC_TBLA", "PERSIAN", "ETHIOPIC"])
def test_icu4c(name):
    locale = icu.Locale(f"@calendar={name.lower().replace('_', '-')}")
    calendar = icu.Calendar.createInstance(icu.TimeZone.getGMT(), locale)
    fields = icu.UCalendarDateFields

    def theirs(day):
        calendar.setTime((day_of(day) - UNIX) * 86400.0)
        return calendar.get(fields.YEAR), calendar.get(fields.MONTH) + 1, calendar.get(fields.DATE)

    assert differences(name, theirs) == []


@pytest.mark.skipif(not shutil.which("javac"), reason="there is no Java compiler")
def test_java_has_the_same_umm_al_qura(tmp_path):
    (tmp_path / "Months.java").write_text(
        """class Months { public static void main(String[] arguments) {
            for (int i = 1300 * 12; i < 1601 * 12; i++) System.out.println(
                java.time.LocalDate.from(java.time.chrono.HijrahDate.of(i / 12, i % 12 + 1, 1)));
        } }"""
    )
    theirs = subprocess.check_output(["java", tmp_path / "Months.java"], text=True).split()
    assert list(map(str, months("ISLAMIC_UMALQURA").values())) == theirs


def test_lunardate():
    def theirs(day):
        d = lunardate.LunarDate.fromSolarDate(day.year, day.month, day.day)
        return d.year, d.month + 100 * d.isLeapMonth, d.day

    assert differences("CHINESE", theirs) == [
        "1933-07-23",
        "1954-11-25",
        "1956-12-02",
        "1978-09-03",
    ]


def korean_hours(day):
    half_hour = date(1954, 3, 21) <= day < date(1961, 8, 10)
    return 8 if day.year < 1912 else 8.5 if half_hour else 9


@pytest.mark.parametrize(
    "name, hours, expected",
    [
        ("CHINESE", lambda day: 8 if day.year >= 1929 else 7 + 45.67 / 60, ["1906-04-24"]),
        ("DANGI", korean_hours, []),
    ],
)
def test_months_start_on_computed_new_moons(name, hours, expected):
    def moon(day):
        return ephem.next_new_moon(day - timedelta(5)).datetime() + timedelta(hours=hours(day))

    assert [str(d) for d in months(name).values() if moon(d).date() != d] == expected


@needs_npm
def test_korean_lunar_calendar():
    script = """import Calendar from "korean-lunar-calendar";
        const c = new Calendar();
        console.log(JSON.stringify(process.argv.slice(1).map(day => {
            c.setSolarDate(...day.split("-").map(Number));
            const d = c.getLunarCalendar();
            return [day, [d.year, d.month + 100 * d.intercalation, d.day]];
        })));"""
    command = ["node", "--input-type=module", "-e", script, *map(str, months("DANGI").values())]
    theirs = dict(json.loads(subprocess.check_output(command, cwd=NPM)))
    assert differences("DANGI", lambda day: tuple(theirs[str(day)])) == []


@needs_npm
def test_icu4x_and_that_the_tables_are_the_scripts(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(WORLD)
    from make_tables import icu4x_months

    kinds = "Hebrew HijriTabularTypeIiFriday HijriTabularTypeIiThursday HijriUmmAlQura Persian"
    for name, kind in zip(YEARS, f"{kinds} Coptic Ethiopian Indian Chinese Dangi".split()):
        found = icu4x_months(NPM, kind, date(1700, 1, 1), date(2350, 1, 1))
        theirs = {date.fromordinal(month.first): (month.year, month.number, 1) for month in found}
        assert differences(name, theirs.get) == []
    subprocess.run([sys.executable, WORLD / "make_tables.py", NPM, tmp_path], check=True)
    for name in "islamic_table.h", "chinese_table.h":
        assert (tmp_path / name).read_text() == (WORLD / name).read_text()
