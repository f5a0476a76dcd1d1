"""Read the public headers. As a script, print them as declarations for an FFI.

The headers hold only comments, preprocessor lines, typedefs, enums and prototypes, so no C parser
is needed.
"""

import re
import sys
from pathlib import Path
from typing import Iterable

CPLUSPLUS = re.compile(r"^#ifdef __cplusplus$.*?^#endif$", re.S | re.M)
COMMENT = re.compile(r"/\*.*?\*/", re.S)
DIRECTIVE = re.compile(r"^#.*$", re.M)


def declarations(headers: Iterable[Path]) -> list[str]:
    """Give every declaration, each on one line and without its semicolon."""
    text = "\n".join(header.read_text(encoding="utf-8") for header in headers)
    for noise in (COMMENT, CPLUSPLUS, DIRECTIVE):
        text = noise.sub("", text)
    return [" ".join(part.split()) for part in text.split(";") if part.strip()]


def functions(headers: Iterable[Path]) -> dict[str, str]:
    """Give each function's prototype by its name."""
    found = (re.match(r"[^({]*?(\w+)\(.*", line) for line in declarations(headers))
    return {match[1]: match[0] for match in found if match}


def constants(headers: Iterable[Path]) -> list[str]:
    """Give the names of the enumerators, each of which must have an explicit value."""
    names = []
    for line in declarations(headers):
        for body in re.findall(r"^enum\b[^{]*\{(.*)\}", line):
            for enumerator in filter(str.strip, body.split(",")):
                name, equals, _ = enumerator.partition("=")
                if not equals:
                    raise ValueError(f"{name.strip()} has no explicit value")
                names.append(name.strip())
    return names


def main() -> None:
    print("/* libdaycalc for cffi and LuaJIT. The headers it is made from document it. */")
    for line in declarations(map(Path, sys.argv[1:])):
        if line.startswith("enum"):
            line = re.sub(r"([{,]) ", r"\1\n    ", line).replace(" }", "\n}")
        print(line + ";")


if __name__ == "__main__":
    main()
