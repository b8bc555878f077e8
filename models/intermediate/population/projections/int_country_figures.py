"""One row per shipped figure of each country that a run names."""

from typing import Any

from fertility_warehouse.demography import country_figures


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    runs = dbt.source("inputs", "projection_runs")
    return country_figures.read({row[0] for row in runs.select("country").fetchall()} - {None})
