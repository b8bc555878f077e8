"""Abortion, sterility, the age-specific models and the splits, against a separate calculation."""

import numpy as np
import pandas as pd
import pytest

from fertility.reference_model import FECUNDITY, FECUNDITY_2015, Survey, contributions
from fertility_warehouse.demo import dhs, mics
from fertility_warehouse.demo.simulation import simulate
from fertility_warehouse.inputs.importing import import_into
from support import finished, frame
from warehouses import BREAKDOWNS, building, insert, load_as, without

OLD, NEW, MICS = "XA2006DHS", "XA2018DHS", "XA2021MICS"
SUPPLIED_RATE = 0.8


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("extended")
    paths = {OLD: folder / "old.dta", NEW: folder / "new.dta", MICS: folder / "mics"}
    for survey_id, year, phase in ((OLD, 2006, 5), (NEW, 2018, 8)):
        women = dhs.recode(simulate(4000, year, seed=1), phase=phase)
        dhs.write(without(women, "region", "wealth", "religion"), paths[survey_id])
    tables = mics.tables(simulate(1500, 2021, seed=1), seed=1)
    mics.write({name: without(it, *BREAKDOWNS) for name, it in tables.items()}, paths[MICS])
    (folder / "abortion_rates.csv").write_text(
        f"survey_id,total_abortion_rate,source\n{OLD},{SUPPLIED_RATE},A made-up study\n"
    )
    with building(folder / "w.duckdb") as begun:
        insert(begun, "variants", variant="sterile", uses_sterility=True, abortion_rule="none")
        assert load_as(begun, paths) == {}
        import_into(begun, folder / "abortion_rates.csv")
    finished(folder / "w.duckdb")
    return folder


@pytest.fixture(scope="module")
def surveys(folder):
    return {
        survey_id: Survey(pd.read_stata(folder / name, convert_categoricals=False))
        for survey_id, name in ((OLD, "old.dta"), (NEW, "new.dta"))
    }


def total(folder, mart, where, order="1"):
    sql = f"select * from {mart} where dimension = 'total' and {where} order by {order}"
    return frame(folder / "w.duckdb", sql)


@pytest.mark.parametrize("survey_id", [OLD, NEW])
@pytest.mark.parametrize("variant", ["standard", "age_specific", "bongaarts_2015"])
def test_indices_and_their_errors(folder, surveys, survey_id, variant):
    survey = surveys[survey_id]
    names = ["cm", "cc", "ci", "ca", "cs", "tfr_model", "tf_implied"]

    def statistic(weight):
        found = survey.indices(
            weight,
            "aggregate" if variant == "standard" else variant,
            SUPPLIED_RATE if survey_id == OLD else None,
        )
        return np.array([found[name] for name in names])

    where = f"survey_id = '{survey_id}' and variant = '{variant}'"
    row = total(folder, "proximate_determinants", where).iloc[0]
    assert row["ca"] < 1
    assert list(row[names]) == pytest.approx(statistic(survey.weight))
    errors = np.sqrt(survey.jackknife_variance(statistic))
    assert [row[f"{name}_se"] for name in names] == pytest.approx(errors)
    assert row["cm_upper"] == pytest.approx(row["cm"] + 1.96 * errors[0])


@pytest.mark.parametrize(
    ("variant", "fecundity"), [("age_specific", FECUNDITY), ("bongaarts_2015", FECUNDITY_2015)]
)
def test_indices_by_age_multiply_to_the_modelled_tfr(folder, surveys, variant, fecundity):
    expected = surveys[NEW].indices(surveys[NEW].weight, variant)
    where = f"survey_id = '{NEW}' and variant = '{variant}'"
    ages = total(folder, "determinants_by_age", where, "age_start")
    assert list(ages["cm"]) == pytest.approx(expected["cm_by_age"])
    assert list(ages["cc"]) == pytest.approx(expected["cc_by_age"])
    assert list(ages["fecundity_rate"]) == pytest.approx(fecundity)
    assert 5 * ages["asfr_model"].sum() == pytest.approx(expected["tfr_model"])


def test_each_row_says_where_its_abortion_rate_came_from(folder):
    rows = total(folder, "proximate_determinants", "variant = 'standard'", "survey_id")
    assert list(rows["abortion_basis"]) == ["supplied", "pregnancy_history", "assumed"]
    assert rows["abortion_source"][0] == "A made-up study"
    assert "under-reported" in rows["abortion_source"][1]
    assert "assumption" in rows["note"][2]


