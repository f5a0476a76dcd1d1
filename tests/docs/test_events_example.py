"""docs/examples/events/, against the installed library.

The expected days are worked out from RFC 5545, or come from Python's zoneinfo.
"""

from datetime import date, datetime, timedelta, timezone
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

EXAMPLE = Path(__file__).resolve().parents[2] / "docs" / "examples" / "events"
NEW_YORK = "TZID=America/New_York"
SHOWN_IN_NEW_YORK = "X-WR-TIMEZONE:America/New_York\n"
MONDAYS = f"DTSTART;{NEW_YORK}:20260105T220000 RRULE:FREQ=WEEKLY;COUNT=3"
ALL_DAY_MONDAYS = "DTSTART;VALUE=DATE:20260105 RRULE:FREQ=WEEKLY;COUNT=3"
SECOND_MONDAY = f"RECURRENCE-ID;{NEW_YORK}:20260112T220000"
BUILT = {}
WORKDAYS = """#include <daycalc.h>
#include <stdio.h>
int main(void)
{
    char text[4096];
    daycalc_workdays *calendar;
    daycalc_day day;
    if (daycalc_workdays_parse(text, fread(text, 1, sizeof text, stdin), &calendar, NULL)) return 1;
    daycalc_from_ymd(2026, 7, 24, &day);
    if (daycalc_workdays_add(calendar, day, 1, DAYCALC_ROLL_NONE, &day)) return 1;
    daycalc_format_iso(day, text, sizeof text, NULL);
    return puts(text) < 0;
}
"""


def event(lines, uid="a", kind="VEVENT"):
    """Make a component from lines with spaces between them. A ~ stands for a real space."""
    body = lines.replace(" ", "\n").replace("~", " ")
    return f"BEGIN:{kind}\nUID:{uid}\n{body}\nEND:{kind}\n"


def zone(name, winter, summer):
    """Make a zone with the summer time of the United States, as Outlook writes it."""
    return (
        f"BEGIN:VTIMEZONE\nTZID:{name}\n"
        f"BEGIN:STANDARD\nDTSTART:16010101T020000\nTZOFFSETFROM:{summer}\nTZOFFSETTO:{winter}\n"
        "RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11\nEND:STANDARD\n"
        f"BEGIN:DAYLIGHT\nDTSTART:16010101T020000\nTZOFFSETFROM:{winter}\nTZOFFSETTO:{summer}\n"
        "RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3\nEND:DAYLIGHT\nEND:VTIMEZONE\n"
    )


def calendar(body):
    return f"BEGIN:VCALENDAR\n{body}END:VCALENDAR\n"


def pacific_series(name):
    rule = "RRULE:FREQ=DAILY;UNTIL=20260708T055959Z"
    return event(f'DTSTART;TZID="{name.replace(" ", "~")}":20260705T230000 {rule}')


