"""The project as it is installed, and as plain dbt sees it."""

import json
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import duckdb
from packaging.requirements import Requirement

from loading import samples
from support import COMMAND, ROOT, environment, frame


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout[-4000:] + done.stderr
    return done.stdout


def files_in(folder):
    return {
        path.relative_to(folder).as_posix(): path.stat().st_mtime_ns
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }


def test_every_dependency_is_pinned_within_its_range():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    pins = [Requirement(line) for line in (ROOT / "requirements.txt").read_text().splitlines()]
    versions = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins if not pin.url}
    for needed in map(
        Requirement, project["dependencies"] + project["optional-dependencies"]["dev"]
    ):
        assert needed.name in versions, f"{needed} has no pin: run `make pins`"
        assert versions[needed.name] in needed.specifier


def test_the_wheel_loads_a_survey_from_any_folder(warehouse, tmp_path):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=ROOT)
    install = tmp_path / "site packages"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(install)
    package = install / "fertility_warehouse"
    assert (
        files_in(package / "examples").keys()
        == files_in(ROOT / "ingest" / package.name / "examples").keys()
    )
    assert any((package / "examples").glob("*/*.csv"))

    before = files_in(install)
    options = {"cwd": warehouse.parent, "env": environment(PYTHONPATH=str(install))}
    ask = "from fertility_warehouse import project as p; print(p.PROJECT_DIR, p.model_version())"
    # The same hash of every model, macro, seed and analysis as in the checkout.
    version = frame(warehouse, "from meta.warehouse")["model_version"][0]
    assert run(sys.executable, "-c", ask, **options) == f"{package / 'dbt_project'} {version}\n"

    file = samples.write(tmp_path / "next.dta", 2011)
    # It carries what dbt made, so a load has nothing to put in the cache.
    options["env"]["FERTILITY_CACHE"] = str(tmp_path / "cache")
    run(*COMMAND, "load", file, "--warehouse", warehouse.name, **options)
    assert set(files_in(package / "dbt_project" / "prebuilt" / version)) == {
        "empty.duckdb",
        "models.json",
    }
    assert not (tmp_path / "cache").exists()
    assert samples.survey_ids(warehouse) == ["XA2006DHS", "XA2011DHS"]
    assert files_in(install) == before and samples.leftovers(warehouse) == []


def test_plain_dbt_build_works_from_no_file(tmp_path):
    path = tmp_path / "plain.duckdb"
    dbt = Path(sys.executable).with_name("dbt")
    folders = ("--target-path", tmp_path, "--log-path", tmp_path)
    run(dbt, "build", *folders, cwd=ROOT, env=environment(FERTILITY_DBT_DATABASE=str(path)))

    results = json.loads((tmp_path / "run_results.json").read_text())["results"]
    assert {result["status"] for result in results} == {"success", "pass"}
    assert any(result["unique_id"].startswith("unit_test.") for result in results)
    with duckdb.connect(path, read_only=True) as connection:
        assert connection.execute("from proximate_determinants").fetchall() == []