def test_sterility_enters_only_where_a_variant_asks(folder, surveys):
    expected = surveys[OLD].indices(surveys[OLD].weight, abortion_rate=0)
    where = f"survey_id = '{OLD}' and variant = 'sterile'"
    row = total(folder, "proximate_determinants", where).iloc[0]
    assert row["tfr_model"] == pytest.approx(expected["tfr_model"] * expected["cs"])
    split = total(folder, "fertility_inhibition", "determinant = 'sterility'")
    assert set(split["variant"]) == {"sterile", "stover_1998"}


def test_change_between_rounds_and_its_errors(folder, surveys):
    old, new = surveys[OLD], surveys[NEW]
    before = old.indices(old.weight, abortion_rate=SUPPLIED_RATE)
    after = new.indices(new.weight)
    variance = old.jackknife_variance(
        lambda weight: contributions(old.indices(weight, abortion_rate=SUPPLIED_RATE), after)
    ) + new.jackknife_variance(lambda weight: contributions(before, new.indices(weight)))

    where = f"from_survey_id = '{OLD}' and to_survey_id = '{NEW}' and variant = 'standard'"
    rows = total(folder, "fertility_change", where, "determinant_order")
    assert list(rows["contribution"]) == pytest.approx(contributions(before, after))
    # The warehouse linearises what is jackknifed whole here.
    assert list(rows["contribution_se"]) == pytest.approx(np.sqrt(variance), rel=0.005)
    assert rows["note"].str.contains("Ca has a different basis").all()

    trend = total(folder, "fertility_trends", f"{where} and quantity = 'tfr_observed'").iloc[0]
    ratio = after["tfr_observed"] / before["tfr_observed"]
    error = np.sqrt(
        sum(s.jackknife_variance(lambda w, s=s: s.indices(w)["tfr_observed"]) for s in (old, new))
    )
    assert trend["percent_change"] == pytest.approx(100 * (ratio - 1))
    assert trend["change_se"] == pytest.approx(error)
    assert trend["exceeds_sampling_error"] == (abs(trend["change"]) > 1.96 * error)


@pytest.mark.parametrize(
    ("variable", "first", "second"),
    [("v025", (2, "Rural"), (1, "Urban")), ("v106", (0, "No education"), (1, "Primary"))],
)
def test_gap_allows_for_shared_clusters(folder, surveys, variable, first, second):
    survey = surveys[NEW]

    def gap(weight):
        sides = [
            weight * (survey.women[variable] == code).to_numpy() for code, _ in (first, second)
        ]
        return contributions(*map(survey.indices, sides))

    for sign, (start, end) in ((1, (first, second)), (-1, (second, first))):
        rows = frame(
            folder / "w.duckdb",
            "select * from fertility_gap where survey_id = ? and variant = 'standard' "
            "and from_category = ? and to_category = ? order by determinant_order",
            *(NEW, start[1], end[1]),
        )
        assert list(sign * rows["contribution"]) == pytest.approx(gap(survey.weight))
        # The warehouse counts the clusters of each category, not of the survey.
        errors = np.sqrt(survey.jackknife_variance(gap))
        assert list(rows["contribution_se"]) == pytest.approx(errors, rel=0.02)


def test_a_change_of_postpartum_measure_is_flagged(folder):
    rows = total(folder, "fertility_change", f"to_survey_id = '{MICS}'").set_index("variant")
    assert rows.loc["standard", "ppi_measures_differ"].all()
    assert rows.loc["standard", "note"].str.contains("different postpartum measures").all()
    assert not rows.loc["amenorrhoea", "ppi_measures_differ"].any()


def test_breastfeeding_does_not_compare_between_programmes(folder):
    rows = total(folder, "fertility_change", "variant = 'breastfeeding'")
    across = rows["to_survey_id"] == MICS
    assert set(across) == {True, False}
    assert list(rows["ppi_measures_differ"]) == list(across)
    assert list(rows["note"].str.contains("living children only", na=False)) == list(across)
    durations = total(folder, "postpartum_durations", "contains(note, 'living children only')")
    assert durations[["survey_id", "measure"]].to_numpy().tolist() == [[MICS, "breastfeeding"]]
