"""Whatever a release read keeps its result, on generated text. .ci/released runs this."""

import ctypes
import random
import re
from ctypes import byref, c_int32, c_size_t, c_void_p

import pytest
from libraries import NEW, OLD, RELEASE, ROUNDS

DAY, SYNTAX, AMBIGUOUS, DMY, MDY = 4, 6, 7, 1, 2
MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"

WEEKDAYS = ["Thu", "thurs.", "Tuesday", "SAT", "(Mon)"]
MONTHS = ["Feb", "march", "Sept.", "MAY", "Oct", "August"]
SEPARATORS = ["-", "/", ".", " ", ", ", ". ", " - ", "", "\u2013", "\u00a0", "\u200e", " of "]
TIMES = ["11:30", "9:05:60", "23:59:59.123", "12:00:00,5", "1130", "113000", "11", "0:30"]
HALVES = ["", "", "", " PM", "am", " a.m."]
ZONES = ["", "", "Z", " utc", " EST", "+01", " -0800", " GMT+5:30", " +0000 UTC", " pdt -7", " ut"]
JOINERS = [" ", "T", ":", ", ", " at ", " at", "", "\u200f"]
NOISE = "0123456789 -./,:+'tTzh()\u200e\u200b\ufeff\n"


def generate(choose, random):
    def number():
        return choose([f"{int(random() * 32)}", f"{int(random() * 13):02}", "1st", "22nd", "12th"])

    year = choose([f"{int(random() * 100):02}", f"{1890 + int(random() * 230)}", "0305", "1012"])
    month = choose([number(), choose(MONTHS)])
    parts = choose([[number(), month, year], [month, number(), year], [year, month, number()]])
    first = choose(SEPARATORS)
    second = choose([first, first, choose(SEPARATORS)])
    time = choose(TIMES) + choose(HALVES) + choose(ZONES)
    date = choose(
        [
            *[f"{parts[0]}{first}{parts[1]}{second}{parts[2]}"] * 5,
            "".join(parts),
            f"{year}年{number()}月{number()}日",
            f"{choose(MONTHS)} {number()} {time} {year}",
        ]
    )
    text = choose(["", "", "", " ", "the ", choose(WEEKDAYS) + choose(SEPARATORS)]) + date
    text += choose(["", "", "", ".", choose(JOINERS) + choose(WEEKDAYS)])
    text += choose(["", choose(JOINERS) + time])
    if random() < 0.3:
        at = int(random() * len(text))
        text = text[:at] + choose(NOISE) + text[at + choose([0, 1]) :]
    return text


def loose(library, text, order, first_year):
    day = c_int32()
    status = library.daycalc_parse_loose(
        text, c_size_t(len(text)), order, first_year, byref(day), None
    )
    return status, day.value


def is_corrected_by_1_2(text, order, day, status):
    """Whether docs/upgrading.md lists a text that 1.0 or 1.1 read as this day.

    These excuses are wide. They hide no later change, since 1.2 itself gets none of them.
    """

    def has(pattern):
        plain = re.sub("[\u00a0\u200b-\u200f]", " ", text).replace("\u2013", "-")
        forms = plain, re.sub("[\u200b-\u200f]", "", text)
        return any(re.search(pattern, form, re.I) for form in forms)

    likely = 693901 <= day <= 766949  # 1900 to 2099
    if status == AMBIGUOUS:
        seven_digits = not likely and has(r"(?<!\d)\d{7}(?!\d)")
        return seven_digits or (order in (DMY, MDY) and has(r"(19|20)\d\d[01]\d[0-3]\d"))
    if order in (DMY, MDY) and status in (0, DAY) and has(r"\d{4}[01]\d[0-3]\d[^\d]*t\d"):
        return True
    small = r"(?<!\d)\d\d?(?!\d)(st|nd|rd|th)?"
    gap = r"\W*(of\W*)?"
    ranges = [
        rf"{MONTH}\W*({small}\W*)?[-/]\W*{small}",
        rf" - \W*({MONTH}|{small}){gap}{small}",
        rf"{small} - {gap}{small}",
    ]
    year, mday = r"(?<!\d)\d\d(?!\d)", r"(?<!\d)\d(?!\d)"
    parts = (year, MONTH, mday) if order in (DMY, MDY) else (mday, MONTH, year)
    if order != 0 and has(gap.join(parts)):
        return status != 0
    unknown_word = not likely and has(r"\d.*((?-i:[A-Z])\b|[a-z] [+-]\d)")
    return status == SYNTAX and (unknown_word or any(map(has, ranges)))


def is_newly_read(text):
    """Whether a text has minutes or seconds of one digit, which 1.2 refused as bad syntax."""
    forms = (re.sub("[\u200b-\u200f]", mark, text) for mark in (" ", ""))
    return any(re.search(r"\d:\d(?!\d)", form) for form in forms)


