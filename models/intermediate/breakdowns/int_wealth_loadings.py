"""One row per wealth index, country and indicator that varies: the first principal component."""

from typing import Any


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    session.execute(
        "create or replace temporary table wealth_loadings (dimension varchar, "
        "country_code varchar, indicator varchar, share double, loading double, "
        "coefficient double, variance_share double)"
    )
    if dbt.ref("wealth_pools").limit(1).fetchall():
        from fertility_warehouse.demography.wealth import pooled_loadings

        patterns = dbt.ref("int_wealth_households").aggregate(
            "dimension, country_code, indicators, count(*)"
        )
        directions = dbt.ref("household_item_kinds").project("item || ':' || kind, direction")
        if rows := pooled_loadings(patterns.fetchall(), dict(directions.fetchall())):
            session.executemany("insert into wealth_loadings values (?, ?, ?, ?, ?, ?, ?)", rows)
    return session.table("wealth_loadings")
