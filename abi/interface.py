"""Read the library's interface from each of the places that state it."""

import re
import subprocess
from pathlib import Path

import headers

ROOT = Path(__file__).resolve().parent.parent
HEADERS = sorted((ROOT / "include" / "daycalc").glob("*.h"))


def output(*command: str | Path) -> str:
    return subprocess.check_output(command, text=True)


def releases() -> dict[str, str]:
    """Give each released version's commit."""
    text = (ROOT / "abi" / "releases").read_text(encoding="utf-8")
    return dict(line.split() for line in text.splitlines() if not line.startswith("#"))


def handles() -> list[str]:
    """Name the structs that the headers declare without their fields."""
    text = "".join(header.read_text(encoding="utf-8") for header in HEADERS)
    return re.findall(r"typedef struct (\w+) \1;", text)


# Each of these four gives a set of name@node.


def declared_symbols() -> set[str]:
    """A function's node is the version after @since in its comment."""
    text = "".join(header.read_text(encoding="utf-8") for header in HEADERS)
    since = {name: at for at, name in re.findall(r"@since (\S+)\s*\*/[^;(]*?(\w+)\(", text)}
    return {f"{name}@DAYCALC_{since.get(name, '?')}" for name in headers.functions(HEADERS)}


def mapped_symbols() -> set[str]:
    text = headers.COMMENT.sub("", (ROOT / "abi" / "daycalc.map").read_text(encoding="utf-8"))
    nodes = re.findall(r"(\S+)\s*\{\s*global:(.*?)(?:local:.*?)?\}", text, re.S)
    return {f"{name}@{node}" for node, body in nodes for name in body.replace(";", " ").split()}


def exported_symbols(library: Path) -> set[str]:
    rows = [line.split() for line in output("nm", "-D", "--defined-only", library).splitlines()]
    return {name.replace("@@", "@") for _, kind, name in rows if kind != "A"}


def packaged_symbols() -> set[str]:
    text = (ROOT / "debian" / "libdaycalc1.symbols").read_text(encoding="utf-8")
    return {
        f"{name}@{node}" for name, node in re.findall(r"^ (\S+)@(\S+) ", text, re.M) if name != node
    }


def soname(library: Path) -> str:
    found = re.search(r"\(SONAME\).*\[(.*)\]", output("readelf", "-d", library))
    return found[1] if found else "none"


def has_debug_information(library: Path) -> bool:
    return ".debug_info" in output("readelf", "-S", library)


def constants(scratch: Path) -> set[str]:
    """Give each constant as "NAME = value", with the value that the compiler finds."""
    prints = "".join(
        f'printf("{name} = %lld\\n", (long long){name});\n' for name in headers.constants(HEADERS)
    )
    source = scratch / "constants.c"
    source.write_text(f"#include <daycalc.h>\n#include <stdio.h>\nint main(void) {{\n{prints}}}\n")
    output("gcc", "-I", ROOT / "include", source, "-o", scratch / "constants")
    return set(output(scratch / "constants").splitlines())
