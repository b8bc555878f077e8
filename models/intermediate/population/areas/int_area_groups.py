"""One row per set that shares a run, year, area and planning group, with its females and males."""

from typing import Any

from fertility_warehouse.demography.area_groups import area_groups
from fertility_warehouse.demography.arrays import rows


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    sets = dbt.ref("int_area_runs")
    groups = dbt.ref("projected_planning_groups")
    countable = groups.filter("population is not null").select(
        "run_id, planning_group, sex, first_age, last_age"
    )
    return area_groups(rows(sets), rows(countable.distinct()))
