"""Other copies of the product, each with an empty cache. Each function gives its environment."""

import compileall
import shutil
import sys
from pathlib import Path

from benchmarks.measuring import measure

_ROOT = Path(__file__).parents[1]


def wheel(folder: Path) -> dict[str, str]:
    """This checkout as pip would install it."""
    measure(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=_ROOT)
    shutil.unpack_archive(next(folder.glob("*.whl")), folder, "zip")
    return _ready(folder)


def commit(name: str, folder: Path) -> dict[str, str]:
    """An earlier commit, run with today's libraries."""
    archive = folder.with_suffix(".zip")
    measure("git", "archive", "--output", archive, name, cwd=_ROOT)
    shutil.unpack_archive(archive, folder)
    return _ready(folder / "ingest")


def _ready(path: Path) -> dict[str, str]:
    compileall.compile_dir(path, quiet=1)
    return {"PYTHONPATH": str(path), "FERTILITY_CACHE": str(path / "cache")}
