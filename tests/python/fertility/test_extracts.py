"""What cuts of DHS's model survey give: the figures that they spare, and all when overruled."""

from functools import cache

import numpy as np
import pandas as pd
import pytest

import fertility_warehouse as fw
from fertility.model_survey import read_model
from support import finished, frame
from surveys.rewriting import File, close, tfr
from warehouses import SOCIAL, without

# Each survey's letters, which no country has, and the women that it keeps of every third cluster.
CUTS = {
    "XA": "v012 > 0",
    "XB": "v201 > 0",
    "XC": "v502 == 1",
    "XD": "v012 < 30",
    "XE": "v012 >= 20",
}
OVERRULED = {
    "XF": ("never_married_dropped", "v502 > 0"),
    "XG": ("pregnant_dropped", "v213 == 0"),
    "XH": ("one_woman_a_household", "v044 == 1"),
}
BY_AGE = ["asfr_20", "in_union_20", "parity_20", "childless_20"]
FIGURES = {
    "tfr": "select tfr from fertility_rates where window_months = 36",
    "asfr_20": "select asfr from age_specific_fertility "
    "where window_months = 36 and age_start = 20",
    "in_union_20": "select share_in_union from age_specific_marriage where age_start = 20",
    "parity_20": "select children_ever_born from age_specific_parity where age_start = 20",
    "cm": "select cm from proximate_determinants where variant = 'standard'",
    "cc": "select cc from proximate_determinants where variant = 'standard'",
    "ci": "select ci from proximate_determinants where variant = 'standard'",
    "cc_2015": "select cc from proximate_determinants where variant = 'bongaarts_2015'",
    "use": "select prevalence from contraceptive_mix "
    "where population = 'all_women' and method = 'pill'",
    "need": "select unmet_need from contraceptive_need "
    "where population = 'all_women' and definition = 'programme'",
    "wanted_then": "select share_wanted_then from birth_intentions where true",
    "childless_20": "select value from indicators where indicator = 'childless_20'",
    "use_pill_in_union": "select value from indicators where indicator = 'use_pill_in_union'",
    "interval": "select value from indicators where indicator = 'median_birth_interval'",
    "mortality": "select under_five_mortality from child_mortality where window_months = 120",
}


@pytest.fixture(scope="module")
def model(data, tmp_path_factory):
    return read_model(data, tmp_path_factory.mktemp("model"))


@pytest.fixture(scope="module")
def women(model):
    return without(model.rows.query("v001 % 3 == 0"), *SOCIAL).copy()


@pytest.fixture(scope="module")
def warehouse(model, women, tmp_path_factory):
    folder = tmp_path_factory.mktemp("extracts")

    def write(letters, kept, years_later=0, labels=model.labels, **added):
        rows = women.assign(**added).query(kept).drop(columns="v007")
        dates = rows[["v008", "v011", *rows.filter(regex="^b3_")]] + 12 * years_later
        file = File(rows.assign(v000=f"{letters}6", **dates), labels)
        file.write(folder / "files" / f"{letters}{years_later}.sav")

    for letters, kept in CUTS.items():
        write(letters, kept)
    for letters, (_, kept) in OVERRULED.items():
        write(letters, kept)
    write("XA", "v012 < 45", 1, model.labels | {"v024": model.labels["v024"] | {2: "Centre"}})
    write("XA", "v012 < 40", 2)
    ages = (women.v008 - women.v011) // 12
    everyone, married = (
        weights.groupby(ages).transform("sum")
        for weights in (women.v005, women.v005 * (women.v502 > 0))
    )
    write("XI", "v502 > 0", v020=1, awfactt=100 * everyone / married)
    fw.load(
        sorted((folder / "files").iterdir()),
        folder / "w.duckdb",
        overrule=[selection for selection, _ in OVERRULED.values()],
    )
    return finished(folder / "w.duckdb")


@cache
def figures(warehouse, letters):
    """The value and the note of each figure of a survey."""
    rows = {
        name: frame(
            warehouse,
            sql.replace(" from ", " as value, note from ")
            + " and survey_id = ? and dimension = 'total'",
            f"{letters}2015DHS",
        )
        for name, sql in FIGURES.items()
    }
    return pd.concat(rows).droplevel(1)


