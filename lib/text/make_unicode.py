"""Write unicode_case.h and unicode_digits.h from Debian's unicode-data: make_unicode.py [FOLDER]"""

import sys
from pathlib import Path
from typing import Iterator

DATA = Path("/usr/share/unicode")


def records(name: str) -> Iterator[list[str]]:
    for line in (DATA / name).read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            yield [field.strip() for field in line.split(";")]


def foldings(kinds: str) -> dict[int, list[int]]:
    return {
        int(code, 16): [int(part, 16) for part in folded.split()]
        for code, kind, folded, *_ in records("CaseFolding.txt")
        if kind in kinds
    }


def runs() -> Iterator[str]:
    """Join codes that are one or two apart and fold by the same step."""
    steps = {code: folded[0] - code for code, folded in foldings("CS").items()}
    codes = sorted(steps)
    while codes:
        first = codes[0]
        stride = 2 if codes[1:2] == [first + 2] and steps[first + 2] == steps[first] else 1
        count = 1
        while codes[count : count + 1] == [first + count * stride]:
            if steps[codes[count]] != steps[first]:
                break
            count += 1
        yield f"{{{first:#06x}, {first + steps[first]:#06x}, {count}, {stride}}}"
        codes = codes[count:]


def table(declaration: str, rows: list[str], per_line: int) -> str:
    lines = (", ".join(rows[i : i + per_line]) for i in range(0, len(rows), per_line))
    return f"{declaration} = {{\n" + "".join(f"    {line},\n" for line in lines) + "};\n"


def write(path: Path, body: str) -> None:
    title = (DATA / "CaseFolding.txt").read_text(encoding="utf-8").split()[1]
    version = title.removeprefix("CaseFolding-").removesuffix(".txt")
    guard = f"DAYCALC_TEXT_{path.stem.upper()}_H"
    path.write_text(
        f"/* Facts from the Unicode Character Database {version}, by make_unicode.py. */\n"
        f"#ifndef {guard}\n#define {guard}\n\n#include <stdint.h>\n\n"
        f"/* clang-format off */\n{body}/* clang-format on */\n\n#endif\n",
        encoding="utf-8",
    )


def main() -> None:
    folder = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent
    expansions = [
        "{" + ", ".join(f"{part:#06x}" for part in (code, *folded)) + "}"
        for code, folded in foldings("F").items()
    ]
    write(
        folder / "unicode_case.h",
        "/* Simple folding, in order: `count` codes, `stride` apart, keep their distances. */\n"
        "static const struct {\n    uint32_t first, folded;\n    uint8_t count, stride;\n"
        + table("} dc_fold_runs[]", list(runs()), 3)
        + "\n/* Full folding, in order: a code, and the two or three that it stands for. */\n"
        + table("static const uint16_t dc_fold_expansions[][4]", expansions, 2),
    )
    zeros = [f"0x{row[0].lower()}" for row in records("UnicodeData.txt") if row[6] == "0"]
    write(
        folder / "unicode_digits.h",
        "/* The zero of each script's decimal digits, in order. The other nine follow it. */\n"
        + table("static const uint32_t dc_digit_zeros[]", zeros, 10),
    )


if __name__ == "__main__":
    main()
