"""Fixtures for the tests that use the library from outside. meson runs them."""

import os
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror"]


class Stage:
    """An installed tree, and a place to build programs against it."""

    def __init__(self, tree, scratch):
        self.tree, self.scratch, self.source = tree, scratch, ROOT
        self.libdir = next(tree.rglob("libdaycalc.so")).parent
        self.includedir = next(tree.rglob("daycalc.h")).parent
        self.environment = os.environ | {
            "PKG_CONFIG_PATH": str(self.libdir / "pkgconfig"),
            "PKG_CONFIG_SYSROOT_DIR": str(tree),
            "LD_LIBRARY_PATH": str(self.libdir),
            "DAYCALC_DECLARATIONS": "",
        }

    def attempt(self, *command, stdin=b""):
        return subprocess.run(
            command,
            input=stdin,
            env=self.environment,
            cwd=self.scratch,
            capture_output=True,
            check=False,
        )

    def run(self, *command, stdin=b""):
        done = self.attempt(*command, stdin=stdin)
        assert done.returncode == 0, (done.stdout + done.stderr).decode()
        return done.stdout.decode()

    def flags(self, *options):
        return shlex.split(self.run("pkg-config", *options, "daycalc"))

    def compile(self, source, *options, compiler="cc", query=("--cflags", "--libs")):
        program = self.scratch / Path(source).stem
        self.run(compiler, *STRICT, *options, source, "-o", program, *self.flags(*query))
        return program


@pytest.fixture(scope="session")
def installed_tree(tmp_path_factory):
    tree = tmp_path_factory.mktemp("stage")
    build = os.environ["DAYCALC_BUILD"]
    subprocess.run(["meson", "install", "-C", build, "--no-rebuild", "--destdir", tree], check=True)
    return tree


@pytest.fixture
def stage(installed_tree, tmp_path):
    return Stage(installed_tree, tmp_path)


@pytest.fixture(scope="module")
def source_copy(tmp_path_factory):
    """The source tree, without its history or anything built."""
    copy = tmp_path_factory.mktemp("source") / "libdaycalc"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", "build", "build-*", "obj-*"))
    return copy
