"""Each trap gives what the clean file gives, what a separate calculation gives, or a warning."""

import numpy as np
import pandas as pd
import pytest

from surveys.rewriting import close, tfr

ESTIMATES = (
    "proximate_determinants",
    "fertility_rates",
    "age_specific_marriage",
    "contraceptive_mix",
    "postpartum_durations",
)
BY_PLACE = "dimension in ('total', 'residence', 'region')"


def share(women, chosen):
    return women["v005"][chosen].sum() / women["v005"].sum()


def test_the_clean_file_gives_the_separate_tfr_and_no_doubts_about_its_rows(results, rewrite):
    assert results.indices("clean").tfr_observed == close(tfr(rewrite("clean").rows))
    doubts = results.rows("clean", "quality_checks", "result <> 'passed' and suite <> 'results'")
    # DHS's report on the model survey shows the same displacement.
    assert doubts["check_name"].tolist() == ["births_displaced"]


@pytest.mark.parametrize("case", ["french", "spanish", "portuguese"])
def test_labels_beat_codes_in_any_language(results, case):
    results.assert_same(case, "clean", [*ESTIMATES, "respondents"])
    warnings = results.warnings(case)
    assert "as Rural, not Urban" in warnings["warn_labels"]
    assert not {"warn_methods", "warn_codes"} & set(warnings)


def test_a_file_without_labels_is_read_by_standard_codes(results):
    results.assert_same("unlabelled", "clean", ESTIMATES)
    assert "method 1 as pill" in results.warnings("unlabelled")["warn_methods"]


def test_weights_in_units_give_the_weighted_counts_of_millionths(results, rewrite):
    total = results.row("unlabelled", "respondents", "characteristic = 'total'")
    assert total.women == close(rewrite("clean").rows["v005"].sum() / 1e6)


def test_an_early_phase_uses_the_older_variables(results):
    results.assert_same("early_phase", "clean", ESTIMATES, "dimension <> 'wealth'")
    assert results.rows("early_phase", "fertility_rates", "dimension = 'wealth'").empty
    assert "v626" in results.warnings("early_phase")["warn_unmet_need"]


def test_a_method_is_read_by_label_then_code_then_type(results, rewrite):
    women = rewrite("moved_methods").rows
    users = results.users("moved_methods")
    expected = {
        "injectable": [18],  # Its label.
        "emergency": [16],  # Its code.
        "other_modern": [20],  # Its type, since the label names no method.
        "other_traditional": [10, 15, 17, 21],  # Label, type against code, label, type.
        "pill": [],
    }
    for method, codes in expected.items():
        assert users.get(method, 0) == close(share(women, women["v312"].isin(codes))), method
    warnings = results.warnings("moved_methods")
    assert 'method 18 ("Injections (monthly)") as injectable' in warnings["warn_labels"]
    assert "as other_traditional, not other_modern" in warnings["warn_labels"]
    for remark in ("15 as other_traditional", '3") as other_modern', "21 as other_traditional"):
        assert remark in warnings["warn_methods"]


def test_an_unused_code_with_the_same_label_changes_no_name(results):
    results.assert_same("shared_labels", "clean", ["fertility_rates"], BY_PLACE)


def test_missing_codes_are_no_category_and_no_method(results):
    def missing(characteristic):
        where = f"characteristic = '{characteristic}' and category = 'Missing'"
        return results.row("missing_codes", "respondents", where).n_unweighted

    assert [missing("education"), missing("region"), missing("religion")] == [20, 20, 30]
    assert results.users("missing_codes") == close(results.users("clean"))


def test_women_who_do_not_count_are_left_out_and_counted(results):
    results.assert_same("strays", "clean", [*ESTIMATES, "respondents"])
    assert results.row("strays", "surveys").women_left_out == 20
    counts = {name: text.split()[0] for name, text in results.warnings("strays").items()}
    assert counts.items() >= {
        ("interview_completed", "5"),
        ("age_15_to_49", "10"),
        ("weight_present", "5"),
    }


def test_a_region_without_weight_has_no_estimates_and_is_not_in_the_total(results, rewrite):
    women = rewrite("clean").rows
    assert results.indices("zero_region").tfr_observed == close(tfr(women[women["v024"] != 4]))
    region = results.indices("zero_region", category="Region 4")
    assert pd.isna(region.tfr_observed)
    assert "weight" in region.note
    assert "Region 4" in results.warnings("zero_region")["region_has_weight"]


