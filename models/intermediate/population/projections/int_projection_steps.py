"""One row per run and step: the population by single age at its start, and its events."""

from typing import Any

from fertility_warehouse.demography.arrays import rows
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
    reference = Reference(
        mortality_models=read_models(rows(families), rows(standards)),
        hiv_parameters={row["parameter"]: row["value"] for row in rows(hiv_parameters)},
        hiv_age_ratios=list(rows(hiv_age_ratios)),
    )
    return project_runs(rows(runs), rows(rates), reference)
