"""What a load refuses, skips or takes back."""

import os
import re
import subprocess
import sys
from dataclasses import replace

import duckdb
import pytest

import fertility_warehouse as fw
from fertility_warehouse.loading import reading
from fertility_warehouse.loading.register import Job, Register
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source, content_hash
from fertility_warehouse.progress import Reporter
from fertility_warehouse.warehouse.change import Change, change
from loading import samples
from support import environment, fertility, frame

HEAVY = ("pandas", "numpy", "pyarrow", "dbt", "great_expectations", "loky")


def imported_by(*arguments):
    """The outcome of a command, and the packages that it imported."""
    done = fertility(*arguments, env=environment(PYTHONPROFILEIMPORTTIME="1"))
    return done, {
        line.rpartition("|")[2].strip().split(".")[0] for line in done.stderr.splitlines()
    }


def test_help_imports_nothing_heavy():
    done, packages = imported_by("load", "--help")
    assert done.returncode == 0 and "--replace" in done.stdout
    assert "typer" in packages and not packages & {*HEAVY, "duckdb"}


def test_the_same_content_under_another_name_is_a_light_no_op(warehouse, tmp_path):
    before = warehouse.stat()
    file = samples.write(tmp_path / "renamed.dta", 2006)
    done, packages = imported_by("load", file, "--replace", "--warehouse", warehouse)
    assert done.returncode == 0 and "already loaded, as XA2006DHS" in done.stdout
    assert "duckdb" in packages and not packages & set(HEAVY)
    assert (warehouse.stat().st_ino, warehouse.stat().st_mtime_ns) == (
        before.st_ino,
        before.st_mtime_ns,
    )


def test_a_new_id_loads_the_same_content(warehouse, tmp_path, no_models):
    file = samples.write(tmp_path / "again.dta", 2006)
    assert [each.status for each in fw.load(file, warehouse, survey="Trial-1")] == ["loaded"]
    register = Register(warehouse)
    job = Job(Source(file), content_hash(Source(file)), Settings(), None)
    assert [each.survey_id for each in register.done(replace(job, survey_id="TRIAL-1"))] == [
        "Trial-1"
    ]
    assert len(register.done(job)) == 1
    with pytest.raises(fw.FertilityError, match="Trial-1 and XA2006DHS"):
        register.recall(replace(job, settings=Settings(cluster="v001")))


@pytest.mark.parametrize("survey", [None, "xa2006dhs"])
def test_a_different_file_needs_replace(warehouse, tmp_path, survey):
    before = warehouse.read_bytes()
    with pytest.raises(fw.LoadError, match=r"XA2006DHS was loaded \(first.dta\). Add --replace"):
        fw.load(samples.write(tmp_path / "other.dta", 2006, seed=2), warehouse, survey=survey)
    assert warehouse.read_bytes() == before


def test_new_settings_reload_and_carry_over_to_a_replacement(warehouse, tmp_path, no_models):
    (result,) = fw.load(samples.write(tmp_path / "same.dta", 2006), warehouse, keep="v002")
    assert result.status == "replaced"
    fw.load(samples.write(tmp_path / "other.dta", 2006, seed=2), warehouse, replace=True)
    kept = frame(warehouse, "select variable, count(*) from raw.extra_values group by all")
    assert kept.to_numpy().tolist() == [["v002", samples.WOMEN]]


def test_an_old_and_a_corrected_file_in_one_folder_do_not_take_turns(warehouse, tmp_path):
    files = [samples.write(tmp_path / f"{seed}.dta", 2006, seed) for seed in (1, 2)]
    with pytest.raises(fw.LoadError, match=r"2.dta is XA2006DHS, and so is .*1.dta") as raised:
        fw.load(files, warehouse, replace=True)
    assert [result.status for result in raised.value.results] == ["unchanged", "failed"]


def test_a_failed_check_creates_no_warehouse_and_says_only_why(tmp_path):
    file = samples.write(tmp_path / "bad.dta", 2006, change=samples.weights_negative)
    path = tmp_path / "new" / "fertility.duckdb"
    done = fertility("load", file, "--warehouse", path, env=environment(FERTILITY_WORKERS="1"))
    assert done.returncode == 1 and re.search(
        r"(?s)bad.dta fails these checks.*weight", done.stderr
    )
    assert "semaphore" not in done.stderr
    assert not path.exists() and samples.leftovers(path) == []


