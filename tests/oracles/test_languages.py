"""Loose patterns, with each language's names, on what ICU writes in that language."""

import random

import icu
from binding import UNIX, call, ffi, lib

LOCALES = [
    icu.Locale(f"{name}@calendar=gregorian")
    for name in icu.Locale.getAvailableLocales()
    if "_" not in name
]
WHOLE = "yMMMd yMMMMEEEEd yMMMEd yMMMdHmsz".split()
PARTS = "yM yMMM Md MMMd MMMEd MEd Ed EHm MMMdHm MdHm".split()
DAY = 86400.0

icu.TimeZone.setDefault(icu.TimeZone.getGMT())


def pattern_for(locale, order):
    pattern = ffi.gc(call("pattern_new_loose", order, 1950), lib.daycalc_pattern_free)
    names = icu.DateFormatSymbols(locale)
    weekdays = list(zip(names.getWeekdays(), names.getShortWeekdays()))
    for kind, pairs in [
        ("month", zip(names.getMonths(), names.getShortMonths())),
        ("weekday", weekdays[2:] + weekdays[1:2]),
    ]:
        for number, pair in enumerate(pairs, 1):
            full, short = (name.encode() for name in pair)
            call(f"pattern_set_{kind}_name", pattern, number, full, len(full), short, len(short))
    return pattern


def read(pattern, text):
    day = ffi.new("daycalc_day *")
    lib.daycalc_pattern_parse(pattern, text.encode(), len(text.encode()), day, ffi.NULL)
    return None if day[0] == lib.DAYCALC_NO_DAY else day[0]


def test_a_date_is_read_rightly_and_a_part_or_a_range_not_at_all():
    generator = random.Random(1)
    found = 0
    for locale in LOCALES:
        patterns = [pattern_for(locale, order) for order in range(4)]
        best = icu.DateTimePatternGenerator.createInstance(locale).getBestPattern
        for skeleton in WHOLE + PARTS:
            single = icu.SimpleDateFormat(best(skeleton), locale)
            ranges = icu.DateIntervalFormat.createInstance(skeleton, locale)
            for length in 3, 9, 40, 400:
                moment = generator.uniform(11000, 22000) * DAY
                text = single.format(moment)
                span = ranges.format(icu.DateInterval(moment, moment + length * DAY))
                if skeleton in WHOLE:
                    day = read(patterns[0], text)
                    assert day in (None, int(moment // DAY) + UNIX), (locale, text)
                    found += day is not None
                for refused in [span] * (span != text) + [text] * (skeleton in PARTS):
                    assert not any(read(each, refused) for each in patterns), (locale, refused)
    assert found > len(LOCALES) * len(WHOLE) * 2
