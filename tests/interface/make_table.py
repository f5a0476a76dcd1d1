"""Print the table of functions.h, for every function in the symbol map.

A function that the headers lack, or a parameter of a kind not known here, fails the build.
"""

import re
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "abi"))
import headers  # noqa: E402
import interface  # noqa: E402

CHOICES = {
    "month_end": (0, 3),
    "unit": (1, 4),
    "allowed": (0, 1),
    "join": (1, 2),
    "stub": (0, 4),
    "rite": (0, 1),
    "order": (0, 3),
    "roll": (0, 5),
    "include": (0, 3),
    "basis": (1, 12),
    "first_month": (1, 12),
    "first_weekday": (1, 7),
    "min_days": (1, 7),
    "field": (1, 8),
    "weekmask": (1, 127),
    "calendar": (1, 10),
    "kind": (1, 4),
}
BY_NAME = {
    "reform": "REFORM",
    "system": "EXCEL_SYSTEM",
    "first": "FIRST",
    "size": "SIZE",
    "per_year": "POSITIVE_32",
    "ticks_per_day": "POSITIVE_64",
    "count": "ELEMENTS",
    "holiday_count": "ELEMENTS",
    "extra_count": "ELEMENTS",
    "error_at": "OUT_PLACE",
    "first_failed": "OUT_PLACE",
    "buffer": "OUT_BUFFER",
    "utc_offset": "UTC_OFFSET",
    "bit_offset": "BIT_OFFSET",
    "tally": "OUT_TALLY",
    "proofs": "OUT_64",
}
BY_FUNCTION = {
    ("daycalc_array_tally_order", "pattern"): "LOOSE_PATTERN",
    ("daycalc_arrow_tally_order", "pattern"): "LOOSE_PATTERN",
    ("daycalc_pattern_set_order", "pattern"): "LOOSE_PATTERN",
    ("daycalc_pattern_apply_tally", "pattern"): "LOOSE_PATTERN",
    ("daycalc_pattern_apply_tally", "tally"): "TALLY",
    ("daycalc_order_from_tally", "tally"): "TALLY",
    ("daycalc_workdays_limit", "first"): "DAY",
    ("daycalc_pattern_set_range", "first"): "EARLIER_DAY",
    ("daycalc_workdays_coverage", "first"): "OUT_DAY",
    ("daycalc_recurrence_new", "text"): "RULE_TEXT",
    ("daycalc_recurrence_parse", "text"): "EVENT_TEXT",
    ("daycalc_recurrence_parse", "length"): "EVENT_LENGTH",
    ("daycalc_recurrence_list", "out"): "OUT_DAYS",
    ("daycalc_recurrence_list", "size"): "ROOM",
    ("daycalc_recurrence_list", "count"): "OUT_LENGTH",
    ("daycalc_schedule", "start"): "EARLIER_DAY",
    ("daycalc_schedule", "months"): "POSITIVE_32",
    ("daycalc_schedule", "mday"): "MDAY",
    ("daycalc_schedule", "out"): "OUT_DAYS",
    ("daycalc_schedule", "size"): "ROOM",
    ("daycalc_schedule", "count"): "OUT_LENGTH",
    ("daycalc_year_fraction_icma", "period_start"): "EARLIER_DAY",
}
BY_TYPE = {
    "daycalc_day": "DAY",
    "daycalc_status": "NUMBER_32",
    "int32_t": "NUMBER_32",
    "int64_t": "NUMBER_64",
    "double": "REAL",
    "size_t": "LENGTH",
    "const char *": "TEXT",
    "const daycalc_pattern *": "PATTERN",
    "daycalc_pattern *": "PATTERN",
    "const daycalc_workdays *": "CALENDAR",
    "const daycalc_recurrence *": "RECURRENCE",
    "daycalc_recurrence **": "OUT_RECURRENCE",
    "const struct tm *": "FIELDS",
    "const struct ArrowSchema *": "SCHEMA",
    "const struct ArrowArray *": "ARROW_ARRAY",
    "const daycalc_day *": "ARRAY_32",
    "daycalc_day *": "OUT_DAY",
    "int32_t *": "OUT_32",
    "int64_t *": "OUT_64",
    "double *": "OUT_REAL",
    "struct tm *": "OUT_FIELDS",
    "daycalc_pattern **": "OUT_PATTERN",
    "daycalc_workdays **": "OUT_CALENDAR",
    "size_t *": "OUT_LENGTH",
}
IN_ARRAYS = {
    "const uint8_t *": "ARRAY_8",
    "const int32_t *": "ARRAY_32",
    "const int64_t *": "ARRAY_64",
    "const double *": "ARRAY_REAL",
    "double *": "OUT_ARRAY_REAL",
    "uint8_t *": "OUT_ARRAY_8",
    "char *": "OUT_TEXT",
    "int32_t *": "OUT_ARRAY_32",
    "int64_t *": "OUT_ARRAY_64",
}
RETURNS = {
    "daycalc_status": ("STATUS", "return {};"),
    "int32_t": ("NUMBER", "return {};"),
    "const char *": ("STRING", "return {} != NULL;"),
    "void": ("NOTHING", "{}; return 0;"),
}


