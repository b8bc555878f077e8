"""Our shortcut for adding ephemeral models to a query, against dbt's own way."""

from types import SimpleNamespace

import duckdb
import pytest
from dbt.compilation import inject_ctes_into_sql

from fertility_warehouse.warehouse.dbt_shortcuts import prepend_ctes

CTES = [SimpleNamespace(sql=" a as (select 1 as x)"), SimpleNamespace(sql=" b as (from a)")]


@pytest.mark.parametrize(
    "sql",
    [
        "select x from b",
        "\n-- One row, with a comment.\nselect x as without from b",
        "-- with\n/* with\n with */ WITH c as (from b) select x from c",
        "with -- a reason\nrecursive_steps as (from b) select x from recursive_steps",
        "with recursive c as (from b union all select x + 1 from c where x < 3) select x from c",
        "select x from (with c as (from b) from c)",
    ],
)
def test_the_query_gives_the_same_rows(sql):
    ours, dbts = (
        duckdb.sql(way(sql, CTES)).fetchall() for way in (prepend_ctes, inject_ctes_into_sql)
    )
    assert ours == dbts != []
