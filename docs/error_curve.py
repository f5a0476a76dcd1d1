"""Draw error_curve.svg, the figure in method.md."""

from pathlib import Path

from matplotlib import rcParams
from matplotlib.figure import Figure

years = range(401)
errors = [365.2425 * y - (365 * y + y // 4 - y // 100 + y // 400) for y in years]

rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "libdaycalc"})
chart = Figure(figsize=(8, 3), layout="constrained")
axes = chart.subplots()
axes.axhline(0, color="grey", linewidth=0.5)
axes.plot(years, errors, linewidth=0.8)
for error in (min(errors), max(errors)):
    year = errors.index(error)
    axes.plot(year, error, "ko", markersize=3)
    axes.text(year + 8, error, f"{error:+.4f} in year {year}", verticalalignment="center")
axes.set(xlabel="year of the cycle", ylabel="365.2425y less the start, in days", xlim=(0, 400))
chart.savefig(Path(__file__).with_suffix(".svg"), metadata={"Date": None, "Creator": None})
