"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

DEFAULT_WAREHOUSE = Path("fertility.duckdb")


def _tidy(path: Path) -> Path:
    from fertility_warehouse.warehouse import swap

    swap.clear_leftovers(path)
    return path


Warehouse = Annotated[
    Path,
    typer.Option(
        "--warehouse", envvar="FERTILITY_WAREHOUSE", help="The warehouse file.", callback=_tidy
    ),
]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="Show dbt's log.")]
