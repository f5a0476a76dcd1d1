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


def test_manual_pages_hold_all_of_the_header_comments(stage):
    overview = next(stage.tree.rglob("daycalc.3"), None)
    if overview is None:
        pytest.skip("the manual pages are not built")
    functions = 0
    for header in stage.includedir.rglob("*.h"):
        for comment, code in re.findall(r"/\*\*<?(.*?)\*/(?=([^;/]*))", header.read_text(), re.S):
            function = re.search(r"(daycalc_\w+)\(", code)
            functions += bool(function)
            page = overview.with_name(f"{function[1]}.3") if function else overview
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
