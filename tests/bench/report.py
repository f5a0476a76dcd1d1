"""Run every benchmark, print the tables of docs/performance.md, and draw its chart.

report.py BENCH OUTPUT_FOLDER

Each figure is the fastest of its interleaved repetitions. What else runs on a machine only ever
slows a repetition, so that is the one that varies least between runs.
"""

import fnmatch
import json
import subprocess
import sys
from pathlib import Path
from typing import Iterable, NamedTuple

import numpy_peers
from matplotlib import rcParams
from matplotlib.figure import Figure

LOOP = "`std::chrono` loop"
BEST_LOOP = "loop_[nw]*"  # the faster of native and wide
KERNELS = ["scalar", "avx2", "avx512", "neon"]
Times = dict[str, float]


class Comparison(NamedTuple):
    label: str
    ours: str  # a pattern of job/data/contender; {} is the best kernel
    peer_label: str
    peer: str
    target: float | None = None


def against_loop(job: str, label: str, target: float, peer_label: str = LOOP) -> Comparison:
    return Comparison(label, f"{job}/near/{{}}", peer_label, f"{job}/near/{BEST_LOOP}", target)


def single(job: str, label: str, peer_label: str, peer: str, target: float | None) -> Comparison:
    return Comparison(label, f"{job}/near/daycalc", peer_label, f"{job}/near/{peer}", target)


TO_YMD = "`array_to_ymd`"
COLUMNS = [
    against_loop("array_to_ymd", TO_YMD, 1.3),
    Comparison(
        f"{TO_YMD}, 1% missing",
        "array_to_ymd/missing/{}",
        "itself, none missing",
        "array_to_ymd/near/{}",
        0.8,
    ),
    Comparison(
        f"{TO_YMD}, AVX2",
        "array_to_ymd/near/avx2",
        f"{LOOP}, x86-64-v3",
        "array_to_ymd/near/loop_v3",
        1.3,
    ),
    Comparison(
        f"{TO_YMD}, 50 million",
        "array_to_ymd/50M/{}",
        "moving the bytes",
        "array_to_ymd/50M/move_*",
        0.8,
    ),
    against_loop("array_from_ymd", "`array_from_ymd`", 0.9, f"{LOOP}, not validating"),
    against_loop("array_iso_week", "`array_field`, ISO week", 2),
    against_loop("array_add_months", "`array_add_months`", 2),
    against_loop("array_diff_months", "`array_diff_months`", 2),
    against_loop("array_month_start", "`array_start_of`, month", 2),
    against_loop("array_quarter_start", "`array_start_of`, quarter", 2),
    against_loop("array_from_seconds", "`array_from_ticks`, s", 1, "constant divisor"),
    against_loop("array_from_nanoseconds", "`array_from_ticks`, ns", 1, "constant divisor"),
    Comparison(
        "`array_from_ticks`, ns, AVX2",
        "array_from_nanoseconds/near/avx2",
        "constant divisor, x86-64-v3",
        "array_from_nanoseconds/near/loop_v3",
    ),
    Comparison(
        "`array_parse_iso`",
        "array_parse_iso/near/{}",
        "`strptime`, `timegm`",
        "parse_iso/near/glibc",
        40,
    ),
    Comparison(
        "`array_format_iso`", "array_format_iso/near/{}", "`snprintf`", "format_iso/near/glibc", 50
    ),
]
SINGLE = [
    *(
        single(job, f"`{job}`", label, peer, 4 if peer == "GDate" else None)
        for job in ("to_ymd", "from_ymd")
        for peer, label in (("GDate", "GLib `GDate`"), ("glibc", "glibc"), ("ERFA", "ERFA"))
    ),
    single("from_ymd", "`from_ymd`", "a call that does nothing", "empty_call", None),
    single("parse_iso", "`parse_iso`", "`strptime`, `timegm`", "glibc", 8),
    Comparison(
        "`parse_loose`", "parse_iso/near/loose", "`strptime`, `timegm`", "parse_iso/near/glibc"
    ),
    single("format_iso", "`format_iso`", "`snprintf`", "glibc", 8),
    *(
        single(f"pattern_{way}_{kind}", f"`pattern_{way}`, {kind}", peer, "glibc", 2)
        for way, peer in (("parse", "`strptime`, `timegm`"), ("format", "`gmtime_r`, `strftime`"))
        for kind in ("numbers", "names")
    ),
]
WORKDAY_JOBS = {
    f"workdays_{query}_{count}": f"`workdays_{query}`, {count:,} holidays"
    for query in ("count", "add")
    for count in (2000, 20000)
}
WORKDAYS = [
    comparison
    for job, label in WORKDAY_JOBS.items()
    for comparison in (
        Comparison(label, f"{job}/near/daycalc", "NumPy, an element", f"{job}/python/NumPy", 8),
        single(job, label, "QuantLib", "QuantLib", None),
        Comparison(
            f"{label}, a million days",
            f"{job}/near/by_1000000",
            "itself, ten days",
            f"{job}/near/by_10",
            1,
        ),
    )
]
WORKDAYS += [
    Comparison(
        f"`workdays_add`, 20,000 holidays {label}",
        f"workdays_add_20000/near/{name}",
        "itself, over two centuries",
        "workdays_add_20000/near/daycalc",
    )
    for name, label in (("unbroken", "in one run"), ("scattered", "over 2.7 million years"))
]
PYTHON = [
    Comparison(label, f"{job}/python/daycalc", "NumPy", f"{job}/python/NumPy", 10)
    for job, label in (
        {"parse_iso": "parsing", "format_iso": "formatting", "month_start": "month start"}
        | WORKDAY_JOBS
    ).items()
]