def test_a_category_in_one_cluster_has_estimates_without_errors(results, rewrite):
    women = rewrite("one_cluster").rows
    island = results.indices("one_cluster", category="Island")
    assert island.tfr_observed == close(tfr(women[women["v024"] == 5]))
    assert pd.isna(island.tfr_observed_se)
    assert "one cluster" in island.note


def test_an_extract_gives_its_tfr_and_names_what_it_lacks(results):
    indices = results.indices("extract")
    assert indices.tfr_observed == close(results.indices("clean").tfr_observed)
    assert pd.isna([indices.tfr_observed_se, indices.cm, indices.cc, indices.ci]).all()
    for variable in ("v021", "v502", "v312", "v405"):
        assert variable in indices.note
    assert "(v312)" in results.warnings("extract")["lacks_contraception"]


def test_the_last_birth_alone_gives_rates_for_twelve_months(results, rewrite):
    rate = results.row("last_birth_only", "fertility_rates", "dimension = 'total'")
    assert rate.window_months == 12
    assert rate.tfr == close(tfr(rewrite("last_birth_only").rows, window=12))
    assert "last_births_only" in results.warnings("last_birth_only")


def test_an_ever_married_sample_gives_the_rates_of_dhs_rates(results):
    total = results.indices("ever_married")
    assert (round(total.tfr_observed, 3), round(total.tfr_observed_se, 3)) == (2.404, 0.112)
    for category, published in (("Urban", 1.654), ("Rural", 2.562)):
        ours = results.indices("ever_married", category=category).tfr_observed
        assert round(ours, 3) == published
    assert 'v025 "rural" as Rural' in results.warnings("ever_married")["warn_labels"]


def test_an_ever_married_sample_without_factors_gives_no_rates(results):
    indices = results.indices("no_factors")
    assert pd.isna([indices.tfr_observed, indices.cm]).all()
    assert indices.cc == close(results.indices("clean").cc)
    assert "awfactt" in results.warnings("no_factors")["warn_ever_married"]


@pytest.mark.parametrize("case", ["ethiopian", "nepali"])
def test_a_calendar_changes_only_the_codes(results, case):
    results.assert_same(case, "clean", ESTIMATES, BY_PLACE)
    ours, clean = results.row(case, "surveys"), results.row("clean", "surveys")
    assert (ours.year, ours.first_interview_month) == (2015, clean.first_interview_month)


def amenorrhoea_curve(women, months, counts):
    """Shares by two months, from a column of months ago and a flag for each history entry."""
    ago = women.filter(regex=f"^{months}_").to_numpy()
    twin = np.c_[np.zeros(len(women), bool), ago[:, 1:] == ago[:, :-1]]
    woman, entry = np.nonzero((ago < 36) & counts & ~twin)
    weight, group = women["v005"].to_numpy()[woman], (ago[woman, entry] // 2).astype(int)
    positive = (entry == 0) & (women["v405"].to_numpy()[woman] == 1)
    return np.bincount(group, weight * positive) / np.bincount(group, weight)


def test_ages_in_days_and_stillbirths_shape_the_curves_but_not_the_rates(results, rewrite):
    women = rewrite("pregnancy_history").rows
    delivered = women.filter(regex="^p32_").isin([1, 2]).to_numpy()
    for case, expected in (
        ("in_days", amenorrhoea_curve(women, "b19", True)),
        ("pregnancy_history", amenorrhoea_curve(women, "p19", delivered)),
    ):
        where = "dimension = 'total' and measure = 'amenorrhoea'"
        curve = results.rows(case, "postpartum_curves", where).sort_values("month_start")
        assert curve["share"].tolist() == close(expected.tolist())
        assert curve["midpoint_months"].tolist()[:3] == [1, 3, 5]
        results.assert_same(case, "clean", ["fertility_rates"], BY_PLACE)


def test_abortions_come_from_the_pregnancy_history(results, rewrite):
    women = rewrite("pregnancy_history").rows
    abortions = women[["v005", "v008", "v011"]].assign(
        b3_01=women["p3_01"].where(women["p32_01"] == 4)
    )
    assert results.indices("pregnancy_history").total_abortion_rate == close(tfr(abortions))


def test_a_survey_that_fails_a_check_is_not_loaded(results):
    assert results.rows("negative_weight", "surveys", "true").empty