def test_a_survey_that_dbt_cannot_build_does_not_stop_the_others(warehouse, tmp_path, monkeypatch):
    def build(self, _):
        with self.connect() as connection:
            if connection.execute("from raw.surveys where year = 2011").fetchall():
                raise fw.FertilityError("dbt failed")

    monkeypatch.setattr(Change, "build", build)
    files = [samples.write(tmp_path / f"{year}.dta", year) for year in (2001, 2011, 2016)]
    files.append(samples.write(tmp_path / "copy.dta", 2011))
    with pytest.raises(
        fw.LoadError, match=r"2011.dta: dbt failed\ncopy.dta has the same.*\n2 of 4"
    ):
        fw.load(files, warehouse)
    stored = frame(
        warehouse, "select survey_id, count(*) from raw.dhs_women group by all order by 1"
    )
    assert stored.to_numpy().tolist() == [[f"XA{year}DHS", 600] for year in (2001, 2006, 2016)]


def test_a_file_that_kills_its_worker_takes_no_other_with_it(warehouse, tmp_path, monkeypatch):
    def read(job, *_):
        return os._exit(1) if job.source_hash == "fatal" else job.source_hash

    monkeypatch.setattr(reading, "_read", read)
    monkeypatch.setattr(reading, "FEW_SURVEYS", 0)
    jobs = [Job(Source(tmp_path / name), name, Settings(), None) for name in ("a", "fatal", "b")]
    with change(warehouse, Reporter()) as begun:
        begun.workers.count = 2
        first, fatal, last = (outcome for _, outcome in reading.read_all(begun, jobs, {}))
    assert (first, last) == ("a", "b") and "read fatal died" in str(fatal)


@pytest.mark.parametrize("survey", ["", "UG 2011", "../x", "x'; drop table y; --", "A" * 65])
def test_a_bad_id_is_bad_usage(tmp_path, survey):
    with pytest.raises(fw.UsageError, match="cannot be a survey id"):
        fw.load(tmp_path / "any.dta", tmp_path / "w.duckdb", survey=survey)


def test_one_id_for_two_files_is_bad_usage(tmp_path):
    with pytest.raises(fw.UsageError, match="2 were found"):
        fw.load([tmp_path / "a.dta", tmp_path / "b.dta"], tmp_path / "w.duckdb", survey="A")


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (["load", "absent.dta"], 1, "absent.dta does not exist"),
        (["load", "any.dta", "--map", "v005"], 2, "v005=wt"),
        (["remove", "XA2006DHS", "XA1999DHS"], 1, "no survey XA1999DHS, so nothing was removed"),
    ],
)
def test_exit_codes(warehouse, arguments, code, words):
    before = warehouse.read_bytes()
    done = fertility(*arguments, "--warehouse", warehouse)
    assert (done.returncode, words in done.stderr) == (code, True), done.stderr
    assert warehouse.read_bytes() == before


def test_a_newer_format_is_refused(warehouse, tmp_path):
    with duckdb.connect(warehouse) as connection:
        connection.execute("update meta.warehouse set format_version = format_version + 1")
    before = warehouse.read_bytes()
    for attempt in (
        lambda: fw.load(samples.write(tmp_path / "next.dta", 2011), warehouse),
        lambda: fw.remove("XA2006DHS", warehouse),
        lambda: fw.query("select 1", warehouse),
    ):
        with pytest.raises(fw.FertilityError, match="Upgrade fertility-warehouse"):
            attempt()
    assert warehouse.read_bytes() == before


def test_another_file_is_never_overwritten(tmp_path):
    file = samples.write(tmp_path / "survey.dta", 2006)
    before = file.read_bytes()
    with pytest.raises(fw.FertilityError, match="cannot be opened as a warehouse"):
        fw.load(file, warehouse=file)
    assert file.read_bytes() == before


def test_a_notebook_may_hold_the_warehouse_read_only(warehouse, tmp_path, no_models):
    with duckdb.connect(warehouse, read_only=True):
        fw.load(samples.write(tmp_path / "next.dta", 2011), warehouse)
        assert len(fw.query("from raw.surveys", warehouse)) == 2


def test_importing_the_package_is_light():
    script = f"import sys, fertility_warehouse; print(set(sys.modules) & {set(HEAVY)})"
    assert (
        subprocess.check_output([sys.executable, "-c", script], env=environment()).strip()
        == b"set()"
    )
