"""What tests share, other than fixtures."""

import os
import subprocess
import sys
from inspect import cleandoc
from pathlib import Path

from filelock import FileLock

from fertility_warehouse.warehouse import database

ROOT = Path(__file__).resolve().parents[2]
CACHE = ROOT / ".pytest_cache" / "fertility"
COMMAND = [sys.executable, "-m", "fertility_warehouse"]


def environment(**extra):
    return {**os.environ, "PYTHONPATH": str(ROOT / "ingest"), **extra}


def fertility(*arguments, **options):
    """Run the command in a process of its own."""
    options.setdefault("env", environment())
    return subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, text=True, check=False, **options
    )


def built_once(tmp_path_factory, name, *command):
    """A warehouse that every test process shares. Copy it before changing it."""
    root = tmp_path_factory.getbasetemp()
    path = (root.parent if os.environ.get("PYTEST_XDIST_WORKER") else root) / f"{name}.duckdb"
    with FileLock(f"{path}.building"):
        if not path.exists():
            done = fertility(*command, "--warehouse", path)
            assert done.returncode == 0, done.stderr
    return path


def frame(warehouse, sql, *parameters):
    with database.connect(warehouse) as connection:
        return connection.execute(sql, list(parameters)).df()


def write_tables(folder, tables):
    """A folder of CSV files to import, from indented text by table name."""
    folder.mkdir(exist_ok=True)
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(cleandoc(text) + "\n", encoding="utf-8")
    return folder
