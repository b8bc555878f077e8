"""Commands that add and remove surveys."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

import fertility_warehouse as fw
from fertility_warehouse.cli import terminal
from fertility_warehouse.cli.options import DEFAULT_WAREHOUSE, Verbose, Warehouse
from fertility_warehouse.cli.settings import Files, with_settings
from fertility_warehouse.cli.showing import SHOWN, figure

_HEADLINES = ("tfr_observed", "cm", "cc", "ci", "tfr_model")


@with_settings
def load(
    paths: Files,
    replace: Annotated[
        bool, typer.Option("--replace", help="Let a different file take a loaded survey's id.")
    ] = False,
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
    **settings: Any,
) -> None:
    """Check survey files, load them and build their results."""
    reporter = terminal.TerminalReporter(verbose)
    try:
        results = fw.load(paths, warehouse, replace=replace, reporter=reporter, **settings)
    except fw.LoadError as error:
        _print_summary(warehouse, error.results)
        raise
    _print_summary(warehouse, results)


def remove(
    survey_ids: Annotated[list[str], typer.Argument(metavar="ID...", help="Loaded surveys.")],
    warehouse: Warehouse = DEFAULT_WAREHOUSE,
    verbose: Verbose = False,
) -> None:
    """Remove surveys, with their microdata and results."""
    removed = fw.remove(survey_ids, warehouse, reporter=terminal.TerminalReporter(verbose))
    terminal.say(f"Removed {', '.join(removed)} from {warehouse}.")


def _print_summary(warehouse: Path, results: Sequence[fw.LoadResult]) -> None:
    """Findings, then a row of headline results for each survey that was loaded."""
    for result in results:
        if result.status == "unchanged":
            terminal.say(f"{result.path.name} is already loaded, as {result.survey_id}.")
        elif result.changed:
            terminal.print_findings(result.findings, f"{result.survey_id}: ")
    changed = {result.survey_id: result for result in results if result.changed}
    if not changed:
        return
    surveys = terminal.records(fw.list_surveys(warehouse))
    rows = {row["survey_id"]: row for row in surveys if row["survey_id"] in changed}
    terminal.print_table(
        ("survey", "status", "women", *(SHOWN[column][0] for column in _HEADLINES), "warnings"),
        [
            (
                name,
                changed[name].status,
                row["women"],
                *(figure(row, column) for column in _HEADLINES),
                len(changed[name].warnings),
            )
            for name, row in rows.items()
        ],
    )
    for note in dict.fromkeys(row["note"] for row in rows.values() if row["note"]):
        names = [name for name, row in rows.items() if row["note"] == note]
        whose = "Every survey" if 1 < len(names) == len(rows) else ", ".join(names)
        terminal.say(f"{whose}: {note}")
    terminal.say(f"Saved in {warehouse}. `fertility show` gives more.")
