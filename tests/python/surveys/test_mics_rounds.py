"""MICS files give what the same women give as a DHS recode."""

import pandas as pd
import pytest

from surveys.rewriting import close, tfr

ESTIMATES = ("proximate_determinants", "contraceptive_mix", "postpartum_durations", "respondents")


@pytest.mark.parametrize(("mics", "dhs"), [("whole_mics", "whole_dhs"), ("mics5", "clean")])
def test_mics_and_dhs_agree_in_every_shared_category(results, mics, dhs):
    columns = ["tfr_observed", "cm", "cc", "ci", "tfr_model"]
    columns = ["category", "ppi_measure", *columns, *(f"{name}_se" for name in columns)]
    where = "variant = 'amenorrhoea' and dimension <> 'religion'"
    ours, theirs = (results.rows(case, "proximate_determinants", where) for case in (mics, dhs))
    assert len(ours) == 15
    pd.testing.assert_frame_equal(ours[columns], theirs[columns], rtol=1e-7)


def test_mics_gives_the_published_tfr_and_names_its_postpartum_measure(results):
    indices = results.indices("whole_mics")
    assert (round(indices.tfr_observed, 3), round(indices.tfr_observed_se, 3)) == (4.718, 0.217)
    assert indices.ppi_measure == "mean_amenorrhoea_24_months"


def test_women_not_interviewed_are_left_out_and_counted(results):
    survey = results.row("whole_mics", "surveys")
    assert (survey.women, survey.women_left_out) == (8348, 334)
    assert results.warnings("whole_mics")["interview_completed"] == "334 of 8,682 women"


def test_breastfeeding_is_over_living_children(results, data):
    children = pd.read_spss(data / "mics5_layout" / "ch.sav", convert_categoricals=False)
    children = children[children["CAGE"] < 36]
    group = children["CAGE"] // 2
    fed = children["chweight"].where(children["BD3"] == 1, 0).groupby(group).sum()
    where = "dimension = 'total' and measure = 'breastfeeding'"
    curve = results.rows("whole_mics", "postpartum_curves", where).sort_values("month_start")
    expected = fed / children["chweight"].groupby(group).sum()
    assert curve["share"].tolist() == close(expected.tolist())


@pytest.mark.parametrize(("case", "phase"), [("mics4", 4), ("mics6", 6)])
def test_other_rounds_give_the_same(results, case, phase):
    results.assert_same(case, "mics5", ESTIMATES)
    assert results.row(case, "surveys").phase == phase
    assert not {"warn_methods", "warn_codes"} & set(results.warnings(case))


def test_the_womens_file_alone_uses_last_births_and_says_so(results, rewrite):
    indices = results.indices("women_only")
    assert indices.window_months == 12
    assert indices.tfr_observed == close(tfr(rewrite("last_birth_only").rows, window=12))
    assert "last births" in indices.note
    assert "ch.sav" in results.warnings("women_only")["lacks_breastfeeding"]


def test_the_first_method_wins_and_an_unlabelled_letter_is_reported(results):
    ours, clean = results.users("odd_mics"), results.users("mics5")
    for method in ("injectable", "male_condom"):
        assert ours[method] == close(clean[method])
    moved = clean["pill"] + clean["other_modern"]
    assert ours["other_traditional"] == close(clean["other_traditional"] + moved)
    assert "method N as other_traditional" in results.warnings("odd_mics")["warn_methods"]


def test_unlabelled_education_is_read_by_rank_with_a_warning(results):
    results.assert_same("odd_mics", "mics5", ["fertility_rates"], "dimension = 'education'")
    assert "from 1" in results.warnings("odd_mics")["warn_education"]


def test_weights_that_sum_to_the_population_average_one(results):
    total = results.row("odd_mics", "respondents", "characteristic = 'total'")
    assert total.women == close(total.n_unweighted)


def test_education_that_fits_no_level_is_missing_and_reported(results):
    rates = results.rows("mixed_education", "fertility_rates", "dimension = 'education'")
    assert set(rates["category"]) == {"Secondary or higher", "Missing"}
    warning = results.warnings("mixed_education")["warn_codes"]
    assert "Non-standard curriculum" in warning
    assert "None/Primary" in warning


def test_without_amenorrhoea_there_is_no_ci(results):
    indices = results.indices("mixed_education")
    assert pd.isna(indices.ci)
    assert "MN23" in indices.note
