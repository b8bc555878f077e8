"""What is read from a DHS recode: its identity, its histories and the user's settings."""

import numpy as np
import pandas as pd
import pytest

from fertility_warehouse.programmes.extract import read_variables
from fertility_warehouse.programmes.settings import Settings
from fertility_warehouse.programmes.sources import Source
from fertility_warehouse.readers import base
from survey_files import (
    LABELS,
    WOMEN,
    assert_is_the_survey,
    assert_same,
    births,
    births_recode,
    read,
    refusal,
    women,
    write,
    zipped,
)


@pytest.mark.parametrize(
    ("v000", "v008", "calendar", "survey_id", "phase", "offset"),
    [
        ("UG6", 1344, None, "UG2011DHS", 6, 0),
        ("UG6", 1345, None, "UG2012DHS", 6, 0),
        ("KE", 1071, None, "KE1989DHS", 1, 0),
        ("ET7", 1303, None, "ET2016DHS", 7, 92),
        ("ET7", 1395, "gregorian", "ET2016DHS", 7, 0),
        ("XA7", 1303, "Ethiopian", "XA2016DHS", 7, 92),
        ("NP7", (2073 - 1900) * 12 + 6, None, "NP2016DHS", 7, -681),
        ("NP3", 53 * 12 + 1, None, "NP1996DHS", 3, 519),
        ("NP7", 1401, None, "NP2016DHS", 7, 0),
        ("AF7", (1394 - 1300) * 12 + 6, None, "AF2015DHS", 7, 255),
    ],
)
def test_identity(tmp_path, v000, v008, calendar, survey_id, phase, offset):
    path = write(tmp_path / "ZZIR51FL.dta", women().assign(v000=v000, v008=v008))
    found = read(path, calendar=calendar).extract
    assert (found.survey_id, found.phase) == (survey_id, phase)
    assert found.calendar_offset_months == offset


def test_the_year_is_that_of_the_median_interview(tmp_path):
    frame = women().assign(v008=[1379] * 29 + [1381] * 31)
    assert read(write(tmp_path / "a.dta", frame)).extract.year == 2015


def test_dates_that_do_not_fit(tmp_path):
    path = write(tmp_path / "a.dta", women().assign(v008=2082))
    assert "is the year 2073. Name its calendar with --calendar" in refusal(path)
    assert "is in 2016" in read(path, "ML2010DHS", calendar="nepali").warnings


def test_the_country_of_a_file_without_v000(tmp_path):
    path = write(tmp_path / "extract.dta", women().filter(regex="v005|v008|v011|b3"))
    assert "--survey" in refusal(path)
    assert "--country" in refusal(path, "pilot")
    assert read(path, "SN2015DHS").extract.country_code == "SN"
    assert read(path, country="sn").extract.survey_id == "SN2015DHS"
    found = read(zipped(tmp_path / "SNIR7HDT.ZIP", {"extract.dta": path}))
    assert (found.extract.survey_id, found.extract.phase) == ("SN2015DHS", 7)
    assert set(found["variables"]["variable"]) == {"v005", "v008", "v011", "b3"}


def test_empty_and_unasked_variables_count_as_absent(tmp_path):
    frame = women().assign(v190=np.nan, v405=0, v406=0, b19_01=np.nan)
    found = read(write(tmp_path / "a.dta", frame, column_labels={"v405": "NA - Amenorrheic"}))
    assert {"v190", "v405", "v406", "b19"} & set(found["variables"]["variable"]) == {"v406"}
    assert "v405" not in found["dhs_women"]


@pytest.mark.parametrize("name", ["a.dta", "a.sav"])
def test_chunks_do_not_show(tmp_path, monkeypatch, name):
    monkeypatch.setattr(base, "CHUNK_ROWS", 7)
    assert_is_the_survey(read(write(tmp_path / name)))


def test_dhs8_maternity_columns_follow_their_birth(tmp_path):
    """Her latest pregnancy was a stillbirth, which has m columns and no birth."""
    frame = women().iloc[:1]
    frame = frame.assign(midx_1=0, m10_1=3, midx_2=1, m10_2=2, p3_01=1385, p32_01=2)
    found = read(write(tmp_path / "a.dta", frame.assign(p3_02=1370, p32_02=1)))
    assert found["dhs_births"][["bidx", "m10"]].to_numpy().tolist() == [[1, 2]]
    assert found["dhs_pregnancies"].to_numpy().tolist() == [[1, 1, 1385, 2], [1, 2, 1370, 1]]


