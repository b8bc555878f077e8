"""A file that holds part of a sample, a history or the answers gives no number that needs all."""

import pandas as pd
import pytest

from support import frame
from surveys.rewriting import close


@pytest.mark.parametrize(
    ("case", "topics"),
    [
        (
            "short_questionnaire",
            ["amenorrhoea", "abstinence", "breastfeeding", "sexual_activity", "ideal_children"],
        ),
        ("short_ever_married_mics", ["amenorrhoea", "breastfeeding"]),
    ],
)
def test_questions_put_to_half_the_women_give_no_estimates(results, case, topics):
    for topic in topics:
        assert "subsample" in results.warnings(case)[f"lacks_{topic}"]
    assert results.rows(case, "postpartum_durations")["mean_months"].isna().all()
    assert results.rows(case, "fertility_rates")["wanted_tfr"].isna().all()
    assert pd.isna(results.indices(case).ci)
    assert "subsample" in results.indices(case).note


@pytest.mark.parametrize("case", ["whole_dhs", "whole_mics", "women_only", "missing_codes"])
def test_skipped_questions_and_answers_in_words_are_no_subsample(results, case):
    assert "subsample was asked" not in " ".join(
        text for name, text in results.warnings(case).items() if name.startswith("lacks_")
    )


def test_union_status_for_half_the_women_gives_no_cm(results):
    indices = results.indices("cut_off")
    assert pd.isna([indices.cm, indices.cc, indices.share_in_union]).all()
    assert "(v502 or v501) for 50%" in indices.note


@pytest.mark.parametrize("case", ["unmarked_ever_married", "short_ever_married_mics"])
def test_a_sample_with_no_never_married_women_gives_no_rates(results, case):
    assert results.row(case, "surveys").is_ever_married_sample
    assert pd.isna(results.indices(case).tfr_observed)
    assert "all-women factor" in results.indices(case).note
    assert "warn_ever_married" in results.warnings(case)


def test_a_sample_of_unknown_kind_is_taken_as_all_women_and_says_so(results):
    assert "sample of all women" in results.warnings("extract")["warn_all_women"]
    assert results.rows("extract", "fertility_rates")["note"].str.contains("of all women").all()
    for case in ("clean", "cut_off", "ever_married", "mics5"):
        assert "warn_all_women" not in results.warnings(case)


def test_a_cut_off_history_is_noticed_without_parity(results):
    indices = results.indices("cut_off")
    assert indices.tfr_observed == close(results.indices("clean").tfr_observed)
    assert "36 months at most" in indices.note
    assert results.rows("cut_off", "child_mortality")["infant_mortality"].isna().all()
    assert "36 months at most" not in results.indices("extract").note


def changes(results, *cases):
    sql = "from fertility_change where from_survey_id in (?, ?) and to_survey_id in (?, ?)"
    return frame(results.path, sql, *[results.ids[case] for case in cases] * 2)


def test_unlabelled_regions_and_religions_are_not_paired(results):
    rows = changes(results, "unmarked_ever_married", "short_questionnaire")
    dimensions = set(rows["dimension"][rows["category"] != "Missing"])
    assert dimensions == {"total", "residence", "education", "wealth"}
