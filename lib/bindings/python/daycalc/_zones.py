"""Timestamps in a zone with a name. The library has no such zones, so Python's are asked."""

import datetime
from typing import Any

import numpy as np

from ._library import Array

DAY = 86_400
_EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
_YEAR_2, _YEAR_9000, _CYCLE = -718_797 * DAY, 2_567_655 * DAY, 146_097 * DAY


def _offsets(zone: Any, seconds: Array) -> Array:
    """datetime ends in 9999. A zone's rules repeat after 400 years, and had not begun in year 2."""
    near = np.where(seconds > _YEAR_9000, _YEAR_9000 + (seconds - _YEAR_9000) % _CYCLE, seconds)
    times = (_EPOCH + datetime.timedelta(seconds=s) for s in np.maximum(near, _YEAR_2).tolist())
    offsets: list[Any] = [time.astimezone(zone).utcoffset() for time in times]
    return np.array([offset.total_seconds() for offset in offsets], np.int64)


def local_days(ticks: Array, missing: Array, unit: str, zone: Any) -> Array:
    """Give datetime64[D]. The engines' own conversions wrap around, or lose summer time in 2038."""
    seconds = np.where(missing, 0, ticks) // 1000 ** "smun".index(unit[0])
    seconds = np.clip(seconds, -(2**60), 2**60)  # which is still far beyond the range of days
    # The zone is asked twice for each day, and for each row only on a day when the offset changes.
    days, rows = np.unique(seconds // DAY, return_inverse=True)
    early, late = _offsets(zone, days * DAY), _offsets(zone, days * DAY + DAY - 1)
    offsets, changes = early[rows], (early != late)[rows]
    offsets[changes] = _offsets(zone, seconds[changes])
    local: Array = ((seconds + offsets) // DAY).astype("M8[D]")
    local[missing] = np.datetime64("NaT")
    return local