def is_read_since_1_4(text):
    """Whether a text has seven digits that end in a year, or a short month's dot before a mark."""
    forms = (re.sub("[\u00a0\u200b-\u200f]", mark, text) for mark in (" ", ""))
    newly = rf"(?<!\d)\d{{3}}(19|20)\d\d(?!\d)|{MONTH}\W?\.\W?[-,/\u2013]|\.\W*of"
    return any(re.search(newly, form, re.I) for form in forms)


def is_mistyped_iso(text, order, day):
    """Whether 1.2 read a YYYYMMDD of 1900 to 2099 whose month lacks the day, as day first."""
    digits = re.search(r"(?:19|20)\d\d(\d\d)(00|29|3\d)", re.sub("[\u200b-\u200f]", "", text))
    return order == DMY and digits is not None and day < 460000  # the year 1260


def compare_loose_text(today, rounds):
    generator = random.Random(1)
    read = 0
    for _ in range(rounds):
        text = generate(generator.choice, generator.random)
        for order in range(4):
            arguments = text.encode(), order, generator.choice([0, 1950, 1950])
            old, new = loose(OLD, *arguments), today(*arguments)
            read += old[0] == 0
            if new == old:
                continue
            # 1.0 and 1.1 read seven such digits as an ordinal date, which 1.2 corrected.
            was_unread = old[0] != 0 or (RELEASE < (1, 2) and re.search(r"\d{7}", text))
            if was_unread and RELEASE < (1, 4) and is_read_since_1_4(text):
                continue
            if old[0] == 0 and new[0] == AMBIGUOUS and is_mistyped_iso(text, order, old[1]):
                assert RELEASE < (1, 3), text
                continue
            if RELEASE < (1, 2):
                excused = old[0] != 0 or is_corrected_by_1_2(text, order, old[1], new[0])
            else:
                excused = RELEASE < (1, 3) and old[0] == SYNTAX and is_newly_read(text)
            assert excused, (text, order, old, new)
    assert read > rounds // 4


def test_loose_text():
    compare_loose_text(lambda *arguments: loose(NEW, *arguments), ROUNDS)


@pytest.mark.skipif(RELEASE < (1, 2), reason="the older releases have wide excuses")
@pytest.mark.parametrize("change", ["refused", "another day"])
def test_the_comparison_fails_when_one_reading_is_changed(change):
    for victim in range(0, 200, 2):
        readings = iter(range(ROUNDS))

        def changed(*arguments):
            status, day = loose(NEW, *arguments)
            if loose(OLD, *arguments)[0] == 0 and next(readings) == victim:
                return (SYNTAX, -(2**31)) if change == "refused" else (0, day + 1)
            return status, day

        with pytest.raises(AssertionError, match=r"\(0, \d+\)|\(0, -\d+\)"):
            compare_loose_text(changed, 1000)


def with_pattern(library, pattern, day, text=None):
    """Give what the pattern writes, and what it reads from that or from another text."""
    handle, buffer, read = c_void_p(), ctypes.create_string_buffer(200), c_int32()
    assert library.daycalc_pattern_new(pattern, c_size_t(len(pattern)), byref(handle), None) == 0
    library.daycalc_pattern_format(handle, day, buffer, c_size_t(len(buffer)), None)
    text = text or buffer.value
    status = library.daycalc_pattern_parse(handle, text, c_size_t(len(text)), byref(read), None)
    library.daycalc_pattern_free(handle)
    return buffer.value, status, read.value


def test_patterns():
    generator = random.Random(1)
    read = 0
    for _ in range(ROUNDS // 3):
        letters = list(
            generator.choice(["Ymd", "ybe", "Yj", "GVu", "CgVa", "YUw", "yWA", "F", "D"])
        )
        letters += generator.choices("YyCmdjbBaAuGgV", k=generator.randrange(3))
        generator.shuffle(letters)
        pattern = "".join(
            f"%{generator.choice(['', '', '-', '_'])}{letter}"
            + generator.choice(["", " ", "-", "T"])
            for letter in letters
        ).encode()
        day = generator.randrange(719500, 755000)
        written, status, _ = old = with_pattern(OLD, pattern, day)
        new = with_pattern(NEW, pattern, day)
        read += status == 0
        assert new[0] == written
        # A two-digit ISO year at the turn of a century is the one thing that became ambiguous.
        turn = b"g" in pattern and new[1] == AMBIGUOUS and abs(day - 730425) < 380
        assert new == old or (RELEASE < (1, 2) and (status != 0 or turn)), (pattern, written)
    assert read > ROUNDS // 6
