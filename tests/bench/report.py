"""Run every benchmark, print the table of docs/performance.md and every figure, and draw the chart.

report.py BENCH OUTPUT_FOLDER

Each figure is the fastest of its interleaved repetitions. What else runs on a machine only ever
slows a repetition, so that is the one that varies least between runs.
"""

import fnmatch
import itertools
import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Iterable, NamedTuple

import numpy_peers
import sqlite_peers
from matplotlib import rcParams
from matplotlib.figure import Figure

LOOP = "`std::chrono` loop"
SLOW = "M/|QuantLib|worst_|(chinese|dangi)/near/ICU4C"
JOFFE = "Joffe's formulas, inlined"
CPU = Path("/proc/cpuinfo")
GLIBC = "`strptime`"
ENGINES = "the faster of Polars and DuckDB"
Times = dict[str, float]


class Comparison(NamedTuple):
    """Patterns of job/data/contender, whose fastest match counts. {} is the best kernel."""

    label: str
    ours: str
    peer_label: str
    peer: str


def row(label: str, job: str, peer_label: str, peer: str, ours: str = "daycalc") -> Comparison:
    return Comparison(label, f"{job}/near/{ours}", peer_label, f"{job}/near/{peer}")


def column(label: str, job: str, peer_label: str = LOOP, ours: str = "{}") -> Comparison:
    build = {"avx2": "v3", "sse4": "v2"}.get(ours, "")
    return Comparison(label, f"{job}/near/{ours}", peer_label, f"{job}/near/loop_{build}*")


def package(label: str, job: str, peer_label: str, ours: str = "daycalc") -> Comparison:
    return Comparison(
        f"Python, {label}", f"{job}/package/{ours}", peer_label, f"{job}/package/peer*"
    )


def sql(label: str, job: str, peer_label: str) -> Comparison:
    return Comparison(f"SQL, {label}", f"{job}/sqlite/daycalc", peer_label, f"{job}/sqlite/peer")


