"""The snippets and links in the README and docs/, and the manual pages."""

import re
import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
SNIPPET = re.compile(r"^```(c|python)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?", re.S | re.M)
SNIPPETS = [
    pytest.param(*found, id=f"{page.name}-{number}")
    for page in PAGES
    if page.name != "python.md"  # whose snippets tests/python runs as one program
    for number, found in enumerate(SNIPPET.findall(page.read_text()))
]
FRAME = "#include <daycalc.h>\n#include <stdio.h>\n#include <string.h>\nint main(void) {{\n{}}}\n"


@pytest.mark.parametrize("language, code, shown", SNIPPETS)
def test_snippet_prints_what_follows_it(stage, language, code, shown):
    assert shown, "a snippet must be followed by its output"
    if language == "python":
        assert stage.run(sys.executable, "-c", code) == shown
    else:
        (stage.scratch / "snippet.c").write_text(code if "main(" in code else FRAME.format(code))
        assert stage.run(stage.compile("snippet.c")) == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text()):
        assert (page.parent / target).exists(), target


def words(text):
    return " ".join(re.findall(r"[A-Za-z0-9_]+", text))


def test_each_function_since_1_1_has_a_caller_in_the_manual():
    new = re.findall(
        r"(daycalc_\w+);", (ROOT / "abi/daycalc.map").read_text().partition("DAYCALC_1.1")[2]
    )
    texts = [page.read_text() for page in [*PAGES, *ROOT.glob("docs/examples/**/*.[ch]")]]
    assert new and [name for name in new if not any(f"{name}(" in text for text in texts)] == []


@pytest.fixture
def overview(stage):
    return next(stage.tree.rglob("daycalc.3"), None) or pytest.skip(
        "the manual pages are not built"
    )


@pytest.mark.parametrize(
    "function, prefixes",
    [
        ("add_months", {"MONTH"}),
        ("array_workdays_add", {"EPOCH", "ROLL"}),
        ("schedule", {"STUB", "MDAY"}),
        ("from_calendar", {"CALENDAR", "LEAP"}),
        ("add_days", set()),
    ],
)
def test_a_functions_page_lists_just_the_constants_that_it_takes(
    stage, overview, function, prefixes
):
    section = overview.with_name(f"daycalc_{function}.3").read_text().partition(".SH CONSTANTS")[2]
    declared = "".join(header.read_text() for header in stage.includedir.rglob("*.h"))
    expected = {
        name for name in re.findall(r"(DAYCALC_\w+) =", declared) if name.split("_")[1] in prefixes
    }
    assert set(re.findall(r"^\\fB(DAYCALC_\w+)", section, re.M)) == expected


def test_each_topics_page_has_an_example_that_these_tests_run(stage, overview):
    tested = [words(snippet.values[1]) for snippet in SNIPPETS]
    tested.append(words((ROOT / "docs/examples/with_arrow.c").read_text()))
    for header in stage.includedir.glob("daycalc/*.h"):
        page = overview.with_name(f"daycalc-{header.stem}.3").read_text()
        code = re.search(r"^\.EX\n(.*?)^\.EE", page, re.S | re.M)[1].replace(r"\e", " ")
        assert words(code) in tested
        assert any(
            f"{name}(" in code for name in re.findall(r"(daycalc_\w+)\(", header.read_text())
        )


def test_manual_pages_hold_all_of_the_header_comments(stage, overview):
    functions = 0
    for header in stage.includedir.rglob("*.h"):
        for comment, code in re.findall(r"/\*\*<?(.*?)\*/(?=([^;/]*))", header.read_text(), re.S):
            function = re.search(r"(daycalc_\w+)\(", code)
            functions += bool(function)
            topic = "daycalc" if header.stem == "daycalc" else f"daycalc-{header.stem}"
            page = overview.with_name(f"{function[1] if function else topic}.3")
            text = words(re.sub(r"\\f[BIPR]|^\.\w+", "", page.read_text(), flags=re.M))
            for part in re.split(r"@file \S+|@\w+(?:\[out\])?|\n \*\n", comment):
                assert words(part) in text, page.name
    assert functions == len(list(overview.parent.glob("daycalc_*.3")))


@pytest.mark.parametrize(
    "addition",
    [
        "int32_t daycalc_new(void);",
        "/** Documented. */\nenum daycalc_news { DAYCALC_NEW = 1 };",
        "/** Documented.\n * @param a One.\n */\nvoid daycalc_new(int32_t a, int32_t b);",
    ],
)
def test_an_undocumented_name_fails_the_build(stage, addition):
    if shutil.which("doxygen") is None:
        pytest.skip("doxygen is not installed")
    header = stage.scratch / "base.h"
    header.write_text((ROOT / "include/daycalc/base.h").read_text() + addition)
    done = stage.attempt(
        sys.executable,
        ROOT / "docs/man/generate.py",
        "out",
        "1",
        ROOT / "include/daycalc.h",
        header,
    )
    assert done.returncode != 0 and b"not documented" in done.stderr
