"""Surveys in several files, and files that hold several surveys or rows that are no woman."""

import zipfile

import numpy as np
import pandas as pd
import pytest

from fertility_warehouse.programmes.discovery import discover, stored_source
from fertility_warehouse.programmes.extract import read_variables
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import content_hash
from survey_files import (
    LABELS,
    WOMEN,
    assert_is_the_survey,
    assert_same,
    births,
    births_recode,
    read,
    read_all,
    refusal,
    women,
    write,
    zipped,
)


def shuffled(frame):
    return frame.sample(frac=1, random_state=len(frame.columns))


def records(folder, suffix="", prefix="", **changes):
    """The survey's records, each in an order of its own. Gives the files by name."""
    whole = women().assign(**changes).assign(caseid=prefix + women()["caseid"])
    children = births_recode().assign(caseid=prefix + births_recode()["caseid"])
    maternity = children[["caseid", "bidx"]].rename(columns={"bidx": "midx"})
    frames = {
        "REC0111": whole.filter(regex="caseid|v0|v191"),
        "RE223132": shuffled(whole[["caseid", "v312"]]),
        "REC91": shuffled(whole[["caseid", "s100"]]),
        "REC21": shuffled(children[["caseid", "bidx", "b3", "b5"]]),
        "REC41": shuffled(maternity.assign(m10=children["b3"] % 3 + 1)),
        "REC43": maternity.rename(columns={"midx": "hidx"}),
        "RECH0": pd.DataFrame({"hhid": ["1"], "hv005": [1]}),
    }
    return {name: write(folder / f"{name}{suffix}.sav", frame) for name, frame in frames.items()}


def assert_is_joined(found):
    assert (found["dhs_births"].pop("m10") == births()["b3"] % 3 + 1).all()
    assert_is_the_survey(found)


@pytest.mark.parametrize("form", ["loose", "one zip", "zips", "folders", "zips and their contents"])
def test_records_are_joined_by_key(tmp_path, form):
    folder = tmp_path / "survey"
    files = records(folder if form == "loose" else tmp_path / "made")
    folder.mkdir(exist_ok=True)
    if form == "one zip":
        zipped(folder / "all.zip", {"notes.pdf": b"", **{it.name: it for it in files.values()}})
    for name, file in files.items() if form not in ("loose", "one zip") else ():
        archive = zipped(folder / f"{name}.zip", {f"m{name}/{file.name}": file, "a.pdf": b""})
        if form != "zips":
            zipfile.ZipFile(archive).extractall(folder)
        if form == "folders":
            archive.unlink()
    found = read(folder)
    assert_is_joined(found)
    used, unused = found.warnings.split("Not used")
    assert all(name in used for name in ("REC0111", "RE223132", "REC21", "REC41"))
    assert all(name in unused for name in ("REC91", "REC43", "RECH0"))


@pytest.mark.parametrize(
    ("folder", "suffix", "prefix"), [("", "_b", "9"), ("", "_b", ""), ("b", "", "")]
)
def test_two_surveys_in_one_folder_stay_two(tmp_path, folder, suffix, prefix):
    """They are told apart by their keys, by their names, or by their folders."""
    records(tmp_path / ("a" if folder else ""), "" if folder else "_a")
    records(tmp_path / folder, suffix, prefix, v000="SN6", v312=2)
    mali, senegal = read_all(tmp_path)
    assert_is_joined(mali)
    assert senegal.extract.survey_id == "SN2015DHS"
    assert set(senegal["dhs_women"]["v312"]) == {2}


def test_a_record_of_another_survey_is_not_used(tmp_path):
    files = records(tmp_path)
    other = women()[["caseid", "v312"]]
    write(files["RE223132"], other.assign(caseid=other["caseid"].where(other.index < 40, "x")))
    found = read(tmp_path)
    assert "v312" not in found["dhs_women"]
    assert "rows of RE223132.sav match no woman" in found.warnings


def test_two_records_with_one_variable_are_refused(tmp_path):
    records(tmp_path)
    write(tmp_path / "mine.sav", women()[["caseid", "v312"]])
    assert "both have v312" in refusal(tmp_path)


def test_a_variable_of_another_record_can_be_kept_later(tmp_path):
    records(tmp_path / "survey")
    (source,) = discover([tmp_path / "survey"])
    again = stored_source(source.path, content_hash(source))
    later = read_variables(again, Settings(), ["s100"], tmp_path / "work")
    kept = pd.read_parquet(later["extra_values"])
    assert kept["code"].astype(float).tolist() == women()["s100"].dropna().tolist()
    assert stored_source(source.path, "another hash") is None


