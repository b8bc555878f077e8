"""The dashboard's bundle, without Superset. `make test-bi` opens it there."""

import shutil
import zipfile

import duckdb
import pytest
import yaml

import fertility_warehouse as fw
from support import fertility, frame


def unpack(bundle, folder):
    with zipfile.ZipFile(bundle) as archive:
        return [yaml.safe_load(archive.read(it)) for it in archive.namelist() if folder in it]


def connection_of(bundle):
    (database,) = unpack(bundle, "/databases/")
    return database["extra"]["engine_params"]["connect_args"]


@pytest.fixture(scope="module")
def bundle(demo_warehouse, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dashboard")
    done = fertility("dashboard", "--output", folder, "--warehouse", demo_warehouse)
    assert "superset import-dashboards" in done.stdout, done.stderr
    return folder / "dashboard.zip"


def test_each_chart_asks_for_columns_that_its_dataset_has(bundle):
    datasets = {each["uuid"]: each for each in unpack(bundle, "/datasets/")}
    for chart in unpack(bundle, "/charts/"):
        dataset, asked = datasets[chart["dataset_uuid"]], chart["params"]
        columns = asked.get("all_columns") or [asked["x_axis"], *asked["groupby"]]
        assert set(columns) <= {each["column_name"] for each in dataset["columns"]}
        assert set(asked.get("metrics", [])) <= {each["metric_name"] for each in dataset["metrics"]}


def test_its_connection_gives_the_sound_rates_and_no_others(bundle, demo_warehouse):
    (rates,) = (it for it in unpack(bundle, "/datasets/") if it["table_name"].startswith("rates"))
    with duckdb.connect(**connection_of(bundle)) as connection:
        shown = connection.sql(rates["sql"]).df()
    mart = frame(demo_warehouse, "from fertility_rates where window_months = 36")
    sound = mart[mart["reliability"] != "suppress"]
    assert len(sound) < len(mart) == len(shown)
    assert sorted(shown["TFR"].dropna()) == sorted(sound["tfr"].dropna())
    assert shown["Survey"].str.endswith("(simulated)").all()


def test_another_file_is_connected_and_edited_settings_are_kept(demo_warehouse, tmp_path):
    (tmp_path / "superset_config.py").write_text("ROW_LIMIT = 10")
    bundle = fw.write_dashboard(tmp_path, demo_warehouse, connect=r"C:\data\results.duckdb")
    assert connection_of(bundle)["database"] == r"C:\data\results.duckdb"
    assert (tmp_path / "superset_config.py").read_text() == "ROW_LIMIT = 10"
    assert "apache-superset==" in (tmp_path / "requirements.txt").read_text()


def test_refusals(demo_warehouse, tmp_path):
    with pytest.raises(fw.UsageError, match="must name a folder"):
        fw.write_dashboard(demo_warehouse, demo_warehouse)
    with pytest.raises(fw.UsageError, match="There is no file missing"):
        fw.write_dashboard(tmp_path / "out", demo_warehouse, connect="missing.duckdb")
    old = shutil.copy(demo_warehouse, tmp_path / "old.duckdb")
    with duckdb.connect(old) as connection:
        connection.execute("drop view fertility_change")
    with pytest.raises(fw.FertilityError, match="fertility build"):
        fw.write_dashboard(tmp_path / "out", old)
    assert not (tmp_path / "out").exists()
