"""The model on a report's figures, and the prevalence that a target needs."""

import shutil

import pandas as pd
import pytest

from fertility_warehouse.inputs.importing import import_files
from fertility_warehouse.inputs.templates import examples
from support import finished, frame, write_tables

INPUTS = {
    "aggregate_inputs": """
        case_id,cm,cc,ci,tfr,tmfr,prevalence,effectiveness,ppi_months,total_abortion_rate
        rates,,,,5,8,0.25,0.8,6.5,2
        rounded,0.68,0.88,0.6,5.2,7.6,0.122,0.91,15,
        clash,0.7,0.5,0.9,,,0.1,0.9,12,
        no_users,1,,1,,,0,,,
        zeros,,0.5,0.5,0,0,,,,1
        all_use,0.5,,0.5,,,1,1,,
    """,
    "tfr_targets": """
        target,target_tfr,effectiveness
        three,3,
        weak_methods,1,0.5
        high,9,
    """,
}


@pytest.fixture(scope="module")
def printed(data):
    return pd.read_csv(data / "studies" / "printed_indices.csv")


@pytest.fixture(scope="module")
def built(model_warehouse, printed, tmp_path_factory):
    folder = tmp_path_factory.mktemp("aggregates")
    path = shutil.copy(model_warehouse, folder / "w.duckdb")
    printed[["cm", "cc", "ci"]].to_excel(folder / "aggregate_inputs.xlsx", index_label="case_id")
    sudan = examples()["sudan_study"] / "aggregate_inputs.csv"
    files = [write_tables(folder / "own", INPUTS), folder / "aggregate_inputs.xlsx", sudan]
    outcome = import_files(path, files)
    return finished(path), outcome


@pytest.fixture(scope="module")
def cases(built):
    return frame(built[0], "from aggregate_determinants").set_index("case_id")


def test_the_sudan_studys_table_1(cases, built):
    row = cases.loc["sudan_2014"]
    assert [round(row[name], 2) for name in ("cc", "ci", "index_product")] == [0.88, 0.60, 0.34]
    assert round(row.tfr_model, 1) == 5.2
    averted = [row[f"births_averted_{x}"] for x in ("marriage", "contraception", "postpartum")]
    # The study worked from indices rounded to two decimals.
    assert averted == pytest.approx([4.2, 1.2, 4.7], abs=0.06)
    assert sum(averted) == pytest.approx(15.3 - row.tfr_model)
    assert row.has_contradiction
    assert any("0.64, but tfr over tmfr gives 0.68" in warning for warning in built[1].warnings)


def test_the_130_printed_rows_agree_within_rounding(cases, printed):
    assert len(printed) == 130
    for number, row in printed.iterrows():
        half_digit = 5e-6 if row.country == "uganda" else 0.005
        slack = 0.05 + row.tfr_model * half_digit * (1 / row.cm + 1 / row.cc + 1 / row.ci)
        assert cases.tfr_model[str(number)] == pytest.approx(row.tfr_model, abs=slack)


def test_indices_come_from_the_figures_behind_them(cases):
    row = cases.loc["rates"]
    assert [row.cm, row.cc, row.ci, row.ca] == pytest.approx([5 / 8, 0.784, 0.8, 5 / 6])
    assert row.tfr_model == pytest.approx(4.998)
    assert pd.isna(row.note)


def test_only_more_than_rounding_is_a_contradiction(cases):
    assert set(cases.index[cases.has_contradiction]) == {"clash", "sudan_2014"}
    assert "cc is given as 0.5" in cases.note["clash"]
    assert "ci is given as 0.9" in cases.note["clash"]


def test_what_cannot_be_computed_is_null_with_a_reason(cases, built):
    assert cases.tfr_model["no_users"] == 15.3
    assert "No Cm" in cases.note["zeros"]
    assert "No Ca" in cases.note["zeros"]
    assert "outside 0 to 1" in cases.note["all_use"]
    for view in ("aggregate_determinants", "target_prevalence"):
        doubles = frame(built[0], f"from {view}").select_dtypes("float").columns
        finite = " and ".join(f"coalesce(isfinite({name}), true)" for name in doubles)
        assert frame(built[0], f"from {view} where not ({finite})").empty


def test_the_prevalence_needed_gives_the_target_when_put_back(built):
    rows = frame(
        built[0],
        """select targets.*, cm, cc, ci, ca from target_prevalence as targets
        inner join proximate_determinants using (survey_id, dimension, category, variant)
        where target in ('three', 'replacement') and prevalence_needed > 0
        and prevalence_needed_model > 0""",
    )
    assert {"region", "wealth", "total"} <= set(rows.dimension)
    target = pytest.approx(list(rows.target_tfr))
    needed, from_model = (
        1 - 1.08 * rows[name] * rows.effectiveness
        for name in ("prevalence_needed", "prevalence_needed_model")
    )
    assert list(rows.tfr_observed * needed / rows.cc) == target
    assert list(15.3 * rows.cm * rows.ci * rows.ca * from_model) == target


def test_a_target_may_be_out_of_reach_or_need_nothing(built):
    where = "where dimension = 'total' and variant = 'standard'"
    rows = frame(built[0], f"from target_prevalence {where}").set_index("target")
    [cc] = frame(built[0], f"from proximate_determinants {where}").cc
    weak = rows.loc["weak_methods"]
    assert not weak.is_reachable
    assert pd.isna(weak.prevalence_needed)
    assert weak.lowest_tfr == pytest.approx(weak.tfr_observed / cc * 0.46)
    assert "No prevalence reaches" in weak.note
    assert rows.prevalence_needed["high"] == 0
