"""The `fertility` command. Each command calls the public API, and prints what it gives."""

import gc
import sys
from collections.abc import Callable

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import (
    demo,
    inputs,
    inspecting,
    loading,
    planning,
    projecting,
    querying,
    sharing,
    showing,
    upkeep,
)
from fertility_warehouse.cli.terminal import complain, encode_output

app = typer.Typer(
    help="Fertility and its proximate determinants, from DHS and MICS surveys.",
    epilog="New here? Try `fertility demo`. `fertility COMMAND --help` explains a command, "
    "`fertility template` lists the tables that you can fill in, and `fertility docs` describes "
    "every table of results.",
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables could print microdata.
    pretty_exceptions_enable=False,
)

_COMMANDS: dict[str, tuple[Callable[..., None], ...]] = {
    "Surveys": (demo.demo, inspecting.inspect, loading.load, querying.surveys, loading.remove),
    "Results": (showing.show, querying.sql, sharing.report, sharing.export, sharing.dashboard),
    "Planning": (planning.plan, projecting.project),
    "Your own inputs": (inputs.template, inputs.import_, inputs.inputs, inputs.unimport),
    "Upkeep": (upkeep.build, upkeep.check, sharing.docs),
}
for panel, commands in _COMMANDS.items():
    for command in commands:
        app.command(command.__name__.rstrip("_"), rich_help_panel=panel)(command)


def main() -> None:
    gc.set_threshold(200_000)  # Large imports make millions of objects and little garbage.
    encode_output()
    try:
        app(prog_name="fertility")
    except fw.FertilityError as error:
        complain(str(error))
        sys.exit(2 if isinstance(error, fw.UsageError) else 1)
    finally:
        gc.freeze()  # Or Python would spend a second, on its way out, sweeping dbt's objects.
