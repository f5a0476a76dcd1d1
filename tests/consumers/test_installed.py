"""Programs and projects built against a staged install."""

import re
import shutil
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ANSWER = "Unix day 20088, week 1\n"
HEADERS = ["daycalc.h", *(f"daycalc/{h.name}" for h in sorted(HERE.glob("../../include/*/*.h")))]

MESON = """project('user', 'c')
executable('program', 'program.c', dependencies: dependency('daycalc', version: '>= 1.0'))
"""
INSTALL_PAGE = (HERE.parents[1] / "docs" / "install.md").read_text()
CMAKE, EXTERNAL_PROJECT = re.findall(r"^```cmake\n(.*?)^```", INSTALL_PAGE, re.S | re.M)


@pytest.mark.parametrize("compiler", ["cc", "c++"])
@pytest.mark.parametrize("static", [False, True])
def test_pkg_config(stage, compiler, static):
    options = ["-x", "c++"] * (compiler == "c++") + ["-static"] * static
    query = ["--cflags", "--libs"] + ["--static"] * static
    program = stage.compile(HERE / "program.c", *options, compiler=compiler, query=query)
    assert stage.run(program) == ANSWER
    assert ("[libdaycalc.so.1]" in stage.run("readelf", "-d", program)) != static


@pytest.mark.parametrize(
    "name, text, configure",
    [
        ("meson.build", MESON, ["meson", "setup", "out"]),
        ("CMakeLists.txt", CMAKE, ["cmake", "-G", "Ninja", "-B", "out"]),
    ],
    ids=["meson", "cmake"],
)
def test_project(stage, name, text, configure):
    shutil.copy(HERE / "program.c", stage.scratch)
    (stage.scratch / name).write_text(text)
    stage.environment["CMAKE_PREFIX_PATH"] = str(stage.includedir.parent)
    stage.run(*configure)
    stage.run("ninja", "-C", "out")
    assert stage.run("out/program") == ANSWER


@pytest.mark.parametrize(
    "version, found",
    [("", True), ("1.1", True), ("1.0...<2", True), ("1.99", False), ("1.0...<1.1", False)],
)
def test_cmake_version(stage, version, found):
    (stage.scratch / "CMakeLists.txt").write_text(
        "cmake_minimum_required(VERSION 3.19)\nproject(user NONE)\n"
        f"find_package(daycalc {version} REQUIRED)\n"
    )
    place = f"-DCMAKE_PREFIX_PATH={stage.libdir / 'cmake'}"
    assert (stage.attempt("cmake", "-G", "Ninja", "-B", "out", place).returncode == 0) == found


@pytest.mark.parametrize("earlier", ["", "find_package(daycalc REQUIRED)"])
@pytest.mark.parametrize(
    "components, found",
    [
        ("", True),
        ("COMPONENTS nonsense", False),
        ("OPTIONAL_COMPONENTS nonsense", True),
        ("COMPONENTS nonsense OPTIONAL_COMPONENTS other", False),
    ],
)
def test_cmake_components(stage, earlier, components, found):
    (stage.scratch / "CMakeLists.txt").write_text(
        f"cmake_minimum_required(VERSION 3.13)\nproject(user NONE)\n{earlier}\n"
        f"find_package(daycalc REQUIRED {components})\n"
    )
    place = f"-DCMAKE_PREFIX_PATH={stage.libdir / 'cmake'}"
    done = stage.attempt("cmake", "-G", "Ninja", "-B", "out", place)
    assert (done.returncode == 0, b"nonsense is required" in done.stderr) == (found, not found)


def test_cmake_external_project(stage, source_copy):
    project = stage.scratch / "a project"
    shutil.copytree(source_copy, project / "libdaycalc")
    shutil.copy(HERE / "program.c", project)
    (project / "CMakeLists.txt").write_text(EXTERNAL_PROJECT)
    del stage.environment["LD_LIBRARY_PATH"]
    quick = "-DDAYCALC_OPTIONS=-Dkernels=;-Doptimization=0;-Ddebug=false"
    stage.run("cmake", "-G", "Ninja", "-S", project, "-B", "a build", quick)
    stage.run("cmake", "--build", "a build")
    assert stage.run("a build/program") == ANSWER
    assert "libdaycalc" not in stage.run("readelf", "-d", "a build/program")


@pytest.mark.parametrize("link", ["lib to another disk", "into the prefix"])
def test_cmake_through_a_symbolic_link(stage, link):
    prefix = stage.scratch / "usr"
    shutil.copytree(stage.includedir.parent, prefix, symlinks=True)
    if link == "lib to another disk":
        (stage.scratch / "disk").mkdir()
        (prefix / "lib").symlink_to((prefix / "lib").rename(stage.scratch / "disk" / "lib"))
    else:
        (stage.scratch / "lib").symlink_to("usr/lib")
        prefix = stage.scratch
    shutil.copy(HERE / "program.c", stage.scratch)
    soname = 'file(GENERATE OUTPUT soname CONTENT "$<TARGET_SONAME_FILE_NAME:daycalc::daycalc>")'
    (stage.scratch / "CMakeLists.txt").write_text(CMAKE + soname)
    stage.run("cmake", "-G", "Ninja", "-B", "out", f"-DCMAKE_PREFIX_PATH={prefix}")
    stage.run("ninja", "-C", "out")
    assert stage.run("out/program") == ANSWER
    assert f"{stage.scratch}/usr/include" in (stage.scratch / "out" / "build.ninja").read_text()
    assert (stage.scratch / "out" / "soname").read_text() == "libdaycalc.so.1"


