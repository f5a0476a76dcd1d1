"""Settlement dates for each partition of a Dask dataframe, on two worker processes."""

# mypy: allow-untyped-calls

import tempfile
from pathlib import Path

import daycalc_pandas as daycalc
import pandas as pd
from dask.dataframe.io.io import from_pandas
from dask.delayed import delayed
from dask.distributed import Client, LocalCluster


def settle(trades: pd.Series, order: str, rules: str) -> pd.Series:
    """This runs on a worker. A handle cannot be sent there, so the calendar travels as its text."""
    dates = daycalc.read_dates(trades, order=order, missing=["NA"])
    return daycalc.write_dates(daycalc.add_workdays(dates, 2, rules))


def main() -> None:
    rules = Path(__file__).with_name("target2.rules").read_text()
    # The first partition alone could be in February and March, or in April.
    texts = pd.Series(["02/04/2026", "03/04/2026", "NA", "23/12/2026"])
    with (
        tempfile.TemporaryDirectory() as scratch,
        LocalCluster(
            n_workers=2,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
            worker_dashboard_address="127.0.0.1:0",
            local_directory=scratch,
        ) as cluster,
        Client(cluster),
    ):
        trades = from_pandas(texts, npartitions=2)
        # The order is found once, from all the partitions' tallies, so that two cannot disagree.
        tally = delayed(daycalc.tally_order)
        tallies = [tally(part, missing=["NA"]) for part in trades.to_delayed()]
        order = daycalc.order_from_tally(delayed(sum)(tallies).compute())
        settled = trades.map_partitions(settle, order, rules, meta=(None, object))
        print(order, settled.compute().tolist())


if __name__ == "__main__":
    main()
