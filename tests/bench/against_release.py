"""Run the last release's own benchmark on its library and on today's, in turn.

against_release.py [FILTER] prints each job that is over 5% slower today, and the range of them all.
It needs the git history, and builds in build-against/.
"""

import json
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "build-against"
OURS = "/(near|missing|far|whole)/(daycalc|loose|by_.*|unbroken|scattered|scalar|sse4|avx.*|neon)$"
ROUNDS = 3
MORE_ROUNDS = 25  # for both sides of a job that looks slower, since load comes in spells


def build(source: Path, folder: Path, *targets: str) -> Path:
    """Give the shared library."""
    if not (folder / "build.ninja").exists():
        wanted = "enabled" if targets else "disabled"
        options = ["-Dauto_features=disabled", f"-Dbenchmarks={wanted}"]
        subprocess.run(["meson", "setup", folder, source, *options], check=True, stdout=sys.stderr)
    subprocess.run(["ninja", "-C", folder, "all", *targets], check=True, stdout=sys.stderr)
    return (folder / "lib" / "libdaycalc.so").resolve()


def measure(bench: Path, selection: str, times: dict[str, float]) -> None:
    options = [f"filter={selection}", "repetitions=5", "min_time=0.002", "format=json"]
    options.append("enable_random_interleaving=true")
    output = subprocess.check_output([bench, *(f"--benchmark_{option}" for option in options)])
    for row in json.loads(output)["benchmarks"]:
        if row["run_type"] == "iteration":
            time = row["real_time"] / row["elements"]
            times[row["name"]] = min(time, times.get(row["name"], time))


def main() -> None:
    version, commit = (ROOT / "abi" / "releases").read_text().splitlines()[-1].split()
    tree, released = WORK / version, WORK / f"libdaycalc-{version}.so"
    if not released.exists():
        tree.mkdir(parents=True, exist_ok=True)
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", commit])
        subprocess.run(["tar", "-x", "-C", tree], input=archive, check=True)
        shutil.copy(build(tree, tree / "build", "tests/bench/bench"), released)
    old: dict[str, float] = {}
    new: dict[str, float] = {}
    today = build(ROOT, WORK / "today")
    selection = "".join(sys.argv[1:2]) + ".*" + OURS
    for done in range(1, ROUNDS + MORE_ROUNDS + 1):
        for library, times in (released, old), (today, new):
            shutil.copy(library, (tree / "build" / "lib" / "libdaycalc.so").resolve())
            measure(tree / "build/tests/bench/bench", selection, times)
        slower = [name for name in old if new[name] > 1.05 * old[name]]
        if done >= ROUNDS and slower:
            selection = f"^({'|'.join(slower)})$"
    ratios = sorted((new[name] / old[name], name) for name in old)
    for ratio, name in ratios:
        if ratio > 1.05:
            print(f"{name}: {old[name]:.3g} ns, now {new[name]:.3g}, {ratio:.2f} of the time")
    print(f"{len(ratios)} jobs take {ratios[0][0]:.2f} to {ratios[-1][0]:.2f} of {version}'s time")


if __name__ == "__main__":
    main()
