"""The plans' tables, as `fertility plan` prints them, and the UN's fertility beside them."""

from pathlib import Path

import duckdb
import pyarrow as pa

from fertility_warehouse.demography import country_figures
from fertility_warehouse.planning.summary import read_plan
from fertility_warehouse.report.selection import chosen

_FIGURES = ("at_start", "as_today", "goal", "goal_in_sum", "in_year", "in_sum")
_SCHEMA = pa.schema(
    [
        ("run_id", pa.string()),
        ("start", pa.int32()),
        ("year", pa.int32()),
        ("line", pa.int32()),
        ("kind", pa.string()),
        ("label", pa.string()),
        *((name, pa.float64()) for name in _FIGURES),
    ]
)


def register(warehouse: Path, connection: duckdb.DuckDBPyConnection) -> None:
    """Make `plan_lines` and `country_figures` known to the datasets, if there is any plan mart."""
    if not connection.execute(
        "from information_schema.tables where table_name = 'family_planning_impact'"
    ).fetchall():
        return
    goals = connection.execute(
        f"""select distinct run_id, country from family_planning_impact
        inner join projections using (run_id) where {chosen("run_id", "runs")}"""
    ).fetchall()
    lines = []
    for run_id, _ in goals:
        plan = read_plan(warehouse, run_id, None)
        key = {"run_id": run_id, "start": plan.start, "year": plan.year}
        for kind, table in (("figure", plan.figures), ("impact", plan.impact)):
            for label, row in table.iterrows():
                lines.append({**key, "kind": kind, "label": label, **row.dropna()})
        lines += [{**key, "kind": "note", "label": note} for note in plan.notes]
    numbered = [line | {"line": number} for number, line in enumerate(lines)]
    connection.register("plan_lines", pa.Table.from_pylist(numbered, _SCHEMA))
    connection.register(
        "country_figures", country_figures.read({iso3 for _, iso3 in goals if iso3})
    )