@pytest.mark.parametrize(
    ("letters", "selection", "spared"),
    [
        ("XB", "mothers_only", ["ci", "mortality"]),
        ("XC", "in_union_only", ["cc", "use_pill_in_union"]),
        ("XD", "older_women_dropped", BY_AGE),
        ("XE", "younger_women_dropped", BY_AGE),
    ],
)
def test_just_the_figures_that_a_cut_changes_are_withheld(warehouse, letters, selection, spared):
    whole, cut = figures(warehouse, "XA"), figures(warehouse, letters)
    assert list(cut.value[spared]) == close(list(whole.value[spared]))
    withheld = cut.drop(spared)
    assert withheld.value.isna().all()
    assert withheld.note.str.contains(f"withheld ({selection})", regex=False).all()


@pytest.mark.parametrize("letters", OVERRULED)
def test_overruling_brings_every_figure_back_and_stands_in_its_note(warehouse, women, letters):
    selection, kept = OVERRULED[letters]
    found = figures(warehouse, letters)
    assert found.value.notna().all()
    assert found.value["tfr"] == close(tfr(women.query(kept)))
    assert found.note.str.contains(f"overruled this ({selection})", regex=False).all()


@pytest.mark.parametrize(("survey_id", "last_age"), [("XA2016DHS", 44), ("XA2017DHS", 39)])
def test_a_sample_that_stops_early_gives_every_variant_to_that_age(warehouse, survey_id, last_age):
    where = "where survey_id = ? and dimension = 'total'"
    indices = frame(warehouse, f"from proximate_determinants {where}", survey_id)
    assert set(indices.last_age) == {last_age}
    # Stover's model needs answers on infecundity, which these files lack.
    indices = indices[indices.variant != "stover_1998"]
    assert indices[["cm", "cc", "ci", "tfr_observed", "cm_se"]].notna().all(axis=None)
    assert indices.note.str.contains(f"aged 15 to {last_age}").all()
    rates = frame(warehouse, f"from age_specific_fertility {where}", survey_id)
    assert rates.age_start.max() == last_age - 4


@pytest.mark.parametrize(("later", "last_age"), [("XA2016DHS", 44), ("XA2017DHS", 39)])
def test_two_surveys_are_compared_over_the_ages_that_both_have(warehouse, women, later, last_age):
    where = "from_survey_id = 'XA2015DHS' and to_survey_id = ? and dimension = 'total'"
    where += " and variant = 'standard'"
    trends = frame(warehouse, f"from fertility_trends where {where}", later).set_index("quantity")
    married = women[(women.v502 == 1) & (women.v012 <= last_age)]
    prevalence = np.average(married.v312 > 0, weights=married.v005)
    assert list(trends.loc["prevalence", ["from_value", "to_value"]]) == close([prevalence] * 2)

    rates = frame(
        warehouse,
        "from age_specific_fertility where survey_id = 'XA2015DHS' and dimension = 'total' "
        "and window_months = 36 and age_start < ?",
        last_age,
    )
    change = frame(warehouse, f"from fertility_change where {where}", later)
    assert set(change.last_age) == {last_age}
    assert change.from_tfr[0] == close(5 * rates.asfr.sum())
    assert change.contribution.sum() == close(change.to_tfr[0] - change.from_tfr[0])
    assert change.contribution_se.notna().all()


def test_regions_that_fail_to_pair_are_named(warehouse):
    sql = "from quality_checks where check_name = 'unpaired_regions' and survey_id = 'XA2016DHS'"
    assert "Region 2 in XA2015DHS; Centre in XA2016DHS" in frame(warehouse, sql).message.item()


def test_all_women_factors_bring_back_the_never_married(warehouse):
    sql = (
        "select dimension, value, note from indicators where survey_id = ? and category in "
        "('Total', 'Urban') "
        "and indicator in ('never_in_union', 'in_union_20', 'use_pill_in_union') "
        "order by dimension desc, indicator"
    )
    whole, married = (frame(warehouse, sql, f"{it}2015DHS") for it in ("XA", "XI"))
    assert list(married.value[[0, 1, 2, 5]]) == close(list(whole.value[[0, 1, 2, 5]]))
    assert married.value[[3, 4]].isna().all()
    assert married.note[[3, 4]].str.contains("no all-women factor").all()