def is_for_columns(function: str) -> bool:
    return function.startswith(("daycalc_array_", "daycalc_arrow_"))


def kind_of(function: str, c_type: str, name: str) -> str:
    if function.endswith("_free"):
        return "TO_FREE"
    if name == "offsets":
        return "OFFSETS" if c_type.startswith("const") else "OUT_OFFSETS"
    if (function, name) in BY_FUNCTION:
        return BY_FUNCTION[function, name]
    if name == "bitmap":
        return "BITMAP" if c_type.startswith("const") else "OUT_BITMAP"
    if name in CHOICES and "daycalc_" not in c_type:
        return "OUT_32" if "*" in c_type else "CHOICE"
    types = BY_TYPE | IN_ARRAYS if is_for_columns(function) else BY_TYPE
    return BY_NAME.get(name) or types[c_type]


def documented(function: str) -> str:
    if is_for_columns(function) and "_order" not in function:  # those of the calls for one day
        return "~(1U << DAYCALC_E_MISSING | 1U << DAYCALC_E_MEMORY)"
    text = "".join(header.read_text(encoding="utf-8") for header in interface.HEADERS)
    comment = re.split(rf"\*/\n[^;(/]*\b{function}\(", text)[0].rpartition("/**")[2]
    statuses = ["DAYCALC_OK", *re.findall(r"@retval (\w+)", comment)]
    return " | ".join(f"1U << {status}" for status in statuses)


def describe(function: str, prototype: str) -> tuple[str, str]:
    """Give the C function that makes the call, and the table's row."""
    returns, _, rest = prototype.partition(function)
    parameters = [(t.strip(), n) for t, n in re.findall(r"([\w *]+[ *])(\w+)[,)]", rest)]
    kinds = [kind_of(function, *parameter) for parameter in parameters]
    always_optional = ("OUT_PLACE", "OUT_LENGTH")
    outputs = [kind for kind in kinds if kind.startswith("OUT_") and kind not in always_optional]
    rows, arguments = [], []
    for index, ((c_type, name), kind) in enumerate(zip(parameters, kinds)):
        optional = kind in always_optional or (kind in outputs and len(outputs) > 1)
        optional |= kind in ("BITMAP", "OUT_BITMAP", "OUT_DAYS")
        optional |= kind == "PATTERN" and (is_for_columns(function) or function.endswith("explain"))
        low, high = CHOICES.get(name, (0, 0))
        high += name == "order" and function.startswith("daycalc_pattern_")  # it can also detect
        rows.append(f"{{{kind}, {int(optional)}, {low}, {high}}}")
        member = "pointer" if "*" in c_type else "real" if c_type == "double" else "number"
        arguments.append(f"({c_type})a[{index}].{member}")
    result, statement = RETURNS[returns.strip()]
    body = statement.format(f"{function}({', '.join(arguments)})")
    table = ", ".join([*rows, "{NO_MORE, 0, 0, 0}"])
    return (
        f"static int32_t call_{function}(const argument *a) {{ (void)a; {body} }}",
        f'{{"{function}", call_{function}, {result}, {documented(function)}, {{{table}}}}},',
    )


def main() -> None:
    prototypes = headers.functions(interface.HEADERS)
    names = sorted(symbol.partition("@")[0] for symbol in interface.mapped_symbols())
    calls, rows = zip(*(describe(name, prototypes[name]) for name in names))
    print('#include "functions.h"', *calls, "const function functions[] = {", *rows, "};", sep="\n")
    print(f"const int function_count = {len(names)};")


if __name__ == "__main__":
    main()