SUMMER_BREAK = " ".join(f"{date(2026, 7, 27) + timedelta(n):%m-%d}" for n in range(19))
PACIFIC = zone("Pacific", "-0800", "-0700")
# Each case has the inside of a calendar, and its days in 2026.
DAYS = {
    "all-day DTEND": (
        event("DTSTART;VALUE=DATE:20260727 DTEND;VALUE=DATE:20260815"),
        SUMMER_BREAK,
    ),
    "all-day DURATION": (event("DTSTART;VALUE=DATE:20260727 DURATION:P19D"), SUMMER_BREAK),
    "an end at the start": (event("DTSTART:20260727 DTEND:20260727"), "07-27"),
    "an end at midnight": (event("DTSTART:20260727T220000 DTEND:20260728T000000"), "07-27"),
    "an end after midnight": (event("DTSTART:20260727T220000 DURATION:PT2H1S"), "07-27 07-28"),
    "an end in another zone": (
        event(f"DTSTART;{NEW_YORK}:20260727T180000 DTEND;TZID=Asia/Tokyo:20260728T120000"),
        "07-27",
    ),
    "a day of 23 hours": (event(f"DTSTART;{NEW_YORK}:20260308T000000 DURATION:P1D"), "03-08"),
    "24 hours from then": (
        event(f"DTSTART;{NEW_YORK}:20260308T000000 DURATION:PT24H"),
        "03-08 03-09",
    ),
    "a DURATION of 0 beside DTEND": (
        event("DTSTART:20260727 DTEND:20260729 DURATION:PT0S"),
        "07-27 07-28",
    ),
    "a series across both ends of the window": (
        event("DTSTART:20201224 DTEND:20210103 RRULE:FREQ=YEARLY"),
        "01-01 01-02 12-24 12-25 12-26 12-27 12-28 12-29 12-30 12-31",
    ),
    "occurrences that overlap": (
        event("DTSTART:20260105T120000 DURATION:P2D RRULE:FREQ=DAILY;COUNT=2"),
        "01-05 01-06 01-07 01-08",
    ),
    "an EXDATE removes every day of its occurrence": (
        event(f"{MONDAYS} DURATION:PT3H EXDATE:20260113T030000Z"),
        "01-05 01-06 01-19 01-20",
    ),
    "X-WR-TIMEZONE": (SHOWN_IN_NEW_YORK + event("DTSTART:20261223T020000Z"), "12-22"),
    "X-WR-TIMEZONE at the ends of the window": (
        SHOWN_IN_NEW_YORK + event("DTSTART:20260101T020000Z RRULE:FREQ=YEARLY"),
        "12-31",
    ),
    "a series in UTC across the start of summer time": (
        SHOWN_IN_NEW_YORK + event("DTSTART:20260302T043000Z RRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=3"),
        "03-01 03-09 03-16",
    ),
    "a cancelled VTODO": (
        event("DTSTART:20260105") + event("DTSTART:20260106 STATUS:CANCELLED", kind="VTODO"),
        "01-05",
    ),
    "an alarm": (event("DTSTART:20260105 BEGIN:VALARM DURATION:P3D END:VALARM"), "01-05"),
    "STATUS with a parameter": (event("DTSTART:20260105 STATUS;X-A=1:CANCELLED"), ""),
    "STATUS in lower case": (event("dtstart:20260105 status:cancelled"), ""),
    "a cancellation": ("METHOD:CANCEL\n" + event("DTSTART:20260105"), ""),
    "an older SEQUENCE": (
        "".join(event(f"DTSTART:202601{n:02} SEQUENCE:{n}") for n in (2, 10, 9)),
        "01-10",
    ),
    "one UID for every event": (
        event("DTSTART:20260106") + event("DTSTART:20260105") * 2,
        "01-05 01-06",
    ),
    "a moved instance that keeps its RRULE": (
        event(f"{SECOND_MONDAY} {MONDAYS.replace('0105', '0114')}") + event(MONDAYS),
        "01-05 01-14 01-19",
    ),
    "a cancelled instance": (
        event(MONDAYS) + event("RECURRENCE-ID:20260113T030000Z STATUS:CANCELLED"),
        "01-05 01-19",
    ),
    "a cancelled series": (
        event(f"{MONDAYS} STATUS:CANCELLED") + event(f"{SECOND_MONDAY} DTSTART:20260114"),
        "",
    ),
    "an instance that was moved twice": (
        event(MONDAYS)
        + event("RECURRENCE-ID;TZID=Asia/Tokyo:20260113T120000 DTSTART:20260115 SEQUENCE:2")
        + event(f"{SECOND_MONDAY} DTSTART:20260114 SEQUENCE:1"),
        "01-05 01-15 01-19",
    ),
    "an instance that a later series keeps": (
        event(f"{MONDAYS} SEQUENCE:1") + event(f"{SECOND_MONDAY} DTSTART:20260114"),
        "01-05 01-14 01-19",
    ),
    "an instance that a later series drops": (
        event(f"{MONDAYS} SEQUENCE:1 EXDATE:20260112") + event(f"{SECOND_MONDAY} DTSTART:20260114"),
        "01-05 01-19",
    ),
    "an instance without its series": (event(f"{SECOND_MONDAY} DTSTART:20260114"), "01-14"),
    "an all-day instance named by a midnight in UTC": (
        event(ALL_DAY_MONDAYS) + event("RECURRENCE-ID:20260111T230000Z DTSTART:20260114"),
        "01-05 01-14 01-19",
    ),
    "New Zealand's midnight": (
        "X-WR-TIMEZONE:Pacific/Auckland\n" + event(f"{ALL_DAY_MONDAYS} EXDATE:20260111T110000Z"),
        "01-05 01-19",
    ),
    "RDATE in UTC in both seasons": (
        event(f"DTSTART;{NEW_YORK}:20260105T090000 RDATE:20260202T043000Z,20260702T043000Z"),
        "01-05 02-01 07-02",
    ),
    "RDATE with its own time or length": (
        event(
            "DTSTART:20260105T090000Z DURATION:PT2H RDATE:20260107T230000Z "
            "RDATE;VALUE=PERIOD:20260110T090000Z/P1D,20260120T090000Z/20260121T010000Z"
        ),
        "01-05 01-07 01-08 01-10 01-11 01-20 01-21",
    ),
    "an EXDATE that names one of two occurrences of a day": (
        event("DTSTART:20260105T090000 DURATION:PT2H RDATE:20260105T230000 EXDATE:20260105T230000"),
        "01-05",
    ),
    "over 500 values in a line": (
        event(
            "DTSTART:20240101 RRULE:FREQ=DAILY EXDATE;VALUE=DATE:"
            + ",".join(f"{date(2024, 1, 1) + timedelta(n):%Y%m%d}" for n in range(1095))
        ),
        "12-31",
    ),
    "an INTERVAL and a fold": (
        event("DTSTART:20260105 RRULE:FREQ=DAILY;INTER ~VAL=200"),
        "01-05 07-24",
    ),
    "an UNTIL far away": (
        event(f"DTSTART;{NEW_YORK}:20260105T220000 RRULE:FREQ=YEARLY;UNTIL=99990106T025959Z"),
        "01-05",
    ),
    "a zone of the file": (PACIFIC + pacific_series("Pacific"), "07-05 07-06"),
    "a zone with commas": (
        zone("(UTC-08:00) Tijuana, Ensenada", "-0800", "-0700")
        + pacific_series("(UTC-08:00) Tijuana, Ensenada"),
        "07-05 07-06",
    ),
    "Outlook's zone with UNTIL": (
        event(
            "DTSTART;TZID=Eastern~Standard~Time:20260302T200000 "
            "RRULE:FREQ=WEEKLY;UNTIL=20260317T000000Z"
        )
        + zone("Eastern Standard Time", "-0500", "-0400"),
        "03-02 03-09 03-16",
    ),
    "a short name that the system knows without summer time": (
        zone("EST", "-0500", "-0400") + "X-WR-TIMEZONE:EST\n" + event("DTSTART:20260705T043000Z"),
        "07-05",
    ),
    "an all-day series that ends before it starts": (
        event("DTSTART;VALUE=DATE:20260311 RRULE:FREQ=WEEKLY;UNTIL=20260310"),
        "",
    ),
    "a series that ends at the midnight before it starts": (
        event(f"DTSTART;{NEW_YORK}:20260105T090000 RRULE:FREQ=WEEKLY;UNTIL=20260105T045959Z"),
        "",
    ),
    "the same when the clocks go forward that day": (
        event(f"DTSTART;{NEW_YORK}:20260308T090000 RRULE:FREQ=WEEKLY;UNTIL=20260308T045959Z"),
        "",
    ),
    "a series that ends a second before it starts": (
        event(f"DTSTART;{NEW_YORK}:20260105T090000 RRULE:FREQ=WEEKLY;UNTIL=20260105T135959Z"),
        "",
    ),
    "a SEQUENCE of 32 bits or more": (
        "".join(
            event(f"DTSTART:2026010{day} SEQUENCE:{number}")
            for day, number in [(1, -1), (2, 2**32 + 1), (3, 2**31 - 1)]
        ),
        "01-02",
    ),
    "a damaged zone that the system knows": (
        zone("US/Pacific", "+5328", "+5328") + pacific_series("US/Pacific"),
        "07-05 07-06",
    ),
}
# Each case has the inside of a calendar, and a part of the message.
REFUSED_EVENTS = [
    (
        event(MONDAYS) + event("RECURRENCE-ID;RANGE=THISANDFUTURE:20260112 DTSTART:20260114"),
        "RANGE",
    ),
    (pacific_series("Pacific"), "Pacific"),
    ("BEGIN:VTIMEZONE\nTZID:Pacific\nEND:VTIMEZONE\n" + pacific_series("Pacific"), "Pacific"),
    (PACIFIC.replace("2SU", "2XX") + pacific_series("Pacific"), "Pacific"),
    (PACIFIC.replace("TZOFFSETTO:-0700\n", "") + pacific_series("Pacific"), "Pacific"),
    (event(f"{MONDAYS} EXDATE;TZID=Nowhere:20260112T220000"), "Nowhere"),
    ("X-WR-TIMEZONE:Nowhere\n" + event("DTSTART:20260105T020000Z"), "Nowhere"),
    (event("DTSTART:20260105T090000 EXDATE:20260105T090000Z"), "zone"),
    (event("DTSTART:20260105T090000 RRULE:FREQ=DAILY;UNTIL=20260107T090000Z"), "offset"),
    (event("DTSTART:20260230"), "no such date"),
    (event("DTSTART:20260105 DTEND:20260104"), "before the start"),
    (event("DTSTART:20260105 DTEND:20260107 DURATION:P3D"), "disagree"),
    (event("SUMMARY:Undated"), "DTSTART"),
    (event("DTSTART:20260105 RRULE:FREQ=DAILY;INTERVAL=65537"), "INTERVAL"),
    (event(f"{MONDAYS} RRULE:FREQ=DAILY"), "one RRULE"),
    (event(f"{MONDAYS} EXRULE:FREQ=DAILY"), "EXRULE"),
    (event(f"{MONDAYS} STATUS:CONFIRMED STATUS:CANCELLED"), "twice"),
    (event(MONDAYS) + event("RECURRENCE-ID:soon DTSTART:20260114"), "RECURRENCE-ID:soon"),
    *(
        (event(f"{MONDAYS} {line}"), line[:6])
        for line in [
            "DTSTART:20260106",
            "DTEND:20260105T250000",
            "DTEND:2026-01-07",
            "DURATION:P1M",
            "DURATION:-P1D",
            "DURATION:P4294967297D",
            "EXDATE:20260112,soon",
            "SEQUENCE:two",
            "EXDATE=20260112",
        ]
    ),
]
DAMAGED_FILES = [
    ("", "no event"),
    (calendar(event(f"{MONDAYS} EXDATE:20260112\0,20260119")), "NUL"),
    (calendar("X-WR-TIMEZONE=Asia/Tokyo\n" + event(MONDAYS)), "no colon"),
    (calendar(event(MONDAYS)).replace("\n", "\r"), "not CR"),
    (calendar(event(MONDAYS)).replace("END:VCALENDAR\n", ""), "cut short"),
    (calendar(event(MONDAYS)).replace("END:VEVENT\n", ""), "END:VCALENDAR"),
    (calendar(event(MONDAYS).replace("END:VEVENT\n", "") + event(MONDAYS)), "END is missing"),
    (calendar(event(MONDAYS) + "DTSTART:20260105\n"), "outside any event"),
]


