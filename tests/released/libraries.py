"""A release's library and today's, side by side. .ci/released names them."""

import ctypes
import os
from pathlib import Path

OLD, NEW = (ctypes.CDLL(os.environ[f"DAYCALC_{name}"]) for name in ("RELEASED", "TODAY"))
# The folder of each side's libdaycalc.so.1.
OLD_FOLDER, NEW_FOLDER = (Path(library._name).parent for library in (OLD, NEW))
ROOT = Path(__file__).resolve().parents[2]
ROUNDS = int(os.environ.get("ROUNDS", 150000))

OLD.daycalc_version.restype = ctypes.c_char_p
RELEASE = tuple(map(int, OLD.daycalc_version().split(b".")[:2]))