def measure(bench: str) -> tuple[Times, str]:
    """Give nanoseconds an element by job/data/contender, and the best kernel's name."""
    samples = numpy_peers.measure(7)
    kernel = ""
    # Many short repetitions are likelier to meet a quiet moment. The slow ones get only a few.
    for selection, repetitions in (("-M/|QuantLib", 120), ("M/|QuantLib", 7)):
        options = [
            f"filter={selection}",
            f"repetitions={repetitions}",
            "min_time=0.002",
            "enable_random_interleaving=true",
            "format=json",
        ]
        run = json.loads(subprocess.check_output([bench, *(f"--benchmark_{o}" for o in options)]))
        kernel = run["context"]["kernel"]
        for row in run["benchmarks"]:
            if row.get("error_occurred"):
                sys.exit(f"{row['name']}: {row['error_message']}")
            if row["run_type"] == "iteration":
                samples.setdefault(row["name"], []).append(row["real_time"] / row["elements"])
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
        if ours and peer:
            rows.append((comparison, min(ours), min(peer)))
    return rows


def print_table(title: str, heading: list[str], rows: Iterable[list[str]]) -> None:
    print(f"## {title}\n")
    for row in (heading, ["---"] * len(heading), *rows):
        print("| " + " | ".join(row) + " |")
    print()


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.{1 if value >= 10 else 2}f}"


def verdict(ratio: float, target: float | None) -> str:
    return (
        ""
        if target is None
        else f"{target:g}x" + (", **missed**" if round(ratio, 2) < target else "")
    )


def draw(rows: list[tuple[Comparison, float, float]], path: Path) -> None:
    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "libdaycalc"})
    chart = Figure(figsize=(9, 0.28 * len(rows) + 0.9), layout="constrained")
    axes = chart.subplots()
    labels = [f"{c.label} against {c.peer_label}".replace("`", "") for c, _, _ in rows]
    ratios = [peer / ours for _, ours, peer in rows]
    bars = axes.barh(labels, [ratio - 1 for ratio in ratios], left=1)
    axes.bar_label(bars, [f"{ratio:.1f}x" for ratio in ratios], padding=3)
    axes.set(xscale="log", xlim=(0.8, 3 * max(ratios)), xlabel="times as fast as the peer")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.invert_yaxis()
    chart.savefig(path, metadata={"Date": None, "Creator": None})


def main() -> None:
    times, kernel = measure(sys.argv[1])
    groups = {
        "Columns": COLUMNS,
        "One date": SINGLE,
        "Working days": WORKDAYS,
        "From Python": PYTHON,
    }
    for title, comparisons in groups.items():
        print_table(
            title,
            ["call", "ns", "peer", "peer's ns", "ratio", "target"],
            (
                [
                    c.label,
                    figure(ours),
                    c.peer_label,
                    figure(peer),
                    f"{figure(peer / ours)}x",
                    verdict(peer / ours, c.target),
                ]
                for c, ours, peer in resolve(comparisons, times, kernel)
            ),
        )
    sets = ["near", "missing", "far", "whole", "5M", "50M"]
    jobs = sorted({name.split("/")[0] for name in times if name.startswith("array_")})
    print_table(
        "Each kernel",
        ["job", "kernel", *sets],
        (
            [
                job.removeprefix("array_").replace("_", " "),
                name,
                *(figure(times[f"{job}/{data}/{name}"]) for data in sets),
            ]
            for job in jobs
            for name in KERNELS
            if f"{job}/near/{name}" in times
        ),
    )
    charted = [c for c in COLUMNS + SINGLE + WORKDAYS if c.target and "itself" not in c.peer_label]
    draw(resolve(charted, times, kernel), Path(sys.argv[2]) / "performance.svg")


if __name__ == "__main__":
    main()
