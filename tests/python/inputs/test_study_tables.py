"""Every query of analyses/, as `fertility template analyses` writes it, on the demo."""

import pytest

import fertility_warehouse
from fertility_warehouse.inputs.templates import write_template
from support import frame

YEARS = [2006, 2011, 2016, 2021]
ZONES = ["Capital", "North and East", "South and West"]


@pytest.fixture(scope="module")
def results(demo_warehouse, tmp_path_factory):
    files = write_template("analyses", tmp_path_factory.mktemp("analyses"))
    return {file.stem: fertility_warehouse.query(file, demo_warehouse) for file in files}


def indices(warehouse, variant, dimension):
    sql = "from proximate_determinants where variant = ? and dimension = ?"
    return frame(warehouse, sql, variant, dimension).set_index(["survey_id", "category"])


def assert_product_is_the_model_tfr(table, slack):
    product = 15.3 * table.cm * table.cc * table.ci * table.get("ca", 1)
    assert list(product) == pytest.approx(list(table.tfr_model), abs=slack)


def test_each_table_of_each_study_has_a_query_with_rows(results):
    tables = {"uganda": 3, "ethiopia": 4, "sudan": 3}
    names = {f"{study}_table_{n + 1}" for study, count in tables.items() for n in range(count)}
    assert names <= results.keys()
    assert all(len(table) for table in results.values())


def test_uganda_table_1(results):
    table = results["uganda_table_1"]
    assert {*table.later_survey, *table.earlier_survey} == {"XA2011DHS", "XA2006DHS"}
    assert list(table[table.variable == "Region"].category) == ZONES
    sums = table.groupby("variable").sum(numeric_only=True)
    assert len(sums) == 11
    for side, women in [("later", 7000), ("earlier", 6000)]:
        assert list(sums[f"{side}_percent"]) == pytest.approx([100] * 11, abs=0.3)
        assert list(sums[f"{side}_number"]) == pytest.approx([women] * 11, abs=3)


@pytest.mark.parametrize(("number", "survey"), [(2, "XA2006DHS"), (3, "XA2011DHS")])
def test_uganda_tables_2_and_3(results, demo_warehouse, number, survey):
    table = results[f"uganda_table_{number}"]
    assert set(table.survey_id) == {survey}
    panels = table.groupby("variable", sort=False).size()
    assert list(panels.items()) == [
        *[("Religion", 3), ("Region", 3), ("Residence", 2)],
        *[("Wealth index", 5), ("Education", 3), ("Total", 1)],
    ]
    assert_product_is_the_model_tfr(table, 0.07)
    total = indices(demo_warehouse, "union_births", "total").loc[survey, "Total"]
    last = table.iloc[-1]
    assert [last.cm, last.cc, last.ci] == pytest.approx([total.cm, total.cc, total.ci], abs=5e-4)


@pytest.mark.parametrize(
    ("number", "dimension", "categories"),
    [
        (1, "residence", ["Urban", "Rural", "Total"]),
        (2, "region", ["Capital", "North", "East", "South", "West", "Total"]),
        (3, "education", ["No education", "Primary", "Secondary or higher"]),
        (4, "pooled_wealth", ["Poor", "Middle", "Rich"]),
    ],
)
def test_ethiopia_tables(results, demo_warehouse, number, dimension, categories):
    table = results[f"ethiopia_table_{number}"]
    years = YEARS[:3] if dimension == "pooled_wealth" else YEARS
    found = list(zip(table.iloc[:, 1], table.year, strict=True))
    assert sorted(found) == sorted((category, year) for category in categories for year in years)
    assert [year for _, year in found] == years * len(categories)
    assert_product_is_the_model_tfr(table, 0.2)
    first = table.iloc[0]
    source = indices(demo_warehouse, "marital_tfr", dimension).loc[first.survey_id, first.iloc[1]]
    assert [first.cm, first.ci, first.cc] == pytest.approx(
        [source.cm, source.ci, source.cc], abs=5e-3
    )
    assert first.tfr_observed == pytest.approx(source.tfr_observed, abs=0.05)


def test_sudan_tables_1_and_2(results):
    first, second = results["sudan_table_1"], results["sudan_table_2"].set_index("determinant")
    assert {*first.survey_id, *second.survey_id} == {"XA2021MICS"}
    tfr, tmfr, percent, e, _, cm, cc, ci, ca, product, tf, predicted = first.estimate
    assert cm == pytest.approx(tfr / tmfr, abs=0.02)
    assert cc == pytest.approx(1 - 1.08 * percent / 100 * e, abs=0.01)
    assert predicted == pytest.approx(tf * product, abs=0.13)
    assert list(second.index_value) == [cm, cc, ci, ca, product]
    assert second.impact_percent[:-1].sum() == pytest.approx(100 * (1 - product), abs=0.55)
    assert second.births_averted["combined"] == pytest.approx(tf - predicted, abs=0.11)


def test_sudan_table_3(results):
    table = results["sudan_table_3"]
    panels = table.groupby("characteristic", sort=False).size()
    assert list(panels.items()) == [("Education", 4), ("Area", 2), ("Wealth", 5), ("State", 5)]
    known = table.dropna(subset="tfr_model")
    assert len(known) >= 15
    assert_product_is_the_model_tfr(known, 0.2)
    for index, name in [("cm", "marriage"), ("cc", "contraception"), ("ci", "breastfeeding")]:
        assert list(known[f"{name}_percent"]) == pytest.approx(list(100 - 100 * known[index]))