COMPARISONS = [
    column("`array_to_ymd`", "array_to_ymd"),
    column("`array_to_ymd`, AVX2", "array_to_ymd", f"{LOOP}, x86-64-v3", "avx2"),
    column("`array_to_ymd`, SSE4", "array_to_ymd", f"{LOOP}, x86-64-v2", "sse4"),
    Comparison("`array_to_ymd`", "array_to_ymd/near/{}", JOFFE, "array_to_ymd/near/joffe_*"),
    *(column(f"`array_to_ymd`, {n} at a time", f"batch_to_ymd_{n}") for n in (100, 31, 8)),
    column("`array_from_ymd`", "array_from_ymd", f"{LOOP}, not validating"),
    column("`array_field`, ISO week", "array_iso_week"),
    column("`array_add_months`", "array_add_months"),
    column("`array_diff_months`", "array_diff_months"),
    column("`array_start_of`, month", "array_month_start"),
    column("`array_end_of`, quarter", "array_quarter_end"),
    column("`array_year_fraction`, 30E/360", "array_30e_360"),
    column("`array_year_fraction`, ACT/360", "array_actual_360", "a subtraction and a division"),
    column("`array_from_excel`", "array_from_excel", "a cast"),
    column("`array_from_ticks`, ns", "array_from_nanoseconds", "a constant divisor"),
    column("`array_from_ticks`, ns, AVX2", "array_from_nanoseconds", "the same, x86-64-v3", "avx2"),
    column("`array_workdays_count`", "column_workdays_count_2000", "a table of ranks", "daycalc"),
    column("`array_workdays_add`", "column_workdays_add_2000", "two such tables", "daycalc"),
    Comparison("`array_parse_iso`", "array_parse_iso/near/{}", GLIBC, "parse_iso/near/glibc"),
    Comparison(
        "`array_format_iso`", "array_format_iso/near/{}", "`snprintf`", "format_iso/near/glibc"
    ),
    row("`array_parse`, `%d/%m/%Y`", "column_parse_padded", GLIBC, "glibc"),
    row("`array_parse`, loose `3/5/2024`", "column_parse_unpadded", GLIBC, "glibc", "loose"),
    row("`array_parse`, `%d-%b-%Y`", "spelled_oracle", GLIBC, "glibc"),
    row("`array_parse`, loose `5 March 2024`", "spelled_loose_long", GLIBC, "glibc"),
    row("`array_parse`, loose, a mail's date", "spelled_loose_mail", GLIBC, "glibc"),
    row("`array_parse`, loose `Tuesday, 5 March 2024`", "spelled_loose_weekday", GLIBC, "glibc"),
    row("`array_parse`, `31/12/2024`, order found", "raw_detect", GLIBC, "glibc"),
    row("`array_parse`, `31/12/24`, order found", "raw_detect_short", GLIBC, "glibc"),
    row("`array_parse`, `31-Dec-24`, order found", "raw_detect_oracle", GLIBC, "glibc"),
    row("`array_parse`, half ISO and half `31/12/2024`", "raw_half_iso", GLIBC, "glibc"),
    row("`array_format`, `%d-%b-%Y`", "spelled_writing_oracle", "`strftime`", "glibc"),
    row("`array_format`, `%d/%m/%Y`", "column_format_padded", "`strftime`", "glibc"),
    row("`arrow_read`, date32 with nulls", "arrow_date32", "`memcpy`", "memcpy"),
    package("Arrow text `31/12/2024`, order found", "read_numbers", ENGINES),
    package("the same, AVX2", "read_numbers", ENGINES, "avx2"),
    package("Arrow text `31-Dec-24`, order found", "read_names", ENGINES),
    package("the same with names, AVX2", "read_names", ENGINES, "avx2"),
    package("plus months", "add_months", "Polars"),
    package("plus working days", "add_workdays", "Polars"),
    package("a pandas Series of `str`, order found", "read_strings", "`to_datetime`"),
    package("a pandas Series to text", "write", "`dt.strftime`"),
    package("a Polars Series to text", "write_polars", "Polars"),
    package("integers such as 20240305", "read_integers", "Polars, through text"),
    package("`read` of pandas timestamps", "read_timestamps", "`dt.normalize`"),
    package("a `Reader` on 100 Polars rows", "read_100", "Polars"),
    package("`read` of one text", "read_1", "dateutil's parser"),
    package("one date plus months", "add_months_1", "`relativedelta`"),
    package("one date plus working days", "add_workdays_1", "`busday_offset`"),
    row("`to_ymd`", "to_ymd", "GLib `GDate`", "GDate"),
    Comparison("`to_ymd`", "to_ymd/near/daycalc", JOFFE, "array_to_ymd/near/joffe_64_*"),
    row("`from_ymd`", "from_ymd", "ERFA", "ERFA"),
    row("`parse_iso`", "parse_iso", GLIBC, "glibc"),
    row("`parse_loose`, `3/5/2024`", "parse_loose_unpadded", GLIBC, "glibc"),
    row("`parse_loose`, a mail's date", "parse_loose_mail", GLIBC, "glibc"),
    row("`pattern_parse`, `%d/%m/%Y`", "pattern_parse_numbers", GLIBC, "glibc"),
    row("`pattern_format`, `%a %d %B %Y`", "pattern_format_names", "`strftime`", "glibc"),
    row("`workdays_parse`, a century", "century_from_rules", "QuantLib `holidayList`", "QuantLib"),
    row("`schedule`, 41 dates, rolled", "schedule", "QuantLib", "QuantLib"),
    Comparison(
        "`schedule`, with its calendar's set-up",
        "schedule/near/with_calendar",
        "QuantLib",
        "schedule/near/QuantLib",
    ),
    row("a weekly rule, set-up and 10 dates", "short_weekly", "libical", "libical"),
    row("a yearly rule, set-up and 10 dates", "short_thanksgiving", "libical", "libical"),
    row("an event from its text, and 10 dates", "short_event", "libical", "libical"),
    row("a weekly rule, set-up and 1,000 dates", "recurrence_weekly", "libical", "libical"),
    row("`to_calendar`, Chinese", "to_calendar_chinese", "ICU4C", "ICU4C"),
    row("`to_calendar`, Hebrew", "to_calendar_hebrew", "ICU4C", "ICU4C"),
    row("`from_calendar`, Hebrew", "from_calendar_hebrew", "ICU4C", "ICU4C"),
    sql("`write_date`, `%d/%m/%Y`", "write", "SQLite's `strftime`"),
    sql("`date_field`, day of the year", "field", "SQLite's `strftime`"),
    sql("`date_field`, month", "month", "SQLite's `strftime`"),
    sql("`start_of`, month", "month_start", "SQLite's `date`"),
    sql("`start_of`, month, inside `length`", "month_used", "SQLite's `date`"),
    sql("`start_of`, week", "week_start", "SQLite's `date`"),
    sql("`is_workday`, 1,000 holidays", "long_list", "the same with one rule"),
    sql("`is_workday`, 1,000 calendars", "many_calendars", "the same with 10"),
]


