"""The commands that read a warehouse, `check` and `inspect`."""

import json
import re
import shutil
import tempfile

import duckdb
import pytest
from typer.testing import CliRunner

import fertility_warehouse as fw
from fertility_warehouse.cli import app
from fertility_warehouse.demo import dhs
from fertility_warehouse.demo.simulation import simulate
from fertility_warehouse.expectations.engine import validate
from fertility_warehouse.expectations.results import check_results
from fertility_warehouse.expectations.rules import between
from support import environment, fertility, frame, run


@pytest.fixture
def copy(model_warehouse, tmp_path):
    return shutil.copy(model_warehouse, tmp_path / "copy.duckdb")


def test_show_prints_the_indices_and_hides_small_samples(model_warehouse):
    shown = run("show", "--warehouse", model_warehouse)
    assert all(figure in shown for figure in ("0.674", "0.822", "0.546", "4.63", "(0.031)"))
    shown = run("show", "zz2015dhs", "--by", "religion", "--warehouse", model_warehouse)
    line = next(line for line in shown.splitlines() if line.startswith("Religion 4"))
    assert line.split()[2:] == ["*"] * 6

    done = fertility("show", "--variant", "nonesuch", "--warehouse", model_warehouse)
    assert done.returncode == 1
    assert "marital_tfr" in done.stderr


def test_labels_print_where_the_output_has_a_narrow_encoding(model_warehouse):
    def printed(format):
        query = ("sql", "select 'Ségou دارفور' as x", "--warehouse", model_warehouse)
        narrow = environment(PYTHONIOENCODING="ascii")
        return fertility(*query, "--format", format, env=narrow, encoding="utf-8").stdout

    assert printed("csv") == "x\nSégou دارفور\n"
    assert json.loads(printed("json")) == [{"x": "Ségou دارفور"}]
    assert r"S\xe9gou" in printed("table")


def test_sql_reads_and_only_reads(model_warehouse, tmp_path):
    def sql(query, *options):
        return run("sql", query, *options, "--warehouse", model_warehouse)

    query = tmp_path / "q.sql"
    query.write_text("select survey_id, women, null as gap from surveys;", encoding="utf-16")
    assert json.loads(sql(query, "--format", "json")) == [
        {"survey_id": "ZZ2015DHS", "women": 8348, "gap": None}
    ]
    assert sql(query, "--format", "csv") == "survey_id,women,gap\nZZ2015DHS,8348,\n"
    assert "[red]x" in sql("select '[red]x'")
    for writing in ("drop table respondents", f"copy surveys to '{tmp_path}/out.csv'; select 1"):
        with pytest.raises(fw.FertilityError):
            sql(writing)
    assert not (tmp_path / "out.csv").exists()
    assert "ZZ2015DHS" in run("surveys", "--warehouse", model_warehouse)


@pytest.mark.parametrize("command", ["show", "surveys", "build", "check"])
def test_a_missing_warehouse_is_named_and_not_made(command, tmp_path):
    with pytest.raises(fw.FertilityError, match="no warehouse at"):
        run(command, "--warehouse", tmp_path / "none.duckdb")
    assert list(tmp_path.iterdir()) == []


def test_inspect_tells_what_files_can_give_and_leaves_nothing(tmp_path, monkeypatch):
    women = dhs.recode(simulate(600, 2016, 1))
    dhs.write(women.drop(columns="v312").rename(columns={"v005": "wt"}), tmp_path / "cut.dta")
    (tmp_path / "notes.csv").write_text("a,b\n1,2\n")
    before = set(tmp_path.iterdir())
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))

    done = CliRunner().invoke(app, ["inspect", "cut.dta", "notes.csv", "--map", "v005=wt"])
    survey, refused = done.stdout.split("notes.csv", 1)
    assert "cut.dta: XA2016DHS" in survey and " 600 " in survey
    assert re.search(r"It can give: TFR, .*Cm, Ci,", survey)
    assert re.search(r"It cannot give .*Cc.*: .*v312", survey)
    assert "A load would refuse it" in refused
    assert str(done.exception) == "A load would refuse 1 of 2."
    assert set(tmp_path.iterdir()) == before


def test_check_finds_altered_microdata_and_marts(copy):
    with duckdb.connect(copy) as connection:
        connection.execute("update raw.dhs_women set v005 = -1 where woman_id < 3000")
        connection.execute("update fertility_rates set tfr = 9 where dimension = 'total'")
    before = copy.read_bytes()
    with pytest.raises(fw.CheckError) as raised:
        run("check", "--warehouse", copy)
    assert "weight" in str(raised.value)
    assert "Indices agree with the rates" in str(raised.value)
    assert "Categories sum" not in str(raised.value)
    assert copy.read_bytes() == before


@pytest.mark.parametrize(
    ("alteration", "check", "result"),
    [
        ("tfr_observed = 40", "tfr_possible", "failed"),
        ("tfr_observed = 0.2", "tfr_plausible", "warning"),
        ("cm = 1.3", "indices_in_range", "warning"),
        ("ppi_months = 60", "implied_fecundity", "warning"),
    ],
)
def test_implausible_results_are_caught(copy, alteration, check, result):
    with duckdb.connect(copy) as connection:
        connection.execute(f"update intermediate.int_determinant_estimates set {alteration}")
        found = check_results(connection, ["ZZ2015DHS"])["ZZ2015DHS"]
    assert {each.check_name: each.result for each in found}[check] == result


def test_the_model_survey_passes_every_check_of_its_results(model_warehouse):
    stored = frame(model_warehouse, "select result from quality_checks where suite = 'results'")
    assert list(stored["result"]) == ["passed"] * 5


def test_a_check_that_crashes_stops_the_command(model_warehouse):
    rule = between("x", "A rule on no column.", "nonesuch", 0, 1, severity="warning")
    (result,) = validate("test", frame(model_warehouse, "from surveys"), [rule])
    assert result.result == "crashed"
    assert result.stops
