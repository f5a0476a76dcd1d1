"""The package as a whole: its examples, what it imports, and what it needs of the library."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from datetime import date
from pathlib import Path

import pytest
from kinds import need

import daycalc

ROOT = Path(os.environ.get("DAYCALC_SOURCE", Path(__file__).resolve().parents[2]))


def python(code, **environment):
    command = [sys.executable, "-c", code]
    return subprocess.run(command, env=os.environ | environment, capture_output=True, text=True)


@pytest.mark.parametrize(
    "name",
    ["", *"._dates ._epochs ._errors ._fields ._reader ._series ._workdays ._writing".split()],
)
def test_the_examples_in_docstrings(name):
    names = {"date": date, **vars(daycalc)}
    failed, tried = doctest.testmod(sys.modules["daycalc" + name], globs=names)
    assert failed == 0 and tried > 0


@pytest.mark.parametrize("engines", [(), ("polars", "duckdb")], ids=["pandas", "all"])
def test_the_manuals_page(tmp_path, monkeypatch, engines):
    """The snippets are one program. Those that need an engine are left out where it is missing."""
    for engine, version in zip(engines, ["1.25", "1.0"]):
        need(engine, version)
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    Path("orders.csv").write_text(re.findall(r"```csv\n(.*?)```", page, re.S)[0])
    snippets = re.findall(r"```python\n(.*?)```\n\n```text\n(.*?)```", page, re.S)
    assert len(snippets) == page.count("```python")
    chosen = [each for each in snippets if engines or not re.search("polars|duckdb", each[0])]
    done = python("".join(code for code, _ in chosen))
    assert (done.stdout, done.stderr) == ("".join(output for _, output in chosen), "")


def test_no_other_library_is_imported():
    done = python(
        "import sys, daycalc; daycalc.write(daycalc.read(['13/01/2024']));"
        "print({'pandas', 'pyarrow', 'polars', 'dask'} & set(sys.modules))"
    )
    assert done.stdout == "set()\n", done.stderr


def test_the_declarations_and_the_version_are_the_librarys():
    """After a change to the headers, copy abi/daycalc.cdef from the build into the package."""
    ours = Path(daycalc.__file__).with_name("daycalc.cdef").read_text()
    assert ours == Path(os.environ["DAYCALC_DECLARATIONS"]).read_text()
    version = daycalc.ffi.string(daycalc.lib.daycalc_version()).decode()
    assert daycalc.__version__ == version
    assert f'version = "{version}"' in (ROOT / "lib/bindings/python/pyproject.toml").read_text()


@pytest.mark.parametrize("cause", ["1.2.0 is too old", "was not found"])
def test_an_old_or_unusable_library_says_what_to_install(tmp_path, cause):
    library = tmp_path / "libdaycalc.so.1"
    source = b'const char *daycalc_version(void) { return "1.2.0"; }'
    subprocess.run(["cc", "-shared", "-fPIC", "-xc", "-", "-o", library], input=source, check=True)
    if cause == "was not found":
        library.write_bytes(b"")
    package, without_own = Path(daycalc.__file__).parent, shutil.ignore_patterns("*.so")
    shutil.copytree(package, tmp_path / "daycalc", ignore=without_own)
    done = python("import daycalc", LD_LIBRARY_PATH=str(tmp_path), PYTHONPATH=str(tmp_path))
    error = done.stderr.splitlines()[-1]
    assert error.startswith("ImportError") and cause in error and "libdaycalc1" in error
