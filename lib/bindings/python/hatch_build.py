"""Put libdaycalc into the package: its source into a source package, and the library into a wheel.

If it cannot be compiled, the package uses the system's library. If there is none, the build fails.
"""

import ctypes
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).resolve().parent
LIBRARY = "libdaycalc-own.so"
LICENCES = ["LICENSE", "debian/copyright"]
SOURCES = ["meson*", "include/**/*", "lib/**/*.[ch]", "lib/**/meson.build", "pkgconfig/*"]
SOURCES += ["abi/meson.build", "abi/*.map", "abi/*.py", *LICENCES]
ADVICE = (
    "daycalc needs a C compiler (GCC or Clang) to build its library, or else libdaycalc 1.4 or "
    "later on the system. On Debian, install build-essential or libdaycalc1, and try again."
)


def source_files() -> dict[str, Path]:
    """Give the library's files by their names, from a source package or from the checkout."""
    for root in HERE / "libdaycalc", HERE.parent.parent.parent:
        if (root / "include/daycalc.h").exists():
            paths = (path for pattern in SOURCES for path in root.glob(pattern) if path.is_file())
            return {path.relative_to(root).as_posix(): path for path in paths}
    return {}


def compile_library(files: dict[str, Path], work: Path) -> Path:
    for name, path in files.items():
        copy = work / "subprojects/libdaycalc" / name
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, copy)
    shutil.copy(HERE / "wheel.meson", work / "meson.build")
    for command in ["setup", "--buildtype=release", "build"], ["compile", "-C", "build"]:
        subprocess.run(["meson", *command], cwd=work, check=True)
    return work / "build" / LIBRARY


def system_has_library() -> bool:
    try:
        return hasattr(ctypes.CDLL("libdaycalc.so.1"), "daycalc_pattern_apply_tally")  # since 1.4
    except OSError:
        return False


class Hook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        files, included = source_files(), build_data["force_include"]
        self.work = tempfile.TemporaryDirectory()
        if self.target_name == "sdist":
            included.update({str(path): f"libdaycalc/{name}" for name, path in files.items()})
            return
        folder = f"daycalc-{self.metadata.version}.dist-info/licenses"
        included.update({str(files[name]): f"{folder}/{name}" for name in LICENCES if files})
        try:
            library = compile_library(files, Path(self.work.name))
        except (OSError, subprocess.CalledProcessError) as error:
            if not system_has_library():
                raise SystemExit(ADVICE) from error
            self.app.display_warning("The library was not compiled, so the system's will be used.")
            return
        if version == "editable":
            (HERE / "daycalc" / LIBRARY).unlink(missing_ok=True)  # A program may have it loaded.
            shutil.copy(library, HERE / "daycalc")
        else:
            included[str(library)] = f"daycalc/{LIBRARY}"
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data.update(pure_python=False, tag=f"py3-none-{platform}")

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.work.cleanup()
