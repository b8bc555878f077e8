"""What tests share, other than fixtures."""

import os
import subprocess
import sys
from pathlib import Path

from fertility_warehouse.warehouse import database

ROOT = Path(__file__).resolve().parents[2]
COMMAND = [sys.executable, "-m", "fertility_warehouse"]


def environment(**extra):
    return {**os.environ, "PYTHONPATH": str(ROOT / "ingest"), **extra}


def fertility(*arguments, **options):
    """Run the command in a process of its own."""
    options.setdefault("env", environment())
    return subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, text=True, check=False, **options
    )


def frame(warehouse, sql, *parameters):
    with database.connect(warehouse) as connection:
        return connection.execute(sql, list(parameters)).df()
