"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

DEFAULT_WAREHOUSE = Path("fertility.duckdb")

Warehouse = Annotated[
    Path, typer.Option("--warehouse", envvar="FERTILITY_WAREHOUSE", help="The warehouse file.")
]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="Log each model as it is built.")]