@pytest.fixture
def events(stage):
    """Run the example, which is compiled only once."""
    if not BUILT:
        main, *others = sorted(EXAMPLE.glob("*.c"))
        query = "--cflags", "--libs", "libical"
        BUILT["program"] = stage.compile(main, "-std=c11", *others, query=query)

    def run(text, first="2026-01-01", last="2026-12-31"):
        stdin = text.replace("\n", "\r\n").encode()
        done = stage.attempt(BUILT["program"], first, last, stdin=stdin)
        return done.returncode, done.stdout.decode(), done.stderr.decode()

    return run


@pytest.mark.parametrize("body, days", DAYS.values(), ids=DAYS)
def test_days(events, body, days):
    assert events(calendar(body)) == (0, "".join(f"2026-{day}\t\n" for day in days.split()), "")


@pytest.mark.parametrize("body, cause", REFUSED_EVENTS, ids=[case[1] for case in REFUSED_EVENTS])
def test_a_refused_event_gives_no_day_and_the_others_are_listed(events, body, cause):
    status, days, message = events(calendar(body + event("DTSTART:20260601 SUMMARY:Fine", "b")))
    assert (status, days) == (1, "2026-06-01\tFine\n") and cause in message


@pytest.mark.parametrize("text, cause", DAMAGED_FILES, ids=[case[1] for case in DAMAGED_FILES])
def test_a_damaged_file_gives_no_day(events, text, cause):
    status, days, message = events(text)
    assert (status, days) == (1, "") and cause in message


