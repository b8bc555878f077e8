"""Real clients read every mart, views included, from a file that has been moved and renamed."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from fertility_warehouse import project
from fertility_warehouse.export.writing import export
from support import ROOT, frame

# `make test` installs them here, apart from the product's own DuckDB.
CLIENTS = Path(os.environ.get("FERTILITY_TEST_CLIENTS", ROOT / ".venv" / "clients"))


def read(path, client, *packages):
    folders = [CLIENTS / name for name in packages]
    if not all(map(Path.is_dir, folders)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("run `make clients` first")
    done = subprocess.run(
        [sys.executable, Path(__file__).with_name("read_marts.py"), client, path],
        env={**os.environ, "PYTHONPATH": os.pathsep.join(map(str, folders))},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.fixture(scope="module")
def moved(demo_warehouse, tmp_path_factory):
    return shutil.copy(demo_warehouse, tmp_path_factory.mktemp("bi") / "Fécondité 2024.duckdb")


@pytest.fixture(scope="module")
def current(moved):
    marts = read(moved, "duckdb")["marts"]
    assert sorted(marts) == project.mart_names()
    assert marts["proximate_determinants"][0] > 0
    return marts


@pytest.mark.parametrize(
    ("client", "packages", "version"),
    [("duckdb", ["duckdb"], "1.1."), ("sqlalchemy", ["sqlalchemy"], "2.")],
)
def test_each_client_reads_the_same_figures(moved, current, client, packages, version):
    found = read(moved, client, *packages)
    assert found["version"].startswith(version)
    assert sorted(found["marts"]) == sorted(current)
    for name, figures in current.items():
        assert found["marts"][name] == pytest.approx(figures, rel=1e-9), name


def test_an_export_opens_in_the_old_client_through_sqlalchemy(demo_warehouse, current, tmp_path):
    export(demo_warehouse, tmp_path / "shared.duckdb", tables=["surveys", "fertility_rates"])
    found = read(tmp_path / "shared.duckdb", "sqlalchemy", "sqlalchemy", "duckdb")
    assert found["version"].startswith("1.1.")
    assert found["marts"]["fertility_rates"][0] == current["fertility_rates"][0]


def test_marts_have_plain_types_and_descriptions(demo_warehouse):
    columns = frame(
        demo_warehouse,
        "select table_name, column_name, data_type, comment from duckdb_columns() "
        "where database_name = current_database() and schema_name = 'main'",
    )
    plain = ["VARCHAR", "BOOLEAN", "INTEGER", "BIGINT", "DOUBLE", "DATE"]
    assert columns[~columns["data_type"].isin(plain)].to_dict("records") == []
    assert columns[columns["comment"].fillna("") == ""].to_dict("records") == []


def test_no_mart_holds_nan_or_infinity(current):
    assert [name for name, sums in current.items() if not sum(sums) < float("inf")] == []
