import pandas as pd

from costs.cost_support import assert_identities, assert_nulls_are_explained, rows_of
from fertility_warehouse.inputs.templates import examples


def test_the_demo_has_a_whole_analysis(demo_warehouse):
    assert_identities(demo_warehouse, "imaginaria_2016")
    for table in ("scenario_outcomes", "scenario_costs"):
        met = rows_of(demo_warehouse, table, "imaginaria_2016").loc["all_need_met"]
        assert met.drop("note").notna().all()


def test_every_null_of_the_demo_is_explained(demo_warehouse):
    assert_nulls_are_explained(demo_warehouse)


def test_every_figure_of_the_demo_is_marked_illustrative():
    files = list(examples()["demo_costs"].glob("*.csv"))
    assert {source for file in files for source in pd.read_csv(file).source} == {"Illustrative"}