def test_days_come_in_order_with_one_line_each(events):
    first = event("DTSTART:20260107 SUMMARY;LANGUAGE=en:Tea\\,~cake\\nand\tmore,~ok:")
    second = event("DTSTART:20260105 SUMMARY:Früh", "b")
    expected = "2026-01-05\tFrüh\n2026-01-07\tTea, cake and more, ok:\n"
    assert events("\ufeff" + calendar(first) + calendar(second)) == (0, expected, "")
    assert events(first + second) == (0, expected, "")


@pytest.mark.parametrize("name", ["America/New_York", "Australia/Lord_Howe", "Asia/Jerusalem"])
def test_a_series_in_utc_agrees_with_zoneinfo(events, name):
    local = ZoneInfo(name)
    start = datetime(2015, 1, 1, 23, 45, tzinfo=local).astimezone(timezone.utc)
    start += local.dst(datetime(2015, 1, 1))  # It is 23:45 in winter, and the next day in summer.
    series = event(f"DTSTART:{start:%Y%m%dT%H%M%SZ} RRULE:FREQ=DAILY;INTERVAL=2;COUNT=180")
    days = [(start + timedelta(2 * n)).astimezone(local).date() for n in range(180)]
    expected = "".join(f"{day}\t\n" for day in days)
    text = calendar(f"X-WR-TIMEZONE:{name}\n{series}")
    assert events(text, first="2015-01-01") == (0, expected, "")


