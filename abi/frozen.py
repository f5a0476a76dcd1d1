"""Fail if what a release recorded differs from that release's commit. It needs the git history."""

import re
import sys
from typing import Iterator

from interface import ROOT, output, releases


def git(*arguments: str) -> str:
    return output("git", "-C", ROOT, *arguments)


def node(symbol_map: str, version: str) -> str | None:
    found = re.search(rf"^DAYCALC_{re.escape(version)}\s*\{{.*?\}}[^;]*;", symbol_map, re.S | re.M)
    return found[0] if found else None


def faults() -> Iterator[str]:
    listed = {f"{version} {commit}" for version, commit in releases().items()}
    history = git("log", "--format=", "--patch", "--", "abi/releases")
    for line in sorted(set(re.findall(r"^\+(\d.*)$", history, re.M)) - listed):
        yield f"abi/releases no longer has the line {line}"
    symbol_map = (ROOT / "abi" / "daycalc.map").read_text(encoding="utf-8")
    for version, commit in releases().items():
        folder = f"abi/dumps/{version}"
        changed = git("diff", "--name-only", commit, "--", folder)
        for name in (changed + git("ls-files", "--others", "--", folder)).splitlines():
            yield f"{name} differs from release {version}"
        if node(symbol_map, version) != node(git("show", f"{commit}:abi/daycalc.map"), version):
            yield f"the node DAYCALC_{version} differs from release {version}"


def main() -> None:
    found = list(faults())
    if found:
        sys.exit("\n".join(found))
    print("unchanged since their commits:", ", ".join(releases()))


if __name__ == "__main__":
    main()
