"""The `fertility` command. Modules here import heavy libraries only inside a command."""

import gc
import pkgutil
import sys
from importlib import import_module

import typer

from fertility_warehouse.cli.terminal import complain
from fertility_warehouse.errors import FertilityError, UsageError

app = typer.Typer(
    help="Fertility and its proximate determinants, from DHS and MICS surveys.",
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables could print microdata.
    pretty_exceptions_enable=False,
)

for module in pkgutil.iter_modules(__path__):
    for command in getattr(import_module(f"{__name__}.{module.name}"), "COMMANDS", ()):
        app.command(command.__name__.rstrip("_"))(command)


def main() -> None:
    try:
        app(prog_name="fertility")
    except FertilityError as error:
        complain(str(error))
        sys.exit(2 if isinstance(error, UsageError) else 1)
    finally:
        gc.freeze()  # Or Python would spend a second, on its way out, sweeping dbt's objects.