def test_a_birth_without_a_date_is_kept_for_the_checks(tmp_path):
    frame = women()
    frame.loc[0, "b3_01"] = np.nan
    found = read(write(tmp_path / "a.dta", frame))["dhs_births"]
    assert (len(found), found["b3"].isna().sum()) == (len(births()), 1)


@pytest.fixture
def mothers(tmp_path):
    return write(tmp_path / "women.dta", women().filter(regex="^[^b]"))


@pytest.mark.parametrize("dropped", [[], ["caseid"], ["bidx"]])
def test_a_separate_births_file(tmp_path, mothers, dropped):
    shuffled = births_recode().drop(columns=dropped).sample(frac=1, random_state=1)
    shuffled.to_csv(tmp_path / "births.csv", index=False)
    assert_is_the_survey(read(mothers, births=tmp_path / "births.csv"))


def test_one_zip_can_hold_the_women_and_the_births(tmp_path, mothers):
    members = {"MLIR61FL.DTA": mothers, "MLBR61FL.SAV": write(tmp_path / "b.sav", births_recode())}
    first, second = (zipped(tmp_path / name, members) for name in ("a.zip", "b.zip"))
    assert_is_the_survey(read(first, births=second))


@pytest.mark.parametrize(
    ("frame", "says"),
    [
        (births_recode().assign(caseid="9"), "90 of the 90 births in births.dta have no mother"),
        (births_recode().assign(v011=1), "a mother of another age"),
        (births_recode().drop(columns=["caseid", "v003"]), "cannot be joined"),
        (women(), "not a births file"),
    ],
)
def test_a_births_file_that_does_not_belong(tmp_path, mothers, frame, says):
    assert says in refusal(mothers, births=write(tmp_path / "births.dta", frame))


def test_a_few_births_without_a_mother_and_repeated_ones_are_left_out(tmp_path, mothers):
    frame = pd.concat([births_recode(), births_recode(), births_recode()[:1].assign(caseid="9")])
    found = read(mothers, births=write(tmp_path / "births.dta", frame))
    assert_same(found["dhs_births"], births())
    assert "90 rows of births.dta repeat a birth" in found.warnings
    assert "1 of 181 births" in found.warnings


def test_repeated_case_ids_cannot_be_joined(tmp_path):
    path = write(tmp_path / "women.dta", pd.concat([women(), women().assign(v011=1000)]))
    message = refusal(path, births=write(tmp_path / "births.dta", births_recode()))
    assert "more than one woman with the same caseid" in message


def test_renamed_variables(tmp_path):
    frame = women().rename(columns=lambda name: name.replace("b3_", "born_"))
    frame = frame.rename(
        columns={"v005": "Poids", "v024": "region", "v008": "v011", "v011": "v008"}
    )
    path = write(tmp_path / "a.dta", frame, LABELS | {"region": LABELS["v024"]})
    rename = {"V024": "REGION", "b3": "born", "v008": "v011", "v011": "v008"}
    found = read(path, rename=rename, weight="poids")
    assert_is_the_survey(found)
    assert found.sources("dhs_women")["v005"] == "Poids"
    assert "no variable regio to stand for v024. Did you mean region" in refusal(
        path, rename={"v024": "regio"}
    )


def test_a_mapping_to_no_standard_name_is_refused(tmp_path):
    path = write(tmp_path / "a.dta")
    assert "v0025 is not a variable that is read" in refusal(path, rename={"v0025": "s100"})


def test_the_cluster_setting(tmp_path):
    path = write(tmp_path / "a.dta")
    assert read(path, cluster="V002")["dhs_women"]["v021"].tolist() == women()["v002"].tolist()
    assert "no variable grappe for the cluster" in refusal(path, cluster="grappe")


def test_further_variables_at_the_load_or_later(tmp_path):
    path = write(tmp_path / "a.sav", labels={"s100": {0: "Non", 1: "Oui"}})
    odd = range(1, WOMEN + 1, 2)
    expected = pd.DataFrame(
        {"woman_id": odd, "variable": "s100", "code": [str(n % 3) for n in odd]}
    )
    found = read(path, keep=("S100",))
    assert_same(found["extra_values"], expected)
    assert found.labels("s100") == {0: "Non", 1: "Oui"}

    later = read_variables(Source(path), Settings(), ["S100"], tmp_path / "work")
    assert_same(pd.read_parquet(later["extra_values"]), expected)
    assert pd.read_parquet(later["variables"])["variable"].tolist() == ["s100"]
    assert_same(pd.read_parquet(later["value_labels"]), found["value_labels"])
    assert "no variable s999 to keep" in refusal(path, keep=("s999",))
