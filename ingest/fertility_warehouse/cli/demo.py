"""The command that shows the warehouse at work, with no data of one's own."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse
from fertility_warehouse.cli.planning import print_plan
from fertility_warehouse.cli.showing import print_indices

_NEXT = (
    "show XA2016DHS --by education",
    "sql \"select distinct survey_id, observed from quality_checks where result = 'warning'\"",
    "plan XA2016DHS --need-met 0.5 --by 2035 --country Malawi",
    "report",
)


def demo(
    files: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep the survey files in this folder.")
    ] = None,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Simulate four surveys of a fictional country, load them and show their indices and a plan."""
    built = fw.load_demo(warehouse, files=files, reporter=terminal.TerminalReporter(verbose))
    if built.loaded:
        terminal.say(f"Loaded {', '.join(built.loaded)} into {warehouse}.")
    else:
        terminal.say(f"{warehouse} holds the demo already, and was left as it is.")
    if warnings := built.survey_warnings + len(built.input_warnings):
        terminal.say(f"The checks gave {warnings} warnings, which are in the table quality_checks.")
    if files is not None:
        terminal.say(f"The survey files are in {files}.")
    terminal.say("Imaginaria (XA) is fictional, and its women are simulated.\n")
    print_indices(fw.indices(warehouse=warehouse))
    with suppress(fw.UsageError):  # The user may have removed the example.
        plan = fw.plan("imaginaria", warehouse)
        terminal.say("")
        print_plan(plan)

    usual = Path(os.environ.get("FERTILITY_WAREHOUSE") or DEFAULT_WAREHOUSE)
    option = "" if warehouse == usual else f' --warehouse "{warehouse}"'
    terminal.say("\nTry next:", "bold")
    for command in _NEXT:
        terminal.say(f"  fertility {command}{option}")
