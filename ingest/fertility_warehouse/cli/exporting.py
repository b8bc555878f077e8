"""The command export."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Warehouse


class Form(StrEnum):
    duckdb = "duckdb"
    xlsx = "xlsx"
    csv = "csv"
    parquet = "parquet"


def export(
    path: Annotated[
        Path, typer.Argument(help="A .duckdb or .xlsx file, or a folder for CSV or Parquet files.")
    ],
    format: Annotated[
        Form | None, typer.Option(help="By default from the name; a folder gets CSV.")
    ] = None,
    table: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Only this mart. Repeatable.")
    ] = None,
    survey: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Only this survey. Repeatable.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an earlier export.")] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
) -> None:
    """Write aggregates for sharing: no microdata, and small samples blanked."""
    from fertility_warehouse.export import writing

    written = writing.export(
        warehouse,
        path,
        format and format.value,
        table or (),
        survey or (),
        force,
        terminal.TerminalReporter(),
    )
    terminal.say(
        f"Wrote {written[0] if len(written) == 1 else f'{len(written)} tables'} to {path}."
    )