def measure_package() -> dict[str, list[float]]:
    """Time the Python package on the best kernel and on AVX2."""
    python = os.environ.get("DAYCALC_PYTHON")
    if not python:
        print("skipped: the Python package, since DAYCALC_PYTHON is not set\n")
        return {}
    command = [python, str(Path(__file__).with_name("package_peers.py"))]
    kernels = {"daycalc": ""} | ({"avx2": "avx2"} if "avx2" in CPU.read_text() else {})
    samples: dict[str, list[float]] = {}
    # Load on the host comes in spells, so the processes take turns.
    for contender, kernel in [*kernels.items()] * 4:
        output = subprocess.check_output(command, env=os.environ | {"DAYCALC_KERNEL": kernel})
        for name, times in json.loads(output).items():
            samples.setdefault(name.replace("/daycalc", f"/{contender}"), []).extend(times)
    return samples


def measure(bench: str) -> tuple[Times, str]:
    """Give nanoseconds an element by job/data/contender, and the best kernel's name."""
    samples = numpy_peers.measure(7) | sqlite_peers.measure(7) | measure_package()
    kernel = ""
    # Many short repetitions are likelier to meet a quiet moment. The slow ones get only a few.
    for selection, repetitions in ((f"-{SLOW}", 30), (SLOW, 5)):
        options = [
            f"filter={selection}",
            f"repetitions={repetitions}",
            "min_time=0.002",
            "enable_random_interleaving=true",
            "format=json",
        ]
        run = json.loads(subprocess.check_output([bench, *(f"--benchmark_{o}" for o in options)]))
        kernel = run["context"]["kernel"]
        for job in run["benchmarks"]:
            if job.get("error_occurred"):
                sys.exit(f"{job['name']}: {job['error_message']}")
            if job["run_type"] == "iteration":
                samples.setdefault(job["name"], []).append(job["real_time"] / job["elements"])
    return {name: min(values) for name, values in samples.items()}, kernel


def resolve(
    comparisons: list[Comparison], times: Times, kernel: str
) -> list[tuple[Comparison, float, float]]:
    """Pair each comparison that this machine could run with its two times."""
    rows = []
    for comparison in comparisons:
        ours, peer = (
            [times[name] for name in fnmatch.filter(times, pattern.format(kernel))]
            for pattern in (comparison.ours, comparison.peer)
        )
        # The rows for AVX2 would repeat others where that is the best kernel.
        if ours and peer and not (kernel == "avx2" and comparison.label.endswith("AVX2")):
            rows.append((comparison, min(ours), min(peer)))
    return rows


def print_table(title: str, heading: list[str], rows: Iterable[list[str]]) -> None:
    print(f"## {title}\n")
    for cells in (heading, ["---"] * len(heading), *rows):
        print("| " + " | ".join(cells) + " |")
    print()


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.{1 + (value < 10) + (value < 0.2)}f}"


def draw(rows: list[tuple[Comparison, float, float]], path: Path) -> None:
    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "libdaycalc"})
    chart = Figure(figsize=(11, 0.24 * len(rows) + 0.9), layout="constrained")
    axes = chart.subplots()
    labels = [f"{c.label} against {c.peer_label}".replace("`", "") for c, _, _ in rows]
    ratios = [peer / ours for _, ours, peer in rows]
    axes.barh(labels, [ratio - 1 for ratio in ratios], left=1)
    # Each figure stands to the right of 1, where a loss's short bar leaves room for it.
    for place, ratio in enumerate(ratios):
        axes.text(1.08 * max(ratio, 1), place, f"{figure(ratio)}x", va="center")
    limits = 0.8 * min(1, *ratios), 5 * max(ratios)
    axes.set(xscale="log", xlim=limits, xlabel="times as fast as the peer")
    axes.margins(y=0.01)
    axes.xaxis.set_major_formatter("{x:g}")
    axes.invert_yaxis()
    chart.savefig(path, metadata={"Date": None, "Creator": None})


def main() -> None:
    times, kernel = measure(sys.argv[1])
    rows = resolve(COMPARISONS, times, kernel)
    print_table(
        "Against the best peers",
        ["call", "ns", "peer", "peer's ns", "ratio"],
        (
            [c.label, figure(ours), c.peer_label, figure(peer), f"{figure(peer / ours)}x"]
            for c, ours, peer in rows
        ),
    )
    jobs = itertools.groupby(sorted(times), lambda name: name.rpartition("/")[0])
    print_table(
        "Every figure",
        ["job and data", "each contender's ns"],
        (
            [job, ", ".join(f"{name.rpartition('/')[2]} {figure(times[name])}" for name in names)]
            for job, names in jobs
        ),
    )
    draw(rows, Path(sys.argv[2]) / "performance.svg")


if __name__ == "__main__":
    main()
