"""A release's library and today's, side by side. .ci/released names them."""

import ctypes
import os

OLD, NEW = (ctypes.CDLL(os.environ[f"DAYCALC_{name}"]) for name in ("RELEASED", "TODAY"))
ROUNDS = int(os.environ.get("ROUNDS", 150000))

OLD.daycalc_version.restype = ctypes.c_char_p
RELEASE = tuple(map(int, OLD.daycalc_version().split(b".")[:2]))
