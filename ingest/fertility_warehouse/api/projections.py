"""A country's projection from the UN's figures."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, get_args

from fertility_warehouse import countries
from fertility_warehouse.api.arguments import PathLike, as_warehouse
from fertility_warehouse.api.results import query
from fertility_warehouse.errors import FertilityError
from fertility_warehouse.findings import Finding
from fertility_warehouse.names import match
from fertility_warehouse.progress import Reporter

if TYPE_CHECKING:
    import pandas as pd

UnVariant = Literal["medium", "low", "high"]

_SOURCE = "fertility project"
_YEARS = """
    select * exclude (run_id, country, note, relative_difference)
    from projection_summary inner join un_projections using (run_id, year, population)
    where run_id = ? order by year
"""


@dataclass(frozen=True)
class Projection:
    """`years` has the run's rows of projection_summary, beside those of un_projections."""

    run_id: str
    country: str
    years: "pd.DataFrame"
    note: str
    findings: list[Finding]


def project_country(
    country: str,
    warehouse: PathLike | None = None,
    *,
    base_year: int = 2025,
    end_year: int = 2050,
    variant: UnVariant = "medium",
    step_years: int = 1,
    run_id: str | None = None,
    reporter: Reporter | None = None,
) -> Projection:
    """Project a country, given by ISO code or name, by importing one row of projection_runs.

    The run is named as in UGA_medium. Rows of other input tables with its name override the UN's.
    """
    from fertility_warehouse.inputs import importing, tables
    from fertility_warehouse.warehouse import database

    path, found = as_warehouse(warehouse), countries.find(country)
    un_variant = match("variant", variant, get_args(UnVariant))
    run_id = (run_id or "").strip() or f"{found.iso3}_{un_variant}"
    if path.exists():
        with database.connect(path) as connection:
            stored = tables.stored_rows(connection, tables.table_named("projection_runs"))
        if any(row["run_id"] == run_id and row["source_file"] != _SOURCE for row in stored):
            raise FertilityError(f"You have a run {run_id}. Name the new one with --run-id.")
    run = {
        "run_id": run_id,
        "country": found.iso3,
        "un_variant": un_variant,
        "base_year": base_year,
        "end_year": end_year,
        "step_years": step_years,
    }
    outcome = importing.import_rows(path, {"projection_runs": [run]}, _SOURCE, reporter)
    [note] = query("select note from projections where run_id = ?", path, parameters=[run_id]).note
    years = query(_YEARS, path, parameters=[run_id])
    findings = [each for each in outcome.findings if each.run_id == run_id]
    return Projection(run_id, found.name, years, note, findings)