def test_a_zone_with_todays_offset_alone_gives_way_to_the_systems(events):
    name, start = "America/Sao_Paulo", datetime(2018, 1, 6, 2, 30, tzinfo=timezone.utc)
    body = zone(name, "-0300", "-0300") + event(f"DTSTART:{start:%Y%m%dT%H%M%SZ}")
    found = events(calendar(f"X-WR-TIMEZONE:{name}\n{body}"), first="2018-01-01")
    assert found == (0, f"{start.astimezone(ZoneInfo(name)).date()}\t\n", "")


def test_a_bad_window_gives_the_usage(events):
    status, days, message = events(calendar(event(MONDAYS)), last="2026-02-30")
    assert (status, days) == (2, "") and "usage" in message


def test_a_feed_becomes_a_working_day_calendar(stage, events):
    """This is the recipe of holidays.md. The list reader would refuse the name."""
    feed = event("DTSTART;VALUE=DATE:20260727 DTEND;VALUE=DATE:20260815 SUMMARY:until~Friday")
    status, days, _ = events(calendar(feed))
    assert status == 0
    rules = "years 2026\n" + stage.run("cut", "-f1", stdin=days.encode())
    (stage.scratch / "workdays.c").write_text(WORKDAYS)
    assert stage.run(stage.compile("workdays.c"), stdin=rules.encode()) == "2026-08-17\n"
