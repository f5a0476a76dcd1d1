"""docs/examples/events.c, against the installed library."""

from pathlib import Path

import pytest

EXAMPLE = Path(__file__).resolve().parents[2] / "docs" / "examples" / "events.c"
CALENDAR = """BEGIN:VCALENDAR
BEGIN:VEVENT
BEGIN:VALARM
UID:alarm
SUMMARY:Ring
END:VALARM
UID:a
DTSTART;TZID={zone}:20260105T090000
RRULE:FREQ=WEEKLY;UNTIL=2026020
 2T045959Z
SUMMARY;LANGUAGE=en:Planning
END:VEVENT
BEGIN:VEVENT
UID:a
RECURRENCE-ID;TZID={zone}:20260112T090000
DTSTART;TZID={zone}:20260114T090000
SUMMARY:Planning, moved
END:VEVENT
BEGIN:VEVENT
UID:a
RECURRENCE-ID:20260119T140000Z
DTSTART:20260119T140000Z
STATUS:CANCELLED
END:VEVENT
BEGIN:VEVENT
UID:ab
DTSTART;VALUE=DATE:19900112
RRULE:FREQ=YEARLY
SUMMARY:Birthday
END:VEVENT
END:VCALENDAR
"""
OTHERS = "2026-01-14 Planning, moved\n2026-01-12 Birthday\n"


@pytest.fixture
def events(stage):
    program = stage.compile(EXAMPLE)
    return lambda text: stage.attempt(
        program, "2026-01-01", "2026-12-31", stdin=text.replace("\n", "\r\n").encode()
    )


def test_moved_and_cancelled_instances_and_the_end_of_a_series(events):
    done = events(CALENDAR.format(zone="America/New_York"))
    assert done.stdout.decode() == "2026-01-05 Planning\n2026-01-26 Planning\n" + OTHERS
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_zone_that_libc_lacks_is_not_taken_for_utc(events):
    done = events(CALENDAR.format(zone="Eastern Standard Time"))
    assert done.stdout.decode() == OTHERS
    assert done.returncode == 1 and b"Planning" in done.stderr and b"offset" in done.stderr


def test_input_without_an_event_is_an_error(events):
    done = events("")
    assert done.returncode == 1 and b"no event" in done.stderr
