"""What an analysis takes from a survey: need, the intention of births, and child mortality."""

import pytest
from pytest import approx

from costs.separate_calculations import mortality
from costs.survey_cases import (
    MICS,
    MODEL,
    MORTALITY,
    SHARES,
    SUBSAMPLE,
    intentions_of,
    need_of,
    of_survey,
    share,
)


def test_published_intention_of_births(warehouse):
    shares = intentions_of(warehouse, MODEL)[SHARES]
    assert [round(100 * each, 1) for each in shares] == [85.2, 11.0, 2.9, 0.9]


@pytest.mark.parametrize("definition", ["study", "study_strict", "programme"])
@pytest.mark.parametrize("population", ["all_women", "in_union"])
def test_need_against_a_separate_calculation(warehouse, women, definition, population):
    women = women if population == "all_women" else women[women.v502 == 1]
    use = women.use.mask((women.v312 == 13) & (definition == "programme"), "modern")
    expected = {
        f"{kind}_{need}": share(women, (use == kind) & (women[definition] == need))
        for kind in ("modern", "traditional", "unmet")
        for need in ("spacing", "limiting")
    } | {"not_at_risk": share(women, women[definition].isna())}
    found = need_of(warehouse, MODEL).loc[(definition, population), list(expected)]
    assert found.to_dict() == approx(expected)


@pytest.mark.parametrize("window", [60, 120])
@pytest.mark.parametrize("region", [None, 1, 2, 3, 4])
def test_mortality_against_a_separate_calculation(warehouse, recode, window, region):
    category = f"Region {region}" if region else "Total"
    expected = mortality(recode[recode.v024 == region] if region else recode, window)
    for survey in (MODEL,) if region else (MODEL, MICS):
        rates = of_survey(warehouse, "child_mortality", survey, "window_months", category)
        assert list(rates.loc[window, MORTALITY]) == approx(expected)


def test_questions_put_to_a_subsample_give_no_need(warehouse):
    need = need_of(warehouse, SUBSAMPLE)
    assert need.unmet_need.isna().all()
    assert need.note.str.contains("subsample").all()


def test_intention_asked_for_three_years_only(warehouse):
    found = intentions_of(warehouse, SUBSAMPLE)
    assert found.window_months == 36
    assert found.share_missing < 0.02
