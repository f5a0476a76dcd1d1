"""Every name and abbreviation of the tz database is a zone, to loose text and to patterns."""

import zoneinfo
from datetime import datetime

import pytest
from binding import call, day_of

MOMENTS = [
    datetime(year, month, 5, 14, 7, 9, tzinfo=zoneinfo.ZoneInfo(name))
    for name in sorted(zoneinfo.available_timezones() - {"localtime"})
    for year in (1890, 1944, 2024)
    for month in (1, 7)
]


@pytest.mark.parametrize(
    "write, form",
    [
        (lambda m: f"{m:%a %b %e %T %Z %Y}", b"%a %b %e %T %Z %Y"),  # date(1)
        (lambda m: f"{m:%F %T %z %Z}", b"%F %T %z %Z"),  # Go
        (lambda m: f"{m:%F %T} {m.tzinfo}", b"%F %T %Z"),
        (lambda m: f"{m.isoformat()}[{m.tzinfo}]", b"%FT%T%z[%Z]"),  # RFC 9557
    ],
)
def test_the_date_stays_as_written(write, form):
    assert len(MOMENTS) > 3000
    pattern, _ = call("pattern_new", form, len(form))
    for moment in MOMENTS:
        text = write(moment).encode()
        assert call("parse_loose", text, len(text), 0, 0)[0] == day_of(moment.date())
        assert call("pattern_parse", pattern, text, len(text))[0] == day_of(moment.date())
