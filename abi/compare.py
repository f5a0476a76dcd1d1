"""Compare a build with the recorded releases: compare.py BUILD [--record]. abi/check runs this."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Iterator

import interface
from interface import ROOT, output

DUMPS = ROOT / "abi" / "dumps"
DUMP_NAME = f"{output('gcc', '-dumpmachine').strip()}.dump"


def disagreements(library: Path) -> Iterator[str]:
    declared = interface.declared_symbols()
    others = {
        "the symbol map": interface.mapped_symbols(),
        "the library": interface.exported_symbols(library),
        "Debian's symbols file": interface.packaged_symbols(),
    }
    for place, symbols in others.items():
        yield from (f"{s} is in the headers but not in {place}" for s in sorted(declared - symbols))
        yield from (f"{s} is in {place} but not in the headers" for s in sorted(symbols - declared))


def describe(library: Path, version: str, into: Path) -> None:
    """Write what a release records."""
    facts = {
        "symbols.txt": interface.exported_symbols(library)
        | {f"SONAME {interface.soname(library)}"},
        "constants.txt": interface.constants(into.parent),
    }
    shutil.rmtree(into, ignore_errors=True)
    into.mkdir()
    for name, lines in facts.items():
        (into / name).write_text("".join(f"{line}\n" for line in sorted(lines)))
    dump = into / DUMP_NAME
    output(
        "abi-dumper",
        library,
        "-o",
        dump,
        "-lver",
        version,
        "-quiet",
        "-sort",
        "-public-headers",
        ROOT / "include",
    )
    if re.search(r"'/|" + re.escape(str(ROOT)), dump.read_text()):
        sys.exit(f"abi/check: {dump} holds an absolute path")


def without_places(dump: Path, copy: Path) -> Path:
    """Drop the register or stack slot of each parameter.

    abi-dumper records where the optimiser kept it, which changes with a function's body, and the
    checker takes that for where it is passed. The types alone decide that.
    """
    functions, mark, types = dump.read_text().partition("'TypeInfo' =>")
    places = r"'Reg' => \{[^}]*\},?|'offset' => '[^']*',?"
    copy.write_text(re.sub(places, "", functions) + mark + types)
    return copy


def breaks(release: Path, current: Path) -> Iterator[str]:
    for name in ("symbols.txt", "constants.txt"):
        old, new = (set((place / name).read_text().splitlines()) for place in (release, current))
        yield from (
            f"{release.name} had {line}, which is gone or changed" for line in sorted(old - new)
        )
        nodes = {line.partition("@")[2] for line in old if "@" in line}
        yield from (
            f"{line} was added to a recorded node"
            for line in sorted(new - old)
            if line.partition("@")[2] in nodes
        )
    if not (release / DUMP_NAME).exists():
        yield f"{release.name} has no {DUMP_NAME}, so types cannot be compared on this machine"
        return
    report = current.parent / f"report-{release.name}.html"
    # A dump has a handle's fields if the private header has the file name of a public one.
    opaque = current.parent / "handles.txt"
    opaque.write_text("".join(f"{name}\nstruct {name}\n" for name in interface.handles()))
    # -strict, because it rates a changed argument or return type as only a warning.
    checked = subprocess.run(
        [
            "abi-compliance-checker",
            "-l",
            "daycalc",
            "-strict",
            "-skip-types",
            opaque,
            "-old",
            without_places(release / DUMP_NAME, current.parent / "old.dump"),
            "-new",
            without_places(current / DUMP_NAME, current.parent / "new.dump"),
            "-report-path",
            report,
        ],
        cwd=current.parent,
        stdout=subprocess.PIPE,
        text=True,
        check=False,
    )
    if checked.returncode != 0:
        yield f"abi-compliance-checker finds it incompatible with {release.name}: see {report}"


def main() -> None:
    build, options = Path(sys.argv[1]), sys.argv[2:]
    if options not in ([], ["--record"]):
        sys.exit("usage: abi/check [--record]")
    library = (build / "lib" / "libdaycalc.so").resolve()
    if not interface.has_debug_information(library):
        sys.exit("abi/check: the library has no debug information, so types cannot be compared")
    project = json.loads(output("meson", "introspect", build, "--projectinfo"))
    version = project["version"].rpartition(".")[0]
    current = build / "current"
    describe(library, version, current)

    recorded = [r for r in sorted(DUMPS.glob("*")) if not (options and r.name == version)]
    faults = [*disagreements(library), *(fault for r in recorded for fault in breaks(r, current))]
    if options and version in interface.releases():
        faults.append(f"{version} is released, and a released dump is never edited")
    faults += [f"{r} has no dump" for r in interface.releases() if not (DUMPS / r).exists()]
    if faults:
        sys.exit("\n".join(f"abi/check: {fault}" for fault in faults))
    if options:
        shutil.rmtree(DUMPS / version, ignore_errors=True)
        shutil.copytree(current, DUMPS / version)
    print("abi/check: compatible with", ", ".join(r.name for r in sorted(DUMPS.glob("*"))))


if __name__ == "__main__":
    main()
