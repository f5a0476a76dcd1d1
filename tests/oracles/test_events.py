"""Generated events in real zones, against dateutil."""

import random
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest
from binding import call, day_of, ffi, lib
from dateutil.rrule import rruleset, rrulestr

ZONES = """Etc/GMT+12 Pacific/Pago_Pago America/Los_Angeles America/New_York America/St_Johns
America/Santiago Europe/London Europe/Berlin Asia/Kathmandu Asia/Tokyo Australia/Adelaide
Pacific/Auckland Pacific/Chatham Pacific/Kiritimati""".split()
RULES = ["DAILY", "DAILY;INTERVAL=2", "WEEKLY", "WEEKLY;BYDAY=MO,TU,FR", "MONTHLY;BYDAY=1SU,-1SU"]
TIMES = [(0, 0), (0, 15), (0, 45), (9, 0), (12, 0), (17, 30), (23, 0), (23, 45)]


def in_utc(moment):
    return f"{moment.astimezone(timezone.utc):%Y%m%dT%H%M%SZ}"


def exists(moment):
    return moment.astimezone(timezone.utc).astimezone(moment.tzinfo) == moment


def days_of(added, removed):
    theirs = rruleset()
    for moment in added:
        theirs.rdate(moment)
    for moment in removed:
        theirs.exdate(moment)
    return sorted({day_of(moment.date()) for moment in theirs})


def invent(generator, zone):
    """Give an event's text, its start, its end, and its days with and without its start.

    Give None if it has a time in an hour that is skipped.
    """
    choose = generator.choice
    start = datetime(2024, choose([2, 3, 8, 9, 10]), generator.randint(1, 28), *choose(TIMES))
    start = start.replace(tzinfo=ZoneInfo(zone))
    rule = f"FREQ={choose(RULES)}"
    # dateutil leaves out a start that does not match, which RFC 5545 counts.
    series = sorted({start, *rrulestr(rule, dtstart=start)[:60]})[: generator.randint(1, 60)]
    last = series[-1]
    if generator.random() < 0.3:
        rule += f";COUNT={len(series)}"
    else:
        midnight = last.replace(hour=23, minute=59, second=59)
        last = choose([last, last - timedelta(seconds=1), midnight, midnight - timedelta(1)])
        rule += f";UNTIL={in_utc(last)}"
        series = [start, *rrulestr(rule, dtstart=start)]
    added = [start + timedelta(generator.randint(-9, 300)) for _ in range(choose([0, 0, 1, 3]))]
    added += [(start + timedelta(generator.randint(0, 9))).replace(hour=14)] * choose([0, 0, 0, 1])
    removed = generator.choices(series + added, k=choose([0, 1, 1, 4]))
    lines = [f"DTSTART;TZID={zone}:{start:%Y%m%dT%H%M%S}", f"RRULE:{rule}"]
    for name, moments in ("RDATE", added), ("EXDATE", removed):
        for moment in moments:
            local = f"{name};TZID={zone}:{moment:%Y%m%dT%H%M%S}"
            lines.append(choose([local, f"{name}:{in_utc(moment)}"]))
    generator.shuffle(lines)
    if all(map(exists, [last, *series, *added])):
        days = days_of(series + added, removed), days_of(added, removed)
        return "\r\n".join(lines).encode(), start, last, *days


def ours(text, offset):
    out, days = ffi.new("daycalc_recurrence **"), ffi.new("daycalc_day[]", 100)
    status = lib.daycalc_recurrence_parse(text, len(text), offset, out, ffi.NULL)
    if status != lib.DAYCALC_OK:
        return status
    event = ffi.gc(out[0], lib.daycalc_recurrence_free)
    return list(days[0 : call("recurrence_list", event, 0, lib.DAYCALC_MAX_DAY, days, 100)])


@pytest.mark.parametrize("zone", ZONES)
def test_local_midnights_in_utc_are_their_local_days(zone):
    """Outlook writes the values of an all-day series so. The zones come from zoneinfo."""
    for month in range(1, 13):
        start = datetime(2024, month, 4, tzinfo=ZoneInfo(zone))
        days = [day_of(start.date()) + i for i in (0, 2, 3, 9)]
        offset = int(start.utcoffset().total_seconds())
        for until in start + timedelta(3), start + timedelta(4, seconds=-1):
            text = (
                f"DTSTART;VALUE=DATE:{start:%Y%m%d}\nRRULE:FREQ=DAILY;UNTIL={in_utc(until)}\n"
                f"EXDATE:{in_utc(start + timedelta(1))}\nRDATE:{in_utc(start + timedelta(9))}"
            ).encode()
            assert ours(text, offset) == days, text
            if -10 * 3600 < offset < 11 * 3600:
                assert ours(text, lib.DAYCALC_OFFSET_UNKNOWN) == days, text


@pytest.mark.parametrize("zone", ZONES)
def test_a_series_that_may_be_deleted_asks_for_its_offset(zone):
    """Google ends a series at 23:59:59 in its zone, and deletes it by ending it the day before."""
    for month in range(1, 13):
        midnight = datetime(2024, month, 4, tzinfo=ZoneInfo(zone))
        # The midnight of Hawaii is also that of Kiribati, so there the start is kept.
        is_clear = midnight.utcoffset() > timedelta(hours=-10)
        for hour in 0, 9, 23:
            for days_on in 0, 1:
                until = midnight + timedelta(days_on, seconds=-1)
                text = (
                    f"DTSTART;TZID={zone}:{midnight:%Y%m%d}T{hour:02}3000\n"
                    f"RRULE:FREQ=WEEKLY;UNTIL={in_utc(until)}"
                ).encode()
                days = [day_of(midnight.date())] * days_on
                assert ours(text, int(until.utcoffset().total_seconds())) == days, text
                unknown = ours(text, lib.DAYCALC_OFFSET_UNKNOWN)
                if days_on:
                    assert unknown == days, text
                elif is_clear:
                    assert unknown in (days, lib.DAYCALC_E_AMBIGUOUS), text


@pytest.mark.parametrize("zone", ZONES)
def test_dateutil_has_the_same_days(zone):
    generator = random.Random(zone)
    read = doubted = 0
    for event in filter(None, (invent(generator, zone) for _ in range(150))):
        text, start, last, days, only_added = event
        offset = int(last.utcoffset().total_seconds())
        is_deleted = last.date() < start.date() or last == start - timedelta(seconds=1)
        assert ours(text, offset) == (only_added if is_deleted else days), text
        ends = [last.astimezone(timezone(timedelta(minutes=15 * n))) for n in range(56, -49, -1)]
        is_early = [b"UNTIL" in text and end.date() < start.date() for end in ends]
        # The start is kept unless every offset loses it, or UNTIL ends the day before it.
        kept = f"\r\nRDATE;TZID={zone}:{start:%Y%m%dT%H%M%S}".encode()
        kept, days = (b"", only_added) if all(is_early) else (kept, days)
        always = all(ours(text + kept, 900 * quarter) == days for quarter in range(-48, 57))
        eves = [early for early, end in zip(is_early, ends) if f"{end:%T}" == "23:59:59"]
        always = always and (all(is_early) or eves[:1] != [True])
        unknown = ours(text, lib.DAYCALC_OFFSET_UNKNOWN)
        assert unknown == (days if always else lib.DAYCALC_E_AMBIGUOUS), text
        read += always
        doubted += not always
    assert read > 10 and doubted > 10
