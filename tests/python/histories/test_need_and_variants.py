"""Computed unmet need against DHS's own classes, and the two variants that read further answers."""

import numpy as np
from pytest import approx

from support import frame

CLASSES = {
    0: "not_sexually_active",
    1: "unmet_spacing",
    2: "unmet_limiting",
    3: "using_spacing",
    4: "using_limiting",
    7: "no_need",
    8: "not_sexually_active",
    9: "infecund",
    99: "missing",
}
# The set survey_based, by code of v312.
EFFECTIVENESS = {
    code: effectiveness
    for effectiveness, codes in {
        0.935: [1],
        0.983: [2],
        0.976: [3, 11],
        0.85: [4, 15, 17],
        0.897: [5, 14],
        0.995: [6],
        0.9985: [7],
        0.757: [8],
        0.791: [9],
        0.774: [10, 13],
    }.items()
    for code in codes
}


def classes(warehouse, survey_id):
    sql = "select unmet_need from microdata.women where survey_id = ? order by woman_id"
    return frame(warehouse, sql, survey_id).unmet_need.fillna("missing")


def test_computed_need_is_v626a_for_every_woman(rewritten, recode):
    assert len(recode) == 8348
    assert list(classes(rewritten, "LATER")) == list(recode.v626a.map(CLASSES))


def test_unicef_s_tree_differs_only_as_its_syntax_says(rewritten, recode):
    expected = recode.v626a.map(CLASSES)
    is_inactive = (recode.v502 != 1) & ~(recode.v528 <= 30)
    expected[is_inactive & (expected == "infecund")] = "not_sexually_active"
    # MICS does not ask about amenorrhoea after two years, so DHS's late amenorrhoeic are infecund.
    is_late = (recode.v222 >= 24) & recode.m6_1.isin([96, 97, 99])
    ours = classes(rewritten, "ZZ2015MICS")
    assert list(ours[~is_late]) == list(expected[~is_late])
    assert set(ours[is_late & (ours != expected)]) == {"infecund"}


def test_costs_run_on_mics(rewritten, recode):
    has_unmet_need = classes(rewritten, "ZZ2015MICS").str.startswith("unmet")
    current = frame(
        rewritten, "from scenario_outcomes where scenario = 'current' and dimension = 'total'"
    ).iloc[0]
    assert current.nonusers_at_risk == approx(1e6 * np.average(has_unmet_need, weights=recode.v005))
    assert current.unintended_pregnancies > 0


def variant(warehouse, name, category="Total"):
    sql = "from proximate_determinants where variant = ? and category = ?"
    return frame(warehouse, sql, name, category).iloc[0]


def test_reported_amenorrhoea_gives_the_study_s_ci_and_says_it_is_biased(model_warehouse):
    ours = variant(model_warehouse, "reported_amenorrhoea")
    assert round(ours.ci, 3) == 0.765
    assert "biased low" in ours.note


def test_stover_s_indices(model_warehouse, recode):
    women = recode[recode.v025 == 1]
    is_active = (women.v528 <= 30) | (women.v213 == 1) | (women.v406 == 1)
    is_menopausal = women.v226.between(6, 996) & (women.v213 == 0) & (women.v405 == 0)
    is_fecund = is_active & ~is_menopausal & (women.v605 != 7)
    protection = women.v312.map(EFFECTIVENESS).fillna(0) * ((women.v405 == 0) & (women.v406 == 0))
    expected = [
        np.average(is_active, weights=women.v005),
        np.average(is_fecund, weights=women.v005 * is_active),
        1 - np.average(protection, weights=women.v005 * is_fecund),
    ]
    ours = variant(model_warehouse, "stover_1998", "Urban")
    assert [ours.cm, ours.cs, ours.cc] == approx(expected)
    standard = variant(model_warehouse, "standard", "Urban")
    assert ours.tfr_model == approx(21 * np.prod(expected) * standard.ci)
