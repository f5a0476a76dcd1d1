"""Timestamps in a zone with a name. The library has no such zones, so Python's are asked."""

import datetime
import zoneinfo
from dataclasses import dataclass

import numpy as np

from ._distinct import distinct
from ._errors import DateError, quote
from ._library import Array, lib

DAY = 86_400
NAT = -(2**63)  # NumPy's missing timestamp
_EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
_SECOND = datetime.timedelta(seconds=1)
_YEAR_2, _YEAR_9000, _CYCLE = -718_797 * DAY, 2_567_655 * DAY, 146_097 * DAY


def zone_of(name: str) -> datetime.tzinfo:
    """Give the zone of an Arrow timestamp, such as "Asia/Tokyo" or "+05:30"."""
    try:
        if name.upper() in ("", "Z", "UTC", "GMT"):
            return datetime.timezone.utc
        if name[0] in "+-":
            return datetime.datetime.strptime(name.ljust(5, "0"), "%z").tzinfo or zone_of("UTC")
        return zoneinfo.ZoneInfo(name)
    except (KeyError, ValueError, OSError) as error:
        advice = "check its name, and install or update the package tzdata"
        message = f"the time zone {quote(name)} is not known here; {advice}"
        raise DateError(message, lib.DAYCALC_E_ARGUMENT) from error


def _offsets(zone: datetime.tzinfo, seconds: Array) -> Array:
    """datetime ends in 9999. A zone's rules repeat after 400 years, and had not begun in year 2."""
    near = np.where(seconds > _YEAR_9000, _YEAR_9000 + (seconds - _YEAR_9000) % _CYCLE, seconds)
    times = (_EPOCH + _SECOND * each for each in np.maximum(near, _YEAR_2).tolist())
    offsets = (time.astimezone(zone).utcoffset() or 0 * _SECOND for time in times)
    return np.fromiter((offset // _SECOND for offset in offsets), np.int64, len(seconds))


@dataclass
class Zoned:
    """Timestamps in UTC, as int64 ticks with NAT for a missing one, and their zone."""

    ticks: Array
    unit: str  # "s", "ms", "us" or "ns"; only the first letter counts
    zone: datetime.tzinfo

    def __len__(self) -> int:
        return len(self.ticks)

    def local(self) -> tuple[Array, Array]:
        """Give the local times as datetime64[s], and the ticks that are left over.

        The engines' own conversions wrap around, or lose summer time in 2038.
        """
        missing = self.ticks == NAT
        seconds, rest = np.divmod(self.ticks, 1000 ** "smun".index(self.unit[0]))
        seconds = np.clip(seconds, -(2**60), 2**60)  # which is still far beyond the range of days
        # The zone is asked twice a day, and for each row only on a day when the offset changes.
        days, codes = distinct(seconds // DAY, missing)
        early = np.append(_offsets(self.zone, days * DAY), 0)
        late = np.append(_offsets(self.zone, days * DAY + DAY - 1), 0)
        offsets, changes = early[codes], (early != late)[codes]
        offsets[changes] = _offsets(self.zone, seconds[changes])
        return np.where(missing, NAT, seconds + offsets).view("M8[s]"), np.where(missing, 0, rest)
