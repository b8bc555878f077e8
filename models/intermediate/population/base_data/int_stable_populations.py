"""One row per census, sex and fifth age, with the share of its stable population below that age."""

from typing import Any

from fertility_warehouse.demography.arrays import rows
from fertility_warehouse.demography.model_mortality import read_models
from fertility_warehouse.demography.stable import stable_populations


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    given = dbt.source("inputs", "stable_populations")
    families = dbt.ref("int_life_table_families")
    mortality_standards = dbt.ref("mortality_standard")
    fertility_standard = dbt.ref("gompertz_standard")
    return stable_populations(
        rows(given.filter("(growth_rate is null) != (gross_reproduction_rate is null)")),
        read_models(rows(families), rows(mortality_standards)),
        list(rows(fertility_standard)),
    )
