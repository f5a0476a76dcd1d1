"""Write islamic_table.h and chinese_table.h: make_tables.py NPM_FOLDER [FOLDER]

The month lengths are read from ICU4X. NPM_FOLDER is one where `npm install icu@2.3.2` was run.
docs/calendars.md names the authorities, and the other sources that the tests compare.
"""

import json
import subprocess
import sys
from datetime import date
from pathlib import Path
from typing import NamedTuple

LEAP_MONTH = 100
ISLAMIC_THURSDAY = date(622, 7, 18).toordinal()
WALK = """
import { Date, Calendar, CalendarKind } from "icu";
const [kind, first, last] = process.argv.slice(1);
const calendar = new Calendar(CalendarKind[kind]);
const rows = [];
for (let day = Number(first); day <= Number(last); ) {
    const d = Date.fromRataDie(BigInt(day), calendar);
    day -= d.dayOfMonth - 1;
    rows.push([day, d.extendedYear, d.monthNumber + 100 * d.monthIsLeap, d.daysInMonth]);
    day += d.daysInMonth;
}
console.log(JSON.stringify(rows));
"""


class Month(NamedTuple):
    first: int  # as date.toordinal()
    year: int
    number: int
    length: int


def icu4x_months(npm: str, kind: str, first: date, last: date) -> list[Month]:
    days = [str(first.toordinal()), str(last.toordinal())]
    output = subprocess.check_output(
        ["node", "--input-type=module", "-e", WALK, kind, *days], cwd=npm
    )
    return [Month(*row) for row in json.loads(output)]


def years(npm: str, kind: str, first: int, last: int) -> list[list[Month]]:
    months = icu4x_months(npm, kind, date(1850, 1, 1), date(2200, 1, 1))
    return [[month for month in months if month.year == year] for year in range(first, last + 1)]


def long_months(year: list[Month]) -> int:
    return sum((month.length - 29) << place for place, month in enumerate(year))


def islamic_entry(year: list[Month]) -> str:
    late = year[0].first - ISLAMIC_THURSDAY - (10631 * (year[0].year - 1) + 14) // 30
    if not 0 <= late <= 2:
        raise ValueError(f"islamic.c cannot find the year {year[0].year}")
    return f"{late << 12 | long_months(year):#06x}"


def chinese_entry(year: list[Month]) -> str:
    start = date.fromordinal(year[0].first).timetuple().tm_yday
    leap = sum(month.number - LEAP_MONTH for month in year if month.number > LEAP_MONTH)
    entry = start << 17 | leap << 13 | long_months(year)
    return "{" + ", ".join(f"{byte:#04x}" for byte in entry.to_bytes(3, "big")) + "}"


def table(declaration: str, entries: list[str], first_year: int, per_line: int) -> str:
    lines = (
        f"    /* {first_year + i} */ {', '.join(entries[i : i + per_line])},\n"
        for i in range(0, len(entries), per_line)
    )
    return f"static const {declaration} = {{\n{''.join(lines)}}};\n"


def write(path: Path, comment: str, body: str) -> None:
    guard = f"DAYCALC_WORLD_{path.stem.upper()}_H"
    lines = "".join(f" * {line}\n" for line in comment.splitlines())
    path.write_text(
        f"/*\n{lines} * Written by make_tables.py, which reads the dates from ICU4X.\n */\n"
        f"#ifndef {guard}\n#define {guard}\n\n"
        f"#include <stdint.h>\n\n/* clang-format off */\n{body}/* clang-format on */\n\n#endif\n"
    )


def main() -> None:
    npm = sys.argv[1]
    folder = Path(sys.argv[2]) if sys.argv[2:] else Path(__file__).parent
    islamic = [islamic_entry(year) for year in years(npm, "HijriUmmAlQura", 1300, 1600)]
    write(
        folder / "islamic_table.h",
        "Umm al-Qura, from the King Abdulaziz City for Science and Technology.\n"
        "The low 12 bits mark the months of 30 days. Above them is how many days\n"
        "the year starts after that of islamic-tbla.",
        table("uint16_t dc_umalqura_years[]", islamic, 1300, 10),
    )
    chinese = [chinese_entry(year) for year in years(npm, "Chinese", 1901, 2099)]
    dangi = [chinese_entry(year) for year in years(npm, "Dangi", 1901, 2049)]
    write(
        folder / "chinese_table.h",
        "Chinese years, from the Hong Kong Observatory, and Korean ones, from the\n"
        "Korea Astronomy and Space Science Institute. From the top, 7 bits hold the\n"
        "day of the Gregorian year on which one starts, 4 the month that a leap\n"
        "month follows, and 13 mark the months of 30 days.",
        table("uint8_t dc_chinese_years[][3]", chinese, 1901, 4)
        + "\n"
        + table("uint8_t dc_dangi_years[][3]", dangi, 1901, 4),
    )


if __name__ == "__main__":
    main()