@pytest.mark.parametrize("kind, files", [("static", {".a"}), ("shared", {".so"})])
def test_one_kind_of_library(stage, source_copy, kind, files):
    prefix = stage.scratch / "a prefix"
    options = [f"-Ddefault_library={kind}", "-Dauto_features=disabled", "-Doptimization=0"]
    options += ["-Ddebug=false", "-Dkernels=sse4,neon"]  # one kernel is enough, and quicker
    stage.run("meson", "setup", "library", source_copy, f"--prefix={prefix}", *options)
    stage.run("meson", "install", "-C", "library")
    assert {path.suffixes[0] for path in prefix.rglob("libdaycalc.*")} == files
    shutil.copy(HERE / "program.c", stage.scratch)
    (stage.scratch / "CMakeLists.txt").write_text(CMAKE)
    stage.run("cmake", "-G", "Ninja", "-B", "out", f"-DCMAKE_PREFIX_PATH={prefix}")
    stage.run("ninja", "-C", "out")
    del stage.environment["LD_LIBRARY_PATH"]
    assert stage.run("out/program") == ANSWER


def test_meson_subproject(stage, source_copy):
    shutil.copy(HERE / "program.c", stage.scratch)
    shutil.copytree(source_copy, stage.scratch / "subprojects" / "daycalc")
    (stage.scratch / "meson.build").write_text(MESON)
    options = ["-Ddefault_library=static", "-Ddebug=false", "-Ddaycalc:kernels=sse4,neon"]
    stage.run("meson", "setup", "out", "--wrap-mode=forcefallback", *options)
    stage.run("ninja", "-C", "out")
    assert stage.run("out/program") == ANSWER
    assert "No tests defined" in stage.run("meson", "test", "-C", "out")


@pytest.mark.parametrize("language, standard", [("c", "c99"), ("c", "c11"), ("c++", "c++11")])
@pytest.mark.parametrize("header", HEADERS)
def test_header_compiles_alone(stage, header, language, standard):
    stage.run(
        "cc",
        "-x",
        language,
        f"-std={standard}",
        "-Wall",
        "-Wextra",
        "-pedantic",
        "-Werror",
        "-fsyntax-only",
        *stage.flags("--cflags"),
        "-",
        stdin=f"#include <{header}>".encode(),
    )


def test_declarations_have_no_preprocessor_line(stage):
    text = Path(stage.flags("--variable=declarations")[0]).read_text()
    assert "daycalc_array_workdays_count(" in text and "#" not in text


def test_reloading_leaks_nothing(stage):
    program = stage.compile(HERE / "reload.c", query=["--cflags"])
    # Without debug information, valgrind does not read it a thousand times.
    stage.run("strip", "-o", "libdaycalc.so.1", stage.libdir / "libdaycalc.so.1")
    stage.environment["LD_LIBRARY_PATH"] = str(stage.scratch)
    stage.run("valgrind", "--leak-check=full", "--error-exitcode=9", program)


def test_it_needs_only_the_quiet_parts_of_libc(stage):
    """So it cannot print, abort, start a thread, or read the locale, the zone or the clock."""
    library = stage.libdir / "libdaycalc.so"
    needed = re.findall(r"\(NEEDED\).*\[(.*)\]", stage.run("readelf", "-d", library))
    assert needed == ["libc.so.6"]
    imports = set(re.findall(r" U (\w+)", stage.run("nm", "-D", library)))
    allowed = r"calloc|free|getenv|qsort|(__)?(mem|str)(n?cmp|cpy|set|len|chr)(_chk)?|__stack_.*"
    assert "calloc" in imports and not {name for name in imports if not re.fullmatch(allowed, name)}


def test_only_the_set_up_of_handles_allocates(stage):
    symbols = stage.run("nm", "-A", stage.libdir / "libdaycalc.a")
    users = set(re.findall(r":(\w+)\.c\.o: +U (?:calloc|qsort)$", symbols, re.M))
    assert users == {
        "business_combine",
        "business_index",
        "business_rules_parse",
        "recurrence_changes",
        "recurrence_compile",
        "recurrence_event",
        "text_reader_handle",
    }


def test_other_calendars_are_small_and_linked_only_when_called(stage):
    sizes = re.findall(
        r"^\s*(\d+).*\bworld_", stage.run("size", stage.libdir / "libdaycalc.a"), re.M
    )
    assert 1000 < sum(map(int, sizes)) < 24 * 1024
    stage.run("cc", HERE / "program.c", *stage.flags("--cflags"), stage.libdir / "libdaycalc.a")
    symbols = stage.run("nm", "a.out")
    assert "daycalc_to_iso_week" in symbols and "hebrew" not in symbols


def test_the_static_library_keeps_to_its_prefix(stage):
    symbols = stage.run("nm", "-g", "--defined-only", stage.libdir / "libdaycalc.a")
    names = re.findall(r"^\w+ \w (\S+)$", symbols, re.M)
    assert names and all(name.startswith("daycalc_") for name in names)
