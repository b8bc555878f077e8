"""DHS's report on its model survey, and a separate NumPy implementation of the indices."""

import pandas as pd
import pytest

import fertility_warehouse
from support import finished, frame

OURS = """
    select dimension, category, 'asfr_' || age_start as quantity, asfr as ours
    from age_specific_fertility where window_months = 36
    union all select dimension, category, 'in_union_' || age_start, share_in_union
    from age_specific_marriage
    union all select dimension, category, unnest(['tfr', 'tfr_se']), unnest([tfr, tfr_se])
    from fertility_rates where window_months = 36
    union all select dimension, category, unnest(['in_union', 'u']),
        unnest([share_in_union, prevalence])
    from proximate_determinants where variant = 'standard'
    union all select dimension, category, unnest(['median_' || measure, 'mean_' || measure]),
        unnest([median_months, mean_months])
    from postpartum_durations
"""


@pytest.fixture(scope="module", params=["Stata", "SPSS"])
def warehouse(request, data, model_warehouse, tmp_path_factory):
    if request.param == "Stata":
        return model_warehouse
    path = tmp_path_factory.mktemp("spss") / "spss.duckdb"
    fertility_warehouse.load(data / "dhs_model" / "ZZIR62SV.ZIP", warehouse=path)
    return finished(path)


def test_every_published_figure_to_its_printed_digit(warehouse, data):
    published = pd.read_csv(data / "dhs_model" / "published.csv", dtype={"value": str})
    ours = frame(warehouse, OURS)
    # DHS's files write labels in lower case, and its report does not.
    for table in (published, ours):
        table["category"] = table["category"].str.lower()
    both = published.merge(ours, how="left", on=["dimension", "category", "quantity"])
    both["printed"] = [f"{row.ours:.{len(row.value.split('.')[1])}f}" for row in both.itertuples()]
    assert len(both) == len(published) > 100
    assert both[both["printed"] != both["value"]].to_dict("records") == []


def test_indices_and_errors_match_the_cross_check(warehouse, data):
    expected = pd.read_csv(data / "dhs_model" / "cross_check.csv")
    ours = frame(warehouse, "select * from proximate_determinants")
    ours = ours.set_index(["dimension", ours["category"].str.lower(), "variant"])
    assert len(expected) == 160
    for row in expected.itertuples():
        found = ours.loc[row.dimension, row.category.lower(), row.variant]
        assert found[row.quantity] == pytest.approx(row.value, abs=1e-5), row
        assert found[f"{row.quantity}_se"] == pytest.approx(row.se, abs=1e-5), row


def test_published_gfr_and_wanted_fertility(warehouse):
    rates = frame(
        warehouse,
        "select * from fertility_rates where window_months = 36 "
        "and dimension in ('total', 'residence')",
    ).set_index("category")
    assert round(1000 * rates.loc["Total", "gfr"]) == 163
    assert rates["wanted_tfr"].round(1).to_dict() == {"Total": 4.3, "Urban": 3.2, "Rural": 5.1}


def test_a_category_of_one_woman_gives_nulls_with_a_note(warehouse):
    rows = frame(warehouse, "select * from proximate_determinants where n_unweighted = 1")
    assert set(rows["dimension"]) == {"religion"}
    estimates = ["cm", "ci", "tfr_model", "tfr_observed", "tf_implied", "cc_se"]
    # Her own answers give these two, which need no rate or curve.
    rows.loc[rows["variant"] == "stover_1998", "cm"] = None
    rows.loc[rows["variant"] == "reported_amenorrhoea", "ci"] = None
    assert rows[estimates].isna().all(axis=None)
    assert rows["note"].str.contains("No TFR").all()
    assert set(rows["reliability"]) == {"suppress"}
