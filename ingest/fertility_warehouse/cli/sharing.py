"""The commands export, report, dashboard and docs, which write files to pass on."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

import fertility_warehouse as fw
from fertility_warehouse.api.sharing import ExportFormat
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse

Output = Annotated[Path, typer.Option("--output", "-o", help="The HTML file to write.")]
Names = list[str] | None


def export(
    path: Annotated[
        Path, typer.Argument(help="A .duckdb or .xlsx file, or a folder for CSV or Parquet files.")
    ],
    format: Annotated[
        ExportFormat | None, typer.Option(help="By default from the name; a folder gets CSV.")
    ] = None,
    table: Annotated[
        Names, typer.Option(metavar="NAME", help="Only this mart. Repeatable.")
    ] = None,
    survey: Annotated[
        Names, typer.Option(metavar="ID", help="Only this survey. Repeatable.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an earlier export.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write aggregates for sharing: no microdata, and small samples blanked."""
    written = fw.export_results(
        path,
        warehouse,
        format=format,
        tables=table,
        surveys=survey,
        force=force,
        reporter=terminal.TerminalReporter(),
    )
    terminal.say(
        f"Wrote {written[0] if len(written) == 1 else f'{len(written)} tables'} to {path}."
    )


def report(
    output: Output = Path("fertility-report.html"),
    title: Annotated[str, typer.Option(help="The heading.")] = "Fertility report",
    survey: Annotated[Names, typer.Option(help="Only this survey; may be repeated.")] = None,
    by: Annotated[Names, typer.Option(help="Only this breakdown; may be repeated.")] = None,
    variant: Annotated[Names, typer.Option(help="Only this variant; may be repeated.")] = None,
    analysis: Annotated[
        Names, typer.Option(help="Only this cost analysis; may be repeated.")
    ] = None,
    run: Annotated[Names, typer.Option(help="Only this projection; may be repeated.")] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write the results as one HTML file with charts, which works offline."""
    page = fw.write_report(
        output,
        warehouse,
        title=title,
        surveys=survey,
        by=by,
        variants=variant,
        analyses=analysis,
        runs=run,
    )
    _announce(page)


def dashboard(
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder to write.")] = Path(
        "fertility-dashboard"
    ),
    connect: Annotated[
        str | None,
        typer.Option(
            metavar="FILE",
            help="The warehouse or .duckdb export that Superset opens, by its path on Superset's "
            "machine. By default this warehouse.",
        ),
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write a starter dashboard for Apache Superset, with settings and pins to install it."""
    bundle = fw.write_dashboard(output, warehouse, connect=connect)
    terminal.say(f"Wrote {bundle}. Import it, as a user of your Superset, with:")
    terminal.say(f"superset import-dashboards --path {shlex.quote(str(bundle))} --username admin")


def docs(
    output: Output = Path("fertility-docs.html"),
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Write dbt's lineage and dictionary as one HTML file. It is the same for every warehouse."""
    _announce(fw.write_docs(output, reporter=terminal.TerminalReporter(verbose)))


def _announce(page: Path) -> None:
    terminal.say(f"Wrote {page} ({page.stat().st_size / 1e6:.1f} MB). Open it in a browser.")
