"""Events and rules that a release opened give the same days. .ci/released runs this."""

import random
import re
from ctypes import byref, c_int32, c_size_t, c_void_p
from datetime import date

import pytest
from libraries import NEW, OLD, RELEASE, ROUNDS

UNKNOWN, AMBIGUOUS = -(2**31), 7
DECEMBER_31 = date(2025, 12, 31).toordinal() + 305
TIMES = ["", "T000000", "T090000", "T000000Z", "T050000Z", "T220000Z", "T235959Z", "T221700Z"]
PARTS = """INTERVAL=2 BYDAY=MO,FR BYDAY=-1SU BYMONTH=1,12 BYMONTHDAY=5 BYMONTHDAY=31,-31
BYYEARDAY=366 BYWEEKNO=1,52 BYWEEKNO=53 BYWEEKNO=-53 BYSETPOS=-1 WKST=SU
RSCALE=GREGORIAN;SKIP=FORWARD RSCALE=GREGORIAN;SKIP=BACKWARD""".split()

pytestmark = pytest.mark.skipif(RELEASE < (1, 2), reason="this release reads no events")


def generate(generator):
    choose = generator.choice

    def moment():
        return f"202601{generator.randint(4, 9):02}{choose(TIMES)}"

    parts = [f"FREQ={choose(['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY', 'YEARLY'])}"]
    parts += generator.sample(PARTS, generator.randrange(4))
    parts += choose([[], [], ["COUNT=7"], [f"UNTIL={moment()}"]])
    lines = [f"DTSTART:{moment()}", f"RRULE:{';'.join(parts)}"]
    lines += [f"{choose(['RDATE', 'EXDATE'])}:{moment()}" for _ in range(generator.randrange(3))]
    other = choose(["VALARM", "VTODO"])
    lines += choose([[], [f"BEGIN:{other}", "DTSTART:20200101", f"END:{other}"]])
    return "\n".join(lines) + "\n"


def days_of(library, text, offset):
    event, days, count = c_void_p(), (c_int32 * 40)(), c_size_t()
    status = library.daycalc_recurrence_parse(text, c_size_t(len(text)), offset, byref(event), None)
    library.daycalc_recurrence_list(event, 0, 2**31 - 1, days, c_size_t(40), byref(count))
    library.daycalc_recurrence_free(event)
    return status, days[: count.value]


def is_corrected(text):
    """The three corrections of 1.3 that these events can meet, as docs/upgrading.md lists them."""
    midnight = re.match(r"DTSTART:\d{8}\n", text) and "T220000Z" in text
    anniversary = re.match(r"DTSTART:20260105", text) and "YEARLY" in text
    anniversary = anniversary and re.findall(r"BY\w+=[^;\n]*", text) == ["BYMONTHDAY=5"]
    week = "SKIP" in text and re.search(r"BYWEEKNO=-?53", text)
    return midnight or anniversary or (week and not re.search("BYMONTHDAY|BYYEARDAY", text))


def has_only_lost_its_start(text, offset, old, new):
    """1.4 drops the start if UNTIL is on an earlier day. An offset moves UNTIL by up to a day."""
    start = int(text[14:16])
    until = re.search(r"UNTIL=202601(\d\d)(T\d+Z)?", text)
    may_be_earlier = until and int(until[1]) < start + bool(until[2])
    on_the_eve = until and (int(until[1]), until[2]) == (start - 1, "T235959Z")
    if may_be_earlier and offset == UNKNOWN and new == (AMBIGUOUS, []):
        return on_the_eve or re.search(r"DATE:\w+Z", text)  # which may fall on the start's day
    if may_be_earlier and old[0] == AMBIGUOUS:  # Only the start may have depended on the offset.
        old = days_of(OLD, text.encode(), 0)
    return may_be_earlier and new == (0, [day for day in old[1] if day != DECEMBER_31 + start])


def test_generated_events():
    generator = random.Random(1)
    opened = 0
    for _ in range(ROUNDS // 5):
        text, offset = generate(generator), generator.choice([UNKNOWN, -18000, 3600, 43200])
        old = days_of(OLD, text.encode(), offset)
        opened += old[0] == 0
        new = days_of(NEW, text.encode(), offset)
        excused = RELEASE < (1, 3) and is_corrected(text)
        excused = excused or RELEASE < (1, 4) and has_only_lost_its_start(text, offset, old, new)
        assert new == old or excused, (text, offset)
    assert opened > ROUNDS // 15
