"""The mart `indicators` against DHS's report on its model survey."""

import pandas as pd
import pytest

from fertility.model_survey import read_model
from fertility.reference_model import Survey, births_averted
from support import frame

KEYS = ["dimension", "category", "indicator"]


@pytest.fixture(scope="module")
def indicators(model_warehouse):
    return frame(model_warehouse, "from indicators").set_index(KEYS)


def misses(indicators, path):
    """The printed figures that ours does not round to. An empty one must be empty here too."""
    found = []
    for row in pd.read_csv(path, dtype=str, keep_default_na=False).itertuples():
        name = row.quantity.removesuffix("_se")
        column = "value" if name == row.quantity else "se"
        ours = indicators.loc[(row.dimension, row.category, name), column]
        half_digit = 0.5001 * 10 ** -len(row.value.partition(".")[2])
        if not (abs(ours - float(row.value)) <= half_digit if row.value else pd.isna(ours)):
            found.append((row.category, row.quantity, row.value, ours))
    return found


def test_every_printed_figure_and_no_median_where_there_is_none(data, indicators):
    assert misses(indicators, data / "dhs_model" / "printed.csv") == []


def test_each_indicator_is_defined_once_and_each_gap_has_a_reason(model_warehouse, indicators):
    catalogue = frame(model_warehouse, "from indicator_catalogue").set_index("indicator")
    assert catalogue.index.is_unique and indicators.index.is_unique
    assert (
        catalogue[["label", "unit", "population", "definition", "chapter"]].notna().all(axis=None)
    )
    assert set(indicators.index.get_level_values("indicator")) <= set(catalogue.index)
    assert indicators.loc[indicators["value"].isna(), "note"].notna().all()


def test_the_method_mix_has_the_same_shares_and_errors(model_warehouse, indicators):
    mix = frame(model_warehouse, "from contraceptive_mix")
    for prefix, column in (("use", "share_of_women"), ("mix", "share_of_users")):
        names = prefix + "_" + mix["method"] + "_" + mix["population"]
        listed = indicators.loc[list(zip(mix["dimension"], mix["category"], names, strict=True))]
        assert list(listed["value"]) == pytest.approx(list(mix[column]), nan_ok=True)
        assert list(listed["se"]) == pytest.approx(list(mix[f"{column}_se"]), nan_ok=True)


def test_child_mortality_has_the_errors_of_table_b2(model_warehouse):
    sql = "from child_mortality where dimension = 'total' and window_months = 60"
    errors = frame(model_warehouse, sql).filter(like="_se").iloc[0]
    assert list(errors) == pytest.approx([0.003439, 0.005165, 0.006657], abs=5e-7)


def test_births_averted_and_their_errors_match_a_jackknife(model_warehouse, data, tmp_path):
    survey = Survey(read_model(data, tmp_path).rows)

    def statistic(weight):
        return births_averted(survey.indices(weight))

    ours = frame(
        model_warehouse,
        "from fertility_inhibition where dimension = 'total' and variant = 'standard' "
        "order by determinant_order",
    )
    errors = survey.jackknife_variance(statistic) ** 0.5
    assert list(ours["births_averted"]) == pytest.approx(statistic(survey.weight))
    assert list(ours["births_averted_se"]) == pytest.approx(errors)


def test_the_survey_names_its_strata(model_warehouse):
    survey = frame(model_warehouse, "select strata, stratum_count, lone_clusters from surveys")
    assert survey.to_numpy().tolist() == [["region by residence", 8, 0]]
