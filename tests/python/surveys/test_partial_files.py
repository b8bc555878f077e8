"""A file that holds part of a sample, a history or the answers gives no number that needs all."""

import numpy as np
import pandas as pd
import pytest

from support import frame
from surveys.rewriting import close


@pytest.mark.parametrize(
    ("case", "whole"), [("short_questionnaire", "clean"), ("short_ever_married_mics", "mics5")]
)
def test_questions_put_to_half_the_women_give_estimates_among_those_asked(results, case, whole):
    half = results.indices(case)
    assert half.ci == pytest.approx(results.indices(whole).ci, abs=2 * half.ci_se)
    assert "of those asked" in half.note


def test_exposure_is_not_told_where_half_were_not_asked_about_sex(results):
    assert "subsample" in results.warnings("short_questionnaire")["lacks_sexual_activity"]
    assert pd.isna(results.indices("short_questionnaire", variant="bongaarts_2015").cm)


@pytest.mark.parametrize("case", ["whole_dhs", "whole_mics", "women_only", "missing_codes"])
def test_skipped_questions_and_answers_in_words_are_no_subsample(results, case):
    assert "subsample" not in " ".join(results.warnings(case).values())


def test_union_status_for_half_the_women_gives_shares_among_that_half(results, rewrite):
    women = rewrite("cut_off").rows.dropna(subset="v502")
    indices = results.indices("cut_off")
    assert indices.share_in_union == close(np.average(women.v502 == 1, weights=women.v005))
    assert "no union status" in indices.note


@pytest.mark.parametrize("case", ["unmarked_ever_married", "short_ever_married_mics"])
def test_a_sample_with_no_never_married_women_gives_no_rates(results, case):
    assert results.row(case, "surveys").is_ever_married_sample
    assert pd.isna(results.indices(case).tfr_observed)
    assert "all-women factor" in results.indices(case).note
    assert "ever_married_only" in results.warnings(case)


def test_a_sample_of_unknown_kind_is_taken_as_all_women_and_says_so(results):
    assert "sample of all women" in results.warnings("extract")["warn_all_women"]
    assert results.rows("extract", "fertility_rates")["note"].str.contains("of all women").all()
    for case in ("clean", "cut_off", "ever_married", "mics5"):
        assert "warn_all_women" not in results.warnings(case)


def test_a_cut_off_history_is_noticed_without_parity(results):
    indices = results.indices("cut_off")
    assert indices.tfr_observed == close(results.indices("clean").tfr_observed)
    assert "36 months at most" in results.warnings("cut_off")["histories_cut_off"]
    assert results.rows("cut_off", "child_mortality")["infant_mortality"].isna().all()
    assert "histories_cut_off" not in results.warnings("extract")


def changes(results, *cases):
    sql = "from fertility_change where from_survey_id in (?, ?) and to_survey_id in (?, ?)"
    return frame(results.path, sql, *[results.ids[case] for case in cases] * 2)


def test_unlabelled_regions_and_religions_are_not_paired(results):
    rows = changes(results, "unmarked_ever_married", "short_questionnaire")
    dimensions = set(rows["dimension"][rows["category"] != "Missing"])
    assert dimensions == {"total", "residence", "education", "wealth"}
