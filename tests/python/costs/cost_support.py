"""What the tests of costs and benefits share."""

import pandas as pd
import pytest

from fertility_warehouse.inputs.importing import import_files
from support import frame

AT_RISK = ["modern_users", "traditional_users", "nonusers_at_risk"]


def import_tables(warehouse, folder, *others, **tables):
    """Import each keyword's rows as the table of that name, with any other files."""
    folder.mkdir()
    for name, rows in tables.items():
        pd.DataFrame(rows, dtype=object).to_csv(folder / f"{name}.csv", index=False)
    return import_files(warehouse, [folder, *others])


def rows_of(warehouse, table, analysis, index="scenario", category="Total"):
    rows = frame(warehouse, f"from {table} where analysis_id = ?", analysis)
    if index == "category":
        return rows.set_index(index)
    return rows[rows.category == category].set_index(index)


def assert_identities(warehouse, analysis):
    rows = frame(warehouse, "from scenario_outcomes where analysis_id = ?", analysis)
    assert rows.scenario.nunique() >= 5

    def same(left, right):
        assert list(left) == pytest.approx(list(right), rel=1e-9, abs=1e-6)

    same(rows.births + rows.abortions + rows.miscarriages, rows.pregnancies)
    same(rows.intended_pregnancies + rows.unintended_pregnancies, rows.pregnancies)
    same(rows.intended_births + rows.unintended_births, rows.births)

    rows["at_risk"] = rows[AT_RISK].sum(axis=1, skipna=False)
    today = rows[rows.scenario == "current"].drop(columns="scenario")
    paired = rows.merge(today, on=["dimension", "category"], suffixes=("", "_today"))
    same(paired.at_risk, paired.at_risk_today)
    same(paired.intended_births, paired.intended_births_today)
    same(paired.abortions_averted, paired.abortions_today - paired.abortions)

    for column in [*AT_RISK, "births", "abortions", "maternal_deaths", "infant_deaths"]:
        sums = rows.pivot_table(column, "scenario", "dimension", aggfunc="sum")
        for dimension in sums:
            same(sums[dimension], sums["total"])

    baseline = frame(warehouse, "from analysis_pregnancies where analysis_id = ?", analysis)
    both = baseline.merge(today, on=["dimension", "category"])
    for column in ["births", "abortions", "pregnancies", "unintended_pregnancies"]:
        same(both[f"{column}_x"], both[f"{column}_y"])

    methods = frame(
        warehouse,
        "select dimension, category, scenario, sum(women) as women, "
        "sum(women * adjusted_failure_rate) as failures "
        "from scenario_methods where analysis_id = ? group by all",
        analysis,
    ).merge(rows)
    assert len(methods) == rows.dimension.isin(["total", "region"]).sum()
    same(methods.women, methods.at_risk)
    same(methods.failures, methods.unintended_pregnancies)


def assert_nulls_are_explained(warehouse):
    for table in [
        "analysis_women",
        "analysis_pregnancies",
        "service_costs",
        "scenario_outcomes",
        "scenario_methods",
        "scenario_costs",
        "contraceptive_need",
        "birth_intentions",
        "child_mortality",
    ]:
        odd = frame(
            warehouse,
            f"select count(*) filter (where not isfinite(value)) as infinite, "
            f"count(*) filter (where value is null and note is null) as unexplained "
            f"from {table} unpivot include nulls (value for name in ({doubles(warehouse, table)}))",
        )
        assert odd.iloc[0].tolist() == [0, 0], table


def doubles(warehouse, table):
    columns = frame(warehouse, f"describe {table}")
    return ", ".join(columns.column_name[columns.column_type == "DOUBLE"])
