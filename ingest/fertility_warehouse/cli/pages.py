"""The commands report and docs, which each write one HTML file."""

from pathlib import Path
from typing import Annotated

import typer

from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse

Output = Annotated[Path, typer.Option("--output", "-o", help="The HTML file to write.")]
Names = list[str] | None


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
    from fertility_warehouse.report.page import write_report
    from fertility_warehouse.report.selection import Selection

    selected = Selection(survey or (), by or (), variant or (), analysis or (), run or ())
    write_report(warehouse, output, title, selected)
    _announce(output)


def docs(
    output: Output = Path("fertility-docs.html"),
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Write dbt's lineage and dictionary as one HTML file. It is the same for every warehouse."""
    from fertility_warehouse.report.lineage import write_docs

    write_docs(output, terminal.TerminalReporter(verbose))
    _announce(output)


def _announce(output: Path) -> None:
    terminal.say(f"Wrote {output} ({output.stat().st_size / 1e6:.1f} MB). Open it in a browser.")
