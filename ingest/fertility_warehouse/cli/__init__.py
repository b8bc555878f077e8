"""The `fertility` command. Modules here import heavy libraries only inside a command."""

import gc
import sys
from collections.abc import Callable

import typer

from fertility_warehouse.cli import (
    building,
    demo,
    exporting,
    inputs,
    loading,
    pages,
    querying,
    showing,
)
from fertility_warehouse.cli.terminal import complain, encode_output
from fertility_warehouse.errors import FertilityError, UsageError
from fertility_warehouse.garbage import collecting_rarely

app = typer.Typer(
    help="Fertility and its proximate determinants, from DHS and MICS surveys.",
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables could print microdata.
    pretty_exceptions_enable=False,
)

_COMMANDS: dict[str, tuple[Callable[..., None], ...]] = {
    "Surveys": (demo.demo, loading.load, querying.surveys, loading.remove),
    "Results": (showing.show, querying.sql, pages.report, exporting.export),
    "Your own inputs": (inputs.template, inputs.import_, inputs.inputs, inputs.unimport),
    "Upkeep": (building.build, building.check, pages.docs),
}
for panel, commands in _COMMANDS.items():
    for command in commands:
        app.command(command.__name__.rstrip("_"), rich_help_panel=panel)(command)


@collecting_rarely()
def main() -> None:
    encode_output()
    try:
        app(prog_name="fertility")
    except FertilityError as error:
        complain(str(error))
        sys.exit(2 if isinstance(error, UsageError) else 1)
    finally:
        gc.freeze()  # Or Python would spend a second, on its way out, sweeping dbt's objects.
