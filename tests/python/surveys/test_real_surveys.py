"""Peru's ENDES and two rounds of NSFG, as their makers issue them, against real/expected.csv."""

import pytest

import fertility_warehouse
from support import finished, frame
from surveys import figures

SURVEYS = ("PE2012DHS", "US2002NSFG", "US2014NSFG")


@pytest.fixture(scope="module")
def loaded(data, tmp_path_factory):
    path = tmp_path_factory.mktemp("real") / "real.duckdb"
    folders = [folder for folder in (data / "real").iterdir() if folder.is_dir()]
    results = fertility_warehouse.load(folders, path)
    return finished(path), {it.survey_id: it for it in results}


def total(loaded, survey_id, variant="standard"):
    sql = "from proximate_determinants where survey_id = ? and variant = ? and dimension = 'total'"
    return frame(loaded[0], sql, survey_id, variant).iloc[0]


@pytest.mark.parametrize("survey_id", SURVEYS)
def test_the_published_and_the_calculated_figures(data, loaded, survey_id):
    rows = figures.rows(data / "real" / "expected.csv")
    expected = [row for row in rows if row["survey_id"] == survey_id]
    assert len(expected) > 60
    assert figures.misses(loaded[0], expected, tolerance=1e-5) == []


def test_peru_names_the_files_that_it_read_and_those_to_add(loaded):
    indices = total(loaded, "PE2012DHS")
    assert indices[["cm", "cc"]].isna().all()
    assert "RE516171" in indices["note"]
    assert "RE212232" in indices["note"]
    sql = "select message from quality_checks where survey_id = 'PE2012DHS' and check_name = ?"
    read, _, unused = frame(loaded[0], sql, "files_used")["message"].item().partition("Not used")
    assert all(name in read for name in ("REC0111", "REC21", "REC41", "REC42"))
    assert all(name in unused for name in ("REC43", "REC91", "REC94", "REC95"))


def test_nsfg_stops_at_44_and_its_abortions_are_under_reported(loaded):
    indices = total(loaded, "US2002NSFG")
    assert indices["last_age"] == 44
    assert "under-reported" in indices["note"]
    sql = "select max(age_start) as last from age_specific_fertility where survey_id like 'US%'"
    assert frame(loaded[0], sql)["last"].item() == 40


def test_the_change_between_rounds_is_explained(loaded):
    """From the separate calculation's TFRs over 12 months, which this variant uses."""
    parts = frame(
        loaded[0],
        "select contribution from fertility_change where variant = 'breastfeeding' "
        "and dimension = 'total' and (from_survey_id, to_survey_id) = ('US2002NSFG', 'US2014NSFG')",
    )["contribution"]
    assert parts.notna().all()
    assert parts.sum() == pytest.approx(1.98868 - 2.26869, abs=1e-3)


def linearised(women, values, domain):
    """A mean and its error by the textbook's formula, from NSFG's own strata and clusters."""
    weights = women["finalwgt"] * domain
    mean = (weights * values).sum() / weights.sum()
    totals = (weights * (values - mean)).groupby([women["sest"], women["secu"]]).sum()
    strata = totals.groupby("sest")
    return mean, (strata.size() * strata.var()).sum() ** 0.5 / weights.sum()


@pytest.mark.parametrize("survey_id", ["US2002NSFG", "US2014NSFG"])
def test_taylor_errors_use_the_strata_of_nsfg(loaded, survey_id):
    sql = "from raw.nsfg_women where survey_id = ? and cmintvw - cmbirth >= 180"
    women = frame(loaded[0], sql, survey_id).astype({"rmarital": float, "parity": float})
    is_teenager = women["cmintvw"] - women["cmbirth"] < 240
    expected = {
        "in_union": linearised(women, women["rmarital"] <= 2, 1),
        "children_ever_born": linearised(women, women["parity"], 1),
        "teen_mothers": linearised(women, women["parity"] > 0, is_teenager),
    }
    sql = "from indicators where survey_id = ? and dimension = 'total'"
    ours = frame(loaded[0], sql, survey_id).set_index("indicator")
    for name, figure in expected.items():
        assert tuple(ours.loc[name, ["value", "se"]]) == pytest.approx(figure, rel=1e-9)
    beyond = ["children_ever_born_40_49", "in_union_45", "ideal_children"]
    assert ours.loc[beyond, "value"].isna().all()
