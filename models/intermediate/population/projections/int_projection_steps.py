"""One row per run and step: the population by single age at its start, and its events."""

from typing import Any

from fertility_warehouse.demography.arrays import rows
from fertility_warehouse.demography.hiv_rates import HivSeeds
from fertility_warehouse.demography.model_mortality import read_models
from fertility_warehouse.demography.runs import Reference, project_runs


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    runs = dbt.ref("int_projected_runs")
    rates = dbt.ref("int_run_rates")
    families = dbt.ref("int_life_table_families")
    standards = dbt.ref("mortality_standard")
    hiv_parameters = dbt.ref("hiv_parameters")
    hiv_age_ratios = dbt.ref("hiv_age_ratios")
    hiv_stages = dbt.ref("hiv_stages")
    hiv_treatment_years = dbt.ref("hiv_treatment_years")
    hiv = HivSeeds(
        parameters={row["parameter"]: row["value"] for row in rows(hiv_parameters)},
        age_ratios=list(rows(hiv_age_ratios)),
        stages=list(rows(hiv_stages)),
        treatment_years=list(rows(hiv_treatment_years)),
    )
    reference = Reference(read_models(rows(families), rows(standards)), hiv)
    return project_runs(rows(runs), rows(rates), reference)
