import shutil

import pytest
from typer.testing import CliRunner

import fertility_warehouse
from fertility_warehouse.cli import app
from fertility_warehouse.demo import surveys
from fertility_warehouse.demo.building import build_demo
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.inputs.templates import examples
from fertility_warehouse.programmes.sources import Source, content_hash
from fertility_warehouse.warehouse import database
from fertility_warehouse.warehouse.change import Change
from support import frame

ROUNDS = ["XA2006DHS", "XA2011DHS", "XA2016DHS", "XA2021MICS"]


@pytest.fixture
def copy(demo_warehouse, tmp_path):
    return shutil.copyfile(demo_warehouse, tmp_path / "copy.duckdb")


@pytest.fixture
def small_rounds(monkeypatch):
    rounds = {year: (600, phase) for year, (_, phase) in surveys.DHS_ROUNDS.items()}
    monkeypatch.setattr(surveys, "DHS_ROUNDS", rounds)
    monkeypatch.setattr(surveys, "MICS_WOMEN", 600)


def edit(warehouse, sql):
    with database.connect_writable(warehouse) as connection:
        connection.execute(sql)


def test_fertility_falls_as_contraception_spreads(demo_warehouse):
    rounds = frame(
        demo_warehouse,
        "select * from proximate_determinants "
        "where dimension = 'total' and variant = 'standard' order by survey_id",
    )
    assert rounds["survey_id"].to_list() == ROUNDS
    assert rounds["tfr_observed"].is_monotonic_decreasing
    assert rounds["prevalence"].is_monotonic_increasing
    assert rounds["tfr_observed"].between(4, 7.5).all()
    assert rounds[["cm_se", "cc_se", "ci_se"]].gt(0).all(axis=None)


def test_the_files_pass_the_checks(demo_warehouse):
    checks = frame(demo_warehouse, "select * from quality_checks where survey_id is not null")
    assert sorted(set(checks["survey_id"])) == ROUNDS
    assert set(checks.loc[checks["severity"] == "error", "result"]) == {"passed"}


def test_every_demo_example_is_imported(demo_warehouse):
    files = [
        file
        for name, folder in examples().items()
        if name.startswith("demo_")
        for file in folder.glob("*.csv")
    ]
    assert files
    assert all(len(frame(demo_warehouse, f"from inputs.{file.stem}")) for file in files)


def test_a_second_run_changes_nothing_and_can_keep_the_files(copy, tmp_path):
    before, folder = copy.read_bytes(), tmp_path / "kept files"
    done = CliRunner().invoke(app, ["demo", "--warehouse", str(copy), "--files", str(folder)])
    assert done.exit_code == 0, done.output
    assert "holds the demo already" in done.output
    assert all(survey in done.output for survey in ROUNDS)
    assert f'fertility show XA2016DHS --by education --warehouse "{copy}"' in done.output
    assert "Maternal deaths averted" in done.output
    assert copy.read_bytes() == before
    loaded = frame(copy, "select source_file, source_hash from raw.surveys")
    kept = {path.name: content_hash(Source(path)) for path in folder.iterdir()}
    assert kept == dict(loaded.to_numpy())


def test_a_file_of_the_users_is_not_overwritten(tmp_path, small_rounds):
    theirs = tmp_path / "XAIR71FL.DTA"
    theirs.write_text("mine")
    with pytest.raises(FertilityError, match="is not the demo's file"):
        build_demo(tmp_path / "new.duckdb", files=tmp_path)
    assert theirs.read_text() == "mine"
    assert [path.name for path in tmp_path.glob("XA*")] == [theirs.name]
    assert not (tmp_path / "new.duckdb").exists()


@pytest.mark.parametrize(
    ("sql", "held"),
    [
        ("update raw.surveys set survey_id = 'UG2011DHS' where year = 2011", "such as UG2011DHS"),
        ("delete from raw.surveys", "imported inputs"),
    ],
)
def test_a_warehouse_with_real_work_is_refused(copy, sql, held):
    edit(copy, sql)
    before = copy.read_bytes()
    with pytest.raises(FertilityError, match=f"{held}.*--warehouse demo.duckdb"):
        build_demo(copy)
    assert copy.read_bytes() == before


def test_a_missing_round_comes_back_and_edited_inputs_stay(copy, small_rounds, monkeypatch):
    monkeypatch.setattr(Change, "build", lambda *_: None)  # This is about which rows are stored.
    edit(copy, "update inputs.projection_runs set description = 'mine'")
    fertility_warehouse.remove("XA2006DHS", copy)
    assert build_demo(copy).loaded == ["XA2006DHS"]
    assert sorted(frame(copy, "from raw.surveys")["survey_id"]) == ROUNDS
    assert set(frame(copy, "from inputs.projection_runs")["description"]) == {"mine"}
