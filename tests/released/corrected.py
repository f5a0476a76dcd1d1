"""A pytest plugin for a release's own tests. Those that its list in abi/corrected/ names must fail.

DAYCALC_CORRECTED names that list.
"""

import os
from pathlib import Path

import pytest


def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    lines = Path(os.environ["DAYCALC_CORRECTED"]).read_text(encoding="utf-8").splitlines()
    rows = (line.split(maxsplit=2) for line in lines if not line.startswith("#"))
    reasons = {(file, test): reason for file, test, reason in rows}
    for item in items:
        file = f"{item.path.parent.name}/{item.path.name}"
        if reason := reasons.get((file, item.name.replace(" ", "_"))):
            item.add_marker(pytest.mark.xfail(reason=reason, strict=True))