def test_other_recodes_beside_the_womens_are_named_and_not_loaded(tmp_path):
    write(tmp_path / "MLIR61FL.DTA")
    write(tmp_path / "MLBR61FL.DTA", births_recode())
    assert "Not used: MLBR61FL.DTA" in read(tmp_path).warnings


@pytest.mark.parametrize(
    ("other", "survey_id"), [({"v000": "SN6"}, "SN2015DHS"), ({"v008": 1446}, "ML2020DHS")]
)
def test_a_pooled_file_is_split(tmp_path, other, survey_id):
    path = write(tmp_path / "a.dta", pd.concat([women(), women().assign(**other)[:50]]))
    first, second = read_all(path)
    assert_is_the_survey(first)
    assert (second.extract.survey_id, second.extract.rows_read) == (survey_id, 50)
    assert set(second["dhs_births"]["woman_id"]) <= set(range(WOMEN + 1, WOMEN + 51))
    assert read(path, survey_id).extract.rows_read == 50
    assert f"its own id: ML2015DHS, {survey_id}" in refusal(path, "mine")


@pytest.mark.parametrize(
    ("other", "says"),
    [
        ({"v008": 1446, "v001": 99}, "stop in 2015 and start again in 2020"),
        ({"v000": "ML7"}, "v000 is 'ML6'; v000 is 'ML7'"),
    ],
)
def test_surveys_that_cannot_be_told_apart_are_refused(tmp_path, other, says):
    assert says in refusal(write(tmp_path / "a.dta", pd.concat([women(), women().assign(**other)])))


@pytest.mark.parametrize("dropped", [[], ["caseid"], ["caseid", "v002", "v003"]])
def test_women_repeated_by_a_join_count_once(tmp_path, dropped):
    joined = pd.concat([women(), women().dropna(subset="b3_02")]).drop(columns=dropped)
    found = read(write(tmp_path / "a.dta", joined))
    assert len(found["dhs_women"]) == WOMEN
    assert_same(found["dhs_births"], births())
    assert "30 of 90 rows repeat a woman" in found.warnings


@pytest.mark.parametrize(("name", "woman", "man"), [("sex", "F", "M"), ("female", 1, 0)])
def test_men_are_left_out_and_mothers_of_sons_are_not(tmp_path, name, woman, man):
    men = women().filter(regex="^v").assign(v003=9, v011=900, **{name: man})
    found = read(write(tmp_path / "a.dta", pd.concat([women().assign(**{name: woman}), men])))
    assert found["dhs_women"]["woman_id"].tolist() == list(range(1, WOMEN + 1))
    assert f"60 of 120 rows are men, by {name}" in found.warnings
    of_children = np.where(women().index % 3 == 0, man, woman)
    assert_is_the_survey(read(write(tmp_path / "b.dta", women().assign(**{name: of_children}))))


def test_factors_with_levels_of_their_own_are_read_by_label(tmp_path):
    """R numbers each column's levels apart, and one of them has no level for a dead child."""
    frame = women().assign(b5_01=women()["b5_01"] + 1, b5_03=women()["b5_03"] * 0 + 1)
    frame = frame.drop(columns="b5_02").assign(v528=women().index % 3 + 1)
    labels = {
        "b5_01": {1: "No", 2: "Yes"},
        "b5_03": {1: "Yes"},
        "v528": {1: "0", 2: "14", 3: "31+ days"},
    }
    found = read(write(tmp_path / "a.dta", frame, LABELS | labels))
    assert set(found["dhs_births"].query("bidx == 3")["b5"].map(found.labels("b5"))) == {"Yes"}
    assert found["dhs_women"]["v528"][:3].tolist() == [0, 14, 31]


def test_mapped_pregnancies_need_their_outcome(tmp_path):
    mothers = write(tmp_path / "women.dta", women().filter(regex="^[^b]"))
    live = births_recode().assign(ending=1)
    rows = pd.concat([live, live.assign(ending=2, b3=1300)]).drop(columns="bidx")
    rows = rows.rename(columns={"b3": "ended"})
    labels = {"ending": {1: "Live birth", 2: "Induced abortion"}}
    path = write(tmp_path / "pregnancies.dta", rows, labels)
    assert "--map p32=NAME" in refusal(mothers, births=path, rename={"b3": "ended"})
    both = {"b3": "ended", "p32": "ending"}
    assert_is_the_survey(read(mothers, births=path, rename=both))
    assert "no label says" in refusal(mothers, births=write(path, rows), rename=both)
