"""Letter case and digits, against the Unicode data and Python's own copy of it."""

import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest
from binding import call, ffi, lib

TEXT = Path(__file__).resolve().parents[2] / "lib" / "text"
FOLDINGS = [
    (chr(int(code, 16)), "".join(chr(int(part, 16)) for part in folded.split()))
    for line in Path("/usr/share/unicode/CaseFolding.txt").read_text().splitlines()
    if line[:1].isalnum()
    for code, _, folded, _ in [line.split(";")]
]
MARCH_5 = 739255


@pytest.fixture
def matches():
    pattern = ffi.gc(call("pattern_new", b"%Y %d <%B>", 10)[0], lib.daycalc_pattern_free)

    def compare(name, spelling):
        name, text = name.encode(), f"2024 05 <{spelling}>".encode()
        assert lib.daycalc_pattern_set_month_name(pattern, 3, name, len(name), name, len(name)) == 0
        day = ffi.new("daycalc_day *")
        lib.daycalc_pattern_parse(pattern, text, len(text), day, ffi.NULL)
        return day[0] == MARCH_5

    return compare


def test_every_folding_matches_both_ways(matches):
    assert len(FOLDINGS) > 1500
    for letter, folded in FOLDINGS:
        assert matches(letter, folded) and matches(folded, letter), hex(ord(letter))


def test_neighbouring_letters_stay_apart(matches):
    def plain(letter):
        folded = dict(FOLDINGS).get(letter, letter).replace("ı", "i").casefold()
        greek = unicodedata.name(folded[0], "").startswith("GREEK")
        return unicodedata.normalize("NFD", folded)[0] if greek or letter == "İ" else folded

    for letter, folded in FOLDINGS:
        for step in (-2, -1, 1, 2):
            for a, b in (letter, chr(ord(folded[0]) + step)), (chr(ord(letter) + step), folded[0]):
                assert plain(a) == plain(b) or not matches(a, b), (hex(ord(a)), hex(ord(b)))


def test_the_digits_of_every_script_and_nothing_else():
    day = ffi.new("daycalc_day *")
    for code in (*range(0x80, 0xD800), *range(0xE000, 0x20000)):
        if unicodedata.category(chr(code)) not in ("Cn", "Cf", "Zs", "Zl", "Zp", "Cc"):
            text = f"2024-03-1{chr(code)} 10:00".encode()
            lib.daycalc_parse_loose(text, len(text), 0, 0, day, ffi.NULL)
            digit = unicodedata.decimal(chr(code), None)
            others = (lib.DAYCALC_NO_DAY, MARCH_5 - 4)  # punctuation may follow 1 March
            assert day[0] in (others if digit is None else [MARCH_5 + 5 + digit]), hex(code)


def test_the_tables_are_what_their_script_writes(tmp_path):
    subprocess.run([sys.executable, "-B", TEXT / "make_unicode.py", tmp_path], check=True)
    for name in ("unicode_case.h", "unicode_digits.h"):
        written, kept = ((folder / name).read_text() for folder in (tmp_path, TEXT))
        if written.splitlines()[0] != kept.splitlines()[0]:
            pytest.skip("this system has another version of Unicode")
        assert written == kept
