"""abi/frozen.py fails on each edit of a release, made in a scratch repository."""

import subprocess
import sys

import pytest

MAP, DUMP = "abi/daycalc.map", "abi/dumps/1.0/symbols.txt"


def git(tree, *arguments):
    identity = ["-c", "user.name=test", "-c", "user.email=test@libdaycalc.example"]
    return subprocess.check_output(["git", "-C", tree, *identity, *arguments], text=True).strip()


def commit(tree):
    git(tree, "add", "abi")
    git(tree, "commit", "--allow-empty", "-m", "A step")
    return git(tree, "rev-parse", "HEAD")


@pytest.fixture(scope="module")
def released(source_copy):
    git(source_copy, "init")
    (source_copy / "abi/releases").write_text("")
    (source_copy / "abi/releases").write_text(f"1.0 {commit(source_copy)}\n")
    return commit(source_copy)


@pytest.mark.parametrize(
    "name, change, message",
    [
        (MAP, lambda text: text + "DAYCALC_1.99 { global: daycalc_new; } DAYCALC_1.0;\n", None),
        (MAP, lambda text: text.replace("local:", "daycalc_new;\nlocal:"), "the node DAYCALC_1.0"),
        (MAP, lambda text: text.replace("DAYCALC_1.0 {", "DAYCALC_0 {"), "the node DAYCALC_1.0"),
        (DUMP, lambda text: text.replace("daycalc_add_days", "x"), f"{DUMP} differs"),
        ("abi/dumps/1.0/new.txt", lambda text: "x", "new.txt differs"),
        ("abi/releases", lambda text: "", "no longer has the line 1.0"),
    ],
)
@pytest.mark.parametrize("committed", [False, True])
def test_only_additions_pass(source_copy, released, name, change, message, committed):
    git(source_copy, "reset", "--hard", released)
    git(source_copy, "clean", "--force", "abi")
    path = source_copy / name
    path.write_text(change(path.read_text() if path.exists() else ""))
    if committed:
        commit(source_copy)
    done = subprocess.run(
        [sys.executable, "-B", source_copy / "abi/frozen.py"], capture_output=True, text=True
    )
    assert (done.returncode != 0 and message in done.stderr) if message else done.returncode == 0
