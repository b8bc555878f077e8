"""Files to pass on. None holds microdata."""

from pathlib import Path
from typing import Literal

from fertility_warehouse.api.arguments import Names, PathLike, as_names, as_path, as_warehouse
from fertility_warehouse.progress import Reporter

ExportFormat = Literal["duckdb", "xlsx", "csv", "parquet"]


def export_results(
    path: PathLike,
    warehouse: PathLike | None = None,
    *,
    format: ExportFormat | None = None,
    tables: Names | None = None,
    surveys: Names | None = None,
    force: bool = False,
    reporter: Reporter | None = None,
) -> list[str]:
    """Write the marts, with small samples blanked. Gives the names of those written."""
    from fertility_warehouse.export.writing import export

    return export(
        as_warehouse(warehouse),
        as_path(path),
        format,
        as_names(tables),
        as_names(surveys),
        force,
        reporter,
    )


def write_report(
    output: PathLike = "fertility-report.html",
    warehouse: PathLike | None = None,
    *,
    title: str = "Fertility report",
    surveys: Names | None = None,
    by: Names | None = None,
    variants: Names | None = None,
    analyses: Names | None = None,
    runs: Names | None = None,
) -> Path:
    """Write the results, or those named, as one HTML file with charts. Gives its path."""
    from fertility_warehouse.report import page
    from fertility_warehouse.report.selection import Selection

    selected = Selection(*map(as_names, (surveys, by, variants, analyses, runs)))
    page.write_report(as_warehouse(warehouse), as_path(output), title, selected)
    return as_path(output)


def write_dashboard(
    output: PathLike = "fertility-dashboard",
    warehouse: PathLike | None = None,
    *,
    connect: PathLike | None = None,
) -> Path:
    """Write a folder with a Superset dashboard, settings and pins. Gives the path of its zip.

    `connect` is the file that Superset opens in the warehouse's place, such as an export.
    """
    from fertility_warehouse.export.superset import bundle

    return bundle.write_dashboard(as_warehouse(warehouse), as_path(output), connect)


def write_docs(
    output: PathLike = "fertility-docs.html", *, reporter: Reporter | None = None
) -> Path:
    """Write dbt's lineage and dictionary as one HTML file. Gives its path."""
    from fertility_warehouse.report import lineage

    lineage.write_docs(as_path(output), reporter or Reporter())
    return as_path(output)
