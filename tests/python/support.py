"""What tests share, other than fixtures."""

import os
import subprocess
import sys
from inspect import cleandoc
from pathlib import Path

from filelock import FileLock
from typer.testing import CliRunner

from fertility_warehouse.cli import app
from fertility_warehouse.warehouse import database

ROOT = Path(__file__).resolve().parents[2]
CACHE = ROOT / ".pytest_cache" / "fertility"
COMMAND = [sys.executable, "-m", "fertility_warehouse"]

_FINISHED = {}


def environment(**extra):
    """For a process of its own, which has workers as a user's does."""
    ours = {name: value for name, value in os.environ.items() if name != "FERTILITY_WORKERS"}
    return {**ours, "PYTHONPATH": str(ROOT / "ingest"), **extra}


def fertility(*arguments, **options):
    """Run the command in a process of its own."""
    options.setdefault("env", environment())
    return subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, text=True, check=False, **options
    )


def run(*arguments):
    """Run the command in this process, and give what it prints. Its errors are raised."""
    done = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.output


def made_once(tmp_path_factory, name, make):
    """A warehouse that every test process shares. Copy it before changing it.

    `make` is given its path, in a new folder that may hold its files too.
    """
    root = tmp_path_factory.getbasetemp()
    path = (root.parent if os.environ.get("PYTEST_XDIST_WORKER") else root) / f"{name}.duckdb"
    with FileLock(f"{path}.building"):
        if not path.exists():
            draft = tmp_path_factory.mktemp(name) / path.name
            make(draft)
            draft.rename(path)
    return finished(path)


def built_once(tmp_path_factory, name, *command):
    """The same, made by a command."""
    return made_once(tmp_path_factory, name, lambda path: run(*command, "--warehouse", path))


def finished(warehouse):
    """Keep open a warehouse that no test will change. Opening costs more than most queries."""
    if warehouse not in _FINISHED:
        _FINISHED[warehouse] = database.connect(warehouse)
    return warehouse


def frame(warehouse, sql, *parameters):
    if warehouse in _FINISHED:
        return _FINISHED[warehouse].execute(sql, list(parameters)).df()
    with database.connect(warehouse) as connection:
        return connection.execute(sql, list(parameters)).df()


def write_tables(folder, tables):
    """A folder of CSV files to import, from indented text by table name."""
    folder.mkdir(exist_ok=True)
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(cleandoc(text) + "\n", encoding="utf-8")
    return folder
