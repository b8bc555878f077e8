"""Fills the tests' cache with the parsed project and an empty warehouse."""

import os
import tempfile
from pathlib import Path

from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse.change import change
from support import CACHE

os.environ.setdefault("FERTILITY_CACHE", str(CACHE))
with tempfile.TemporaryDirectory() as folder, change(Path(folder) / "a.duckdb", Reporter()) as it:
    it.connect().close()
